import { chartOf, contactById, postEntry, type Line } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { nextNumber } from '#kernel/identifiers';
import { defined, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { settleRemainder } from '#shared/rounding';
import { text } from '#shared/text';
import { linesOf, updateInvoiceRow, type Invoice } from './invoice-store.ts';

/** Sales are booked before their discounts, because the 0.5% tax is due on that turnover. */
function revenueLines({ db, warn }: WriteContext, { id, subtotal }: Invoice): Line[] {
  const chart = chartOf(db);
  const groups = [...Map.groupBy(linesOf(db, id), ({ accountId }) => accountId)].map(([accountId, lines]) => {
    const account = chart.get(accountId);
    const isTurnover = account.category === 'SALES' && account.taxTreatment === 'ORDINARY';
    return {
      account,
      net: sumOf(lines, ({ amount }) => amount),
      discount: isTurnover ? sumOf(lines, ({ discount }) => discount) : 0n,
    };
  });
  const net = settleRemainder(
    subtotal,
    groups.map((group) => group.net),
  );
  const discounts = chart.holderOf('SALES_DISCOUNT');
  const discounted = sumOf(groups, ({ discount }) => discount);
  if (discounted > 0n && !discounts) {
    warn(
      text(
        'Belum ada akun berperan "Potongan penjualan", jadi diskon ini mengurangi omzet.',
        'No account has the role "Sales discounts", so this discount lowers turnover.',
      ),
    );
  }
  const sales = groups.map(({ account, discount }, index) => ({
    account,
    amount: -defined(net[index]) - (discounts ? discount : 0n),
  }));
  return discounts ? [...sales, { account: discounts, amount: discounted }] : sales;
}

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

  const lines: Line[] = [{ account: receivable, amount: subtotal + ppn }, ...revenueLines(context, invoice)]
    .filter(({ amount }) => amount !== 0n)
    .map((line) => ({ ...line, contactId }));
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
