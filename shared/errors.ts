import { errorCatalog, type ErrorCode } from './error-catalog.ts';
import { text, toNotice, type Notice, type Text } from './text.ts';

/** Where a problem is: a field of the input (`lines.0.account`), a cell of a file, or a stored record. */
export interface Place {
  field?: string;
  row?: number;
  column?: string;
  record?: { entity: string; id: string };
  candidates?: string[];
}

export interface Problem extends Notice, Place {
  code: ErrorCode;
}

/** An error as every door shows it. Plain data, because IPC drops the fields of a thrown error. */
export interface ErrorData extends Notice {
  code: ErrorCode;
  details: Problem[];
  remedy: string;
  remedyEn: string;
}

export class NeracaError extends Error {
  readonly data: ErrorData;

  constructor(data: ErrorData) {
    super(data.messageEn);
    this.name = 'NeracaError';
    this.data = data;
  }

  get code(): ErrorCode {
    return this.data.code;
  }
}

function errorOf(code: ErrorCode, notice: Notice, details: Problem[]): NeracaError {
  const { remedy } = errorCatalog[code];
  return new NeracaError({ code, ...notice, details, remedy: remedy.id, remedyEn: remedy.en });
}

/** Builds the error for one problem: `throw refusal(...)`. */
export function refusal(code: ErrorCode, message: Text, place: Place = {}): NeracaError {
  const notice = toNotice(message);
  return errorOf(code, notice, [{ code, ...notice, ...place }]);
}

export function toErrorData(error: unknown): ErrorData {
  if (error instanceof NeracaError) return error.data;
  const cause = error instanceof Error ? error.message : String(error);
  return refusal('INTERNAL', text(`Terjadi kesalahan tak terduga: ${cause}`, `Unexpected error: ${cause}`)).data;
}

/** The problem's message, led by where it is: its row and column in a file, else its field. */
export function describeProblem({ field, row, column, message, messageEn }: Problem): Text {
  if (row === undefined)
    return field ? text(`${field}: ${message}`, `${field}: ${messageEn}`) : text(message, messageEn);
  return column === undefined
    ? text(`Baris ${row}: ${message}`, `Row ${row}: ${messageEn}`)
    : text(`Baris ${row}, kolom ${column}: ${message}`, `Row ${row}, column ${column}: ${messageEn}`);
}

type Relocation = Place | ((problem: Problem) => Partial<Problem>);

const MAX_LISTED_PROBLEMS = 200;

/** Gathers every problem of one input, so that they come back together. */
export class Problems {
  readonly listed: Problem[] = [];
  count = 0;

  add(code: ErrorCode, message: Text, place: Place = {}): void {
    this.#push({ code, ...toNotice(message), ...place });
  }

  /** Runs `step`. If it refuses, its problems are kept, moved to `place`, and the result is undefined. */
  attempt<T>(place: Relocation, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof NeracaError)) throw error;
      this.absorb(error, place);
      return undefined;
    }
  }

  absorb(error: NeracaError, place: Relocation): void {
    for (const problem of error.data.details) {
      this.#push({ ...problem, ...(typeof place === 'function' ? place(problem) : place) });
    }
  }

  throwIfAny(): void {
    const [first] = this.listed;
    if (!first) return;
    const code = this.listed.every((problem) => problem.code === first.code) ? first.code : 'INVALID_INPUT';
    const { id, en } = describeProblem(first);
    const others = this.count - 1;
    const summary =
      others === 0 ? text(id, en) : text(`${id} (dan ${others} masalah lain)`, `${en} (and ${others} more)`);
    throw errorOf(code, toNotice(summary), this.listed);
  }

  /** Ends the checks: throws if any failed, else returns the value that an `attempt` gave. */
  settle<T>(value: T | undefined): T {
    this.throwIfAny();
    return defined(value);
  }

  #push(problem: Problem): void {
    this.count += 1;
    if (this.listed.length < MAX_LISTED_PROBLEMS) this.listed.push(problem);
  }
}

/** For a value whose absence would be a bug, not bad input. */
export function defined<T>(value: T | null | undefined): T {
  if (value === undefined || value === null) throw new Error('A value that must exist is missing');
  return value;
}
