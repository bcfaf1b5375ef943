import { appendOnly, statements } from './statements.ts';

const amount = 'amount INTEGER NOT NULL CHECK (amount <> 0 AND abs(amount) <= 1000000000000000)';

export const ledger = statements(
  `CREATE TABLE accounts (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    code TEXT NOT NULL UNIQUE COLLATE NOCASE,
    name TEXT NOT NULL,
    type TEXT NOT NULL CHECK (type IN ('ASSET', 'LIABILITY', 'EQUITY', 'REVENUE', 'EXPENSE')),
    parentId INTEGER REFERENCES accounts,
    isHeader INTEGER NOT NULL CHECK (isHeader IN (0, 1)),
    isArchived INTEGER NOT NULL CHECK (isArchived IN (0, 1)),
    category TEXT NOT NULL,
    role TEXT UNIQUE,
    cashFlow TEXT NOT NULL,
    sptCode TEXT,
    taxTreatment TEXT NOT NULL,
    correctionCode TEXT
  ) STRICT`,

  `CREATE TABLE contacts (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    name TEXT NOT NULL,
    foldedName TEXT NOT NULL,
    code TEXT UNIQUE COLLATE NOCASE,
    npwp TEXT,
    nitku TEXT,
    nik TEXT,
    passport TEXT,
    otherId TEXT,
    country TEXT NOT NULL,
    address TEXT,
    email TEXT,
    phone TEXT,
    isArchived INTEGER NOT NULL CHECK (isArchived IN (0, 1))
  ) STRICT`,
  'CREATE INDEX contactsByName ON contacts (foldedName)',

  `CREATE TABLE periodLock (
    only INTEGER PRIMARY KEY CHECK (only = 1),
    lockedThrough TEXT
  ) STRICT`,
  'INSERT INTO periodLock VALUES (1, NULL)',

  `CREATE TABLE closedYears (
    year INTEGER PRIMARY KEY,
    through TEXT NOT NULL,
    entryId INTEGER REFERENCES entries
  ) STRICT`,

  // Only what is posted. An entry is void when another reverses it, so no row here ever changes.
  `CREATE TABLE entries (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    number TEXT NOT NULL UNIQUE,
    date TEXT NOT NULL,
    description TEXT NOT NULL,
    reference TEXT,
    source TEXT NOT NULL,
    sourceId TEXT,
    total INTEGER NOT NULL,
    reversesId INTEGER REFERENCES entries,
    voidReason TEXT,
    correctsId INTEGER REFERENCES entries,
    event INTEGER NOT NULL
  ) STRICT`,
  'CREATE INDEX entriesByDate ON entries (date)',
  'CREATE INDEX entriesBySource ON entries (source, date)',
  'CREATE INDEX entriesBySourceId ON entries (sourceId) WHERE sourceId IS NOT NULL',
  'CREATE UNIQUE INDEX entriesByReversed ON entries (reversesId) WHERE reversesId IS NOT NULL',
  'CREATE UNIQUE INDEX entriesByCorrected ON entries (correctsId) WHERE correctsId IS NOT NULL',
  ...appendOnly('entries'),

  // Lines go in before their entry, whose insertion checks and seals them. Layer: 0 ordinary, 1 opening, 2 closing.
  `CREATE TABLE lines (
    entryId INTEGER NOT NULL REFERENCES entries DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    accountId INTEGER NOT NULL REFERENCES accounts,
    date TEXT NOT NULL,
    layer INTEGER NOT NULL,
    ${amount},
    contactId INTEGER REFERENCES contacts,
    memo TEXT,
    PRIMARY KEY (entryId, position)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX linesByAccount ON lines (accountId, date, entryId, position, layer, amount)',
  'CREATE INDEX linesByContact ON lines (contactId, date, entryId, accountId, amount) WHERE contactId IS NOT NULL',
  ...appendOnly('lines'),

  `CREATE TRIGGER linesRefuseLate BEFORE INSERT ON lines
    WHEN EXISTS (SELECT 1 FROM entries WHERE id = NEW.entryId)
    BEGIN SELECT RAISE(ABORT, 'a posted entry takes no more lines'); END`,

  `CREATE TRIGGER entriesCheckPosting BEFORE INSERT ON entries BEGIN
    SELECT RAISE(ABORT, 'the entry does not balance') FROM (
      SELECT count(*) AS lineCount, sum(amount) AS difference, sum(date <> NEW.date) AS strays
      FROM lines WHERE entryId = NEW.id
    ) WHERE lineCount < 2 OR difference <> 0 OR strays > 0;
    SELECT RAISE(ABORT, 'the period is locked') FROM periodLock
      WHERE NEW.date <= lockedThrough AND NEW.source <> 'closing';
    SELECT RAISE(ABORT, 'the year is closed') FROM closedYears WHERE NEW.date <= through;
  END`,

  `CREATE TABLE taxFacts (
    id INTEGER PRIMARY KEY,
    entryId INTEGER NOT NULL REFERENCES entries,
    position INTEGER,
    kind TEXT NOT NULL,
    period TEXT NOT NULL,
    base INTEGER,
    rate TEXT,
    amount INTEGER NOT NULL,
    contactId INTEGER REFERENCES contacts,
    objectCode TEXT,
    document TEXT
  ) STRICT`,
  'CREATE INDEX taxFactsByEntry ON taxFacts (entryId)',
  'CREATE INDEX taxFactsByKind ON taxFacts (kind, period)',
  ...appendOnly('taxFacts'),

  `CREATE TABLE monthlyBalances (
    accountId INTEGER NOT NULL REFERENCES accounts,
    layer INTEGER NOT NULL,
    month TEXT NOT NULL,
    debit INTEGER NOT NULL,
    credit INTEGER NOT NULL,
    PRIMARY KEY (accountId, layer, month)
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE dailyCashFlows (
    date TEXT NOT NULL,
    accountId INTEGER NOT NULL REFERENCES accounts,
    inflow INTEGER NOT NULL,
    outflow INTEGER NOT NULL,
    PRIMARY KEY (date, accountId)
  ) STRICT, WITHOUT ROWID`,

  `CREATE VIRTUAL TABLE entrySearch USING fts5 (
    words, content = '', columnsize = 0, detail = none, prefix = '1 2'
  )`,
  // Merging in larger groups takes a quarter off the time of indexing an import.
  "INSERT INTO entrySearch (entrySearch, rank) VALUES ('automerge', 16), ('crisismerge', 32)",
  'CREATE VIRTUAL TABLE entryWords USING fts5vocab (entrySearch, instance)',

  `CREATE TABLE drafts (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    date TEXT NOT NULL,
    description TEXT NOT NULL,
    reference TEXT,
    source TEXT NOT NULL,
    sourceId TEXT,
    total INTEGER NOT NULL
  ) STRICT`,
  'CREATE INDEX draftsByDate ON drafts (date)',

  `CREATE TABLE draftLines (
    draftId INTEGER NOT NULL REFERENCES drafts ON DELETE CASCADE,
    position INTEGER NOT NULL,
    accountId INTEGER NOT NULL REFERENCES accounts,
    ${amount},
    contactId INTEGER REFERENCES contacts,
    memo TEXT,
    taxBase INTEGER,
    taxRate TEXT,
    taxObjectCode TEXT,
    taxDocument TEXT,
    taxPeriod TEXT,
    PRIMARY KEY (draftId, position)
  ) STRICT, WITHOUT ROWID`,
);
