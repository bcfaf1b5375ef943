import { z } from 'zod';
import { entityTypes, ptkpStatuses } from '../business.ts';
import { amount, day, decimal, money, oneOf, requiredText, signedAmount, year, words } from './fields.ts';
import { calculator, destructive, read, write } from './operation.ts';

const basis = z.string().describe('The legal basis of the rates used');

const lawValues = z.object({
  verifiedThrough: day,
  items: z.array(
    z.object({
      key: z.string(),
      label: words,
      unit: z.enum(['percent', 'rupiah', 'number', 'day']),
      from: day,
      value: z.string(),
      basis: z.string(),
      isOverride: z.boolean(),
    }),
  ),
});

export const rateContracts = {
  'law.list': read('tax:read', {
    route: 'GET /law',
    description:
      "Every rate and threshold with the day from which it holds and its legal basis, this book's overrides included.",
    input: z.strictObject({}),
    output: lawValues,
  }),
  'law.override': write('tax:write', {
    route: 'PUT /law/{key}/{from}',
    description:
      'Sets a rate or threshold for this book from a day on, for when the law changes before Neraca does. Posted documents keep their figures.',
    input: z.strictObject({ key: requiredText(60), from: day, value: decimal(4), basis: requiredText(200) }),
    output: lawValues,
  }),
  'law.removeOverride': destructive('tax:write', {
    route: 'DELETE /law/{key}/{from}',
    description: 'Removes an override, so that the built-in value holds again.',
    input: z.strictObject({ key: requiredText(60), from: day }),
    output: lawValues,
  }),
  'calc.ppn': calculator({
    route: 'POST /calc/ppn',
    description:
      'PPN on a price before tax, in whole rupiah. `dpp` is the base that the rate applies to: 11/12 of an ordinary price since 2025.',
    input: z.strictObject({
      date: day,
      price: amount,
      luxury: z.boolean().default(false),
      finalConsumer: z.boolean().default(false),
    }),
    output: z.object({ dpp: money, rate: z.string(), ppn: money, total: money, transactionCode: z.string(), basis }),
  }),
  'calc.umkm': calculator({
    route: 'POST /calc/umkm',
    description: "The final tax of 0.5% for each month of a year. An individual's first Rp500 million is free.",
    input: z.strictObject({ year, entity: oneOf(entityTypes), monthlyTurnover: z.array(amount).length(12) }),
    output: z.object({ monthlyTax: z.array(money), turnover: money, taxableTurnover: money, tax: money, basis }),
  }),
  'calc.individualTax': calculator({
    route: 'POST /calc/individual-tax',
    description: "An individual's annual income tax: net income less PTKP, at the progressive rates.",
    input: z.strictObject({ year, netIncome: signedAmount, ptkpStatus: z.enum(ptkpStatuses) }),
    output: z.object({
      ptkp: money,
      taxableIncome: money,
      tax: money,
      brackets: z.array(z.object({ rate: z.string(), income: money, tax: money })),
      basis,
    }),
  }),
  'calc.corporateTax': calculator({
    route: 'POST /calc/corporate-tax',
    description: "A company's annual income tax, with the half rate of Pasal 31E where its turnover allows.",
    input: z.strictObject({ year, grossTurnover: amount, taxableIncome: signedAmount }),
    output: z.object({
      taxableIncome: money,
      rate: z.string(),
      incomeAtHalfRate: money,
      incomeAtFullRate: money,
      tax: money,
      basis,
    }),
  }),
};
