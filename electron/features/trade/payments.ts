// Money received from a customer or paid to a supplier.
import {
  accountFor,
  cashAccount,
  contactById,
  currencyOf,
  findContact,
  pricedOn,
  type Line,
  type Voiding,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { DocumentView, Withheld } from '#shared/contracts/documents';
import type { PaymentInput, PaymentView, SinglePayment, WithholdingInput } from '#shared/contracts/payments';
import { formatMoney, inRupiah, roundIn } from '#shared/currency';
import type { Day } from '#shared/dates';
import { defined, NeracaError, Problems, refusal } from '#shared/errors';
import { articleOf, type WithholdingType } from '#shared/line-taxes';
import { min, sumOf, type Sen } from '#shared/money';
import { percentOf, proportion, rupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { documentKinds, paymentTypes, sides, type Side } from '#shared/trade';
import {
  documentById,
  findDocument,
  linesOf,
  nameOf,
  payableOf,
  withholdingsOf,
  type Document,
} from './document-store.ts';
import { documentView } from './document-views.ts';
import { resolveCash, type Cash } from './payment-cash.ts';
import { findPayment } from './payment-views.ts';
import { checkDistinct, checkShare, openDocument, settle, unsettle, type Advance, type Share } from './settlement.ts';
import { ruleFor, withholdingLine } from './withholding.ts';

/** Where a document has both goods and services, a tax on one of them leaves out the other. */
function taxedPart(db: Db, { id, subtotal }: Document, type: WithholdingType): Sen {
  const kind = type === 'PPH23_SERVICES' ? 'SERVICES' : type === 'PPH22_GOODS' ? 'GOODS' : undefined;
  const lines = linesOf(db, id);
  const taxed = lines.filter((line) => line.kind === kind);
  return taxed.length === 0 || taxed.length === lines.length ? subtotal : sumOf(taxed, ({ net }) => net);
}

/** The tax on the part of the document that `paid` and the tax itself settle together. Without `paid`, on all that is left. */
function withheldFrom(
  context: WriteContext,
  document: Document,
  date: Day,
  asked: WithholdingInput,
  paid: Sen | undefined,
): Withheld {
  const { db } = context;
  const { kind, currency, amountDue } = document;
  const { type, rate, objectCode } = ruleFor(
    context,
    documentKinds[kind].side,
    contactById(db, defined(document.contactId)),
    date,
    asked,
  );
  if (
    withholdingsOf(db, document.id).some((earlier) =>
      [type, asked.type].map(articleOf).includes(articleOf(earlier.type)),
    )
  ) {
    const { id, en } = nameOf(document);
    throw refusal(
      'INVALID_INPUT',
      text(`${id} sudah memotong pajak ini pada barisnya.`, `${en} already withholds this tax on its lines.`),
    );
  }
  const wholeBase = proportion(taxedPart(db, document, asked.type), amountDue, payableOf(document));
  const wholeTax = roundIn(currency, percentOf(wholeBase, rate));
  const paidBase = (): Sen => {
    if (paid === undefined) return wholeBase;
    if (asked.amount !== undefined) return proportion(wholeBase, min(paid + asked.amount, amountDue), amountDue);
    return paid >= amountDue - wholeTax ? wholeBase : proportion(wholeBase, paid, amountDue - wholeTax);
  };
  const base = asked.base ?? roundIn(currency, rupiah(paidBase()));
  return { type, rate, objectCode, base, amount: asked.amount ?? roundIn(currency, percentOf(base, rate)) };
}

type TaxedShare = Share & { slip?: Withheld & { document?: string | null } };

/** Allocations without an amount are filled in order, from what the payment has left. */
function sharesOf(
  context: WriteContext,
  side: Side,
  { date, amount: paid, allocations, remainder }: PaymentInput,
  problems: Problems,
): TaxedShare[] {
  let unallocated = paid === undefined ? undefined : paid - sumOf(allocations, ({ amount = 0n }) => amount);
  const shares = allocations.map(({ document: name, amount: stated, withholding }, index): TaxedShare | undefined => {
    const at = `allocations.${index}.`;
    const document = problems.attempt({ field: `${at}document` }, () =>
      openDocument(context.db, name, sides[side].debt),
    );
    if (!document) return undefined;
    const offered = stated ?? (unallocated !== undefined && unallocated < 0n ? 0n : unallocated);
    const slip =
      withholding &&
      problems.attempt({ field: `${at}withholding` }, () => ({
        ...withheldFrom(context, document, date, withholding, offered),
        document: withholding.document,
      }));
    const room = document.amountDue - (slip?.amount ?? 0n);
    const isLastResort = allocations.length === 1 && !remainder;
    const amount = stated ?? (offered !== undefined && isLastResort ? offered : min(offered ?? room, room));
    if (stated === undefined && unallocated !== undefined) unallocated -= amount;
    return { document, amount, withheld: slip?.amount, withholding: slip?.type, slip };
  });
  problems.throwIfAny();
  return shares.map(defined);
}

function checkRemainder({ remainder }: PaymentInput, left: Sen, currency: string, problems: Problems): void {
  const shown = formatMoney(left < 0n ? -left : left, currency);
  if (left < 0n)
    problems.add(
      'INVALID_INPUT',
      text(`Kurang ${shown} dari jumlah yang dialokasikan.`, `${shown} less than is allocated.`),
      { field: 'amount' },
    );
  if (left > 0n && !remainder)
    problems.add(
      'OVERPAYMENT',
      text(
        `${shown} bukan untuk dokumen mana pun. Pilih ke mana dicatat.`,
        `${shown} goes to no document. Say where it goes.`,
      ),
      { field: 'remainder' },
    );
}

function remainderLine(
  context: WriteContext,
  side: Side,
  { remainder }: PaymentInput,
  left: Sen,
  { priced }: Cash,
): Line {
  const isSale = side === 'SALES';
  if (remainder === 'ADVANCE' && isSale && profileOf(context.db).pkp)
    context.warn(
      text(
        'PPN terutang saat uang muka diterima. Bila ini uang muka penjualan, terbitkan faktur untuknya.',
        'PPN is due when a down payment is received. If this is one, issue an invoice for it.',
      ),
    );
  const roles = isSale
    ? (['CUSTOMER_ADVANCES', 'OTHER_INCOME'] as const)
    : (['SUPPLIER_ADVANCES', 'OTHER_EXPENSE'] as const);
  return {
    account: accountFor(context, roles[remainder === 'ADVANCE' ? 0 : 1]),
    amount: inRupiah(isSale ? -left : left, priced),
  };
}

export function createPayment(side: Side, input: PaymentInput, context: WriteContext): PaymentView {
  const { db } = context;
  const { date, contact: name } = input;
  const problems = new Problems();
  const named = name ? problems.attempt({ field: 'contact' }, () => findContact(db, name).id) : undefined;
  const allocated = sharesOf(context, side, input, problems);
  const first = allocated[0]?.document;
  if (!first && !named) problems.add('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field: 'contact' });
  if (!first && !input.amount) problems.add('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field: 'amount' });
  const currency =
    input.currency ??
    first?.currency ??
    problems.attempt({ field: 'account' }, () => currencyOf(cashAccount(db, input.account)));
  const head = {
    side,
    type: 'PAYMENT' as const,
    date,
    currency: problems.settle(currency),
    contactId: defined(named ?? first?.contactId),
  };

  checkDistinct(allocated, problems);
  for (const [index, share] of allocated.entries()) checkShare(share, head, problems, `allocations.${index}.`);
  const shares = allocated.filter(({ amount, withheld }) => amount !== 0n || withheld);
  const amount = input.amount ?? sumOf(shares, (share) => share.amount);
  const left = amount - sumOf(shares, (share) => share.amount);
  if (problems.count === 0) checkRemainder(input, left, head.currency, problems);
  const slips = shares.flatMap(({ slip, document }) =>
    slip?.amount
      ? { ...slip, document: slip.document ?? (side === 'PURCHASES' ? document.reference : null) ?? document.number }
      : [],
  );
  const taxPriced =
    slips.length > 0
      ? problems.attempt({}, () => pricedOn(context, head.currency, date, input.taxRate, 'TAX'))
      : undefined;
  const cash = resolveCash(context, input, head.currency, side === 'SALES' ? amount : -amount, problems);

  const rest = left > 0n ? remainderLine(context, side, input, left, cash) : undefined;
  const ofContact = [
    ...slips.map((slip) => withholdingLine(context, side, slip, defined(taxPriced), { date, document: slip.document })),
    ...(rest ? [rest] : []),
  ];
  const advance: Advance | undefined =
    rest && input.remainder === 'ADVANCE'
      ? { accountId: rest.account.id, value: inRupiah(left, cash.priced) }
      : undefined;
  return settle(
    context,
    { ...head, ...cash.head, remainder: left },
    shares,
    [...cash.lines, ...ofContact.map((line) => ({ ...line, contactId: head.contactId }))],
    advance,
  );
}

export function payDocument(
  side: Side,
  { id, withholding, ...payment }: SinglePayment & { id: string },
  context: WriteContext,
): DocumentView {
  const document = openDocument(context.db, id, sides[side].debt);
  try {
    createPayment(side, { ...payment, allocations: [{ document: document.uuid, withholding }] }, context);
  } catch (error) {
    if (!(error instanceof NeracaError)) throw error;
    const problems = new Problems();
    problems.absorb(error, ({ field }) => ({ field: field?.replace('allocations.0.', '') }));
    problems.throwIfAny();
  }
  return documentView(context, documentById(context.db, document.id));
}

export function voidPayment(
  side: Side,
  { id, ...voiding }: Voiding & { id: string },
  context: WriteContext,
): PaymentView {
  return unsettle(context, findPayment(context.db, side, id), voiding);
}

export function voidPaymentOf(
  side: Side,
  { id, payment: name, ...voiding }: Voiding & { id: string; payment: string },
  context: WriteContext,
): DocumentView {
  const { db } = context;
  const [document, payment] = [findDocument(db, id, sides[side].debt), findPayment(db, side, name)];
  if (!db.prepare('SELECT 1 FROM allocations WHERE paymentId = ? AND documentId = ?').get(payment.id, document.id))
    throw notFound(paymentTypes.PAYMENT, name);
  unsettle(context, payment, voiding);
  return documentView(context, documentById(db, document.id));
}
