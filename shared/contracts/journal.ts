import { z } from 'zod';
import { entrySources, entryStatuses, taxKinds } from '../journal.ts';
import { limits } from '../limits.ts';
import {
  accountReference,
  amount,
  contactReference,
  currency,
  day,
  deleted,
  exchangeRate,
  fileOutput,
  language,
  listQuery,
  manyIds,
  money,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  percent,
  positiveAmount,
  requiredText,
  search,
  sortBy,
  version,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

const taxDetails = z
  .strictObject({
    base: amount.nullish(),
    rate: percent.nullish(),
    objectCode: optionalText(20),
    document: optionalText(100).describe('The number of the faktur, bupot or payment receipt'),
    period: month.nullish().describe('The tax month (masa pajak), where it is not the month of the entry'),
  })
  .describe('Details for the tax fact that a line on a tax account records');
export type TaxDetails = z.output<typeof taxDetails>;

export const foreignAmount = amount
  .nullish()
  .describe('On a foreign-currency account: the amount in its currency, beside the rupiah');

const lineInput = z.strictObject({
  account: accountReference,
  debit: amount.optional(),
  credit: amount.optional(),
  foreignAmount,
  memo: optionalText(500),
  contact: contactReference.nullish(),
  tax: taxDetails.nullish(),
});
export type LineInput = z.output<typeof lineInput>;

export const description = requiredText(500);
export const reference = optionalText(100).describe('The number on the receipt or other proof');
export const post = z.boolean().default(false).describe('Post at once, instead of saving a draft');

export const entryFields = z.strictObject({
  date: day,
  description,
  reference,
  currency: currency.optional().describe("Of the lines' amounts. They are booked, and read back, in rupiah"),
  rate: exchangeRate.optional().describe("Defaults to the book's rate for the date"),
  lines: z.array(lineInput).min(2).max(limits.entryLines),
});

export const line = z.object({
  account: z.string().describe("The account's id"),
  accountCode: z.string(),
  accountName: z.string(),
  debit: money,
  credit: money,
  currency: z.string().nullable(),
  foreignAmount: money.nullable(),
  memo: z.string().nullable(),
  contact: z.string().nullable(),
  contactName: z.string().nullable(),
  tax: z
    .object({
      kind: oneOf(taxKinds),
      base: money.nullable(),
      rate: z.string().nullable(),
      objectCode: z.string().nullable(),
      document: z.string().nullable(),
      period: z.string(),
    })
    .nullable(),
});

const link = z.object({ id: z.string(), number: z.string() }).nullable();

const entrySummary = z.object({
  id: z.string(),
  number: z.string().nullable().describe('Given at posting'),
  status: oneOf(entryStatuses),
  date: day,
  description: z.string(),
  reference: z.string().nullable(),
  source: oneOf(entrySources),
  sourceId: z.string().nullable().describe('The document, payment or template that made it'),
  isReversal: z.boolean(),
  total: money,
});
export type EntrySummary = z.output<typeof entrySummary>;

export const entry = entrySummary.extend({
  version: z.int().nullable().describe('Of a draft'),
  lines: z.array(line),
  voidReason: z.string().nullable(),
  reverses: link,
  reversedBy: link,
  corrects: link,
  correctedBy: link,
});
export type EntryView = z.output<typeof entry>;

const id = requiredText(100).describe("The entry's id or number");

export const voiding = {
  reason: requiredText(500),
  reversalDate: day.optional().describe('Defaults to the original date. Needed when that lies in a locked period'),
};

const filter = {
  status: oneOf(entryStatuses).optional(),
  from: day.optional(),
  to: day.optional(),
  account: accountReference.optional(),
  contact: contactReference.optional(),
  source: oneOf(entrySources).optional(),
  search,
  query: listQuery,
};

const moneyFields = z.strictObject({
  date: day,
  description,
  reference,
  amount: positiveAmount.describe("In the account's currency"),
  rate: exchangeRate.optional().describe("For a foreign account. Defaults to the book's rate for the date"),
  account: accountReference.optional().describe('The cash or bank account. Defaults to the main one'),
  category: accountReference.describe('The account that says what the money was for'),
  contact: contactReference.nullish(),
  post,
});

export const journalContracts = {
  'journal.list': read('ledger:read', {
    route: 'GET /journal',
    description: 'Entries and drafts, newest first.',
    input: z.strictObject({ ...filter, sort: sortBy('date', 'total', 'description'), ...pageInput() }),
    output: pageOf(entrySummary),
  }),
  'journal.get': read('ledger:read', {
    route: 'GET /journal/{id}',
    description: 'One entry or draft with its lines.',
    input: z.strictObject({ id }),
    output: entry,
  }),
  'journal.latestLines': read('ledger:read', {
    route: 'POST /latest-lines',
    description:
      'The newest posted lines of each of these accounts, in one read. For all of one account use `reports.generalLedger`.',
    input: z.strictObject({
      ids: manyIds,
      from: day.optional(),
      to: day.optional(),
      limit: z.int().min(1).max(100).default(10),
    }),
    output: z.object({
      items: z.array(
        z.object({
          id: z.string(),
          entries: z.array(
            z.object({
              entry: z.string(),
              number: z.string(),
              date: day,
              description: z.string(),
              debit: money,
              credit: money,
            }),
          ),
        }),
      ),
    }),
  }),
  'journal.create': write('ledger:write', {
    route: 'POST /journal',
    description:
      'Records a balanced entry, as a draft unless `post` is true. For a sale on credit use `invoices.create`; for everyday payments `money.out` is simpler. A line on receivables or payables needs its contact.',
    input: entryFields.extend({ post }),
    output: entry,
  }),
  'journal.update': write('ledger:write', {
    route: 'PATCH /journal/{id}',
    description: 'Edits a draft, and posts it if `post` is true. For a posted entry use `journal.correct`.',
    input: entryFields.partial().extend({ id, version, post }),
    output: entry,
  }),
  'journal.delete': destructive('ledger:write', {
    route: 'DELETE /journal/{id}',
    description: 'Removes a draft. A posted entry can only be voided.',
    input: z.strictObject({ id, version }),
    output: deleted,
  }),
  'journal.post': write('ledger:write', {
    route: 'POST /journal/{id}/post',
    description: 'Posts a draft and numbers it. As a dry run it previews the lines and balance changes.',
    input: z.strictObject({ id, version }),
    output: entry,
  }),
  'journal.postMany': write('ledger:write', {
    route: 'POST /journal-postings',
    isJob: true,
    description: 'Posts many drafts in date order, all or none. The error names each draft that cannot be posted.',
    input: z.strictObject({ ids: z.array(id).min(1).max(limits.listItems) }),
    output: z.object({ items: z.array(entrySummary) }),
  }),
  'journal.void': destructive('ledger:write', {
    route: 'POST /journal/{id}/void',
    description: 'Cancels a posted entry by posting its reversal. Both stay in the ledger.',
    input: z.strictObject({ id, ...voiding }),
    output: entry,
  }),
  'journal.correct': destructive('ledger:write', {
    route: 'POST /journal/{id}/correct',
    description:
      'Voids a posted entry and posts its replacement in one step. Fields left out are copied. Returns the replacement.',
    input: entryFields.partial().extend({ id, ...voiding }),
    output: entry,
  }),
  'journal.purgeVoided': destructive('ledger:write', {
    route: 'POST /journal-purges',
    isBulk: true,
    description:
      'Takes void entries and their reversals out of every list and lookup, for good. The audit trail keeps them, and no balance changes.',
    input: z.strictObject({ before: day.optional() }),
    output: z.object({
      purged: z.int(),
      kept: z.int().describe('Reversed on a later day, or belonging to an invoice, a closing or the opening balances'),
    }),
  }),
  'journal.export': read('ledger:read', {
    route: 'GET /exports/journal',
    description: 'Journal lines as XLSX, with the filters of `journal.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'money.in': write('ledger:write', {
    route: 'POST /money/in',
    description: 'Records money received, without debit and credit. For the payment of an invoice use `invoices.pay`.',
    input: moneyFields,
    output: entry,
  }),
  'money.out': write('ledger:write', {
    route: 'POST /money/out',
    description: 'Records money paid, without debit and credit.',
    input: moneyFields,
    output: entry,
  }),
  'money.transfer': write('ledger:write', {
    route: 'POST /money/transfer',
    description:
      "Moves money between two of the business's own cash or bank accounts. A fee leaves the sending account on top.",
    input: z.strictObject({
      date: day,
      description: description.optional(),
      reference,
      amount: positiveAmount,
      from: accountReference,
      to: accountReference,
      receivedAmount: positiveAmount.optional().describe('What arrived, where the accounts differ in currency'),
      fee: amount.optional(),
      post,
    }),
    output: entry,
  }),
};
