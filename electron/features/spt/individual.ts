import { balancesAt } from '#features/ledger';
import { individualTax, spouseSplit, type IndividualTax } from '#law/income-tax';
import { formatPtkpStatus } from '#shared/business';
import type { AccountType } from '#shared/chart';
import type { FormLine } from '#shared/contracts/spt';
import { formatDecimal, formatRupiah, max, min, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { finalTaxLines, formLine, LOSS_RULE, RECONCILED_RULE, scheduleLine, settlement, type Return } from './induk.ts';
import { lossSchedule, netIncomeOf, outside, type NetIncome } from './net-income.ts';
import { creditSchedule, umkmSchedule } from './schedules.ts';
import { accountList, revenueAccounts, turnoverOf, type AccountList, type TaxYear } from './tax-year.ts';

function incomeLines({
  business,
  employment,
  domestic,
  foreign,
  total,
  schedules: { norma, reconciliation },
}: NetIncome): FormLine[] {
  const label = text('Penghasilan neto dari usaha', 'Net business income');
  const rule = reconciliation
    ? RECONCILED_RULE
    : text(
        'Nol: omzet yang dikenai PPh Final UMKM tidak masuk ke sini.',
        'Zero: turnover under the final UMKM tax stays out of this line.',
      );
  return [
    scheduleLine('B.1a', text('Penghasilan neto dari pekerjaan', 'Net employment income'), employment, 'L1-D'),
    norma
      ? scheduleLine('B.1b.5', label, business, 'L3A-4')
      : formLine('B.1b.5', label, business, rule, reconciliation?.name),
    scheduleLine('B.1c', text('Penghasilan dalam negeri lainnya', 'Other domestic income'), domestic, 'L3A-4 B'),
    scheduleLine('B.1d', text('Penghasilan luar negeri', 'Foreign income'), foreign, 'L2-C'),
    formLine(
      'C.2',
      text('Penghasilan neto setahun', "The year's net income"),
      total,
      text('Jumlah B.1a sampai B.1d.', 'The sum of B.1a to B.1d.'),
    ),
  ];
}

function taxLines(
  { profile, inputs }: TaxYear,
  { ptkp, taxableIncome, brackets, ownShare }: IndividualTax & { ownShare: Sen },
): FormLine[] {
  const steps = brackets.map(({ rate, income }) => `${formatDecimal(rate)}% × ${formatRupiah(income)}`).join(' + ');
  const status = inputs.spouse ? `K/I/${profile.ptkpStatus.slice(-1)}` : formatPtkpStatus(profile.ptkpStatus);
  const [base, tax] = inputs.spouse
    ? [
        text('C.4 ditambah neto pasangan, dikurangi C.5.', "C.4 and the spouse's net income, less C.5."),
        text(`Bagian Anda dari ${steps}.`, `Your share of ${steps}.`),
      ]
    : [
        text('C.4 dikurangi C.5, dibulatkan ke bawah dalam ribuan.', 'C.4 less C.5, rounded down to thousands.'),
        text(steps, steps),
      ];
  return [
    formLine(
      'C.5',
      text('Penghasilan tidak kena pajak', 'Tax-free allowance (PTKP)'),
      ptkp,
      text(`Status ${status} pada awal tahun.`, `Status ${status} at the start of the year.`),
    ),
    formLine('C.6', text('Penghasilan kena pajak', 'Taxable income'), taxableIncome, base),
    formLine(
      'C.7',
      text('PPh terutang', 'Tax due'),
      ownShare,
      steps ? tax : text('Tidak ada penghasilan kena pajak.', 'There is no taxable income.'),
      inputs.spouse ? 'L4-B' : undefined,
    ),
    formLine(
      'C.9',
      text('PPh terutang setelah pengurang', 'Tax due after reliefs'),
      ownShare,
      text('Sama dengan C.7; pengurang C.8 tidak dihitung.', 'Equal to C.7; the reliefs of C.8 are not computed.'),
    ),
  ];
}

export function individualReturn(taxYear: TaxYear, statedLosses: Sen | undefined): Return {
  const { db, law, moved, profile, chart, period, inputs } = taxYear;
  const net = netIncomeOf(taxYear);
  const losses = lossSchedule('L5-A', taxYear, net.total, statedLosses);
  const zakat = min(inputs.zakat, max(0n, net.total - losses.used));
  const income = net.total - losses.used - zakat;
  const taxed = (amount: Sen): IndividualTax & { ownShare: Sen } => {
    if (inputs.spouse) return spouseSplit(law, amount, inputs.spouseNetIncome, profile.ptkpStatus);
    const alone = individualTax(law, amount, profile.ptkpStatus);
    return { ...alone, ownShare: alone.tax };
  };
  const computed = taxed(income);
  const [credits, umkm] = [
    creditSchedule('L1-E', taxYear),
    profile.taxRegime === 'UMKM' ? umkmSchedule('L3B-A', taxYear) : undefined,
  ];
  const settled = settlement(taxYear, {
    income,
    taxOn: (amount) => taxed(amount).ownShare,
    withheld:
      credits.total +
      sumOf(inputs.employment, ({ withheld }) => withheld) +
      outside(inputs, 'tax', 'DOMESTIC', 'FOREIGN'),
    withheldIn: credits.name,
    nextIn: 'L4-A',
    fields: ['D.10a', 'D.10b', 'D.10c', 'E.11a', '13'],
  });
  const [used, given] = [formatRupiah(losses.used), formatRupiah(zakat)];
  const lines = [
    ...incomeLines(net),
    formLine(
      'C.3',
      text('Kompensasi kerugian dan zakat', 'Losses carried forward, and zakat'),
      losses.used + zakat,
      text(
        `Rugi ${used} dan zakat ${given}. ${LOSS_RULE.id}`,
        `Losses of ${used} and zakat of ${given}. ${LOSS_RULE.en}`,
      ),
      losses.name,
    ),
    formLine(
      'C.4',
      text('Penghasilan neto setelah pengurang', 'Net income after deductions'),
      income,
      text('C.2 dikurangi C.3.', 'C.2 less C.3.'),
    ),
    ...taxLines(taxYear, computed),
    ...settled.figures.lines,
    ...finalTaxLines('L2-A', umkm),
  ];
  const yearEnd = balancesAt(db, period.to);
  // Tax that was overpaid is no debt.
  const holdings = (name: string, type: AccountType): AccountList =>
    accountList(
      name,
      chart.leaves.filter((account) => account.type === type && (type === 'ASSET' || yearEnd.of(account) < 0n)),
      yearEnd,
    );
  return {
    figures: {
      ...settled.figures,
      grossTurnover: turnoverOf(taxYear, moved),
      netIncome: net.total,
      taxableIncome: computed.taxableIncome,
      finalTax: umkm?.tax ?? 0n,
      lines,
    },
    lampiran: {
      ...net.schedules,
      ...settled.schedules,
      umkm,
      credits,
      losses,
      spouse: inputs.spouse
        ? { name: 'L4-B', ownIncome: income, spouseIncome: inputs.spouseNetIncome, ...computed }
        : undefined,
      otherIncome: accountList('L3A-4 B', net.otherAccounts, moved),
      finalIncome: accountList('L2-A', revenueAccounts(taxYear, 'FINAL'), moved),
      nonTaxableIncome: accountList('L2-B', revenueAccounts(taxYear, 'NON_TAXABLE'), moved),
      assets: holdings('L1-A', 'ASSET'),
      debts: holdings('L1-B', 'LIABILITY'),
    },
    lossesAvailable: losses.available,
  };
}
