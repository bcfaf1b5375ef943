import { max, min, type Sen } from '#shared/money';
import type { BpjsProgramme } from '#shared/payroll';
import { exact, percentOf, roundToRupiah } from '#shared/rounding';
import type { Law } from './law.ts';

export interface BpjsTerms {
  programmes: readonly BpjsProgramme[];
  jkkRiskClass: 1 | 2 | 3 | 4 | 5;
  hasJkkRelief: boolean;
  extraFamilyMembers: number;
}

export interface Contribution {
  programme: BpjsProgramme;
  /** After the programme's floor and cap. */
  wage: Sen;
  employer: Sen;
  employee: Sen;
}

/** The employer's share of these is taxable income, and the employee's share of the others is deductible. */
export function isInsurance(programme: BpjsProgramme): boolean {
  return programme !== 'JHT' && programme !== 'JP';
}

/** `wage` is basic pay and fixed allowances. No rule for rounding was found, so each share goes half up to whole rupiah. */
export function bpjsContributions(law: Law, wage: Sen, terms: BpjsTerms): Contribution[] {
  const rules: Record<BpjsProgramme, () => [wage: Sen, employer: string, employee: string]> = {
    KESEHATAN: () => [
      min(max(wage, law.amount('kesehatanFloor')), law.amount('kesehatanCap')),
      law.value('kesehatanEmployer'),
      exact(law.value('kesehatanEmployee'))
        .times(String(1 + terms.extraFamilyMembers))
        .toFixed(),
    ],
    JHT: () => [wage, law.value('jhtEmployer'), law.value('jhtEmployee')],
    JP: () => [min(wage, law.amount('jpCap')), law.value('jpEmployer'), law.value('jpEmployee')],
    JKK: () => {
      const share = terms.hasJkkRelief ? law.value('jkkRelievedShare') : '100';
      return [
        wage,
        exact(law.value(`jkkRate${terms.jkkRiskClass}`))
          .times(share)
          .div('100')
          .toFixed(),
        '0',
      ];
    },
    JKM: () => [wage, law.value('jkmRate'), '0'],
  };
  return terms.programmes.map((programme) => {
    const [base, employer, employee] = rules[programme]();
    return {
      programme,
      wage: base,
      employer: roundToRupiah(percentOf(base, employer)),
      employee: roundToRupiah(percentOf(base, employee)),
    };
  });
}
