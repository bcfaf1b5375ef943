// The entries behind one line of the cash flow report, each with its share of cash. Cash received is a debit.
import { z } from 'zod';
import { cashFlowsIn, cashFlowsOf, loadEntry, type Account } from '#features/ledger';
import type { Db, RowId } from '#kernel/db';
import { readCursor, rowIdKey, toPage } from '#kernel/paging';
import type { Day, Period } from '#shared/dates';
import { sumOf, toSides, type Sen } from '#shared/money';
import type { Ledger, LedgerItem } from './ledger-view.ts';

/** The last entry of a page, and the balance after it. */
const pageKey = z.tuple([
  z.string(),
  rowIdKey,
  z
    .string()
    .regex(/^-?\d+$/)
    .transform(BigInt),
]);

export function cashLedger(db: Db, account: Account, period: Period, direction: 'inflow' | 'outflow'): Ledger {
  const shareOf = (flows: ReturnType<typeof cashFlowsOf>): Sen =>
    sumOf(flows, (flow) => (flow.accountId === account.id ? flow[direction] : 0n)) *
    (direction === 'inflow' ? 1n : -1n);
  const candidates = db.prepare<{ id: RowId; date: Day }>(
    `SELECT entryId AS id, date FROM lines WHERE accountId = ? AND (date, entryId) > (?, ?) AND date <= ?
     AND entryId NOT IN purgedEntries GROUP BY date, entryId ORDER BY date, entryId`,
  );

  return {
    totals() {
      const total = shareOf(cashFlowsIn(db, period));
      const { debit, credit } = toSides(total);
      return { openingBalance: 0n, totalDebit: debit, totalCredit: credit, closingBalance: total };
    },
    page({ limit, cursor }) {
      const [afterDay, afterId, carried] = readCursor(pageKey, cursor) ?? [period.from, 0n, 0n];
      const items: (LedgerItem & { id: RowId })[] = [];
      let balance = carried;
      for (const { id, date } of candidates.iterate(account.id, afterDay, afterId, period.to)) {
        const entry = loadEntry(db, id);
        const share = shareOf(cashFlowsOf(entry, entry.reversesId !== null));
        if (share === 0n) continue;
        balance += share;
        const { uuid, number, description } = entry;
        items.push({ id, entry: uuid, number, date, description, contactName: null, ...toSides(share), balance });
        if (items.length > limit) break;
      }
      return toPage(
        items,
        limit,
        (item) => [item.date, item.id, String(item.balance)],
        (item) => item,
      );
    },
  };
}
