// What a payslip holds. Its workings are stored in this form.
import { z } from 'zod';
import { componentKinds, employeeStatuses, overtimeDays, recipients } from '../payroll.ts';
import { componentReference } from './employees.ts';
import { amount, because, decimal, money, notice, oneOf, optionalText } from './fields.ts';
import { annualTax, contribution } from './pph21.ts';

const overtime = z.strictObject({
  day: oneOf(overtimeDays).default('WORKING'),
  hours: decimal(2)
    .refine((hours) => Number(hours) <= 24, because('Paling banyak 24 jam sehari.', 'At most 24 hours a day.'))
    .describe('On each such day'),
  count: z.int().min(1).max(31).default(1).describe('How many such days'),
});

export const runLine = z.strictObject({
  component: componentReference,
  amount: amount.optional().describe("Defaults to the component's"),
  overtime: z.array(overtime).min(1).max(62).optional().describe("Instead of `amount`: hours, paid at the law's rates"),
  note: optionalText(200),
});
export type RunLine = z.output<typeof runLine>;

const line = z.object({
  component: z.string(),
  name: z.string(),
  kind: oneOf(componentKinds),
  amount: money.describe('Negative for unpaid absence'),
  note: notice.nullable(),
  salary: z.string().nullable().describe('The dated amount that it came from'),
});
export type PayLine = z.output<typeof line>;

const withholding = z.object({
  recipient: oneOf(recipients),
  ptkpStatus: z.enum(employeeStatuses),
  objectCode: z.string().nullable(),
  allowance: money.describe('The gross-up'),
  gross: money.describe('Of this payslip, with the allowance'),
  earlierGross: money.describe('Paid before, and taxed together with it'),
  deemed: z.string(),
  terCategory: z.string().nullable(),
  rate: z.string().nullable().describe('Null in a true-up'),
  annual: annualTax.nullable(),
  earlierTax: money.describe('Already withheld on the income that the rate or true-up covers'),
  pph21: money,
  dtp: money.describe('The part that the government bears, and the employee keeps'),
});
export type Withholding = z.output<typeof withholding>;

export const workings = z.object({
  days: z.int().nullable(),
  lines: z.array(line),
  bpjs: z.array(contribution),
  withholdings: z.array(withholding).describe('On ordinary pay first, then on any payment that is taxed apart'),
});
export type Workings = z.output<typeof workings>;

export const payTotals = z.object({
  earnings: money.describe('Pay in money, before deductions'),
  bpjsEmployer: money,
  bpjsEmployee: money,
  otherDeductions: money,
  pph21: money.describe('Taken from pay, or refunded if negative. Without DTP'),
  dtp: money,
  netPay: money,
});
export type PayTotals = z.output<typeof payTotals>;

export const payslip = z.object({
  id: z.string().describe("The employee's"),
  name: z.string(),
  ...payTotals.shape,
  ...workings.shape,
});
export type PayslipView = z.output<typeof payslip>;
