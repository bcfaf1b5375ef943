import { statements } from './statements.ts';

export const contacts = statements(
  ...[
    "type TEXT NOT NULL DEFAULT 'BOTH'",
    'isPkp INTEGER NOT NULL DEFAULT 0',
    'collector TEXT',
    'umkmCertificate TEXT',
    'umkmValidUntil TEXT',
    'termDays INTEGER',
    "groups TEXT NOT NULL DEFAULT '[]'",
    // Posted lines never change, so a merged contact stays and points at the one that took it over.
    'mergedIntoId INTEGER REFERENCES contacts',
  ].map((column) => `ALTER TABLE contacts ADD COLUMN ${column}`),
  ...['mergedIntoId', 'npwp', 'nik'].map(
    (column) => `CREATE INDEX contactsBy_${column} ON contacts (${column}) WHERE ${column} IS NOT NULL`,
  ),
);
