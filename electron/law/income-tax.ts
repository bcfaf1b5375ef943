import type { PtkpStatus } from '#shared/business';
import { max, min, sumOf, type Sen } from '#shared/money';
import { percentOf, proportion, roundDownToThousand, roundToRupiah, rupiah } from '#shared/rounding';
import type { Law } from './law.ts';

function ptkpAmount(law: Law, status: PtkpStatus): Sen {
  const earners = status.startsWith('K_I') ? 2n : 1n;
  const familyMembers = BigInt(status.slice(-1)) + (status.startsWith('K') ? 1n : 0n);
  return earners * law.amount('ptkpSelf') + familyMembers * law.amount('ptkpFamilyMember');
}

export interface IndividualTax {
  ptkp: Sen;
  taxableIncome: Sen;
  tax: Sen;
  brackets: { rate: string; income: Sen; tax: Sen }[];
}

export interface Bracket {
  rate: string;
  /** The last has none. */
  top?: Sen;
}

export function marginalTax(base: Sen, scale: readonly Bracket[]): Pick<IndividualTax, 'tax' | 'brackets'> {
  let floor = 0n;
  const brackets = scale
    .map(({ rate, top = base }) => {
      const income = max(0n, min(base, top) - floor);
      floor += income;
      return { rate, income };
    })
    .filter(({ income }) => income > 0n)
    .map(({ rate, income }) => ({ rate, income, tax: roundToRupiah(percentOf(income, rate)) }));
  return { tax: sumOf(brackets, ({ tax }) => tax), brackets };
}

export function individualBrackets(law: Law): Bracket[] {
  return ([1, 2, 3, 4, 5] as const).map((tier) => ({
    rate: law.value(`individualRate${tier}`),
    top: tier === 5 ? undefined : law.amount(`individualTop${tier}`),
  }));
}

export function individualTax(law: Law, netIncome: Sen, status: PtkpStatus): IndividualTax {
  const ptkp = ptkpAmount(law, status);
  const taxableIncome = roundDownToThousand(max(0n, netIncome - ptkp));
  return { ptkp, taxableIncome, ...marginalTax(taxableIncome, individualBrackets(law)) };
}

/** Spouses who file apart share the tax on their joint income by their net incomes (UU PPh Pasal 8(3)). */
export function spouseSplit(
  law: Law,
  ownIncome: Sen,
  spouseIncome: Sen,
  status: PtkpStatus,
): IndividualTax & { ownShare: Sen } {
  const [own, whole] = [max(0n, ownIncome), max(0n, ownIncome) + spouseIncome];
  const joint = individualTax(law, ownIncome + spouseIncome, `K_I_${status.slice(-1)}` as PtkpStatus);
  return { ...joint, ownShare: whole === 0n ? 0n : roundToRupiah(proportion(joint.tax, own, whole)) };
}

export interface CorporateTax {
  taxableIncome: Sen;
  rate: string;
  incomeAtHalfRate: Sen;
  incomeAtFullRate: Sen;
  tax: Sen;
}

/** Pasal 17 with the relief of Pasal 31E. No rule for rounding inside it was found, so the tax is rounded once. */
export function corporateTax(law: Law, grossTurnover: Sen, income: Sen): CorporateTax {
  const taxableIncome = roundDownToThousand(max(0n, income));
  const rate = law.value('corporateRate');
  const favoured = law.amount('halfRateTurnover');
  const whole = rupiah(taxableIncome);

  let atHalfRate = whole;
  if (grossTurnover > law.amount('halfRateCeiling')) atHalfRate = rupiah(0n);
  else if (grossTurnover > favoured) atHalfRate = whole.times(rupiah(favoured)).div(rupiah(grossTurnover));

  const incomeAtHalfRate = roundToRupiah(atHalfRate);
  const tax = roundToRupiah(whole.minus(atHalfRate.div('2')).times(rate).div('100'));
  return { taxableIncome, rate, incomeAtHalfRate, incomeAtFullRate: taxableIncome - incomeAtHalfRate, tax };
}

/** UU PPh Pasal 25(1): the return's tax, less what others withheld, over the months that it covers. */
export function monthlyInstalment(tax: Sen, withheld: Sen, months: number): Sen {
  return roundToRupiah(rupiah(max(0n, tax - withheld)).div(String(months)));
}
