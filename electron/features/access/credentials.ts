// Secrets, and the caller that one stands for.
import { hash, randomBytes } from 'node:crypto';
import type { Book } from '#kernel/book';
import type { Caller } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { grantableScopes } from '#shared/access';
import type { SystemUserView } from '#shared/contracts/access';
import type { Door } from '#shared/contracts/audit';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

export const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

export function instantAfter(now: Date, milliseconds: number): string {
  return new Date(now.getTime() + milliseconds).toISOString();
}

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** A secret has 256 random bits, so a fast hash is enough. */
export function hashOf(secret: string): string {
  return hash('sha256', secret, 'base64url');
}

export function issueSecret(
  db: Db,
  credential: Pick<Row<'credentials'>, 'userId' | 'kind'> & Partial<Row<'credentials'>>,
): string {
  const secret = `neraca_${profileOf(db).isDemo ? 'test' : 'live'}_${newSecret()}`;
  db.run(query.insertInto('credentials').values({ ...credential, hash: hashOf(secret) }));
  return secret;
}

export function scopesOf({ scopes }: Pick<Row<'systemUsers'>, 'scopes'>): SystemUserView['scopes'] {
  const held = scopes.split(' ');
  return grantableScopes.filter((scope) => held.includes(scope));
}

export function statusOf({ revokedAt, expiresAt }: Row<'systemUsers'>, now: Date): SystemUserView['status'] {
  if (revokedAt !== null) return 'REVOKED';
  return expiresAt !== null && expiresAt <= now.toISOString() ? 'EXPIRED' : 'ACTIVE';
}

export type Held = Row<'systemUsers'> & Pick<Row<'credentials'>, 'kind' | 'clientId'>;

/** Undefined unless both the secret and its user are still good. */
export function holderOf(db: Db, secret: string, now: Date): Held | undefined {
  const held = db
    .prepare<Held>(
      `SELECT systemUsers.*, kind, clientId FROM credentials JOIN systemUsers ON id = userId
       WHERE hash = ? AND (credentials.expiresAt IS NULL OR credentials.expiresAt > ?)`,
    )
    .get(hashOf(secret), now.toISOString());
  return held && statusOf(held, now) === 'ACTIVE' ? held : undefined;
}

function noteUse(book: Book, id: RowId, now: Date): void {
  const lastUsedAt = now.toISOString();
  // Not awaited: a read must not queue behind a long write, or fail on a full disk, for the sake of this note.
  book
    .write((db) =>
      db
        .prepare('UPDATE systemUsers SET lastUsedAt = ? WHERE id = ? AND coalesce(lastUsedAt, 0) < ?')
        .run(lastUsedAt, id, instantAfter(now, -MINUTE_MS)),
    )
    .catch(() => undefined);
}

export async function authenticate(
  book: Book,
  secret: string | undefined,
  door: Door,
  now: Date,
): Promise<{ caller: Caller; bookId: string }> {
  const [held, bookId] = await book.read(
    (db) => [secret ? holderOf(db, secret, now) : undefined, profileOf(db).id] as const,
  );
  if (held?.kind !== 'key' && held?.kind !== 'access') {
    throw refusal(
      'UNAUTHENTICATED',
      secret
        ? text(
            'Kunci ini sudah berakhir, dicabut, atau bukan untuk buku ini.',
            'This key has expired, was revoked, or is not for this book.',
          )
        : text('Permintaan ini tanpa kunci.', 'This request has no key.'),
    );
  }
  if ((held.lastUsedAt ?? '') < instantAfter(now, -MINUTE_MS)) noteUse(book, held.id, now);
  return { caller: { name: held.name, door, scopes: scopesOf(held), userId: held.id }, bookId };
}
