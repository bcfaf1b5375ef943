import { byDueDate, warnIfHolidaysUnknown } from '#features/taxpayer';
import { fileResult } from '#formats/file-result';
import { writeCalendar } from '#formats/icalendar';
import type { ReadContext } from '#kernel/context';
import { fiscalYear, fiscalYearAt, profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import type { DatedDuty } from '#shared/contracts/tax';
import { addMonths, formatDay, later, monthOf, monthsOf, spanOfMonths, yearOf, type Month } from '#shared/dates';
import { keysOf } from '#shared/records';
import { deadlineTitle, filedObligations, obligations } from '#shared/tax';
import { translator } from '#shared/text';
import { Deadlines, firstTrackedMonth } from './deadlines.ts';
import { filingKey, filings } from './filing-shelf.ts';
import { filedAmount } from './filings.ts';
import { cautionsFor, listObligations } from './obligations.ts';

const REMIND_DAYS_BEFORE = 3;

/** The tracked months up to `last`, and the fiscal years that end in them. */
function periodsOf({ db }: ReadContext, first: Month, last: Month): string[] {
  return monthsOf(spanOfMonths(later(first, firstTrackedMonth(db)), last)).flatMap((month) => {
    const { year } = fiscalYearAt(db, `${month}-01`);
    return monthOf(fiscalYear(db, year).to) === month ? [month, String(year)] : [month];
  });
}

/** A month that has not ended shows every duty that applies, since its figures are still to come. */
export function listCalendar({ year }: Input<'tax.calendar'>, context: ReadContext): Output<'tax.calendar'> {
  const deadlines = new Deadlines(context);
  warnIfHolidaysUnknown(context, year);
  const expected = listObligations({ year }, context).items.flatMap(({ obligation, applies }) =>
    applies && obligation !== 'ANNUAL' ? obligation : [],
  );
  const items = periodsOf(context, `${year - 1}-08`, `${year}-11`).flatMap((period) => {
    const isOpen = period.length > 4 && period >= monthOf(context.today);
    return keysOf(obligations).flatMap((obligation) =>
      deadlines.arises(obligation, period) || (isOpen && expected.some((other) => other === obligation))
        ? deadlines.of(obligation, period)
        : [],
    );
  });
  return { items: items.filter(({ dueDate }) => yearOf(dueDate) === year).toSorted(byDueDate) };
}

export function exportCalendar({ year, language }: Input<'tax.exportCalendar'>, context: ReadContext): FileResult {
  const [say, { id, name }] = [translator(language), profileOf(context.db)];
  const events = listCalendar({ year }, context).items.map((item) => ({
    id: `${item.obligation}-${item.action}-${item.period}@${id}`,
    date: item.dueDate,
    title: `${deadlineTitle(item)[language]} · ${name}`,
    description: `${item.basis}.${item.adjustedFrom ? ` ${say('Bergeser dari', 'Moved from')} ${formatDay(item.adjustedFrom)}.` : ''}`,
    remindDaysBefore: REMIND_DAYS_BEFORE,
  }));
  return fileResult(
    `${say('Kalender pajak', 'Tax calendar')} ${year} ${name}`,
    'ics',
    writeCalendar(events, context.now),
  );
}

function openIn(deadlines: Deadlines, periods: string[]): DatedDuty[] {
  return periods
    .flatMap((period) => deadlines.arisingIn(period).flatMap((obligation) => deadlines.of(obligation, period)))
    .filter(({ status }) => status === 'DUE' || status === 'OVERDUE')
    .toSorted(byDueDate);
}

export function openDutiesOf(context: ReadContext, months: Month[]): DatedDuty[] {
  return openIn(
    new Deadlines(context),
    months.filter((month) => month >= firstTrackedMonth(context.db)),
  );
}

export function listReminders(_input: unknown, context: ReadContext): Output<'tax.reminders'> {
  const { db, today } = context;
  const deadlines = new Deadlines(context);
  const periods = periodsOf(context, '', addMonths(monthOf(today), -1));
  const filed = filings.all(db);
  return {
    items: openIn(deadlines, periods),
    amendments: periods
      .flatMap((period) => filedObligations.map((obligation) => ({ obligation, period })))
      .filter(
        (target) =>
          filed.has(filingKey(target)) && filed.get(filingKey(target))?.amount !== filedAmount(deadlines.dues, target),
      ),
    cautions: cautionsFor(context, fiscalYearAt(db, today).year),
  };
}
