import type { Db, RowId } from '#kernel/db';
import { sumOf, type Sen } from '#shared/money';
import { keysOf, mapValues } from '#shared/records';

type Figures<Key extends string> = Record<Key, Sen>;

interface Party {
  contact: string | null;
  contactName: string | null;
}

export function totalsOf<Key extends string>(
  blank: Figures<Key>,
  rows: readonly Partial<Figures<NoInfer<Key>>>[],
): Figures<Key> {
  return mapValues(blank, (_zero, key) => sumOf(rows, (row) => row[key] ?? 0n));
}

/** Adds figures up for each contact, merged ones with their survivor. Contacts with nothing to show are left out. */
export function byContact<Key extends string>(
  db: Db,
  blank: Figures<Key>,
  rows: readonly (Partial<Figures<NoInfer<Key>>> & { contactId: RowId | null })[],
): (Figures<Key> & Party)[] {
  const named = db.prepare<Party & { id: RowId }>(
    `SELECT named.id, survivor.uuid AS contact, survivor.name AS contactName
     FROM contacts AS named JOIN contacts AS survivor ON survivor.id = coalesce(named.mergedIntoId, named.id)`,
  );
  const parties = new Map<RowId | null, Party>(named.all().map(({ id, ...party }) => [id, party]));
  const partyOf = (id: RowId | null = null): Party => parties.get(id) ?? { contact: null, contactName: null };
  return [...Map.groupBy(rows, ({ contactId }) => partyOf(contactId).contact).values()]
    .map((group) => ({ ...totalsOf(blank, group), ...partyOf(group[0]?.contactId) }))
    .filter((row) => keysOf(blank).some((key) => row[key] !== 0n));
}
