// A faktur pajak has one transaction code, so a document has one for each code among its lines.
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { roundToRupiah } from '#shared/rounding';
import type { DocumentLine } from './document-store.ts';

export interface FakturTotals extends Record<'price' | 'base' | 'ppn' | 'ppnbm', Sen> {
  transactionCode: string;
  rate: string;
  /** Who pays its PPN to the state. */
  paidBy: 'seller' | 'buyer' | 'nobody';
  lines: DocumentLine[];
}

const payers: Partial<Record<string, FakturTotals['paidBy']>> = {
  '02': 'buyer',
  '03': 'buyer',
  '07': 'nobody',
  '08': 'nobody',
};

/** In whole rupiah, as they are booked. */
export function fakturTotals(documentLines: readonly DocumentLine[]): FakturTotals[] {
  return [...Map.groupBy(documentLines, ({ transactionCode }) => transactionCode)].flatMap(
    ([transactionCode, lines]) => {
      if (transactionCode === null) return [];
      const total = (column: `faktur${'Price' | 'Base' | 'Ppn' | 'Ppnbm'}`): Sen =>
        roundToRupiah(sumOf(lines, (line) => line[column]));
      return {
        transactionCode,
        rate: defined(lines[0]?.ppnRate),
        paidBy: payers[transactionCode] ?? 'seller',
        lines,
        price: total('fakturPrice'),
        base: total('fakturBase'),
        ppn: total('fakturPpn'),
        ppnbm: total('fakturPpnbm'),
      };
    },
  );
}
