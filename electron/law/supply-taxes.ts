// The indirect taxes on one line of a sale or purchase.
import { keysOf } from '#shared/records';
import { isFacility, lineTaxes, type Collector, type LineTax } from '#shared/line-taxes';
import type { Sen } from '#shared/money';
import { exact, percentOf, roundToSen, type Exact } from '#shared/rounding';
import type { Law } from './law.ts';
import { ppnOnLine, ppnRule, type PpnRule } from './ppn.ts';

export interface SupplyRule {
  ppn?: Pick<PpnRule, 'rate' | 'baseTwelfths'> & {
    transactionCode: string;
    /** Besaran tertentu: the PPN as a percentage of the price. */
    specificRate?: string;
    /** False under a facility, where the faktur states PPN that nobody pays. */
    isCharged: boolean;
  };
  ppnbmRate: string;
  pbjtRate: string;
}

export type SupplyTaxes = Record<'ppnBase' | 'ppn' | 'ppnbm' | 'pbjt', Sen>;

export const UNTAXED: SupplyRule = { ppnbmRate: '0', pbjtRate: '0' };

const ownCodes: Partial<Record<LineTax, string>> = {
  PPN_TOURIST: '06',
  PPN_NOT_COLLECTED: '07',
  PPN_EXEMPT: '08',
  PPN_OWN_ASSET: '09',
  PPN_OTHER: '10',
};

/** The tax of a line that yields a faktur with this code. */
export function lineTaxOf(transactionCode: string): LineTax {
  const others: Partial<Record<string, LineTax>> = { '01': 'PPN_LUXURY', '05': 'PPN_SPECIFIC' };
  return keysOf(lineTaxes).find((tax) => ownCodes[tax] === transactionCode) ?? others[transactionCode] ?? 'PPN';
}

export function supplyRule(law: Law, tax: LineTax, ppnbmRate: string | null, finalConsumer: boolean): SupplyRule {
  if (tax === 'NONE') return UNTAXED;
  if (tax === 'PBJT') return { ...UNTAXED, pbjtRate: law.value('pbjtRate') };
  const luxury = tax === 'PPN_LUXURY';
  const usual = { ...ppnRule(law, { luxury, finalConsumer }), isCharged: !isFacility(tax) };
  if (tax === 'PPN_SPECIFIC' || tax === 'PPN_SPECIFIC_TRIP') {
    const specificRate = law.value(tax === 'PPN_SPECIFIC' ? 'ppnSpecificRate' : 'ppnSpecificTripRate');
    return { ...UNTAXED, ppn: { ...usual, baseTwelfths: '12', transactionCode: '05', specificRate } };
  }
  const transactionCode = ownCodes[tax] ?? usual.transactionCode;
  return { ...UNTAXED, ppn: { ...usual, transactionCode }, ppnbmRate: (luxury && ppnbmRate) || '0' };
}

/** As the faktur states them, to two decimals. */
export function taxesOn(price: Sen, { ppn: rule, ppnbmRate, pbjtRate }: SupplyRule): SupplyTaxes {
  const { ppnBase, ppn } = rule ? ppnOnLine(price, rule) : { ppnBase: 0n, ppn: 0n };
  return {
    ppnBase,
    ppn: rule?.specificRate ? roundToSen(percentOf(price, rule.specificRate)) : ppn,
    ppnbm: roundToSen(percentOf(ppnBase, ppnbmRate)),
    pbjt: roundToSen(percentOf(price, pbjtRate)),
  };
}

/** What a price of 1 comes to with its taxes. */
export function grossFactor({ ppn, ppnbmRate, pbjtRate }: SupplyRule): Exact {
  if (!ppn?.isCharged) return exact(pbjtRate).div('100').plus('1');
  const percent = ppn.specificRate
    ? exact(ppn.specificRate)
    : exact(ppn.rate).plus(ppnbmRate).times(ppn.baseTwelfths).div('12');
  return percent.div('100').plus('1');
}

/** Up to a floor the seller collects after all. The government's is without PPN, that of other collectors with it. */
export function isAboveWapuFloor(law: Law, collector: Collector, price: Sen, tax: Sen): boolean {
  return collector === 'GOVERNMENT'
    ? price > law.amount('wapuGovernmentFloor')
    : price + tax > law.amount('wapuOtherFloor');
}

/** 07 and 08 come first, then a collector's code, then the supply's own (PER-11/PJ/2025 annex D). */
export function transactionCodeOf({ ppn }: SupplyRule, collector: Collector | undefined): string | null {
  if (!ppn) return null;
  return collector && ppn.isCharged ? { GOVERNMENT: '02', OTHER: '03' }[collector] : ppn.transactionCode;
}
