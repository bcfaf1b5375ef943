// Automatic backups, in a folder beside the book.

import { existsSync, readdirSync, rmSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { localDay, type Day } from '#shared/dates';
import { BACKUP_EXTENSION } from '#shared/desk';
import { defined } from '#shared/errors';
import type { Book } from './book.ts';
import { backUpBook } from './book-files.ts';
import { createFile, removeAbandonedDrafts } from './files.ts';
import { lockFile } from './locked-files.ts';
import { profileOf } from './profile.ts';

export interface BackupSettings {
  /** Gets each backup too, as on another drive. */
  secondFolder: string | null;
  /** Locks the backups in the second folder. */
  password: string | null;
}

const NAME = /^(\d{4}-\d\d-\d\d)T[\d-]+ .*\.neraca-backup$/;
const [KEPT_LATEST, KEPT_DAYS, KEPT_MONTHS] = [5, 14, 12];

export function backupFolderOf(bookPath: string): string {
  return `${bookPath}.backups`;
}

/** Newest first. Files that someone else put there are never touched. */
function backupsIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => NAME.test(name))
    .toSorted()
    .toReversed();
}

export function lastAutomaticBackup(bookPath: string): Day | undefined {
  return backupsIn(backupFolderOf(bookPath))[0]?.slice(0, 10);
}

/** Keeps the latest few, and the last of each recent day, of each recent month, and of every year. */
export function backupsToDrop(newestFirst: readonly string[]): string[] {
  const lastOfEach = (length: number, count?: number): string[] =>
    Array.from(Map.groupBy(newestFirst, (name) => name.slice(0, length)).values(), ([name]) => defined(name)).slice(
      0,
      count,
    );
  const kept = new Set([
    ...newestFirst.slice(0, KEPT_LATEST),
    ...lastOfEach(10, KEPT_DAYS),
    ...lastOfEach(7, KEPT_MONTHS),
    ...lastOfEach(4),
  ]);
  return newestFirst.filter((name) => !kept.has(name));
}

function thin(folder: string): void {
  for (const name of backupsToDrop(backupsIn(folder))) rmSync(join(folder, name), { force: true });
  removeAbandonedDrafts(folder);
}

export async function backUpAutomatically(
  book: Book,
  reason: string,
  now: Date,
  { secondFolder, password }: BackupSettings,
): Promise<void> {
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
  const [folder, name] = [backupFolderOf(book.path), `${localDay(now)}T${time} ${reason}.${BACKUP_EXTENSION}`];
  if (existsSync(join(folder, name))) return;
  const { path } = await backUpBook(book, join(folder, name));
  thin(folder);
  removeAbandonedDrafts(dirname(book.path));
  if (!secondFolder) return;
  // Books of one name in two folders must not thin each other's backups.
  const second = join(secondFolder, `${basename(book.path)} ${(await book.read((db) => profileOf(db).id)).slice(-8)}`);
  await createFile(join(second, name), (draft) => (password ? lockFile(path, draft, password) : copyFile(path, draft)));
  thin(second);
}
