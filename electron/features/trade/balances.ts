// What documents left open at the end of a past day.
import type { Db, RowId } from '#kernel/db';
import type { Day } from '#shared/dates';
import type { Sen } from '#shared/money';
import type { DocumentKind } from '#shared/trade';
import type { Document } from './document-store.ts';

/** Takes `@asOf`. Most documents have not moved since, and need no look at their movements. */
export function openAt(figure: 'amount' | 'value'): string {
  return `iif(movedOn <= @asOf, ${figure}Due, (SELECT coalesce(sum(${figure}), 0) FROM movements WHERE documentId = documents.id AND date <= @asOf))`;
}

export type OpenDocument = Document & { number: string; amount: Sen; value: Sen };

interface Among {
  contactId?: RowId;
  onlyForeign?: boolean;
}

/** Oldest first. */
export function documentsOpenAt(
  db: Db,
  kinds: readonly DocumentKind[],
  asOf: Day,
  { contactId, onlyForeign }: Among = {},
): OpenDocument[] {
  return db
    .prepare<OpenDocument>(
      `SELECT * FROM (
         SELECT *, ${openAt('amount')} AS amount, ${openAt('value')} AS value FROM documents
         WHERE kind IN (SELECT value FROM json_each(@kinds)) AND date <= @asOf AND movedOn IS NOT NULL
           ${contactId === undefined ? '' : `AND contactId = ${contactId}`} ${onlyForeign ? "AND currency <> 'IDR'" : ''}
       ) WHERE amount <> 0 OR value <> 0 ORDER BY date, id`,
    )
    .all({ kinds: JSON.stringify(kinds), asOf });
}
