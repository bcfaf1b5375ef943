// Employees as they are stored, and the facts that follow from their dates.
import type { ReadContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import { employeeYears, type EmployeeView, type EmployeeYear } from '#shared/contracts/employees';
import { earlier, later, monthOf, yearOf, type Day, type Month, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { componentKinds, type BpjsProgramme } from '#shared/payroll';
import { percentOf, roundToRupiah } from '#shared/rounding';
import { foldName } from '#shared/text';
import { componentById, type Component } from './components.ts';

export type Salary = Pick<Row<'salaries'>, 'amount' | 'percent' | 'total' | 'from' | 'to'> & {
  /** Null for one that is not stored. */
  uuid: string | null;
  component: Component;
};

export type Employee = Omit<Row<'employees'>, 'years' | 'bpjsExempt'> & {
  years: EmployeeYear[];
  bpjsExempt: BpjsProgramme[];
  salaries: Salary[];
};

export function toEmployee(db: Db, row: Row<'employees'>): Employee {
  const salaries = db
    .prepare<Row<'salaries'>>('SELECT * FROM salaries WHERE employeeId = ? ORDER BY componentId, "from"')
    .all(row.id);
  return {
    ...row,
    years: employeeYears.parse(JSON.parse(row.years)),
    bpjsExempt: JSON.parse(row.bpjsExempt) as BpjsProgramme[],
    salaries: salaries.map((salary) => ({ ...salary, component: componentById(db, salary.componentId) })),
  };
}

export function allEmployees(db: Db): Employee[] {
  return db
    .all(query.selectFrom('employees').selectAll().orderBy('foldedName').orderBy('id'))
    .map((row) => toEmployee(db, row));
}

export function employeesNamed(db: Db, reference: string): Employee[] {
  const exact = db
    .prepare<Row<'employees'>>('SELECT * FROM employees WHERE uuid = @reference OR code = @reference')
    .all({ reference });
  const rows =
    exact.length > 0
      ? exact
      : db.prepare<Row<'employees'>>('SELECT * FROM employees WHERE foldedName = ?').all(foldName(reference));
  return rows.map((row) => toEmployee(db, row));
}

export function findEmployee(db: Db, reference: string): Employee {
  const matches = employeesNamed(db, reference);
  const [only] = matches;
  if (!only)
    throw notFound(
      auditedEntities.employee,
      reference,
      db.all(query.selectFrom('employees').select('name')).map(({ name }) => name),
    );
  if (matches.length > 1)
    throw ambiguous(
      auditedEntities.employee,
      reference,
      matches.map(({ code, uuid }) => code ?? uuid),
    );
  return only;
}

/** A year without its own details has the last status before it, or else the first known. */
export function yearDetails({ years }: Employee, year: number): EmployeeYear {
  const nearest = years.findLast((details) => details.year <= year) ?? defined(years[0]);
  return nearest.year === year
    ? nearest
    : { year, ptkpStatus: nearest.ptkpStatus, annualise: false, previousEmployer: null, opening: null };
}

export function overlap(period: Period, from: Day, to: Day | null): Period | undefined {
  const shared = { from: later(period.from, from), to: earlier(period.to, to ?? period.to) };
  return shared.from <= shared.to ? shared : undefined;
}

export function employedIn({ hireDate, leaveDate }: Employee, period: Period): Period | undefined {
  return overlap(period, hireDate, leaveDate);
}

export function firstPeriod({ hireDate }: Employee, year: number): Month {
  return later(monthOf(hireDate), `${year}-01`);
}

/** The month in which the year's tax is settled. */
export function lastPeriod({ leaveDate }: Employee, year: number): Month {
  return earlier(monthOf(leaveDate ?? `${year}-12`), `${year}-12`);
}

export function holdsOn({ from, to }: Salary, day: Day): boolean {
  return from <= day && day <= (to ?? day);
}

/** For a whole month. A percentage is of the basic pay on `day`. */
export function monthlyAmount({ amount, percent }: Salary, salaries: readonly Salary[], day: Day): Sen {
  if (amount !== null) return roundToRupiah(amount);
  const basic = sumOf(salaries, (salary) =>
    salary.component.kind === 'BASIC' && holdsOn(salary, day) ? (salary.amount ?? 0n) : 0n,
  );
  return roundToRupiah(percentOf(basic, defined(percent)));
}

export function payOn(
  salaries: readonly Salary[],
  day: Day,
  counts = ({ kind }: Component): boolean => componentKinds[kind].isFixed === true,
): Sen {
  return sumOf(salaries, (salary) =>
    counts(salary.component) && holdsOn(salary, day) ? monthlyAmount(salary, salaries, day) : 0n,
  );
}

export function hasPostedPay(db: Db, id: RowId, fromPeriod = ''): boolean {
  const posted =
    "SELECT 1 FROM payslips JOIN payrollRuns ON id = runId WHERE employeeId = ? AND status = 'POSTED' AND period >= ?";
  return db.prepare(posted).get(id, fromPeriod) !== undefined;
}

export function employeeView({ today }: Pick<ReadContext, 'today'>, employee: Employee): EmployeeView {
  const { id: _id, foldedName: _folded, uuid, salaries, ...fields } = employee;
  const { hireDate, leaveDate } = employee;
  return {
    ...fields,
    id: uuid,
    version: Number(employee.version),
    isActive: (leaveDate ?? today) >= today,
    grossUp: employee.grossUp === 1n,
    isDtpExcluded: employee.isDtpExcluded === 1n,
    extraFamilyMembers: Number(employee.extraFamilyMembers),
    ptkpStatus: yearDetails(employee, yearOf(today)).ptkpStatus,
    wage: payOn(salaries, earlier(later(today, hireDate), leaveDate ?? later(today, hireDate))),
    salaries: salaries.map(({ uuid: id, component, amount, percent, total, from, to }) => ({
      id: defined(id),
      component: component.uuid,
      componentName: component.name,
      kind: component.kind,
      amount,
      percent,
      total,
      from,
      to,
    })),
  };
}
