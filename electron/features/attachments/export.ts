import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { everyRow } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { translator } from '#shared/text';
import { listAttachments } from './attachments.ts';

export function exportAttachments(
  { language, ...filter }: Input<'attachments.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Daftar Dokumen', 'List of Documents'),
    columns: [
      { header: say('Nama', 'Name'), width: 40 },
      { header: 'Folder', width: 20 },
      { header: say('Terlampir pada', 'Attached to'), width: 40 },
      { header: 'Total', type: 'amount' },
      { header: say('Ditambahkan', 'Added'), type: 'date', width: 14 },
    ],
    rows: everyRow(
      context.job,
      (page) => listAttachments({ ...filter, ...page }, context),
      ({ name, folder, records, reading, addedOn }) => [
        name,
        folder,
        records.map(({ label }) => label).join(', '),
        reading?.total ?? null,
        addedOn,
      ],
    ),
  });
}
