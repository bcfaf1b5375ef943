// Posting a document, and taking that back.
import { unmoveStock } from '#features/inventory';
import { assertOpen, reversalDay, reverseEntry, type Voiding } from '#features/ledger';
import { takeNumber } from '#features/stationery';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { formatMoney, inRupiah } from '#shared/currency';
import { addDays, later, type Day } from '#shared/dates';
import { type Problems, refusal } from '#shared/errors';
import { min, sumOf } from '#shared/money';
import { text } from '#shared/text';
import { documentKinds, isUnposted, type WrittenKind } from '#shared/trade';
import { controlAccount, postDocumentEntry, pricedOf, type Booked } from './document-entry.ts';
import { moveDocumentStock } from './document-stock.ts';
import {
  assertStatus,
  documentById,
  documentNamed,
  madeFrom,
  moveBalance,
  nameOf,
  payableOf,
  updateDocumentRow,
  type Document,
} from './document-store.ts';
import type { Pricing } from './pricing.ts';
import { applyCredit } from './credits.ts';
import { standingPaymentsOf, unsettle } from './settlement.ts';

/** Credits that are each rounded on their own can pass their original by this much. */
const ROUNDING_PER_CREDIT = 100n;

function standingCredits(db: Db, original: Document): Document[] {
  return madeFrom(db, original).filter(({ status }) => !isUnposted(status) && status !== 'VOID');
}

function assertWithinOriginal(db: Db, credit: Document, original: Document): void {
  const earlier = standingCredits(db, original);
  const left = original.total - sumOf(earlier, ({ total }) => total);
  if (credit.total <= left + BigInt(earlier.length) * ROUNDING_PER_CREDIT) return;
  const shown = formatMoney(left, original.currency);
  throw refusal(
    'INVALID_INPUT',
    text(
      `Dari ${original.number} masih dapat dikreditkan ${shown}.`,
      `${shown} of ${original.number} can still be credited.`,
    ),
    { field: 'lines' },
  );
}

function openingDay(db: Db): Day {
  return addDays(profileOf(db).startDate, -1);
}

function book(context: WriteContext, document: Booked, { lines, withholdings }: Pricing): void {
  const { db } = context;
  const { number, date } = document;
  const [amount, accountId] = [payableOf(document), controlAccount(context, document).id];
  if (document.broughtForward) {
    moveBalance(
      db,
      document,
      { date: openingDay(db), amount, value: inRupiah(amount, pricedOf(document, document.rate)) },
      { number, accountId },
    );
    return;
  }
  const { entryId, value } = postDocumentEntry(context, document, lines, withholdings);
  moveBalance(db, document, { date, amount, value }, { number, accountId, entryId });
  moveDocumentStock(context, document, lines);
}

export function postDocument(context: WriteContext, kind: WrittenKind, draft: Document, pricing: Pricing): void {
  const { db } = context;
  const number =
    draft.number ?? takeNumber(db, kind, draft.date, (taken) => documentNamed(db, kind, taken) !== undefined);
  if (kind === 'QUOTE') return void updateDocumentRow(db, draft, { number, status: 'APPROVED' });

  const original =
    documentKinds[kind].nature === 'credit' && draft.originalId !== null
      ? documentById(db, draft.originalId)
      : undefined;
  if (original) assertWithinOriginal(db, draft, original);
  book(context, { ...draft, kind, number }, pricing);
  const amount = original ? min(original.amountDue, payableOf(draft)) : 0n;
  if (original && amount > 0n)
    applyCredit(
      documentKinds[kind].side,
      { credit: draft.uuid, date: draft.date, allocations: [{ document: original.uuid, amount }] },
      context,
    );
}

function assertUnsettled(db: Db, document: Document): void {
  const { id, en } = nameOf(document);
  const credits =
    documentKinds[document.kind].nature === 'debt' ? standingCredits(db, document).map(({ number }) => number) : [];
  const inTheWay = (credits.length > 0 ? credits : standingPaymentsOf(db, document).map(({ number }) => number)).join(
    ', ',
  );
  if (!inTheWay) return;
  throw refusal(
    'WRONG_STATUS',
    text(
      `${id} sudah dibayar atau dikurangi. Batalkan dahulu ${inTheWay}.`,
      `${en} has been paid or reduced. Void ${inTheWay} first.`,
    ),
  );
}

/** A credit lets go of its own original, to which posting applied it. Anything else that settled it must be voided first. */
export function unbookDocument(context: WriteContext, given: Document, voiding: Voiding): void {
  const { db } = context;
  assertStatus(given, 'APPROVED', 'PARTLY_PAID', 'PAID');
  if (documentKinds[given.kind].nature === 'credit' && given.originalId !== null) {
    const toOriginal = new Set(standingPaymentsOf(db, documentById(db, given.originalId)).map(({ id }) => id));
    for (const payment of standingPaymentsOf(db, given))
      if (toOriginal.has(payment.id) && payment.date === given.date) unsettle(context, payment, voiding);
  }
  const document = documentById(db, given.id);
  assertUnsettled(db, document);
  const opening = openingDay(db);
  const date =
    document.entryId === null
      ? reversalDay(db, { date: opening }, later(voiding.reversalDate ?? opening, opening))
      : reverseEntry(context, document.entryId, voiding).date;
  moveBalance(
    db,
    document,
    { date, amount: -document.amountDue, value: -document.valueDue },
    { status: 'VOID', voidReason: voiding.reason, voidedOn: date },
  );
  unmoveStock(context, document.uuid, date);
  if (document.kind === 'INVOICE' && document.ppnBase > 0n && !document.broughtForward)
    context.warn(
      text(
        'Bila faktur pajaknya sudah diunggah, batalkan juga di Coretax.',
        'If its faktur pajak was uploaded, cancel it in Coretax too.',
      ),
    );
}

export function checkPostingDate(
  db: Db,
  { kind, date, broughtForward }: Pick<Document, 'kind' | 'date' | 'broughtForward'>,
  problems: Problems,
): void {
  if (kind !== 'QUOTE')
    problems.attempt({ field: 'date' }, () => assertOpen(db, broughtForward ? openingDay(db) : date));
}
