// When a schedule falls due, and which days each occurrence covers.
import type { Frequency, ScheduleKind } from '#shared/contracts/schedules';
import {
  addDays,
  addMonths,
  earlier,
  LAST_DAY,
  later,
  monthOf,
  monthPeriod,
  type Day,
  type Period,
} from '#shared/dates';

export interface Timing {
  kind: ScheduleKind;
  frequency: Frequency;
  startDate: Day;
  endDate: Day | null;
}

export interface Due {
  dueOn: Day;
  /** What it is for. */
  covered: Period;
  /** The full period. A subscription that starts or ends within it covers less. */
  whole: Period;
}

const monthsBetween: Record<Exclude<Frequency, 'WEEKLY'>, number> = {
  MONTHLY: 1,
  QUARTERLY: 3,
  HALF_YEARLY: 6,
  YEARLY: 12,
};

/** Always counted from the anchor, so that the 31st comes back after a short month. */
function stepFrom(anchor: Day, frequency: Frequency, count: number): Day {
  if (frequency === 'WEEKLY') return addDays(anchor, 7 * count);
  const month = addMonths(monthOf(anchor), monthsBetween[frequency] * count);
  return earlier(`${month}${anchor.slice(7)}`, monthPeriod(month).to);
}

/** A subscription's periods start on the first of a month, and a spread is booked on the last. */
export function occurrenceAt({ kind, frequency, startDate, endDate }: Timing, index: number): Due | undefined {
  const followsMonths = kind === 'SPREAD' || (kind === 'SUBSCRIPTION' && frequency !== 'WEEKLY');
  const anchor = followsMonths ? monthPeriod(monthOf(startDate)).from : startDate;
  const whole = { from: stepFrom(anchor, frequency, index), to: addDays(stepFrom(anchor, frequency, index + 1), -1) };
  const last = endDate ?? LAST_DAY;
  const covered = kind === 'SUBSCRIPTION' ? { from: later(whole.from, startDate), to: earlier(whole.to, last) } : whole;
  const dueOn = kind === 'SPREAD' ? whole.to : covered.from;
  return dueOn > last ? undefined : { dueOn, covered, whole };
}
