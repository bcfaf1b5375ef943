// Payments as callers see them: one, a list, or a spreadsheet.
import { chartOf, contactById, entryUuid, findContact } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext, WriteContext } from '#kernel/context';
import { containsWords, query, type Db, type Row } from '#kernel/db';
import { everyRow, sortedPage, type Page, type PageRequest } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { FileResult } from '#shared/contracts/fields';
import type { PaymentFilter, PaymentSummary, PaymentView } from '#shared/contracts/payments';
import { foldName, translator, type Language } from '#shared/text';
import { paymentTypes, sides, type Side } from '#shared/trade';
import { documentNamed, type Document } from './document-store.ts';
import { documentView } from './document-views.ts';

export type Payment = Row<'payments'>;

export function findPayment(db: Db, side: Side, reference: string): Payment {
  const found = db
    .prepare<Payment>(
      `SELECT * FROM payments WHERE +side = @side AND (uuid = @reference OR entryId = (SELECT id FROM entries WHERE uuid = @reference))
       UNION ALL SELECT * FROM payments WHERE side = @side AND number = @reference`,
    )
    .get({ side, reference });
  if (!found) throw notFound(paymentTypes.PAYMENT, reference);
  return found;
}

export function advanceOf(db: Db, { side, number }: Payment): Document | undefined {
  return documentNamed(db, sides[side].advance, number);
}

function summarise(db: Db, payment: Payment & { contact: string; contactName: string }): PaymentSummary {
  const { uuid, number, type, date, contact, contactName, accountId, currency, amount, reference, voidReason } =
    payment;
  const account = accountId === null ? undefined : chartOf(db).get(accountId);
  return {
    id: uuid,
    number,
    type,
    date,
    contact,
    contactName,
    account: account?.uuid ?? null,
    accountName: account?.name ?? null,
    currency,
    amount,
    reference,
    isVoid: voidReason !== null,
  };
}

export function paymentView(context: ReadContext, payment: Payment): PaymentView {
  const { db } = context;
  const { rate, fee, notes, voidReason, remainder } = payment;
  const [contact, advance] = [contactById(db, payment.contactId), advanceOf(db, payment)];
  const allocations = db.prepare<PaymentView['allocations'][number]>(
    `SELECT uuid AS document, kind, number, reference, date, amount, allocations.withheld, withholding
     FROM allocations JOIN documents ON id = documentId WHERE paymentId = ? ORDER BY date, id`,
  );
  return {
    ...summarise(db, { ...payment, contact: contact.uuid, contactName: contact.name }),
    rate,
    fee,
    notes,
    voidReason,
    remainder,
    entry: entryUuid(db, payment.entryId),
    allocations: allocations.all(payment.id),
    advance: advance ? documentView(context, advance) : null,
  };
}

export function auditedPayment(context: WriteContext, payment: Payment, before?: PaymentView): PaymentView {
  const after = paymentView(context, payment);
  context.trail.changed({ entity: 'payment', id: after.id, label: after.number, before, after });
  return after;
}

export function getPayment(side: Side, { id }: { id: string }, context: ReadContext): PaymentView {
  return paymentView(context, findPayment(context.db, side, id));
}

const columns = {
  date: { text: 'date' },
  number: { text: 'number' },
  contactName: { text: 'foldedName' },
  amount: { integer: 'amount' },
};

export function listPayments(
  side: Side,
  { type, contact, from, to, search, sort = '-date', ...page }: PaymentFilter & PageRequest,
  { db }: ReadContext,
): Page<PaymentSummary> {
  let payments = query
    .selectFrom('payments')
    .innerJoin('contacts', 'contacts.id', 'contactId')
    .selectAll('payments')
    .select(['contacts.uuid as contact', 'contacts.name as contactName'])
    .where('side', '=', side);
  if (type) payments = payments.where('payments.type', '=', type);
  if (contact) payments = payments.where('contactId', '=', findContact(db, contact).id);
  if (from) payments = payments.where('date', '>=', from);
  if (to) payments = payments.where('date', '<=', to);
  if (search) payments = payments.where(containsWords(foldName(search), 'number', 'reference', 'foldedName'));
  return sortedPage(db, payments, { ...page, sort, columns, rowId: 'payments.id' }, (payment) =>
    summarise(db, payment),
  );
}

export function exportPayments(
  side: Side,
  { language, ...filter }: PaymentFilter & { language: Language },
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title:
      side === 'SALES'
        ? say('Pembayaran Pelanggan', 'Customer Payments')
        : say('Pembayaran ke Pemasok', 'Supplier Payments'),
    columns: [
      { header: say('Nomor', 'Number') },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Jenis', 'Type') },
      { header: say('Kontak', 'Contact'), width: 34 },
      { header: say('Akun', 'Account'), width: 24 },
      { header: say('Referensi', 'Reference') },
      { header: say('Mata uang', 'Currency'), width: 10 },
      { header: say('Jumlah', 'Amount'), type: 'amount' },
      { header: 'Status', width: 10 },
    ],
    rows: everyRow(
      context.job,
      (page) => listPayments(side, { ...filter, ...page }, context),
      ({ number, date, type, contactName, accountName, reference, currency, amount, isVoid }) => [
        number,
        date,
        paymentTypes[type][language],
        contactName,
        accountName,
        reference,
        currency,
        amount,
        isVoid ? say('Batal', 'Void') : null,
      ],
    ),
  });
}
