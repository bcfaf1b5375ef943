import { z } from 'zod';
import { accountCategories } from '../chart.ts';
import { limits } from '../limits.ts';
import { text } from '../text.ts';
import {
  accountReference,
  amount,
  because,
  contactReference,
  day,
  deleted,
  fileOutput,
  language,
  money,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  percent,
  requiredText,
  search,
  version,
  sortBy,
} from './fields.ts';
import { description, entry, post, reference } from './journal.ts';
import { destructive, read, write } from './operation.ts';

export const templateGroups = {
  INCOME: text('Pendapatan', 'Income'),
  EXPENSE: text('Biaya', 'Expenses'),
  PURCHASE: text('Pembelian dan aset', 'Purchases and assets'),
  FINANCE: text('Modal dan pinjaman', 'Capital and loans'),
  TAX: text('Pajak', 'Tax'),
  ADJUSTMENT: text('Penyesuaian', 'Adjustments'),
};
export type TemplateGroup = keyof typeof templateGroups;

const key = z
  .string()
  .max(40)
  .refine(
    (value) => /^[A-Za-z][A-Za-z0-9_]*$/.test(value),
    because(
      'Pakai huruf dan angka tanpa spasi, diawali huruf.',
      'Use letters and digits without spaces, starting with a letter.',
    ),
  );
const side = z.enum(['DEBIT', 'CREDIT']);
const formula = requiredText(200).describe('Such as `amount * 0.11`, with + - * /, round, floor, ceil, min and max');

export const templateFields = z.strictObject({
  name: requiredText(120),
  group: oneOf(templateGroups).default('EXPENSE'),
  hint: optionalText(300),
  variables: z
    .array(z.strictObject({ key, label: requiredText(80), optional: z.boolean().default(false) }))
    .max(20)
    .optional()
    .describe('The amounts to ask for. Defaults to the names that the formulas use'),
  slots: z
    .array(
      z.strictObject({
        key,
        label: requiredText(80),
        category: oneOf(accountCategories).nullish(),
        account: accountReference.nullish(),
      }),
    )
    .max(20)
    .default([])
    .describe('The accounts to ask for, each with the category to choose from and a default'),
  lines: z
    .array(
      z.strictObject({
        side,
        account: accountReference.nullish(),
        slot: key.nullish(),
        formula,
        taxBase: formula.nullish().describe('For a line on a tax account: the base of its tax fact'),
        taxRate: percent.nullish(),
      }),
    )
    .min(2)
    .max(50),
});

const template = z.object({
  id: z.string(),
  version: z.int(),
  name: z.string(),
  group: oneOf(templateGroups),
  hint: z.string().nullable(),
  asksTaxPeriod: z.boolean().describe('It pays tax for a month, so `taxPeriod` should be given'),
  variables: z.array(z.object({ key: z.string(), label: z.string(), optional: z.boolean() })),
  slots: z.array(
    z.object({
      key: z.string(),
      label: z.string(),
      category: oneOf(accountCategories).nullable(),
      account: z.string().nullable(),
    }),
  ),
  lines: z.array(
    z.object({
      side,
      account: z.string().nullable(),
      slot: z.string().nullable(),
      formula: z.string(),
      taxBase: z.string().nullable(),
      taxRate: z.string().nullable(),
    }),
  ),
});
export type TemplateView = z.output<typeof template>;

const id = requiredText(200).describe("The template's id or exact name");
const filter = { group: oneOf(templateGroups).optional(), search };

export const templateUse = z.object({
  template: z.string(),
  variables: z.record(z.string(), money),
  slots: z.record(z.string(), z.string()),
  contact: z.string().nullish(),
  taxPeriod: z.string().optional(),
  counterparty: z.string().nullish(),
  memo: z.string().nullish(),
});

export const templateContracts = {
  'templates.getUse': read('ledger:read', {
    route: 'GET /journal/{id}/template-use',
    description: 'What was filled in when an entry was made from a template. Null for any other entry.',
    input: z.strictObject({ id: requiredText(100).describe("The entry's id") }),
    output: z.object({ use: templateUse.nullable() }),
  }),
  'templates.reapply': write('ledger:write', {
    route: 'PUT /journal/{id}/template-use',
    description:
      "Computes a draft's lines again, with other amounts, accounts or another template. What is left out stays as it was filled in.",
    input: z.strictObject({
      id: requiredText(100).describe("The draft's id"),
      version,
      template: id.optional(),
      date: day.optional(),
      description: description.optional(),
      variables: z.record(z.string(), amount).default({}),
      slots: z.record(z.string(), accountReference).default({}),
    }),
    output: entry,
  }),
  'templates.list': read('ledger:read', {
    route: 'GET /templates',
    description:
      'Ready-made entries for everyday transactions, by group and name, with the amounts and accounts that each asks for.',
    input: z.strictObject({ ...filter, sort: sortBy('name', 'group'), ...pageInput(limits.listItems) }),
    output: pageOf(template),
  }),
  'templates.get': read('ledger:read', {
    route: 'GET /templates/{id}',
    description: 'One template with its variables, slots and lines.',
    input: z.strictObject({ id }),
    output: template,
  }),
  'templates.create': write('ledger:write', {
    route: 'POST /templates',
    description: 'Adds a template. Each line has an account or a slot, and the formulas must balance.',
    input: templateFields,
    output: template,
  }),
  'templates.update': write('ledger:write', {
    route: 'PUT /templates/{id}',
    description: 'Replaces a template. Entries already made from it stay as they are.',
    input: templateFields.extend({ id, version }),
    output: template,
  }),
  'templates.delete': destructive('ledger:write', {
    route: 'DELETE /templates/{id}',
    description: 'Removes a template. Entries already made from it stay as they are.',
    input: z.strictObject({ id, version }),
    output: deleted,
  }),
  'templates.apply': write('ledger:write', {
    route: 'POST /templates/{id}/apply',
    description:
      'Makes an entry from a template, as a draft unless `post` is true. Lines that come to zero are left out.',
    input: z.strictObject({
      id,
      date: day,
      description: description.optional(),
      reference,
      amount: amount.optional().describe('Short for `variables.amount`'),
      variables: z.record(z.string(), amount).default({}),
      slots: z.record(z.string(), accountReference).default({}),
      contact: contactReference.nullish(),
      taxPeriod: month.optional(),
      counterparty: optionalText(200).describe(
        'The shop or person, where it is not worth a contact. It leads the memo',
      ),
      memo: optionalText(280).describe('For the lines that are not cash'),
      post,
    }),
    output: entry,
  }),
  'templates.export': read('ledger:read', {
    route: 'GET /exports/templates',
    description: 'The templates and their lines as XLSX.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
