// The cash basis: the accrual figures, without the part of each document that is not yet settled.
import { openAt } from '#features/trade';
import type { Db, RowId } from '#kernel/db';
import { addDays, type Day, type Period } from '#shared/dates';
import type { Sen } from '#shared/money';
import { proportion } from '#shared/rounding';

interface Part {
  accountId: RowId;
  amount: Sen;
  open: Sen;
  payable: Sen;
}

/** Debit positive. A document that was brought forward has no entry, so its own lines stand in. */
function unsettledAt(db: Db, asOf: Day): Map<RowId, Sen> {
  const parts = db.prepare<Part>(
    `WITH unsettled AS MATERIALIZED (SELECT * FROM (
       SELECT id, kind, entryId, ${openAt('amount')} AS open, total - collectedByBuyer - withheld AS payable FROM documents
       WHERE movedOn IS NOT NULL AND date <= @asOf AND (amountDue <> 0 OR movedOn > @asOf)) WHERE open <> 0)
     SELECT accountId, amount, open, payable FROM unsettled JOIN lines USING (entryId)
       WHERE +accountId IN (SELECT id FROM accounts WHERE type IN ('REVENUE', 'EXPENSE'))
     UNION ALL
     SELECT accountId, iif(unsettled.kind = 'INVOICE', -value, value), open, payable FROM unsettled JOIN documentLines ON documentId = id WHERE entryId IS NULL
     UNION ALL
     -- The revaluation of documents, found by its reversal on the next day.
     SELECT accountId, -amount, 1, 1 FROM entries CROSS JOIN lines ON entryId = id
     WHERE entries.date = date(@asOf, '+1 day') AND entries.date LIKE '%-01' AND source = 'revaluation'`,
  );
  const totals = new Map<RowId, Sen>();
  for (const { accountId, amount, open, payable } of parts.iterate({ asOf }))
    totals.set(
      accountId,
      (totals.get(accountId) ?? 0n) + (open === payable ? amount : proportion(amount, open, payable)),
    );
  return totals;
}

/** For each period, what to take off an account's accrual movement. */
export function unsettledChanges(db: Db, periods: readonly Period[]): ((account: { id: RowId }) => Sen)[] {
  const days = new Set(periods.flatMap(({ from, to }) => [addDays(from, -1), to]));
  const byDay = new Map(Array.from(days, (day) => [day, unsettledAt(db, day)]));
  const at = (day: Day, id: RowId): Sen => byDay.get(day)?.get(id) ?? 0n;
  return periods.map(
    ({ from, to }) =>
      ({ id }) =>
        at(to, id) - at(addDays(from, -1), id),
  );
}
