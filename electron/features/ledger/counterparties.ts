// Lines name contacts, and the ledger is the lowest feature, so finding one by name lives here.
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import { defined } from '#shared/errors';
import { foldName, text } from '#shared/text';

export type Contact = Row<'contacts'>;

export const CONTACT = text('Kontak', 'Contact');

const SUGGESTION_POOL = 2000;

/** For a contact that was merged, the one that took it over. */
export function contactById(db: Db, id: RowId): Contact {
  return survivorOf(db, defined(db.prepare<Contact>('SELECT * FROM contacts WHERE id = ?').get(id)));
}

function survivorOf(db: Db, contact: Contact): Contact {
  return contact.mergedIntoId === null ? contact : contactById(db, contact.mergedIntoId);
}

/** The contact, and those merged into it, whose ids stay on posted lines. */
export function contactIdsOf(db: Db, id: RowId): RowId[] {
  return [
    id,
    ...db
      .prepare<{ id: RowId }>('SELECT id FROM contacts WHERE mergedIntoId = ?')
      .all(id)
      .map((merged) => merged.id),
  ];
}

export function findContact(db: Db, reference: string): Contact {
  const keyed = db
    .prepare<Contact>('SELECT * FROM contacts WHERE uuid = @reference OR code = @reference')
    .get({ reference });
  if (keyed) return survivorOf(db, keyed);
  const survivors = db
    .prepare<Contact>('SELECT * FROM contacts WHERE foldedName = ?')
    .all(foldName(reference))
    .map((contact) => survivorOf(db, contact));
  const named = [...new Map(survivors.map((contact) => [contact.id, contact])).values()];
  const active = named.filter(({ isArchived }) => !isArchived);
  const [match, ...others] = active.length > 0 ? active : named;
  if (!match) {
    const known = db.all(
      query
        .selectFrom('contacts')
        .select('name')
        .where('mergedIntoId', 'is', null)
        .orderBy('id', 'desc')
        .limit(SUGGESTION_POOL),
    );
    throw notFound(
      CONTACT,
      reference,
      known.map(({ name }) => name),
    );
  }
  if (others.length > 0)
    throw ambiguous(
      CONTACT,
      reference,
      [match, ...others].map(({ name, code, uuid }) => `${name} (${code ?? uuid})`),
    );
  return match;
}
