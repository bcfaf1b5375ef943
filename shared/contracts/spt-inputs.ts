// What an annual return needs that no ledger holds.
import { z } from 'zod';
import { text } from '../text.ts';
import {
  accountReference,
  amount,
  day,
  deleted,
  nik,
  npwp,
  oneOf,
  optionalText,
  percent,
  positiveAmount,
  requiredText,
  signedAmount,
  year,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const sptForms = {
  'L1-A': text('L1-A Umum', 'L1-A General'),
  'L1-B': text('L1-B Manufaktur', 'L1-B Manufacturing'),
  'L1-C': text('L1-C Dagang', 'L1-C Trading'),
  'L1-D': text('L1-D Jasa', 'L1-D Services'),
  'L3A-1': text('L3A-1 Dagang', 'L3A-1 Trading'),
  'L3A-2': text('L3A-2 Jasa', 'L3A-2 Services'),
  'L3A-3': text('L3A-3 Industri', 'L3A-3 Manufacturing'),
};

export const outsideIncomeKinds = {
  DOMESTIC: text('Dalam negeri, tidak final', 'Domestic, not final'),
  FOREIGN: text('Luar negeri', 'Foreign'),
  FINAL: text('Dikenai PPh final', 'Taxed finally'),
  NON_TAXABLE: text('Bukan objek pajak', 'Not taxable'),
};

export const spouseStatuses = {
  PH: text('Pisah harta (PH)', 'Separate property (PH)'),
  MT: text('Memilih terpisah (MT)', 'Chose to file apart (MT)'),
};

function list<Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape, z.core.$strict>> {
  return z.array(z.strictObject(shape)).max(500);
}

const [name, note, orZero] = [requiredText(200), optionalText(200), amount.default(0n)];

/** A year that states none of these has those of the latest year that does. */
const carried = {
  form: oneOf(sptForms).nullable().describe('Null follows the industry'),
  spouse: z
    .strictObject({ status: oneOf(spouseStatuses), name, nik })
    .nullable()
    .describe('Only one who files apart'),
  dependants: list({ name, nik, relation: note, birthDate: day.nullish(), occupation: note }),
  assets: list({ name, code: optionalText(4), year: year.nullish(), cost: amount, value: amount.nullish() }).describe(
    'Private ones',
  ),
  debts: list({ name, description: note, year: year.nullish(), balance: amount }).describe('Private ones, by creditor'),
  normaRates: list({ account: accountReference, percent }).describe("Activities whose norma differs from the year's"),
  owners: list({ name, npwp, position: note, capital: orZero, percent: percent.nullish() }),
  affiliates: list({ name, npwp, capital: orZero, payable: orZero, receivable: orZero }),
};
export const CARRIED = Object.keys(carried) as (keyof typeof carried)[];

export const sptInputs = z.strictObject({
  ...carried,
  employment: list({ name, npwp, netIncome: amount, withheld: orZero, slipNumber: note }).describe('From each 1721-A1'),
  outsideIncome: list({ name, kind: oneOf(outsideIncomeKinds), amount: signedAmount, tax: orZero }).describe(
    'Income outside this book, with the tax that may be credited for it',
  ),
  dividends: list({ name, amount }).describe('Paid to owners'),
  spouseNetIncome: amount,
  zakat: amount.describe('Paid through an approved body'),
  billedInstalments: amount.describe('PPh 25 billed by STP, principal only'),
  irregularIncome: amount.describe("Left out of next year's PPh 25"),
});
export type SptInputs = z.output<typeof sptInputs>;

/** Inputs are read back as they were written, amounts as decimal strings. */
export const asWritten = z
  .custom<z.input<typeof sptInputs>>()
  .meta({ type: 'object', description: 'In the form that `spt.setInputs` takes' });

export const earlierLosses = z.strictObject({ items: list({ year, amount }) });

export const correctionFields = z.strictObject({
  year,
  code: requiredText(6).describe('FPO or FNE; see `spt.codes`'),
  amount: positiveAmount,
  description: requiredText(300),
  account: accountReference.nullish().describe('Puts it on the row of that account. Else it goes on 5399'),
  isTemporary: z.boolean().optional(),
  notes: optionalText(1000),
});

export const correction = z.object({
  id: z.string(),
  year: z.int(),
  code: z.string(),
  amount: positiveAmount,
  description: z.string(),
  account: z.string().nullable(),
  isTemporary: z.boolean(),
  notes: z.string().nullable(),
});
export type Correction = z.output<typeof correction>;

export const sptInputContracts = {
  'spt.inputs': read('tax:read', {
    route: 'GET /spt/{year}/inputs',
    description:
      "What was entered for a year's return besides the books, with the lists that it carries over from earlier years.",
    input: z.strictObject({ year }),
    output: z.object({ inputs: asWritten, losses: earlierLosses.shape.items }),
  }),
  'spt.setInputs': write('tax:write', {
    route: 'PATCH /spt/{year}/inputs',
    description:
      "Enters what a year's return needs besides the books. Fields left out keep their value; a list is replaced whole.",
    input: sptInputs.partial().extend({ year }),
    output: z.object({ inputs: asWritten }),
  }),
  'spt.setLosses': write('tax:write', {
    route: 'PUT /fiscal-losses',
    description:
      "The fiscal losses that were still unused when the book began, by year. One for a year within the book replaces that year's computed result.",
    input: earlierLosses,
    output: earlierLosses,
  }),
  'fiscalCorrections.list': read('tax:read', {
    route: 'GET /fiscal-corrections',
    description:
      'The fiscal corrections that were entered by hand. `spt.annual` also has those that arise by themselves.',
    input: z.strictObject({ year }),
    output: z.object({ items: z.array(correction) }),
  }),
  'fiscalCorrections.create': write('tax:write', {
    route: 'POST /fiscal-corrections',
    description: "Adds to a year's fiscal profit (FPO) or takes from it (FNE). Nothing is posted.",
    input: correctionFields,
    output: correction,
  }),
  'fiscalCorrections.update': write('tax:write', {
    route: 'PATCH /fiscal-corrections/{id}',
    description: 'Changes a fiscal correction.',
    input: correctionFields.partial().extend({ id: requiredText(100) }),
    output: correction,
  }),
  'fiscalCorrections.delete': destructive('tax:write', {
    route: 'DELETE /fiscal-corrections/{id}',
    description: 'Removes a fiscal correction.',
    input: z.strictObject({ id: requiredText(100) }),
    output: deleted,
  }),
};
