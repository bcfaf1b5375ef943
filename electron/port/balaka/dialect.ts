// How Balaka's API speaks: amounts as JSON numbers, Spring's pages, and its errors.
import type { Context, MiddlewareHandler } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { z } from 'zod';
import { assertHolds } from '#kernel/authorisation';
import type { Caller } from '#kernel/context';
import { parseJson } from '#kernel/json';
import type { Call } from '#kernel/runner';
import { validate } from '#kernel/validation';
import type { Scope } from '#shared/contracts/operation';
import { localDay } from '#shared/dates';
import { errorCatalog } from '#shared/error-catalog';
import { refusal, toErrorData } from '#shared/errors';
import { limits } from '#shared/limits';
import { toDecimal, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { readBody } from '../rest/request.ts';

export interface BalakaEnv {
  Variables: { call: Call; caller: Caller; now: Date };
}

/** The scope must be held outright, since Balaka's replies have no form for a write that waits for approval. */
export function requiring(toRead: Scope, toWrite = toRead): MiddlewareHandler<BalakaEnv> {
  return (context, next) => {
    assertHolds(context.var.caller, context.req.method === 'GET' ? toRead : toWrite);
    return next();
  };
}

/** Written digit for digit, so that no float touches it. */
export function number(amount: string | Sen): object {
  return (JSON as JSON & { rawJSON(text: string): object }).rawJSON(
    typeof amount === 'string' ? amount : toDecimal(amount),
  );
}

export function localTimestamp(instant: Date): string {
  return `${localDay(instant)}T${instant.toTimeString().slice(0, 8)}`;
}

export const written = z.union([z.string(), z.number()]);

/** As in Spring, an unknown field is passed over and null means absent. */
export async function bodyOf<Shape extends z.ZodRawShape>(
  { req }: Context,
  shape: Shape,
): Promise<z.output<z.ZodObject<Shape>>> {
  const body = parseJson((await readBody(req, limits.jsonBytes)).toString() || '{}');
  const given = validate(z.record(z.string(), z.unknown()), body);
  return validate(z.object(shape), Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null)));
}

export function queryOf<Shape extends z.ZodRawShape>({ req }: Context, shape: Shape): z.output<z.ZodObject<Shape>> {
  return validate(z.object(shape), req.query());
}

export async function everyPage<Item>(
  read: (page: { limit: number; cursor: string | null }) => Promise<{ items: Item[]; nextCursor: string | null }>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | null = null;
  do {
    const page = await read({ limit: limits.listItems, cursor });
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}

function compare(a: unknown, b: unknown): number {
  const [first, second] = [a, b].map((value) => JSON.stringify(value ?? '')) as [string, string];
  return Number(first) - Number(second) || first.localeCompare(second);
}

type SpringPage<Item> = { content: Item[]; number: number; size: number } & Record<string, unknown>;

export function springPage<Item extends Record<string, unknown>>(context: Context, items: Item[]): SpringPage<Item> {
  const { page, size } = queryOf(context, {
    page: z.coerce.number().int().min(0).default(0),
    size: z.coerce.number().int().min(1).max(2000).default(20),
  });
  const orders = (context.req.queries('sort') ?? []).map((order) => order.split(','));
  const candidates = Object.keys(items[0] ?? {});
  if (items.length > 0 && orders.some(([field = '']) => !candidates.includes(field)))
    throw refusal(
      'INVALID_INPUT',
      text('Tidak dapat diurutkan menurut isian itu.', 'The list has no such field to sort by.'),
      { field: 'sort', candidates },
    );
  const sorted = orders.reduceRight(
    (list, [field = '', direction = '']) =>
      list.toSorted((a, b) => compare(a[field], b[field]) * (direction.toLowerCase() === 'desc' ? -1 : 1)),
    items,
  );
  const [content, totalPages] = [sorted.slice(page * size, (page + 1) * size), Math.ceil(items.length / size)];
  const sort = { sorted: orders.length > 0, unsorted: orders.length === 0, empty: orders.length === 0 };
  return {
    content,
    pageable: { pageNumber: page, pageSize: size, sort, offset: page * size, paged: true, unpaged: false },
    totalElements: items.length,
    totalPages,
    size,
    number: page,
    numberOfElements: content.length,
    first: page === 0,
    last: page >= totalPages - 1,
    empty: content.length === 0,
    sort,
  };
}

/** Passing over one of these would post what the caller meant only to try, or to post once. */
export function refuseNativeControls({ req }: Context): void {
  if (!(req.query('dry_run') ?? req.header('x-dry-run') ?? req.header('idempotency-key'))) return;
  throw refusal(
    'INVALID_INPUT',
    text(
      'Uji coba dan kunci idempotensi hanya ada di /api/v1.',
      'Dry runs and idempotency keys exist only under /api/v1.',
    ),
  );
}

const balakaFields: Partial<Record<string, string>> = {
  date: 'transactionDate',
  from: 'startDate',
  to: 'endDate',
  template: 'templateId',
  'variables.amount': 'amount',
  counterparty: 'merchant',
  code: 'accountCode',
  name: 'accountName',
  type: 'accountType',
  parent: 'parentId',
  period: 'payrollPeriod',
  nik: 'nikKtp',
  leaveDate: 'resignDate',
};

const errorNames: Partial<Record<number, string>> = {
  400: 'INVALID_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  500: 'INTERNAL_ERROR',
};

const SHARED_STATUSES = new Set([401, 403, 404, 413, 429, 500, 503]);

/** Balaka answers 400 to a broken business rule, and 409 only to a concurrent edit. */
export function balakaError(thrown: unknown, context: Context): Response {
  const { code, messageEn, details } = toErrorData(thrown);
  const native = errorCatalog[code].status;
  const status = SHARED_STATUSES.has(native) || code === 'VERSION_CONFLICT' ? native : 400;
  const fieldErrors = Object.fromEntries(
    details.flatMap((problem) =>
      problem.field ? [[balakaFields[problem.field] ?? problem.field, problem.messageEn]] : [],
    ),
  );
  const isOfFields = code === 'INVALID_INPUT' && Object.keys(fieldErrors).length > 0;
  const isParameterMissing =
    isOfFields && context.req.method === 'GET' && details.some((problem) => problem.messageEn === 'Required.');
  const error = isParameterMissing
    ? 'MISSING_PARAMETER'
    : isOfFields
      ? 'VALIDATION_ERROR'
      : (errorNames[status] ?? code);
  return context.json(
    { error, message: messageEn, fieldErrors, timestamp: localTimestamp(new Date()), code },
    status as ContentfulStatusCode,
  );
}
