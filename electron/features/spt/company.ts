import { corporateTax } from '#law/income-tax';
import { formatDecimal, formatRupiah, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { finalTaxLines, formLine, LOSS_RULE, RECONCILED_RULE, scheduleLine, settlement, type Return } from './induk.ts';
import { lossSchedule, netIncomeOf } from './net-income.ts';
import { creditSchedule, umkmSchedule } from './schedules.ts';
import { accountList, incomeOf, revenueAccounts, type TaxYear } from './tax-year.ts';

export function companyReturn(taxYear: TaxYear, statedLosses: Sen | undefined): Return {
  const { law, moved, profile } = taxYear;
  const { total: netIncome, schedules } = netIncomeOf(taxYear);
  const umkm = profile.taxRegime === 'UMKM' ? umkmSchedule('L5', taxYear) : undefined;
  const finalIncome = accountList('L4-A', revenueAccounts(taxYear, 'FINAL'), moved);
  const nonTaxableIncome = accountList('L4-B', revenueAccounts(taxYear, 'NON_TAXABLE'), moved);
  const credits = creditSchedule('L3-B', taxYear);
  const losses = lossSchedule('L7', taxYear, netIncome, statedLosses);

  // Pasal 31E counts all income, final and non-taxable included, after returns and discounts.
  const grossTurnover = incomeOf(revenueAccounts(taxYear), moved);
  const income = netIncome - losses.used;
  const computed = corporateTax(law, grossTurnover, income);
  const settled = settlement(taxYear, {
    income,
    taxOn: (amount) => corporateTax(law, grossTurnover, amount).tax,
    withheld: credits.total,
    withheldIn: credits.name,
    nextIn: 'L6',
    fields: ['E.13', 'E.14', 'E.15', 'F.17a', 'L6'],
  });
  const [rate, half, full] = [
    formatDecimal(computed.rate),
    formatRupiah(computed.incomeAtHalfRate),
    formatRupiah(computed.incomeAtFullRate),
  ];
  const lines = [
    scheduleLine(
      'C.2',
      text('Penghasilan yang dikenai PPh final', 'Income taxed finally'),
      finalIncome.total,
      finalIncome.name,
    ),
    scheduleLine(
      'C.3',
      text('Penghasilan yang bukan objek pajak', 'Income that is not taxable'),
      nonTaxableIncome.total,
      nonTaxableIncome.name,
    ),
    formLine(
      'D.4',
      text('Penghasilan neto fiskal', 'Fiscal net income'),
      netIncome,
      RECONCILED_RULE,
      schedules.reconciliation?.name,
    ),
    formLine(
      'D.7',
      text('Penghasilan neto fiskal setelah fasilitas', 'Fiscal net income after reliefs'),
      netIncome,
      text(
        'Sama dengan D.4; fasilitas D.5 dan D.6 tidak dihitung.',
        'Equal to D.4; the reliefs of D.5 and D.6 are not computed.',
      ),
    ),
    formLine('D.8', text('Kompensasi kerugian fiskal', 'Losses carried forward'), losses.used, LOSS_RULE, losses.name),
    formLine(
      'D.9',
      text('Penghasilan kena pajak', 'Taxable income'),
      computed.taxableIncome,
      text('D.7 dikurangi D.8, dibulatkan ke bawah dalam ribuan.', 'D.7 less D.8, rounded down to thousands.'),
    ),
    formLine(
      'D.12',
      text('PPh terutang', 'Tax due'),
      computed.tax,
      text(
        `Setengah dari ${rate}% atas ${half}, dan ${rate}% atas ${full} (Pasal 31E).`,
        `Half of ${rate}% on ${half}, and ${rate}% on ${full} (Pasal 31E).`,
      ),
      'L8',
    ),
    ...settled.figures.lines,
    ...finalTaxLines('L5', umkm),
  ];
  return {
    figures: {
      ...settled.figures,
      grossTurnover,
      netIncome,
      taxableIncome: computed.taxableIncome,
      finalTax: umkm?.tax ?? 0n,
      lines,
    },
    lampiran: {
      ...schedules,
      ...settled.schedules,
      credits,
      finalIncome,
      nonTaxableIncome,
      umkm,
      losses,
      pasal31E: { name: 'L8', grossTurnover, ...computed },
    },
    lossesAvailable: losses.available,
  };
}
