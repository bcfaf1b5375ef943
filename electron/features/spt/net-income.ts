// A year's fiscal net income, and the losses that earlier years leave to it.
import { assetYears } from '#features/assets';
import { entryDateRange, type Account } from '#features/ledger';
import { fiscalYearAt } from '#kernel/profile';
import { carryLosses } from '#law/losses';
import type { Lampiran } from '#shared/contracts/spt';
import type { SptInputs } from '#shared/contracts/spt-inputs';
import { earlier } from '#shared/dates';
import { Problems } from '#shared/errors';
import { max, min, sum, sumOf, type Sen } from '#shared/money';
import { enteredLosses, finalReturns } from './inputs.ts';
import { reconcile } from './reconciliation.ts';
import { normaSchedule } from './schedules.ts';
import { incomeOf, loadTaxYear, revenueAccounts, type TaxYear } from './tax-year.ts';

export interface NetIncome extends Record<'business' | 'employment' | 'domestic' | 'foreign' | 'total', Sen> {
  schedules: Pick<Lampiran, 'norma' | 'reconciliation' | 'corrections'>;
  /** An individual's ordinary income that is no part of the business. */
  otherAccounts: Account[];
}

export function outside({ outsideIncome }: SptInputs, column: 'amount' | 'tax', ...kinds: string[]): Sen {
  return sumOf(outsideIncome, (item) => (kinds.includes(item.kind) ? item[column] : 0n));
}

function businessIncome(taxYear: TaxYear): Pick<NetIncome, 'business' | 'schedules' | 'otherAccounts'> {
  const { entity, taxRegime } = taxYear.profile;
  const ordinary = revenueAccounts(taxYear, 'ORDINARY');
  if (entity !== 'individual' || taxRegime === 'GENERAL') {
    const { schedule, fiscalProfit, offForm, corrections } = reconcile(taxYear);
    return {
      business: fiscalProfit,
      schedules: { reconciliation: schedule, corrections },
      otherAccounts: offForm.filter((account) => ordinary.includes(account)),
    };
  }
  const norma = taxRegime === 'NORMA' ? normaSchedule(taxYear) : undefined;
  return {
    business: norma?.netIncome ?? 0n,
    schedules: { norma, corrections: [] },
    otherAccounts: ordinary.filter(({ category }) => category === 'OTHER_INCOME'),
  };
}

/** A loss abroad lowers nothing here. */
export function netIncomeOf(taxYear: TaxYear): NetIncome {
  const { inputs, moved } = taxYear;
  const parts = businessIncome(taxYear);
  const others = {
    employment: sumOf(inputs.employment, ({ netIncome }) => netIncome),
    // Without a reconciliation, the gain on an asset's sale is put right here.
    domestic:
      incomeOf(parts.otherAccounts, moved) +
      (parts.schedules.reconciliation
        ? 0n
        : sumOf(assetYears(taxYear.db, taxYear.year), ({ gainDifference }) => gainDifference)) +
      outside(inputs, 'amount', 'DOMESTIC'),
    foreign: max(0n, outside(inputs, 'amount', 'FOREIGN')),
  };
  return { ...parts, ...others, total: parts.business + sum(Object.values(others)) };
}

/** A year that was finalised counts as it was filed. */
function earlierResults({ context, db, year, profile }: TaxYear): Map<number, Sen> {
  const quiet = { ...context, warn: () => undefined };
  const results = new Map<number, Sen>();
  for (
    let past = fiscalYearAt(db, earlier(profile.startDate, entryDateRange(db).first ?? profile.startDate)).year;
    past < year;
    past += 1
  )
    results.set(
      past,
      finalReturns.get(db, String(past))?.spt.induk.netIncome ??
        new Problems().attempt({}, () => netIncomeOf(loadTaxYear(quiet, past)).total) ??
        0n,
    );
  for (const loss of enteredLosses(db)) if (loss.year < year) results.set(loss.year, -loss.amount);
  return results;
}

/** `stated` replaces what the book carries. */
export function lossSchedule(
  name: string,
  taxYear: TaxYear,
  netIncome: Sen,
  stated: Sen | undefined,
): Lampiran['losses'] & { available: Sen } {
  const { year } = taxYear;
  const items = carryLosses(earlierResults(taxYear).set(year, netIncome))
    .filter(({ lastYear }) => lastYear >= year)
    .map(({ used: byYear, ...loss }) => {
      const used = byYear.get(year) ?? 0n;
      return { ...loss, used, usedBefore: loss.amount - loss.remaining - used };
    });
  const available = sumOf(items, (loss) => (loss.year < year ? loss.used + loss.remaining : 0n));
  return { name, items, available, used: min(stated ?? available, max(netIncome, 0n)) };
}
