import { z } from 'zod';
import { text } from '../text.ts';
import {
  accountReference,
  fileInput,
  fileOutput,
  language,
  money,
  notice,
  oneOf,
  words as label,
  year,
} from './fields.ts';
import { read, write } from './operation.ts';

export const importKinds = {
  journal: text('Jurnal', 'Journal'),
  bank: text('Mutasi bank', 'Bank statement'),
  accounts: text('Daftar akun', 'Accounts'),
  contacts: text('Kontak', 'Contacts'),
  'opening-balances': text('Saldo awal', 'Opening balances'),
  items: text('Barang dan jasa', 'Items'),
  invoices: text('Faktur penjualan', 'Invoices'),
  bills: text('Tagihan pembelian', 'Bills'),
  'exchange-rates': text('Kurs', 'Exchange rates'),
  assets: text('Aset tetap', 'Fixed assets'),
  employees: text('Karyawan', 'Employees'),
  templates: text('Templat', 'Templates'),
  'faktur-masukan': text('Daftar Pajak Masukan', 'Pajak Masukan list'),
  'faktur-keluaran': text('Daftar Pajak Keluaran', 'Pajak Keluaran list'),
};
export type ImportKind = keyof typeof importKinds;

export const decimalMarks = ['comma', 'dot'] as const;
export type DecimalMark = (typeof decimalMarks)[number];

export const dateOrders = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof dateOrders)[number];

export const tableChoices = {
  sheet: z.string().max(100).optional().describe('Defaults to the first sheet that has the columns'),
  columns: z
    .record(z.string(), z.union([z.string().max(200), z.int().min(1)]).nullable())
    .default({})
    .describe('For a field whose column is not recognised: its header or its number from 1. Null leaves a field out'),
};

export const formatChoices = {
  decimalMark: z.enum(decimalMarks).optional().describe('Needed only where the file leaves it open'),
  dateOrder: z.enum(dateOrders).optional(),
};

export const statementChoices = {
  account: accountReference
    .optional()
    .describe(
      "For a bank statement. Defaults to the account that had the file's account number before, else the main one",
    ),
  year: year.optional().describe("Of a statement's last row, where the file states none"),
  password: z.string().max(200).optional().describe('Of a locked file. It is never stored'),
  ignoreBalances: z.boolean().optional().describe('Import a statement whose balances do not add up'),
};

export const rowCounts = z
  .object({ total: z.int(), data: z.int(), heading: z.int(), blank: z.int(), footer: z.int() })
  .describe('Every row of the file is counted once');

const source = z.strictObject({
  kind: oneOf(importKinds),
  file: fileInput.describe('CSV, TSV or XLSX'),
  ...tableChoices,
  password: statementChoices.password,
});

export const importContracts = {
  'imports.inspect': read('import:write', {
    route: 'POST /imports/{kind}/inspection',
    description: 'Shows how a file would be read: its sheets, header, first rows and the column found for each field.',
    input: source,
    output: z.object({
      sheets: z.array(z.string()),
      sheet: z.string().nullable(),
      headerRow: z.int(),
      headers: z.array(z.string()),
      sample: z.array(z.array(z.string())),
      fields: z.array(
        z.object({
          key: z.string(),
          label,
          required: z.boolean(),
          type: z.enum(['amount', 'date']).nullable(),
          column: z.int().nullable(),
        }),
      ),
    }),
  }),
  'imports.run': write('import:write', {
    route: 'POST /imports/{kind}',
    isBulk: true,
    description:
      'Imports a file, all or nothing; a journal, invoices and bills are posted. What is already in the book is skipped. Preview it with a dry run.',
    input: source.extend({
      ...formatChoices,
      ...statementChoices,
      differenceTo: accountReference.optional().describe('For opening balances: the account that takes any difference'),
    }),
    output: z.object({
      kind: oneOf(importKinds),
      created: z.int().describe('Records added'),
      skipped: z.int().describe('Records that the book already had'),
      rows: rowCounts,
      layout: z.string().optional().describe('This and the next three are for a bank statement'),
      openingBalance: money.nullish(),
      closingBalance: money.nullish(),
      pending: z.array(z.object({ description: z.string(), amount: money })).optional(),
      decimalMark: z.enum(decimalMarks).nullable(),
      dateOrder: z.enum(dateOrders).nullable(),
      sample: z
        .array(z.object({ row: z.int(), isNew: z.boolean(), label: z.string(), detail: notice }))
        .describe('The first records, as they were understood'),
    }),
  }),
  'imports.seed': write('import:write', {
    route: 'POST /seed-imports',
    isBulk: true,
    description:
      "Adds the accounts and templates of a ZIP in the layout of Balaka's industry seeds, all or nothing. It removes nothing.",
    input: z.strictObject({ file: fileInput }),
    output: z.object({ created: z.int(), skipped: z.int() }),
  }),
  'imports.template': read('import:write', {
    route: 'GET /imports/{kind}/template',
    description: 'A blank file with the columns of an import.',
    input: z.strictObject({ kind: oneOf(importKinds), format: z.enum(['xlsx', 'csv']).default('xlsx'), language }),
    output: fileOutput,
  }),
};
