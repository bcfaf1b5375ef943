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
import { likenessesOf } from './duplicates.ts';

export function contactView({
  id: _id,
  uuid,
  version,
  foldedName: _folded,
  mergedIntoId: _merged,
  isArchived,
  isPkp,
  isRetail,
  termDays,
  groups,
  ...fields
}: Contact): ContactView {
  return {
    id: uuid,
    version: Number(version),
    ...fields,
    isPkp: isPkp === 1n,
    isRetail: isRetail === 1n,
    termDays: termDays === null ? null : Number(termDays),
    groups: JSON.parse(groups) as string[],
    isArchived: isArchived === 1n,
  };
}

type Changes = Omit<Input<'contacts.update'>, 'id' | 'version'>;

function toColumns({ isPkp, isRetail, isArchived, termDays, groups, ...fields }: Changes): Partial<Contact> {
  return {
    ...fields,
    foldedName: fields.name && foldName(fields.name),
    isPkp: isPkp === undefined ? undefined : flag(isPkp),
    isRetail: isRetail === undefined ? undefined : flag(isRetail),
    isArchived: isArchived === undefined ? undefined : flag(isArchived),
    termDays: typeof termDays === 'number' ? BigInt(termDays) : termDays,
    groups: groups && JSON.stringify([...new Map(groups.map((group) => [foldName(group), group])).values()]),
  };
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
  const contact = contactById(db, id);
  const after = contactView(contact);
  const isRenamed = (['foldedName', 'npwp', 'nik'] as const).some((key) => contact[key] !== before?.[key]);
  if (isRenamed) for (const likeness of likenessesOf(db, contact)) warn(likeness);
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
    type: 'BOTH',
    isPkp: 0n,
    isRetail: 0n,
    collector: null,
    umkmCertificate: null,
    umkmValidUntil: null,
    termDays: null,
    groups: '[]',
    mergedIntoId: null,
    isArchived: 0n,
  };
  const contact = withChanges(blank, toColumns(input));
  check(context.db, contact);
  return audited(context, context.db.run(query.insertInto('contacts').values(contact)));
}

export function updateContact(
  { id, version, ...changes }: Input<'contacts.update'>,
  context: WriteContext,
): ContactView {
  const before = findContact(context.db, id);
  assertVersion(CONTACT, before.version, version);
  const { id: rowId, ...contact } = withChanges(before, {
    ...toColumns(changes),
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
