// The lampiran that come from monthly turnover and from tax facts.
import { taxFactsIn } from '#features/ledger';
import { finalTaxMonths, monthlyTurnover } from '#features/taxpayer';
import { umkmFreeBand } from '#law/umkm';
import type { Lampiran } from '#shared/contracts/spt';
import { refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { assetYears } from '#features/assets';
import { factView } from '#features/slips';
import { accountList, revenueAccounts, sptCodeOf, type TaxYear } from './tax-year.ts';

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
  const { db, year, moved, inputs } = taxYear;
  const sales = accountList(
    '',
    revenueAccounts(taxYear, 'ORDINARY').filter(({ category }) => category === 'SALES'),
    moved,
  );
  const activities = sales.items.map((item) => {
    const own = inputs.normaRates.find(({ account }) => account === item.account)?.percent ?? percent;
    return { ...item, percent: own, netIncome: roundToRupiah(percentOf(item.amount, own)) };
  });
  return {
    name: 'L3B-C, L3A-4',
    months: monthlyTurnover(db, year),
    turnover: sales.total,
    percent,
    activities,
    netIncome: sumOf(activities, ({ netIncome }) => netIncome),
  };
}

export function creditSchedule(name: string, { db, period }: TaxYear): Lampiran['credits'] {
  const items = taxFactsIn(db, ['PPH22_CREDIT', 'PPH23_CREDIT'], period).map((fact) => factView(db, fact));
  return { name, items, total: sumOf(items, ({ amount }) => amount) };
}

export function depreciationSchedule(name: string, { db, year }: TaxYear): Lampiran['depreciation'] {
  const items = assetYears(db, year).map(({ asset, openingValue, fiscalCharge }) => ({
    ...asset,
    asset: asset.uuid,
    group: asset.fiscalGroup,
    openingValue,
    charge: fiscalCharge,
  }));
  return { name, items, total: sumOf(items, ({ charge }) => charge) };
}

/** The daftar nominatif of the accounts on one row. Without it the cost is not deductible (PMK 02/PMK.03/2010). */
export function spendingList(name: string, row: string, { db, chart, period }: TaxYear): Lampiran['promotion'] {
  const spent = db.prepare<Lampiran['promotion']['items'][number]>(
    `SELECT entries.uuid AS entry, lines.date, coalesce(memo, description) AS description, name AS contactName, coalesce(npwp, nik) AS npwp, address, amount
     FROM lines CROSS JOIN entries ON entries.id = entryId LEFT JOIN contacts ON contacts.id = (SELECT coalesce(mergedIntoId, id) FROM contacts WHERE id = contactId)
     WHERE accountId = ? AND lines.date BETWEEN ? AND ? AND source <> 'closing'
       AND NOT EXISTS (SELECT 1 FROM entries AS other WHERE (other.reversesId = entries.id OR other.id = entries.reversesId) AND +other.date BETWEEN ? AND ?)`,
  );
  const byAccount = chart.leaves
    .filter((account) => sptCodeOf(account) === row)
    .map((account) => ({ account, items: spent.all(account.id, period.from, period.to, period.from, period.to) }));
  const items = byAccount.flatMap((group) => group.items).toSorted((a, b) => a.date.localeCompare(b.date));
  const deducted = byAccount
    .filter(({ account }) => account.taxTreatment === 'ORDINARY')
    .flatMap((group) => group.items);
  return {
    name,
    items,
    total: sumOf(items, ({ amount }) => amount),
    unlisted: sumOf(deducted, ({ contactName, amount }) => (contactName ? 0n : amount)),
  };
}
