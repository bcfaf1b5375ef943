import { z } from 'zod';
import { employeeStatuses, slipRows, workerKinds } from '../payroll.ts';
import { mapValues } from '../records.ts';
import { text } from '../text.ts';
import { employeeReference } from './employees.ts';
import { day, fileOutput, gridFormat, language, money, month, oneOf, year } from './fields.ts';
import { read } from './operation.ts';
import { runReference } from './payroll.ts';
import { annualTax } from './pph21.ts';

export const runReports = {
  register: text('Rekap gaji', 'Payroll register'),
  transfers: text('Daftar transfer bank', 'Bank transfer list'),
  bpjs: text('Rekap BPJS', 'BPJS recap'),
};

const format = gridFormat.default('xlsx');
const taxes = { gross: money, pph21: money.describe('With what the government bore'), dtp: money };

const annualSlip = z.object({
  year: z.int(),
  employee: z.object({
    id: z.string(),
    name: z.string(),
    nik: z.string().nullable(),
    npwp: z.string().nullable(),
    position: z.string().nullable(),
    hireDate: day,
    leaveDate: day.nullable(),
  }),
  ptkpStatus: z.enum(employeeStatuses),
  firstMonth: z.int(),
  lastMonth: z.int(),
  isFinal: z.boolean().describe("The year's last period is posted. Until then the slip covers the months so far"),
  income: z.object(mapValues(slipRows, () => money)),
  annual: annualTax,
  ...taxes,
  balance: money.describe('The tax of the year less what was withheld. Zero after the true-up'),
  opening: z.object(taxes).nullable().describe('From before the first run'),
  months: z.array(z.object({ period: month, ...taxes })),
});
export type AnnualSlip = z.output<typeof annualSlip>;

export const payrollReportContracts = {
  'payroll.payslipPdf': read('payroll:read', {
    route: 'GET /payroll/{id}/pdf',
    description: "A run's payslips as one PDF, a page each, showing how the tax was reached.",
    input: z.strictObject({
      id: runReference,
      employee: employeeReference.optional().describe('Only this one'),
      language,
    }),
    output: fileOutput,
  }),
  'payroll.exportRun': read('payroll:read', {
    route: 'GET /exports/payroll/{id}/{report}',
    description: "A run's register, bank transfer list or BPJS recap, as XLSX or PDF.",
    input: z.strictObject({ id: runReference, report: oneOf(runReports), format, language }),
    output: fileOutput,
  }),
  'payroll.annual': read('payroll:read', {
    route: 'GET /payroll-years/{year}',
    description: "Everyone's taxable pay and PPh 21 in a year's posted runs, with the figures from before this book.",
    input: z.strictObject({ year }),
    output: z.object({
      year: z.int(),
      items: z.array(
        z.object({
          id: z.string(),
          code: z.string().nullable(),
          name: z.string(),
          nik: z.string().nullable(),
          npwp: z.string().nullable(),
          recipient: oneOf(workerKinds),
          monthCount: z.int(),
          hasSlip: z.boolean(),
          ...taxes,
        }),
      ),
      ...taxes,
    }),
  }),
  'payroll.exportAnnual': read('payroll:read', {
    route: 'GET /exports/payroll-years/{year}',
    description: "A year's payroll summary as XLSX or PDF.",
    input: z.strictObject({ year, format, language }),
    output: fileOutput,
  }),
  'payroll.annualSlip': read('payroll:read', {
    route: 'GET /payroll-years/{year}/slips/{employee}',
    description:
      "A permanent employee's 1721-A1, from posted runs. For the file that Coretax takes, use `coretax.export` with `bpa1`.",
    input: z.strictObject({ year, employee: employeeReference }),
    output: annualSlip,
  }),
  'payroll.annualSlipPdf': read('payroll:read', {
    route: 'GET /payroll-years/{year}/pdf',
    description: "The year's 1721-A1 slips as one PDF, a page each.",
    input: z.strictObject({ year, employee: employeeReference.optional().describe('Only this one'), language }),
    output: fileOutput,
  }),
};
