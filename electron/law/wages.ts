// THR (Permenaker 6/2016) and overtime (PP 35/2021). No rule for rounding either was found, so both go half up to whole rupiah.
import { addDays, dayOfMonth, monthNumber, yearOf, type Day } from '#shared/dates';
import { max, type Sen } from '#shared/money';
import type { OvertimeDay } from '#shared/payroll';
import { exact, roundToRupiah, rupiah, type Exact } from '#shared/rounding';

export type WorkWeek = 5 | 6;

export const THR_DAYS_AHEAD = 7;
export const MAX_OVERTIME_HOURS = 4;
export const PAID_DAYS_A_MONTH: Record<WorkWeek, bigint> = { 5: 21n, 6: 25n };
const HOURS_A_MONTH = '173';

/** Whole months, through the end of `day`. */
export function monthsOfService(hireDate: Day, day: Day): number {
  const after = addDays(day, 1);
  const months = (yearOf(after) - yearOf(hireDate)) * 12 + monthNumber(after) - monthNumber(hireDate);
  return Math.max(0, dayOfMonth(after) < dayOfMonth(hireDate) ? months - 1 : months);
}

export function thr(wage: Sen, months: number): Sen {
  return roundToRupiah(
    rupiah(wage)
      .times(String(Math.min(months, 12)))
      .div('12'),
  );
}

export interface OvertimeWorked {
  day: OvertimeDay;
  /** On each such day. */
  hours: string;
  count: number;
}

/** The hour after which each multiplier starts. */
function steps(day: OvertimeDay, workWeek: WorkWeek): [after: number, multiplier: string][] {
  if (day === 'WORKING')
    return [
      [0, '1.5'],
      [1, '2'],
    ];
  const normal = workWeek === 5 ? 8 : day === 'REST' ? 7 : 5;
  return [
    [0, '2'],
    [normal, '3'],
    [normal + 1, '4'],
  ];
}

function weightedHours({ day, hours, count }: OvertimeWorked, workWeek: WorkWeek): Exact {
  let [left, weighted] = [exact(hours), exact('0')];
  for (const [after, multiplier] of steps(day, workWeek).toReversed()) {
    if (left.lte(String(after))) continue;
    weighted = weighted.plus(left.minus(String(after)).times(multiplier));
    left = exact(String(after));
  }
  return weighted.times(String(count));
}

/** On the fixed wage, or on 75% of all regular pay where that is more. */
export function overtimePay(fixed: Sen, variable: Sen, worked: readonly OvertimeWorked[], workWeek: WorkWeek): Sen {
  const wage = max(fixed, ((fixed + variable) * 3n) / 4n);
  const hours = worked.reduce((total, entry) => total.plus(weightedHours(entry, workWeek)), exact('0'));
  return roundToRupiah(rupiah(wage).times(hours).div(HOURS_A_MONTH));
}
