// Lines name contacts, and the ledger is the lowest feature, so finding one by name lives here.
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import { defined } from '#shared/errors';
import { foldName, text } from '#shared/text';

export type Contact = Row<'contacts'>;

export const CONTACT = text('Kontak', 'Contact');

const SUGGESTION_POOL = 2000;

export function contactById(db: Db, id: RowId): Contact {
  return defined(db.prepare<Contact>('SELECT * FROM contacts WHERE id = ?').get(id));
}

export function findContact(db: Db, reference: string): Contact {
  const keyed = db
    .prepare<Contact>('SELECT * FROM contacts WHERE uuid = @reference OR code = @reference')
    .get({ reference });
  if (keyed) return keyed;
  const named = db.prepare<Contact>('SELECT * FROM contacts WHERE foldedName = ?').all(foldName(reference));
  const active = named.filter(({ isArchived }) => !isArchived);
  const [match, ...others] = active.length > 0 ? active : named;
  if (!match) {
    const known = db.all(query.selectFrom('contacts').select('name').orderBy('id', 'desc').limit(SUGGESTION_POOL));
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
