// Sales by customer and by item, and expenses by vendor.
import { toMillionths, toQuantity } from '#features/inventory';
import { chartOf, movementIn, type Account } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import type { Output } from '#shared/contracts/index';
import type { Period } from '#shared/dates';
import { sumOf, type Sen } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { byContact, totalsOf } from './by-contact.ts';

/** Debits less credits; a closing entry names no contact. `sources` narrows them to entries of those sources. */
function movedByContact(
  db: Db,
  accounts: readonly Account[],
  period: Period,
  sources?: string,
): { contactId: RowId; amount: Sen }[] {
  return db
    .prepare<{ contactId: RowId; amount: Sen }>(
      `SELECT contactId, sum(amount) AS amount FROM lines INDEXED BY linesByAccountAndContact
       WHERE contactId IS NOT NULL AND date BETWEEN @from AND @to AND accountId IN (${accounts.map(({ id }) => id).join()})
         ${sources ? `AND (SELECT source FROM entries WHERE id = entryId) IN (${sources})` : ''}
       GROUP BY contactId`,
    )
    .all(period);
}

export function salesByCustomer(period: Period, { db }: ReadContext): Output<'reports.salesByCustomer'> {
  assertOrdered(period);
  const moved = movementIn(db, period);
  const figuresOn = (...categories: Account['category'][]): { contactId: RowId | null; amount: Sen }[] => {
    const accounts = chartOf(db).leaves.filter(({ category }) => categories.includes(category));
    const named = movedByContact(db, accounts, period);
    return [
      ...named,
      {
        contactId: null,
        amount: sumOf(accounts, (account) => moved.beforeClosing(account)) - sumOf(named, ({ amount }) => amount),
      },
    ];
  };
  const blank = { gross: 0n, deductions: 0n, net: 0n };
  const items = byContact(db, blank, [
    ...figuresOn('SALES').map(({ contactId, amount }) => ({ contactId, gross: -amount, net: -amount })),
    ...figuresOn('SALES_DISCOUNT', 'SALES_RETURN').map(({ contactId, amount }) => ({
      contactId,
      deductions: amount,
      net: -amount,
    })),
  ]).toSorted((a, b) => Number(b.net - a.net));
  return { items, totals: totalsOf(blank, items) };
}

export function expensesByVendor(period: Period, { db }: ReadContext): Output<'reports.expensesByVendor'> {
  assertOrdered(period);
  const { leaves } = chartOf(db);
  const expenses = leaves.filter(
    ({ type, category, role }) => type === 'EXPENSE' && category !== 'INCOME_TAX' && role !== 'BAD_DEBTS',
  );
  const assets = leaves.filter(({ type, category }) => type === 'ASSET' && category !== 'PREPAID_TAX');
  const blank = { expenses: 0n, assets: 0n, total: 0n };
  const items = byContact(db, blank, [
    ...movedByContact(db, expenses, period).map(({ contactId, amount }) => ({
      contactId,
      expenses: amount,
      total: amount,
    })),
    ...movedByContact(db, assets, period, "'bill', 'supplier-credit'").map(({ contactId, amount }) => ({
      contactId,
      assets: amount,
      total: amount,
    })),
  ]).toSorted((a, b) => Number(b.total - a.total));
  return { items, totals: totalsOf(blank, items) };
}

interface Sold {
  itemId: RowId | null;
  item: string | null;
  itemName: string | null;
  quantity: string;
  times: bigint;
  sales: Sen;
}

/** A document counts on its date, and against the period in which it was voided. A line such as the sale of an asset is no sale here. */
export function salesByItem(period: Period, { db }: ReadContext): Output<'reports.salesByItem'> {
  assertOrdered(period);
  const sold = db
    .prepare<Sold>(
      `SELECT itemId, items.uuid AS item, name AS itemName, quantity, sum(sign * movesGoods) AS times, sum(sign * value) AS sales
       FROM (SELECT id, kind = 'INVOICE' OR returnsGoods AS movesGoods,
               iif(kind = 'INVOICE', 1, -1) * ((date >= @from) - coalesce(voidedOn BETWEEN @from AND @to, 0)) AS sign
             FROM documents WHERE kind IN ('INVOICE', 'CREDIT_NOTE') AND date <= @to AND +entryId IS NOT NULL) AS counted
       JOIN documentLines ON documentId = counted.id LEFT JOIN items ON items.id = itemId
       WHERE sign <> 0 AND (itemId IS NOT NULL OR documentLines.accountId IN
         (SELECT id FROM accounts WHERE category IN ('SALES', 'SALES_DISCOUNT', 'SALES_RETURN')))
       GROUP BY itemId, iif(itemId IS NULL, 0, quantity)`,
    )
    .all(period);
  const costs = db.prepare<{ cost: Sen }>(
    `SELECT -coalesce(sum(value - coalesce(stated, 0)), 0) AS cost FROM stockMoves
     WHERE itemId = @itemId AND date BETWEEN @from AND @to AND documentKind IS NOT NULL`,
  );
  const items = Array.from(
    Map.groupBy(sold, ({ itemId }) => itemId),
    ([itemId, rows]) => {
      const [sales, cost] = [sumOf(rows, (row) => row.sales), costs.get({ itemId, ...period })?.cost ?? 0n];
      const quantity =
        itemId === null ? null : toQuantity(sumOf(rows, (row) => row.times * toMillionths(row.quantity, false)));
      return {
        item: rows[0]?.item ?? null,
        itemName: rows[0]?.itemName ?? null,
        quantity,
        sales,
        cost,
        margin: sales - cost,
      };
    },
  ).toSorted((a, b) => Number(b.sales - a.sales));
  return { items, totals: totalsOf({ sales: 0n, cost: 0n, margin: 0n }, items) };
}
