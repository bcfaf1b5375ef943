import { appendOnly, statements } from './statements.ts';

export const book = statements(
  `CREATE TABLE profile (
    only INTEGER PRIMARY KEY CHECK (only = 1),
    id TEXT NOT NULL,
    name TEXT NOT NULL,
    entity TEXT NOT NULL,
    industry TEXT NOT NULL,
    npwp TEXT,
    nitku TEXT,
    pkp INTEGER NOT NULL CHECK (pkp IN (0, 1)),
    taxRegime TEXT NOT NULL,
    normaPercent TEXT,
    ptkpStatus TEXT NOT NULL,
    startDate TEXT NOT NULL,
    fiscalYearStartMonth INTEGER NOT NULL CHECK (fiscalYearStartMonth BETWEEN 1 AND 12),
    address TEXT,
    city TEXT,
    phone TEXT,
    email TEXT,
    signerName TEXT,
    signerTitle TEXT,
    isDemo INTEGER NOT NULL CHECK (isDemo IN (0, 1))
  ) STRICT`,

  `CREATE TABLE auditEvents (
    sequence INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    actor TEXT NOT NULL,
    door TEXT NOT NULL,
    operation TEXT NOT NULL,
    postedEntries INTEGER NOT NULL,
    postingsHash TEXT NOT NULL,
    changeCount INTEGER NOT NULL,
    changesHash TEXT NOT NULL,
    hash TEXT NOT NULL
  ) STRICT`,
  ...appendOnly('auditEvents'),

  `CREATE TABLE auditChanges (
    id INTEGER PRIMARY KEY,
    event INTEGER NOT NULL REFERENCES auditEvents DEFERRABLE INITIALLY DEFERRED,
    entity TEXT NOT NULL,
    recordId TEXT NOT NULL,
    label TEXT NOT NULL,
    before TEXT,
    after TEXT
  ) STRICT`,
  'CREATE INDEX auditChangesByEvent ON auditChanges (event)',
  'CREATE INDEX auditChangesByRecord ON auditChanges (recordId, event)',
  ...appendOnly('auditChanges'),

  `CREATE TABLE idempotencyKeys (
    actor TEXT NOT NULL,
    key TEXT NOT NULL,
    requestHash TEXT NOT NULL,
    reply TEXT NOT NULL,
    event INTEGER NOT NULL REFERENCES auditEvents,
    PRIMARY KEY (actor, key)
  ) STRICT`,

  `CREATE TABLE counters (
    series TEXT PRIMARY KEY,
    last INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE lawOverrides (
    key TEXT NOT NULL,
    "from" TEXT NOT NULL,
    value TEXT NOT NULL,
    basis TEXT NOT NULL,
    PRIMARY KEY (key, "from")
  ) STRICT, WITHOUT ROWID`,
);
