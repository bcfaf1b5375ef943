import { z } from 'zod';
import { assetKinds, assetStatuses, depreciationMethods, fiscalGroups } from '../assets.ts';
import {
  accountReference,
  amount,
  because,
  contactReference,
  day,
  deleted,
  fileOutput,
  gridFormat,
  language,
  money,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  positiveAmount,
  requiredText,
  search,
  sortBy,
  version,
} from './fields.ts';
import { calculator, destructive, read, write } from './operation.ts';

const id = requiredText(200).describe("The asset's id, code or exact name");

const details = z.strictObject({
  name: requiredText(200),
  code: optionalText(30),
  notes: optionalText(500),
  kind: oneOf(assetKinds).describe('Gives the fiscal group, the life and the accounts'),
  acquiredOn: day.describe('For something built, the day it was finished'),
  cost: positiveAmount,
  residual: amount.optional(),
  lifeMonths: z
    .int()
    .min(1)
    .max(1200)
    .optional()
    .describe('In the books. A change applies to the months not yet posted'),
  method: oneOf(depreciationMethods).optional().describe('In the books'),
  fiscalGroup: oneOf(fiscalGroups).optional(),
  fiscalMethod: oneOf(depreciationMethods).optional(),
  djpCode: z
    .string()
    .refine((code) => /^\d{4}$/.test(code), because('Kode harta terdiri atas 4 angka.', 'An asset code has 4 digits.'))
    .optional()
    .describe('For Lampiran 9'),
  account: accountReference.optional(),
  accumulatedAccount: accountReference.optional(),
  expenseAccount: accountReference.optional(),
  depreciatedThrough: month
    .optional()
    .describe("The last month that the books already hold. Defaults to the one before the book's first"),
  openingDepreciation: amount.optional().describe('Accumulated up to then. Defaults to what the method gives'),
});

export const assetFields = details.partial({ acquiredOn: true, cost: true }).extend({
  entry: requiredText(100)
    .optional()
    .describe('The journal entry or the bill that booked it, by id or number. Gives date, cost and account'),
  paidFrom: accountReference
    .optional()
    .describe('Posts the purchase from this cash or bank account. Without this or `entry` nothing is posted'),
});

const values = { accumulated: money, bookValue: money };

const summary = z.object({
  id: z.string(),
  code: z.string().nullable(),
  name: z.string(),
  kind: oneOf(assetKinds),
  status: oneOf(assetStatuses),
  acquiredOn: day,
  cost: money,
  ...values,
});

const asset = summary.extend({
  version: z.int(),
  notes: z.string().nullable(),
  residual: money,
  lifeMonths: z.int(),
  method: oneOf(depreciationMethods),
  fiscalGroup: oneOf(fiscalGroups).nullable(),
  fiscalMethod: oneOf(depreciationMethods),
  djpCode: z.string(),
  account: z.string(),
  accumulatedAccount: z.string().nullable(),
  expenseAccount: z.string().nullable(),
  depreciatedThrough: month.nullable(),
  openingDepreciation: money,
  postedThrough: month.nullable(),
  entry: z.string().nullable(),
  disposal: z
    .object({ date: day, proceeds: money, gain: money, entry: z.string(), invoice: z.string().nullable() })
    .nullable(),
});
export type AssetView = z.output<typeof asset>;

const filter = {
  search,
  status: oneOf(assetStatuses).optional(),
  asOf: day.optional().describe('Defaults to all that is posted'),
  sort: sortBy('name', 'acquiredOn', 'cost', 'bookValue'),
};
const charges = z.object({ items: z.array(z.object({ month, amount: money })), total: money });

