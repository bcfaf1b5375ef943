// The life of a sales invoice: draft, posted, void.
import { chartOf, resolveContact, reverseEntry } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion } from '#kernel/references';
import type { Input, Output } from '#shared/contracts/index';
import { DEFAULT_TERM_DAYS, type InvoiceView } from '#shared/contracts/invoices';
import { addDays, daysBetween } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';
import { bookInvoice } from './invoice-entry.ts';
import {
  assertStatus,
  auditedInvoice,
  findInvoice,
  INVOICE,
  invoiceView,
  linesOf,
  updateInvoiceRow,
  type Invoice,
} from './invoice-store.ts';
import { priceLines } from './pricing.ts';

function save(context: WriteContext, fields: Input<'invoices.create'>, existing?: Invoice): InvoiceView {
  const { db } = context;
  const { date, dueDate = addDays(date, DEFAULT_TERM_DAYS), reference = null, notes = null } = fields;
  const problems = new Problems();
  const contactId = resolveContact(db, fields.contact, problems);
  if (dueDate < date)
    problems.add(
      'INVALID_INPUT',
      text('Tidak boleh sebelum tanggal faktur.', "Must not be before the invoice's date."),
      { field: 'dueDate' },
    );
  const { lines, ...totals } = priceLines(context, date, fields.lines, problems);

  const before = existing && invoiceView(context, existing);
  const uuid = existing?.uuid ?? newId();
  const values = {
    contactId: defined(contactId),
    date,
    dueDate,
    reference,
    notes,
    ...totals,
    amountDue: totals.subtotal + totals.ppn,
  };
  if (existing) updateInvoiceRow(db, existing, values);
  else db.run(query.insertInto('invoices').values({ ...values, uuid, version: 1n, status: 'DRAFT' }));

  const invoice = findInvoice(db, uuid);
  db.run(query.deleteFrom('invoiceLines').where('invoiceId', '=', invoice.id));
  for (const line of lines) db.run(query.insertInto('invoiceLines').values({ ...line, invoiceId: invoice.id }));
  if (fields.post) bookInvoice(context, invoice);
  return auditedInvoice(context, uuid, before);
}

export function createInvoice(input: Input<'invoices.create'>, context: WriteContext): InvoiceView {
  return save(context, input);
}

function draftNamed(db: Db, id: string, version: number | undefined): Invoice {
  const invoice = findInvoice(db, id);
  assertStatus(invoice, 'DRAFT');
  assertVersion(INVOICE, invoice.version, version);
  return invoice;
}

export function updateInvoice(
  { id, version, ...changes }: Input<'invoices.update'>,
  context: WriteContext,
): InvoiceView {
  const { db } = context;
  const draft = draftNamed(db, id, version);
  const { contact, date, reference, notes } = invoiceView(context, draft);
  const lines = linesOf(db, draft.id).map((line) => ({ ...line, account: chartOf(db).get(line.accountId).uuid }));
  // A new date keeps the term, unless a due date comes with it.
  const dueDate = addDays(changes.date ?? date, daysBetween(date, draft.dueDate));
  return save(
    context,
    withChanges<Input<'invoices.create'>>({ contact, date, dueDate, reference, notes, lines, post: false }, changes),
    draft,
  );
}

/** Prices the draft again, since the law or the business's status may have changed since it was saved. */
export function postInvoice(input: Input<'invoices.post'>, context: WriteContext): InvoiceView {
  return updateInvoice({ ...input, post: true }, context);
}

export function deleteInvoice(
  { id, version }: Input<'invoices.delete'>,
  context: WriteContext,
): Output<'invoices.delete'> {
  const draft = draftNamed(context.db, id, version);
  const before = invoiceView(context, draft);
  context.db.run(query.deleteFrom('invoices').where('id', '=', draft.id));
  context.trail.changed({ entity: 'invoice', id: draft.uuid, label: before.contactName, before });
  return { id: draft.uuid };
}

export function voidInvoice({ id, ...voiding }: Input<'invoices.void'>, context: WriteContext): InvoiceView {
  const invoice = findInvoice(context.db, id);
  const before = invoiceView(context, invoice);
  if (before.payments.some(({ isVoid }) => !isVoid)) {
    throw refusal(
      'WRONG_STATUS',
      text(
        `${invoice.number} sudah dibayar. Batalkan pembayarannya dahulu.`,
        `${invoice.number} has payments. Void those first.`,
      ),
    );
  }
  assertStatus(invoice, 'APPROVED');
  reverseEntry(context, defined(invoice.entryId), voiding);
  updateInvoiceRow(context.db, invoice, { status: 'VOID', amountDue: 0n, voidReason: voiding.reason });
  if (invoice.ppn > 0n) {
    context.warn(
      text(
        'Bila faktur pajaknya sudah diunggah, batalkan juga di Coretax.',
        'If its faktur pajak was uploaded, cancel it in Coretax too.',
      ),
    );
  }
  return auditedInvoice(context, invoice.uuid, before);
}
