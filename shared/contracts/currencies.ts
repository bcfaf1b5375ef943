import { z } from 'zod';
import { rateKinds } from '../currency.ts';
import { documentKinds } from '../trade.ts';
import {
  currency,
  day,
  exchangeRate,
  fileOutput,
  language,
  money,
  month,
  oneOf,
  pageInput,
  pageOf,
  sortBy,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

const key = z.strictObject({
  currency,
  date: day,
  kind: oneOf(rateKinds).default('MARKET').describe('TAX is the weekly kurs pajak, which only taxes use'),
});
export const rateFields = key.extend({ rate: exchangeRate });

const rate = z.object({ currency: z.string(), kind: oneOf(rateKinds), date: day, rate: z.string() });

const filter = {
  currency: currency.optional(),
  kind: oneOf(rateKinds).optional(),
  from: day.optional(),
  to: day.optional(),
  sort: sortBy('date', 'currency'),
};

const revaluation = z.object({
  date: day,
  items: z.array(
    z.object({
      id: z.string().describe('Of the account or document'),
      kind: oneOf(documentKinds).nullable().describe('Null for a bank account'),
      label: z.string(),
      currency: z.string(),
      amount: money.describe('Debit positive'),
      rate: z.string(),
      rateDate: day,
      carried: money,
      revalued: money,
      gain: money,
    }),
  ),
  gain: money,
});
export type Revaluation = z.output<typeof revaluation>;

export const currencyContracts = {
  'exchangeRates.list': read('ledger:read', {
    route: 'GET /exchange-rates',
    description: "The book's exchange rates, newest first, in rupiah for one unit.",
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(rate),
  }),
  'exchangeRates.lookup': read('ledger:read', {
    route: 'GET /exchange-rates/{currency}/{date}',
    description: "The rate that holds on a day: that day's, else the last before it. The reply's `date` says which.",
    input: key,
    output: rate,
  }),
  'exchangeRates.set': write('ledger:write', {
    route: 'PUT /exchange-rates/{currency}/{date}',
    description: 'Sets a rate from a day on. What is already posted keeps the rate that it used.',
    input: rateFields,
    output: rate,
  }),
  'exchangeRates.delete': destructive('ledger:write', {
    route: 'DELETE /exchange-rates/{currency}/{date}',
    description: "Removes one day's exchange rate.",
    input: key,
    output: rate,
  }),
  'exchangeRates.export': read('ledger:read', {
    route: 'GET /exports/exchange-rates',
    description: 'The exchange rates as XLSX, with the filters of their list.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'revaluations.get': read('reports:read', {
    route: 'GET /revaluations/{month}',
    description:
      "Foreign bank accounts and open documents at a month's end, and the gain or loss that is not yet booked.",
    input: z.strictObject({ month }),
    output: revaluation,
  }),
  'revaluations.post': write('ledger:write', {
    route: 'POST /revaluations/{month}',
    description:
      "Books a month's unrealised exchange differences; those on documents reverse the next day. Running it again books only what changed.",
    input: z.strictObject({ month }),
    output: revaluation,
  }),
};
