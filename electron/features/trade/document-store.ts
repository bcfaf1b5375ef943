// Finding and changing stored documents.
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { notFound } from '#kernel/references';
import type { Withheld } from '#shared/contracts/documents';
import { later, type Day } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import { documentKinds, statusLabel, type DocumentKind, type DocumentStatus } from '#shared/trade';

export type Document = Row<'documents'>;
export type DocumentLine = Omit<Row<'documentLines'>, 'documentId' | 'position'>;

export const OPEN = ['APPROVED', 'PARTLY_PAID'] as const;

export function documentById(db: Db, id: RowId): Document {
  return defined(db.prepare<Document>('SELECT * FROM documents WHERE id = ?').get(id));
}

export function documentNamed(db: Db, kind: DocumentKind, reference: string): Document | undefined {
  return db
    .prepare<Document>(
      'SELECT * FROM documents WHERE uuid = @reference AND +kind = @kind UNION ALL SELECT * FROM documents WHERE kind = @kind AND number = @reference',
    )
    .get({ kind, reference });
}

export function findDocument(db: Db, reference: string, kind: DocumentKind, ...otherKinds: DocumentKind[]): Document {
  const found = [kind, ...otherKinds]
    .values()
    .map((each) => documentNamed(db, each, reference))
    .find(Boolean);
  if (!found) throw notFound(documentKinds[kind].label, reference);
  return found;
}

export function linesOf(db: Db, documentId: RowId): DocumentLine[] {
  return db.prepare<DocumentLine>('SELECT * FROM documentLines WHERE documentId = ? ORDER BY position').all(documentId);
}

export function withholdingsOf(db: Db, documentId: RowId): Withheld[] {
  return db
    .prepare<Withheld>(
      'SELECT type, rate, objectCode, base, amount FROM documentWithholdings WHERE documentId = ? ORDER BY position',
    )
    .all(documentId);
}

/** The credit notes that reduce a document, or the invoices made from a quote. */
export function madeFrom(db: Db, { id }: Pick<Document, 'id'>): Document[] {
  return db.prepare<Document>('SELECT * FROM documents WHERE originalId = ? ORDER BY id').all(id);
}

export function payableOf({
  total,
  collectedByBuyer,
  withheld,
}: Pick<Document, 'total' | 'collectedByBuyer' | 'withheld'>): Sen {
  return total - collectedByBuyer - withheld;
}

export function nameOf({ kind, number }: Pick<Document, 'kind' | 'number'>): Text {
  const { id, en } = documentKinds[kind].label;
  return number ? text(`${id} ${number}`, `${en} ${number}`) : text(`${id} ini`, `This ${en.toLowerCase()}`);
}

export function assertStatus(document: Document, ...allowed: DocumentStatus[]): void {
  if (allowed.includes(document.status)) return;
  const [name, { id, en }] = [nameOf(document), statusLabel(document)];
  throw refusal(
    'WRONG_STATUS',
    text(
      `${name.id} berstatus "${id}", jadi ini tidak dapat dilakukan.`,
      `${name.en} has the status "${en}", so this is not possible.`,
    ),
  );
}

export function updateDocumentRow(db: Db, document: Document, changes: Partial<Omit<Document, 'id'>>): Document {
  const values = { ...changes, version: document.version + 1n };
  db.run(query.updateTable('documents').set(values).where('id', '=', document.id));
  return { ...document, ...values };
}

function statusAt(document: Document, amountDue: Sen): DocumentStatus {
  if (amountDue === 0n) return 'PAID';
  return amountDue === payableOf(document) ? 'APPROVED' : 'PARTLY_PAID';
}

export interface Movement {
  date: Day;
  amount: Sen;
  value: Sen;
}

/** The one way in which a booked document's balance changes. */
export function moveBalance(
  db: Db,
  document: Document,
  { date, amount, value }: Movement,
  changes: Partial<Document> = {},
): Document {
  db.prepare('INSERT INTO movements (documentId, date, amount, value) VALUES (?, ?, ?, ?)').run(
    document.id,
    date,
    amount,
    value,
  );
  const amountDue = (document.movedOn === null ? 0n : document.amountDue) + amount;
  return updateDocumentRow(db, document, {
    amountDue,
    valueDue: document.valueDue + value,
    movedOn: later(document.movedOn ?? date, date),
    status: document.status === 'VOID' ? 'VOID' : statusAt(document, amountDue),
    ...changes,
  });
}
