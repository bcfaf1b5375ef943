import { statements } from './statements.ts';

export const schedules = statements(
  // `made` counts the occurrences so far. It moves in the transaction that makes one, so none is made twice.
  `CREATE TABLE schedules (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    version INTEGER NOT NULL,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    kind TEXT NOT NULL,
    frequency TEXT NOT NULL,
    startDate TEXT NOT NULL,
    endDate TEXT,
    post INTEGER NOT NULL,
    isPaused INTEGER NOT NULL,
    contactId INTEGER REFERENCES contacts,
    contents TEXT NOT NULL,
    amount INTEGER NOT NULL,
    made INTEGER NOT NULL
  ) STRICT`,
  `CREATE TABLE occurrences (
    id INTEGER PRIMARY KEY,
    scheduleId INTEGER NOT NULL REFERENCES schedules ON DELETE CASCADE,
    dueOn TEXT NOT NULL,
    date TEXT NOT NULL,
    entity TEXT NOT NULL,
    record TEXT NOT NULL,
    amount INTEGER NOT NULL
  ) STRICT`,
  'CREATE INDEX occurrencesBySchedule ON occurrences (scheduleId)',
);
