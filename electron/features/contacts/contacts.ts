import { CONTACT, contactById, findContact, type Contact } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { flag, query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion, closestNames, deleteUnlessUsed } from '#kernel/references';
import { countries, INDONESIA } from '#law/faktur-codes';
import type { ContactView } from '#shared/contracts/contacts';
import type { Input, Output } from '#shared/contracts/index';
import { Problems } from '#shared/errors';
import { withChanges } from '#shared/records';
import { checkNitku, identityDoubts } from '#shared/tax-identity';
import { foldName, quote, text } from '#shared/text';

export function contactView({
  id: _id,
  uuid,
  version,
  foldedName: _folded,
  isArchived,
  ...fields
}: Contact): ContactView {
  return { id: uuid, version: Number(version), ...fields, isArchived: isArchived === 1n };
}

function check(db: Db, contact: Omit<Contact, 'id'>): void {
  const { uuid, code, country } = contact;
  const problems = new Problems();
  checkNitku(contact, problems);
  if (!Object.hasOwn(countries, country)) {
    const candidates = closestNames(
      country,
      Object.entries(countries).map((entry) => entry.join(' ')),
    );
    problems.add(
      'INVALID_INPUT',
      text(
        `Kode negara ${quote(country)} tidak ada dalam daftar DJP.`,
        `The country code ${quote(country)} is not in DJP's list.`,
      ),
      { field: 'country', candidates },
    );
  }
  const holder =
    code && db.first(query.selectFrom('contacts').select('name').where('code', '=', code).where('uuid', '<>', uuid));
  if (holder)
    problems.add('DUPLICATE', text(`Kode ini sudah dipakai ${holder.name}.`, `This code is taken by ${holder.name}.`), {
      field: 'code',
    });
  problems.throwIfAny();
}

function audited({ db, trail, warn }: WriteContext, id: bigint, before?: Contact): ContactView {
  const after = contactView(contactById(db, id));
  for (const doubt of identityDoubts(after)) warn(doubt);
  trail.changed({ entity: 'contact', id: after.id, label: after.name, before: before && contactView(before), after });
  return after;
}

export function createContact(input: Input<'contacts.create'>, context: WriteContext): ContactView {
  const blank: Omit<Contact, 'id'> = {
    uuid: newId(),
    version: 1n,
    name: input.name,
    foldedName: foldName(input.name),
    code: null,
    npwp: null,
    nitku: null,
    nik: null,
    passport: null,
    otherId: null,
    country: INDONESIA,
    address: null,
    email: null,
    phone: null,
    isArchived: 0n,
  };
  const contact = withChanges(blank, input);
  check(context.db, contact);
  return audited(context, context.db.run(query.insertInto('contacts').values(contact)));
}

export function updateContact(
  { id, version, isArchived, ...changes }: Input<'contacts.update'>,
  context: WriteContext,
): ContactView {
  const before = findContact(context.db, id);
  assertVersion(CONTACT, before.version, version);
  const { id: rowId, ...contact } = withChanges(before, {
    ...changes,
    foldedName: changes.name && foldName(changes.name),
    isArchived: isArchived === undefined ? undefined : flag(isArchived),
    version: before.version + 1n,
  });
  check(context.db, contact);
  context.db.run(query.updateTable('contacts').set(contact).where('id', '=', rowId));
  return audited(context, rowId, before);
}

export function deleteContact(
  { id, version }: Input<'contacts.delete'>,
  { db, trail }: WriteContext,
): Output<'contacts.delete'> {
  const contact = findContact(db, id);
  assertVersion(CONTACT, contact.version, version);
  deleteUnlessUsed(contact.name, () => db.run(query.deleteFrom('contacts').where('id', '=', contact.id)));
  trail.changed({ entity: 'contact', id: contact.uuid, label: contact.name, before: contactView(contact) });
  return { id: contact.uuid };
}

export function getContact({ id }: Input<'contacts.get'>, { db }: ReadContext): ContactView {
  return contactView(findContact(db, id));
}

export function getContacts({ ids }: Input<'contacts.getMany'>, { db }: ReadContext): Output<'contacts.getMany'> {
  return { items: db.all(query.selectFrom('contacts').selectAll().where('uuid', 'in', ids)).map(contactView) };
}
