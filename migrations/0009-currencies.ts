import { statements } from './statements.ts';

export const currencies = statements(
  'ALTER TABLE accounts ADD COLUMN currency TEXT',
  ...['lines', 'draftLines'].flatMap((table) => [
    `ALTER TABLE ${table} ADD COLUMN currency TEXT`,
    `ALTER TABLE ${table} ADD COLUMN foreignAmount INTEGER`,
  ]),
  'CREATE INDEX foreignLines ON lines (accountId, date, foreignAmount, amount, currency) WHERE currency IS NOT NULL',
  `CREATE TABLE exchangeRates (
    id INTEGER PRIMARY KEY,
    currency TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('MARKET', 'TAX')),
    date TEXT NOT NULL,
    rate TEXT NOT NULL,
    UNIQUE (currency, kind, date)
  ) STRICT`,
);
