import type { z } from 'zod';

export const scopes = [
  'book:read',
  'book:write',
  'ledger:read',
  'ledger:write',
  'periods:write',
  'contacts:read',
  'contacts:write',
  'sales:read',
  'sales:write',
  'purchases:read',
  'purchases:write',
  'stock:read',
  'stock:write',
  'schedules:read',
  'schedules:write',
  'payroll:read',
  'payroll:write',
  'reports:read',
  'tax:read',
  'tax:write',
  'audit:read',
  'import:write',
  'proposals:write',
  'webhooks:write',
  'access:read',
  'access:write',
  'access:consent',
] as const;
export type Scope = (typeof scopes)[number];

export type OperationKind = 'read' | 'write' | 'destructive';

/** Relative to a book (`/api/v1/books/{bookId}`), or to `/api/v1` for a calculator. `{name}` is an input field. */
export type Route = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

interface Shape<Input, Output> {
  route: Route;
  /** Written for an agent: what it does, and when another operation fits better. */
  description: string;
  input: Input;
  /** Handlers return its decoded side (`bigint` sen); callers receive its encoded side (decimal strings). */
  output: Output;
  /** Its reply is shown once and never stored. */
  hasSecretReply?: boolean;
  /** It changes many records at once, so the book is backed up first. */
  isBulk?: boolean;
  /** It can take seconds, so a host runs it in its job process. By default: whatever is bulk, or takes or gives a file. */
  isJob?: boolean;
  /** It is a job where the period that it is asked about holds more entries than this. Below that, it is quicker than starting one. */
  isJobAbove?: number;
}

export interface Contract<
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
  Kind extends OperationKind = OperationKind,
  Needs extends Scope | null = Scope | null,
> extends Shape<Input, Output> {
  kind: Kind;
  /** Null for a calculator, which needs no book and so no permission. */
  scope: Needs;
}

function declarer<Kind extends OperationKind>(kind: Kind) {
  return <Input extends z.ZodType, Output extends z.ZodType>(
    scope: Scope,
    shape: Shape<Input, Output>,
  ): Contract<Input, Output, Kind, Scope> => ({ kind, scope, ...shape });
}

export const read = declarer('read');
export const write = declarer('write');
export const destructive = declarer('destructive');

export function calculator<Input extends z.ZodType, Output extends z.ZodType>(
  shape: Shape<Input, Output>,
): Contract<Input, Output, 'read', null> {
  return { kind: 'read', scope: null, ...shape };
}
