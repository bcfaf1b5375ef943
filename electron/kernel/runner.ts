// The one path of every door: validate, authorise, idempotency, transaction, handler, audit, commit, notify.
import { z } from 'zod';
import { decide } from '#shared/access';
import { contracts, type OperationName, type Reply, type ReplyExtras, type Request } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import { preview } from '#shared/contracts/preview';
import { localDay } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { keysOf } from '#shared/records';
import { quote, text, toNotice, type Notice, type Text } from '#shared/text';
import type { AuditHead } from './audit-chain.ts';
import { assertHolds, authorise } from './authorisation.ts';
import type { Book } from './book.ts';
import type { Caller, Context, Handlers, WriteContext } from './context.ts';
import type { Db } from './db.ts';
import { findReply, keyedRequest, storeReply } from './idempotency.ts';
import { Job, type JobControls } from './job.ts';
import type { Log } from './log.ts';
import { closestNames } from './references.ts';
import { Trail } from './trail.ts';
import { validate } from './validation.ts';
import { isBulkChange, isJob } from './workload.ts';

const MAX_KEY_LENGTH = 255;

export type Clock = () => Date;

export interface CallOptions extends JobControls {
  dryRun?: boolean;
  idempotencyKey?: string;
}

export interface Invocation extends CallOptions {
  /** Absent for a calculator. */
  book?: Book;
  caller: Caller;
  operation: string;
  input: unknown;
}

export interface Outcome {
  reply: object & ReplyExtras;
  /** The audit event of a write that was committed. */
  audit?: AuditHead;
  replayed?: boolean;
  /** The write waits for the owner, and the reply is its proposal. */
  proposed?: boolean;
}

/** Runs operations on one book as one caller, with their types. */
export type Call = <Name extends OperationName>(
  operation: Name,
  input: Request<Name>,
  options?: CallOptions,
) => Promise<Reply<Name>>;

export function operationNamed(name: string): OperationName {
  if (Object.hasOwn(contracts, name)) return name as OperationName;
  throw refusal(
    'UNKNOWN_OPERATION',
    text(`Operasi ${quote(name)} tidak ada.`, `There is no operation ${quote(name)}.`),
    {
      candidates: closestNames(name, keysOf(contracts)),
    },
  );
}

function assertKeyFits({ hasSecretReply }: Contract, idempotencyKey: string | undefined): void {
  if (idempotencyKey === undefined || (!hasSecretReply && idempotencyKey.length <= MAX_KEY_LENGTH)) return;
  const message = hasSecretReply
    ? text(
        'Jawaban operasi ini rahasia, jadi tidak dapat diulang.',
        "This operation's reply is a secret, so it cannot be replayed.",
      )
    : text(`Paling banyak ${MAX_KEY_LENGTH} karakter.`, `At most ${MAX_KEY_LENGTH} characters.`);
  throw refusal('INVALID_INPUT', message, { field: 'idempotencyKey' });
}

const MAX_WARNINGS = 50;

/** Keyed by their wording, so that each is given once. */
type Warnings = Map<string, Notice>;

function withWarnings<T extends object>(output: T, warnings: Warnings): T & ReplyExtras {
  return warnings.size > 0 ? { ...output, warnings: [...warnings.values()] } : output;
}

export class Runner {
  readonly #handlers: Handlers;
  readonly #clock: Clock;
  readonly #log: Log;

  /** Runs before a bulk write. What it returns is a warning for the reply. */
  beforeBulk: ((book: Book) => Promise<Text | undefined>) | undefined;
  /** Runs a job in another process. */
  elsewhere: ((invocation: Invocation & { book: Book }) => Promise<Outcome>) | undefined;

  constructor(handlers: Handlers, clock: Clock, log: Log) {
    this.#log = log;
    this.#handlers = handlers;
    this.#clock = clock;
  }

  bind(book: Book | undefined, caller: Caller): Call {
    return async (operation, input, options) => {
      const { reply } = await this.run({ book, caller, operation, input, ...options });
      return reply as Reply<typeof operation>;
    };
  }

  async run(invocation: Invocation): Promise<Outcome> {
    try {
      const { book, caller, input, dryRun } = invocation;
      const operation = operationNamed(invocation.operation);
      const contract: Contract = contracts[operation];
      if (!book || !(await isJob(contract, input, book))) return await this.runHere(invocation);

      const { permitted, needsApproval } = decide(caller, contract.scope);
      const isBackedUp = permitted && !needsApproval && !dryRun && (await isBulkChange(operation, input, book));
      const warning = isBackedUp ? await this.beforeBulk?.(book) : undefined;
      const { elsewhere } = this;
      const outcome = await (elsewhere
        ? book.lend(contract.kind === 'read' ? 'read' : 'write', () => elsewhere({ ...invocation, book }))
        : this.runHere(invocation));
      if (warning) outcome.reply.warnings = [...(outcome.reply.warnings ?? []), toNotice(warning)];
      return outcome;
    } catch (error) {
      this.#log.fault(invocation.operation, error);
      throw error;
    }
  }

