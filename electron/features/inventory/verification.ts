import type { ReadContext } from '#kernel/context';
import type { ReportFault } from '#kernel/integrity';
import { text } from '#shared/text';

/** An item's running figures must be the sums of its moves, and the moves must come to what stock entries booked. */
export function checkStock({ db }: ReadContext, report: ReportFault): void {
  const differing = db.prepare<{ name: string }>(
    `SELECT DISTINCT name FROM (
       SELECT itemId, onHand - sum(quantity) OVER running AS quantityGap, stockValue - sum(value) OVER running AS valueGap
       FROM stockMoves WINDOW running AS (PARTITION BY itemId ORDER BY date, rank, id)
     ) JOIN items ON id = itemId WHERE quantityGap <> 0 OR valueGap <> 0`,
  );
  for (const { name } of differing.all())
    report('documents', text(`Kartu stok ${name} tidak cocok.`, `The stock card of ${name} does not add up.`));

  const unbooked = db.prepare<{ name: string }>(
    `SELECT name FROM accounts WHERE id IN (SELECT stockAccountId FROM items) AND
       (SELECT coalesce(sum(value - coalesce(stated, 0)), 0) FROM stockMoves JOIN items ON items.id = itemId
        WHERE stockAccountId = accounts.id AND stockMoves.kind <> 'OPENING') <>
       (SELECT coalesce(sum(amount), 0) FROM entries CROSS JOIN lines ON entryId = entries.id WHERE source = 'stock' AND +accountId = accounts.id)`,
  );
  for (const { name } of unbooked.all())
    report(
      'documents',
      text(`Stok tidak cocok dengan jurnal ${name}.`, `Stock does not agree with the entries of ${name}.`),
    );
}
