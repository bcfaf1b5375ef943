// Money in, money out and transfers: entries for people who do not think in debit and credit.
import type { WriteContext } from '#kernel/context';
import { accountLabel } from '#shared/chart';
import type { Input } from '#shared/contracts/index';
import type { EntryView } from '#shared/contracts/journal';
import { defined, Problems } from '#shared/errors';
import { text } from '#shared/text';
import { cashAccount, chartOf, isCash, postableAccount } from './chart.ts';
import type { Line } from './entry.ts';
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

  const [cashSide, otherSide] = [{ account: defined(cash) }, { account: defined(category), contactId }];
  const [debit, credit] = source === 'money-in' ? [cashSide, otherSide] : [otherSide, cashSide];
  return recordEntry(
    context,
    {
      date,
      description,
      reference,
      source,
      lines: [
        { ...debit, amount },
        { ...credit, amount: -amount },
      ],
    },
    post,
  );
}

export function moneyIn(input: Input<'money.in'>, context: WriteContext): EntryView {
  return recordMoney('money-in', input, context);
}

export function moneyOut(input: Input<'money.out'>, context: WriteContext): EntryView {
  return recordMoney('money-out', input, context);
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
  const lines: Line[] = [
    { account: to, amount },
    ...(feeAccount ? [{ account: feeAccount, amount: fee }] : []),
    { account: from, amount: -amount - fee },
  ];
  const description = input.description ?? `Transfer dari ${from.name} ke ${to.name}`;
  return recordEntry(context, { date, description, reference, source: 'transfer', lines }, post);
}
