// Which event each webhook is to get next, and what became of each attempt. Events go in order and none is skipped.
import { query, type Db, type Row } from '#kernel/db';
import type { ChangeView } from '#shared/contracts/events';
import { changesAfter } from './changes.ts';

const RETRY_SECONDS = [5, 30, 120, 600];
const LONGEST_RETRY_SECONDS = 3600;
const LOGGED_ATTEMPTS = 100;

export interface Delivery {
  webhook: Row<'webhooks'>;
  change: ChangeView;
}

export function isSuccess(status: number | null): boolean {
  return status !== null && status >= 200 && status < 300;
}

/** A webhook stops with the access of the system user that made it. */
export function dueDeliveries(db: Db, now: Date): Delivery[] {
  return db
    .prepare<Row<'webhooks'>>(
      `SELECT webhooks.* FROM webhooks LEFT JOIN systemUsers ON systemUsers.id = userId
       WHERE coalesce(nextAttemptAt, '') <= @now AND revokedAt IS NULL AND (expiresAt IS NULL OR expiresAt > @now)`,
    )
    .all({ now: now.toISOString() })
    .flatMap((webhook) => changesAfter(db, webhook.deliveredThrough, 1).map((change) => ({ webhook, change })));
}

export function recordAttempt(db: Db, { webhook, change }: Delivery, status: number | null, now: Date): void {
  const { id, failures } = webhook;
  // It may have been deleted while the request was under way.
  if (!db.prepare('SELECT 1 FROM webhooks WHERE id = ?').get(id)) return;
  const sequence = BigInt(change.sequence);
  const waitSeconds = RETRY_SECONDS[Number(failures)] ?? LONGEST_RETRY_SECONDS;
  const progress = isSuccess(status)
    ? { deliveredThrough: sequence, failures: 0n, nextAttemptAt: null }
    : { failures: failures + 1n, nextAttemptAt: new Date(now.getTime() + waitSeconds * 1000).toISOString() };
  db.run(query.updateTable('webhooks').set(progress).where('id', '=', id));
  db.run(
    query
      .insertInto('webhookDeliveries')
      .values({ webhookId: id, sequence, at: now.toISOString(), status: status === null ? null : BigInt(status) }),
  );
  db.prepare(
    `DELETE FROM webhookDeliveries WHERE id IN (SELECT id FROM webhookDeliveries WHERE webhookId = ? ORDER BY id DESC LIMIT -1 OFFSET ${LOGGED_ATTEMPTS})`,
  ).run(id);
}
