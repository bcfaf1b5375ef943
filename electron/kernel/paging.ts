// Lists page by key: a cursor holds the sort key of the last item, so a page costs the same however deep it is.
import { z } from 'zod';
import { refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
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

/** The usual key: a day or a name, then the row's id. */
export const textThenId = z.tuple([z.string(), rowIdKey]);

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

/** Pages a short list that is already in memory and in order. */
export function pageInMemory<Item extends { id: string }>(items: Item[], { limit, cursor }: PageRequest): Page<Item> {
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
