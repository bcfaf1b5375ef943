// What every kind of import provides, and the helpers they share.
import type { z } from 'zod';
import { reportMissing, type Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import type { WriteContext } from '#kernel/context';
import { validate } from '#kernel/validation';
import type { Input, Output } from '#shared/contracts/index';
import type { Place, Problem } from '#shared/errors';
import type { Sen } from '#shared/money';
import { quote, text, toNotice, type Text } from '#shared/text';

const SAMPLE_SIZE = 20;

export class Tally {
  created = 0;
  skipped = 0;
  readonly sample: Output<'imports.run'>['sample'] = [];

  add(row: number, isNew: boolean, describe: () => { label: string; detail: Text }): void {
    if (isNew) this.created += 1;
    else this.skipped += 1;
    if (this.sample.length >= SAMPLE_SIZE) return;
    const { label, detail } = describe();
    this.sample.push({ row, isNew, label, detail: toNotice(detail) });
  }
}

export interface ImportRun {
  table: Table;
  tally: Tally;
  context: WriteContext;
  input: Input<'imports.run'>;
}

export interface Importer {
  fields: Field[];
  /** The fields that the blank template offers. */
  templateFields: string[];
  /** Reports bad rows to `table.problems`; the caller then rolls everything back. */
  run(run: ImportRun): Promise<void>;
}

export async function allRows({ table, context }: ImportRun): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  await table.forEachRow(
    (fraction) => context.job.step(fraction / 2),
    (row) => rows.push(row),
  );
  return rows;
}

/** Moves the problems of an operation's fields to the cells that they came from. */
export function atCells(table: Table, row: SheetRow): (problem: Problem) => Place {
  return ({ field }) => ({ field: undefined, ...table.place(row.number, field ?? '') });
}

export function validateRow<Schema extends z.ZodType>(
  table: Table,
  row: SheetRow,
  schema: Schema,
  values: object,
): z.output<Schema> | undefined {
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
  return table.problems.attempt(atCells(table, row), () => validate(schema, given));
}

export const debitField: Field = {
  key: 'debit',
  label: text('Debit', 'Debit'),
  type: 'amount',
  aliases: ['debet', 'dr', 'db', 'd', 'jumlah debit', 'debit amount', 'saldo debit', 'mutasi debit'],
};
export const creditField: Field = {
  key: 'credit',
  label: text('Kredit', 'Credit'),
  type: 'amount',
  aliases: ['cr', 'kr', 'k', 'jumlah kredit', 'credit amount', 'saldo kredit', 'mutasi kredit'],
};
export const contactField: Field = {
  key: 'contact',
  label: text('Kontak', 'Contact'),
  aliases: ['nama kontak', 'contact name'],
};

export const accountCodeHeaders = [
  'kode akun',
  'account code',
  'no akun',
  'nomor akun',
  'account no',
  'account number',
  'kode perkiraan',
  'no perkiraan',
  'kode rekening',
  'coa',
];
export const accountField: Field = {
  key: 'account',
  label: text('Akun', 'Account'),
  required: true,
  // A code is surer than a name, so it wins where a file has both.
  preferred: accountCodeHeaders,
  aliases: ['kode', 'code', 'nama akun', 'account name', 'perkiraan', 'nama perkiraan', 'rekening'],
};

/** Debit and credit come as two columns, or as one signed column. */
export function assertAmountColumns(table: Table, signedField: string): void {
  if (
    (table.has('debit') && table.has('credit')) ||
    (table.has(signedField) && !table.has('debit') && !table.has('credit'))
  )
    return;
  for (const field of [debitField, creditField])
    if (!table.has(field.key)) reportMissing(table.layout, field, table.problems);
  table.problems.throwIfAny();
}

/** Debit positive. Undefined if a cell is bad. */
export function debitLessCredit(table: Table, row: SheetRow): Sen | undefined {
  const [debit, credit] = [table.amount(row, 'debit'), table.amount(row, 'credit')];
  if (debit === undefined || credit === undefined) return undefined;
  if (debit === 0n || credit === 0n) return debit - credit;
  table.problems.add(
    'INVALID_INPUT',
    text('Debit dan kredit sama-sama terisi.', 'Both debit and credit are filled in.'),
    table.place(row.number, 'credit'),
  );
  return undefined;
}

export const currencyField: Field = { key: 'currency', label: text('Mata uang', 'Currency') };

export function refuseForeignCurrency(table: Table, row: SheetRow): void {
  const currency = table.text(row, 'currency');
  if (/^(|idr|rp\.?|(indonesian? )?rupiah)$/i.test(currency)) return;
  table.problems.add(
    'INVALID_INPUT',
    text(
      `Berkas ini diimpor dalam rupiah. Ubah jumlah dalam ${quote(currency)} ke rupiah dahulu.`,
      `This file is imported in rupiah. Convert the amount in ${quote(currency)} first.`,
    ),
    table.place(row.number, 'currency'),
  );
}
