import { findContact, type Contact } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query } from '#kernel/db';
import type { ContactView } from '#shared/contracts/contacts';
import type { Input } from '#shared/contracts/index';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';
import { contactView, updateContact } from './contacts.ts';
import { distinguishingField } from './duplicates.ts';

const INHERITED = [
  'npwp',
  'nitku',
  'nik',
  'passport',
  'otherId',
  'address',
  'email',
  'phone',
  'collector',
  'umkmCertificate',
  'umkmValidUntil',
  'termDays',
] as const;

function assertMergeable(gone: Contact, kept: Contact): void {
  const field = distinguishingField(gone, kept)?.toUpperCase();
  if (gone.id !== kept.id && !field) return;
  const message = field
    ? text(
        `${gone.name} dan ${kept.name} berbeda ${field}-nya, jadi bukan pihak yang sama.`,
        `${gone.name} and ${kept.name} differ in their ${field}, so they are not one party.`,
      )
    : text('Pilih kontak yang lain.', 'Choose another contact.');
  throw refusal('INVALID_INPUT', message, { field: 'into' });
}

/** Posted lines keep the old id, and every read follows it to the survivor. Other records move over. */
export function mergeContacts({ id, into }: Input<'contacts.merge'>, context: WriteContext): ContactView {
  const { db, trail } = context;
  const [gone, kept] = [findContact(db, id), findContact(db, into)];
  assertMergeable(gone, kept);
  db.prepare('UPDATE contacts SET mergedIntoId = @kept WHERE id = @gone OR mergedIntoId = @gone').run({
    kept: kept.id,
    gone: gone.id,
  });
  for (const table of ['documents', 'payments', 'schedules', 'draftLines'] as const)
    db.run(query.updateTable(table).set({ contactId: kept.id }).where('contactId', '=', gone.id));

  const [old, own] = [contactView(gone), contactView(kept)];
  trail.changed({
    entity: 'contact',
    id: old.id,
    label: old.name,
    before: old,
    after: { ...old, mergedInto: own.name },
  });
  return updateContact(
    {
      id: own.id,
      ...Object.fromEntries(INHERITED.map((key) => [key, own[key] ?? old[key]])),
      type: own.type === old.type ? own.type : 'BOTH',
      isPkp: own.isPkp || old.isPkp,
      isArchived: own.isArchived && old.isArchived,
      groups: [...old.groups, ...own.groups],
    },
    context,
  );
}
