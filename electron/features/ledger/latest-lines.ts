import type { ReadContext } from '#kernel/context';
import type { RowId } from '#kernel/db';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, LAST_DAY, type Day } from '#shared/dates';
import { toSides, type Sen } from '#shared/money';
import { chartOf } from './chart.ts';

export function latestLines(
  { ids, from = FIRST_DAY, to = LAST_DAY, limit }: Input<'journal.latestLines'>,
  { db }: ReadContext,
): Output<'journal.latestLines'> {
  const accounts = [...new Set(ids.map((id) => chartOf(db).find(id)))];
  const lines = db
    .prepare<{ accountId: RowId; entry: string; number: string; date: Day; description: string; amount: Sen }>(
      `SELECT accountId, uuid AS entry, number, lines.date, description, amount
       FROM json_each(?) AS wanted CROSS JOIN lines CROSS JOIN entries ON entries.id = entryId
       WHERE (entryId, position) IN (SELECT entryId, position FROM lines WHERE accountId = wanted.value AND date BETWEEN ? AND ?
         AND entryId NOT IN purgedEntries ORDER BY date DESC, entryId DESC, position DESC LIMIT ?)
       ORDER BY lines.date DESC, entryId DESC, position DESC`,
    )
    .all(`[${accounts.map(({ id }) => id).join()}]`, from, to, limit);
  const byAccount = Map.groupBy(lines, ({ accountId }) => accountId);
  return {
    items: accounts.map(({ id, uuid }) => ({
      id: uuid,
      entries: (byAccount.get(id) ?? []).map((line) => ({ ...line, ...toSides(line.amount) })),
    })),
  };
}
