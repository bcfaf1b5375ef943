// The calculators of payroll. A run computes with the same functions.
import { z } from 'zod';
import { bpjsProgrammes, employeeStatuses, recipients, type EmployeeStatus } from '../payroll.ts';
import { amount, because, money, month, oneOf, year } from './fields.ts';
import { calculator } from './operation.ts';

export const employeeStatus = z
  .string()
  .refine((status) => !status.startsWith('K_I'), {
    abort: true,
    ...because(
      'K/I hanya untuk SPT Tahunan. Untuk pemotongan, pakai TK/0 sampai K/3.',
      'K/I is for the annual return only. For withholding, use TK_0 to K_3.',
    ),
  })
  .pipe(z.enum(employeeStatuses))
  .describe(`The PTKP status on 1 January: ${employeeStatuses.join(', ')}`) satisfies z.ZodType<EmployeeStatus>;

export const monthOfYear = z.int().min(1).max(12);
export const jkkRiskClass = z.literal([1, 2, 3, 4, 5]).describe('From very low to very high');
export const contribution = z.object({
  programme: oneOf(bpjsProgrammes),
  wage: money,
  employer: money,
  employee: money,
});

export const annualTax = z.object({
  months: z.int(),
  gross: money,
  occupationalCost: money.describe('Biaya jabatan, or biaya pensiun'),
  pensionContribution: money,
  zakat: money,
  netIncome: money,
  previousNetIncome: money,
  yearlyNetIncome: money.describe("With the previous employer's, and brought to twelve months where that applies"),
  ptkp: money,
  taxableIncome: money,
  brackets: z.array(z.object({ rate: z.string(), income: money, tax: money })),
  yearlyTax: money,
  previousTax: money,
  tax: money.describe("This employer's part"),
});
export type AnnualTaxView = z.output<typeof annualTax>;

const basis = z.string().describe('The legal basis of the rates used');
const grossUp = z.boolean().default(false).describe('The payer bears the tax, through an allowance');

export const pph21Contracts = {
  'calc.pph21Employee': calculator({
    route: 'POST /calc/pph21-employee',
    description: "A permanent employee's PPh 21: TER each month, and the true-up in the last, which may be negative.",
    input: z.strictObject({
      year,
      ptkpStatus: employeeStatus,
      grossUp,
      lastMonth: monthOfYear.default(12).describe('The month of the true-up: December, or the month of leaving'),
      annualise: z.boolean().default(false).describe('Became or stopped being a resident taxpayer within the year'),
      previousEmployer: z.strictObject({ netIncome: amount, pph21: amount }).nullish(),
      pensioner: z.boolean().default(false),
      dtpFromMonth: monthOfYear.optional().describe('From this month on the government bears the tax'),
      months: z
        .array(
          z.strictObject({
            month: monthOfYear,
            gross: amount.describe("With the employer's JKK, JKM and Kesehatan, and without a gross-up allowance"),
            pensionContribution: amount.default(0n),
            zakat: amount.default(0n),
          }),
        )
        .min(1)
        .max(12),
    }),
    output: z.object({
      months: z.array(
        z.object({ month: z.int(), allowance: money, rate: z.string().nullable(), pph21: money, dtp: money }),
      ),
      annualPph21: money.nullable().describe('Null unless the last month is among those given'),
      annual: annualTax.nullable(),
      refund: money,
      basis,
    }),
  }),
  'calc.pph21Other': calculator({
    route: 'POST /calc/pph21-other',
    description: 'PPh 21 on one payment that has no annual true-up: a daily wage, a fee, severance and the like.',
    input: z.strictObject({
      year,
      recipient: oneOf(recipients),
      gross: amount.describe("For a non-employee, less materials and others' wages"),
      days: z.int().min(1).max(366).default(1).describe('Worked for a daily or piece wage'),
      ptkpStatus: employeeStatus.default('TK_0'),
      grossUp,
    }),
    output: z.object({
      allowance: money,
      deemed: z.string().describe('The percentage of the gross that is taxed'),
      base: money,
      rate: z.string().describe('The highest that was reached'),
      pph21: money,
      objectCode: z.string().nullable(),
      basis,
    }),
  }),
  'calc.bpjs': calculator({
    route: 'POST /calc/bpjs',
    description: "A month's BPJS contributions on basic pay and fixed allowances.",
    input: z.strictObject({ month, wage: amount, jkkRiskClass: jkkRiskClass.default(1) }),
    output: z.object({ items: z.array(contribution), employer: money, employee: money, basis }),
  }),
};
