import { NeracaError, refusal } from '#shared/errors';
import { text } from '#shared/text';

export function systemCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function fileNotFound(path: string): NeracaError {
  return refusal('FILE_NOT_FOUND', text(`${path} tidak ditemukan.`, `${path} was not found.`));
}

export function fileExists(path: string): NeracaError {
  return refusal('FILE_EXISTS', text(`${path} sudah ada.`, `${path} already exists.`));
}

export function notABook(path: string): NeracaError {
  return refusal('NOT_A_BOOK', text(`${path} bukan buku Neraca.`, `${path} is not a Neraca book.`));
}

export function bookDamaged(path: string): NeracaError {
  return refusal('BOOK_DAMAGED', text(`${path} rusak.`, `${path} is damaged.`));
}

/** A statement that fits every sound book does not fit this one, as when a byte of a column's name has changed. */
export function isSchemaMismatch(error: unknown): boolean {
  return systemCode(error) === 'SQLITE_ERROR';
}

/** Restates a failure of SQLite or the file system as an error that a person can act on. Others pass unchanged. */
export function explainStorageError(error: unknown, path: string): unknown {
  const code = systemCode(error);
  if (error instanceof NeracaError) return error;
  if (code === 'ENOENT' || code === 'ENOTDIR') return fileNotFound(path);
  if (code === 'EEXIST') return fileExists(path);
  if (code === 'SQLITE_NOTADB') return notABook(path);
  if (code === 'EISDIR') {
    return refusal('FILE_NOT_FOUND', text(`${path} adalah folder, bukan berkas.`, `${path} is a folder, not a file.`));
  }
  if (code.startsWith('SQLITE_CORRUPT')) return bookDamaged(path);
  if (code.startsWith('SQLITE_BUSY')) {
    return refusal('BOOK_BUSY', text(`${path} sedang dipakai program lain.`, `${path} is in use by another program.`));
  }
  if (code === 'SQLITE_FULL' || code === 'ENOSPC') {
    return refusal(
      'STORAGE_FAILED',
      text(`Ruang penyimpanan untuk ${path} penuh.`, `The disk that holds ${path} is full.`),
    );
  }
  if (/^SQLITE_(READONLY|CANTOPEN|IOERR|PERM)|^E(ACCES|PERM|ROFS|IO|BUSY|FBIG|DQUOT)$/.test(code)) {
    return refusal(
      'STORAGE_FAILED',
      text(`${path} tidak dapat dibaca atau ditulis (${code}).`, `${path} cannot be read or written (${code}).`),
    );
  }
  return error;
}

export async function explainingStorage<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw explainStorageError(error, path);
  }
}
