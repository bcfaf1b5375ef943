// Turnover as the tax office counts it, and the 0.5% tax on it.
import { chartOf, movementIn, taxByMonth } from '#features/ledger';
import { lawOn } from '#features/rates';
import type { Context, ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYear, profileOf } from '#kernel/profile';
import { taxYearDay } from '#law/law';
import { umkmMonths, type UmkmMonth } from '#law/umkm';
import { umkmEligibility, type Eligibility } from '#law/umkm-eligibility';
import type { Input, Output } from '#shared/contracts/index';
import { monthPeriod, monthsOf, type Month, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { taxProfileOf, taxSettingsOf } from './settings.ts';

export type FinalTaxMonth = UmkmMonth & Record<'paid' | 'withheld' | 'difference', Sen> & { month: Month };

/** Sales before returns and discounts, without income that is taxed in another way. */
export function turnoverIn(db: Db, period: Period): Sen {
  const moved = movementIn(db, period);
  return -sumOf(chartOf(db).leaves, (account) =>
    account.category === 'SALES' && account.taxTreatment === 'ORDINARY' ? moved.beforeClosing(account) : 0n,
  );
}

export function monthlyTurnover(db: Db, year: number): { month: Month; turnover: Sen }[] {
  return monthsOf(fiscalYear(db, year)).map((month) => ({ month, turnover: turnoverIn(db, monthPeriod(month)) }));
}

export function finalTaxMonths(context: ReadContext, year: number): FinalTaxMonth[] {
  const { db } = context;
  const months = monthlyTurnover(db, year);
  const [paidIn, withheldIn] = [taxByMonth(db, 'UMKM_PAID'), taxByMonth(db, 'UMKM_WITHHELD')];
  return umkmMonths(
    lawOn(context, taxYearDay(year)),
    profileOf(db).entity,
    months.map(({ turnover }) => turnover),
  ).map((figures, index) => {
    const { month } = defined(months[index]);
    const [paid, withheld] = [paidIn.get(month) ?? 0n, withheldIn.get(month) ?? 0n];
    return { month, ...figures, paid, withheld, difference: figures.tax - paid - withheld };
  });
}

export function eligibilityIn(context: ReadContext, year: number): Eligibility {
  const { db } = context;
  const { entity, otherTurnover } = taxProfileOf(db, year - 1);
  const turnover = turnoverIn(db, fiscalYear(db, year - 1));
  return umkmEligibility(lawOn(context, taxYearDay(year)), {
    year,
    entity,
    registeredOn: taxSettingsOf(db).registeredOn,
    turnover,
    otherTurnover,
  });
}

export function calculateEligibility(
  applicant: Input<'calc.umkmEligibility'>,
  context: Context,
): Output<'calc.umkmEligibility'> {
  const law = lawOn(context, taxYearDay(applicant.year));
  return { ...umkmEligibility(law, applicant), basis: `${law.basis}; PP 20/2026` };
}
