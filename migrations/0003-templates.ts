import { statements } from './statements.ts';

export const templates = statements(
  `CREATE TABLE templates (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    name TEXT NOT NULL,
    foldedName TEXT NOT NULL UNIQUE,
    "group" TEXT NOT NULL,
    hint TEXT,
    variables TEXT NOT NULL CHECK (json_valid(variables))
  ) STRICT`,

  `CREATE TABLE templateSlots (
    templateId INTEGER NOT NULL REFERENCES templates ON DELETE CASCADE,
    position INTEGER NOT NULL,
    key TEXT NOT NULL,
    label TEXT NOT NULL,
    category TEXT,
    accountId INTEGER REFERENCES accounts ON DELETE SET NULL,
    PRIMARY KEY (templateId, position)
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE templateLines (
    templateId INTEGER NOT NULL REFERENCES templates ON DELETE CASCADE,
    position INTEGER NOT NULL,
    side TEXT NOT NULL CHECK (side IN ('DEBIT', 'CREDIT')),
    accountId INTEGER REFERENCES accounts,
    slot TEXT,
    formula TEXT NOT NULL,
    taxBase TEXT,
    taxRate TEXT,
    CHECK ((accountId IS NULL) <> (slot IS NULL)),
    PRIMARY KEY (templateId, position)
  ) STRICT, WITHOUT ROWID`,
);
