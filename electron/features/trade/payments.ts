import { cashAccount, chartOf, postEntry, reverseEntry } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { notFound } from '#kernel/references';
import type { Input } from '#shared/contracts/index';
import type { InvoiceView } from '#shared/contracts/invoices';
import { formatDay } from '#shared/dates';
import { defined, Problems } from '#shared/errors';
import { formatRupiah, type Sen } from '#shared/money';
import { text } from '#shared/text';
import {
  assertStatus,
  auditedInvoice,
  findInvoice,
  invoiceView,
  updateInvoiceRow,
  type Invoice,
} from './invoice-store.ts';

function setAmountDue(db: Db, invoice: Invoice, amountDue: Sen): void {
  const unpaidStatus = amountDue === invoice.subtotal + invoice.ppn ? 'APPROVED' : 'PARTLY_PAID';
  updateInvoiceRow(db, invoice, { amountDue, status: amountDue === 0n ? 'PAID' : unpaidStatus });
}

export function payInvoice(
  { id, date, amount, account: accountName, reference }: Input<'invoices.pay'>,
  context: WriteContext,
): InvoiceView {
  const { db } = context;
  const invoice = findInvoice(db, id);
  assertStatus(invoice, 'APPROVED', 'PARTLY_PAID');
  const problems = new Problems();
  const found = problems.attempt({ field: 'account' }, () => cashAccount(db, accountName));
  if (amount > invoice.amountDue) {
    const due = formatRupiah(invoice.amountDue);
    problems.add('OVERPAYMENT', text(`Melebihi sisa tagihan ${due}.`, `More than the ${due} that is due.`), {
      field: 'amount',
    });
  }
  if (date < invoice.date) {
    const day = formatDay(invoice.date);
    problems.add(
      'INVALID_INPUT',
      text(`Tidak boleh sebelum tanggal faktur, ${day}.`, `Must not be before the invoice's date, ${day}.`),
      { field: 'date' },
    );
  }
  const account = problems.settle(found);

  const before = invoiceView(context, invoice);
  const entry = postEntry(context, {
    date,
    description: `Pembayaran ${invoice.number} dari ${before.contactName}`,
    reference: reference ?? invoice.number,
    source: 'payment',
    sourceId: invoice.uuid,
    lines: [
      { account, amount },
      { account: chartOf(db).get(defined(invoice.receivableId)), amount: -amount, contactId: invoice.contactId },
    ],
  });
  db.run(
    query.insertInto('payments').values({
      uuid: newId(),
      invoiceId: invoice.id,
      date,
      amount,
      accountId: account.id,
      entryId: entry.id,
      isVoid: 0n,
    }),
  );
  setAmountDue(db, invoice, invoice.amountDue - amount);
  return auditedInvoice(context, invoice.uuid, before);
}

export function voidPayment(
  { id, payment: paymentId, ...voiding }: Input<'invoices.voidPayment'>,
  context: WriteContext,
): InvoiceView {
  const { db } = context;
  const invoice = findInvoice(db, id);
  const payment = db.first(
    query.selectFrom('payments').selectAll().where('invoiceId', '=', invoice.id).where('uuid', '=', paymentId),
  );
  if (!payment) throw notFound(text('Pembayaran', 'Payment'), paymentId);

  const before = invoiceView(context, invoice);
  reverseEntry(context, payment.entryId, voiding);
  db.run(query.updateTable('payments').set({ isVoid: 1n }).where('id', '=', payment.id));
  setAmountDue(db, invoice, invoice.amountDue + payment.amount);
  return auditedInvoice(context, invoice.uuid, before);
}
