// The local log: what went wrong and where in the code, never an operation's input or reply.
import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCatalog } from '#shared/error-catalog';
import { NeracaError } from '#shared/errors';

const MAX_FILE_BYTES = 1024 * 1024;
const MAX_ENTRY_LENGTH = 4000;
/** Keys, webhook secrets and one-time links by their form; anything else by the name that it is given under. */
const SECRET =
  /\b(neraca_(?:live|test)_|whsec_|Bearer\s+|\w*(?:key|code|token|secret|password)"?\s*[=:]\s*)("[^"]*"|[^\s&"',]+)/gi;
const IDENTITY_NUMBER = /\b\d{15,22}\b/g;

/** A refusal of bad input is no fault. */
function isFault(error: unknown): boolean {
  return !(error instanceof NeracaError) || errorCatalog[error.code].status >= 500;
}

export class Log {
  /** Without one, faults go to standard error. */
  readonly path: string | undefined;
  readonly #written = new WeakSet<Error>();

  constructor(path?: string) {
    this.path = path;
  }

  /** Each error is written once, by the first of the layers that it passes through. */
  fault(where: string, error: unknown): void {
    if (!isFault(error) || (error instanceof Error && this.#written.has(error))) return;
    if (error instanceof Error) this.#written.add(error);
    const cause = error instanceof NeracaError ? `${error.code} ${error.message}` : error;
    const entry = `${where}: ${String((cause instanceof Error && cause.stack) || cause)}`
      .replace(SECRET, '$1…')
      .replace(IDENTITY_NUMBER, '…')
      .slice(0, MAX_ENTRY_LENGTH);
    if (this.path) this.#append(this.path, `${new Date().toISOString()} ${entry}\n`);
    else if (!(error instanceof NeracaError)) console.error(entry);
  }

  #append(path: string, line: string): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_FILE_BYTES) renameSync(path, `${path}.old`);
      appendFileSync(path, line, { mode: 0o600 });
    } catch {
      // The fault may be this very disk, and its caller is being told anyway.
    }
  }
}
