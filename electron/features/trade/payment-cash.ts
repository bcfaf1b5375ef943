// The money side of a payment or refund: the bank line and its fee.
import {
  assertOpen,
  cashAccount,
  cashLine,
  chartOf,
  currencyOf,
  pricedOn,
  type Account,
  type Line,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { accountLabel } from '#shared/chart';
import type { CashInput } from '#shared/contracts/payments';
import { inRupiah, RUPIAH, type Priced } from '#shared/currency';
import { defined, refusal, type Problems } from '#shared/errors';
import { abs, type Sen } from '#shared/money';
import { round, exact, rupiah } from '#shared/rounding';
import { text } from '#shared/text';
import type { PaymentHead } from './settlement.ts';

export interface Cash {
  priced: Priced;
  lines: Line[];
  head: Pick<PaymentHead, 'accountId' | 'rate' | 'amount' | 'fee' | 'reference' | 'notes'>;
}

function accountTaking(context: WriteContext, reference: string | undefined, currency: string): Account {
  const account = cashAccount(context.db, reference);
  if ([RUPIAH, currency].includes(currencyOf(account))) return account;
  const label = accountLabel(account);
  throw refusal(
    'CURRENCY_MISMATCH',
    text(
      `${label} dalam ${account.currency}, sedangkan pembayaran ini dalam ${currency}.`,
      `${label} is in ${account.currency}, and this payment in ${currency}.`,
    ),
  );
}

function rateOf(context: WriteContext, { date, rate, rupiahAmount }: CashInput, currency: string, amount: Sen): Priced {
  if (rupiahAmount === undefined) return pricedOn(context, currency, date, rate);
  if (rate === undefined && currency !== RUPIAH && amount > 0n)
    return { currency, rate: rupiah(rupiahAmount).div(rupiah(amount)).toFixed() };
  throw refusal(
    'INVALID_INPUT',
    text('Hanya untuk mata uang asing, sebagai ganti kurs.', 'Only for a foreign currency, instead of a rate.'),
    { field: 'rupiahAmount' },
  );
}

/** `received` is negative for money paid out. Throws all the problems so far, its own among them. */
export function resolveCash(
  context: WriteContext,
  input: CashInput,
  currency: string,
  received: Sen,
  problems: Problems,
): Cash {
  const { db } = context;
  const { date, fee = 0n, reference, notes } = input;
  problems.attempt({ field: 'date' }, () => assertOpen(db, date));
  const found = problems.attempt({ field: 'account' }, () => accountTaking(context, input.account, currency));
  const rated = problems.attempt({}, () => rateOf(context, input, currency, abs(received)));
  const feeAccount = fee > 0n ? problems.attempt({ field: 'fee' }, () => chartOf(db).withRole('BANK_FEES')) : undefined;
  const [account, priced] = [problems.settle(found), defined(rated)];
  const moved = account.currency ? received : inRupiah(received, priced);
  if (moved > 0n && fee > moved)
    throw refusal(
      'INVALID_INPUT',
      text('Biayanya melebihi uang yang diterima.', 'The fee is more than the money received.'),
      { field: 'fee' },
    );
  const fees = feeAccount ? [{ account: feeAccount, amount: account.currency ? inRupiah(fee, priced) : fee }] : [];
  const rate = currency === RUPIAH ? null : round(exact(priced.rate), 6).toFixed();
  return {
    priced,
    lines: [cashLine(db, account, moved - fee, date, priced), ...fees],
    head: { accountId: account.id, rate, amount: abs(received), fee, reference, notes },
  };
}