export const assetContracts = {
  'assets.list': read('ledger:read', {
    route: 'GET /assets',
    description: 'The register of fixed and intangible assets, with their book values.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(summary).extend({ cost: money, ...values }),
  }),
  'assets.export': read('ledger:read', {
    route: 'GET /exports/assets',
    description: 'The register as XLSX or PDF.',
    input: z.strictObject({ ...filter, format: gridFormat.default('xlsx'), language }),
    output: fileOutput,
  }),
  'assets.get': read('ledger:read', {
    route: 'GET /assets/{id}',
    description: 'One asset, with its book and fiscal schedules by year.',
    input: z.strictObject({ id }),
    output: asset.extend({
      years: z.array(
        z.object({ year: z.int(), bookCharge: money, bookValue: money, fiscalCharge: money, fiscalValue: money }),
      ),
    }),
  }),
  'assets.review': read('ledger:read', {
    route: 'GET /asset-review',
    description:
      'Holds the register against the ledger, and lists purchases that are not registered and depreciation that is not posted.',
    input: z.strictObject({
      through: month.optional().describe('Defaults to the last month that has ended, and the ledger to all of it'),
    }),
    output: z.object({
      through: month,
      accounts: z.array(
        z.object({ account: z.string(), accountName: z.string(), register: money, ledger: money, difference: money }),
      ),
      unregistered: z.array(
        z.object({
          entry: z.string(),
          number: z.string(),
          date: day,
          description: z.string(),
          account: z.string(),
          amount: money,
        }),
      ),
      unposted: charges,
    }),
  }),
  'assets.create': write('ledger:write', {
    route: 'POST /assets',
    description:
      'Registers an asset: from the entry or bill that booked it, as a new cash purchase, or as brought forward.',
    input: assetFields,
    output: asset,
  }),
  'assets.update': write('ledger:write', {
    route: 'PATCH /assets/{id}',
    description: 'Changes an asset. Its cost, date and accounts are fixed once depreciation is posted.',
    input: details.partial().extend({ id, version }),
    output: asset,
  }),
  'assets.delete': destructive('ledger:write', {
    route: 'DELETE /assets/{id}',
    description: 'Takes an asset without posted depreciation out of the register. The entry of its purchase stays.',
    input: z.strictObject({ id, version }),
    output: deleted,
  }),
  'assets.depreciate': write('ledger:write', {
    route: 'POST /depreciation',
    isJob: true,
    description: 'Posts every month of depreciation up to `through` that is not posted yet, one entry a month.',
    input: z.strictObject({ through: month }),
    output: charges,
  }),
  'assets.undoDepreciation': destructive('ledger:write', {
    route: 'POST /depreciation/reversal',
    description: 'Reverses all depreciation from a month on, so that it can be posted afresh.',
    input: z.strictObject({ from: month, reason: requiredText(500) }),
    output: charges,
  }),
  'assets.dispose': write('ledger:write', {
    route: 'POST /assets/{id}/disposal',
    description: 'Sells or scraps an asset, after depreciating it up to the month before.',
    input: z.strictObject({
      id,
      date: day,
      proceeds: amount.default(0n).describe('Before PPN'),
      account: accountReference.optional().describe('Where the money went. Defaults to the main cash or bank account'),
      buyer: contactReference.optional().describe('Issues an invoice instead, with PPN under code 09 for a PKP'),
    }),
    output: asset,
  }),
  'assets.undoDisposal': destructive('ledger:write', {
    route: 'POST /assets/{id}/disposal/reversal',
    description: 'Reverses a sale or scrapping, and voids its invoice.',
    input: z.strictObject({ id, reason: requiredText(500) }),
    output: asset,
  }),
  'calc.fiscalDepreciation': calculator({
    route: 'POST /calc/fiscal-depreciation',
    description: "An asset's fiscal depreciation for each calendar year.",
    input: z.strictObject({
      cost: amount,
      group: z.union([z.int().min(1).max(4), z.enum(['PERMANENT', 'NON_PERMANENT'])]),
      method: oneOf(depreciationMethods).default('STRAIGHT_LINE'),
      startMonth: month,
    }),
    output: z.object({
      years: z.array(z.object({ year: z.int(), charge: money, remaining: money })),
      basis: z.string(),
    }),
  }),
};
