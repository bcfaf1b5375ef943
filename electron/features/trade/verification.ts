import type { ReadContext } from '#kernel/context';
import type { ReportFault } from '#kernel/integrity';
import { text } from '#shared/text';

/** Each posted invoice must say what the ledger says: in its amount due, its PPN, and the sum of its lines. */
export function checkInvoices({ db }: ReadContext, report: ReportFault): void {
  const differing = db.prepare<{ number: string }>(
    `SELECT number FROM invoices WHERE status <> 'DRAFT' AND (
       amountDue IS NOT (SELECT sum(amount) FROM entries CROSS JOIN lines ON lines.entryId = entries.id
                         WHERE sourceId = invoices.uuid AND +accountId = receivableId)
       OR ppn <> (SELECT coalesce(sum(amount), 0) FROM taxFacts WHERE taxFacts.entryId = invoices.entryId AND +kind = 'PPN_OUTPUT')
       OR (SELECT abs(sum(amount) - subtotal) > 50 OR abs(sum(invoiceLines.ppn) - invoices.ppn) > 50
           FROM invoiceLines WHERE invoiceId = invoices.id) IS NOT 0)`,
  );
  for (const { number } of differing.all()) {
    report(
      'documents',
      text(`Faktur ${number} tidak cocok dengan jurnalnya.`, `Invoice ${number} does not agree with its entries.`),
    );
  }
}