  /** The path itself, in this process. */
  async runHere(invocation: Invocation): Promise<Outcome> {
    const { book, caller, dryRun, idempotencyKey } = invocation;
    const operation = operationNamed(invocation.operation);
    const contract: Contract = contracts[operation];
    const input = validate(contract.input, invocation.input ?? {});
    const { needsApproval } = authorise(caller, contract.scope);
    assertKeyFits(contract, idempotencyKey);
    if (needsApproval && !dryRun) return this.#propose(invocation);

    const warnings: Warnings = new Map();
    const context = this.#context(invocation, warnings);
    const answer = async <Given extends Context>(given: Given): Promise<object> =>
      withWarnings(await this.#handle(operation, input, given), warnings);

    if (contract.scope === null) return { reply: await answer(context) };
    if (!book) throw refusal('NO_BOOK_OPEN', text(`${operation} memerlukan buku.`, `${operation} needs a book.`));
    if (contract.kind === 'read') return { reply: await book.read((db) => answer({ ...context, db })) };

    if (dryRun) {
      return book.rehearse(async (db) => {
        const { result, trail } = await this.#handleWrite(db, context, answer, { isProposal: needsApproval });
        return { reply: { ...result, dryRun: z.encode(preview, trail.preview()) } };
      });
    }
    const keyed =
      idempotencyKey === undefined ? undefined : keyedRequest(caller.name, idempotencyKey, operation, input);
    return book.write(async (db) => {
      const first = keyed && findReply(db, keyed);
      if (first) return { ...first, replayed: true };
      const { result: reply, trail } = await this.#handleWrite(db, context, answer);
      const audit = trail.append(operation, caller, this.#clock());
      if (keyed) storeReply(db, keyed, reply, audit.sequence);
      return { reply, audit };
    });
  }

  /** An audited write that no door offers, such as the one that sets up a new book. */
  writeAs<T extends object>(
    book: Book,
    caller: Caller,
    action: string,
    work: (context: WriteContext) => T,
  ): Promise<T & ReplyExtras> {
    return book.write(async (db) => {
      const warnings: Warnings = new Map();
      const { result, trail } = await this.#handleWrite(db, this.#context({ caller }, warnings), work);
      trail.append(action, caller, this.#clock());
      return withWarnings(result, warnings);
    });
  }

  /** What would be refused anyway is refused now, so that the owner is not asked about it. */
  async #propose(invocation: Invocation): Promise<Outcome> {
    const { operation, input = {} } = invocation;
    await this.runHere({ ...invocation, dryRun: true });
    return {
      ...(await this.runHere({ ...invocation, operation: 'proposals.create', input: { operation, input } })),
      proposed: true,
    };
  }

  async #handle(operation: OperationName, input: unknown, context: Context): Promise<Record<string, unknown>> {
    const { output }: Contract = contracts[operation];
    // `Handlers` has already paired each handler with its contract; here the name is only known at run time.
    const handler = this.#handlers[operation] as (input: unknown, context: Context) => unknown;
    return z.encode(output, await handler(input, context)) as Record<string, unknown>;
  }

  #context({ caller, ...controls }: JobControls & { caller: Caller }, warnings: Warnings): Context {
    const now = this.#clock();
    return {
      caller,
      now,
      today: localDay(now),
      job: new Job(controls),
      warn: (message) => {
        if (warnings.size < MAX_WARNINGS) warnings.set(message.en, toNotice(message));
      },
    };
  }

  async #handleWrite<T>(
    db: Db,
    base: Context,
    work: (context: WriteContext) => T | Promise<T>,
    { isKept = true, isProposal = false } = {},
  ): Promise<{ result: T; trail: Trail }> {
    const lastSteps = new Set<(context: WriteContext) => void | Promise<void>>();
    const context: WriteContext = {
      ...base,
      db,
      trail: new Trail(db),
      beforeCommit: (step) => lastSteps.add(step),
      rehearse: (rehearsal) =>
        db.orNothing(
          async () =>
            (await this.#handleWrite(db, { ...base, warn: () => undefined }, rehearsal, { isKept: false, isProposal }))
              .result,
          false,
        ),
      perform: (name, input) => {
        const operation = operationNamed(name);
        const contract: Contract = contracts[operation];
        // A proposal is only previewed, so its steps may be ones that the caller can only propose.
        (isProposal ? authorise : assertHolds)(base.caller, defined(contract.scope));
        return this.#handle(operation, validate(contract.input, input), context);
      },
    };
    const result = await work(context);
    for (const step of isKept ? lastSteps : []) await step(context);
    return { result, trail: context.trail };
  }
}
