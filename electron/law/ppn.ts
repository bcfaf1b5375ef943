import { sumOf, type Sen } from '#shared/money';
import { percentOf, roundToRupiah, roundToSen, rupiah } from '#shared/rounding';
import type { Law } from './law.ts';

export interface PpnRule {
  rate: string;
  baseTwelfths: string;
  /** 04 where the base is a DPP Nilai Lain, else 01 (PER-11/PJ/2025 annex D). */
  transactionCode: '01' | '04';
}

export interface PpnAmounts {
  ppnBase: Sen;
  ppn: Sen;
}

export function ppnRule(law: Law, { luxury = false, finalConsumer = false } = {}): PpnRule {
  const rate = law.value('ppnRate');
  const baseTwelfths =
    luxury && !finalConsumer ? '12' : law.value(luxury ? 'ppnLuxuryRetailBaseTwelfths' : 'ppnBaseTwelfths');
  return { rate, baseTwelfths, transactionCode: baseTwelfths === '12' ? '01' : '04' };
}

/** One line of a faktur: two decimals, half up, with PPN taken from the rounded base. */
export function ppnOnLine(price: Sen, { rate, baseTwelfths }: Pick<PpnRule, 'rate' | 'baseTwelfths'>): PpnAmounts {
  const ppnBase = roundToSen(rupiah(price).times(baseTwelfths).div('12'));
  return { ppnBase, ppn: roundToSen(percentOf(ppnBase, rate)) };
}

/** A faktur's totals: the sums of its lines, rounded to whole rupiah. These are booked. */
export function ppnTotals(lines: readonly PpnAmounts[]): PpnAmounts {
  return {
    ppnBase: roundToRupiah(sumOf(lines, ({ ppnBase }) => ppnBase)),
    ppn: roundToRupiah(sumOf(lines, ({ ppn }) => ppn)),
  };
}
