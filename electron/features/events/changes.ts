import { z } from 'zod';
import type { ReadContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { cursorOf, readCursor, rowIdKey, toPage } from '#kernel/paging';
import { auditedEntities, isConfidential } from '#shared/contracts/audit';
import type { ChangeView } from '#shared/contracts/events';
import type { Input, Output } from '#shared/contracts/index';

const LISTED_RECORDS = 100;

export function changesAfter(db: Db, after: RowId, count: number): ChangeView[] {
  const recordsOf = db.prepare<ChangeView['records'][number]>(
    `SELECT entity, recordId AS id, label FROM auditChanges WHERE event = ? ORDER BY auditChanges.id LIMIT ${LISTED_RECORDS}`,
  );
  return db
    .all(query.selectFrom('auditEvents').selectAll().where('sequence', '>', after).orderBy('sequence').limit(count))
    .map(({ sequence, at, actor, operation, postedEntries }) => ({
      sequence: Number(sequence),
      at,
      actor,
      operation,
      postedEntries: Number(postedEntries),
      // Webhooks carry this too, so it names nobody on the payroll.
      records: recordsOf
        .all(sequence)
        .map((record) =>
          isConfidential(record.entity) ? { ...record, label: auditedEntities[record.entity].id } : record,
        ),
    }));
}

export function listChanges({ limit, cursor }: Input<'changes.list'>, { db }: ReadContext): Output<'changes.list'> {
  const [after = 0n] = readCursor(z.tuple([rowIdKey]), cursor) ?? [];
  const page = toPage(
    changesAfter(db, after, limit + 1),
    limit,
    ({ sequence }) => [BigInt(sequence)],
    (change) => change,
  );
  return { ...page, resumeCursor: cursorOf([BigInt(page.items.at(-1)?.sequence ?? after)]) };
}
