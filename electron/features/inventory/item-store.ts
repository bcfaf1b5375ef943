import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import { findUnit, units } from '#law/faktur-codes';
import { defined } from '#shared/errors';
import { foldName, text } from '#shared/text';

export type Item = Row<'items'>;

export const ITEM = text('Barang', 'Item');
const SUGGESTION_POOL = 2000;

export function itemById(db: Db, id: RowId): Item {
  return defined(db.prepare<Item>('SELECT * FROM items WHERE id = ?').get(id));
}

export function itemsNamed(db: Db, reference: string): Item[] {
  const keyed = db.prepare<Item>('SELECT * FROM items WHERE uuid = @reference OR code = @reference').all({ reference });
  const named =
    keyed.length > 0 ? keyed : db.prepare<Item>('SELECT * FROM items WHERE foldedName = ?').all(foldName(reference));
  const active = named.filter(({ isArchived }) => !isArchived);
  return active.length > 0 ? active : named;
}

export function findItem(db: Db, reference: string): Item {
  const [match, ...others] = itemsNamed(db, reference);
  if (!match) {
    const known = db.all(query.selectFrom('items').select('name').orderBy('id', 'desc').limit(SUGGESTION_POOL));
    throw notFound(
      ITEM,
      reference,
      known.map(({ name }) => name),
    );
  }
  if (others.length > 0)
    throw ambiguous(
      ITEM,
      reference,
      [match, ...others].map(({ name, code, uuid }) => `${name} (${code ?? uuid})`),
    );
  return match;
}

export function unitCode(unit: string): string {
  const code = findUnit(unit);
  if (!code) throw notFound(text('Satuan', 'Unit'), unit, Object.values(units));
  return code;
}

export function unitName(code: string): string {
  return units[code] ?? code;
}
