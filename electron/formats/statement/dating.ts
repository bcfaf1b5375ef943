// Gives a year to dates that have none.

import type { DateOrder } from '#shared/contracts/imports';
import { formatDay, isDay, later, makeDay, yearOf, type Day } from '#shared/dates';
import { defined, type Problems } from '#shared/errors';
import { text } from '#shared/text';
import { readWrittenMonth } from '#shared/written-dates';
import type { Statement, StatementLine, StatementRequest } from './statement.ts';

/** `MM-DD`, for `03/09`, or for `3-Sep` as a spreadsheet saves it. */
export function readYearless(written: string, order: DateOrder): string | undefined {
  const [, first = '', second = ''] = /^(\d\d?)[/ -](\d\d?|[a-z]{3,9})$/i.exec(written) ?? [];
  const [day, month] = order === 'month-first' && /^\d/.test(second) ? [second, first] : [first, second];
  // A leap year, so that 29 February passes.
  return makeDay(2024, readWrittenMonth(month) ?? 0, Number(day))?.slice(5);
}

function crossesNewYear(before: string, after: string): boolean {
  return Number(before.slice(0, 2)) - Number(after.slice(0, 2)) > 6;
}

function runsBackwards(days: string[]): boolean {
  const steps = days.slice(1).map((day, index) => {
    const before = defined(days[index]);
    return crossesNewYear(before, day) ? 1 : crossesNewYear(day, before) ? -1 : day.localeCompare(before);
  });
  return steps.reduce((total, step) => total + step, 0) < 0;
}

/** The last row gets `year`, or else the latest year that keeps it on or before `latest`. Earlier rows step back across December. */
function withYears(days: string[], year: number | undefined, latest: Day): string[] {
  const isBackwards = runsBackwards(days);
  const newestFirst = isBackwards ? days : days.toReversed();
  let current = year ?? yearOf(latest) - Number(defined(newestFirst[0]) > latest.slice(5));
  const dated = newestFirst.map((day, index) => {
    if (index > 0 && crossesNewYear(day, defined(newestFirst[index - 1]))) current -= 1;
    return `${current}-${day}`;
  });
  return isBackwards ? dated : dated.toReversed();
}

/** A spreadsheet stamps one year on every date that has none, which puts December's rows after January's. */
function wasStamped(lines: StatementLine[]): boolean {
  const turns = lines.filter(({ date }, index) => date < (lines[index - 1]?.date ?? ''));
  const [first, last] = [defined(lines[0]), defined(lines.at(-1))];
  return (
    turns.length === 1 &&
    lines.length > 2 &&
    yearOf(first.date) === yearOf(last.date) &&
    crossesNewYear(first.date.slice(5), last.date.slice(5))
  );
}

export function settleYears(
  statement: Statement,
  { year, today }: StatementRequest,
  periodEnd: Day | undefined,
  problems: Problems,
): void {
  const { lines, warnings } = statement;
  const isStamped = lines.length > 0 && lines.every(({ date }) => date.length > 5) && wasStamped(lines);
  const open = lines.filter(({ date }) => isStamped || date.length === 5);
  if (open.length === 0) return;
  const stamp = isStamped ? yearOf(defined(open[0]).date) : undefined;
  const dates = withYears(
    open.map(({ date }) => date.slice(-5)),
    periodEnd ? undefined : (year ?? stamp),
    periodEnd ?? today,
  );
  for (const [index, line] of open.entries()) {
    line.date = defined(dates[index]);
    if (!isDay(line.date))
      problems.add('INVALID_INPUT', text('Tahun itu tidak punya 29 Februari.', 'That year has no 29 February.'), {
        row: line.row,
        field: 'year',
      });
  }
  const last = formatDay(dates.reduce(later));
  statement.isYearGuessed = !periodEnd && year === undefined;
  if (statement.isYearGuessed)
    warnings.push(
      text(
        `Berkas ini tidak menyebut tahun dengan pasti, jadi baris terakhirnya dianggap ${last}. Sebutkan tahunnya bila keliru.`,
        `This file leaves the year open, so its last row was taken as ${last}. State the year if that is wrong.`,
      ),
    );
}
