import Database from 'better-sqlite3';
import {
  DummyDriver,
  Kysely,
  sql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type Compilable,
  type Expression,
  type RawBuilder,
  type SqlBool,
} from 'kysely';
import type { Flag, RowId, Schema } from '#migrations/schema';

export type { Row, RowId } from '#migrations/schema';

/** Builds typed queries. A `Db` runs them, synchronously, so nothing interleaves inside a transaction. */
export const query = new Kysely<Schema>({
  dialect: {
    createAdapter: () => new SqliteAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  },
});

export function flag(value: boolean): Flag {
  return value ? 1n : 0n;
}

/** True where every word of `search` occurs in one of the columns, in any ASCII case. */
export function containsWords(search: string, ...columns: string[]): Expression<SqlBool> {
  const haystack = sql`concat_ws(' ', ${sql.join(columns.map((column) => sql.ref(column)))})`;
  const tests: RawBuilder<unknown>[] = search
    .split(/\s+/)
    .map((word) => sql`instr(lower(${haystack}), lower(${word})) > 0`);
  return sql<SqlBool>`(${sql.join(tests, sql` AND `)})`;
}

const MAX_CACHED_STATEMENTS = 500;

/** One connection to a book. */
export class Db {
  readonly sqlite: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #remembered = new Map<(db: Db) => unknown, unknown>();

  #begunVersion: bigint | undefined;
  /** Unset unless the last transaction committed. */
  #committedVersion: bigint | undefined;

  constructor(path: string, options: Database.Options = {}) {
    this.sqlite = new Database(path, { fileMustExist: true, ...options });
    this.sqlite.defaultSafeIntegers(true);
  }

  /** For hot paths, where compiling a query for each row would cost more than running it. */
  prepare<Result>(text: string): Database.Statement<unknown[], Result> {
    let statement = this.#statements.get(text);
    if (!statement) {
      if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.clear();
      statement = this.sqlite.prepare(text);
      this.#statements.set(text, statement);
    }
    return statement as Database.Statement<unknown[], Result>;
  }

  all<Result>(builder: Compilable<Result>): Result[] {
    const { sql: text, parameters } = builder.compile();
    return this.prepare<Result>(text).all(parameters);
  }

  first<Result>(builder: Compilable<Result>): Result | undefined {
    const { sql: text, parameters } = builder.compile();
    return this.prepare<Result>(text).get(parameters);
  }

  /** Runs a write, and returns the id of the row that it inserted. */
  run(builder: Compilable): RowId {
    const { sql: text, parameters } = builder.compile();
    return BigInt(this.prepare(text).run(parameters).lastInsertRowid);
  }

  /** Keeps a value until a rollback, or a write by another connection. Whoever changes what it was loaded from calls `forget`. */
  remember<Value>(load: (db: Db) => Value): Value {
    if (!this.#remembered.has(load)) this.#remembered.set(load, load(this));
    return this.#remembered.get(load) as Value;
  }

  /** For what postings change. Only a connection that reads keeps it, so that no posting has to forget it. */
  rememberIfReading<Value>(load: (db: Db) => Value): Value {
    return this.sqlite.readonly ? this.remember(load) : load(this);
  }

  forget(load: (db: Db) => unknown): void {
    this.#remembered.delete(load);
  }

  begin(mode: 'DEFERRED' | 'IMMEDIATE'): void {
    this.prepare(`BEGIN ${mode}`).run();
    const version = this.prepare<{ data_version: bigint }>('PRAGMA data_version').get()?.data_version;
    if (version !== this.#committedVersion) this.#remembered.clear();
    this.#begunVersion = version;
    this.#committedVersion = undefined;
  }

  /** Within a transaction: keeps what `work` wrote only if it succeeds, and with `keeps` off not even then. */
  async orNothing<T>(work: () => Promise<T>, keeps = true): Promise<T> {
    this.prepare('SAVEPOINT part').run();
    let isKept = false;
    try {
      const result = await work();
      isKept = keeps;
      return result;
    } finally {
      if (!isKept) this.#remembered.clear();
      if (this.sqlite.inTransaction) this.sqlite.exec(isKept ? 'RELEASE part' : 'ROLLBACK TO part; RELEASE part');
    }
  }

  commit(): void {
    this.prepare('COMMIT').run();
    this.#committedVersion = this.#begunVersion;
  }

  /** Safe after a failure that SQLite has already rolled back, such as a full disk. */
  rollback(): void {
    if (this.sqlite.inTransaction) this.prepare('ROLLBACK').run();
  }

  close(): void {
    this.sqlite.close();
  }
}
