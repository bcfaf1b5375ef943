import type { ReadContext } from '#kernel/context';
import type { ReportFault } from '#kernel/integrity';
import { text } from '#shared/text';

const DEBIT = "iif(kind IN ('INVOICE', 'SUPPLIER_CREDIT', 'SUPPLIER_ADVANCE'), 1, -1)";

/** Each booked document must agree with its movements, its lines and its entry, and each payment with its own. */
export function checkDocuments({ db }: ReadContext, report: ReportFault): void {
  const differing = db.prepare<{ number: string }>(
    `SELECT number FROM documents WHERE movedOn IS NOT NULL AND (
       (amountDue, valueDue) IS NOT (SELECT sum(amount), sum(value) FROM movements WHERE documentId = documents.id)
       OR status <> 'VOID' AND amountDue <> total - collectedByBuyer - withheld -
         (SELECT coalesce(sum(allocations.amount + allocations.withheld), 0) FROM allocations JOIN payments ON payments.id = paymentId
          WHERE documentId = documents.id AND payments.voidReason IS NULL)
       OR entryId IS NOT NULL AND (
         ${DEBIT} * (SELECT value FROM movements WHERE documentId = documents.id ORDER BY id LIMIT 1) IS NOT
           (SELECT coalesce(sum(amount), 0) FROM lines WHERE lines.entryId = documents.entryId AND +lines.accountId = documents.accountId)
         OR (SELECT abs(sum(net) - subtotal) > 100 * count(*) + 100 + coalesce(printedPpn, 0) OR abs(sum(documentLines.ppn) - documents.ppn) > 50 * count(*)
             FROM documentLines WHERE documentId = documents.id) IS NOT 0))
     UNION ALL
     SELECT number FROM payments WHERE entryId IS NOT NULL AND
       (SELECT sum(${DEBIT} * value) FROM allocations JOIN documents ON documents.id = documentId WHERE paymentId = payments.id) <>
       (SELECT -coalesce(sum(lines.amount), 0) FROM lines WHERE lines.entryId = payments.entryId
          AND +lines.accountId IN (SELECT documents.accountId FROM allocations JOIN documents ON documents.id = documentId WHERE paymentId = payments.id))`,
  );
  for (const { number } of differing.all())
    report('documents', text(`${number} tidak cocok dengan jurnalnya.`, `${number} does not agree with its entries.`));
}
