import { sql, type SelectQueryBuilder } from 'kysely';
import { findItem } from '#features/inventory';
import { findContact } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db, type RowId } from '#kernel/db';
import { everyRow, readSort, pageQuery, toPage, type Ranked, type Page, type PageRequest } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { applyQuery } from '#kernel/query-fields';
import type { Schema } from '#migrations/schema';
import type { DocumentSummary } from '#shared/contracts/documents';
import type { FileResult } from '#shared/contracts/fields';
import type { DocumentFilter } from '#shared/contracts/invoices';
import type { Day, Period } from '#shared/dates';
import { defined } from '#shared/errors';
import type { Sen } from '#shared/money';
import { foldName, translator, type Language } from '#shared/text';
import { documentKinds, sides, statusLabel, type DocumentKind, type Side } from '#shared/trade';
import { documentQuery } from './document-query.ts';
import { OPEN } from './document-store.ts';
import { summarise } from './document-views.ts';

type Listed = Parameters<typeof summarise>[1];

const FEW_MATCHES = 500;

const withContacts = query
  .selectFrom('documents')
  .leftJoin('contacts', 'contacts.id', 'contactId')
  .selectAll('documents')
  .select(['contacts.uuid as contact', 'contacts.name as contactName']) as unknown as SelectQueryBuilder<
  Schema,
  'documents',
  Listed
>;

/** Walked in the order of names, which ends as soon as a page is full. */
const byContactName = query
  .selectFrom('contacts')
  .crossJoin('documents')
  .whereRef('contacts.id', '=', 'contactId')
  .selectAll('documents')
  .select(['contacts.uuid as contact', 'contacts.name as contactName']) as unknown as typeof withContacts;

const columns = {
  date: { text: 'date' },
  dueDate: { text: 'dueDate' },
  number: { text: "coalesce(number, '')" },
  contactName: { text: 'foldedName' },
  total: { integer: 'total' },
  amountDue: { integer: 'amountDue' },
};

function filtered(
  given: typeof withContacts,
  { status, contact, item, from, to, search }: DocumentFilter,
  { db, today }: ReadContext,
): typeof withContacts {
  let documents = given;
  if (status)
    documents = documents.where(
      'status',
      'in',
      status === 'OPEN' || status === 'OVERDUE' ? OPEN : status === 'UNPOSTED' ? ['DRAFT', 'SUBMITTED'] : [status],
    );
  // The plus keeps SQLite off the index of due dates, where most documents are long paid.
  if (status === 'OVERDUE') documents = documents.where(sql`+dueDate`, '<', today);
  if (contact) documents = documents.where('contactId', '=', findContact(db, contact).id);
  if (item)
    documents = documents.where(
      'documents.id',
      'in',
      query.selectFrom('documentLines').select('documentId').where('itemId', '=', findItem(db, item).id),
    );
  if (from) documents = documents.where('date', '>=', from);
  if (to) documents = documents.where('date', '<=', to);
  for (const word of search ? foldName(search).split(' ') : [])
    documents = documents.where(({ or, eb }) =>
      or([
        eb(sql`+contactId`, 'in', query.selectFrom('contacts').select('id').where(containsWords(word, 'foldedName'))),
        containsWords(word, 'number', 'reference'),
      ]),
    );
  return documents;
}

/** Only the index of dates holds the words. So in another order, a search that finds little is done first, in that index. */
function fewMatches(kind: DocumentKind, search: string, context: ReadContext): RowId[] | undefined {
  const ofKind = withContacts.where('kind', '=', kind).orderBy('date');
  const found = context.db.all(
    filtered(ofKind, { search }, context).clearSelect().select('documents.id').limit(FEW_MATCHES),
  );
  return found.length < FEW_MATCHES ? found.map(({ id }) => id) : undefined;
}

