// What a document takes and shows. Its operations are in invoices.ts.
import { z } from 'zod';
import { lineTaxes, withholdingTypes } from '../line-taxes.ts';
import { DEFAULT_TERM_DAYS, documentKinds, documentStatuses, paymentTypes, supplyKinds } from '../trade.ts';
import {
  accountReference,
  amount,
  because,
  contactReference,
  currency,
  day,
  exchangeRate,
  itemCode,
  itemReference,
  money,
  notice,
  oneOf,
  optionalText,
  percent,
  quantity,
  requiredText,
  unit,
  unitPrice,
} from './fields.ts';

export const objectCode = optionalText(20)
  .refine(
    (value) => !value || /^\d\d-\d{3}-\d\d$/.test(value),
    because('Tulis seperti 24-104-03.', 'Write it like 24-104-03.'),
  )
  .describe("DJP's object code of the withholding, where the type has several");

export const lineInput = z.strictObject({
  item: itemReference.nullish().describe('Gives the line its defaults, and moves stock if the item is stocked'),
  description: optionalText(500),
  quantity: quantity.default('1'),
  unitPrice: unitPrice.nullish().describe('Before tax, unless `pricesIncludeTax`'),
  discount: amount.optional().describe('For the whole line'),
  discountPercent: percent.nullish(),
  account: accountReference.nullish().describe("Defaults to the item's, and on a sale to the main revenue account"),
  tax: oneOf(lineTaxes).optional().describe('Defaults to PPN where the seller is a PKP'),
  ppnbmRate: percent.nullish().describe('On luxury goods'),
  withholding: oneOf(withholdingTypes)
    .nullish()
    .describe('Booked with the document. To withhold when paying, leave it out here'),
  withholdingRate: percent.nullish().describe("Instead of the law's"),
  objectCode,
  kind: oneOf(supplyKinds).optional().describe("Defaults from the item, else from the book's industry"),
  unit: unit.optional(),
  itemCode: itemCode.optional(),
});
export type LineInput = z.output<typeof lineInput>;

export const commonFields = z.strictObject({
  contact: contactReference.nullish(),
  date: day,
  dueDate: day
    .optional()
    .describe(`Defaults to the contact's term, else ${DEFAULT_TERM_DAYS} days. A quote holds until then`),
  number: optionalText(60).describe('Defaults to the next of its series, given at posting'),
  reference: optionalText(100).describe("The other party's number: a customer's order, or a supplier's invoice"),
  notes: optionalText(2000),
  currency: currency.optional().describe('Of all its amounts. Defaults to IDR'),
  rate: exchangeRate.nullish().describe("Defaults to the book's rate for the date"),
  taxRate: exchangeRate.nullish().describe("The kurs pajak. Defaults to the book's for the date"),
  pricesIncludeTax: z.boolean().optional(),
  discount: amount.optional().describe('On the whole document, spread over its lines'),
  discountPercent: percent.nullish(),
  lines: z.array(lineInput).max(1000).optional(),
});

export const salesFields = {
  buyerCollectsPpn: z.boolean().nullish().describe("WAPU. Defaults from the contact and the law's floor"),
  facility: optionalText(10).describe('For PPN not collected or exempt: a code from `coretax.codes`, such as TD.00501'),
  finalConsumer: z.boolean().optional().describe('Matters only for luxury goods in January 2025'),
};

export const purchaseFields = {
  printedPpn: amount.nullish().describe("The PPN on the supplier's faktur, where it differs from the computed one"),
  fakturNumber: optionalText(30).describe("Of the supplier's faktur pajak"),
  isPpnCreditable: z.boolean().optional().describe('Defaults to true for a PKP. Otherwise the PPN is part of the cost'),
  allowDuplicate: z.boolean().optional().describe("Accept a `reference` that another of this supplier's documents has"),
};

export const debtFields = {
  broughtForward: z
    .boolean()
    .optional()
    .describe('Unpaid from before the book began, and already in the opening balances'),
};

export const creditFields = {
  original: requiredText(100)
    .nullish()
    .describe('The document that it reduces, and is applied to. Gives the defaults, lines included'),
  returnsGoods: z.boolean().optional().describe('Defaults to true. False lowers only the price'),
};

const anyDocument = commonFields.extend({ ...salesFields, ...purchaseFields, ...debtFields, ...creditFields });
export type DocumentInput = z.output<typeof anyDocument>;

