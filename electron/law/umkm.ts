import type { EntityType } from '#shared/business';
import { max, min, type Sen } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import type { Law } from './law.ts';

export interface UmkmMonth {
  turnover: Sen;
  cumulativeTurnover: Sen;
  taxableTurnover: Sen;
  tax: Sen;
}

export function umkmFreeBand(law: Law, entity: EntityType): Sen {
  return entity === 'individual' ? law.amount('umkmFreeBand') : 0n;
}

/** The final tax of each month: the rate on the part of its turnover that lies beyond the year's free band. */
export function umkmMonths(law: Law, entity: EntityType, monthlyTurnover: readonly Sen[]): UmkmMonth[] {
  const rate = law.value('umkmRate');
  const freeBand = umkmFreeBand(law, entity);
  let cumulativeTurnover = 0n;
  return monthlyTurnover.map((turnover) => {
    cumulativeTurnover += turnover;
    const taxableTurnover = max(0n, min(turnover, cumulativeTurnover - freeBand));
    return { turnover, cumulativeTurnover, taxableTurnover, tax: roundToRupiah(percentOf(taxableTurnover, rate)) };
  });
}
