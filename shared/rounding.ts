// The one home of rounding. Everything else computes exactly and calls one of these at the end.
import BigConstructor, { type Big } from 'big.js';
import { abs, sen, sum, toDecimal, type Sen } from './money.ts';

export type Exact = Big;

const Decimal = BigConstructor();
Decimal.DP = 40;
Decimal.strict = true;

export function exact(decimal: string): Exact {
  return new Decimal(decimal);
}

export function rupiah(amount: Sen): Exact {
  return exact(toDecimal(amount));
}

export function percentOf(amount: Sen, percent: string): Exact {
  return rupiah(amount).times(percent).div('100');
}

const modes = { halfUp: Decimal.roundHalfUp, down: Decimal.roundDown, up: Decimal.roundUp } as const;
export type RoundingMode = keyof typeof modes;

/** Rounds by magnitude, so a negative amount mirrors its positive. */
export function round(value: Exact, decimals: number, mode: RoundingMode = 'halfUp'): Exact {
  // A division leaves 5.4999…9 where the true value is 5.5; the first step restores it.
  return value.round(20).round(decimals, modes[mode]);
}

export function roundToSen(value: Exact, mode?: RoundingMode): Sen {
  return sen(round(value, 2, mode).toFixed(2));
}

/** Whole rupiah, half up (PER-11/PJ/2025 Pasal 129). */
export function roundToRupiah(value: Exact | Sen): Sen {
  return sen(round(typeof value === 'bigint' ? rupiah(value) : value, 0).toFixed(2));
}

/** Down to a multiple of Rp1.000, as for taxable income (UU PPh Pasal 17(4)). */
export function roundDownToThousand(amount: Sen): Sen {
  return amount - (amount % 100_000n);
}

/** Shares `total` in proportion to weights of one sign. The shares add up exactly; the largest takes the remainder. */
export function allocate(total: Sen, weights: readonly Sen[]): Sen[] {
  const whole = sum(weights);
  return settleRemainder(
    total,
    weights.map((weight) => (total * weight) / whole),
  );
}

/** Adjusts the largest of `parts` so that they add up to `total`. */
export function settleRemainder(total: Sen, parts: readonly Sen[]): Sen[] {
  const largest = parts.reduce((best, part, index) => (abs(part) > abs(parts[best] ?? 0n) ? index : best), 0);
  const remainder = total - sum(parts);
  return parts.map((part, index) => (index === largest ? part + remainder : part));
}

/** `amount * part / whole`, to the sen. */
export function proportion(amount: Sen, part: bigint, whole: bigint): Sen {
  return roundToSen(rupiah(amount).times(String(part)).div(String(whole)));
}
