import { statements } from './statements.ts';

// For the lists' orders, and for sums by contact. The two that are replaced gain the columns that are summed, so that the sums read no table.
export const indexes = statements(
  'CREATE INDEX entriesByTotal ON entries (total)',
  'CREATE INDEX entriesByDescription ON entries (lower(description))',
  'CREATE INDEX auditEventsByActor ON auditEvents (lower(actor))',
  'CREATE INDEX auditEventsByOperation ON auditEvents (operation)',
  'CREATE INDEX linesByAccountAndContact ON lines (accountId, contactId, date, amount) WHERE contactId IS NOT NULL',
  'DROP INDEX taxFactsByKind',
  'CREATE INDEX taxFactsByKind ON taxFacts (kind, period, amount)',
  'DROP INDEX documentsByStatus',
  'CREATE INDEX documentsByStatus ON documents (kind, status, date, id, dueDate, valueDue)',
  "CREATE INDEX documentsInForeignCurrency ON documents (kind, date) WHERE currency <> 'IDR'",
);
