// PPh 21 of a permanent employee or a pensioner (PMK 168/2023 Pasal 15).
import { defined } from '#shared/errors';
import { max, min, SEN_PER_RUPIAH, type Sen } from '#shared/money';
import type { EmployeeStatus } from '#shared/payroll';
import { percentOf, roundToRupiah, rupiah } from '#shared/rounding';
import { individualTax, type IndividualTax } from './income-tax.ts';
import type { Law } from './law.ts';
import terTables from './tables/ter.json' with { type: 'json' };

type TerCategory = 'A' | 'B' | 'C';

const categories: Record<EmployeeStatus, TerCategory> = {
  TK_0: 'A',
  TK_1: 'A',
  K_0: 'A',
  TK_2: 'B',
  TK_3: 'B',
  K_1: 'B',
  K_2: 'B',
  K_3: 'C',
};

/** One rate on the whole gross. */
export function monthlyTer(
  law: Law,
  status: EmployeeStatus,
  gross: Sen,
): { terCategory: TerCategory; rate: string; tax: Sen } {
  const [terCategory, base] = [categories[status], roundToRupiah(max(0n, gross))];
  const { tops, rates } = law.inForce(terTables, { id: 'TER bulanan', en: 'Monthly TER' })[terCategory];
  const bracket = tops.findIndex((top) => base <= BigInt(top) * SEN_PER_RUPIAH);
  // Above the last top the index is -1, which is the last rate.
  const rate = defined(rates.split(' ').at(bracket));
  return { terCategory, rate, tax: roundToRupiah(percentOf(base, rate)) };
}

export type Income = Record<'gross' | 'pensionContribution' | 'zakat', Sen>;

export interface Taxpayer {
  ptkpStatus: EmployeeStatus;
  isPensioner: boolean;
  /** Became or stopped being a resident taxpayer within the year. */
  annualise: boolean;
  previousEmployer?: { netIncome: Sen; pph21: Sen } | null;
}

export interface AnnualTax extends Income, Omit<IndividualTax, 'tax'> {
  months: number;
  occupationalCost: Sen;
  netIncome: Sen;
  previousNetIncome: Sen;
  /** With the previous employer's, and brought to twelve months where that applies. */
  yearlyNetIncome: Sen;
  yearlyTax: Sen;
  previousTax: Sen;
  /** This employer's part. */
  tax: Sen;
}

export function annualTax(
  law: Law,
  taxpayer: Taxpayer,
  { gross, pensionContribution, zakat }: Income,
  months: number,
): AnnualTax {
  const { netIncome: previousNetIncome = 0n, pph21: previousTax = 0n } = taxpayer.previousEmployer ?? {};
  const cap = law.amount(taxpayer.isPensioner ? 'pensionCostCap' : 'occupationalCap') * BigInt(months);
  const occupationalCost = min(roundToRupiah(percentOf(gross, law.value('occupationalRate'))), cap);
  const netIncome = gross - occupationalCost - pensionContribution - zakat;
  const covered = String(taxpayer.annualise ? months : 12);
  const yearlyNetIncome = roundToRupiah(
    rupiah(netIncome + previousNetIncome)
      .times('12')
      .div(covered),
  );
  const { tax: yearlyTax, ...steps } = individualTax(law, yearlyNetIncome, taxpayer.ptkpStatus);
  const tax = roundToRupiah(rupiah(yearlyTax).times(covered).div('12')) - previousTax;
  return {
    months,
    gross,
    occupationalCost,
    pensionContribution,
    zakat,
    netIncome,
    previousNetIncome,
    yearlyNetIncome,
    ...steps,
    yearlyTax,
    previousTax,
    tax,
  };
}

/** The allowance that equals the tax on pay with that allowance. Of several, the one nearest zero, as in the official example. */
export function grossUp(taxWith: (allowance: Sen) => Sen): Sen {
  // Tax never falls as pay rises, and takes less than all of it, so the steps go one way and end.
  let [allowance, tax] = [0n, taxWith(0n)];
  while (tax !== allowance) [allowance, tax] = [tax, taxWith(tax)];
  return allowance;
}

export type YearToDate = Income & Record<'pph21' | 'dtp', Sen>;

export interface MonthTerms {
  /** The earlier months of the year. */
  earlier: YearToDate;
  /** Set in the last period: the months employed this year. */
  trueUpMonths?: number;
  grossUp: boolean;
  isDtp: boolean;
  /** On an earlier payment of the same month, whose income is part of the month's. */
  taxedAlready: Sen;
}

export interface MonthTax {
  allowance: Sen;
  terCategory: TerCategory | null;
  rate: string | null;
  annual: AnnualTax | null;
  /** For the whole month. Below zero where too much was withheld. */
  pph21: Sen;
  /** The government's part of it. */
  dtp: Sen;
}

export function taxForMonth(law: Law, taxpayer: Taxpayer, income: Income, terms: MonthTerms): MonthTax {
  const { earlier, trueUpMonths } = terms;
  const taxWith = (allowance: Sen): Omit<MonthTax, 'allowance' | 'dtp'> => {
    const gross = roundToRupiah(income.gross + allowance);
    if (trueUpMonths === undefined) {
      const { tax, ...ter } = monthlyTer(law, taxpayer.ptkpStatus, gross);
      return { ...ter, annual: null, pph21: tax };
    }
    const year = {
      gross: earlier.gross + gross,
      pensionContribution: earlier.pensionContribution + income.pensionContribution,
      zakat: earlier.zakat + income.zakat,
    };
    const annual = annualTax(law, taxpayer, year, trueUpMonths);
    return { terCategory: null, rate: null, annual, pph21: annual.tax - earlier.pph21 };
  };
  // What the government bore is not refunded (PMK 168/2023 Pasal 21(2)), so no allowance is taken back for it either.
  const lapsed = (pph21: Sen): Sen => max(min(pph21, 0n), -earlier.dtp);
  const owedWith = (allowance: Sen): Sen => {
    const { pph21 } = taxWith(allowance);
    return pph21 - lapsed(pph21) - terms.taxedAlready;
  };
  const allowance = terms.grossUp ? grossUp(owedWith) : 0n;
  const tax = taxWith(allowance);
  const dtp = terms.isDtp && tax.pph21 > 0n ? tax.pph21 : lapsed(tax.pph21);
  return { ...tax, allowance, dtp };
}
