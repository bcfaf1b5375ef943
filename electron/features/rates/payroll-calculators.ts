import type { Context } from '#kernel/context';
import { bpjsContributions } from '#law/bpjs';
import { taxYearDay } from '#law/law';
import { grossUp, taxForMonth, type YearToDate } from '#law/pph21';
import { taxOnPayment } from '#law/pph21-others';
import type { Input, Output } from '#shared/contracts/index';
import { makeMonth } from '#shared/dates';
import { defined, Problems } from '#shared/errors';
import { max, sumOf } from '#shared/money';
import { bpjsProgrammes } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { lawOn } from './book-law.ts';

function checkMonths({ months, lastMonth }: Input<'calc.pph21Employee'>): void {
  const problems = new Problems();
  for (const [index, { month }] of months.entries()) {
    const place = { field: `months.${index}.month` };
    if (months.findIndex((other) => other.month === month) < index)
      problems.add('INVALID_INPUT', text('Bulan ini disebut dua kali.', 'This month is given twice.'), place);
    if (month > lastMonth)
      problems.add('INVALID_INPUT', text('Bulan ini sesudah `lastMonth`.', 'This month is after `lastMonth`.'), place);
  }
  problems.throwIfAny();
}

export function calculatePph21Employee(
  input: Input<'calc.pph21Employee'>,
  context: Context,
): Output<'calc.pph21Employee'> {
  checkMonths(input);
  const { year, lastMonth, dtpFromMonth = Infinity } = input;
  const law = lawOn(context, `${makeMonth(year, lastMonth)}-01`);
  const given = input.months.toSorted((a, b) => a.month - b.month);
  const earlier: YearToDate = { gross: 0n, pensionContribution: 0n, zakat: 0n, pph21: 0n, dtp: 0n };
  const months = given.map(({ month, ...income }) => {
    const tax = taxForMonth(law, { ...input, isPensioner: input.pensioner }, income, {
      earlier,
      trueUpMonths: month === lastMonth ? lastMonth - defined(given[0]).month + 1 : undefined,
      grossUp: input.grossUp,
      isDtp: month >= dtpFromMonth,
      taxedAlready: 0n,
    });
    const added = { ...income, ...tax, gross: roundToRupiah(income.gross + tax.allowance) };
    for (const key of keysOf(earlier)) earlier[key] += added[key];
    return { month, ...tax };
  });
  const { annual, pph21, dtp } = defined(months.at(-1));
  return { months, annual, annualPph21: annual && annual.tax, refund: max(0n, dtp - pph21), basis: law.basis };
}

export function calculatePph21Other(
  { year, ...payment }: Input<'calc.pph21Other'>,
  context: Context,
): Output<'calc.pph21Other'> {
  const law = lawOn(context, taxYearDay(year));
  const taxWith = (allowance: bigint): ReturnType<typeof taxOnPayment> =>
    taxOnPayment(law, { ...payment, gross: payment.gross + allowance });
  const allowance = payment.grossUp ? grossUp((tried) => taxWith(tried).pph21) : 0n;
  return { allowance, ...taxWith(allowance), basis: law.basis };
}

export function calculateBpjs(
  { month, wage, jkkRiskClass }: Input<'calc.bpjs'>,
  context: Context,
): Output<'calc.bpjs'> {
  const law = lawOn(context, `${month}-01`);
  const items = bpjsContributions(law, wage, {
    programmes: keysOf(bpjsProgrammes),
    jkkRiskClass,
    hasJkkRelief: false,
    extraFamilyMembers: 0,
  });
  return {
    items,
    employer: sumOf(items, ({ employer }) => employer),
    employee: sumOf(items, ({ employee }) => employee),
    basis: law.basis,
  };
}
