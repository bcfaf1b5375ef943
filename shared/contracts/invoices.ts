import { z } from 'zod';
import { text } from '../text.ts';
import {
  accountReference,
  amount,
  because,
  contactReference,
  day,
  decimal,
  unambiguousNumber,
  deleted,
  fileOutput,
  language,
  manyIds,
  money,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  positiveAmount,
  requiredText,
  search,
  version,
} from './fields.ts';
import { post, reference, voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';

export const invoiceStatuses = {
  DRAFT: text('Draf', 'Draft'),
  APPROVED: text('Belum dibayar', 'Unpaid'),
  PARTLY_PAID: text('Dibayar sebagian', 'Partly paid'),
  PAID: text('Lunas', 'Paid'),
  VOID: text('Batal', 'Void'),
};
export type InvoiceStatus = keyof typeof invoiceStatuses;

export const lineTaxes = { PPN: text('PPN', 'PPN'), NONE: text('Tanpa PPN', 'No PPN') };
export type LineTax = keyof typeof lineTaxes;

export const supplyKinds = { GOODS: text('Barang', 'Goods'), SERVICES: text('Jasa', 'Services') };
export type SupplyKind = keyof typeof supplyKinds;

export const DEFAULT_TERM_DAYS = 30;

const lineInput = z.strictObject({
  description: requiredText(500),
  quantity: decimal(6).refine((value) => value !== '0', because('Harus lebih dari nol.', 'Must be above zero.')),
  unitPrice: decimal(6, unambiguousNumber).describe('Before PPN'),
  discount: amount.optional().describe('For the whole line'),
  account: accountReference.optional().describe('Defaults to the main revenue account'),
  tax: oneOf(lineTaxes).optional().describe('Defaults to PPN for a PKP'),
  kind: oneOf(supplyKinds).optional().describe("Defaults from the book's industry"),
  unit: requiredText(40).optional().describe("DJP's unit, by code (UM.0021) or name (Piece); see `coretax.codes`"),
  itemCode: z
    .string()
    .refine(
      (value) => /^\d{6}$/.test(value),
      because('Kode barang atau jasa terdiri atas 6 angka.', 'A goods or services code has 6 digits.'),
    )
    .optional(),
});
export type InvoiceLineInput = z.output<typeof lineInput>;

const invoiceFields = z.strictObject({
  contact: contactReference,
  date: day,
  dueDate: day.optional().describe(`Defaults to ${DEFAULT_TERM_DAYS} days after the date`),
  reference: reference.describe("The customer's order number"),
  notes: optionalText(2000),
  lines: z.array(lineInput).min(1).max(1000),
});

const totals = z.object({ subtotal: money, ppnBase: money.describe('DPP Nilai Lain'), ppn: money, total: money });
const lineAmounts = z.object({ amount: money, ppnBase: money, ppn: money });

const invoiceSummary = totals.extend({
  id: z.string(),
  number: z.string().nullable().describe('Given at posting'),
  status: oneOf(invoiceStatuses),
  isOverdue: z.boolean(),
  contact: z.string(),
  contactName: z.string(),
  date: day,
  dueDate: day,
  reference: z.string().nullable(),
  amountDue: money,
});
export type InvoiceSummary = z.output<typeof invoiceSummary>;

const invoice = invoiceSummary.extend({
  version: z.int(),
  notes: z.string().nullable(),
  entry: z.string().nullable().describe('The id of its journal entry'),
  voidReason: z.string().nullable(),
  lines: z.array(
    lineAmounts.extend({
      description: z.string(),
      quantity: z.string(),
      unitPrice: z.string(),
      discount: money,
      account: z.string(),
      tax: oneOf(lineTaxes),
      kind: oneOf(supplyKinds),
      unit: z.string(),
      unitName: z.string(),
      itemCode: z.string(),
    }),
  ),
  payments: z.array(
    z.object({
      id: z.string(),
      date: day,
      amount: money,
      account: z.string(),
      accountName: z.string(),
      entry: z.string(),
      isVoid: z.boolean(),
    }),
  ),
});
export type InvoiceView = z.output<typeof invoice>;

const id = requiredText(100).describe("The invoice's id or number");

const filter = {
  status: z
    .union([oneOf(invoiceStatuses), z.enum(['OPEN', 'OVERDUE'])])
    .optional()
    .describe('OPEN is any with an amount due'),
  contact: contactReference.optional(),
  from: day.optional(),
  to: day.optional(),
  search,
};

export const invoiceContracts = {
  'invoices.list': read('sales:read', {
    route: 'GET /invoices',
    description: 'Sales invoices, newest first. `search` looks in number, reference and customer.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(invoiceSummary),
  }),
  'invoices.get': read('sales:read', {
    route: 'GET /invoices/{id}',
    description: 'One invoice with its lines and payments.',
    input: z.strictObject({ id }),
    output: invoice,
  }),
  'invoices.details': read('sales:read', {
    route: 'POST /invoice-lookups',
    description: 'The lines and payments of the invoices with these ids, in one read. An unknown id is left out.',
    input: z.strictObject({ ids: manyIds }),
    output: z.object({ items: z.array(invoice.pick({ id: true, lines: true, payments: true })) }),
  }),
  'invoices.calculate': read('sales:read', {
    route: 'POST /invoice-calculations',
    description: 'What an invoice with these lines would come to. Stores nothing.',
    input: z.strictObject({ date: day, lines: z.array(lineInput.partial({ description: true })).max(1000) }),
    output: totals.extend({ lines: z.array(lineAmounts) }),
  }),
  'invoices.create': write('sales:write', {
    route: 'POST /invoices',
    description: 'Makes a sales invoice, as a draft unless `post` is true. A PKP charges PPN by the law of its date.',
    input: invoiceFields.extend({ post }),
    output: invoice,
  }),
  'invoices.update': write('sales:write', {
    route: 'PATCH /invoices/{id}',
    description: 'Edits a draft invoice, and posts it if `post` is true. Void a posted one and make it again.',
    input: invoiceFields.partial().extend({ id, version, post }),
    output: invoice,
  }),
  'invoices.delete': destructive('sales:write', {
    route: 'DELETE /invoices/{id}',
    description: 'Removes a draft invoice. A posted one can only be voided.',
    input: z.strictObject({ id, version }),
    output: deleted,
  }),
  'invoices.post': write('sales:write', {
    route: 'POST /invoices/{id}/post',
    description: 'Numbers a draft invoice and books its receivable, revenue and PPN.',
    input: z.strictObject({ id, version }),
    output: invoice,
  }),
  'invoices.void': destructive('sales:write', {
    route: 'POST /invoices/{id}/void',
    description: 'Cancels a posted invoice and reverses its entry. Void its payments first.',
    input: z.strictObject({ id, ...voiding }),
    output: invoice,
  }),
  'invoices.pay': write('sales:write', {
    route: 'POST /invoices/{id}/payments',
    description: 'Records money received on an invoice, up to the amount due.',
    input: z.strictObject({
      id,
      date: day,
      amount: positiveAmount,
      account: accountReference
        .optional()
        .describe('Where the money arrived. Defaults to the main cash or bank account'),
      reference,
    }),
    output: invoice,
  }),
  'invoices.voidPayment': destructive('sales:write', {
    route: 'POST /invoices/{id}/payments/{payment}/void',
    description: 'Reverses one payment, so that its amount is due again.',
    input: z.strictObject({ id, payment: requiredText(100).describe("The payment's id"), ...voiding }),
    output: invoice,
  }),
  'invoices.export': read('sales:read', {
    route: 'GET /exports/invoices',
    description:
      'The invoices as XLSX, with the filters of `invoices.list`. For the files that DJP takes, use `coretax.export`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
