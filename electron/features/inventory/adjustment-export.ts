import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { everyRow } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { translator } from '#shared/text';
import { listAdjustments } from './adjustments.ts';

export function exportAdjustments(
  { language, ...filter }: Input<'stock.exportAdjustments'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Penyesuaian Stok', 'Stock Adjustments'),
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Nomor', 'Number'), width: 20 },
      { header: say('Keterangan', 'Description'), width: 40 },
      { header: say('Nilai', 'Value'), type: 'amount' },
      { header: say('Alasan batal', 'Void because'), width: 30 },
    ],
    rows: everyRow(
      context.job,
      (page) => listAdjustments({ ...filter, ...page }, context),
      ({ date, number, notes, value, voidReason }) => [date, number, notes, value, voidReason],
    ),
  });
}
