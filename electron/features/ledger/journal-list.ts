// The journal's list. Each filter starts from the index that suits it, so a page in date order never scans the ledger.
import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { z } from 'zod';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db, type Row, type RowId } from '#kernel/db';
import {
  compareKeys,
  readCursor,
  readSort,
  rowIdKey,
  sortedRows,
  toPage,
  type Ordering,
  type Ranked,
} from '#kernel/paging';
import type { Condition } from '#kernel/query-fields';
import type { Schema } from '#migrations/schema';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, LAST_DAY, later, type Day } from '#shared/dates';
import type { EntryStatus } from '#shared/journal';
import { chartOf } from './chart.ts';
import { contactIdsOf, findContact } from './counterparties.ts';
import { summarise } from './entry-views.ts';
import { queryJournal } from './journal-query.ts';
import { entriesMatching, MAX_ENTRY_ID, searchKey, toMatchQuery, type SearchFilters } from './search.ts';

/** Drafts stand above the posted entries of their day, so their ids are lifted past any entry's. */
const DRAFT_RANK = MAX_ENTRY_ID + 1n;
const FEW_ENTRIES = 5000;

interface Criteria extends SearchFilters {
  status?: EntryStatus;
  from: Day;
  /** A limit on the total that few entries meet. */
  rareTotal?: Condition;
  /** Only what sorts before this by date. */
  below: { date: Day; rank: bigint };
}

type Order = Pick<Ordering<'date' | 'total' | 'description'>, 'sort' | 'limit' | 'cursor'>;

interface Listed extends Ranked {
  row: Row<'entries'> | Row<'drafts'>;
  status: EntryStatus;
}

function sortColumns(table: 'entries' | 'drafts'): Ordering<'date' | 'total' | 'description'>['columns'] {
  return { date: { text: `${table}.date` }, total: { integer: 'total' }, description: { text: 'lower(description)' } };
}

function hasLine(lines: 'lines' | 'draftLines', column: 'accountId' | 'contactId', ids: RowId[]): RawBuilder<SqlBool> {
  const owner = lines === 'lines' ? sql`entryId = entries.id` : sql`draftId = drafts.id`;
  // The plus keeps SQLite on the primary key, away from the account's whole history.
  return sql<SqlBool>`EXISTS (SELECT 1 FROM ${sql.table(lines)} WHERE ${owner} AND +${sql.ref(column)} IN (${sql.join(ids)}))`;
}

function findDrafts(
  db: Db,
  { source, search, accountId, contactIds, from, below }: Criteria,
  order: Order,
  queried: Condition,
): Listed[] {
  let drafts = query
    .selectFrom('drafts')
    .selectAll()
    .where('date', '>=', from)
    .where('date', '<=', below.date)
    .where(queried);
  if (source) drafts = drafts.where('source', '=', source);
  if (search) drafts = drafts.where(containsWords(search, 'description', 'reference'));
  if (accountId) drafts = drafts.where(hasLine('draftLines', 'accountId', [accountId]));
  if (contactIds) drafts = drafts.where(hasLine('draftLines', 'contactId', contactIds));
  return sortedRows(db, drafts, { ...order, columns: sortColumns('drafts'), rowId: `id + ${DRAFT_RANK}` }).map(
    (row) => ({
      row,
      status: 'DRAFT',
      sortKey: row.sortKey,
      sortId: row.sortId,
    }),
  );
}

type EntryQuery = SelectQueryBuilder<Schema, 'entries', object>;

/** `driver` yields entry ids, and CROSS JOIN makes SQLite walk it first, in its own order. */
function drivenBy(driver: RawBuilder<unknown>, order: RawBuilder<unknown>): EntryQuery {
  const joined = query
    .selectFrom(driver.as('driver'))
    .crossJoin('entries')
    .where(sql<SqlBool>`entries.id = driver.id`)
    .orderBy(order);
  return joined as unknown as EntryQuery;
}

function newestFirst(db: Db, criteria: Criteria): EntryQuery {
  const { status, accountId, contactIds, from, below, rareTotal } = criteria;
  const match = toMatchQuery(db, criteria);
  const rank = below.rank > MAX_ENTRY_ID ? MAX_ENTRY_ID : below.rank;
  if (match)
    return drivenBy(entriesMatching(match, searchKey(from, 0n), searchKey(below.date, rank)), sql`driver.key DESC`);

  const inRange = sql<SqlBool>`entries.date >= ${from} AND (entries.date, entries.id) < (${below.date}, ${rank})`;
  const byDate = sql`entries.date DESC, entries.id DESC`;
  if (status === 'VOID')
    return drivenBy(sql`(SELECT reversesId AS id FROM entries WHERE reversesId IS NOT NULL)`, byDate).where(inRange);
  if (rareTotal)
    return drivenBy(sql`(SELECT id FROM entries INDEXED BY entriesByTotal WHERE ${rareTotal})`, byDate).where(inRange);
  // A range that holds everything is left out, so that another order can walk its own index.
  const isWhole = from === FIRST_DAY && below.date === LAST_DAY && rank === MAX_ENTRY_ID;
  if (!accountId && !contactIds)
    return query
      .selectFrom('entries')
      .$if(!isWhole, (all) => all.where(inRange))
      .orderBy(byDate);

  const owner = contactIds ? sql`contactId IN (${sql.join(contactIds)})` : sql`accountId = ${accountId}`;
  const lines = sql`(SELECT entryId AS id, date FROM lines WHERE ${owner} AND date >= ${from} AND (date, entryId) < (${below.date}, ${rank}))`;
  return drivenBy(lines, sql`driver.date DESC, driver.id DESC`).groupBy(sql`driver.date, driver.id`);
}

