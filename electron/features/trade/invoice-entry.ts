import { chartOf, contactById, postEntry, type Line } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { nextNumber } from '#kernel/identifiers';
import { defined, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { settleRemainder } from '#shared/rounding';
import { text } from '#shared/text';
import { linesOf, updateInvoiceRow, type Invoice } from './invoice-store.ts';

/** Numbers an invoice and books it: the receivable against revenue by account, and PPN. */
export function bookInvoice(context: WriteContext, invoice: Invoice): void {
  const { db } = context;
  const { date, contactId, subtotal, ppn } = invoice;
  if (subtotal === 0n)
    throw refusal(
      'INVALID_INPUT',
      text('Faktur bernilai nol tidak dapat diterbitkan.', 'An invoice for zero cannot be posted.'),
      { field: 'lines' },
    );
  const chart = chartOf(db);
  const receivable = chart.withRole('RECEIVABLE');
  const number = nextNumber(db, 'INV', date);

  const byAccount = [...Map.groupBy(linesOf(db, invoice.id), ({ accountId }) => accountId)];
  const revenue = settleRemainder(
    subtotal,
    byAccount.map(([, group]) => sumOf(group, ({ amount }) => amount)),
  );
  const lines: Line[] = [
    { account: receivable, amount: subtotal + ppn, contactId },
    ...byAccount.map(([accountId], index) => ({
      account: chart.get(accountId),
      amount: -defined(revenue[index]),
      contactId,
    })),
  ].filter(({ amount }) => amount !== 0n);
  if (ppn > 0n) {
    const tax = { base: invoice.ppnBase, rate: invoice.ppnRate, objectCode: invoice.transactionCode, document: number };
    lines.push({ account: chart.withRole('PPN_OUTPUT'), amount: -ppn, contactId, tax });
  }

  const description = `Penjualan kepada ${contactById(db, contactId).name}`;
  const entry = postEntry(context, {
    date,
    description,
    reference: number,
    source: 'invoice',
    sourceId: invoice.uuid,
    lines,
  });
  updateInvoiceRow(db, invoice, { number, status: 'APPROVED', entryId: entry.id, receivableId: receivable.id });
}
