import { defined } from '#shared/errors';
import type { Day } from '#shared/dates';
import type { Db } from './db.ts';

export { randomUUIDv7 as newId } from 'node:crypto';

/** The next number of a monthly series, such as `JU-202512-0001`. A rollback returns it, so there are no gaps. */
export function nextNumber(db: Db, prefix: string, date: Day): string {
  const series = `${prefix}-${date.slice(0, 4)}${date.slice(5, 7)}`;
  db.prepare('INSERT INTO counters VALUES (?, 1) ON CONFLICT DO UPDATE SET last = last + 1').run(series);
  const { last } = defined(db.prepare<{ last: bigint }>('SELECT last FROM counters WHERE series = ?').get(series));
  return `${series}-${String(last).padStart(4, '0')}`;
}
