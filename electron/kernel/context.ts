// What a handler is given, and how it is bound to its contract.
import type { Holder } from '#shared/access';
import type { Door } from '#shared/contracts/audit';
import type { Contracts, Input, OperationName, Output } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import type { Text } from '#shared/text';
import type { Db, RowId } from './db.ts';
import type { Job } from './job.ts';
import type { Trail } from './trail.ts';

export interface Caller extends Holder {
  door: Door;
  /** The system user behind a key. */
  userId?: RowId;
}

/** The person at this computer. Whoever can read the file may do anything with it. */
export function owner(door: Door): Caller {
  return { name: 'owner', door, scopes: 'all' };
}

export interface Context {
  caller: Caller;
  now: Date;
  today: Day;
  job: Job;
  /** Tells the caller something that does not stop the operation. */
  warn(message: Text): void;
}

export interface ReadContext extends Context {
  db: Db;
}

export interface WriteContext extends ReadContext {
  trail: Trail;
  /** Runs an operation that is named at run time as a part of this write. */
  perform(operation: string, input: unknown): Promise<Record<string, unknown>>;
  /** Runs `work` as a write of its own within this one, and takes all of it back. */
  rehearse<T>(work: (context: WriteContext) => Promise<T>): Promise<T>;
  /** Runs `step` once, after the handler, however often it is asked for. */
  beforeCommit(step: (context: WriteContext) => void | Promise<void>): void;
}

type ContextOf<Name extends OperationName> = Contracts[Name]['scope'] extends null
  ? Context
  : Contracts[Name]['kind'] extends 'read'
    ? ReadContext
    : WriteContext;

export type Handler<Name extends OperationName> = (
  input: Input<Name>,
  context: ContextOf<Name>,
) => Output<Name> | Promise<Output<Name>>;

/** One handler for each of the given contracts: none missing, none of the wrong shape. */
export type Handlers<Group = Contracts> = { [Name in keyof Group & OperationName]: Handler<Name> };
