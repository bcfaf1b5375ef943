import { randomBytes } from 'node:crypto';
import { auditHead } from '#kernel/audit-chain';
import { assertHolds } from '#kernel/authorisation';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { pageInMemory } from '#kernel/paging';
import { notFound } from '#kernel/references';
import { isLoopback } from '#shared/access';
import type { Input, Output } from '#shared/contracts/index';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';
import { isSuccess } from './outbox.ts';

type Webhook = Row<'webhooks'>;

function visibleTo({ db, caller }: ReadContext): Webhook[] {
  return db
    .all(query.selectFrom('webhooks').selectAll().orderBy('id'))
    .filter(({ userId }) => caller.scopes === 'all' || userId === caller.userId);
}

function findWebhook(id: string, context: ReadContext): Webhook {
  const webhook = visibleTo(context).find(({ uuid }) => uuid === id);
  if (!webhook) throw notFound(text('Webhook', 'Webhook'), id);
  return webhook;
}

function view(
  db: Db,
  { uuid, url, deliveredThrough, nextAttemptAt }: Omit<Webhook, 'id'>,
): Output<'webhooks.list'>['items'][number] {
  return { id: uuid, url, pending: Math.max(0, Number(auditHead(db).sequence - deliveredThrough)), nextAttemptAt };
}

/** An address's path often holds a token, which the audit trail must not keep. */
function auditedAs({ uuid, url }: Pick<Webhook, 'uuid' | 'url'>): { entity: 'webhook'; id: string; label: string } {
  return { entity: 'webhook', id: uuid, label: new URL(url).origin };
}

export function listWebhooks(input: Input<'webhooks.list'>, context: ReadContext): Output<'webhooks.list'> {
  return pageInMemory(
    visibleTo(context).map((webhook) => view(context.db, webhook)),
    input,
  );
}

export function createWebhook(
  { url }: Input<'webhooks.create'>,
  { db, caller, trail }: WriteContext,
): Output<'webhooks.create'> {
  // A webhook carries the change feed.
  assertHolds(caller, 'audit:read');
  if (caller.scopes !== 'all' && !isLoopback(new URL(url))) {
    throw refusal(
      'FORBIDDEN',
      text('Hanya pemilik yang dapat mengirim ke luar komputer ini.', 'Only the owner may send beyond this computer.'),
      { field: 'url' },
    );
  }
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const webhook = {
    uuid: newId(),
    url,
    secret,
    userId: caller.userId ?? null,
    deliveredThrough: trail.event,
    failures: 0n,
    nextAttemptAt: null,
  };
  db.run(query.insertInto('webhooks').values(webhook));
  trail.changed({ ...auditedAs(webhook), after: { name: new URL(url).origin } });
  return { ...view(db, webhook), secret };
}

export function deleteWebhook({ id }: Input<'webhooks.delete'>, context: WriteContext): Output<'webhooks.delete'> {
  const webhook = findWebhook(id, context);
  context.db.run(query.deleteFrom('webhooks').where('id', '=', webhook.id));
  context.trail.changed({ ...auditedAs(webhook), before: { name: new URL(webhook.url).origin } });
  return { id };
}

export function listDeliveries(
  { id, ...page }: Input<'webhooks.deliveries'>,
  context: ReadContext,
): Output<'webhooks.deliveries'> {
  const attempts = context.db.all(
    query
      .selectFrom('webhookDeliveries')
      .selectAll()
      .where('webhookId', '=', findWebhook(id, context).id)
      .orderBy('id', 'desc'),
  );
  const items = attempts.map(({ id: rowId, sequence, at, status: stored }) => {
    const status = stored === null ? null : Number(stored);
    return { id: String(rowId), sequence: Number(sequence), at, status, isDelivered: isSuccess(status) };
  });
  return pageInMemory(items, page);
}
