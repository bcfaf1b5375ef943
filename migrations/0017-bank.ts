import { statements } from './statements.ts';

export const bank = statements(
  // `startBalance` is that at the start of the first day, even where the file begins within it.
  `CREATE TABLE bankImports (
    id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, accountId INTEGER NOT NULL REFERENCES accounts,
    fileName TEXT NOT NULL, layout TEXT NOT NULL, at TEXT NOT NULL, accountNumber TEXT,
    firstDate TEXT NOT NULL, lastDate TEXT NOT NULL, startBalance INTEGER, closingBalance INTEGER,
    created INTEGER NOT NULL, skipped INTEGER NOT NULL, pending TEXT NOT NULL
  ) STRICT`,
  `CREATE TABLE bankMatches (
    id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, isIgnored INTEGER NOT NULL, made TEXT NOT NULL
  ) STRICT`,
  `CREATE TABLE bankLines (
    id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, accountId INTEGER NOT NULL REFERENCES accounts,
    importId INTEGER NOT NULL REFERENCES bankImports, date TEXT NOT NULL, amount INTEGER NOT NULL CHECK (amount <> 0),
    description TEXT NOT NULL, reference TEXT, counterparty TEXT, balance INTEGER,
    matchId INTEGER REFERENCES bankMatches ON DELETE SET NULL
  ) STRICT`,
  'CREATE INDEX bankLinesByDate ON bankLines (accountId, date)',
  'CREATE INDEX bankLinesByMatch ON bankLines (matchId, accountId, date)',
  'CREATE INDEX bankLinesByImport ON bankLines (importId)',
  `CREATE TRIGGER bankLinesMatchOnce BEFORE UPDATE OF matchId ON bankLines WHEN OLD.matchId IS NOT NULL AND NEW.matchId IS NOT NULL
    BEGIN SELECT RAISE(ABORT, 'the bank line is matched already'); END`,
  // The lines that a later file held too, and so keeps when the first is undone.
  `CREATE TABLE sharedBankLines (
    lineId INTEGER NOT NULL REFERENCES bankLines ON DELETE CASCADE, importId INTEGER NOT NULL REFERENCES bankImports ON DELETE CASCADE,
    PRIMARY KEY (lineId, importId)
  ) STRICT, WITHOUT ROWID`,
  `CREATE TABLE clearedLines (
    entryId INTEGER NOT NULL REFERENCES entries, position INTEGER NOT NULL, matchId INTEGER NOT NULL REFERENCES bankMatches ON DELETE CASCADE,
    PRIMARY KEY (entryId, position)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX clearedLinesByMatch ON clearedLines (matchId)',
  // Whichever feature voids an entry, its bank lines are open again.
  `CREATE TRIGGER reversalsReleaseMatches AFTER INSERT ON entries WHEN NEW.reversesId IS NOT NULL BEGIN
    DELETE FROM bankMatches WHERE id IN (SELECT matchId FROM clearedLines WHERE entryId = NEW.reversesId);
  END`,

  'CREATE TABLE files (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL) STRICT',
  `CREATE TABLE attachments (
    id INTEGER PRIMARY KEY, uuid TEXT NOT NULL UNIQUE, sha256 TEXT NOT NULL UNIQUE REFERENCES files, name TEXT NOT NULL,
    folder TEXT, mediaType TEXT NOT NULL, size INTEGER NOT NULL, addedOn TEXT NOT NULL, words TEXT NOT NULL, reading TEXT
  ) STRICT`,
  `CREATE TABLE attachmentLinks (
    recordId TEXT NOT NULL, attachmentId INTEGER NOT NULL REFERENCES attachments ON DELETE CASCADE, entity TEXT NOT NULL,
    PRIMARY KEY (recordId, attachmentId)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX attachmentLinksByAttachment ON attachmentLinks (attachmentId)',
);
