import { statements } from './statements.ts';

export const assets = statements(
  `CREATE TABLE assets (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    code TEXT UNIQUE COLLATE NOCASE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    notes TEXT,
    acquiredOn TEXT NOT NULL,
    cost INTEGER NOT NULL CHECK (cost > 0),
    residual INTEGER NOT NULL,
    lifeMonths INTEGER NOT NULL,
    method TEXT NOT NULL,
    fiscalGroup TEXT,
    fiscalMethod TEXT NOT NULL,
    djpCode TEXT NOT NULL,
    accountId INTEGER NOT NULL REFERENCES accounts,
    accumulatedAccountId INTEGER REFERENCES accounts,
    expenseAccountId INTEGER REFERENCES accounts,
    depreciatedThrough TEXT,
    openingDepreciation INTEGER NOT NULL,
    entryId INTEGER REFERENCES entries,
    disposedOn TEXT,
    proceeds INTEGER,
    disposalEntryId INTEGER REFERENCES entries,
    disposalInvoice TEXT
  ) STRICT`,
  // The key is what keeps a month from being posted twice.
  `CREATE TABLE depreciations (
    assetId INTEGER NOT NULL REFERENCES assets,
    month TEXT NOT NULL,
    date TEXT NOT NULL,
    amount INTEGER NOT NULL,
    entryId INTEGER NOT NULL REFERENCES entries,
    PRIMARY KEY (assetId, month)
  ) STRICT, WITHOUT ROWID`,
);
