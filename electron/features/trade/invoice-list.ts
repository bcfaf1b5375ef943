import { sql, type SqlBool } from 'kysely';
import { findContact } from '#features/ledger';
import type { GridRow } from '#formats/grid';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db } from '#kernel/db';
import { everyItem, readCursor, textThenId, toPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { invoiceStatuses } from '#shared/contracts/invoices';
import type { Day, Period } from '#shared/dates';
import { defined } from '#shared/errors';
import type { Sen } from '#shared/money';
import { foldName, translator } from '#shared/text';
import { summarise, type Invoice } from './invoice-store.ts';

const OPEN = ['APPROVED', 'PARTLY_PAID'] as const;

export function listInvoices(input: Input<'invoices.list'>, context: ReadContext): Output<'invoices.list'> {
  const { status, contact, from, to, search, limit } = input;
  const after = readCursor(textThenId, input.cursor);
  let invoices = query.selectFrom('invoices').innerJoin('contacts', 'contacts.id', 'contactId').selectAll('invoices');
  if (status) invoices = invoices.where('status', 'in', status === 'OPEN' || status === 'OVERDUE' ? OPEN : [status]);
  if (status === 'OVERDUE') invoices = invoices.where('dueDate', '<', context.today);
  if (contact) invoices = invoices.where('contactId', '=', findContact(context.db, contact).id);
  if (from) invoices = invoices.where('date', '>=', from);
  if (to) invoices = invoices.where('date', '<=', to);
  if (search) invoices = invoices.where(containsWords(foldName(search), 'number', 'reference', 'foldedName'));
  if (after) invoices = invoices.where(sql<SqlBool>`(date, invoices.id) < (${after[0]}, ${after[1]})`);
  const rows = context.db.all(
    invoices
      .orderBy('date', 'desc')
      .orderBy('invoices.id', 'desc')
      .limit(limit + 1),
  );
  return toPage(
    rows,
    limit,
    ({ date, id }) => [date, id],
    (invoice) => summarise(context, invoice),
  );
}

export function exportInvoices(
  { language, ...filter }: Input<'invoices.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  async function* rows(): AsyncGenerator<GridRow> {
    for await (const invoice of everyItem(context.job, (page) => listInvoices({ ...filter, ...page }, context))) {
      const { number, date, dueDate, contactName, reference, status, subtotal, ppn, total, amountDue } = invoice;
      yield {
        cells: [
          number,
          date,
          dueDate,
          contactName,
          reference,
          invoiceStatuses[status][language],
          subtotal,
          ppn,
          total,
          amountDue,
        ],
      };
    }
  }
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Faktur Penjualan', 'Sales Invoices'),
    columns: [
      { header: say('Nomor', 'Number') },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Jatuh tempo', 'Due'), type: 'date' },
      { header: say('Pelanggan', 'Customer'), width: 34 },
      { header: say('Referensi', 'Reference') },
      { header: 'Status' },
      ...['Subtotal', 'PPN', 'Total', say('Sisa tagihan', 'Amount due')].map((header) => ({
        header,
        type: 'amount' as const,
      })),
    ],
    rows: rows(),
  });
}

/** The posted, standing invoices that charge PPN, oldest first. */
export function invoicesWithPpn(db: Db, { from, to }: Period): Invoice[] {
  return db
    .prepare<Invoice>(
      "SELECT * FROM invoices WHERE date BETWEEN ? AND ? AND status NOT IN ('DRAFT', 'VOID') AND ppnRate IS NOT NULL ORDER BY date, id",
    )
    .all(from, to);
}

export function countDraftInvoices(db: Db, { from, to }: Period): number {
  return Number(
    db
      .prepare<{ count: bigint }>(
        "SELECT count(*) AS count FROM invoices WHERE status = 'DRAFT' AND date BETWEEN ? AND ?",
      )
      .get(from, to)?.count,
  );
}

export function overdueInvoices(db: Db, today: Day): { count: bigint; amountDue: Sen } {
  const totals = query
    .selectFrom('invoices')
    .select([sql<bigint>`count(*)`.as('count'), sql<Sen>`coalesce(sum(amountDue), 0)`.as('amountDue')]);
  return defined(db.first(totals.where('status', 'in', OPEN).where('dueDate', '<', today)));
}
