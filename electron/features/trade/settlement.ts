// What every payment, refund, applied credit and write-off does: it takes shares off documents, against some other lines.
import {
  assertOpen,
  chartOf,
  contactById,
  postEntry,
  reversalDay,
  reverseEntry,
  withExchangeDifference,
  type Line,
  type Voiding,
} from '#features/ledger';
import { takeNumber } from '#features/stationery';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { newId, nextNumber } from '#kernel/identifiers';
import type { PaymentView } from '#shared/contracts/payments';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatDay, type Day } from '#shared/dates';
import { defined, refusal, type Problems } from '#shared/errors';
import type { WithholdingType } from '#shared/line-taxes';
import { sumOf, type Sen } from '#shared/money';
import { proportion, roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { balanceSign, paymentTypes, sides, type DocumentKind } from '#shared/trade';
import {
  assertStatus,
  documentById,
  findDocument,
  moveBalance,
  nameOf,
  OPEN,
  type Document,
} from './document-store.ts';
import { audited, documentView } from './document-views.ts';
import { advanceOf, auditedPayment, paymentView, type Payment } from './payment-views.ts';

export interface Share {
  document: Document;
  amount: Sen;
  withheld?: Sen;
  withholding?: WithholdingType;
}

export type PaymentHead = Pick<Payment, 'side' | 'type' | 'date' | 'contactId' | 'currency'> &
  Partial<Pick<Payment, 'accountId' | 'rate' | 'amount' | 'fee' | 'remainder' | 'reference' | 'notes'>>;

/** What a payment leaves over, kept as a credit of its own. */
export interface Advance {
  accountId: RowId;
  value: Sen;
}

export function openDocument(db: Db, reference: string, kind: DocumentKind, ...otherKinds: DocumentKind[]): Document {
  const document = findDocument(db, reference, kind, ...otherKinds);
  assertStatus(document, ...OPEN);
  return document;
}

/** `at` leads the names of its fields. */
export function checkShare(
  { document, amount, withheld = 0n }: Share,
  head: Pick<PaymentHead, 'date' | 'contactId' | 'currency'>,
  problems: Problems,
  at = '',
): void {
  const { id, en } = nameOf(document);
  if (document.contactId !== head.contactId)
    problems.add('INVALID_INPUT', text(`${id} milik kontak lain.`, `${en} is another contact's.`), {
      field: `${at}document`,
    });
  else if (document.currency !== head.currency)
    problems.add('CURRENCY_MISMATCH', text(`${id} dalam ${document.currency}.`, `${en} is in ${document.currency}.`), {
      field: `${at}document`,
    });
  else if (amount + withheld > document.amountDue || amount < 0n) {
    const due = formatMoney(document.amountDue, document.currency);
    problems.add(
      'OVERPAYMENT',
      text(
        `Melebihi sisa ${document.number}, yaitu ${due}.`,
        `More than the ${due} that is left of ${document.number}.`,
      ),
      { field: `${at}amount` },
    );
  }
  if (head.date < document.date) {
    const day = formatDay(document.date);
    problems.add(
      'INVALID_INPUT',
      text(
        `Tidak boleh sebelum tanggal ${document.number}, ${day}.`,
        `Must not be before the date of ${document.number}, ${day}.`,
      ),
      { field: 'date' },
    );
  }
}

export function checkDistinct(shares: readonly Share[], problems: Problems): void {
  for (const [index, { document }] of shares.entries()) {
    if (shares.findIndex((share) => share.document.id === document.id) < index)
      problems.add('DUPLICATE', text(`${document.number} disebut dua kali.`, `${document.number} is named twice.`), {
        field: `allocations.${index}.document`,
      });
  }
}

/** The part of a document's rupiah value that a share takes off. The last share takes all that is left. */
export function valueOf({ document: { currency, amountDue, valueDue }, amount, withheld = 0n }: Share): Sen {
  return currency === RUPIAH ? amount + withheld : roundToRupiah(proportion(valueDue, amount + withheld, amountDue));
}

function describe(db: Db, { side, type, contactId }: PaymentHead, shares: readonly Share[]): string {
  const numbers =
    shares.length > 3 ? `${shares.length} dokumen` : shares.map(({ document }) => document.number).join(', ');
  const { name } = contactById(db, contactId);
  if (type !== 'PAYMENT') return `${paymentTypes[type].id} ${numbers}, ${name}`;
  return `${numbers ? `Pembayaran ${numbers}` : 'Uang muka'} ${side === 'SALES' ? 'dari' : 'kepada'} ${name}`;
}

function numberFor(db: Db, { side, type, date }: PaymentHead): string {
  if (type !== 'PAYMENT') return nextNumber(db, 'PNY', date);
  const isTaken = (number: string): boolean =>
    db.prepare('SELECT 1 FROM payments WHERE side = ? AND number = ?').get(side, number) !== undefined;
  return takeNumber(db, side === 'SALES' ? 'RECEIPT' : 'PAYMENT', date, isTaken);
}

function keepAdvance(
  context: WriteContext,
  { side, number, contactId, date, currency, rate, reference, remainder }: Payment,
  { accountId, value }: Advance,
): void {
  const { db } = context;
  const totals = { subtotal: remainder, total: remainder, amountDue: remainder };
  const id = db.run(
    query.insertInto('documents').values({
      uuid: newId(),
      version: 0n,
      kind: sides[side].advance,
      status: 'DRAFT',
      number,
      contactId,
      date,
      dueDate: date,
      currency,
      rate,
      reference,
      accountId,
      ...totals,
    }),
  );
  moveBalance(db, documentById(db, id), { date, amount: remainder, value });
  audited(context, id);
}

export function settle(
  context: WriteContext,
  head: PaymentHead,
  shares: readonly Share[],
  counter: readonly Line[],
  advance?: Advance,
): PaymentView {
  const { db } = context;
  const { side, date, contactId, currency } = head;
  assertOpen(db, date);
  const [uuid, number] = [newId(), numberFor(db, head)];
  const control = shares.map((share): Line => {
    const { kind, accountId, number: memo } = share.document;
    const sign = -balanceSign(kind);
    const foreign = currency !== RUPIAH && { currency, foreignAmount: sign * (share.amount + (share.withheld ?? 0n)) };
    return { account: chartOf(db).get(defined(accountId)), amount: sign * valueOf(share), contactId, memo, ...foreign };
  });
  const all = [...counter, ...control].filter(({ amount }) => amount !== 0n);
  const lines = currency === RUPIAH ? all : withExchangeDifference(context, all);
  // A credit note applied to an invoice stays on one account, and so needs no entry.
  const movesNothing = [...Map.groupBy(lines, ({ account }) => account.id).values()].every(
    (group) => sumOf(group, ({ amount }) => amount) === 0n,
  );
  const entry = movesNothing
    ? undefined
    : postEntry(context, {
        date,
        description: describe(db, head, shares),
        reference: head.reference ?? number,
        source: side === 'SALES' ? 'payment' : 'supplier-payment',
        sourceId: uuid,
        lines: lines.toSorted((a, b) => Number(b.amount > 0n) - Number(a.amount > 0n)),
      });

  const befores = shares.map(({ document }) => documentView(context, document));
  const payment = defined(
    db.first(
      query
        .insertInto('payments')
        .values({ ...head, uuid, number, entryId: entry?.id })
        .returningAll(),
    ),
  );
  for (const [index, share] of shares.entries()) {
    const { document, amount, withheld = 0n, withholding } = share;
    const value = valueOf(share);
    db.run(
      query
        .insertInto('allocations')
        .values({ paymentId: payment.id, documentId: document.id, amount, withheld, withholding, value }),
    );
    moveBalance(db, document, { date, amount: -amount - withheld, value: -value });
    audited(context, document.id, befores[index]);
  }
  if (advance) keepAdvance(context, payment, advance);
  return auditedPayment(context, payment);
}

export function standingPaymentsOf(db: Db, { id }: Document): Payment[] {
  return db
    .prepare<Payment>(
      'SELECT payments.* FROM allocations JOIN payments ON id = paymentId WHERE documentId = ? AND voidReason IS NULL ORDER BY id',
    )
    .all(id);
}

export function unsettle(context: WriteContext, payment: Payment, voiding: Voiding): PaymentView {
  const { db } = context;
  const { number } = payment;
  if (payment.voidReason !== null)
    throw refusal('WRONG_STATUS', text(`${number} sudah dibatalkan.`, `${number} is already void.`));
  const advance = advanceOf(db, payment);
  const uses = advance
    ? standingPaymentsOf(db, advance)
        .map((use) => use.number)
        .join(', ')
    : '';
  if (uses)
    throw refusal(
      'WRONG_STATUS',
      text(
        `Uang muka dari ${number} sudah dipakai. Batalkan dahulu ${uses}.`,
        `The advance of ${number} has been used. Void ${uses} first.`,
      ),
    );

  const before = paymentView(context, payment);
  const date: Day =
    payment.entryId === null
      ? reversalDay(db, payment, voiding.reversalDate)
      : reverseEntry(context, payment.entryId, voiding).date;
  const allocations = db.prepare<Row<'allocations'>>('SELECT * FROM allocations WHERE paymentId = ?').all(payment.id);
  const befores = allocations.map(({ documentId }) => documentView(context, documentById(db, documentId)));
  db.run(query.updateTable('payments').set({ voidReason: voiding.reason }).where('id', '=', payment.id));
  for (const [index, { documentId, amount, withheld, value }] of allocations.entries()) {
    moveBalance(db, documentById(db, documentId), { date, amount: amount + withheld, value });
    audited(context, documentId, befores[index]);
  }
  if (advance) {
    moveBalance(
      db,
      advance,
      { date, amount: -advance.amountDue, value: -advance.valueDue },
      { status: 'VOID', voidReason: voiding.reason, voidedOn: date },
    );
    audited(context, advance.id, before.advance ?? undefined);
  }
  return auditedPayment(context, { ...payment, voidReason: voiding.reason }, before);
}
