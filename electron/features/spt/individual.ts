import { balancesAt, type Account } from '#features/ledger';
import { individualTax } from '#law/income-tax';
import { formatPtkpStatus } from '#shared/business';
import type { AccountType } from '#shared/chart';
import type { Lampiran } from '#shared/contracts/spt';
import { formatDecimal, formatRupiah, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import {
  finalTaxLines,
  formLine,
  fromSchedule,
  LOSS_RULE,
  lossUsed,
  RECONCILED_RULE,
  settlement,
  type Return,
} from './induk.ts';
import { reconcile } from './reconciliation.ts';
import { creditSchedule, normaSchedule, umkmSchedule } from './schedules.ts';
import { accountList, incomeOf, revenueAccounts, turnoverOf, type AccountList, type TaxYear } from './tax-year.ts';

interface BusinessIncome {
  netIncome: Sen;
  rule: Text;
  /** Ordinary income that the regime does not cover. */
  otherIncome: Account[];
  schedules: Pick<Lampiran, 'umkm' | 'norma' | 'reconciliation'>;
}

function businessIncome(taxYear: TaxYear): BusinessIncome {
  const ordinary = revenueAccounts(taxYear, 'ORDINARY');
  const otherIncome = ordinary.filter(({ category }) => category === 'OTHER_INCOME');
  switch (taxYear.profile.taxRegime) {
    case 'UMKM':
      return {
        netIncome: 0n,
        rule: text(
          'Nol: omzet yang dikenai PPh Final UMKM tidak masuk ke sini.',
          'Zero: turnover under the final UMKM tax stays out of this line.',
        ),
        otherIncome,
        schedules: { umkm: umkmSchedule('L3B-A', taxYear) },
      };
    case 'NORMA': {
      const norma = normaSchedule(taxYear);
      return { netIncome: norma.netIncome, rule: fromSchedule(norma.name), otherIncome, schedules: { norma } };
    }
    case 'GENERAL': {
      const { schedule, fiscalProfit, offForm } = reconcile(taxYear);
      return {
        netIncome: fiscalProfit,
        rule: RECONCILED_RULE,
        otherIncome: offForm.filter((account) => ordinary.includes(account)),
        schedules: { reconciliation: schedule },
      };
    }
  }
}

export function individualReturn(taxYear: TaxYear, lossesAvailable: Sen): Return {
  const { db, law, moved, profile, chart, period } = taxYear;
  const business = businessIncome(taxYear);
  const otherIncome = incomeOf(business.otherIncome, moved);
  const netIncome = business.netIncome + otherIncome;
  const loss = lossUsed(netIncome, lossesAvailable);
  const computed = individualTax(law, netIncome - loss, profile.ptkpStatus);
  const credits = creditSchedule('L1-E', taxYear);
  const settled = settlement(taxYear, computed.tax, credits, ['D.10a', 'D.10b', 'E.11a', '13']);

  const brackets = computed.brackets
    .map(({ rate, income }) => `${formatDecimal(rate)}% × ${formatRupiah(income)}`)
    .join(' + ');
  const status = formatPtkpStatus(profile.ptkpStatus);
  const lines = [
    formLine('B.1b.5', text('Penghasilan neto dari usaha', 'Net business income'), business.netIncome, business.rule),
    formLine(
      'B.1c',
      text('Penghasilan dalam negeri lainnya', 'Other domestic income'),
      otherIncome,
      text('Pendapatan lain-lain yang tidak final.', 'Other income that is not taxed finally.'),
    ),
    formLine(
      'C.2',
      text('Penghasilan neto setahun', "The year's net income"),
      netIncome,
      text(
        'B.1b.5 ditambah B.1c. Gaji dan penghasilan di luar buku ini belum termasuk.',
        'B.1b.5 plus B.1c. Wages and other income outside this book are not included.',
      ),
    ),
    formLine('C.3', text('Kompensasi kerugian', 'Losses carried forward'), loss, LOSS_RULE),
    formLine(
      'C.4',
      text('Penghasilan neto setelah pengurang', 'Net income after deductions'),
      netIncome - loss,
      text('C.2 dikurangi C.3.', 'C.2 less C.3.'),
    ),
    formLine(
      'C.5',
      text('Penghasilan tidak kena pajak', 'Tax-free allowance (PTKP)'),
      computed.ptkp,
      text(`Status ${status}.`, `Status ${status}.`),
    ),
    formLine(
      'C.6',
      text('Penghasilan kena pajak', 'Taxable income'),
      computed.taxableIncome,
      text('C.4 dikurangi C.5, dibulatkan ke bawah dalam ribuan.', 'C.4 less C.5, rounded down to thousands.'),
    ),
    formLine(
      'C.7',
      text('PPh terutang', 'Tax due'),
      computed.tax,
      brackets ? text(brackets, brackets) : text('Tidak ada penghasilan kena pajak.', 'There is no taxable income.'),
    ),
    ...settled.lines,
    ...finalTaxLines('L2-A', business.schedules.umkm),
  ];

  const yearEnd = balancesAt(db, period.to);
  const holdings = (name: string, type: AccountType): AccountList =>
    accountList(
      name,
      chart.leaves.filter((account) => account.type === type),
      yearEnd,
    );
  return {
    figures: {
      ...settled,
      grossTurnover: turnoverOf(taxYear, moved),
      netIncome,
      taxableIncome: computed.taxableIncome,
      finalTax: business.schedules.umkm?.tax ?? 0n,
      lines,
    },
    lampiran: {
      ...business.schedules,
      credits,
      finalIncome: accountList('L2-A', revenueAccounts(taxYear, 'FINAL'), moved),
      nonTaxableIncome: accountList('L2-B', revenueAccounts(taxYear, 'NON_TAXABLE'), moved),
      assets: holdings('L1-A', 'ASSET'),
      debts: holdings('L1-B', 'LIABILITY'),
    },
  };
}
