// Everything that settles a document: payments, refunds, credit applied and write-offs. The same for both sides.
import { z } from 'zod';
import { withholdingTypes } from '../line-taxes.ts';
import { prefixed } from '../records.ts';
import { documentKinds, paymentTypes, remainders } from '../trade.ts';
import { documentSummary, documentView, objectCode } from './documents.ts';
import {
  accountReference,
  amount,
  contactReference,
  currency,
  day,
  exchangeRate,
  fileOutput,
  language,
  money,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  percent,
  positiveAmount,
  requiredText,
  search,
  sortBy,
} from './fields.ts';
import { reference, voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';

export const paymentWithholding = z
  .strictObject({
    type: oneOf(withholdingTypes),
    base: positiveAmount.optional().describe('Defaults to the price before tax, of the part being paid'),
    rate: percent.optional(),
    amount: positiveAmount.optional().describe('As on the slip. Defaults to base times rate'),
    objectCode,
    document: optionalText(100).describe('The number of the bukti potong'),
  })
  .describe('Tax kept back from this payment. It settles the document on top of the money');
export type WithholdingInput = z.output<typeof paymentWithholding>;

const cashFields = z.strictObject({
  date: day,
  account: accountReference.optional().describe('The cash or bank account. Defaults to the main one'),
  fee: amount.optional().describe("The bank's fee, in the account's currency. It is our cost"),
  rate: exchangeRate.optional().describe("For a foreign document. Defaults to the book's rate for the date"),
  rupiahAmount: positiveAmount
    .optional()
    .describe('Instead of `rate`: what the foreign amount came to, before the fee'),
  reference,
  notes: optionalText(500),
});
export type CashInput = z.output<typeof cashFields>;

const paymentFields = cashFields.extend({
  taxRate: exchangeRate.optional().describe('The kurs pajak, for withholding on a foreign document'),
  remainder: oneOf(remainders)
    .optional()
    .describe('Where money beyond what is due goes: kept as an advance, or booked as a difference'),
});

export const singlePayment = paymentFields.extend({
  amount: positiveAmount.optional().describe("The money paid, in the document's currency. Defaults to all that is due"),
  withholding: paymentWithholding.optional(),
});
export type SinglePayment = z.output<typeof singlePayment>;

const document = requiredText(100).describe("A document's id or number");
const share = z.strictObject({ document, amount: positiveAmount.optional().describe('Defaults to as much as fits') });

const newPayment = paymentFields.extend({
  contact: contactReference.optional().describe('Defaults to that of the documents'),
  currency: currency.optional().describe('Defaults to that of the documents, else of the account'),
  amount: positiveAmount.optional().describe('The money paid. Defaults to the sum of the allocations'),
  allocations: z
    .array(share.extend({ withholding: paymentWithholding.optional() }))
    .max(500)
    .default([]),
});
export type PaymentInput = z.output<typeof newPayment>;

const refund = cashFields.extend({
  credit: document,
  amount: positiveAmount.optional().describe('Defaults to all that is unused'),
});
export type RefundInput = z.output<typeof refund>;

const application = z.strictObject({
  credit: document,
  date: day.optional().describe('Defaults to the first open day on which all the documents exist'),
  allocations: z.array(share).min(1).max(500),
});
export type ApplicationInput = z.output<typeof application>;

const writeOff = z.strictObject({
  document,
  date: day,
  amount: positiveAmount.optional().describe('Defaults to all that is left'),
  account: accountReference
    .optional()
    .describe('Defaults to bad debts for an invoice, else to other income or expenses'),
  notes: optionalText(500),
});
export type WriteOffInput = z.output<typeof writeOff>;

const paymentSummary = z.object({
  id: z.string(),
  number: z.string(),
  type: oneOf(paymentTypes),
  date: day,
  contact: z.string(),
  contactName: z.string(),
  account: z.string().nullable(),
  accountName: z.string().nullable(),
  currency: z.string(),
  amount: money,
  reference: z.string().nullable(),
  isVoid: z.boolean(),
});
export type PaymentSummary = z.output<typeof paymentSummary>;

const payment = paymentSummary.extend({
  rate: z.string().nullable(),
  fee: money,
  notes: z.string().nullable(),
  entry: z.string().nullable(),
  voidReason: z.string().nullable(),
  allocations: z.array(
    z.object({
      document: z.string(),
      kind: oneOf(documentKinds),
      number: z.string(),
      reference: z.string().nullable(),
      date: day,
      amount: money,
      withheld: money,
      withholding: oneOf(withholdingTypes).nullable(),
    }),
  ),
  remainder: money.describe('What went to no document'),
  advance: documentView.nullable().describe('The remainder, where it was kept. It has the number of this payment'),
});
export type PaymentView = z.output<typeof payment>;

const filter = z.strictObject({
  type: oneOf(paymentTypes).optional(),
  contact: contactReference.optional(),
  from: day.optional(),
  to: day.optional(),
  search,
  sort: sortBy('date', 'number', 'contactName', 'amount'),
});
export type PaymentFilter = z.output<typeof filter>;

function family(party: 'customer' | 'supplier', scope: 'sales' | 'purchases', debt: string) {
  const [reading, writing, path] = [`${scope}:read`, `${scope}:write`, `/${party}-payments`] as const;
  const id = requiredText(100).describe("The payment's id or number, or its entry's id");
  return {
    list: read(reading, {
      route: `GET ${path}`,
      description: `Payments, refunds, applied credit and write-offs of ${party}s, newest first.`,
      input: filter.extend(pageInput()),
      output: pageOf(paymentSummary),
    }),
    get: read(reading, {
      route: `GET ${path}/{id}`,
      description: `One ${party} payment with the documents that it settled.`,
      input: z.strictObject({ id }),
      output: payment,
    }),
    openItems: read(reading, {
      route: `GET /${party}-open-items`,
      description: `A ${party}'s unpaid ${debt}s, unused credit notes and advances, oldest first.`,
      input: z.strictObject({ contact: contactReference }),
      output: z.object({ items: z.array(documentSummary) }),
    }),
    create: write(writing, {
      route: `POST ${path}`,
      description: `Records one payment across any number of a ${party}'s ${debt}s. For a down payment, give none and \`remainder: "ADVANCE"\`.`,
      input: newPayment,
      output: payment,
    }),
    applyCredit: write(writing, {
      route: `POST /${party}-credit-applications`,
      description: `Settles ${debt}s with a credit note or an advance. No money moves.`,
      input: application,
      output: payment,
    }),
    refund: write(writing, {
      route: `POST /${party}-refunds`,
      description: `Records that an unused credit note or advance of a ${party} was paid back.`,
      input: refund,
      output: payment,
    }),
    writeOff: write(writing, {
      route: `POST /${party}-write-offs`,
      description: `Writes off what is left of a ${party}'s ${debt}, credit note or advance. Its tax stays as it was.`,
      input: writeOff,
      output: payment,
    }),
    void: destructive(writing, {
      route: `POST ${path}/{id}/void`,
      description: `Reverses a ${party}'s payment, refund, applied credit or write-off.`,
      input: z.strictObject({ id, ...voiding }),
      output: payment,
    }),
    pdf: read(reading, {
      route: `GET ${path}/{id}/pdf`,
      description:
        party === 'customer' ? 'The kuitansi of a payment, as PDF.' : 'The payment advice for a supplier, as PDF.',
      input: z.strictObject({ id, language }),
      output: fileOutput,
    }),
    export: read(reading, {
      route: `GET /exports${path}`,
      description: `The ${party} payments as XLSX, with the filters of their list.`,
      input: filter.extend({ language }),
      output: fileOutput,
    }),
  };
}

export const paymentContracts = {
  ...prefixed('customerPayments', family('customer', 'sales', 'invoice')),
  ...prefixed('supplierPayments', family('supplier', 'purchases', 'bill')),
};
