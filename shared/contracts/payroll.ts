import { z } from 'zod';
import { bpjsProgrammes, dtpSectors, payrollDuties, prorations, runKinds, runStatuses } from '../payroll.ts';
import { employeeReference } from './employees.ts';
import {
  accountReference,
  day,
  deleted,
  fileOutput,
  finding,
  language,
  money,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  positiveAmount,
  requiredText,
  search,
  sortBy,
  version,
  year,
} from './fields.ts';
import { voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';
import { payslip, payTotals, runLine } from './payslips.ts';
import { jkkRiskClass } from './pph21.ts';

export const runReference = requiredText(100).describe(
  "The run's id, its entry's id, or YYYY-MM for a month's regular run",
);

const overrides = {
  baseSalary: positiveAmount.nullish().describe('For a permanent employee with no basic pay of their own'),
  jkkRiskClass: jkkRiskClass.nullish().describe("Instead of the book's"),
};

const scheduleFields = z.strictObject({
  dayOfMonth: z.int().min(1).max(31),
  autoCalculate: z.boolean().default(true),
  autoApprove: z.boolean().default(false),
  isActive: z.boolean().default(true),
  ...overrides,
});

const rules = z.strictObject({
  programmes: z.array(oneOf(bpjsProgrammes)).max(5).describe('The BPJS programmes that the business is in'),
  jkkRiskClass,
  hasJkkRelief: z.boolean().describe('A listed labour-intensive industry with 50 or more workers'),
  proration: oneOf(prorations).describe('Of pay for a part of a month'),
  proratesBpjs: z
    .boolean()
    .describe('For a part of a month, take BPJS on the wage that was earned, and not on the whole'),
  workWeek: z.literal([5, 6]),
  dtpSector: oneOf(dtpSectors).nullable().describe("Set it if the business's main KLU is listed for PPh 21 DTP"),
});

export const payrollSettings = z.object({
  ...rules.shape,
  schedule: z.object({ ...scheduleFields.shape, baseSalary: money.nullish(), nextDate: day }).nullable(),
});
export type PayrollSettings = z.output<typeof payrollSettings>;

const runFields = z.strictObject({
  date: day.optional().describe("Of its entry and its tax slips. Defaults to the month's last day"),
  thrDate: day.nullish().describe('The holiday. Gives everyone the THR that their service has earned by then'),
  notes: optionalText(500),
});

const runSummary = z.object({
  id: z.string(),
  version: z.int(),
  period: month,
  kind: oneOf(runKinds),
  status: oneOf(runStatuses),
  date: day,
  thrDate: day.nullable(),
  notes: z.string().nullable(),
  entry: z.string().nullable(),
  voidReason: z.string().nullable(),
  earlierChange: month.nullable().describe('A month whose payroll was posted or voided after this run was calculated'),
  isStale: z
    .boolean()
    .describe('Its figures no longer hold. Calculate it again or, once posted, add an off-cycle run to its month'),
  employeeCount: z.int(),
  ...payTotals.shape,
});
export type RunSummary = z.output<typeof runSummary>;

const run = runSummary.extend({ findings: z.array(finding).describe('By employee. Those that block stop approval') });
export type RunView = z.output<typeof run>;

const dues = z.object({
  period: month,
  items: z.array(
    z.object({
      duty: oneOf(payrollDuties),
      owed: money,
      carried: money.describe('Overpaid in earlier months'),
      paid: money,
      due: money,
    }),
  ),
  payments: z.array(
    z.object({
      id: z.string(),
      duty: oneOf(payrollDuties),
      date: day,
      amount: money,
      reference: z.string().nullable(),
      entry: z.string(),
    }),
  ),
});

const target = z.strictObject({ id: runReference, version });
const filter = { year: year.optional(), status: oneOf(runStatuses).optional(), sort: sortBy('date', 'netPay') };
const ownLines = {
  days: z.int().min(1).max(31).nullish().describe('Worked, by a daily worker'),
  lines: z.array(runLine).max(50),
};

export const payrollContracts = {
  'payroll.settings': read('payroll:read', {
    route: 'GET /payroll-settings',
    description: "The business's BPJS programmes, its rule for part months, its DTP sector and its schedule.",
    input: z.strictObject({}),
    output: payrollSettings,
  }),
  'payroll.updateSettings': write('payroll:write', {
    route: 'PATCH /payroll-settings',
    description:
      'Changes how runs are calculated from now on. A `schedule` prepares a run each month, and never posts it.',
    input: rules.partial().extend({ schedule: scheduleFields.nullish() }),
    output: payrollSettings,
  }),
  'payroll.prepare': write('payroll:write', {
    route: 'POST /payroll-preparations',
    isJob: true,
    description: 'Makes the runs that the schedule has due. The app does this by itself when it opens a book.',
    input: z.strictObject({}),
    output: z.object({ items: z.array(runSummary) }),
  }),
  'payroll.list': read('payroll:read', {
    route: 'GET /payroll',
    description: 'Payroll runs with their totals, newest first.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(runSummary),
  }),
  'payroll.export': read('payroll:read', {
    route: 'GET /exports/payroll',
    description: 'The payroll runs as XLSX, with the filters of their list.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'payroll.get': read('payroll:read', {
    route: 'GET /payroll/{id}',
    description: 'One run with its totals, and what is wrong with whom.',
    input: z.strictObject({ id: runReference }),
    output: run,
  }),
  'payroll.payslips': read('payroll:read', {
    route: 'GET /payroll/{id}/payslips',
    description: "A calculated run's payslips by name, each with its lines, BPJS and the steps of its tax.",
    input: z.strictObject({
      id: runReference,
      search,
      sort: sortBy('name', 'earnings', 'pph21', 'netPay'),
      ...pageInput(),
    }),
    output: pageOf(payslip),
  }),
  'payroll.create': write('payroll:write', {
    route: 'POST /payroll',
    description:
      "Starts a month's run as a draft. A month has one regular run. An off-cycle run pays only its own lines or THR, is taxed together with the rest of the month, and puts that month's tax right.",
    input: runFields.extend({ period: month, kind: oneOf(runKinds).default('REGULAR') }),
    output: run,
  }),
  'payroll.update': write('payroll:write', {
    route: 'PATCH /payroll/{id}',
    description: "Changes an unposted run's dates or notes. A calculated one is calculated again.",
    input: runFields.extend(target.shape),
    output: run,
  }),
  'payroll.lines': read('payroll:read', {
    route: 'GET /payroll/{id}/employees/{employee}',
    description: 'The one-off lines that an employee has in a run.',
    input: z.strictObject({ id: runReference, employee: employeeReference }),
    output: z.object({
      days: z.int().nullable(),
      lines: z.array(
        z.object({
          component: z.string(),
          amount: money.optional(),
          overtime: z.array(z.object({ day: z.string(), hours: z.string(), count: z.int() })).optional(),
          note: z.string().nullish(),
        }),
      ),
    }),
  }),
  'payroll.setLines': write('payroll:write', {
    route: 'PUT /payroll/{id}/employees/{employee}',
    description:
      "Replaces an employee's one-off lines in an unposted run: overtime, a bonus, a fee, severance, a deduction. They come on top of monthly pay; a THR line replaces the computed one.",
    input: z.strictObject({ id: runReference, employee: employeeReference, ...ownLines }),
    output: run,
  }),
  'payroll.calculate': write('payroll:write', {
    route: 'POST /payroll/{id}/calculate',
    isJob: true,
    description:
      'Works out every payslip of an unposted run, from the records as they are now. It then needs approval.',
    input: target.extend(overrides),
    output: run,
  }),
  'payroll.approve': write('payroll:write', {
    route: 'POST /payroll/{id}/approve',
    isJob: true,
    description: 'Approves a calculated run. Refused, by employee, while a finding blocks it.',
    input: target,
    output: run,
  }),
  'payroll.post': write('payroll:write', {
    route: 'POST /payroll/{id}/post',
    isJob: true,
    description: "Books an approved run's expense and liabilities, in totals. `payroll.pay` clears them.",
    input: target,
    output: run,
  }),
  'payroll.void': destructive('payroll:write', {
    route: 'POST /payroll/{id}/void',
    isJob: true,
    description:
      "Reverses a posted run and flags later ones. What was paid stays, and counts towards the month's next run.",
    input: z.strictObject({
      id: runReference,
      ...voiding,
      redo: z.boolean().default(false).describe('Start a draft with the same lines, and return that'),
    }),
    output: run,
  }),
  'payroll.delete': destructive('payroll:write', {
    route: 'DELETE /payroll/{id}',
    description: 'Removes an unposted run. A posted one can only be voided.',
    input: target,
    output: deleted,
  }),
  'payroll.dues': read('payroll:read', {
    route: 'GET /payroll-dues/{period}',
    description: "What a month's posted runs owe in wages, BPJS, tax and deductions, and what was paid.",
    input: z.strictObject({ period: month }),
    output: dues,
  }),
  'payroll.pay': write('payroll:write', {
    route: 'POST /payroll-dues/{period}/payments',
    description: "Records the payment of a month's wages, BPJS, PPh 21 or deductions.",
    input: z.strictObject({
      period: month,
      duty: oneOf(payrollDuties),
      date: day,
      amount: positiveAmount.optional().describe('Defaults to all that is due'),
      account: accountReference.optional().describe('The cash or bank account. Defaults to the main one'),
      reference: optionalText(100).describe('Such as the NTPN'),
    }),
    output: dues,
  }),
  'payroll.voidPayment': destructive('payroll:write', {
    route: 'POST /payroll-payments/{id}/void',
    description: 'Reverses a payment of wages, BPJS, PPh 21 or deductions.',
    input: z.strictObject({ id: requiredText(100), ...voiding }),
    output: dues,
  }),
};
