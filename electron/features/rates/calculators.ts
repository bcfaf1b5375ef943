import type { Context } from '#kernel/context';
import { corporateTax, individualTax } from '#law/income-tax';
import { taxYearDay } from '#law/law';
import { ppnOnLine, ppnRule, ppnTotals } from '#law/ppn';
import { umkmMonths } from '#law/umkm';
import type { Input, Output } from '#shared/contracts/index';
import { sum, sumOf } from '#shared/money';
import { lawOn } from './book-law.ts';

export function calculatePpn({ date, price, ...supply }: Input<'calc.ppn'>, context: Context): Output<'calc.ppn'> {
  const law = lawOn(context, date);
  const rule = ppnRule(law, supply);
  const { ppnBase, ppn } = ppnTotals([ppnOnLine(price, rule)]);
  return {
    dpp: ppnBase,
    rate: rule.rate,
    ppn,
    total: price + ppn,
    transactionCode: rule.transactionCode,
    basis: law.basis,
  };
}

export function calculateUmkm(
  { year, entity, monthlyTurnover }: Input<'calc.umkm'>,
  context: Context,
): Output<'calc.umkm'> {
  const law = lawOn(context, taxYearDay(year));
  const months = umkmMonths(law, entity, monthlyTurnover);
  const monthlyTax = months.map(({ tax }) => tax);
  const taxableTurnover = sumOf(months, (month) => month.taxableTurnover);
  return { monthlyTax, turnover: sum(monthlyTurnover), taxableTurnover, tax: sum(monthlyTax), basis: law.basis };
}

export function calculateIndividualTax(
  { year, netIncome, ptkpStatus }: Input<'calc.individualTax'>,
  context: Context,
): Output<'calc.individualTax'> {
  const law = lawOn(context, taxYearDay(year));
  return { ...individualTax(law, netIncome, ptkpStatus), basis: law.basis };
}

export function calculateCorporateTax(
  { year, grossTurnover, taxableIncome }: Input<'calc.corporateTax'>,
  context: Context,
): Output<'calc.corporateTax'> {
  const law = lawOn(context, taxYearDay(year));
  return { ...corporateTax(law, grossTurnover, taxableIncome), basis: law.basis };
}
