// The lines of one payslip, before BPJS and tax.
import { monthsOfService, overtimePay, PAID_DAYS_A_MONTH, thr } from '#law/wages';
import type { PayLine, RunLine } from '#shared/contracts/payslips';
import { addDays, daysBetween, earlier, later, yearOf, type Period } from '#shared/dates';
import { formatDecimal, max, min, sumOf, type Sen } from '#shared/money';
import { componentKinds } from '#shared/payroll';
import { exact, roundToRupiah, rupiah } from '#shared/rounding';
import { text, toNotice, type Text } from '#shared/text';
import { NO_LINES, type Basis } from './basis.ts';
import { builtInComponent, findComponent, type Component } from './components.ts';
import { employedIn, monthlyAmount, overlap, payOn, type Employee, type Salary } from './employee-store.ts';
import { postedWorkings } from './history.ts';

function toLine({ uuid, name, kind }: Component, amount: Sen, note?: Text, salary: string | null = null): PayLine {
  return {
    component: uuid,
    name,
    kind,
    amount: kind === 'UNPAID_LEAVE' ? -amount : amount,
    note: note ? toNotice(note) : null,
    salary,
  };
}

/** Their own, and the run's base salary where they have no basic pay in the month. */
export function salariesOf({ db, run, month }: Basis, { salaries, recipient, hireDate }: Employee): Salary[] {
  const hasOwn = salaries.some(({ component, from, to }) => component.kind === 'BASIC' && overlap(month, from, to));
  if (hasOwn || run.baseSalary === null || recipient !== 'permanent') return salaries;
  const base = {
    uuid: null,
    component: builtInComponent(db, 'BASIC'),
    amount: run.baseSalary,
    percent: null,
    total: null,
  };
  return [{ ...base, from: later(month.from, hireDate), to: null }, ...salaries];
}

/** Holidays count as working days, since they are paid. */
function paidDays({ settings: { proration, workWeek } }: Basis, { from, to }: Period): number {
  const length = daysBetween(from, to) + 1;
  if (proration !== 'WORKING_DAYS') return length;
  const weekdays = Array.from({ length }, (_, index) => new Date(addDays(from, index)).getUTCDay());
  return weekdays.filter((weekday) => weekday >= 1 && weekday <= workWeek).length;
}

function leftToRepay({ db }: Basis, employee: Employee, uuid: string, total: Sen): Sen {
  const lines = postedWorkings(db, employee.id, uuid).flatMap((payslip) => payslip.lines);
  return max(0n, total - sumOf(lines, ({ salary, amount }) => (salary === uuid ? amount : 0n)));
}

function monthlyLines(basis: Basis, employee: Employee, employed: Period): PayLine[] {
  const salaries = salariesOf(basis, employee);
  const current = salaries.flatMap((salary) => {
    const part = overlap(employed, salary.from, salary.to);
    if (!part) return [];
    // A percentage follows each basic pay of the month.
    const follows = salary.percent !== null && componentKinds[salary.component.kind].isProrated;
    const basics = follows ? salaries.filter(({ component }) => component.kind === 'BASIC') : [];
    return (basics.length > 1 ? basics.flatMap(({ from, to }) => overlap(part, from, to) ?? []) : [part]).map(
      (each) => ({ salary, part: each }),
    );
  });
  const worked = basis.inputs.get(employee.id)?.days ?? 0;
  return current.flatMap(({ salary, part }) => {
    const { component, uuid, total } = salary;
    const whole = monthlyAmount(salary, salaries, part.to);
    const { isProrated } = componentKinds[component.kind];
    const isDaily = employee.recipient === 'non-permanent-daily';
    if (isProrated && !isDaily && basis.settings.proration !== 'NONE') {
      const [days, ofDays] = [paidDays(basis, part), paidDays(basis, basis.month)];
      const note = days < ofDays ? text(`${days} dari ${ofDays} hari`, `${days} of ${ofDays} days`) : undefined;
      return toLine(component, roundToRupiah(rupiah(whole).times(String(days)).div(String(ofDays))), note, uuid);
    }
    const isReplaced =
      component.kind !== 'LOAN' &&
      current.some((other) => other.salary.component === component && other.part.from > part.to);
    if (isReplaced) return [];
    if (isProrated && isDaily)
      return toLine(component, whole * BigInt(worked), text(`${worked} hari`, `${worked} days`), uuid);
    return toLine(
      component,
      total === null || uuid === null ? whole : min(whole, leftToRepay(basis, employee, uuid, total)),
      undefined,
      uuid,
    );
  });
}

function ownLine(basis: Basis, employee: Employee, { component: reference, amount, overtime, note }: RunLine): PayLine {
  const component = findComponent(basis.db, reference);
  const remark = note ? text(note, note) : undefined;
  if (!overtime) return toLine(component, roundToRupiah(amount ?? 0n), remark);
  const [salaries, day] = [salariesOf(basis, employee), earlier(basis.month.to, employee.leaveDate ?? basis.month.to)];
  const { workWeek } = basis.settings;
  const scale = employee.recipient === 'non-permanent-daily' ? PAID_DAYS_A_MONTH[workWeek] : 1n;
  const variable = payOn(salaries, day, ({ kind }) => kind === 'VARIABLE_ALLOWANCE');
  const hours = formatDecimal(
    overtime.reduce((total, entry) => total.plus(exact(entry.hours).times(String(entry.count))), exact('0')).toFixed(),
  );
  return toLine(
    component,
    overtimePay(payOn(salaries, day) * scale, variable * scale, overtime, workWeek),
    remark ?? text(`${hours} jam`, `${hours} hours`),
  );
}

export function hasHadThr({ db, year }: Basis, employee: Employee): boolean {
  return postedWorkings(db, employee.id, '"kind":"THR"').some(({ period }) => yearOf(period) === year);
}

/** Others' THR rests on an average or on the reason for leaving, and is typed as a line. */
function thrLines(basis: Basis, employee: Employee): PayLine[] {
  const { thrDate } = basis.run;
  const { recipient, hireDate, leaveDate } = employee;
  const isMonthly = recipient === 'permanent' || recipient === 'non-permanent-monthly';
  if (thrDate === null || !isMonthly || (leaveDate ?? thrDate) < thrDate || hasHadThr(basis, employee)) return [];
  const months = monthsOfService(hireDate, thrDate);
  const note = months < 12 ? text(`${months} dari 12 bulan`, `${months} of 12 months`) : undefined;
  return [toLine(builtInComponent(basis.db, 'THR'), thr(payOn(salariesOf(basis, employee), thrDate), months), note)];
}

export function payLines(basis: Basis, employee: Employee): PayLine[] {
  const employed = employedIn(employee, basis.month);
  const { lines, days } = basis.inputs.get(employee.id) ?? NO_LINES;
  const own = lines.map((line) => ownLine(basis, employee, line));
  const isDue = basis.run.kind === 'REGULAR' || days !== null;
  return [
    ...(employed && isDue ? monthlyLines(basis, employee, employed) : []),
    ...(employed && !own.some(({ kind }) => kind === 'THR') ? thrLines(basis, employee) : []),
    ...own,
  ].filter(({ amount }) => amount !== 0n);
}
