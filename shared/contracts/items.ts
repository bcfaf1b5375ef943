import { z } from 'zod';
import { lineTaxes } from '../line-taxes.ts';
import { costingMethods, moveKinds } from '../stock.ts';
import { documentKinds, supplyKinds } from '../trade.ts';
import {
  accountReference,
  because,
  day,
  decimal,
  deleted,
  fileOutput,
  gridFormat,
  itemCode,
  itemReference,
  language,
  listQuery,
  money,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  requiredText,
  search,
  sortBy,
  unit,
  unitPrice,
  version,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const itemFields = z.strictObject({
  name: requiredText(200),
  code: optionalText(40).describe('Your own code or SKU'),
  kind: oneOf(supplyKinds).optional().describe("Defaults to goods if stocked, else from the book's industry"),
  unit: unit.optional(),
  itemCode: itemCode.optional(),
  salePrice: unitPrice.nullish(),
  purchasePrice: unitPrice.nullish(),
  tax: oneOf(lineTaxes).nullish().describe('The tax of its lines, where that is not the usual'),
  salesAccount: accountReference.nullish(),
  costAccount: accountReference.nullish().describe('Takes its purchases, or for a stocked item its cost of sales'),
  costing: oneOf(costingMethods).nullish().describe('Keeps stock of it. Fixed once stock has moved'),
  stockAccount: accountReference.nullish().describe('Defaults to the main inventory account'),
  fixedCost: unitPrice.nullish().describe('For FIXED costing. Once stock has moved, change it with `stock.adjust`'),
  blocksNegative: z.boolean().optional().describe('Refuse whatever would take its stock below zero on any day'),
});

const item = z.object({
  id: z.string(),
  version: z.int(),
  name: z.string(),
  code: z.string().nullable(),
  kind: oneOf(supplyKinds),
  unit: z.string(),
  unitName: z.string(),
  itemCode: z.string(),
  salePrice: z.string().nullable(),
  purchasePrice: z.string().nullable(),
  tax: oneOf(lineTaxes).nullable(),
  salesAccount: z.string().nullable(),
  costAccount: z.string().nullable(),
  costing: oneOf(costingMethods).nullable(),
  stockAccount: z.string().nullable(),
  fixedCost: z.string().nullable(),
  blocksNegative: z.boolean(),
  isArchived: z.boolean(),
  onHand: z.string().nullable().describe('After its last move. Null unless it is stocked'),
});
export type ItemView = z.output<typeof item>;

const filter = {
  search,
  query: listQuery,
  isStocked: z.boolean().optional(),
  includeArchived: z.boolean().default(false),
  sort: sortBy('name', 'code', 'onHand'),
};

const signedQuantity = z
  .union([z.string(), z.number()])
  .transform(String)
  .refine(
    (value) => /^-?\d{1,14}(\.\d{1,6})?$/.test(value),
    because('Tulis sebagai angka dengan paling banyak 6 desimal.', 'Write a number with at most 6 decimals.'),
  );

const adjustmentSummary = z.object({
  id: z.string(),
  number: z.string(),
  date: day,
  notes: z.string().nullable(),
  broughtForward: z.boolean(),
  voidReason: z.string().nullable(),
  value: money.describe('What it adds to the value of stock'),
});

const adjustment = adjustmentSummary.extend({
  lines: z.array(
    z.object({
      item: z.string(),
      itemName: z.string(),
      unitName: z.string(),
      change: z.string(),
      onHand: z.string(),
      value: money,
    }),
  ),
});
export type AdjustmentView = z.output<typeof adjustment>;

const adjustmentId = requiredText(100).describe("The adjustment's id or number");
const format = gridFormat.default('xlsx');
const card = { item: itemReference, from: day, to: day };

export const itemContracts = {
  'items.list': read('stock:read', {
    route: 'GET /items',
    description: 'Goods and services by name, with the stock on hand. `search` looks in name and code.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(item),
  }),
  'items.get': read('stock:read', {
    route: 'GET /items/{id}',
    description: 'One item with its prices, accounts and stock.',
    input: z.strictObject({ id: itemReference }),
    output: item,
  }),
  'items.create': write('stock:write', {
    route: 'POST /items',
    description:
      'Adds goods or a service. With `costing`, bills and invoices move its stock and post its cost of sales.',
    input: itemFields,
    output: item,
  }),
  'items.update': write('stock:write', {
    route: 'PATCH /items/{id}',
    description: 'Changes or archives an item. Fields left out keep their value.',
    input: itemFields.partial().extend({ id: itemReference, version, isArchived: z.boolean().optional() }),
    output: item,
  }),
  'items.delete': destructive('stock:write', {
    route: 'DELETE /items/{id}',
    description: 'Removes an item that nothing uses. Archive one with history through `items.update`.',
    input: z.strictObject({ id: itemReference, version }),
    output: deleted,
  }),
  'items.export': read('stock:read', {
    route: 'GET /exports/items',
    description: 'The items as XLSX, with the filters of `items.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'stock.adjust': write('stock:write', {
    route: 'POST /stock-adjustments',
    description:
      'Records a stock count, goods used or lost, opening stock, or a new fixed cost. A count holds whatever is backdated to before it, or to its day once that has passed.',
    input: z.strictObject({
      date: day.optional().describe('Defaults to today'),
      notes: optionalText(500),
      account: accountReference.optional().describe('Takes the difference. Defaults to stock variances'),
      broughtForward: z
        .boolean()
        .default(false)
        .describe("Opening stock, already in the opening balances. It stands on the day before the book's first"),
      lines: z
        .array(
          z.strictObject({
            item: itemReference,
            counted: decimal(6).optional().describe('What is there'),
            change: signedQuantity.optional().describe('Instead of `counted`: what came in, or with a minus went out'),
            unitCost: unitPrice
              .optional()
              .describe('Of what is added, or the new fixed cost. Defaults to the present cost'),
          }),
        )
        .min(1)
        .max(5000),
    }),
    output: adjustment,
  }),
  'stock.adjustments': read('stock:read', {
    route: 'GET /stock-adjustments',
    description: 'Stock counts and other adjustments, newest first.',
    input: z.strictObject({ from: day.optional(), to: day.optional(), sort: sortBy('date', 'number'), ...pageInput() }),
    output: pageOf(adjustmentSummary),
  }),
  'stock.exportAdjustments': read('stock:read', {
    route: 'GET /exports/stock-adjustments',
    description: 'The stock adjustments as XLSX.',
    input: z.strictObject({ from: day.optional(), to: day.optional(), language }),
    output: fileOutput,
  }),
  'stock.getAdjustment': read('stock:read', {
    route: 'GET /stock-adjustments/{id}',
    description: 'One stock adjustment, with what it changes as the book now stands.',
    input: z.strictObject({ id: adjustmentId }),
    output: adjustment,
  }),
  'stock.voidAdjustment': destructive('stock:write', {
    route: 'POST /stock-adjustments/{id}/void',
    description: 'Takes a stock adjustment back, on its own date. In a locked period, count again instead.',
    input: z.strictObject({ id: adjustmentId, reason: requiredText(500) }),
    output: adjustment,
  }),
  'stock.card': read('stock:read', {
    route: 'GET /stock-card',
    description: "One item's moves, oldest first, with the running quantity and value.",
    input: z.strictObject({ ...card, ...pageInput() }),
    output: pageOf(
      z.object({
        date: day,
        kind: oneOf(moveKinds),
        source: z.string().describe('The id of its document or adjustment'),
        documentKind: oneOf(documentKinds).nullable(),
        number: z.string(),
        quantity: z.string(),
        value: money,
        onHand: z.string(),
        stockValue: money,
      }),
    ).extend({ itemName: z.string(), unitName: z.string(), openingQuantity: z.string(), openingValue: money }),
  }),
  'stock.valuation': read('stock:read', {
    route: 'GET /stock-valuation',
    description:
      'The quantity and value of every stocked item at the end of a day, beside the balance of the inventory accounts.',
    input: z.strictObject({ asOf: day }),
    output: z.object({
      items: z.array(
        z.object({
          item: z.string(),
          code: z.string().nullable(),
          name: z.string(),
          unitName: z.string(),
          onHand: z.string(),
          unitCost: money,
          value: money,
        }),
      ),
      total: money,
      ledgerBalance: money,
      difference: money.describe('What journals put on those accounts without an item'),
    }),
  }),
  'stock.exportCard': read('stock:read', {
    route: 'GET /exports/stock-card',
    description: "An item's stock card as XLSX or PDF.",
    input: z.strictObject({ ...card, format, language }),
    output: fileOutput,
  }),
  'stock.exportValuation': read('stock:read', {
    route: 'GET /exports/stock-valuation',
    description: 'The stock valuation as XLSX or PDF.',
    input: z.strictObject({ asOf: day, format, language }),
    output: fileOutput,
  }),
};
