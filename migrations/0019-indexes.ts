import { statements } from './statements.ts';

// The two that are replaced gain the columns that are summed, so that the sums read no table.
export const indexes = statements(
  'CREATE INDEX entriesByTotal ON entries (total)',
  'DROP INDEX taxFactsByKind',
  'CREATE INDEX taxFactsByKind ON taxFacts (kind, period, amount)',
  'DROP INDEX documentsByStatus',
  'CREATE INDEX documentsByStatus ON documents (kind, status, date, id, dueDate, valueDue)',
  "CREATE INDEX documentsInForeignCurrency ON documents (kind, date) WHERE currency <> 'IDR'",
);
