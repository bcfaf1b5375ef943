// Aged receivables and payables. Documents give the ages; the ledger gives the total, and the rest is shown as other entries.
import { balancesAt, chartOf, findContact } from '#features/ledger';
import { documentsOpenAt, openAt } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import type { Input } from '#shared/contracts/index';
import { ageingColumns, type Ageing, type Buckets } from '#shared/contracts/trade-reports';
import { addDays, daysBetween, type Day } from '#shared/dates';
import { sumOf, type Sen } from '#shared/money';
import { mapValues } from '#shared/records';
import { sides, type Side } from '#shared/trade';
import { byContact, totalsOf } from './by-contact.ts';

const NOTHING: Buckets = mapValues(ageingColumns, () => 0n);

type Aged = Omit<Buckets, 'other' | 'total'> & { contactId: RowId };

/** Each figure is what was due before a day; the buckets are their differences. One pass over an index gives them all. */
function agedDocuments(db: Db, kind: string, asOf: Day): Aged[] {
  const limits = { asOf, d30: addDays(asOf, -30), d60: addDays(asOf, -60), d90: addDays(asOf, -90) };
  const due = (before: string): string => `coalesce(sum(value) FILTER (WHERE dueDate < @${before}), 0)`;
  return db
    .prepare<Aged>(
      `SELECT contactId, sum(value) - ${due('asOf')} AS current, ${due('asOf')} - ${due('d30')} AS days30, ${due('d30')} - ${due('d60')} AS days60,
         ${due('d60')} - ${due('d90')} AS days90, ${due('d90')} AS older
       FROM (SELECT contactId, dueDate, ${openAt('value')} AS value FROM documents INDEXED BY documentsByBalance
             WHERE kind = @kind AND movedOn IS NOT NULL AND date <= @asOf AND (valueDue <> 0 OR movedOn > @asOf) LIMIT -1)
       GROUP BY contactId`,
    )
    .all({ kind, ...limits });
}

export function ageing(side: Side, { asOf, contact }: Input<'reports.agedReceivables'>, { db }: ReadContext): Ageing {
  const { debt, credit } = sides[side];
  const sign = side === 'SALES' ? 1n : -1n;
  const accounts = chartOf(db).leaves.filter(({ category, role }) =>
    [category, role].includes(side === 'SALES' ? 'RECEIVABLE' : 'PAYABLE'),
  );
  const booked = db
    .prepare<{ contactId: RowId; total: Sen }>(
      `SELECT contactId, ${sign} * sum(amount) AS total FROM lines INDEXED BY linesByAccountAndContact
       WHERE contactId IS NOT NULL AND date <= ? AND accountId IN (${accounts.map(({ id }) => id).join()}) GROUP BY contactId`,
    )
    .all(asOf);
  const balances = balancesAt(db, asOf);
  const unnamed = sign * sumOf(accounts, (account) => balances.of(account)) - sumOf(booked, ({ total }) => total);
  const credits = agedDocuments(db, credit, asOf).map(({ contactId, ...buckets }) => ({
    contactId,
    ...mapValues(buckets, (value) => -value),
  }));
  const rows = byContact(db, NOTHING, [
    ...agedDocuments(db, debt, asOf),
    ...credits,
    ...booked,
    { contactId: null, total: unnamed },
  ]);

  const chosen = contact === undefined ? undefined : findContact(db, contact);
  const items = rows
    .filter((row) => !chosen || row.contact === chosen.uuid)
    .map((row) => ({ ...row, other: row.total - row.current - row.days30 - row.days60 - row.days90 - row.older }))
    .toSorted((a, b) => Number(b.total - a.total));
  const documents = (chosen ? documentsOpenAt(db, [debt, credit], asOf, { contactId: chosen.id }) : []).map(
    (document) => {
      const { uuid: id, kind, number, date, dueDate, currency, amount, value } = document;
      const direction = kind === debt ? 1n : -1n;
      return {
        id,
        kind,
        number,
        date,
        dueDate,
        daysOverdue: Math.max(0, daysBetween(dueDate, asOf)),
        currency,
        amount: direction * amount,
        value: direction * value,
      };
    },
  );
  return { items, totals: totalsOf(NOTHING, items), documents };
}
