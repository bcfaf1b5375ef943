// Refusals for a record that a caller named: unknown, ambiguous, stale or in use.
import { refusal, type NeracaError } from '#shared/errors';
import { foldName, quote, text, type Text } from '#shared/text';
import { systemCode } from './storage-errors.ts';

const MAX_CANDIDATES = 5;

function letterPairs(name: string): Set<string> {
  const folded = foldName(name);
  return new Set(Array.from({ length: folded.length - 1 }, (_, index) => folded.slice(index, index + 2)));
}

/** The names that share most of their letter pairs with `wanted`, best first. */
export function closestNames(wanted: string, names: Iterable<string>): string[] {
  const wantedPairs = letterPairs(wanted);
  return Array.from(names, (name) => ({ name, shared: letterPairs(name).intersection(wantedPairs).size }))
    .filter(({ shared }) => shared > 0 && shared >= wantedPairs.size / 2)
    .toSorted((a, b) => b.shared - a.shared || a.name.length - b.name.length)
    .slice(0, MAX_CANDIDATES)
    .map(({ name }) => name);
}

export function notFound(kind: Text, reference: string, known: Iterable<string> = []): NeracaError {
  const message = text(
    `${kind.id} ${quote(reference)} tidak ditemukan.`,
    `${kind.en} ${quote(reference)} was not found.`,
  );
  const candidates = closestNames(reference, known);
  return refusal('NOT_FOUND', message, candidates.length > 0 ? { candidates } : {});
}

export function ambiguous(kind: Text, reference: string, candidates: string[]): NeracaError {
  const message = text(
    `Ada ${candidates.length} ${kind.id.toLowerCase()} bernama ${quote(reference)}.`,
    `${candidates.length} ${kind.en.toLowerCase()}s are named ${quote(reference)}.`,
  );
  return refusal('AMBIGUOUS_NAME', message, { candidates });
}

/** Optimistic locking: a caller that states the version it read may not overwrite a later one. */
export function assertVersion(kind: Text, stored: bigint | number, read: number | undefined): void {
  if (read === undefined || read === Number(stored)) return;
  throw refusal(
    'VERSION_CONFLICT',
    text(
      `${kind.id} ini sudah diubah sejak Anda membukanya.`,
      `This ${kind.en.toLowerCase()} has changed since you read it.`,
    ),
  );
}

/** Runs a deletion. The foreign keys know every use, those of features built later included. */
export function deleteUnlessUsed(label: string, remove: () => void): void {
  try {
    remove();
  } catch (error) {
    if (systemCode(error) !== 'SQLITE_CONSTRAINT_FOREIGNKEY') throw error;
    throw refusal(
      'IN_USE',
      text(
        `${label} masih dipakai, jadi tidak dapat dihapus. Arsipkan bila tidak diperlukan lagi.`,
        `${label} is in use, so it cannot be deleted. Archive it if it is no longer needed.`,
      ),
    );
  }
}
