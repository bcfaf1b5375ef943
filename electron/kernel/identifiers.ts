import type { Day } from '#shared/dates';
import type { Db } from './db.ts';

export { randomUUIDv7 as newId } from 'node:crypto';

export function lastCount(db: Db, series: string): number {
  return Number(db.prepare<{ last: bigint }>('SELECT last FROM counters WHERE series = ?').get(series)?.last ?? 0);
}

export function saveCount(db: Db, series: string, last: number): void {
  db.prepare('REPLACE INTO counters VALUES (?, ?)').run(series, last);
}

/** Numbers such as `JU-202512-0001`, counted by month. They are saved with their documents, so there are no gaps. */
export class NumberSeries {
  readonly #db: Db;
  readonly #prefix: string;
  readonly #last = new Map<string, number>();

  constructor(db: Db, prefix: string) {
    this.#db = db;
    this.#prefix = prefix;
  }

  next(date: Day): string {
    const series = `${this.#prefix}-${date.slice(0, 4)}${date.slice(5, 7)}`;
    const number = (this.#last.get(series) ?? lastCount(this.#db, series)) + 1;
    this.#last.set(series, number);
    return `${series}-${String(number).padStart(4, '0')}`;
  }

  save(): void {
    for (const [series, last] of this.#last) saveCount(this.#db, series, last);
  }
}

export function nextNumber(db: Db, prefix: string, date: Day): string {
  const series = new NumberSeries(db, prefix);
  const number = series.next(date);
  series.save();
  return number;
}
