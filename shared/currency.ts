// The book is kept in rupiah. A foreign amount has two decimals too, so it shares the type `Sen`.
import { abs, formatAmount, formatRupiah, type Sen } from './money.ts';
import { roundToRupiah, roundToSen, rupiah, type Exact } from './rounding.ts';
import { text } from './text.ts';

export const RUPIAH = 'IDR';

export const currencyCodes: readonly string[] = Intl.supportedValuesOf('currency');

export const rateKinds = { MARKET: text('Kurs', 'Exchange rate'), TAX: text('Kurs pajak', 'Tax rate (kurs pajak)') };
export type RateKind = keyof typeof rateKinds;

export interface Priced {
  currency: string;
  /** Rupiah for one unit. */
  rate: string;
}

/** A foreign amount is booked in whole rupiah. */
export function inRupiah(amount: Sen, { currency, rate }: Priced): Sen {
  return currency === RUPIAH ? amount : roundToRupiah(rupiah(amount).times(rate));
}

/** A computed amount: whole rupiah, or cents of another currency. */
export function roundIn(currency: string, value: Exact): Sen {
  return currency === RUPIAH ? roundToRupiah(value) : roundToSen(value);
}

/** `Rp1.250.000` or `USD 1.250,00`. */
export function formatMoney(amount: Sen, currency: string, showSen = false): string {
  return currency === RUPIAH
    ? formatRupiah(amount, showSen)
    : `${amount < 0n ? '-' : ''}${currency} ${formatAmount(abs(amount), true)}`;
}
