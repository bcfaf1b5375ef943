// The only code that makes a network request. It runs while the port is on.
import { setTimeout as sleep } from 'node:timers/promises';
import { Webhook } from 'standardwebhooks';
import { dueDeliveries, recordAttempt, type Delivery } from '#features/events';
import type { RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { PortHost } from './host.ts';

const IDLE_MS = 250;
const TIMEOUT_MS = 15_000;

/** The answer's status, or null where there was none. A redirect is not followed, as it could lead off this computer. */
async function send(
  { webhook, change }: Delivery,
  bookId: string,
  now: Date,
  stop: AbortSignal,
): Promise<number | null> {
  const id = `${webhook.uuid}_${change.sequence}`;
  const body = JSON.stringify({ type: change.operation, timestamp: change.at, data: { bookId, ...change } });
  const headers = {
    'Content-Type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Webhook(webhook.secret).sign(id, now, body),
  };
  try {
    const response = await fetch(webhook.url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      signal: AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    await response.body?.cancel();
    return response.status;
  } catch {
    return null;
  }
}

/** Returns the way to stop, which waits until nothing more will touch the book. */
export function startSendingWebhooks(host: PortHost): () => Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  // Each webhook has its own turn, so that a slow receiver holds up no other.
  const busy = new Map<RowId, Promise<void>>();

  const startDue = async (): Promise<void> => {
    const { book, core } = host;
    const skipped = new Set(busy.keys());
    const [due, bookId] = await book.read((db) => [dueDeliveries(db, core.clock()), profileOf(db).id] as const);
    for (const delivery of due.filter(({ webhook }) => !skipped.has(webhook.id))) {
      const deliver = async (): Promise<void> => {
        const status = await send(delivery, bookId, core.clock(), signal);
        if (!signal.aborted) await book.write((db) => recordAttempt(db, delivery, status, core.clock()));
      };
      // An attempt that could not be recorded is made again, but not in a tight loop.
      const done = deliver().catch(() => sleep(TIMEOUT_MS, undefined, { signal }).catch(() => undefined));
      busy.set(
        delivery.webhook.id,
        done.finally(() => busy.delete(delivery.webhook.id)),
      );
    }
  };
  const run = async (): Promise<void> => {
    while (!signal.aborted) {
      // No book, or a busy one: the events stay in it for the next round.
      await startDue().catch(() => undefined);
      await Promise.race([...busy.values(), sleep(IDLE_MS)]);
    }
    await Promise.all(busy.values());
  };
  const running = run();
  return () => {
    controller.abort();
    return running;
  };
}
