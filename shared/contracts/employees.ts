import { z } from 'zod';
import { bpjsProgrammes, componentKinds, employeeStatuses, slipRows, workerKinds } from '../payroll.ts';
import { mapValues } from '../records.ts';
import { objectCode } from './documents.ts';
import {
  accountReference,
  amount,
  day,
  deleted,
  email,
  fileOutput,
  language,
  money,
  nik,
  npwp,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  percent,
  positiveAmount,
  requiredText,
  search,
  sortBy,
  version,
  year,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';
import { employeeStatus, monthOfYear } from './pph21.ts';

export const employeeReference = requiredText(200).describe("The employee's id, code or exact name");
export const componentReference = requiredText(200).describe(
  "A salary component's id, code or name, or a kind such as BONUS",
);

export const EMPLOYEE_TEXTS = [
  'code',
  'nik',
  'npwp',
  'passport',
  'position',
  'department',
  'contract',
  'address',
  'email',
  'phone',
  'bankName',
  'bankAccount',
  'bankHolder',
  'kesehatanNumber',
  'ketenagakerjaanNumber',
  'objectCode',
] as const;
export type EmployeeText = (typeof EMPLOYEE_TEXTS)[number];

const texts = {
  code: optionalText(30),
  nik,
  npwp,
  passport: optionalText(50).describe('Of a foreign citizen'),
  position: optionalText(100),
  department: optionalText(100),
  contract: optionalText(40).describe('Such as PKWT. It changes no figure'),
  address: optionalText(500),
  email,
  phone: optionalText(50),
  bankName: optionalText(60),
  bankAccount: optionalText(40),
  bankHolder: optionalText(200).describe('Where that is not the employee'),
  kesehatanNumber: optionalText(30),
  ketenagakerjaanNumber: optionalText(30),
  objectCode: objectCode.describe("DJP's object code, instead of the usual one for the recipient"),
} satisfies Record<EmployeeText, z.ZodType>;

const details = z.strictObject({
  name: requiredText(200),
  ...texts,
  recipient: oneOf(workerKinds).optional().describe('Decides how pay is taxed. Defaults to permanent'),
  hireDate: day,
  leaveDate: day.nullish().describe('The last day worked. That month settles the tax of the year'),
  grossUp: z.boolean().optional().describe('The business bears the tax, through an allowance'),
  bpjsExempt: z
    .array(oneOf(bpjsProgrammes))
    .max(5)
    .optional()
    .describe("Those of the book's programmes that this person is not in"),
  extraFamilyMembers: z
    .int()
    .min(0)
    .max(20)
    .optional()
    .describe('In BPJS Kesehatan, beyond a spouse and three children'),
  isDtpExcluded: z.boolean().optional().describe('Has another DTP facility'),
});

export const employeeFields = details.extend({
  ptkpStatus: employeeStatus.default('TK_0'),
  salary: positiveAmount.optional().describe('Basic pay from the hire date: a month, or a day for a daily worker'),
});

const yearFigures = { ...slipRows, pph21: null, dtp: null };

export const employeeYear = z.strictObject({
  id: employeeReference,
  year,
  ptkpStatus: employeeStatus.optional().describe('Holds for later years too, until one has its own'),
  annualise: z.boolean().optional().describe('Became or stopped being a resident taxpayer within this year'),
  previousEmployer: z.strictObject({ netIncome: amount, pph21: amount, slipNumber: optionalText(60) }).nullish(),
  opening: z
    .strictObject({ throughMonth: monthOfYear, ...mapValues(yearFigures, () => amount.default(0n)) })
    .nullish()
    .describe('What this business paid and withheld in this year before its first run here'),
});

const storedYear = z.object({
  year: z.int(),
  ptkpStatus: z.enum(employeeStatuses),
  annualise: z.boolean(),
  previousEmployer: z.object({ netIncome: money, pph21: money, slipNumber: z.string().nullish() }).nullable(),
  opening: z.object({ throughMonth: z.int(), ...mapValues(yearFigures, () => money) }).nullable(),
});
export const employeeYears = z.array(storedYear);
export type EmployeeYear = z.output<typeof storedYear>;

const salary = z.object({
  id: z.string(),
  component: z.string(),
  componentName: z.string(),
  kind: oneOf(componentKinds),
  amount: money.nullable(),
  percent: z.string().nullable(),
  total: money.nullable(),
  from: day,
  to: day.nullable(),
});

const employee = z.object({
  id: z.string(),
  version: z.int(),
  name: z.string(),
  ...mapValues(texts, () => z.string().nullable()),
  recipient: oneOf(workerKinds),
  hireDate: day,
  leaveDate: day.nullable(),
  isActive: z.boolean().describe('Has not left by today'),
  grossUp: z.boolean(),
  bpjsExempt: z.array(oneOf(bpjsProgrammes)),
  extraFamilyMembers: z.int(),
  isDtpExcluded: z.boolean(),
  ptkpStatus: z.enum(employeeStatuses).describe('This year'),
  wage: money.describe('Basic pay and fixed allowances today, or on the nearest day employed'),
  years: employeeYears,
  salaries: z.array(salary),
});
export type EmployeeView = z.output<typeof employee>;

const filter = { search, includeLeft: z.boolean().default(false), sort: sortBy('name', 'code', 'hireDate', 'wage') };

const componentFields = z.strictObject({
  name: requiredText(100),
  code: optionalText(30),
  kind: oneOf(componentKinds).describe('Decides its tax, and whether it counts for BPJS'),
  account: accountReference.nullish().describe('Instead of the usual one for its kind'),
  description: optionalText(300),
  defaultAmount: amount.nullish(),
  defaultPercent: percent.nullish().describe('Of basic pay'),
});

const component = z.object({
  id: z.string(),
  name: z.string(),
  code: z.string().nullable(),
  kind: oneOf(componentKinds),
  account: z.string().nullable(),
  description: z.string().nullable(),
  defaultAmount: money.nullable(),
  defaultPercent: z.string().nullable(),
  isBuiltIn: z.boolean(),
  isArchived: z.boolean(),
});
export type ComponentView = z.output<typeof component>;

const salaryId = requiredText(100).describe("The id of one of the employee's `salaries`");

export const employeeContracts = {
  'employees.list': read('payroll:read', {
    route: 'GET /employees',
    description:
      'Everyone on the payroll by name, freelancers included, with their pay. `search` looks in name, code, NIK and position.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(employee),
  }),
  'employees.get': read('payroll:read', {
    route: 'GET /employees/{id}',
    description: 'One employee, with dated pay and the tax details of each year.',
    input: z.strictObject({ id: employeeReference }),
    output: employee,
  }),
  'employees.create': write('payroll:write', {
    route: 'POST /employees',
    description: 'Adds an employee, or anyone else from whom PPh 21 is withheld. Someone who comes back is added anew.',
    input: employeeFields,
    output: employee,
  }),
  'employees.update': write('payroll:write', {
    route: 'PATCH /employees/{id}',
    description:
      'Changes an employee, or records their leaving. For pay use `employees.setSalary`, and for PTKP `employees.setYear`.',
    input: details.partial().extend({ id: employeeReference, version }),
    output: employee,
  }),
  'employees.delete': destructive('payroll:write', {
    route: 'DELETE /employees/{id}',
    description: 'Removes an employee who is in no run. Give any other a `leaveDate`.',
    input: z.strictObject({ id: employeeReference, version }),
    output: deleted,
  }),
  'employees.setYear': write('payroll:write', {
    route: 'PUT /employees/{id}/years/{year}',
    description:
      "Sets a year's PTKP status, previous employer's slip, or figures from before this book. Fields left out keep their value.",
    input: employeeYear,
    output: employee,
  }),
  'employees.setSalary': write('payroll:write', {
    route: 'POST /employees/{id}/salaries',
    description:
      'Gives an employee a monthly amount of a component from a day on, or changes one. For a single month use `payroll.setLines`.',
    input: z.strictObject({
      id: employeeReference,
      salary: salaryId.optional().describe('The one to change. Without it, one is added'),
      component: componentReference,
      amount: amount.nullish().describe("Defaults to the component's"),
      percent: percent.nullish().describe('Instead of `amount`: of basic pay'),
      total: positiveAmount.nullish().describe('For a loan: instalments stop once they come to this'),
      from: day,
      to: day.nullish(),
      endsEarlier: z
        .boolean()
        .default(true)
        .describe('End the amount that ran until then. Otherwise an overlap is refused'),
    }),
    output: employee,
  }),
  'employees.removeSalary': destructive('payroll:write', {
    route: 'DELETE /employees/{id}/salaries/{salary}',
    description: "Removes one of an employee's dated amounts. Posted payslips stay as they are.",
    input: z.strictObject({ id: employeeReference, salary: salaryId }),
    output: employee,
  }),
  'employees.export': read('payroll:read', {
    route: 'GET /exports/employees',
    description: 'The employees as XLSX, with the filters of their list.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'salaryComponents.list': read('payroll:read', {
    route: 'GET /salary-components',
    description: 'The kinds of pay and deduction. Each kind has one built in.',
    input: z.strictObject({ includeArchived: z.boolean().default(false), ...pageInput(1000) }),
    output: pageOf(component),
  }),
  'salaryComponents.create': write('payroll:write', {
    route: 'POST /salary-components',
    description: 'Adds a kind of pay or deduction under its own name, such as a transport allowance.',
    input: componentFields,
    output: component,
  }),
  'salaryComponents.update': write('payroll:write', {
    route: 'PATCH /salary-components/{id}',
    description: 'Changes or archives a salary component. Those who have an archived one keep it.',
    input: componentFields.partial().extend({ id: componentReference, isArchived: z.boolean().optional() }),
    output: component,
  }),
};
