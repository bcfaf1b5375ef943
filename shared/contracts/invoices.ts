// The operations on invoices, quotes, bills and both kinds of credit note: the same for each, and a few of their own.
import { z } from 'zod';
import { prefixed } from '../records.ts';
import { documentStatuses } from '../trade.ts';
import {
  calculation,
  commonFields,
  creditFields,
  debtFields,
  documentSummary,
  documentView,
  purchaseFields,
  salesFields,
} from './documents.ts';
import {
  contactReference,
  day,
  deleted,
  fileOutput,
  itemReference,
  language,
  listQuery,
  manyIds,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  requiredText,
  search,
  sortBy,
  version,
} from './fields.ts';
import { post, voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';
import { singlePayment } from './payments.ts';

const id = requiredText(100).describe("The document's id or number");

const filter = z.strictObject({
  status: z
    .union([oneOf(documentStatuses), z.enum(['OPEN', 'OVERDUE', 'UNPOSTED'])])
    .optional()
    .describe('OPEN is any with an amount due, and UNPOSTED a draft or submitted one'),
  contact: contactReference.optional(),
  item: itemReference.optional(),
  from: day.optional(),
  to: day.optional(),
  search,
  query: listQuery,
  sort: sortBy('date', 'dueDate', 'number', 'contactName', 'total', 'amountDue'),
});
export type DocumentFilter = z.output<typeof filter>;

interface Naming {
  /** In the singular, with hyphens. */
  path: string;
  noun: string;
  scope: 'sales' | 'purchases';
  purpose: string;
  posting: string;
}

function family<Shape extends z.ZodRawShape>(
  { path, noun, scope, purpose, posting }: Naming,
  fields: z.ZodObject<Shape, z.core.$strict>,
) {
  const [reading, writing] = [`${scope}:read`, `${scope}:write`] as const;
  const target = z.strictObject({ id, version });
  return {
    list: read(reading, {
      route: `GET /${path}s`,
      description: `The ${noun}s, newest first. \`search\` looks in number, reference and contact.`,
      input: filter.extend(pageInput()),
      output: pageOf(documentSummary),
    }),
    get: read(reading, {
      route: `GET /${path}s/{id}`,
      description: `One ${noun} with its lines and payments. A draft lists what it lacks in \`missing\`.`,
      input: z.strictObject({ id }),
      output: documentView,
    }),
    details: read(reading, {
      route: `POST /${path}-lookups`,
      description: `The lines and payments of the ${noun}s with these ids, in one read. An unknown id is left out.`,
      input: z.strictObject({ ids: manyIds }),
      output: z.object({ items: z.array(documentView.pick({ id: true, lines: true, payments: true })) }),
    }),
    calculate: read(reading, {
      route: `POST /${path}-calculations`,
      description: `What such a document would come to. Stores no ${noun}.`,
      input: fields,
      output: calculation,
    }),
    create: write(writing, {
      route: `POST /${path}s`,
      description: `${purpose} It is a draft, which may be incomplete, unless \`post\` is true.`,
      input: fields.extend({ post }),
      output: documentView,
    }),
    update: write(writing, {
      route: `PATCH /${path}s/{id}`,
      description: `Edits a draft or submitted ${noun}, which makes it a draft, and posts it if \`post\` is true. Void a posted one and make it again.`,
      input: fields.partial().extend({ id, version, post }),
      output: documentView,
    }),
    delete: destructive(writing, {
      route: `DELETE /${path}s/{id}`,
      description: `Removes an unposted ${noun}. A posted one can only be voided.`,
      input: target,
      output: deleted,
    }),
    submit: write(writing, {
      route: `POST /${path}s/{id}/submit`,
      description: `Marks a complete draft ${noun} as waiting for approval. Books nothing.`,
      input: target,
      output: documentView,
    }),
    reject: write(writing, {
      route: `POST /${path}s/{id}/reject`,
      description: `Sends a submitted ${noun} back as a draft. Its history keeps the reason.`,
      input: target.extend({ reason: optionalText(500) }),
      output: documentView,
    }),
    post: write(writing, {
      route: `POST /${path}s/{id}/post`,
      description: `Approves a draft or submitted ${noun}: ${posting}`,
      input: target,
      output: documentView,
    }),
    void: destructive(writing, {
      route: `POST /${path}s/{id}/void`,
      description: `Cancels a posted ${noun}, and reverses all that it booked. Void its payments first.`,
      input: z.strictObject({ id, ...voiding }),
      output: documentView,
    }),
    pdf: read(reading, {
      route: `GET /${path}s/{id}/pdf`,
      description: `The ${noun} as a PDF.`,
      input: z.strictObject({ id, language }),
      output: fileOutput,
    }),
    export: read(reading, {
      route: `GET /exports/${path}s`,
      description: `The ${noun}s as XLSX, with the filters of their list. For the files that DJP takes, use \`coretax.export\`.`,
      input: filter.extend({ language }),
      output: fileOutput,
    }),
  };
}

function paying({ path, noun, scope }: Naming) {
  return {
    pay: write(`${scope}:write`, {
      route: `POST /${path}s/{id}/payments`,
      description: `Records a payment of one ${noun}. More than is due is refused unless \`remainder\` says where the rest goes.`,
      input: singlePayment.extend({ id }),
      output: documentView,
    }),
    voidPayment: destructive(`${scope}:write`, {
      route: `POST /${path}s/{id}/payments/{payment}/void`,
      description: `Reverses a payment of this ${noun}, whole, so that its amount is due again.`,
      input: z.strictObject({ id, payment: requiredText(100).describe("The payment's id or number"), ...voiding }),
      output: documentView,
    }),
  };
}

const invoice: Naming = {
  path: 'invoice',
  noun: 'invoice',
  scope: 'sales',
  purpose: 'Makes a sales invoice. A PKP charges PPN by the law of its date.',
  posting: 'numbers it, and books its receivable, revenue, taxes and cost of sales.',
};
const quote: Naming = {
  path: 'quote',
  noun: 'quote',
  scope: 'sales',
  purpose: 'Makes a quote, which books nothing and can become an invoice.',
  posting: 'numbers it, ready to send.',
};
const creditNote: Naming = {
  path: 'credit-note',
  noun: 'credit note',
  scope: 'sales',
  purpose: 'Makes a credit note for a customer, for goods returned or a price lowered.',
  posting: 'books it, takes the goods back into stock, and applies it to its original.',
};
const bill: Naming = {
  path: 'bill',
  noun: 'bill',
  scope: 'purchases',
  purpose: "Records a supplier's invoice. For a small expense that is paid at once, `money.out` is simpler.",
  posting: 'numbers it, and books its payable, cost or stock, and taxes.',
};
const supplierCredit: Naming = {
  path: 'supplier-credit',
  noun: 'supplier credit',
  scope: 'purchases',
  purpose: "Records a supplier's credit note, for goods sent back or a price lowered.",
  posting: 'books it, takes the goods out of stock, and applies it to its original.',
};

export const invoiceFields = commonFields.extend({ ...salesFields, ...debtFields });
export const billFields = commonFields.extend({ ...purchaseFields, ...debtFields });

export const invoiceContracts = {
  ...prefixed('invoices', { ...family(invoice, invoiceFields), ...paying(invoice) }),
  ...prefixed('quotes', family(quote, commonFields.extend(salesFields))),
  'invoices.setFaktur': write('sales:write', {
    route: 'PATCH /invoices/{id}/faktur',
    description: "Completes what a posted invoice's faktur pajak needs. Fields left out keep their value.",
    input: z.strictObject({
      id,
      fakturNumber: optionalText(200).describe('As Coretax assigned it. An invoice that has one counts as sent'),
      isRetail: z.boolean().optional().describe('Report it as digunggung, with no faktur of its own'),
      customsDocument: optionalText(100).describe('Dokumen Pendukung, under code 07 or 08'),
      customsMonth: month.nullish(),
    }),
    output: documentView,
  }),
  'bills.setFaktur': write('purchases:write', {
    route: 'PATCH /bills/{id}/faktur',
    description: "Sets the number of the supplier's faktur pajak on a posted bill.",
    input: z.strictObject({ id, fakturNumber: purchaseFields.fakturNumber }),
    output: documentView,
  }),
  'quotes.answer': write('sales:write', {
    route: 'POST /quotes/{id}/answer',
    description: "Records the customer's answer to a quote.",
    input: z.strictObject({ id, status: z.enum(['ACCEPTED', 'DECLINED']) }),
    output: documentView,
  }),
  'quotes.convert': write('sales:write', {
    route: 'POST /quotes/{id}/invoice',
    description: 'Makes the invoice for a quote, as a draft unless `post` is true, and returns that invoice.',
    input: z.strictObject({ id, date: day.optional().describe('Defaults to today'), post }),
    output: documentView,
  }),
  ...prefixed('creditNotes', family(creditNote, commonFields.extend({ ...salesFields, ...creditFields }))),
  ...prefixed('bills', { ...family(bill, billFields), ...paying(bill) }),
  ...prefixed('supplierCredits', family(supplierCredit, commonFields.extend({ ...purchaseFields, ...creditFields }))),
};