/** The search index is walked between two days, so it is given the first and last that a query's dates allow. */
function narrowed(db: Db, criteria: Criteria, dated: Condition): Criteria {
  const [first, last] = (['asc', 'desc'] as const).map(
    (direction) =>
      db.all(query.selectFrom('entries').select('date').where(dated).orderBy('date', direction).limit(1))[0]?.date,
  );
  const { from, below } = criteria;
  return {
    ...criteria,
    from: later(from, first ?? LAST_DAY),
    below: last && last < below.date ? { date: last, rank: MAX_ENTRY_ID } : below,
  };
}

/** Few are quicker found by their total and sorted; many, by walking the dates until a page is full. */
function ifRare(db: Db, total: Condition | undefined): Condition | undefined {
  return total && !db.first(query.selectFrom('entries').select('id').where(total).limit(1).offset(FEW_ENTRIES))
    ? total
    : undefined;
}

function findEntries(db: Db, criteria: Criteria, order: Order, queried: Condition): Listed[] {
  const { status, source, accountId, contactIds } = criteria;
  const isVoid = sql<bigint>`EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)`;
  let entries = newestFirst(db, criteria)
    .selectAll('entries')
    .select(isVoid.as('isVoid'))
    .where(sql<SqlBool>`entries.id NOT IN purgedEntries`)
    // The plus keeps SQLite from choosing another index than `newestFirst` did.
    .where(sql<SqlBool>`+${queried}`);
  if (status) entries = entries.where(isVoid, '=', status === 'VOID' ? 1n : 0n);
  if (source) entries = entries.where('entries.source', '=', source);
  if (accountId) entries = entries.where(hasLine('lines', 'accountId', [accountId]));
  if (contactIds) entries = entries.where(hasLine('lines', 'contactId', contactIds));
  const rows =
    order.sort === '-date'
      ? db.all(entries.limit(order.limit + 1)).map((row) => ({ ...row, sortKey: row.date, sortId: row.id }))
      : sortedRows(db, entries.clearOrderBy(), { ...order, columns: sortColumns('entries'), rowId: 'entries.id' });
  return rows.map((row) => ({ row, status: row.isVoid ? 'VOID' : 'POSTED', sortKey: row.sortKey, sortId: row.sortId }));
}

export function listEntries(given: Input<'journal.list'>, context: ReadContext): Output<'journal.list'> {
  const [{ db }, { where, limitsOn, ...queried }] = [context, queryJournal(context, given, 'entries')];
  const dated = limitsOn('date');
  const input = { ...given, ...queried };
  const {
    status,
    source,
    search,
    account,
    contact,
    from = FIRST_DAY,
    to = LAST_DAY,
    limit,
    cursor,
    sort = '-date',
  } = input;
  const after = sort === '-date' ? readCursor(z.tuple([z.string(), rowIdKey, z.literal(sort)]), cursor) : undefined;
  const [date, rank] = after ?? [to, 2n * DRAFT_RANK];
  const criteria: Criteria = {
    status,
    source,
    search,
    from,
    accountId: account === undefined ? undefined : chartOf(db).find(account).id,
    contactIds: contact === undefined ? undefined : contactIdsOf(db, findContact(db, contact).id),
    below: { date, rank },
    rareTotal: ifRare(db, limitsOn('amount')),
  };
  const order = { sort, limit, cursor };
  const direction = readSort(sort).isDescending ? -1 : 1;
  const listed = [
    ...(status === undefined || status === 'DRAFT'
      ? findDrafts(db, criteria, order, queryJournal(context, given, 'drafts').where)
      : []),
    ...(status === 'DRAFT' ? [] : findEntries(db, dated ? narrowed(db, criteria, dated) : criteria, order, where)),
  ].toSorted((a, b) => direction * (compareKeys(a.sortKey, b.sortKey) || compareKeys(a.sortId, b.sortId)));
  return toPage(
    listed,
    limit,
    ({ sortKey, sortId }) => [sortKey, sortId, sort],
    (item) => summarise(item.row, item.status),
  );
}
