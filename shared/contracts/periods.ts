import { z } from 'zod';
import { limits } from '../limits.ts';
import { accountReference, amount, contactReference, day, money, requiredText, year } from './fields.ts';
import { foreignAmount, line } from './journal.ts';
import { destructive, read, write } from './operation.ts';

const periods = z.object({
  lockedThrough: day.nullable(),
  closedThrough: day.nullable().describe('The end of the last closed fiscal year'),
  years: z.array(
    z.object({
      year: z.int(),
      from: day,
      to: day,
      profit: money,
      isClosed: z.boolean(),
      closingEntry: z.string().nullable(),
    }),
  ),
});

const openingBalances = z.object({
  date: day.describe("The day before the book's first day"),
  entry: z.string().nullable(),
  lines: z.array(line),
});

export const periodContracts = {
  'periods.get': read('ledger:read', {
    route: 'GET /periods',
    description: 'How far the book is locked, and each fiscal year with its profit and whether it is closed.',
    input: z.strictObject({}),
    output: periods,
  }),
  'periods.lock': write('periods:write', {
    route: 'POST /periods/lock',
    description:
      'Refuses every later posting dated on or before `through`. It only moves forward; see `periods.unlock`.',
    input: z.strictObject({ through: day }),
    output: periods,
  }),
  'periods.unlock': destructive('periods:write', {
    route: 'POST /periods/unlock',
    description:
      'Moves the lock back so that `from` is open again, or removes it. The reason goes into the audit trail.',
    input: z.strictObject({ from: day.optional(), reason: requiredText(500) }),
    output: periods,
  }),
  'periods.closeYear': write('periods:write', {
    route: 'POST /years/{year}/close',
    description:
      "Moves revenue, expenses and drawings up to the fiscal year's end into retained earnings, and stops postings up to that day.",
    input: z.strictObject({ year }),
    output: periods,
  }),
  'periods.reopenYear': destructive('periods:write', {
    route: 'POST /years/{year}/reopen',
    description: 'Reverses the closing of the last closed fiscal year.',
    input: z.strictObject({ year, reason: requiredText(500) }),
    output: periods,
  }),
  'openingBalances.get': read('ledger:read', {
    route: 'GET /opening-balances',
    description: 'The balances with which the book starts.',
    input: z.strictObject({}),
    output: openingBalances,
  }),
  'openingBalances.set': write('ledger:write', {
    route: 'PUT /opening-balances',
    description:
      'Replaces all opening balances: the earlier entry is reversed and a new one posted. An empty list removes them.',
    input: z.strictObject({
      lines: z
        .array(
          z.strictObject({
            account: accountReference,
            debit: amount.optional(),
            credit: amount.optional(),
            foreignAmount,
            contact: contactReference.nullish(),
          }),
        )
        .max(limits.entryLines - 1),
      differenceTo: accountReference.optional().describe('The account, usually capital, that takes any difference'),
    }),
    output: openingBalances,
  }),
};
