import { statements } from './statements.ts';

// Labels lie beside the ledger and not in it, so that a posted line can be classed without being changed.
// `position` is that of an entry's line, or -1 for the whole record.
export const labels = statements(
  `CREATE TABLE labels (
    recordId TEXT NOT NULL, kind TEXT NOT NULL, position INTEGER NOT NULL, name TEXT NOT NULL COLLATE NOCASE, value TEXT,
    PRIMARY KEY (recordId, kind, position, name)
  ) STRICT, WITHOUT ROWID`,
  'CREATE INDEX labelsByName ON labels (kind, name)',
);
