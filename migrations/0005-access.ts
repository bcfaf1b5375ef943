import { statements } from './statements.ts';

export const access = statements(
  `CREATE TABLE systemUsers (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    scopes TEXT NOT NULL,
    parentId INTEGER REFERENCES systemUsers,
    createdAt TEXT NOT NULL,
    expiresAt TEXT,
    revokedAt TEXT,
    lastUsedAt TEXT
  ) STRICT`,

  // Only the SHA-256 of a secret is kept.
  `CREATE TABLE credentials (
    hash TEXT PRIMARY KEY,
    userId INTEGER NOT NULL REFERENCES systemUsers,
    kind TEXT NOT NULL CHECK (kind IN ('key', 'access', 'refresh', 'spent')),
    clientId TEXT,
    expiresAt TEXT
  ) STRICT, WITHOUT ROWID`,

  // A program that waits for the owner's consent. In the book, since the command line can give that too.
  // The device flow has no redirect and no challenge.
  `CREATE TABLE accessRequests (
    userCode TEXT PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    stage TEXT NOT NULL CHECK (stage IN ('waiting', 'denied', 'approved', 'redirected')),
    clientId TEXT NOT NULL,
    clientName TEXT NOT NULL,
    redirectUri TEXT,
    state TEXT,
    challenge TEXT,
    expiresAt TEXT NOT NULL,
    userId INTEGER REFERENCES systemUsers
  ) STRICT, WITHOUT ROWID`,

  `CREATE TABLE proposals (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    operation TEXT NOT NULL,
    input TEXT NOT NULL,
    proposedBy TEXT NOT NULL,
    at TEXT NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('WAITING', 'ACCEPTED', 'REJECTED')),
    reason TEXT
  ) STRICT`,
  'CREATE INDEX proposalsByStatus ON proposals (status)',
);
