// Finding, showing and changing stored invoices.
import { chartOf, contactById } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { notFound } from '#kernel/references';
import { units } from '#law/faktur-codes';
import type { Input, Output } from '#shared/contracts/index';
import { invoiceStatuses, type InvoiceStatus, type InvoiceSummary, type InvoiceView } from '#shared/contracts/invoices';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

export type Invoice = Row<'invoices'>;

export const INVOICE = text('Faktur', 'Invoice');

export function findInvoice(db: Db, reference: string): Invoice {
  const invoice = db
    .prepare<Invoice>('SELECT * FROM invoices WHERE uuid = @reference OR number = upper(@reference)')
    .get({ reference });
  if (!invoice) throw notFound(INVOICE, reference);
  return invoice;
}

export function linesOf(db: Db, invoiceId: RowId): Row<'invoiceLines'>[] {
  return db
    .prepare<Row<'invoiceLines'>>('SELECT * FROM invoiceLines WHERE invoiceId = ? ORDER BY position')
    .all(invoiceId);
}

export function assertStatus({ number, status }: Invoice, ...allowed: InvoiceStatus[]): void {
  if (allowed.includes(status)) return;
  const { id, en } = invoiceStatuses[status];
  throw refusal(
    'WRONG_STATUS',
    text(
      `Tidak dapat dilakukan: faktur ${number ?? 'ini'} berstatus ${id.toLowerCase()}.`,
      `Not possible: the status of ${number ?? 'this invoice'} is ${en.toLowerCase()}.`,
    ),
  );
}

export function summarise({ db, today }: ReadContext, invoice: Invoice): InvoiceSummary {
  const { uuid, number, status, date, dueDate, reference, subtotal, ppnBase, ppn, amountDue } = invoice;
  const contact = contactById(db, invoice.contactId);
  return {
    id: uuid,
    number,
    status,
    isOverdue: status !== 'DRAFT' && amountDue > 0n && dueDate < today,
    contact: contact.uuid,
    contactName: contact.name,
    date,
    dueDate,
    reference,
    subtotal,
    ppnBase,
    ppn,
    total: subtotal + ppn,
    amountDue,
  };
}

/** Two queries, however many invoices. */
function detailsOf(db: Db, ids: RowId[]): (id: RowId) => Pick<InvoiceView, 'lines' | 'payments'> {
  const chart = chartOf(db);
  const lines = Map.groupBy(
    db.all(query.selectFrom('invoiceLines').selectAll().where('invoiceId', 'in', ids).orderBy('position')),
    ({ invoiceId }) => invoiceId,
  );
  const payments = Map.groupBy(
    db.all(
      query
        .selectFrom('payments')
        .innerJoin('entries', 'entries.id', 'entryId')
        .selectAll('payments')
        .select('entries.uuid as entry')
        .where('invoiceId', 'in', ids)
        .orderBy('payments.id'),
    ),
    ({ invoiceId }) => invoiceId,
  );
  return (id) => ({
    lines: (lines.get(id) ?? []).map(({ invoiceId: _invoice, position: _position, accountId, ...line }) => ({
      ...line,
      account: chart.get(accountId).uuid,
      unitName: units[line.unit] ?? line.unit,
    })),
    payments: (payments.get(id) ?? []).map(({ uuid, date, amount, accountId, entry, isVoid }) => {
      const account = chart.get(accountId);
      return { id: uuid, date, amount, account: account.uuid, accountName: account.name, entry, isVoid: isVoid === 1n };
    }),
  });
}

export function invoiceView(context: ReadContext, invoice: Invoice): InvoiceView {
  const { db } = context;
  return {
    ...summarise(context, invoice),
    version: Number(invoice.version),
    notes: invoice.notes,
    entry: db.prepare<{ uuid: string }>('SELECT uuid FROM entries WHERE id = ?').get(invoice.entryId)?.uuid ?? null,
    voidReason: invoice.voidReason,
    ...detailsOf(db, [invoice.id])(invoice.id),
  };
}

export function invoiceDetails({ ids }: Input<'invoices.details'>, { db }: ReadContext): Output<'invoices.details'> {
  const invoices = db.all(query.selectFrom('invoices').select(['id', 'uuid']).where('uuid', 'in', ids));
  const details = detailsOf(
    db,
    invoices.map(({ id }) => id),
  );
  return { items: invoices.map(({ id, uuid }) => ({ id: uuid, ...details(id) })) };
}

export function getInvoice({ id }: Input<'invoices.get'>, context: ReadContext): InvoiceView {
  return invoiceView(context, findInvoice(context.db, id));
}

export function updateInvoiceRow(db: Db, { id, version }: Invoice, changes: Partial<Omit<Invoice, 'id'>>): void {
  db.run(
    query
      .updateTable('invoices')
      .set({ ...changes, version: version + 1n })
      .where('id', '=', id),
  );
}

export function auditedInvoice(context: WriteContext, id: string, before?: InvoiceView): InvoiceView {
  const after = getInvoice({ id }, context);
  context.trail.changed({ entity: 'invoice', id, label: after.number ?? after.contactName, before, after });
  return after;
}
