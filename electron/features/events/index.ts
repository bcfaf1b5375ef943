import type { Handlers } from '#kernel/context';
import type { eventContracts } from '#shared/contracts/events';
import { listChanges } from './changes.ts';
import { createWebhook, deleteWebhook, listDeliveries, listWebhooks } from './webhooks.ts';

export const eventHandlers: Handlers<typeof eventContracts> = {
  'changes.list': listChanges,
  'webhooks.list': listWebhooks,
  'webhooks.create': createWebhook,
  'webhooks.delete': deleteWebhook,
  'webhooks.deliveries': listDeliveries,
};

export { dueDeliveries, recordAttempt, type Delivery } from './outbox.ts';
