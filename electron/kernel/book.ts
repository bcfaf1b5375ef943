import { setTimeout as sleep } from 'node:timers/promises';
import { Db } from './db.ts';
import { explainingStorage, systemCode } from './storage-errors.ts';

const BUSY_PATIENCE_MS = 30_000;
const BUSY_RETRY_MS = 10;
const IDLE_READERS = 2;
const WATCH_INTERVAL_MS = 400;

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
  #watcher: NodeJS.Timeout | undefined;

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
        return await work(db);
      } finally {
        db.rollback();
        if (this.#idleReaders.length < IDLE_READERS) this.#idleReaders.push(db);
        else db.close();
      }
    });
  }

  /** Runs `work` in a transaction after all earlier writes. It commits whole, or not at all. */
  write<T>(work: (db: Db) => T | Promise<T>, ending: 'commit' | 'rollback' = 'commit'): Promise<T> {
    const earlier = this.#lastWrite;
    const done = this.#track(async () => {
      await earlier;
      await this.#beginWrite();
      try {
        const result = await work(this.#writer);
        if (ending === 'commit') {
          this.#writer.commit();
          queueMicrotask(() => this.#notify());
        }
        return result;
      } finally {
        this.#writer.rollback();
      }
    });
    this.#lastWrite = done.catch(() => undefined);
    return done;
  }

  /** Calls `listener` after every commit, by this program or another. Returns the way to stop. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#watcher ??= this.#watchOtherWriters();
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

  #watchOtherWriters(): NodeJS.Timeout {
    const dataVersion = (): unknown => this.#writer.sqlite.pragma('data_version', { simple: true });
    let seen = dataVersion();
    return setInterval(() => {
      try {
        const current = dataVersion();
        if (current !== seen) this.#notify();
        seen = current;
      } catch {
        // Busy or unreadable just now. The next operation reports it if it lasts.
      }
    }, WATCH_INTERVAL_MS).unref();
  }
}
