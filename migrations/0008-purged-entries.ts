import { statements } from './statements.ts';

export const purgedEntries = statements(
  'CREATE TABLE purgedEntries (entryId INTEGER PRIMARY KEY REFERENCES entries) STRICT',
);
