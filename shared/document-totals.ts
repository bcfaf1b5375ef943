// The rows under a document's lines, the same on the screen and on paper.
import { articleOf, withholdingArticles, type WithholdingType } from './line-taxes.ts';
import { formatDecimal, sen, type Sen } from './money.ts';
import { text, type Text } from './text.ts';

type Figure = Sen | string;

export interface Totalled extends Record<
  'discount' | 'subtotal' | 'ppnBase' | 'ppn' | 'ppnbm' | 'pbjt' | 'total' | 'collectedByBuyer' | 'amountPayable',
  Figure
> {
  lines: { amount: Figure }[];
  withholdings: { type: WithholdingType; rate: string; amount: Figure }[];
}

export interface TotalRow {
  label: Text;
  amount: Sen;
  /** An aside is not added. */
  style: 'line' | 'aside' | 'total';
}

function figure(value: Figure): Sen {
  return typeof value === 'bigint' ? value : sen(value);
}

function row(id: string, en: string, amount: Figure, style: TotalRow['style'] = 'line'): TotalRow {
  return { label: text(id, en), amount: figure(amount), style };
}

export function totalRows(document: Totalled): TotalRow[] {
  const [discount, subtotal] = [figure(document.discount), figure(document.subtotal)];
  const listed = document.lines.reduce((total, { amount }) => total + figure(amount), 0n);
  const includesTax =
    listed - discount - subtotal >= 100n ||
    (listed - discount === figure(document.total) && subtotal !== figure(document.total));
  const deductions = [
    row('PPN dipungut pembeli', 'PPN collected by the buyer', -figure(document.collectedByBuyer)),
    ...document.withholdings.map(({ type, rate, amount }) => {
      const name = `${withholdingArticles[articleOf(type)]} ${formatDecimal(rate)}%`;
      return row(name, name, -figure(amount));
    }),
  ].filter(({ amount }) => amount !== 0n);
  const taxes = [
    ...(figure(document.ppnBase) === subtotal
      ? []
      : [row('DPP Nilai Lain', 'DPP Nilai Lain', document.ppnBase, 'aside')]),
    row('PPN', 'PPN', document.ppn),
    row('PPnBM', 'PPnBM', document.ppnbm),
    row('Pajak restoran (PBJT)', 'Restaurant tax (PBJT)', document.pbjt),
  ].filter(({ amount }) => amount !== 0n);
  return [
    ...(discount === 0n ? [] : [row('Jumlah harga', 'Sum of the lines', listed), row('Diskon', 'Discount', -discount)]),
    ...(taxes.length === 0
      ? []
      : [
          includesTax ? row('Harga tanpa pajak', 'Price without tax', subtotal) : row('Subtotal', 'Subtotal', subtotal),
        ]),
    ...taxes,
    row('Total', 'Total', document.total, deductions.length === 0 ? 'total' : 'line'),
    ...deductions,
    ...(deductions.length === 0 ? [] : [row('Yang dibayar', 'Amount payable', document.amountPayable, 'total')]),
  ];
}