export function listDocuments(
  kind: DocumentKind,
  input: DocumentFilter & PageRequest,
  context: ReadContext,
): Page<DocumentSummary> {
  const [{ db, today }, { where, search, sort = '-date' }] = [context, applyQuery(context, input, documentQuery)];
  const { field, isDescending } = readSort(sort);
  const few = search && field !== 'date' ? fewMatches(kind, search, context) : undefined;
  const rowsOf = (documents: typeof withContacts, keys = columns): (Listed & Ranked)[] => {
    const found = few ? documents.where('documents.id', 'in', few) : documents.where('kind', '=', kind);
    const rows = filtered(found.where(where), { ...input, search }, context);
    return db.all(pageQuery(rows, { ...input, sort, columns: keys, rowId: 'documents.id' }));
  };
  const byName = (): (Listed & Ranked)[] => {
    const nameless = rowsOf(withContacts.where('contactId', 'is', null), { ...columns, contactName: { text: "''" } });
    return isDescending ? [...rowsOf(byContactName), ...nameless] : [...nameless, ...rowsOf(byContactName)];
  };
  return toPage(
    field === 'contactName' ? byName() : rowsOf(withContacts),
    input.limit,
    ({ sortKey, sortId }) => [sortKey, sortId, sort],
    (document) => summarise(today, document),
  );
}

export function openItems(
  side: Side,
  { contact }: { contact: string },
  { db, today }: ReadContext,
): { items: DocumentSummary[] } {
  const { debt, credit, advance } = sides[side];
  const open = withContacts
    .where('contactId', '=', findContact(db, contact).id)
    .where(sql`+kind`, 'in', [debt, credit, advance])
    .where('status', 'in', OPEN);
  return { items: db.all(open.orderBy('date').orderBy('documents.id')).map((document) => summarise(today, document)) };
}

export function exportDocuments(
  kind: DocumentKind,
  { language, ...filter }: DocumentFilter & { language: Language },
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const { label, side } = documentKinds[kind];
  const amounts = [
    'Subtotal',
    'PPN',
    say('Pajak lain', 'Other taxes'),
    'Total',
    say('PPh dipotong', 'Withheld'),
    say('Sisa', 'Amount due'),
  ];
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say(`Daftar ${label.id}`, `${label.en}s`),
    columns: [
      { header: say('Nomor', 'Number') },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Jatuh tempo', 'Due'), type: 'date' },
      { header: side === 'SALES' ? say('Pelanggan', 'Customer') : say('Pemasok', 'Supplier'), width: 34 },
      { header: say('Referensi', 'Reference') },
      { header: 'Status' },
      { header: say('Mata uang', 'Currency'), width: 10 },
      ...amounts.map((header) => ({ header, type: 'amount' as const })),
    ],
    rows: everyRow(
      context.job,
      (page) => listDocuments(kind, { ...filter, ...page }, context),
      (document) => {
        const {
          number,
          date,
          dueDate,
          contactName,
          reference,
          currency,
          subtotal,
          ppn,
          ppnbm,
          pbjt,
          total,
          withheld,
          amountDue,
        } = document;
        return [
          number,
          date,
          dueDate,
          contactName,
          reference,
          statusLabel(document)[language],
          currency,
          subtotal,
          ppn,
          ppnbm + pbjt,
          total,
          withheld,
          amountDue,
        ];
      },
    ),
  });
}

export function countUnposted(db: Db, kind: DocumentKind, { from, to }: Period): number {
  const unposted = db.prepare<{ count: bigint }>(
    "SELECT count(*) AS count FROM documents WHERE kind = ? AND status IN ('DRAFT', 'SUBMITTED') AND date BETWEEN ? AND ?",
  );
  return Number(unposted.get(kind, from, to)?.count);
}

/** The value is in rupiah. */
export function overdueTotals(db: Db, kind: DocumentKind, today: Day): { count: bigint; value: Sen } {
  const totals = query
    .selectFrom('documents')
    .select([sql<bigint>`count(*)`.as('count'), sql<Sen>`coalesce(sum(valueDue), 0)`.as('value')]);
  return defined(db.first(totals.where('kind', '=', kind).where('status', 'in', OPEN).where('dueDate', '<', today)));
}
