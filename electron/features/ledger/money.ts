// Money in, money out and transfers: entries for people who do not think in debit and credit.
import type { WriteContext } from '#kernel/context';
import { accountLabel } from '#shared/chart';
import type { Input } from '#shared/contracts/index';
import type { EntryView } from '#shared/contracts/journal';
import { inRupiah } from '#shared/currency';
import { defined, Problems, refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { rupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { cashAccount, chartOf, isCash, postableAccount, type Account } from './chart.ts';
import { cashLine, currencyOf, pricedOn, withExchangeDifference } from './foreign.ts';
import { recordEntry } from './journal.ts';
import { resolveContact } from './line-input.ts';

function recordMoney(source: 'money-in' | 'money-out', input: Input<'money.in'>, context: WriteContext): EntryView {
  const { db } = context;
  const { date, description, reference, amount, post } = input;
  const problems = new Problems();
  const cash = problems.attempt({ field: 'account' }, () => cashAccount(db, input.account));
  const category = problems.attempt({ field: 'category' }, () => postableAccount(db, input.category));
  const contactId = resolveContact(db, input.contact, problems);
  if (category && isCash(category)) {
    const label = accountLabel(category);
    problems.add(
      'INVALID_INPUT',
      text(
        `${label} adalah kas atau bank. Catat sebagai transfer.`,
        `${label} is cash or bank. Record a transfer instead.`,
      ),
      { field: 'category' },
    );
  }
  problems.throwIfAny();

  const priced = pricedOn(context, currencyOf(defined(cash)), date, input.rate);
  const received = source === 'money-in' ? amount : -amount;
  const sides = [
    cashLine(db, defined(cash), received, date, priced),
    { account: defined(category), contactId, amount: -inRupiah(received, priced) },
  ];
  const lines = withExchangeDifference(context, received > 0n ? sides : sides.toReversed());
  return recordEntry(context, { date, description, reference, source, lines }, post);
}

export function moneyIn(input: Input<'money.in'>, context: WriteContext): EntryView {
  return recordMoney('money-in', input, context);
}

export function moneyOut(input: Input<'money.out'>, context: WriteContext): EntryView {
  return recordMoney('money-out', input, context);
}

function receivedAmount({ amount, receivedAmount: given }: Input<'money.transfer'>, from: Account, to: Account): Sen {
  if (from.currency === to.currency ? (given ?? amount) === amount : given) return given ?? amount;
  const currency = currencyOf(to);
  throw refusal(
    'CURRENCY_MISMATCH',
    given
      ? text(
          'Kedua akun sama mata uangnya. Catat selisihnya sebagai biaya.',
          'Both accounts have one currency. Record the difference as a fee.',
        )
      : text(`Isi jumlah yang diterima dalam ${currency}.`, `Give the amount received in ${currency}.`),
    { field: 'receivedAmount' },
  );
}

/** A side in rupiah says what the money is worth. Within one currency it keeps its cost, and between two the day's rate holds. */
function transferValue(
  context: WriteContext,
  { amount, date }: Input<'money.transfer'>,
  from: Account,
  to: Account,
  received: Sen,
): Sen {
  if (!from.currency) return amount;
  if (!to.currency) return received;
  const priced = pricedOn(context, to.currency, date);
  return from.currency === to.currency
    ? -cashLine(context.db, from, -amount, date, priced).amount
    : inRupiah(received, priced);
}

export function transferMoney(input: Input<'money.transfer'>, context: WriteContext): EntryView {
  const { db } = context;
  const { date, reference, amount, fee = 0n, post } = input;
  const problems = new Problems();
  const sender = problems.attempt({ field: 'from' }, () => cashAccount(db, input.from));
  const receiver = problems.attempt({ field: 'to' }, () => cashAccount(db, input.to));
  const feeAccount = fee > 0n ? problems.attempt({ field: 'fee' }, () => chartOf(db).withRole('BANK_FEES')) : undefined;
  if (sender && sender === receiver)
    problems.add('INVALID_INPUT', text('Pilih akun tujuan yang berbeda.', 'Choose a different account to send to.'), {
      field: 'to',
    });
  problems.throwIfAny();

  const [from, to] = [defined(sender), defined(receiver)];
  const received = receivedAmount(input, from, to);
  const worth = transferValue(context, input, from, to, received);
  const priced = { currency: currencyOf(from), rate: rupiah(worth).div(rupiah(amount)).toFixed() };
  const lines = withExchangeDifference(context, [
    { account: to, amount: worth, ...(to.currency && { currency: to.currency, foreignAmount: received }) },
    ...(feeAccount ? [{ account: feeAccount, amount: inRupiah(fee, priced) }] : []),
    cashLine(db, from, -amount - fee, date, priced),
  ]);
  const description = input.description ?? `Transfer dari ${from.name} ke ${to.name}`;
  return recordEntry(context, { date, description, reference, source: 'transfer', lines }, post);
}
