// What makes a SQLite file a book: its mark, and the migrations that it has been through.
import { statSync } from 'node:fs';
import { Kysely, SqliteDialect } from 'kysely';
import { migrations as currentMigrations, type Migrations } from '#migrations/index';
import { NeracaError, refusal } from '#shared/errors';
import { text } from '#shared/text';
import { Db } from './db.ts';
import { bookDamaged, explainStorageError, isSchemaMismatch, notABook } from './storage-errors.ts';

/** "NRCA" */
const APPLICATION_ID = 0x4e524341n;

/** How many migrations the file lacks. Throws, having written nothing, if it is no book or comes from a later version. */
export function pendingMigrations(path: string, migrations: Migrations): number {
  if (!statSync(path).isFile()) throw notABook(path);
  const db = new Db(path);
  try {
    db.sqlite.pragma('query_only = ON');
    if (db.sqlite.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw notABook(path);
    const applied = db.prepare<{ name: string }>('SELECT name FROM kysely_migration').all();
    if (applied.some(({ name }) => !(name in migrations))) {
      throw refusal(
        'BOOK_TOO_NEW',
        text(`${path} dibuat oleh Neraca versi lebih baru.`, `${path} was written by a newer version of Neraca.`),
      );
    }
    return Object.keys(migrations).length - applied.length;
  } catch (error) {
    throw isSchemaMismatch(error) ? bookDamaged(path) : error;
  } finally {
    db.close();
  }
}

export function isBookFile(path: string): boolean {
  try {
    pendingMigrations(path, currentMigrations);
    return true;
  } catch (error) {
    const explained = explainStorageError(error, path);
    return explained instanceof NeracaError && explained.code.startsWith('BOOK_');
  }
}

/** Brings a file, new or old, to the last migration. Only ever run on a copy that nothing else has open. */
export async function migrateFile(path: string, migrations: Migrations = currentMigrations): Promise<void> {
  const { Migrator } = await import('kysely/migration');
  const { sqlite } = new Db(path, { fileMustExist: false });
  try {
    sqlite.pragma('synchronous = OFF');
    sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    const db = new Kysely<unknown>({ dialect: new SqliteDialect({ database: sqlite }) });
    const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
    if (error) throw error;
  } finally {
    sqlite.close();
  }
}
