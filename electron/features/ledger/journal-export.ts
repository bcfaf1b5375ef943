import type { GridRow } from '#formats/grid';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { everyItem } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { entryStatuses } from '#shared/journal';
import { translator } from '#shared/text';
import { findEntry, lineViews } from './entry-views.ts';
import { listEntries } from './journal-list.ts';

export function exportJournal(
  { language, ...filter }: Input<'journal.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const { db, job } = context;
  const say = translator(language);

  async function* rows(): AsyncGenerator<GridRow> {
    for await (const { id, date, number, description, reference, status } of everyItem(job, (page) =>
      listEntries({ ...filter, ...page }, context),
    )) {
      for (const { accountCode, accountName, debit, credit, contactName, memo } of lineViews(
        db,
        findEntry(db, id).lines,
        [],
      )) {
        yield {
          cells: [
            date,
            number,
            description,
            accountCode,
            accountName,
            debit,
            credit,
            contactName,
            memo,
            reference,
            entryStatuses[status][language],
          ],
        };
      }
      await job.step(0);
    }
  }

  return gridToXlsx({
    business: profileOf(db).name,
    title: say('Jurnal', 'Journal'),
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Nomor', 'Number') },
      { header: say('Keterangan', 'Description'), width: 44 },
      { header: say('Akun', 'Account'), width: 10 },
      { header: say('Nama akun', 'Account name'), width: 32 },
      { header: 'Debit', type: 'amount' },
      { header: say('Kredit', 'Credit'), type: 'amount' },
      { header: say('Kontak', 'Contact'), width: 26 },
      { header: 'Memo' },
      { header: say('Referensi', 'Reference') },
      { header: 'Status', width: 12 },
    ],
    rows: rows(),
  });
}
