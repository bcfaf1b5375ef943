// What every door of the agent port shares: the book, who is calling, and how often.
import type { Context } from 'hono';
import type { Core } from '#features';
import { authenticate } from '#features/access';
import type { Book } from '#kernel/book';
import type { Caller } from '#kernel/context';
import type { Door } from '#shared/contracts/audit';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

const WINDOW_MS = 60_000;
/** Above what one book can post in a minute, so only a runaway loop meets it. */
const DEFAULT_REQUESTS_PER_MINUTE = 120_000;

export interface Session {
  core: Core;
  book: Book;
  caller: Caller;
}

export interface Admitted extends Session {
  bookId: string;
}

export class PortHost {
  readonly core: Core;
  readonly #openBook: () => Book | undefined;
  readonly #limit: number;
  readonly #counts = new Map<string, number>();
  #windowEnd = 0;

  constructor(core: Core, openBook: () => Book | undefined, requestsPerMinute = DEFAULT_REQUESTS_PER_MINUTE) {
    this.core = core;
    this.#openBook = openBook;
    this.#limit = requestsPerMinute;
  }

  get book(): Book {
    const book = this.#openBook();
    if (book) return book;
    throw refusal('NO_BOOK_OPEN', text('Tidak ada buku yang terbuka di Neraca.', 'No book is open in Neraca.'));
  }

  /** Checks the request's key and counts it. The reply gets the rate-limit headers, even if it is a refusal. */
  async admit(context: Context, door: Door): Promise<Admitted> {
    const { core, book } = this;
    const now = core.clock();
    const secret = /^Bearer +(\S+)$/i.exec(context.req.header('authorization') ?? '')?.[1];
    const { caller, bookId } = await authenticate(book, secret, door, now);

    if (now.getTime() >= this.#windowEnd) {
      this.#windowEnd = now.getTime() + WINDOW_MS;
      this.#counts.clear();
    }
    const count = (this.#counts.get(caller.name) ?? 0) + 1;
    this.#counts.set(caller.name, count);
    context.header('X-RateLimit-Limit', String(this.#limit));
    context.header('X-RateLimit-Remaining', String(Math.max(0, this.#limit - count)));
    context.header('X-RateLimit-Reset', String(Math.ceil(this.#windowEnd / 1000)));
    if (count <= this.#limit) return { core, book, caller, bookId };
    context.header('Retry-After', String(Math.ceil((this.#windowEnd - now.getTime()) / 1000)));
    throw refusal(
      'RATE_LIMITED',
      text(`Lebih dari ${this.#limit} permintaan semenit.`, `More than ${this.#limit} requests in a minute.`),
    );
  }
}
