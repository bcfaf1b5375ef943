import { statements } from './statements.ts';

export const taxMonth = statements(
  'CREATE TABLE storedValues (shelf TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (shelf, key)) STRICT',

  'ALTER TABLE contacts ADD COLUMN isRetail INTEGER NOT NULL DEFAULT 0',
  ...['isRetail INTEGER NOT NULL DEFAULT 0', 'customsDocument TEXT', 'customsMonth TEXT'].map(
    (column) => `ALTER TABLE documents ADD COLUMN ${column}`,
  ),

  'DROP INDEX taxFactsByKind',
  'CREATE INDEX taxFactsByKind ON taxFacts (kind, period, amount)',
  // A fact never changes. What is learnt about it later lies over it.
  `CREATE TABLE taxFactNotes (
    factId INTEGER PRIMARY KEY REFERENCES taxFacts,
    period TEXT,
    base INTEGER,
    rate TEXT,
    objectCode TEXT,
    contactId INTEGER REFERENCES contacts,
    document TEXT,
    slipNumber TEXT,
    slipDate TEXT
  ) STRICT`,
  'CREATE INDEX taxFactNotesByPeriod ON taxFactNotes (period) WHERE period IS NOT NULL',

  `CREATE TABLE listedFaktur (
    side TEXT NOT NULL,
    number TEXT NOT NULL,
    date TEXT NOT NULL,
    name TEXT NOT NULL,
    npwp TEXT,
    status TEXT NOT NULL,
    creditedIn TEXT,
    reference TEXT,
    price INTEGER NOT NULL,
    ppn INTEGER NOT NULL,
    PRIMARY KEY (side, number)
  ) STRICT`,
  'CREATE INDEX listedFakturByDate ON listedFaktur (side, date)',

  `CREATE TABLE sentFiles (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL,
    period TEXT NOT NULL,
    name TEXT NOT NULL,
    at TEXT NOT NULL,
    count INTEGER NOT NULL,
    isWithdrawn INTEGER NOT NULL,
    items TEXT NOT NULL,
    gzippedXml BLOB NOT NULL
  ) STRICT`,
  'CREATE INDEX sentFilesByPeriod ON sentFiles (period, document)',
  'CREATE TABLE filedItems (obligation TEXT NOT NULL, period TEXT NOT NULL, items TEXT NOT NULL, PRIMARY KEY (obligation, period)) STRICT',
);
