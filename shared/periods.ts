// Fiscal years, and the periods that reports are cut into.
import {
  addDays,
  addMonths,
  dayOfMonth,
  daysBetween,
  earlier,
  formatDay,
  formatShortMonth,
  isMonthEnd,
  later,
  makeMonth,
  monthNumber,
  monthOf,
  monthPeriod,
  monthsOf,
  yearOf,
  type Day,
  type Month,
  type Period,
} from './dates.ts';
import { refusal } from './errors.ts';
import { text, type Language } from './text.ts';

export const intervals = ['month', 'quarter', 'year'] as const;
export type Interval = (typeof intervals)[number];

const monthsPerInterval: Record<Interval, number> = { month: 1, quarter: 3, year: 12 };

/** A fiscal year is named after the calendar year that holds most of it; July to June takes the earlier. */
function namingOffset(startMonth: number): number {
  return startMonth > 7 ? 1 : 0;
}

function span(first: Month, months: number): Period {
  return { from: monthPeriod(first).from, to: monthPeriod(addMonths(first, months - 1)).to };
}

export function fiscalYearPeriod(year: number, startMonth: number): Period {
  return span(makeMonth(year - namingOffset(startMonth), startMonth), 12);
}

export function fiscalYearOf(day: Day, startMonth: number): number {
  return yearOf(day) - (monthNumber(day) < startMonth ? 1 : 0) + namingOffset(startMonth);
}

/** The month, fiscal quarter or fiscal year that holds `day`. */
export function intervalAround(day: Day, interval: Interval, startMonth: number): Period {
  const length = monthsPerInterval[interval];
  const monthsIn = (monthNumber(day) - startMonth + 12) % length;
  return span(addMonths(monthOf(day), -monthsIn), length);
}

export function splitPeriod(period: Period, interval: Interval, startMonth: number): Period[] {
  const parts: Period[] = [];
  for (let from = period.from; from <= period.to;) {
    const around = intervalAround(from, interval, startMonth);
    parts.push({ from: later(around.from, period.from), to: earlier(around.to, period.to) });
    from = addDays(around.to, 1);
  }
  return parts;
}

function isWholeMonths({ from, to }: Period): boolean {
  return dayOfMonth(from) === 1 && isMonthEnd(to);
}

/** The period of the same length just before: whole months for whole months, else as many days. */
export function previousPeriod(period: Period): Period {
  if (isWholeMonths(period)) {
    const length = monthsOf(period).length;
    return span(addMonths(monthOf(period.from), -length), length);
  }
  const to = addDays(period.from, -1);
  return { from: addDays(to, -daysBetween(period.from, period.to)), to };
}

export function nextPeriod(period: Period): Period {
  const from = addDays(period.to, 1);
  return isWholeMonths(period)
    ? span(monthOf(from), monthsOf(period).length)
    : { from, to: addDays(from, daysBetween(period.from, period.to)) };
}

function yearEarlier(day: Day): Day {
  const month = addMonths(monthOf(day), -12);
  return isMonthEnd(day) ? monthPeriod(month).to : `${month}${day.slice(7)}`;
}

export function samePeriodLastYear({ from, to }: Period): Period {
  return { from: yearEarlier(from), to: yearEarlier(to) };
}

/** The shortest exact name: `2025`, `Nov 2025`, `Jan–Mar 2025` or `03/11/2025–17/11/2025`. */
export function formatPeriod(period: Period, language: Language): string {
  const { from, to } = period;
  if (!isWholeMonths(period)) return `${formatDay(from)}–${formatDay(to)}`;
  const [first, last] = [formatShortMonth(monthOf(from), language), formatShortMonth(monthOf(to), language)];
  if (first === last) return first;
  if (yearOf(from) !== yearOf(to)) return `${first}–${last}`;
  return monthsOf(period).length === 12 ? String(yearOf(from)) : `${first.slice(0, 3)}–${last}`;
}

export function assertOrdered({ from, to }: Period): void {
  if (from > to)
    throw refusal(
      'INVALID_INPUT',
      text('Tanggal awal berada setelah tanggal akhir.', 'The period starts after it ends.'),
      { field: 'from' },
    );
}
