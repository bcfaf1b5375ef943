// The steps of OAuth and the device flow as the book keeps them: a request waits for the owner, then becomes tokens.
import { randomInt } from 'node:crypto';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { pageInMemory } from '#kernel/paging';
import type { SystemUserView } from '#shared/contracts/access';
import { usualPackage } from '#shared/access';
import type { Input, Output } from '#shared/contracts/index';
import type { Scope } from '#shared/contracts/operation';
import { defined, refusal } from '#shared/errors';
import { quote, text } from '#shared/text';
import { DAY_MS, hashOf, holderOf, instantAfter, issueSecret, MINUTE_MS, newSecret, scopesOf } from './credentials.ts';
import { addSystemUser } from './system-users.ts';

export const REQUEST_MS = 15 * MINUTE_MS;
export const DEVICE_TOKEN_MS = 30 * DAY_MS;
const ACCESS_TOKEN_MS = 60 * MINUTE_MS;
const REFRESH_TOKEN_MS = 30 * DAY_MS;
/** Anyone on this computer can ask, so the book holds only a few requests. */
const MAX_REQUESTS = 20;
/** No vowels, so that a code spells no word. */
const CODE_LETTERS = 'BCDFGHJKLMNPQRSTVWXZ';

type AccessRequest = Row<'accessRequests'>;
export type Asked = Pick<AccessRequest, 'clientId' | 'clientName' | 'redirectUri' | 'state' | 'challenge'>;

export interface Tokens {
  accessToken: string;
  refreshToken: string;
  expiresInSeconds: number;
}

function liveRequests(db: Db, now: Date): AccessRequest[] {
  return db.all(
    query.selectFrom('accessRequests').selectAll().where('expiresAt', '>', now.toISOString()).orderBy('expiresAt'),
  );
}

function change(db: Db, { userCode }: AccessRequest, changes: Partial<AccessRequest>): void {
  db.run(query.updateTable('accessRequests').set(changes).where('userCode', '=', userCode));
}

