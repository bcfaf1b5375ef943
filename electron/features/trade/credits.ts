// What becomes of a balance besides being paid: credit is applied or refunded, and a rest is written off.
import { accountFor, firstOpenDay, isCash, postableAccount, type Account } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import type { AccountRole } from '#shared/chart';
import type { ApplicationInput, PaymentView, RefundInput, WriteOffInput } from '#shared/contracts/payments';
import { later } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { max, min, sumOf } from '#shared/money';
import { text } from '#shared/text';
import { balanceSign, sides, type DocumentKind, type Side } from '#shared/trade';
import type { Document } from './document-store.ts';
import { resolveCash } from './payment-cash.ts';
import {
  checkDistinct,
  checkShare,
  openDocument,
  settle,
  valueOf,
  type PaymentHead,
  type Share,
} from './settlement.ts';

function openCredit(db: Db, side: Side, reference: string): Document {
  const problems = new Problems();
  return problems.settle(
    problems.attempt({ field: 'credit' }, () => openDocument(db, reference, sides[side].credit, sides[side].advance)),
  );
}

function partyOf({ contactId, currency }: Document): Pick<PaymentHead, 'contactId' | 'currency'> {
  return { contactId: defined(contactId), currency };
}

export function applyCredit(side: Side, input: ApplicationInput, context: WriteContext): PaymentView {
  const { db } = context;
  const credit = openCredit(db, side, input.credit);
  const problems = new Problems();
  let unused = credit.amountDue - sumOf(input.allocations, ({ amount = 0n }) => amount);
  const debts = input.allocations.flatMap(({ document: name, amount: stated }, index): Share[] => {
    const document = problems.attempt({ field: `allocations.${index}.document` }, () =>
      openDocument(db, name, sides[side].debt),
    );
    if (!document) return [];
    const amount = stated ?? min(max(unused, 0n), document.amountDue);
    if (stated === undefined) unused -= amount;
    return [{ document, amount }];
  });
  problems.throwIfAny();

  const date = input.date ?? firstOpenDay(db, debts.map(({ document }) => document.date).reduce(later, credit.date));
  const amount = sumOf(debts, (share) => share.amount);
  const head: PaymentHead = { side, type: 'CREDIT', date, amount, ...partyOf(credit) };
  checkDistinct(debts, problems);
  for (const [index, share] of debts.entries()) checkShare(share, head, problems, `allocations.${index}.`);
  checkShare({ document: credit, amount }, head, problems);
  problems.throwIfAny();
  return settle(context, head, [{ document: credit, amount }, ...debts.filter((share) => share.amount > 0n)], []);
}

export function refundCredit(side: Side, input: RefundInput, context: WriteContext): PaymentView {
  const credit = openCredit(context.db, side, input.credit);
  const share = { document: credit, amount: input.amount ?? credit.amountDue };
  const head: PaymentHead = { side, type: 'REFUND', date: input.date, ...partyOf(credit) };
  const problems = new Problems();
  checkShare(share, head, problems);
  const cash = resolveCash(context, input, credit.currency, balanceSign(credit.kind) * share.amount, problems);
  return settle(context, { ...head, ...cash.head }, [share], cash.lines);
}

function writeOffAccount(context: WriteContext, kind: DocumentKind, reference: string | undefined): Account {
  const usual: AccountRole =
    kind === 'INVOICE' ? 'BAD_DEBTS' : balanceSign(kind) > 0n ? 'OTHER_EXPENSE' : 'OTHER_INCOME';
  const account = reference === undefined ? accountFor(context, usual) : postableAccount(context.db, reference);
  if (!isCash(account) && account.category !== 'RECEIVABLE' && account.category !== 'PAYABLE') return account;
  throw refusal(
    'INVALID_INPUT',
    text(
      'Pilih akun selain kas, piutang dan utang usaha.',
      'Choose an account other than cash, receivables and payables.',
    ),
  );
}

export function writeOff(side: Side, { date, notes, ...input }: WriteOffInput, context: WriteContext): PaymentView {
  const { debt, credit, advance } = sides[side];
  const problems = new Problems();
  const document = problems.settle(
    problems.attempt({ field: 'document' }, () => openDocument(context.db, input.document, debt, credit, advance)),
  );
  const share = { document, amount: input.amount ?? document.amountDue };
  const head: PaymentHead = { side, type: 'WRITE_OFF', date, notes, amount: share.amount, ...partyOf(document) };
  checkShare(share, head, problems);
  const account = problems.settle(
    problems.attempt({ field: 'account' }, () => writeOffAccount(context, document.kind, input.account)),
  );
  return settle(
    context,
    { ...head, accountId: account.id },
    [share],
    [{ account, amount: balanceSign(document.kind) * valueOf(share), contactId: head.contactId }],
  );
}
