import { z } from 'zod';
import { accountCategories, accountRoles, accountTypes, cashFlowClasses, taxTreatments } from '../chart.ts';
import { limits } from '../limits.ts';
import {
  accountReference,
  currency,
  day,
  deleted,
  fileOutput,
  language,
  money,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  requiredText,
  search,
  sortBy,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const accountFields = z.strictObject({
  code: requiredText(30),
  name: requiredText(200),
  type: oneOf(accountTypes),
  parent: accountReference.nullish().describe('A header account of the same type'),
  isHeader: z.boolean().optional().describe('A header groups other accounts and takes no postings'),
  isCash: z.boolean().optional().describe('Cash, a bank account or an e-wallet. Short for the category CASH'),
  category: oneOf(accountCategories)
    .optional()
    .describe("Its line in the statements. Defaults to the parent's, else from the type"),
  role: oneOf(accountRoles).nullish().describe('Giving a role takes it from the account that held it'),
  currency: currency.nullish().describe('For a cash or bank account that is not in rupiah'),
  cashFlow: oneOf(cashFlowClasses).optional(),
  sptCode: optionalText(4).describe("The row in the SPT's reconciliation; see `spt.codes`. Defaults from the category"),
  taxTreatment: oneOf(taxTreatments).optional(),
  correctionCode: optionalText(6).describe('The FPO code under which a non-deductible expense is added back'),
});

const account = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  type: oneOf(accountTypes),
  parent: z.string().nullable().describe("The parent's code"),
  isHeader: z.boolean(),
  isCash: z.boolean(),
  isArchived: z.boolean(),
  category: oneOf(accountCategories),
  role: oneOf(accountRoles).nullable(),
  currency: z.string().nullable(),
  cashFlow: oneOf(cashFlowClasses),
  sptCode: z.string().nullable(),
  taxTreatment: oneOf(taxTreatments),
  correctionCode: z.string().nullable(),
});
export type AccountView = z.output<typeof account>;

const accountWithBalance = account.extend({
  depth: z.int(),
  foreignBalance: money.nullable().describe('In its own currency'),
  balance: money.describe(
    'Positive on its usual side. Revenue and expenses count the current fiscal year; a header adds up its children',
  ),
});

const filter = {
  type: oneOf(accountTypes).optional(),
  isCash: z.boolean().optional(),
  includeArchived: z.boolean().default(false),
  search,
  asOf: day.optional().describe('The day of the balances. Defaults to today'),
};

const target = z.strictObject({ id: accountReference });

export const accountContracts = {
  'accounts.list': read('ledger:read', {
    route: 'GET /accounts',
    description: 'The chart of accounts in tree order, with balances. Post only to accounts whose `isHeader` is false.',
    input: z.strictObject({ ...filter, sort: sortBy('code', 'name', 'balance'), ...pageInput(limits.listItems) }),
    output: pageOf(accountWithBalance),
  }),
  'accounts.get': read('ledger:read', {
    route: 'GET /accounts/{id}',
    description: 'One account with its balance today.',
    input: target,
    output: accountWithBalance,
  }),
  'accounts.create': write('ledger:write', {
    route: 'POST /accounts',
    description: 'Adds an account. Look in `accounts.list` first: the industry packs cover most needs.',
    input: accountFields,
    output: account,
  }),
  'accounts.update': write('ledger:write', {
    route: 'PATCH /accounts/{id}',
    description: 'Changes an account. One with postings keeps its type and cannot become a header.',
    input: accountFields.partial().extend(target.shape),
    output: account,
  }),
  'accounts.archive': write('ledger:write', {
    route: 'POST /accounts/{id}/archive',
    description: 'Stops new postings to an account and keeps its history. A balance-sheet account must be at zero.',
    input: target,
    output: account,
  }),
  'accounts.unarchive': write('ledger:write', {
    route: 'POST /accounts/{id}/unarchive',
    description: 'Lets an archived account take postings again.',
    input: target,
    output: account,
  }),
  'accounts.delete': destructive('ledger:write', {
    route: 'DELETE /accounts/{id}',
    description: 'Removes an account that nothing uses. For one with history, use `accounts.archive`.',
    input: target,
    output: deleted,
  }),
  'accounts.export': read('ledger:read', {
    route: 'GET /exports/accounts',
    description: 'The chart of accounts as XLSX, with the filters of `accounts.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