/** Returns the secret with which the asking browser follows the request. */
export function openRequest(db: Db, asked: Asked, now: Date): string {
  // An expired request stays a while, so that its program can be told so.
  db.run(query.deleteFrom('accessRequests').where('expiresAt', '<=', instantAfter(now, -DAY_MS)));
  if (liveRequests(db, now).length >= MAX_REQUESTS)
    throw refusal('RATE_LIMITED', text('Terlalu banyak permintaan yang menunggu.', 'Too many requests are waiting.'));
  const group = (): string => Array.from({ length: 4 }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
  const secret = newSecret();
  db.run(
    query.insertInto('accessRequests').values({
      ...asked,
      userCode: `${group()}-${group()}`,
      hash: hashOf(secret),
      stage: 'waiting',
      expiresAt: instantAfter(now, REQUEST_MS),
    }),
  );
  return secret;
}

export function findRequest(db: Db, secret: string, now: Date): AccessRequest | undefined {
  return liveRequests(db, now).find(({ hash }) => hash === hashOf(secret));
}

/** The code takes the place of the browser's secret, so it is handed out once. */
export function issueCode(db: Db, secret: string, now: Date): string | undefined {
  const request = findRequest(db, secret, now);
  if (request?.stage !== 'approved' || request.challenge === null) return undefined;
  const code = newSecret();
  change(db, request, { stage: 'redirected', hash: hashOf(code), expiresAt: instantAfter(now, MINUTE_MS) });
  return code;
}

function issueTokens(db: Db, userId: RowId, clientId: string, now: Date): Tokens {
  db.run(query.deleteFrom('credentials').where('expiresAt', '<=', now.toISOString()));
  return {
    accessToken: issueSecret(db, { userId, clientId, kind: 'access', expiresAt: instantAfter(now, ACCESS_TOKEN_MS) }),
    refreshToken: issueSecret(db, {
      userId,
      clientId,
      kind: 'refresh',
      expiresAt: instantAfter(now, REFRESH_TOKEN_MS),
    }),
    expiresInSeconds: ACCESS_TOKEN_MS / 1000,
  };
}

/** A code has one try, right or wrong. */
export function redeemCode(
  db: Db,
  given: { code: string; verifier: string; clientId: string; redirectUri?: string },
  now: Date,
): Tokens | undefined {
  const request = findRequest(db, given.code, now);
  if (request?.stage !== 'redirected') return undefined;
  db.run(query.deleteFrom('accessRequests').where('userCode', '=', request.userCode));
  const { clientId, redirectUri, challenge } = request;
  const isTheirs =
    given.clientId === clientId &&
    (given.redirectUri ?? redirectUri) === redirectUri &&
    hashOf(given.verifier) === challenge;
  return isTheirs ? issueTokens(db, defined(request.userId), clientId, now) : undefined;
}

/** A refresh token works once. Seeing it again means that it was copied, which ends all the user's tokens. */
export function refreshTokens(db: Db, refreshToken: string, clientId: string, now: Date): Tokens | undefined {
  const held = holderOf(db, refreshToken, now);
  if (held?.clientId !== clientId) return undefined;
  if (held.kind === 'spent') db.run(query.deleteFrom('credentials').where('userId', '=', held.id));
  if (held.kind !== 'refresh') return undefined;
  db.run(query.updateTable('credentials').set({ kind: 'spent' }).where('hash', '=', hashOf(refreshToken)));
  return issueTokens(db, held.id, clientId, now);
}

export function redeemDeviceCode(
  db: Db,
  deviceCode: string,
  now: Date,
): { accessToken: string; scopes: Scope[] } | 'waiting' | 'denied' | 'expired' | 'unknown' {
  const request = db.first(
    query
      .selectFrom('accessRequests')
      .selectAll()
      .where('hash', '=', hashOf(deviceCode))
      .where('challenge', 'is', null),
  );
  if (!request) return 'unknown';
  if (request.expiresAt <= now.toISOString()) return 'expired';
  if (request.stage === 'waiting' || request.stage === 'denied') return request.stage;
  db.run(query.deleteFrom('accessRequests').where('userCode', '=', request.userCode));
  const accessToken = issueSecret(db, {
    userId: defined(request.userId),
    kind: 'access',
    expiresAt: instantAfter(now, DEVICE_TOKEN_MS),
  });
  const holder = holderOf(db, accessToken, now);
  return holder ? { accessToken, scopes: scopesOf(holder) } : 'denied';
}

function waitingRequests({ db, now }: ReadContext): AccessRequest[] {
  return liveRequests(db, now).filter(({ stage }) => stage === 'waiting');
}

function waitingUnder(userCode: string, context: ReadContext): AccessRequest {
  const letters = (code: string): string => code.toUpperCase().replace(/[\s-]/g, '');
  const request = waitingRequests(context).find((waiting) => letters(waiting.userCode) === letters(userCode));
  if (request) return request;
  throw refusal(
    'NOT_FOUND',
    text(
      `Tidak ada permintaan yang menunggu dengan kode ${quote(userCode)}.`,
      `No request is waiting under the code ${quote(userCode)}.`,
    ),
    { field: 'userCode' },
  );
}

export function listRequests(input: Input<'access.requests'>, context: ReadContext): Output<'access.requests'> {
  return pageInMemory(
    waitingRequests(context).map((request) => ({ ...request, id: request.userCode })),
    input,
  );
}

export function approveRequest(
  { userCode, ...terms }: Input<'access.approveDevice'>,
  context: WriteContext,
): SystemUserView {
  const request = waitingUnder(userCode, context);
  const packaged = terms.package ?? (terms.scopes ? undefined : usualPackage(request.challenge === null));
  // The device flow's one token cannot be renewed, so the access ends with it.
  const expiresInDays =
    request.challenge === null
      ? Math.min(terms.expiresInDays ?? Infinity, DEVICE_TOKEN_MS / DAY_MS)
      : terms.expiresInDays;
  const { id, user } = addSystemUser(context, { ...terms, name: request.clientName, package: packaged, expiresInDays });
  change(context.db, request, { stage: 'approved', userId: id });
  return user;
}

export function denyRequest(
  { userCode }: Input<'access.denyDevice'>,
  context: WriteContext,
): Output<'access.denyDevice'> {
  const request = waitingUnder(userCode, context);
  change(context.db, request, { stage: 'denied' });
  context.trail.changed({
    entity: 'access',
    id: request.userCode,
    label: request.clientName,
    before: { name: request.clientName },
  });
  return request;
}
