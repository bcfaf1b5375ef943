// System users: the named programs that act on a book, each with scopes that it got from the owner or from another.
import type { Caller, ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { assertHolds } from '#kernel/authorisation';
import { operationNamed } from '#kernel/runner';
import { accessPackages, decide, grantableScopes } from '#shared/access';
import type { SystemUserView } from '#shared/contracts/access';
import { contracts, type Input, type Output } from '#shared/contracts/index';
import { defined, refusal } from '#shared/errors';
import { keysOf } from '#shared/records';
import { text, toNotice } from '#shared/text';
import { DAY_MS, instantAfter, issueSecret, scopesOf, statusOf } from './credentials.ts';

type SystemUser = Row<'systemUsers'>;

/** The names under which callers without a key stand in the audit trail. */
const RESERVED_NAME = /^(owner|pemilik|mcp)$/i;

function userWithId(db: Db, id: RowId): SystemUser {
  return defined(db.first(query.selectFrom('systemUsers').selectAll().where('id', '=', id)));
}

function familyOf(db: Db, id: RowId): SystemUser[] {
  return db
    .prepare<SystemUser>(
      `WITH RECURSIVE family (id) AS (SELECT ? UNION SELECT child.id FROM systemUsers AS child JOIN family ON parentId = family.id)
       SELECT * FROM systemUsers WHERE id IN family ORDER BY id`,
    )
    .all(id);
}

function visibleTo({ db, caller }: ReadContext): SystemUser[] {
  if (caller.scopes === 'all') return db.all(query.selectFrom('systemUsers').selectAll().orderBy('id'));
  return caller.userId === undefined ? [] : familyOf(db, caller.userId);
}

function view({ db, now }: ReadContext, user: SystemUser): SystemUserView {
  const { uuid, name, parentId, createdAt, expiresAt, lastUsedAt } = user;
  const scopes = scopesOf(user);
  const matches = (offered: readonly string[]): boolean =>
    offered.length === scopes.length && scopes.every((scope) => offered.includes(scope));
  return {
    id: uuid,
    name,
    status: statusOf(user, now),
    package: keysOf(accessPackages).find((key) => matches(accessPackages[key].scopes)) ?? null,
    scopes,
    grantedBy: parentId === null ? null : userWithId(db, parentId).name,
    createdAt,
    expiresAt,
    lastUsedAt,
  };
}

/** The audit trail and idempotency keys know a caller by its name, so no two ever share one. */
function unusedName(db: Db, wanted: string): string {
  const isTaken = db.prepare('SELECT 1 FROM systemUsers WHERE name = ?');
  let name = wanted;
  for (let count = 2; RESERVED_NAME.test(name) || isTaken.get(name); count += 1) name = `${wanted} (${count})`;
  return name;
}

function expiryOf(db: Db, caller: Caller, now: Date, days: number | undefined): string | null {
  const own = caller.userId === undefined ? null : userWithId(db, caller.userId).expiresAt;
  if (days === undefined) return own;
  const wanted = instantAfter(now, days * DAY_MS);
  if (own === null || wanted <= own) return wanted;
  throw refusal(
    'FORBIDDEN',
    text(`Akses ${caller.name} sendiri berakhir lebih dahulu.`, `The access of ${caller.name} itself ends sooner.`),
    { field: 'expiresInDays' },
  );
}

export function addSystemUser(
  context: WriteContext,
  terms: Input<'access.grant'>,
): { id: RowId; user: SystemUserView } {
  const { db, caller, now, trail } = context;
  const packaged = terms.package ?? (terms.scopes ? undefined : 'read-only');
  // Every system user may ask about its own access.
  const wanted = new Set([
    'access:read',
    ...(packaged ? accessPackages[packaged].scopes : []),
    ...(terms.scopes ?? []),
  ]);
  const scopes = grantableScopes.filter((scope) => wanted.has(scope));
  for (const scope of scopes) assertHolds(caller, scope);
  // A grant may have waited in the queue while its granter was revoked.
  if (caller.userId !== undefined && statusOf(userWithId(db, caller.userId), now) !== 'ACTIVE')
    throw refusal('UNAUTHENTICATED', text('Akses ini sudah berakhir.', 'This access has ended.'));

  const id = db.run(
    query.insertInto('systemUsers').values({
      uuid: newId(),
      name: unusedName(db, terms.name),
      scopes: scopes.join(' '),
      parentId: caller.userId ?? null,
      createdAt: now.toISOString(),
      expiresAt: expiryOf(db, caller, now, terms.expiresInDays),
    }),
  );
  const user = view(context, userWithId(db, id));
  trail.changed({ entity: 'access', id: user.id, label: user.name, after: user });
  return { id, user };
}

export function grantAccess(input: Input<'access.grant'>, context: WriteContext): Output<'access.grant'> {
  const { id, user } = addSystemUser(context, input);
  return { token: issueSecret(context.db, { userId: id, kind: 'key' }), bookId: profileOf(context.db).id, ...user };
}

export function revokeAccess({ id }: Input<'access.revoke'>, context: WriteContext): SystemUserView {
  const { db, now, trail } = context;
  const visible = visibleTo(context);
  const target = visible.find(({ uuid, name }) => uuid === id || name === id);
  if (!target)
    throw notFound(
      text('Perangkat', 'System user'),
      id,
      visible.map(({ name }) => name),
    );
  for (const user of familyOf(db, target.id).filter(({ revokedAt }) => revokedAt === null)) {
    const revokedAt = now.toISOString();
    db.run(query.updateTable('systemUsers').set({ revokedAt }).where('id', '=', user.id));
    trail.changed({
      entity: 'access',
      id: user.uuid,
      label: user.name,
      before: view(context, user),
      after: view(context, { ...user, revokedAt }),
    });
  }
  return view(context, userWithId(db, target.id));
}

export function listAccess(input: Input<'access.list'>, context: ReadContext): Output<'access.list'> {
  return pageInMemory(
    visibleTo(context)
      .map((user) => view(context, user))
      .filter(({ status }) => (input.status ?? status) === status)
      .toReversed(),
    input,
  );
}

export function checkAccess({ operation }: Input<'access.check'>, { caller }: ReadContext): Output<'access.check'> {
  const { scope } = contracts[operationNamed(operation)];
  const { reason, ...decision } = decide(caller, scope);
  return { ...decision, scope, ...toNotice(reason) };
}
