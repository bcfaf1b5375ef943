// The lampiran that come from monthly turnover and from tax facts.
import { taxFactsIn } from '#features/ledger';
import { finalTaxMonths, monthlyTurnover } from '#features/taxpayer';
import { umkmFreeBand } from '#law/umkm';
import type { Lampiran } from '#shared/contracts/spt';
import { refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { turnoverOf, type TaxYear } from './tax-year.ts';

export function umkmSchedule(name: string, taxYear: TaxYear): NonNullable<Lampiran['umkm']> {
  const { context, law, profile, year } = taxYear;
  const months = finalTaxMonths(context, year);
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
    months: monthlyTurnover(taxYear.db, taxYear.year),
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
