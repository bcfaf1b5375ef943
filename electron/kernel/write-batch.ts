// Writes that arrive together share one commit, since waiting for the disk costs more than a posting does.
import type { Db } from './db.ts';

export type Write<T = unknown> = (db: Db) => T | Promise<T>;

/**
 * Within a transaction: runs each write whole or not at all, and returns how each ended. Throws if nothing is left to
 * commit, as after a failure that made SQLite roll all of them back.
 */
export async function runBatch(db: Db, writes: readonly Write[]): Promise<PromiseSettledResult<unknown>[]> {
  const [only] = writes;
  // A savepoint would keep a copy of every page that a large write changes.
  if (only && writes.length === 1) return [{ status: 'fulfilled', value: await only(db) }];
  const endings: PromiseSettledResult<unknown>[] = [];
  for (const write of writes) {
    try {
      endings.push({ status: 'fulfilled', value: await db.orNothing(async () => write(db)) });
    } catch (reason) {
      if (!db.sqlite.inTransaction) throw reason;
      endings.push({ status: 'rejected', reason });
    }
  }
  return endings;
}
