// The journal, newest first. Each filter starts from the index that suits it, so a page never scans the ledger.
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db, type Row, type RowId } from '#kernel/db';
import { readCursor, textThenId, toPage } from '#kernel/paging';
import type { Schema } from '#migrations/schema';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, LAST_DAY, type Day } from '#shared/dates';
import type { EntryStatus } from '#shared/journal';
import { chartOf } from './chart.ts';
import { findContact } from './counterparties.ts';
import { summarise } from './entry-views.ts';
import { entriesMatching, MAX_ENTRY_ID, searchKey, toMatchQuery, type SearchFilters } from './search.ts';

/** Drafts stand above the posted entries of their day, so their ids are lifted past any entry's. */
const DRAFT_RANK = MAX_ENTRY_ID + 1n;

interface Criteria extends SearchFilters {
  status?: EntryStatus;
  from: Day;
  /** Only what sorts before this. */
  below: { date: Day; rank: bigint };
  count: number;
}

interface Listed {
  row: Row<'entries'> | Row<'drafts'>;
  status: EntryStatus;
  rank: bigint;
}

function hasLine(
  lines: 'lines' | 'draftLines',
  column: 'accountId' | 'contactId',
  id: RowId,
): ReturnType<typeof sql<SqlBool>> {
  const owner = lines === 'lines' ? sql`entryId = entries.id` : sql`draftId = drafts.id`;
  // The plus keeps SQLite on the primary key, away from the account's whole history.
  return sql<SqlBool>`EXISTS (SELECT 1 FROM ${sql.table(lines)} WHERE ${owner} AND +${sql.ref(column)} = ${id})`;
}

function findDrafts(db: Db, { source, search, accountId, contactId, from, below, count }: Criteria): Listed[] {
  let drafts = query
    .selectFrom('drafts')
    .selectAll()
    .where('date', '>=', from)
    .where(sql<SqlBool>`(date, id) < (${below.date}, ${below.rank - DRAFT_RANK})`);
  if (source) drafts = drafts.where('source', '=', source);
  if (search) drafts = drafts.where(containsWords(search, 'description', 'reference'));
  if (accountId) drafts = drafts.where(hasLine('draftLines', 'accountId', accountId));
  if (contactId) drafts = drafts.where(hasLine('draftLines', 'contactId', contactId));
  return db
    .all(drafts.orderBy('date', 'desc').orderBy('id', 'desc').limit(count))
    .map((row) => ({ row, status: 'DRAFT', rank: DRAFT_RANK + row.id }));
}

type EntryQuery = SelectQueryBuilder<Schema, 'entries', object>;

/** `driver` yields entry ids, and CROSS JOIN makes SQLite walk it first, in its own order. */
function drivenBy(driver: ReturnType<typeof sql>, order: ReturnType<typeof sql>): EntryQuery {
  const joined = query
    .selectFrom(driver.as('driver'))
    .crossJoin('entries')
    .where(sql<SqlBool>`entries.id = driver.id`)
    .orderBy(order);
  return joined as unknown as EntryQuery;
}

function entriesInOrder(db: Db, criteria: Criteria): EntryQuery {
  const { status, accountId, contactId, from, below } = criteria;
  const match = toMatchQuery(db, criteria);
  const rank = below.rank > MAX_ENTRY_ID ? MAX_ENTRY_ID : below.rank;
  if (match)
    return drivenBy(entriesMatching(match, searchKey(from, 0n), searchKey(below.date, rank)), sql`driver.key DESC`);

  const inRange = sql<SqlBool>`entries.date >= ${from} AND (entries.date, entries.id) < (${below.date}, ${rank})`;
  const newestFirst = sql`entries.date DESC, entries.id DESC`;
  if (status === 'VOID')
    return drivenBy(sql`(SELECT reversesId AS id FROM entries WHERE reversesId IS NOT NULL)`, newestFirst).where(
      inRange,
    );
  if (!accountId && !contactId) return query.selectFrom('entries').where(inRange).orderBy(newestFirst);

  const owner = contactId ? sql`contactId = ${contactId}` : sql`accountId = ${accountId}`;
  const lines = sql`(SELECT entryId AS id, date FROM lines WHERE ${owner} AND date >= ${from} AND (date, entryId) < (${below.date}, ${rank}))`;
  return drivenBy(lines, sql`driver.date DESC, driver.id DESC`).groupBy(sql`driver.date, driver.id`);
}

function findEntries(db: Db, criteria: Criteria): Listed[] {
  const { status, source, accountId, contactId, count } = criteria;
  const isVoid = sql<bigint>`EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)`;
  let entries = entriesInOrder(db, criteria)
    .selectAll('entries')
    .select(isVoid.as('isVoid'))
    .where(sql<SqlBool>`entries.id NOT IN purgedEntries`);
  if (status) entries = entries.where(isVoid, '=', status === 'VOID' ? 1n : 0n);
  if (source) entries = entries.where('entries.source', '=', source);
  if (accountId) entries = entries.where(hasLine('lines', 'accountId', accountId));
  if (contactId) entries = entries.where(hasLine('lines', 'contactId', contactId));
  return db.all(entries.limit(count)).map((row) => ({ row, status: row.isVoid ? 'VOID' : 'POSTED', rank: row.id }));
}

export function listEntries(input: Input<'journal.list'>, { db }: ReadContext): Output<'journal.list'> {
  const { status, source, search, account, contact, from = FIRST_DAY, to = LAST_DAY, limit } = input;
  const [date, rank] = readCursor(textThenId, input.cursor) ?? [to, 2n * DRAFT_RANK];
  const criteria: Criteria = {
    status,
    source,
    search,
    from,
    accountId: account === undefined ? undefined : chartOf(db).find(account).id,
    contactId: contact === undefined ? undefined : findContact(db, contact).id,
    below: { date, rank },
    count: limit + 1,
  };
  const listed = [
    ...(status === undefined || status === 'DRAFT' ? findDrafts(db, criteria) : []),
    ...(status === 'DRAFT' ? [] : findEntries(db, criteria)),
  ].toSorted((a, b) => b.row.date.localeCompare(a.row.date) || Number(b.rank - a.rank));
  return toPage(
    listed,
    limit,
    (item) => [item.row.date, item.rank],
    (item) => summarise(item.row, item.status),
  );
}
