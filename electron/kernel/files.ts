import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { BACKUP_EXTENSION } from '#shared/desk';
import { isBookFile } from './book-format.ts';
import { explainingStorage, fileExists, systemCode } from './storage-errors.ts';

export function flush(path: string, flags: 'r' | 'r+'): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Builds a file beside `path`, and lets `place` move it there only once it is whole and on disk. */
async function buildBeside<T>(
  path: string,
  build: (draft: string) => Promise<T>,
  place: (draft: string) => void,
): Promise<T> {
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`;
  return explainingStorage(path, async () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      const result = await build(draft);
      flush(draft, 'r+');
      place(draft);
      // Windows cannot open a folder to flush it.
      if (process.platform !== 'win32') flush(dirname(path), 'r');
      return result;
    } finally {
      for (const suffix of ['', '-wal', '-shm', '-journal', '-plain']) rmSync(draft + suffix, { force: true });
    }
  });
}

const BOOK_DRAFT = /\.neraca(-backup|-before-upgrade(-\d+)?)?\.[\da-f]{8}\.part(-wal|-shm|-journal|-plain)?$/;
const DRAFT_LIFE_MS = 86_400_000;

/** Removes what a kill left of a book or backup that was being built. One that is newer than a day may still be in use. */
export function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => BOOK_DRAFT.test(each))) {
    const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
    if (changed !== undefined && Date.now() - changed > DRAFT_LIFE_MS) rmSync(join(folder, name), { force: true });
  }
}

/** Makes a new file, whole or not at all. Never overwrites. */
export async function createFile<T>(path: string, build: (draft: string) => Promise<T>): Promise<T> {
  // SQLite would replay a leftover log into whatever file next takes the name.
  for (const taken of [path, `${path}-wal`]) if (existsSync(taken)) throw fileExists(taken);
  return buildBeside(path, build, (draft) => {
    try {
      linkSync(draft, path);
    } catch (error) {
      // A link fails if the name was taken meanwhile, but FAT drives have no links.
      if (systemCode(error) === 'EEXIST' || existsSync(path)) throw fileExists(path);
      renameSync(draft, path);
    }
  });
}

/** Writes a file, whole or not at all, over any that is there. */
export function replaceFile<T>(path: string, build: (draft: string) => Promise<T>): Promise<T> {
  return buildBeside(path, build, (draft) => renameSync(draft, path));
}

/** A report or the like may replace an earlier one, but never a book or a backup. */
export function assertExportable(path: string): void {
  if (isBookFile(path) || (path.endsWith(`.${BACKUP_EXTENSION}`) && existsSync(path))) throw fileExists(path);
}

export async function writeExport(path: string, content: Uint8Array): Promise<void> {
  assertExportable(path);
  await replaceFile(path, (draft) => writeFile(draft, content));
}
