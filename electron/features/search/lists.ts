// Several lists in one shape, for the search page and its export.

import { listContacts } from '#features/contacts';
import { listItems } from '#features/inventory';
import { classes, listEntries } from '#features/ledger';
import { listDocuments } from '#features/trade';
import { gridToXlsx } from '#formats/xlsx';
import { assertHolds } from '#kernel/authorisation';
import type { ReadContext, WriteContext } from '#kernel/context';
import { everyRow, type Page } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { auditedEntities } from '#shared/contracts/audit';
import type { FileResult } from '#shared/contracts/fields';
import { contracts, type Input, type Output } from '#shared/contracts/index';
import { savedFilter, searchColumns, searchLists, type SearchRow } from '#shared/contracts/search';
import { defined } from '#shared/errors';
import { entryStatuses } from '#shared/journal';
import { keysOf } from '#shared/records';
import { foldName } from '#shared/text';
import { contactTypes, documentFamilies, documentKinds, statusLabel, supplyKinds } from '#shared/trade';

type Asked = Input<'search.query'>;
type Rows = Page<Omit<SearchRow, 'labels'>>;

const saved = new Shelf('saved-filters', 'savedFilter', savedFilter);

function mapped<Item>({ items, nextCursor }: Page<Item>, toRow: (item: Item) => Rows['items'][number]): Rows {
  return { items: items.map(toRow), nextCursor };
}

function rowsOf({ list, language, ...asked }: Asked, context: ReadContext): Rows {
  assertHolds(context.caller, contracts[`${list}.list`].scope);
  if (list === 'journal')
    return mapped(listEntries(asked, context), (entry) => ({
      ...entry,
      entity: 'entry',
      name: entry.description,
      status: entryStatuses[entry.status][language],
      amount: entry.total,
    }));
  if (list === 'contacts')
    return mapped(
      listContacts({ ...asked, includeArchived: true }, context),
      ({ id, name, code, npwp, type, receivable, payable }) => ({
        id,
        entity: 'contact',
        name,
        number: code,
        reference: npwp,
        status: contactTypes[type][language],
        amountDue: receivable - payable,
      }),
    );
  if (list === 'items')
    return mapped(listItems({ ...asked, includeArchived: true }, context), ({ id, name, code, kind }) => ({
      id,
      entity: 'item',
      name,
      number: code,
      status: supplyKinds[kind][language],
    }));
  const kind = defined(keysOf(documentFamilies).find((each) => documentFamilies[each] === list));
  return mapped(listDocuments(kind, asked, context), (document) => ({
    ...document,
    entity: documentKinds[kind].entity,
    name: document.contactName ?? '–',
    status: statusLabel(document)[language],
    amount: document.total,
  }));
}

export function runQuery(asked: Asked, context: ReadContext): Output<'search.query'> {
  const { db } = context;
  const [{ items, nextCursor }, names] = [rowsOf(asked, context), classes.all(db)];
  const labels = db.prepare<{ name: string; value: string | null }>(
    'SELECT DISTINCT name, value FROM labels WHERE recordId = ?',
  );
  const describe = (id: string): string =>
    labels
      .all(id)
      .map(({ name, value }) => (value === null ? (names.get(name)?.name ?? name) : `${name}: ${value}`))
      .join(', ');
  return { items: items.map((row) => ({ ...row, labels: describe(row.id) })), nextCursor };
}

export function exportQuery(
  { columns = keysOf(searchColumns), ...asked }: Input<'search.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const { list, language } = asked;
  runQuery({ ...asked, limit: 1 }, context);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: searchLists[list][language],
    columns: columns.map((key) => ({
      header: searchColumns[key][language],
      type: /date/i.test(key) ? 'date' : key.startsWith('amount') ? 'amount' : undefined,
      width: key === 'name' ? 46 : undefined,
    })),
    rows: everyRow(
      context.job,
      (page) => runQuery({ ...asked, ...page }, context),
      (row) => columns.map((key) => row[key] ?? null),
    ),
  });
}

export function listSaved(_input: unknown, { db }: ReadContext): Output<'savedFilters.list'> {
  return { items: [...saved.all(db).values()] };
}

export function save(filter: Input<'savedFilters.set'>, context: WriteContext): Output<'savedFilters.set'> {
  rowsOf({ list: filter.list, query: filter.query, language: 'id', limit: 1 }, context);
  saved.put(context, foldName(filter.name), filter.name, filter);
  return filter;
}

export function deleteSaved({ name }: Input<'savedFilters.delete'>, context: WriteContext): { name: string } {
  if (!saved.get(context.db, foldName(name)))
    throw notFound(auditedEntities.savedFilter, name, saved.all(context.db).keys());
  saved.put(context, foldName(name), name, undefined);
  return { name };
}
