import type { Handlers } from '#kernel/context';
import type { employeeContracts } from '#shared/contracts/employees';
import type { payrollContracts } from '#shared/contracts/payroll';
import type { payrollReportContracts } from '#shared/contracts/payroll-reports';
import { annualSlip, annualSummary } from './annual.ts';
import { createComponent, listComponents, updateComponent } from './components.ts';
import { duesOf, payDue, voidPayment } from './dues.ts';
import { exportEmployees, listEmployees } from './employee-list.ts';
import { employeeView, findEmployee } from './employee-store.ts';
import { createEmployee, deleteEmployee, setYear, updateEmployee } from './employees.ts';
import { exportAnnual, exportRun } from './exports.ts';
import { postRun, voidRun } from './posting.ts';
import { annualSlipPdf, payslipPdf } from './print.ts';
import { exportRuns, listPayslips, listRuns } from './run-list.ts';
import {
  approveRun,
  calculateRun,
  deleteRun,
  getLines,
  getRun,
  runView,
  setLines,
  startRun,
  UNREMARKED,
  updateRun,
} from './runs.ts';
import { removeSalary, setSalary } from './salaries.ts';
import { prepareRuns } from './schedule.ts';
import { settingsOf, updateSettings } from './settings.ts';

export const payrollHandlers: Handlers<
  typeof employeeContracts & typeof payrollContracts & typeof payrollReportContracts
> = {
  'employees.list': listEmployees,
  'employees.get': ({ id }, context) => employeeView(context, findEmployee(context.db, id)),
  'employees.create': createEmployee,
  'employees.update': updateEmployee,
  'employees.delete': deleteEmployee,
  'employees.setYear': setYear,
  'employees.setSalary': setSalary,
  'employees.removeSalary': removeSalary,
  'employees.export': exportEmployees,
  'salaryComponents.list': listComponents,
  'salaryComponents.create': createComponent,
  'salaryComponents.update': updateComponent,
  'payroll.settings': (_input, { db }) => settingsOf(db),
  'payroll.updateSettings': updateSettings,
  'payroll.prepare': prepareRuns,
  'payroll.list': listRuns,
  'payroll.export': exportRuns,
  'payroll.get': getRun,
  'payroll.payslips': listPayslips,
  'payroll.create': (input, context) => runView(context.db, startRun(context, input), UNREMARKED),
  'payroll.update': updateRun,
  'payroll.lines': getLines,
  'payroll.setLines': setLines,
  'payroll.calculate': calculateRun,
  'payroll.approve': approveRun,
  'payroll.post': postRun,
  'payroll.void': voidRun,
  'payroll.delete': deleteRun,
  'payroll.dues': ({ period }, { db }) => duesOf(db, period),
  'payroll.pay': payDue,
  'payroll.voidPayment': voidPayment,
  'payroll.payslipPdf': payslipPdf,
  'payroll.exportRun': exportRun,
  'payroll.annual': annualSummary,
  'payroll.exportAnnual': exportAnnual,
  'payroll.annualSlip': annualSlip,
  'payroll.annualSlipPdf': annualSlipPdf,
};

export { annualSlips } from './annual.ts';
export { employeesNamed, lastPeriod, toEmployee, yearDetails, type Employee } from './employee-store.ts';
export { createEmployee, setYear } from './employees.ts';
export { reviewPostedMonth } from './review.ts';
export { countRunsToAttend, storedPayslips } from './run-list.ts';
export { payslipsHash, type Run } from './run-store.ts';
export { setSalary } from './salaries.ts';
