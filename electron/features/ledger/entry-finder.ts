// Finds a page of posted entries. Each filter starts from the index that suits it, so a page in date order never scans the ledger.
import { isDeepStrictEqual } from 'node:util';
import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { z } from 'zod';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { pageQuery, readCursor, readSort, rowIdKey, type Ordering, type Ranked } from '#kernel/paging';
import type { Condition } from '#kernel/query-fields';
import type { Schema } from '#migrations/schema';
import { earlier, FIRST_DAY, LAST_DAY, later, type Day, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import type { EntryStatus } from '#shared/journal';
import { entriesMatching, MAX_ENTRY_ID, searchKey, toMatchQuery, type SearchFilters } from './search.ts';

/** This many are read and tested in about 10 ms. */
const FEW_ENTRIES = 5000;
const IS_VOID = sql<bigint>`EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)`;

export interface Criteria extends SearchFilters, Period {
  status?: EntryStatus;
  /** A query, and the parts of it that limit the date and the total. */
  queried: Condition;
  dated?: Condition;
  totalled?: Condition;
}

type SortField = 'date' | 'total' | 'description';
export type Order = Pick<Ordering<SortField>, 'sort' | 'limit' | 'cursor'>;
export type FoundEntry = Row<'entries'> & Ranked & { isVoid: bigint };

/** The entries between two places in date order, neither included. */
type Span = Record<'after' | 'before', [Day, RowId]>;
const EVERYTHING: Span = { after: [FIRST_DAY, 0n], before: [LAST_DAY, MAX_ENTRY_ID] };

type EntryQuery = SelectQueryBuilder<Schema, 'entries', object>;

export function sortColumns(table: 'entries' | 'drafts'): Ordering<SortField>['columns'] {
  return { date: { text: `${table}.date` }, total: { integer: 'total' }, description: { text: 'lower(description)' } };
}

export function hasLine(
  lines: 'lines' | 'draftLines',
  column: 'accountId' | 'contactId',
  ids: RowId[],
): RawBuilder<SqlBool> {
  const owner = lines === 'lines' ? sql`entryId = entries.id` : sql`draftId = drafts.id`;
  // The plus keeps SQLite on the primary key, away from the account's whole history.
  return sql<SqlBool>`EXISTS (SELECT 1 FROM ${sql.table(lines)} WHERE ${owner} AND +${sql.ref(column)} IN (${sql.join(ids)}))`;
}

/** The search index is walked between two days, so it is given the first and last that a query's dates allow. */
function periodOf(db: Db, { from, to, dated }: Criteria): Period {
  if (!dated) return { from, to };
  const [first = LAST_DAY, last = FIRST_DAY] = (['asc', 'desc'] as const).map(
    (direction) =>
      db.all(query.selectFrom('entries').select('date').where(dated).orderBy('date', direction).limit(1))[0]?.date,
  );
  return { from: later(from, first), to: earlier(to, last) };
}

function spanOf({ from, to }: Period, { sort, cursor }: Order): Span {
  const span: Span = { after: [from, 0n], before: [to, MAX_ENTRY_ID] };
  const { field, isDescending } = readSort(sort);
  const shown = field === 'date' && readCursor(z.tuple([z.iso.date(), rowIdKey, z.literal(sort)]), cursor);
  if (!shown) return span;
  // A cursor may stand on a draft, which ranks past every entry of its day.
  const place: [Day, RowId] = [shown[0], shown[1] > MAX_ENTRY_ID ? MAX_ENTRY_ID : shown[1]];
  if (isDescending) return place[0] > to ? span : { ...span, before: place };
  return place[0] < from ? span : { ...span, after: place };
}

function within({ after, before }: Span, date: string, id: string): RawBuilder<SqlBool> {
  const place = sql.raw(`(${date}, ${id})`);
  return sql`${place} > (${sql.join(after)}) AND ${place} < (${sql.join(before)})`;
}

/** `driver` yields entry ids, and CROSS JOIN makes SQLite walk it first, in its own order. */
function drivenBy(driver: RawBuilder<unknown>): EntryQuery {
  const joined = query
    .selectFrom(driver.as('driver'))
    .crossJoin('entries')
    .where(sql<SqlBool>`entries.id = driver.id`);
  return joined as unknown as EntryQuery;
}

/** Few are quicker found by their total and sorted; many, by walking the dates until a page is full. */
function isRare(db: Db, total: Condition): boolean {
  return !db.first(query.selectFrom('entries').select('id').where(total).limit(1).offset(FEW_ENTRIES));
}

interface Candidates {
  entries: EntryQuery;
  /** What puts them in date order. */
  byDate: string[];
  /** The criteria that are left to test. */
  untested: Criteria;
  /** No index narrows them, so any order can walk its own. */
  isWhole?: boolean;
}

function candidates(db: Db, criteria: Criteria, span: Span, match: string | undefined): Candidates {
  const { status, accountId, contactIds, totalled } = criteria;
  if (match)
    return {
      entries: drivenBy(entriesMatching(match, searchKey(...span.after), searchKey(...span.before))),
      byDate: ['driver.key'],
      untested: { ...criteria, accountId: undefined, contactIds: undefined },
    };

  const among = (entries: EntryQuery): Candidates => ({
    entries: entries.where(within(span, 'entries.date', 'entries.id')),
    byDate: ['entries.date', 'entries.id'],
    untested: criteria,
  });
  if (status === 'VOID')
    return among(drivenBy(sql`(SELECT reversesId AS id FROM entries WHERE reversesId IS NOT NULL)`));
  if (totalled && isRare(db, totalled))
    return among(drivenBy(sql`(SELECT id FROM entries INDEXED BY entriesByTotal WHERE ${totalled})`));
  if (!accountId && !contactIds) {
    const [all, isWhole] = [query.selectFrom('entries'), !criteria.source && isDeepStrictEqual(span, EVERYTHING)];
    return isWhole ? { ...among(all), entries: all, isWhole } : among(all);
  }

  const owner = contactIds ? sql`contactId IN (${sql.join(contactIds)})` : sql`accountId = ${accountId}`;
  const lines = sql`(SELECT entryId AS id, date FROM lines WHERE ${owner} AND ${within(span, 'date', 'entryId')})`;
  return {
    entries: drivenBy(lines).groupBy(sql`driver.date, driver.id`),
    byDate: ['driver.date', 'driver.id'],
    untested: { ...criteria, accountId: undefined, contactIds: undefined },
  };
}

function meeting(all: EntryQuery, { status, source, accountId, contactIds, queried }: Criteria): EntryQuery {
  let entries = all
    .where(sql<SqlBool>`entries.id NOT IN purgedEntries`)
    // The plus keeps SQLite from choosing another index than `candidates` did.
    .where(sql<SqlBool>`+${queried}`);
  if (status) entries = entries.where(IS_VOID, '=', status === 'VOID' ? 1n : 0n);
  if (source) entries = entries.where('entries.source', '=', source);
  if (accountId) entries = entries.where(hasLine('lines', 'accountId', [accountId]));
  if (contactIds) entries = entries.where(hasLine('lines', 'contactId', contactIds));
  return entries;
}

/** Only the page's own rows are read in full. */
function inFull(db: Db, places: Ranked[]): FoundEntry[] {
  const entries = query.selectFrom('entries').selectAll().select(IS_VOID.as('isVoid'));
  const ids = sql<RowId>`(SELECT value FROM json_each(${`[${places.map(({ sortId }) => sortId).join()}]`}))`;
  const rows = new Map(db.all(entries.where('id', 'in', ids)).map((row) => [row.id, row]));
  return places.map((place) => ({ ...defined(rows.get(place.sortId)), ...place }));
}

/** Gives one more than the limit if there is a further page. */
export function findEntries(db: Db, criteria: Criteria, order: Order): FoundEntry[] {
  const span = spanOf(periodOf(db, criteria), order);
  const { entries, byDate, untested, isWhole } = candidates(db, criteria, span, toMatchQuery(db, criteria));
  const { field, isDescending } = readSort(order.sort);
  if (field === 'date') {
    const keys = byDate.map((key) => sql.raw(`${key} ${isDescending ? 'DESC' : 'ASC'}`));
    const page = meeting(entries, untested)
      .orderBy(sql.join(keys))
      .limit(order.limit + 1);
    return inFull(db, db.all(page.select(['entries.date as sortKey', 'entries.id as sortId'])));
  }

  const ordering = { ...order, columns: sortColumns('entries'), rowId: 'entries.id' };
  // Where many entries match, the next few in this order already fill a page, and the rest need no sorting.
  if (!isWhole && !criteria.search && !criteria.contactIds) {
    const next = pageQuery(query.selectFrom('entries').select('id'), { ...ordering, limit: FEW_ENTRIES });
    const among = drivenBy(sql`${next}`).where(within(span, 'entries.date', 'entries.id'));
    const page = db.all(pageQuery(meeting(among, criteria), ordering));
    if (page.length > order.limit) return inFull(db, page);
  }
  return inFull(db, db.all(pageQuery(meeting(entries, untested), ordering)));
}
