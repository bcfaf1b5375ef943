import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { formatMonth, monthNames, monthNumber, yearOf, spanOfMonths, type Month } from '#shared/dates';
import { formatPeriod } from '#shared/periods';
import { matchStatuses } from '#shared/tax';
import { fromNotice, translator } from '#shared/text';
import { matchingItems } from './items.ts';
import { compare } from './matching.ts';

function periodCells(period: Month): string[] {
  return [monthNames.id[monthNumber(period) - 1] ?? '', String(yearOf(period))];
}

export function exportItems(
  { language, ...filter }: Input<'ppn.exportItems'>,
  context: ReadContext,
): Promise<FileResult> {
  const [title, party] = filter.side
    ? { SALES: ['Pajak Keluaran', ' Pembeli'], PURCHASES: ['Pajak Masukan', ' Penjual'] }[filter.side]
    : [];
  const texts = (...headers: string[]): { header: string }[] => headers.map((header) => ({ header }));
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: title ?? 'PPN',
    subtitle: formatPeriod(spanOfMonths(filter.from, filter.to), language),
    columns: [
      { header: `NPWP${party ?? ''}` },
      { header: `Nama${party ?? ''}`, width: 34 },
      ...texts('Kode Transaksi', 'Nomor Faktur Pajak'),
      { header: 'Tanggal Faktur Pajak', type: 'date', width: 20 },
      ...texts('Masa Pajak', 'Tahun'),
      ...['Harga Jual/Penggantian/DPP', 'DPP Nilai Lain/DPP', 'PPN', 'PPnBM'].map((header) => ({
        header,
        type: 'amount' as const,
        width: 24,
      })),
      ...texts('Referensi', 'Baris SPT'),
    ],
    rows: matchingItems(filter, context).map(
      ({ npwp, contactName, transactionCode, fakturNumber, date, period, price, base, ppn, ppnbm, number, field }) => ({
        cells: [
          npwp,
          contactName,
          transactionCode,
          fakturNumber,
          date,
          ...periodCells(period),
          price,
          base,
          ppn,
          ppnbm,
          number,
          field,
        ],
      }),
    ),
  });
}

export function exportMatches(
  { period, side, status, language }: Input<'ppn.exportMatches'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Pencocokan faktur', 'Faktur compared'),
    subtitle: formatMonth(period, language),
    columns: [
      { header: 'Status', width: 22 },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Nomor faktur pajak', 'Faktur number'), width: 20 },
      { header: say('Nomor', 'Number') },
      { header: say('Kontak', 'Contact'), width: 34 },
      { header: say('PPN di buku', 'PPN in the books'), type: 'amount' },
      { header: say('PPN di Coretax', 'PPN in Coretax'), type: 'amount' },
      { header: say('Perbedaan', 'Differences'), width: 60 },
    ],
    rows: compare(context, side, period)
      .filter((match) => (status ?? match.status) === match.status)
      .map(({ booked, listed, ...match }) => ({
        cells: [
          matchStatuses[match.status][language],
          (booked ?? listed)?.date ?? null,
          match.fakturNumber,
          match.number,
          match.contactName,
          booked?.ppn ?? null,
          listed?.ppn ?? null,
          match.differences.map((difference) => fromNotice(difference)[language]).join(' '),
        ],
      })),
  });
}
