// The life of a book on disk: created, opened, upgraded, backed up and restored.
import { chmodSync, existsSync, statSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { migrations as currentMigrations, type Migrations } from '#migrations/index';
import { refusal } from '#shared/errors';
import { text, type Text } from '#shared/text';
import { auditHead } from './audit-chain.ts';
import { Book } from './book.ts';
import { migrateFile, pendingMigrations } from './book-format.ts';
import { Db } from './db.ts';
import { createFile, replaceFile } from './files.ts';
import { isLocked, lockFile, unlockFile } from './locked-files.ts';
import { explainingStorage } from './storage-errors.ts';

const OWNER_WRITES = 0o200;

export interface Format {
  /** The first fault of a book, if it has one. */
  findFault(book: Book): Promise<Text | undefined>;
  migrations?: Migrations;
}

async function withDraftBook<T>(path: string, work: (book: Book) => Promise<T>): Promise<T> {
  const book = new Book(path, { durable: false });
  try {
    return await work(book);
  } finally {
    await book.close();
  }
}

/** Makes a book and lets `fill` write to it. The file appears only if all of that succeeds. */
export function createBookFile<T>(path: string, fill: (book: Book) => Promise<T>): Promise<T> {
  return createFile(path, async (draft) => {
    await migrateFile(draft);
    return withDraftBook(draft, fill);
  });
}

async function assertSound(copy: string, original: string, format: Format): Promise<void> {
  const fault = await withDraftBook(copy, format.findFault);
  if (fault) {
    throw refusal(
      'BOOK_DAMAGED',
      text(`${original} tidak lolos pemeriksaan: ${fault.id}`, `${original} fails verification: ${fault.en}`),
    );
  }
}

function unusedName(path: string): string {
  let name = `${path}-before-upgrade`;
  for (let count = 2; existsSync(name); count += 1) name = `${path}-before-upgrade-${count}`;
  return name;
}

/** Migrates a copy, verifies it, and only then puts it in the book's place. The old file stays beside it. */
export async function upgradeBookFile(path: string, format: Format): Promise<void> {
  await replaceFile(path, async (draft) => {
    const original = new Db(path);
    try {
      // Leaving WAL mode folds the log in and fails if another program has the book open.
      original.sqlite.pragma('journal_mode = DELETE');
      original.sqlite.pragma('locking_mode = EXCLUSIVE');
      original.sqlite.exec('BEGIN EXCLUSIVE; COMMIT');
      await createFile(unusedName(path), async (kept) => {
        await original.sqlite.backup(kept);
        await copyFile(kept, draft);
        await migrateFile(draft, format.migrations);
        await assertSound(draft, path, format);
      });
    } finally {
      original.close();
    }
  });
}

/** Reading a read-only book leaves its log files read-only, and they would refuse writes after the book allows them again. */
function freeLogFiles(path: string): void {
  const { mode } = statSync(path);
  for (const log of [`${path}-wal`, `${path}-shm`]) {
    const own = statSync(log, { throwIfNoEntry: false })?.mode;
    if (own !== undefined && mode & OWNER_WRITES && !(own & OWNER_WRITES)) chmodSync(log, mode);
  }
}

export function openBookFile(
  path: string,
  format: Format,
  upgrade = (): Promise<void> => upgradeBookFile(path, format),
): Promise<Book> {
  return explainingStorage(path, async () => {
    freeLogFiles(path);
    if (pendingMigrations(path, format.migrations ?? currentMigrations) > 0) await upgrade();
    return new Book(path);
  });
}

export interface Copy {
  path: string;
  /** The audit head at the moment of the copy. */
  head: string;
}

/** Every page is read, and the audit head must be the book's. */
function assertIntact(copy: Db, head: string, original: string): void {
  if (copy.sqlite.pragma('quick_check(1)', { simple: true }) === 'ok' && auditHead(copy).hash === head) return;
  throw refusal(
    'BOOK_DAMAGED',
    text(`Salinan ${original} tidak lolos pemeriksaan.`, `The copy of ${original} fails its check.`),
  );
}

/** Writes one self-contained file. A plain file copy would miss what is still in the write-ahead log. */
export function backUpBook(book: Book, path: string, password?: string): Promise<Copy> {
  return createFile(path, async (target) => {
    const draft = password ? `${target}-plain` : target;
    const head = await book.read(async (db) => {
      const { hash } = auditHead(db);
      await db.sqlite.backup(draft);
      return hash;
    });
    const copy = new Db(draft);
    try {
      copy.sqlite.pragma('journal_mode = DELETE');
      assertIntact(copy, head, book.path);
    } finally {
      copy.close();
    }
    if (password) await lockFile(draft, target, password);
    return { path, head };
  });
}

export function restoreBookFile(backup: string, path: string, format: Format, password?: string): Promise<Copy> {
  return createFile(path, async (draft) => {
    await explainingStorage(backup, async () => {
      const plain = (await isLocked(backup)) ? `${draft}-plain` : backup;
      if (plain !== backup) await unlockFile(backup, plain, password);
      pendingMigrations(plain, format.migrations ?? currentMigrations);
      const source = new Db(plain);
      await source.sqlite.backup(draft).finally(() => source.close());
      await migrateFile(draft, format.migrations);
      await assertSound(draft, backup, format);
    });
    return { path, head: await withDraftBook(draft, (book) => book.read((db) => auditHead(db).hash)) };
  });
}
