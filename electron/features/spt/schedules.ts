// The lampiran that come from monthly turnover and from tax facts.
import { movementIn, taxFactsIn } from '#features/ledger';
import { umkmFreeBand, umkmMonths } from '#law/umkm';
import type { Lampiran } from '#shared/contracts/spt';
import { monthPeriod, monthsOf, type Month } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import type { TaxKind } from '#shared/journal';
import { sumOf, type Sen } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { turnoverOf, type TaxYear } from './tax-year.ts';

function monthlyTurnover(taxYear: TaxYear): { month: Month; turnover: Sen }[] {
  return monthsOf(taxYear.period).map((month) => ({
    month,
    turnover: turnoverOf(taxYear, movementIn(taxYear.db, monthPeriod(month))),
  }));
}

export function umkmSchedule(name: string, taxYear: TaxYear): NonNullable<Lampiran['umkm']> {
  const { db, law, profile, period } = taxYear;
  const turnovers = monthlyTurnover(taxYear);
  const facts = taxFactsIn(db, ['UMKM_PAID', 'UMKM_WITHHELD'], period);
  const settled = (kind: TaxKind, month: Month): Sen =>
    sumOf(facts, (fact) => (fact.kind === kind && fact.period === month ? fact.amount : 0n));
  const months = umkmMonths(
    law,
    profile.entity,
    turnovers.map(({ turnover }) => turnover),
  ).map((figures, index) => {
    const { month } = defined(turnovers[index]);
    const [paid, withheld] = [settled('UMKM_PAID', month), settled('UMKM_WITHHELD', month)];
    return { month, ...figures, paid, withheld, difference: figures.tax - paid - withheld };
  });
  const total = (column: Exclude<keyof (typeof months)[number], 'month'>): Sen =>
    sumOf(months, (month) => month[column]);
  return {
    name,
    months,
    turnover: total('turnover'),
    freeBand: umkmFreeBand(law, profile.entity),
    taxableTurnover: total('taxableTurnover'),
    tax: total('tax'),
    paid: total('paid'),
    withheld: total('withheld'),
    difference: total('difference'),
  };
}

export function normaSchedule(taxYear: TaxYear): NonNullable<Lampiran['norma']> {
  const percent = taxYear.profile.normaPercent;
  if (percent === null) {
    throw refusal(
      'EXPORT_BLOCKED',
      text(
        'Persentase norma usaha ini belum diisi di Pengaturan.',
        "This business's norma percentage is not set in Settings.",
      ),
    );
  }
  const turnover = turnoverOf(taxYear, taxYear.moved);
  return {
    name: 'L3B-C, L3A-4',
    months: monthlyTurnover(taxYear),
    turnover,
    percent,
    netIncome: roundToRupiah(percentOf(turnover, percent)),
  };
}

export function creditSchedule(name: string, { db, period }: TaxYear): Lampiran['credits'] {
  const items = taxFactsIn(db, ['PPH22_CREDIT', 'PPH23_CREDIT'], period);
  return { name, items, total: sumOf(items, ({ amount }) => amount) };
}

export function instalmentsPaid({ db, period }: TaxYear): Sen {
  return sumOf(taxFactsIn(db, ['PPH25_PAID'], period), ({ amount }) => amount);
}
