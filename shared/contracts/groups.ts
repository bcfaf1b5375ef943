import { z } from 'zod';
import { accountTypes } from '../chart.ts';
import { day, fileOutput, language, money, oneOf, requiredText, signedAmount } from './fields.ts';
import { calculator, read } from './operation.ts';
import { statement } from './reports.ts';

const figures = z.object({
  name: z.string().max(200),
  from: day,
  to: day,
  accounts: z
    .array(
      z.object({
        code: z.string().max(30),
        name: z.string().max(200),
        type: oneOf(accountTypes),
        balance: signedAmount.describe('Debit positive, as if no year had been closed'),
        movement: signedAmount,
      }),
    )
    .max(10_000),
});

export const groupContracts = {
  'groups.figures': read('reports:read', {
    route: 'GET /group-figures',
    description:
      "This book's part of a consolidation. Read it from each book that you have a key for, and pass all to `calc.consolidate`.",
    input: z.strictObject({ from: day, to: day }),
    output: figures,
  }),
  'calc.consolidate': calculator({
    route: 'POST /calc/consolidation',
    description:
      'The trial balance, profit and loss and balance sheet of several books together, with intercompany accounts eliminated. Accounts are joined by code.',
    input: z.strictObject({
      books: z.array(figures).min(1).max(50),
      eliminate: z
        .array(requiredText(200))
        .max(200)
        .default([])
        .describe('The codes or names of intercompany accounts'),
      language,
    }),
    output: z.object({
      trialBalance: statement,
      profitAndLoss: statement,
      balanceSheet: statement,
      accounts: z.array(z.object({ code: z.string(), name: z.string() })),
      netProfit: money,
      totalAssets: money,
    }),
  }),
  'book.export': read('ledger:read', {
    route: 'GET /exports/book',
    description:
      'The whole book: its accounts, contacts and journal as a ZIP of files that import into an empty book, or one journal for Ledger and hledger.',
    input: z.strictObject({ format: z.enum(['csv', 'xlsx', 'ledger']).default('csv') }),
    output: fileOutput,
  }),
};