const withheld = z.object({
  type: oneOf(withholdingTypes),
  rate: z.string(),
  objectCode: z.string().nullable(),
  base: money,
  amount: money,
});
export type Withheld = z.output<typeof withheld>;

const totals = z.object({
  currency: z.string(),
  discount: money.describe('On the whole document'),
  subtotal: money.describe('After discounts, before tax'),
  ppnBase: money.describe('DPP Nilai Lain'),
  ppn: money,
  ppnbm: money,
  pbjt: money,
  total: money,
  collectedByBuyer: money.describe('PPN and PPnBM that a WAPU pays to the state, and so not to us'),
  withheld: money,
  amountPayable: money.describe('The total, less what is collected by the buyer or withheld'),
});
export type Totals = z.output<typeof totals>;

const rates = {
  rate: z.string().nullable(),
  rateDate: day.nullable().describe('The day whose rate was taken. Null where the rate was typed'),
  taxRate: z.string().nullable(),
  taxRateDate: day.nullable(),
};

const lineAmounts = z.object({
  amount: money.describe("Quantity times price, less the line's discount"),
  net: money.describe("Also after the document's discount, and without tax"),
  ppnBase: money,
  ppn: money,
});

export const calculation = totals.extend({ ...rates, withholdings: z.array(withheld), lines: z.array(lineAmounts) });

export const documentSummary = totals.extend({
  id: z.string(),
  kind: oneOf(documentKinds),
  number: z.string().nullable(),
  status: oneOf(documentStatuses),
  isOverdue: z.boolean().describe('For a quote: it has expired unanswered'),
  contact: z.string().nullable(),
  contactName: z.string().nullable(),
  date: day,
  dueDate: day,
  reference: z.string().nullable(),
  amountDue: money.describe('For a credit: what is still unused'),
});
export type DocumentSummary = z.output<typeof documentSummary>;

const link = z.object({
  id: z.string(),
  kind: oneOf(documentKinds),
  number: z.string().nullable(),
  status: oneOf(documentStatuses),
});

export const documentView = documentSummary.extend({
  ...rates,
  version: z.int(),
  notes: z.string().nullable(),
  entry: z.string().nullable().describe('The id of its journal entry'),
  voidReason: z.string().nullable(),
  pricesIncludeTax: z.boolean(),
  discountPercent: z.string().nullable(),
  buyerCollectsPpn: z.boolean().nullable(),
  facility: z.string().nullable(),
  finalConsumer: z.boolean(),
  printedPpn: money.nullable(),
  fakturNumber: z.string().nullable(),
  isRetail: z.boolean().describe('Reported as digunggung'),
  customsDocument: z.string().nullable(),
  customsMonth: z.string().nullable(),
  isPpnCreditable: z.boolean(),
  allowDuplicate: z.boolean(),
  broughtForward: z.boolean(),
  returnsGoods: z.boolean(),
  original: z.string().nullable().describe('The id of the quote that it came from, or of the document that it reduces'),
  related: z.array(link).describe('Its original, and what was made from it'),
  missing: z.array(notice.extend({ field: z.string() })).describe('What a draft lacks before it can be posted'),
  withholdings: z.array(withheld),
  lines: z.array(
    lineAmounts.extend({
      item: z.string().nullable(),
      description: z.string(),
      quantity: z.string(),
      unitPrice: z.string().nullable(),
      discount: money,
      discountPercent: z.string().nullable(),
      account: z.string().nullable(),
      tax: oneOf(lineTaxes),
      ppnbmRate: z.string().nullable(),
      withholding: oneOf(withholdingTypes).nullable(),
      withholdingRate: z.string().nullable(),
      objectCode: z.string().nullable(),
      kind: oneOf(supplyKinds),
      unit: z.string(),
      unitName: z.string(),
      itemCode: z.string(),
    }),
  ),
  payments: z.array(
    z.object({
      id: z.string(),
      number: z.string(),
      type: oneOf(paymentTypes),
      date: day,
      amount: money.describe('The part of it that went to this document'),
      withheld: money,
      account: z.string().nullable(),
      accountName: z.string().nullable(),
      entry: z.string().nullable(),
      isVoid: z.boolean(),
    }),
  ),
});
export type DocumentView = z.output<typeof documentView>;
