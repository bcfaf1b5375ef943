import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { defined } from '#shared/errors';
import { Db } from './db.ts';
import { explainingStorage, systemCode } from './storage-errors.ts';
import { runBatch, type Write } from './write-batch.ts';

const BUSY_PATIENCE_MS = 30_000;
const BUSY_RETRY_MS = 10;
const FOLD_PATIENCE_MS = 200;
const IDLE_READERS = 2;
const MAX_BATCH = 16;
const WATCH_INTERVAL_MS = 400;

interface Batch {
  writes: Write[];
  endings: ReturnType<typeof runBatch>;
}

export interface BookOptions {
  /** Off only for a file still being built, which is flushed once when it is whole. */
  durable?: boolean;
}

/** An open book: one connection that writes, a transaction at a time, and others that read beside it. */
export class Book {
  readonly path: string;
  readonly #writer: Db;
  readonly #idleReaders: Db[] = [];
  readonly #listeners = new Set<() => void>();
  readonly #running = new Set<Promise<unknown>>();
  #lastWrite: Promise<unknown> = Promise.resolve();
  #gathering: Batch | undefined;
  #watcher: NodeJS.Timeout | undefined;
  #seenVersion: unknown;

  /** Takes the file as it is. Use `openBook`, which checks and upgrades it first. */
  constructor(path: string, { durable = true }: BookOptions = {}) {
    this.path = path;
    this.#writer = new Db(path);
    try {
      const { sqlite } = this.#writer;
      sqlite.pragma('journal_mode = WAL');
      sqlite.pragma(`synchronous = ${durable ? 'FULL' : 'OFF'}`);
      // On macOS a plain fsync stops short of the disk.
      sqlite.pragma('fullfsync = ON');
      sqlite.pragma('foreign_keys = ON');
      sqlite.pragma('journal_size_limit = 16777216');
      sqlite.pragma('cache_size = -32000');
      // Each statement that fires a trigger keeps an undo journal, which is several times slower in a file.
      sqlite.pragma('temp_store = MEMORY');
      // Waiting inside SQLite would freeze the window, so `#beginWrite` waits instead.
      sqlite.pragma('busy_timeout = 0');
    } catch (error) {
      this.#writer.close();
      throw error;
    }
  }

  /** Runs `work` on a snapshot that no later write disturbs. */
  read<T>(work: (db: Db) => T | Promise<T>): Promise<T> {
    return this.#track(async () => {
      const db = this.#idleReaders.pop() ?? new Db(this.path, { readonly: true });
      try {
        db.begin('DEFERRED');
        const result = await work(db);
        // So that the connection keeps what it remembers until the book changes.
        db.commit();
        return result;
      } finally {
        db.rollback();
        if (this.#idleReaders.length < IDLE_READERS) this.#idleReaders.push(db);
        else db.close();
      }
    });
  }

  /** Runs `work` after all earlier writes. It is stored whole or not at all, and is on disk when this resolves. */
  write<T>(work: Write<T>): Promise<T> {
    const { writes, endings } = this.#gathering ?? this.#gather();
    const place = writes.push(work) - 1;
    if (writes.length === MAX_BATCH) this.#gathering = undefined;
    return this.#track(async () => {
      const ending = defined((await endings)[place]);
      if (ending.status === 'rejected') throw ending.reason;
      return ending.value as T;
    });
  }

  /** Runs `work` as a write, and takes all of it back. */
  rehearse<T>(work: Write<T>): Promise<T> {
    return this.#inTurn(() => this.#transact(work));
  }

  /** For work that another process does on this file. Closing waits for it, and so do later writes if it writes. */
  lend<T>(purpose: 'read' | 'write', work: () => Promise<T>): Promise<T> {
    return purpose === 'read' ? this.#track(work) : this.#inTurn(() => work().finally(() => this.#noticeOthers()));
  }

  /** Folds the log into the file now, so that the cost does not fall on another connection's next commit. */
  foldLog(): void {
    const { sqlite } = this.#writer;
    try {
      sqlite.pragma(`busy_timeout = ${FOLD_PATIENCE_MS}`);
      sqlite.pragma('wal_checkpoint(TRUNCATE)');
    } catch {
      // What was committed is safe in the log.
    } finally {
      sqlite.pragma('busy_timeout = 0');
    }
  }

  /** Calls `listener` after every commit, by this program or another. Returns the way to stop. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#seenVersion ??= this.#dataVersion();
    this.#watcher ??= setInterval(() => this.#noticeOthers(), WATCH_INTERVAL_MS).unref();
    return () => this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    clearInterval(this.#watcher);
    this.#listeners.clear();
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
    for (const reader of this.#idleReaders.splice(0)) reader.close();
    // The writer goes last, since only it can fold the log into the file.
    this.#writer.close();
  }

  #track<T>(work: () => Promise<T>): Promise<T> {
    const done = explainingStorage(this.path, work).finally(() => this.#running.delete(done));
    this.#running.add(done);
    return done;
  }

  /** Opens a batch, which takes writes until its turn has come and the requests already received have been read. */
  #gather(): Batch {
    const writes: Write[] = [];
    const endings = this.#inTurn(async () => {
      await nextTurn();
      if (this.#gathering?.writes === writes) this.#gathering = undefined;
      return this.#transact(async (db) => {
        const ended = await runBatch(db, writes);
        db.commit();
        queueMicrotask(() => this.#notify());
        return ended;
      });
    });
    return (this.#gathering = { writes, endings });
  }

  /** What `work` does not commit is rolled back. */
  async #transact<T>(work: Write<T>): Promise<T> {
    await this.#beginWrite();
    try {
      return await work(this.#writer);
    } finally {
      this.#writer.rollback();
    }
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.#gathering = undefined;
    const earlier = this.#lastWrite;
    const done = this.#track(() => earlier.then(work));
    this.#lastWrite = done.catch(() => undefined);
    return done;
  }

  async #beginWrite(): Promise<void> {
    const deadline = performance.now() + BUSY_PATIENCE_MS;
    for (;;) {
      try {
        return this.#writer.begin('IMMEDIATE');
      } catch (error) {
        if (!systemCode(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
        await sleep(BUSY_RETRY_MS);
      }
    }
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Changes with each commit by another connection. */
  #dataVersion(): unknown {
    return this.#writer.sqlite.pragma('data_version', { simple: true });
  }

  #noticeOthers(): void {
    try {
      const current = this.#dataVersion();
      if (current !== this.#seenVersion) this.#notify();
      this.#seenVersion = current;
    } catch {
      // Busy or unreadable just now. The next operation reports it if it lasts.
    }
  }
}
