// A purged entry leaves every list and lookup, but stays in the ledger, where the audit chain covers it.
import type { WriteContext } from '#kernel/context';
import { query, type RowId } from '#kernel/db';
import type { Input, Output } from '#shared/contracts/index';
import { LAST_DAY } from '#shared/dates';
import { isOwnedBySource, type EntrySource } from '#shared/journal';

/** Only an entry reversed on its own day can go: hiding any other would change the balances in between. */
export function purgeVoided(
  { before = LAST_DAY }: Input<'journal.purgeVoided'>,
  { db, trail }: WriteContext,
): Output<'journal.purgeVoided'> {
  const voided = db
    .prepare<{ id: RowId; uuid: string; reversalId: RowId; number: string; source: EntrySource; isSameDay: bigint }>(
      `SELECT original.id, original.uuid, reversal.id AS reversalId, original.number, original.source, original.date = reversal.date AS isSameDay
       FROM entries AS reversal CROSS JOIN entries AS original ON original.id = reversal.reversesId
       WHERE reversal.reversesId IS NOT NULL AND original.date < ? AND original.id NOT IN purgedEntries`,
    )
    .all(before);
  const purged = voided.filter(({ source, isSameDay }) => isSameDay && !isOwnedBySource(source));
  for (const { id, uuid, reversalId, number } of purged) {
    db.run(query.insertInto('purgedEntries').values([{ entryId: id }, { entryId: reversalId }]));
    trail.changed({ entity: 'entry', id: uuid, label: number, before: { number, status: 'VOID' } });
  }
  return { purged: purged.length, kept: voided.length - purged.length };
}
