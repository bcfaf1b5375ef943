// Contacts that look like one party entered twice.
import type { Contact } from '#features/ledger';
import { query, type Db } from '#kernel/db';
import { keysOf } from '#shared/records';
import { text, type Text } from '#shared/text';

const LEGAL_FORMS = ['pt', 'cv', 'ud', 'pd', 'tbk', 'persero', 'toko'];
const MAX_PAIRS = 200;

/** "PT. Sinar Jaya" and "Sinar Jaya, PT" are both "sinar jaya". */
function bareName({ foldedName }: Contact): string {
  return (foldedName.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !LEGAL_FORMS.includes(word)).join(' ');
}

const signs = {
  taxId: { label: text('NPWP atau NIK sama', 'Same NPWP or NIK'), of: ({ npwp, nik }: Contact) => npwp ?? nik },
  name: { label: text('Nama serupa', 'Similar name'), of: bareName },
  email: { label: text('Email sama', 'Same email'), of: ({ email }: Contact) => email?.toLowerCase() },
  phone: {
    label: text('Telepon sama', 'Same phone'),
    of: ({ phone }: Contact) => /\d{7,}/.exec(phone?.replace(/\D/g, '').replace(/^(62|0)/, '') ?? '')?.[0],
  },
};

/** The field in which they are known to be two parties, or two branches of one. */
export function distinguishingField(a: Contact, b: Contact): 'npwp' | 'nik' | 'nitku' | undefined {
  return (['npwp', 'nik', 'nitku'] as const).find((key) => a[key] && b[key] && a[key] !== b[key]);
}

/** Looks only where an index leads, so that importing many contacts stays quick. */
export function likenessesOf(db: Db, contact: Contact): Text[] {
  const [bare, taxId] = [bareName(contact), signs.taxId.of(contact)];
  const spellings = LEGAL_FORMS.flatMap((form) => [
    `${form} ${bare}`,
    `${form}. ${bare}`,
    `${bare} ${form}`,
    `${bare}, ${form}`,
  ]);
  const alike = db.prepare<Contact>(
    `SELECT * FROM contacts WHERE +id <> @id AND +mergedIntoId IS NULL
     AND (foldedName IN (SELECT value FROM json_each(@names)) OR npwp = @taxId OR nik = @taxId) LIMIT 3`,
  );
  return alike
    .all({ id: contact.id, taxId, names: JSON.stringify([contact.foldedName, bare, ...spellings]) })
    .filter((other) => !distinguishingField(contact, other))
    .map(({ name }) =>
      text(
        `${contact.name} mirip dengan ${name} yang sudah ada. Gabungkan di halaman Kontak bila sama.`,
        `${contact.name} looks like the existing ${name}. Merge them under Contacts if they are one.`,
      ),
    );
}

export function duplicatePairs(db: Db): { first: Contact; second: Contact; reason: Text }[] {
  const contacts = db.all(
    query
      .selectFrom('contacts')
      .selectAll()
      .where('mergedIntoId', 'is', null)
      .where('isArchived', '=', 0n)
      .orderBy('id'),
  );
  const pairs = new Map<bigint, { first: Contact; second: Contact; reason: Text }>();
  for (const { label, of } of keysOf(signs).map((key) => signs[key])) {
    for (const [value, [first, ...others]] of Map.groupBy(contacts, of)) {
      if (!value || !first) continue;
      for (const second of others)
        if (!pairs.has(second.id) && !distinguishingField(first, second))
          pairs.set(second.id, { first, second, reason: label });
    }
  }
  return [...pairs.values()].slice(0, MAX_PAIRS);
}
