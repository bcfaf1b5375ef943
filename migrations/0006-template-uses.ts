import { statements } from './statements.ts';

export const templateUses = statements(
  'CREATE TABLE templateUses (entryUuid TEXT PRIMARY KEY, filling TEXT NOT NULL) STRICT, WITHOUT ROWID',
);
