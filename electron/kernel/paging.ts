// Lists page by key: a cursor holds the sort key of the last item, so a page costs the same however deep it is.
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { z } from 'zod';
import type { Sort } from '#shared/contracts/fields';
import { refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import type { Db } from './db.ts';
import type { Job } from './job.ts';

export interface PageRequest {
  limit: number;
  cursor?: string | null;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

type Key = readonly (string | bigint)[];

export const rowIdKey = z
  .string()
  .regex(/^-?\d{1,18}$/)
  .transform(BigInt);

export function readCursor<Schema extends z.ZodType>(
  schema: Schema,
  cursor: string | null | undefined,
): z.output<Schema> | undefined {
  if (!cursor) return undefined;
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw refusal(
      'INVALID_INPUT',
      text('Kursor ini bukan dari daftar ini.', 'This cursor does not come from this list.'),
      { field: 'cursor' },
    );
  }
}

export function cursorOf(key: Key): string {
  return Buffer.from(JSON.stringify(key.map(String))).toString('base64url');
}

/** `rows` holds one more than `limit` when there is a further page. */
export function toPage<Source, Item>(
  rows: Source[],
  limit: number,
  keyOf: (row: Source) => Key,
  toItem: (row: Source) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(toItem),
    nextCursor: last === undefined ? null : cursorOf(keyOf(last)),
  };
}

export function readSort<Field extends string>(sort: Sort<Field>): { field: Field; isDescending: boolean } {
  return { field: sort.replace(/^-/, '') as Field, isDescending: sort.startsWith('-') };
}

/** An SQL expression that is never null. */
export type SortColumn = { text: string } | { integer: string };

export interface Ordering<Field extends string> extends PageRequest {
  sort: Sort<Field>;
  columns: Record<Field, SortColumn>;
  /** Breaks ties. */
  rowId: string;
}

export interface Ranked {
  sortKey: string | bigint;
  sortId: bigint;
}

/** Asks for the rows of one page, and one more if there is a further page. */
export function pageQuery<Tables, Table extends keyof Tables, Row, Field extends string>(
  rows: SelectQueryBuilder<Tables, Table, Row>,
  { sort, columns, rowId, limit, cursor }: Ordering<Field>,
): SelectQueryBuilder<Tables, Table, Row & Ranked> {
  const { field, isDescending } = readSort(sort);
  const column: SortColumn = columns[field];
  const [key, id] = [sql.raw('text' in column ? column.text : column.integer), sql.raw(rowId)];
  const after = readCursor(z.tuple(['text' in column ? z.string() : rowIdKey, rowIdKey, z.literal(sort)]), cursor);
  const [direction, beyond] = isDescending ? [sql`DESC`, sql`<`] : [sql`ASC`, sql`>`];
  let rest = after ? rows.where(sql<SqlBool>`(${key}, ${id}) ${beyond} (${after[0]}, ${after[1]})`) : rows;
  // This is implied, but only it can start from an index on an expression such as `lower(description)`.
  if (after && 'text' in column) rest = rest.where(sql<SqlBool>`${key} ${beyond}= ${after[0]}`);
  const ordered = rest.orderBy(sql`${key} ${direction}, ${id} ${direction}`).limit(limit + 1);
  return ordered.select([key.as('sortKey'), id.as('sortId')]) as SelectQueryBuilder<Tables, Table, Row & Ranked>;
}

export function sortedPage<Tables, Table extends keyof Tables, Row, Field extends string, Item>(
  db: Db,
  rows: SelectQueryBuilder<Tables, Table, Row>,
  ordering: Ordering<Field>,
  toItem: (row: Row) => Item,
): Page<Item> {
  return toPage(
    db.all(pageQuery(rows, ordering)) as (Row & Ranked)[],
    ordering.limit,
    ({ sortKey, sortId }) => [sortKey, sortId, ordering.sort],
    ({ sortKey: _key, sortId: _id, ...row }) => toItem(row as Row),
  );
}

/** Text compares as SQLite's does, so that rows from two queries merge into one order. */
export function compareKeys(a: unknown, b: unknown): number {
  return typeof a === 'bigint' && typeof b === 'bigint'
    ? Math.sign(Number(a - b))
    : Buffer.compare(Buffer.from(String(a ?? '')), Buffer.from(String(b ?? '')));
}

function sorted<Item>(items: Item[], sort: Sort<keyof Item & string>): Item[] {
  const { field, isDescending } = readSort<keyof Item & string>(sort);
  const keyOf = ({ [field]: key }: Item): unknown => (typeof key === 'string' ? key.toLowerCase() : key);
  const ascending = items.toSorted((a, b) => compareKeys(keyOf(a), keyOf(b)));
  return isDescending ? ascending.toReversed() : ascending;
}

/** Pages a short list that is already in memory. It keeps its order unless `sort` is given. */
export function pageInMemory<Item extends { id: string }>(
  given: Item[],
  { limit, cursor, sort }: PageRequest & { sort?: NoInfer<Sort<keyof Item & string>> },
): Page<Item> {
  const items = sort ? sorted(given, sort) : given;
  const ids = new Set(items.map(({ id }) => id));
  const [after] = readCursor(z.tuple([z.string().refine((id) => ids.has(id))]), cursor) ?? [];
  const start = items.findIndex(({ id }) => id === after) + 1;
  return toPage(
    items.slice(start, start + limit + 1),
    limit,
    ({ id }) => [id],
    (item) => item,
  );
}

/** Walks a whole list, for an export. */
export async function* everyItem<Item>(
  job: Job,
  fetchPage: (request: PageRequest) => Page<Item>,
  progress = 0,
): AsyncGenerator<Item> {
  let cursor: string | null = null;
  do {
    const page = fetchPage({ limit: limits.listItems, cursor });
    yield* page.items;
    cursor = page.nextCursor;
    await job.step(progress);
  } while (cursor);
}

/** A whole list as the rows of a spreadsheet. */
export async function* everyRow<Item, Cell>(
  job: Job,
  fetchPage: (request: PageRequest) => Page<Item>,
  cellsOf: (item: Item) => Cell[],
): AsyncGenerator<{ cells: Cell[] }> {
  for await (const item of everyItem(job, fetchPage)) yield { cells: cellsOf(item) };
}
