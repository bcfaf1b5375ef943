import { z } from 'zod';
import { lineTaxes } from '../line-taxes.ts';
import { text } from '../text.ts';
import { remainders } from '../trade.ts';
import { classReference } from './dimensions.ts';
import {
  accountReference,
  contactReference,
  day,
  fileInput,
  fileOutput,
  gridFormat,
  language,
  money,
  notice,
  oneOf,
  pageInput,
  pageOf,
  percent,
  positiveAmount,
  requiredText,
  search,
  signedAmount,
  sortBy,
  words,
} from './fields.ts';
import { formatChoices, rowCounts, statementChoices, tableChoices } from './imports.ts';
import { voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';
import { paymentWithholding } from './payments.ts';

export const lineStatuses = {
  OPEN: text('Belum cocok', 'Open'),
  MATCHED: text('Cocok', 'Matched'),
  IGNORED: text('Diabaikan', 'Ignored'),
};

/** The layout of a table that is no bank's own. */
export const OTHER_TABLE = 'CSV/XLSX';

const account = accountReference.describe("The bank account's id, code or exact name");
const lineIds = z.array(requiredText(100)).min(1).max(500).describe('Statement lines of one account');

export const split = z.strictObject({
  account: accountReference,
  amount: signedAmount
    .optional()
    .describe('Negative runs against the line. One split with neither this nor `percent` takes the rest'),
  percent: percent.optional(),
});

const matchFields = z.strictObject({
  lines: lineIds,
  entries: z
    .array(
      z.strictObject({ entry: requiredText(100), position: z.int().min(0).optional().describe('Of one line, from 0') }),
    )
    .max(500)
    .optional()
    .describe('Already in the books'),
  documents: z
    .array(
      z.strictObject({
        document: requiredText(100),
        amount: positiveAmount.optional(),
        withholding: paymentWithholding.optional(),
      }),
    )
    .max(500)
    .optional()
    .describe('Invoices or bills to pay'),
  remainder: oneOf(remainders).optional().describe('Where money beyond the documents goes'),
  transfer: z
    .strictObject({
      account: accountReference,
      amount: positiveAmount.optional().describe('There, if its currency differs'),
    })
    .optional()
    .describe('To or from another own account'),
  splits: z.array(split).max(100).optional().describe('Books what is left to these accounts'),
  tax: oneOf(lineTaxes)
    .optional()
    .describe('Included in the splits. They are then booked as a paid invoice or bill, which needs `contact`'),
  fee: positiveAmount.optional().describe("The bank's or QRIS fee, kept back from money in or included in money out"),
  contact: contactReference.optional(),
  class: classReference.optional().describe('Of what is booked'),
  description: requiredText(500).optional().describe("Defaults to the line's"),
});
export type MatchInput = z.output<typeof matchFields>;
export type MatchRequest = z.input<typeof matchFields>;

export const bankLine = z.object({
  id: z.string(),
  date: day,
  amount: money.describe('Money in is positive'),
  description: z.string(),
  reference: z.string().nullable(),
  counterparty: z.string().nullable(),
  balance: money.nullable(),
  status: oneOf(lineStatuses),
  entries: z.array(z.object({ id: z.string(), number: z.string(), description: z.string() })),
});
export type BankLineView = z.output<typeof bankLine>;

const suggestion = z.object({
  confidence: z.int().describe('From 0 to 100'),
  isSure: z.boolean().describe('`bank.acceptSure` takes it'),
  label: z.string(),
  reason: notice,
  match: z.custom<MatchRequest>().meta({ type: 'object', description: 'The input for `bank.match`' }),
});
export type Suggestion = z.output<typeof suggestion>;

const pendingLine = z.object({ description: z.string(), amount: money });

export const importedStatement = z.object({
  id: z.string().nullable().describe('Null if it added nothing'),
  account: z.string(),
  accountName: z.string(),
  layout: z.string(),
  isYearGuessed: z.boolean(),
  from: day.nullable(),
  to: day.nullable(),
  openingBalance: money.nullable(),
  closingBalance: money.nullable().describe('After the last booked row'),
  created: z.int(),
  skipped: z.int(),
  rows: rowCounts,
  pending: z.array(pendingLine).describe('Shown, and not booked'),
  lines: z
    .array(z.object({ row: z.int(), date: day, amount: money, description: z.string(), isNew: z.boolean() }))
    .describe('The first 200'),
});

const ledgerItem = z.object({
  entry: z.string(),
  position: z.int(),
  number: z.string(),
  date: day,
  description: z.string(),
  amount: money,
});
const lineFilter = {
  account,
  status: oneOf(lineStatuses).optional(),
  from: day.optional(),
  to: day.optional(),
  search,
  sort: sortBy('date', 'amount', 'description'),
};
const asOf = { account, asOf: day.optional().describe("Defaults to the last line's day") };
const matched = z.object({ items: z.array(bankLine) });

export const bankContracts = {
  'bank.accounts': read('ledger:read', {
    route: 'GET /bank-accounts',
    description: 'Each cash and bank account, with how far its statements reach and how many of their lines are open.',
    input: z.strictObject({}),
    output: z.object({
      items: z.array(
        z.object({ id: z.string(), name: z.string(), currency: z.string(), through: day.nullable(), open: z.int() }),
      ),
    }),
  }),
  'bank.import': write('import:write', {
    route: 'POST /bank-imports',
    isBulk: true,
    description:
      "Reads a bank's CSV, XLSX, PDF, MT940, OFX or CAMT.053 statement and stores the lines that are new. It posts nothing; go on with `bank.suggestions`.",
    input: z.strictObject({ file: fileInput, ...tableChoices, ...formatChoices, ...statementChoices }),
    output: importedStatement,
  }),
  'bank.imports': read('ledger:read', {
    route: 'GET /bank-imports',
    description: "An account's imported statements, newest first.",
    input: z.strictObject({ account, ...pageInput() }),
    output: pageOf(
      z.object({
        id: z.string(),
        fileName: z.string(),
        layout: z.string(),
        at: z.string(),
        from: day,
        to: day,
        closingBalance: money.nullable(),
        created: z.int(),
        skipped: z.int(),
      }),
    ),
  }),
  'bank.undoImport': destructive('import:write', {
    route: 'DELETE /bank-imports/{id}',
    isBulk: true,
    description: 'Removes the lines of an import, apart from those that another import holds too.',
    input: z.strictObject({
      id: requiredText(100),
      unmatch: z.boolean().default(false).describe('Also unmatch its lines, and void what their matches booked'),
    }),
    output: z.object({ removed: z.int() }),
  }),
  'bank.lines': read('ledger:read', {
    route: 'GET /bank-lines',
    description: "The lines of an account's statements, oldest first.",
    input: z.strictObject({ ...lineFilter, ...pageInput() }),
    output: pageOf(bankLine),
  }),
  'bank.exportLines': read('ledger:read', {
    route: 'GET /exports/bank-lines',
    description: 'Statement lines as XLSX, with the filters of `bank.lines`.',
    input: z.strictObject({ ...lineFilter, language }),
    output: fileOutput,
  }),
  'bank.suggestions': read('ledger:read', {
    route: 'GET /bank-suggestions',
    description: 'Open statement lines, oldest first, each with its likely matches, best first.',
    input: z.strictObject({ account, search, ...pageInput() }),
    output: pageOf(bankLine.extend({ suggestions: z.array(suggestion) })).extend({ pending: z.array(pendingLine) }),
  }),
  'bank.candidates': read('ledger:read', {
    route: 'GET /bank-lines/{id}/candidates',
    description: 'The unmatched entries and unpaid documents that a line could be matched with by hand, nearest first.',
    input: z.strictObject({ id: requiredText(100), search }),
    output: z.object({
      entries: z.array(ledgerItem),
      documents: z.array(
        z.object({
          document: z.string(),
          number: z.string(),
          date: day,
          contactName: z.string(),
          currency: z.string(),
          amountDue: money,
        }),
      ),
    }),
  }),
  'bank.match': write('ledger:write', {
    route: 'POST /bank-matches',
    description:
      'Ties statement lines to entries, and books what is missing: payments of documents, a transfer, splits or a fee. Both sides must come to the same amount. A matched line is refused.',
    input: matchFields,
    output: matched,
  }),
  'bank.acceptSure': write('ledger:write', {
    route: 'POST /bank-matches/sure',
    isBulk: true,
    description: 'Takes the best suggestion of every open line where that is sure. Preview it with a dry run.',
    input: z.strictObject({ account }),
    output: z.object({ matched: z.int(), open: z.int() }),
  }),
  'bank.ignore': write('ledger:write', {
    route: 'POST /bank-matches/ignored',
    description: 'Sets statement lines aside without booking them. The reconciliation shows their sum.',
    input: z.strictObject({ lines: lineIds }),
    output: matched,
  }),
  'bank.unmatch': destructive('ledger:write', {
    route: 'DELETE /bank-lines/{id}/match',
    description: 'Opens a line again, with the others of its match, and voids what the match booked.',
    input: z.strictObject({
      id: requiredText(100),
      keepEntries: z.boolean().default(false),
      reversalDate: voiding.reversalDate,
    }),
    output: matched,
  }),
  'bank.reconciliation': read('ledger:read', {
    route: 'GET /bank-reconciliation',
    description: "Leads from the bank's balance to the ledger's on a day.",
    input: z.strictObject(asOf),
    output: z.object({
      asOf: day,
      statementBalance: money,
      isAssumed: z.boolean().describe("No statement gives a balance, so it starts from the ledger's"),
      ledgerBalance: money,
      difference: money,
      steps: z
        .array(z.object({ label: words, amount: money }))
        .describe("Added to the bank's balance, they give the ledger's"),
      openLines: z
        .array(bankLine.pick({ id: true, date: true, description: true, amount: true }))
        .describe('The first 1,000'),
      openEntries: z.array(ledgerItem).describe('The first 1,000'),
    }),
  }),
  'bank.exportReconciliation': read('ledger:read', {
    route: 'GET /exports/bank-reconciliation',
    description: 'The reconciliation as PDF or XLSX.',
    input: z.strictObject({ ...asOf, format: gridFormat.default('pdf'), language }),
    output: fileOutput,
  }),
};
