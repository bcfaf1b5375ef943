// Resolves the accounts and contacts that a file names, each distinct name once.
import { chartOf, findContact, postableAccount, type Account } from '#features/ledger';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import type { Db, RowId } from '#kernel/db';
import { NeracaError, refusal } from '#shared/errors';
import { text } from '#shared/text';

type CellLookup<T> = (row: SheetRow) => T | undefined;

function lookup<T>(table: Table, field: string, find: (name: string) => T): CellLookup<T> {
  const known = new Map<string, T | NeracaError>();
  const resolve = (name: string): T | NeracaError => {
    try {
      return find(name);
    } catch (error) {
      if (error instanceof NeracaError) return error;
      throw error;
    }
  };
  return (row) => {
    const name = table.text(row, field);
    if (!known.has(name)) known.set(name, resolve(name));
    const found = known.get(name);
    if (!(found instanceof NeracaError)) return found;
    table.problems.absorb(found, table.place(row.number, field));
    return undefined;
  };
}

export function accountLookup(db: Db, table: Table, { allowHeaders = false } = {}): CellLookup<Account> {
  return lookup(table, 'account', (name) => {
    if (name === '') throw refusal('INVALID_INPUT', text('Akun wajib diisi.', 'The account is required.'));
    return allowHeaders ? chartOf(db).find(name) : postableAccount(db, name);
  });
}

export function contactLookup(db: Db, table: Table): CellLookup<RowId | null> {
  return lookup(table, 'contact', (name) => (name === '' ? null : findContact(db, name).id));
}
