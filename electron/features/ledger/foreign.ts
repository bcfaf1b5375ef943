// Foreign amounts in the ledger: the rate of a day, what a foreign account holds, and exchange differences.
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db, Row } from '#kernel/db';
import { accountLabel } from '#shared/chart';
import { inRupiah, rateKinds, RUPIAH, type Priced, type RateKind } from '#shared/currency';
import { daysBetween, formatDay, formatMonth, monthOf, monthPeriod, type Day, type Month } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { proportion } from '#shared/rounding';
import { text } from '#shared/text';
import type { Account } from './chart.ts';
import type { Entry, Line } from './entry.ts';
import { accountFor } from './role-accounts.ts';

export type DatedRate = Pick<Row<'exchangeRates'>, 'rate' | 'date'>;

/** The kurs pajak is decreed for a week at a time. */
const FRESH_DAYS: Record<RateKind, number> = { MARKET: 31, TAX: 6 };

/** That day's rate, else the last before it. */
export function findRate({ db, warn }: ReadContext, currency: string, kind: RateKind, day: Day): DatedRate | undefined {
  const found = db
    .prepare<DatedRate>(
      'SELECT rate, date FROM exchangeRates WHERE currency = ? AND kind = ? AND date <= ? ORDER BY date DESC LIMIT 1',
    )
    .get(currency, kind, day);
  if (found && daysBetween(found.date, day) > FRESH_DAYS[kind]) {
    const [{ id, en }, since] = [rateKinds[kind], formatDay(found.date)];
    warn(
      text(
        `${id} ${currency} yang dipakai berasal dari ${since}.`,
        `The ${en.toLowerCase()} used for ${currency} is from ${since}.`,
      ),
    );
  }
  return found;
}

export function missingRate(currency: string, kind: RateKind, day: Day): ReturnType<typeof refusal> {
  const [{ id, en }, shown] = [rateKinds[kind], formatDay(day)];
  return refusal(
    'RATE_MISSING',
    text(
      `${id} ${currency} untuk ${shown} atau sebelumnya belum ada.`,
      `There is no ${en.toLowerCase()} for ${currency} on or before ${shown}.`,
    ),
    { field: kind === 'TAX' ? 'taxRate' : 'rate' },
  );
}

export function rateOn(context: ReadContext, currency: string, kind: RateKind, day: Day): DatedRate {
  const found = currency === RUPIAH ? { rate: '1', date: day } : findRate(context, currency, kind, day);
  if (!found) throw missingRate(currency, kind, day);
  return found;
}

/** A stated rate wins over the book's. */
export function pricedOn(
  context: ReadContext,
  currency: string,
  day: Day,
  stated?: string,
  kind: RateKind = 'MARKET',
): Priced {
  if (currency !== RUPIAH || stated === undefined)
    return { currency, rate: stated ?? rateOn(context, currency, kind, day).rate };
  throw refusal(
    'INVALID_INPUT',
    text('Jumlah dalam rupiah tidak memerlukan kurs.', 'An amount in rupiah needs no rate.'),
    {
      field: kind === 'TAX' ? 'taxRate' : 'rate',
    },
  );
}

export function currencyOf(account: Account): string {
  return account.currency ?? RUPIAH;
}

export function foreignBalance(db: Db, { id }: Account, day: Day): { amount: Sen; value: Sen } {
  return defined(
    db
      .prepare<{ amount: Sen; value: Sen }>(
        `SELECT coalesce(sum(foreignAmount), 0) AS amount, coalesce(sum(amount), 0) AS value
         FROM lines INDEXED BY foreignLines WHERE accountId = ? AND date <= ? AND currency IS NOT NULL`,
      )
      .get(id, day),
  );
}

/** Moves `amount` of the account's currency. Foreign money leaves at its average cost, which realises the difference. */
export function cashLine(db: Db, account: Account, amount: Sen, day: Day, priced: Priced): Line {
  if (!account.currency) return { account, amount };
  const held = foreignBalance(db, account, day);
  const isCovered = amount < 0n && held.amount >= -amount && held.value > 0n;
  const value = isCovered ? proportion(held.value, amount, held.amount) : inRupiah(amount, priced);
  return { account, amount: value, currency: account.currency, foreignAmount: amount };
}

/** Balances lines that were valued at different rates, and drops those that are zero. */
export function withExchangeDifference(context: WriteContext, lines: readonly Line[]): Line[] {
  const loss = -sumOf(lines, ({ amount }) => amount);
  const difference =
    loss === 0n ? [] : [{ account: accountFor(context, loss > 0n ? 'EXCHANGE_LOSS' : 'EXCHANGE_GAIN'), amount: loss }];
  return [...lines.filter(({ amount }) => amount !== 0n), ...difference];
}

export function assertCurrencyFits({ account, currency }: Line): void {
  if (!account.currency || account.currency === currency) return;
  const label = accountLabel(account);
  throw refusal(
    'CURRENCY_MISMATCH',
    text(
      `${label} dicatat dalam ${account.currency}, jadi jumlahnya dalam ${account.currency} diperlukan. Pakai jurnal umum, uang masuk atau uang keluar.`,
      `${label} is kept in ${account.currency}, so its amount in ${account.currency} is needed. Use a journal entry, or money in or out.`,
    ),
  );
}

/** An entry behind a month's revaluation leaves that revaluation wrong until it is run again. */
export function warnIfRevalued({ db, warn }: WriteContext, { date, source, lines }: Entry): void {
  if (source === 'revaluation' || !lines.some(({ currency }) => currency)) return;
  const revalued = db.prepare<{ month: Month }>(
    "SELECT DISTINCT sourceId AS month FROM entries WHERE date >= ? AND source = 'revaluation' AND sourceId >= ?",
  );
  for (const { month } of revalued.all(monthPeriod(monthOf(date)).to, monthOf(date)))
    warn(
      text(
        `Jalankan lagi revaluasi kurs ${formatMonth(month, 'id')}.`,
        `Run the revaluation of ${formatMonth(month, 'en')} again.`,
      ),
    );
}
