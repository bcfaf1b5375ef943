import { randomUUIDv7 } from 'node:crypto';
import Database from 'better-sqlite3';
import { journal } from './journal.ts';

/**
 * The floor for an import, in milliseconds: entries already in memory, put into `lines` and `entries` by two prepared
 * statements in one durable transaction. No parsing, balances, tax facts, search index or hashing.
 */
export function timeBareInserts(emptyBook: string, lineCount: number): number {
  const db = new Database(emptyBook);
  db.pragma('synchronous = FULL');
  db.pragma('cache_size = -32000');
  db.pragma('temp_store = MEMORY');
  const accountIds = new Map(db.prepare<[], [string, number]>('SELECT code, id FROM accounts').raw().all());
  const entries = Array.from(journal(lineCount), (entry) => ({ ...entry, uuid: randomUUIDv7() }));
  const insertLine = db.prepare(
    'INSERT INTO lines (entryId, position, accountId, date, layer, amount) VALUES (?, ?, ?, ?, 0, ?)',
  );
  const insertEntry = db.prepare(
    "INSERT INTO entries (id, uuid, number, date, description, source, total, event) VALUES (?, ?, ?, ?, ?, 'import', ?, 2)",
  );

  const start = performance.now();
  db.transaction(() => {
    for (const [index, { uuid, number, date, description, lines }] of entries.entries()) {
      for (const [position, { account, amount }] of lines.entries())
        insertLine.run(index + 1, position, accountIds.get(account), date, amount);
      insertEntry.run(index + 1, uuid, number, date, description, lines[0]?.amount);
    }
  })();
  db.close();
  return performance.now() - start;
}
