// Reads posted entries back, whole: with their lines and tax facts.
import type { Db, Row, RowId } from '#kernel/db';
import { defined } from '#shared/errors';
import { chartOf } from './chart.ts';
import type { Line, TaxFact } from './entry.ts';

export interface StoredEntry extends Row<'entries'> {
  lines: (Line & Row<'lines'>)[];
  taxFacts: TaxFact[];
}

const ENTRIES_PER_SLICE = 500n;

export function loadRange(db: Db, firstId: RowId, lastId: RowId): StoredEntry[] {
  const chart = chartOf(db);
  const rowsOf = <T>(statement: string): T[] => db.prepare<T>(statement).all(firstId, lastId);
  const byEntry = <T extends { entryId: RowId }>(statement: string): Map<RowId, T[]> =>
    Map.groupBy(rowsOf<T>(statement), ({ entryId }) => entryId);
  const lines = byEntry<Row<'lines'>>('SELECT * FROM lines WHERE entryId BETWEEN ? AND ? ORDER BY entryId, position');
  const facts = byEntry<Row<'taxFacts'>>('SELECT * FROM taxFacts WHERE entryId BETWEEN ? AND ? ORDER BY entryId, id');
  return rowsOf<Row<'entries'>>('SELECT * FROM entries WHERE id BETWEEN ? AND ? ORDER BY id').map((entry) =>
    Object.assign(entry, {
      lines: (lines.get(entry.id) ?? []).map((line) => Object.assign(line, { account: chart.get(line.accountId) })),
      taxFacts: facts.get(entry.id) ?? [],
    }),
  );
}

export function loadEntry(db: Db, id: RowId): StoredEntry {
  return defined(loadRange(db, id, id)[0]);
}

export function lastEntryId(db: Db): RowId {
  return db.prepare<{ id: RowId | null }>('SELECT max(id) AS id FROM entries').get()?.id ?? 0n;
}

/** Visits every entry in the order of posting. */
export async function scanLedger(
  db: Db,
  onProgress: (fraction: number) => Promise<void>,
  visit: (entry: StoredEntry) => void,
): Promise<void> {
  const lastId = Number(lastEntryId(db));
  const firstFrom = db.prepare<{ id: RowId | null }>('SELECT min(id) AS id FROM entries WHERE id >= ?');
  let next = db.prepare<{ id: RowId | null }>('SELECT min(id) AS id FROM entries').get()?.id ?? null;
  while (next !== null) {
    for (const entry of loadRange(db, next, next + ENTRIES_PER_SLICE - 1n)) visit(entry);
    await onProgress(Number(next) / lastId);
    next = firstFrom.get(next + ENTRIES_PER_SLICE)?.id ?? null;
  }
}

export function entryUuid(db: Db, id: RowId | null): string | null {
  return db.prepare<{ uuid: string }>('SELECT uuid FROM entries WHERE id = ?').get(id)?.uuid ?? null;
}
