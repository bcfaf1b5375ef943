// How far the book is shut to postings: by the period lock, and by closed years.
import type { Db } from '#kernel/db';
import { addDays, formatDay, later, type Day } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import type { EntrySource } from '#shared/journal';
import { text } from '#shared/text';

export interface Locks {
  lockedThrough: Day | null;
  closedThrough: Day | null;
}

function loadLocks(db: Db): Locks {
  return defined(
    db
      .prepare<Locks>('SELECT lockedThrough, (SELECT max(through) FROM closedYears) AS closedThrough FROM periodLock')
      .get(),
  );
}

export function locksOf(db: Db): Locks {
  return db.remember(loadLocks);
}

export function locksChanged(db: Db): void {
  db.forget(loadLocks);
}

/** A closing entry passes the period lock: months are locked as they are filed, long before the year is closed. */
export function assertOpen(db: Db, date: Day, source?: EntrySource): void {
  const { lockedThrough, closedThrough } = locksOf(db);
  if (closedThrough !== null && date <= closedThrough) {
    const [day, through] = [formatDay(date), formatDay(closedThrough)];
    throw refusal(
      'PERIOD_LOCKED',
      text(
        `${day} berada di tahun yang sudah ditutup (sampai ${through}).`,
        `${day} lies in a closed year (through ${through}).`,
      ),
    );
  }
  if (lockedThrough !== null && date <= lockedThrough && source !== 'closing') {
    const [day, through] = [formatDay(date), formatDay(lockedThrough)];
    throw refusal(
      'PERIOD_LOCKED',
      text(
        `${day} berada di periode yang dikunci (sampai ${through}).`,
        `${day} lies in a locked period (through ${through}).`,
      ),
    );
  }
}

/** `day`, or the first day after it that takes postings. */
export function firstOpenDay(db: Db, day: Day): Day {
  const { lockedThrough, closedThrough } = locksOf(db);
  const shutThrough = later(lockedThrough ?? '', closedThrough ?? '');
  return day > shutThrough ? day : addDays(shutThrough, 1);
}
