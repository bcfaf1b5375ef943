// The words that files use for a choice.
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import { lineTaxes, type LineTax } from '#shared/line-taxes';
import { keysOf } from '#shared/records';
import { foldName, quote, text, type Text } from '#shared/text';

/** Matches a key, either of its labels, or one of `others`. Undefined for an empty cell, and for a word that it reports. */
export function readChoice<Key extends string>(
  table: Table,
  row: SheetRow,
  field: string,
  labels: Record<Key, Text>,
  others: Partial<Record<NoInfer<Key>, RegExp>> = {},
): Key | undefined {
  const written = table.text(row, field);
  if (written === '') return undefined;
  const word = foldName(written);
  const keys = keysOf(labels);
  const match =
    keys.find((key) => [key, labels[key].id, labels[key].en].some((name) => foldName(name) === word)) ??
    keys.find((key) => others[key]?.test(word));
  if (!match)
    table.problems.add('INVALID_INPUT', text(`${quote(written)} tidak dikenal.`, `${quote(written)} is not known.`), {
      ...table.place(row.number, field),
      candidates: keys.slice(0, 8).map((key) => labels[key].id),
    });
  return match;
}

export function readTax(table: Table, row: SheetRow): LineTax | undefined {
  return readChoice(table, row, 'tax', lineTaxes, {
    PPN: /^(ya?|yes|true|vat|(ppn ?)?(1[12] ?%?|0[.,]1[12]))$/,
    NONE: /^(-|0 ?%?|t|no?|false|tidak|non[- ]?ppn|tanpa pajak)$/,
    PBJT: /^pb ?1$/,
  });
}

const unitWords: [RegExp, string][] = [
  [/^(pcs?|buah|bh|biji)$/, 'Piece'],
  [/^kg$/, 'Kilogram'],
  [/^gr?$/, 'Gram'],
  [/^(l|ltr?)$/, 'Liter'],
  [/^m$/, 'Meter'],
  [/^(box|dus|kotak)$/, 'Boks'],
  [/^(lbr|sheet)$/, 'Lembar'],
  [/^hours?$/, 'Jam'],
  [/^days?$/, 'Hari'],
  [/^(bln|months?)$/, 'Bulan'],
];

/** DJP's name for an everyday abbreviation. */
export function readUnit(table: Table, row: SheetRow): string {
  const written = table.text(row, 'unit');
  return unitWords.find(([pattern]) => pattern.test(foldName(written)))?.[1] ?? written;
}

export function readCurrency(table: Table, row: SheetRow): string {
  return table.text(row, 'currency').replace(/^(rp\.?|(indonesian? )?rupiah)$/i, 'IDR');
}
