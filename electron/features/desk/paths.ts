import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { explainingStorage } from '#kernel/storage-errors';
import { BACKUP_EXTENSION, BOOK_EXTENSION, type FileKind, type FolderListing } from '#shared/desk';

export const extensions: Record<FileKind, string> = { book: BOOK_EXTENSION, backup: BACKUP_EXTENSION };

export function withExtension(path: string, kind: FileKind): string {
  return resolve(path.endsWith(`.${extensions[kind]}`) ? path : `${path}.${extensions[kind]}`);
}

export function namedPath(folder: string, name: string, kind: FileKind): string {
  return withExtension(
    join(
      folder,
      name
        .replace(/[^\p{L}\p{N}&()_-]+/gu, ' ')
        .trim()
        .slice(0, 100) || 'Buku',
    ),
    kind,
  );
}

export function unusedPath(folder: string, name: string, kind: FileKind): string {
  let path = namedPath(folder, name, kind);
  for (let count = 2; existsSync(path); count += 1) path = namedPath(folder, `${name.slice(0, 90)} ${count}`, kind);
  return path;
}

/** For the browser host, which has no native dialog. A folder that does not exist yet is empty. */
export async function listFolder(requested: string, kind: FileKind): Promise<FolderListing> {
  const folder = resolve(requested);
  const found = existsSync(folder)
    ? await explainingStorage(folder, () => readdir(folder, { withFileTypes: true }))
    : [];
  const entries = found
    .filter(
      (entry) => !entry.name.startsWith('.') && (entry.isDirectory() || entry.name.endsWith(`.${extensions[kind]}`)),
    )
    .map((entry) => ({ name: entry.name, path: join(folder, entry.name), isFolder: entry.isDirectory() }))
    .toSorted((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
  return { folder, parent: dirname(folder) === folder ? null : dirname(folder), separator: sep, entries };
}
