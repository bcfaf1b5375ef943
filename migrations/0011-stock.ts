import { statements } from './statements.ts';

export const stock = statements(
  `CREATE TABLE items (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    name TEXT NOT NULL,
    foldedName TEXT NOT NULL,
    code TEXT UNIQUE COLLATE NOCASE,
    kind TEXT NOT NULL,
    unit TEXT NOT NULL,
    itemCode TEXT NOT NULL,
    salePrice TEXT,
    purchasePrice TEXT,
    tax TEXT,
    salesAccountId INTEGER REFERENCES accounts,
    costAccountId INTEGER REFERENCES accounts,
    costing TEXT CHECK (costing IN ('AVERAGE', 'FIXED')),
    stockAccountId INTEGER REFERENCES accounts,
    fixedCost TEXT,
    blocksNegative INTEGER NOT NULL,
    isArchived INTEGER NOT NULL
  ) STRICT`,
  'CREATE INDEX itemsByName ON items (foldedName)',

  `CREATE TABLE stockAdjustments (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    number TEXT NOT NULL UNIQUE,
    date TEXT NOT NULL,
    notes TEXT,
    broughtForward INTEGER NOT NULL,
    voidReason TEXT
  ) STRICT`,

  // Quantities are in millionths. The columns from `value` on are worked out again whenever an earlier move changes.
  `CREATE TABLE stockMoves (
    id INTEGER PRIMARY KEY,
    itemId INTEGER NOT NULL REFERENCES items,
    date TEXT NOT NULL,
    rank INTEGER NOT NULL,
    kind TEXT NOT NULL,
    sourceId TEXT NOT NULL,
    documentKind TEXT,
    number TEXT NOT NULL,
    offsetAccountId INTEGER NOT NULL REFERENCES accounts,
    quantity INTEGER NOT NULL,
    counted INTEGER,
    stated INTEGER,
    statedCost TEXT,
    undoesId INTEGER REFERENCES stockMoves ON DELETE SET NULL,
    value INTEGER NOT NULL,
    onHand INTEGER NOT NULL,
    stockValue INTEGER NOT NULL,
    unitCost TEXT NOT NULL
  ) STRICT`,
  'CREATE INDEX stockMovesInOrder ON stockMoves (itemId, date, rank)',
  'CREATE INDEX stockMovesBySource ON stockMoves (sourceId)',
  'CREATE INDEX stockMovesByUndone ON stockMoves (undoesId) WHERE undoesId IS NOT NULL',
);
