import { statements } from './statements.ts';

export const webhooks = statements(
  // The audit trail is the outbox: a webhook keeps only how far it has got. Its secret must be readable, to sign with.
  `CREATE TABLE webhooks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uuid TEXT NOT NULL UNIQUE,
    url TEXT NOT NULL,
    secret TEXT NOT NULL,
    userId INTEGER REFERENCES systemUsers,
    deliveredThrough INTEGER NOT NULL,
    failures INTEGER NOT NULL,
    nextAttemptAt TEXT
  ) STRICT`,

  `CREATE TABLE webhookDeliveries (
    id INTEGER PRIMARY KEY,
    webhookId INTEGER NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    at TEXT NOT NULL,
    status INTEGER
  ) STRICT`,
  'CREATE INDEX deliveriesByWebhook ON webhookDeliveries (webhookId)',
);
