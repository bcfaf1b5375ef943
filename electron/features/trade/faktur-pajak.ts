// Posted documents as the tax office sees them.
import type { WriteContext } from '#kernel/context';
import { flag, type Db } from '#kernel/db';
import type { DocumentView } from '#shared/contracts/documents';
import type { Input } from '#shared/contracts/index';
import type { Period } from '#shared/dates';
import { refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { roundToRupiah } from '#shared/rounding';
import { text } from '#shared/text';
import type { BookedKind } from '#shared/trade';
import { assertStatus, findDocument, type Document } from './document-store.ts';
import { changeStatus } from './documents.ts';
import { repeatedFakturLack } from './lacks.ts';

/** One for each transaction code of a document, in whole rupiah. */
export interface StatedFaktur
  extends
    Pick<Document, 'id' | 'uuid' | 'date' | 'fakturNumber' | 'isRetail' | 'isPpnCreditable' | 'originalId'>,
    Record<'price' | 'base' | 'ppn' | 'ppnbm' | 'contactId' | 'entryId' | 'isGoods', bigint>,
    Record<'number' | 'transactionCode' | 'rate' | 'contactName' | 'country', string> {
  kind: BookedKind;
  npwp: string | null;
}

const IS_BOOKED = "documents.kind = ? AND date BETWEEN ? AND ? AND +status <> 'VOID' AND entryId IS NOT NULL";

export function fakturIn(db: Db, kind: BookedKind, { from, to }: Period): StatedFaktur[] {
  const rows = db
    .prepare<StatedFaktur>(
      `SELECT documents.id, documents.uuid, documents.kind, number, date, fakturNumber, isPpnCreditable, originalId, contactId, entryId,
         documents.isRetail AND transactionCode NOT IN ('02', '03') AS isRetail, name AS contactName, coalesce(npwp, nik) AS npwp, country,
         transactionCode, ppnRate AS rate, sum(fakturPrice) AS price, sum(fakturBase) AS base, sum(fakturPpn) AS ppn, sum(fakturPpnbm) AS ppnbm,
         sum(iif(lines.kind = 'GOODS', fakturPrice, -fakturPrice)) >= 0 AS isGoods
       FROM documents CROSS JOIN documentLines AS lines ON documentId = documents.id CROSS JOIN contacts ON contacts.id = contactId
       WHERE ${IS_BOOKED} AND transactionCode IS NOT NULL
       GROUP BY date, documents.id, transactionCode ORDER BY date, documents.id, min(position)`,
    )
    .all(kind, from, to);
  for (const row of rows)
    for (const column of ['price', 'base', 'ppn', 'ppnbm'] as const) row[column] = roundToRupiah(row[column]);
  return rows;
}

/** Sales that invoices put on no faktur, less their credit notes. */
export function untaxedSales(db: Db, { from, to }: Period): Record<'GOODS' | 'SERVICES', Sen> {
  const total = db.prepare<{ value: Sen | null }>(
    `SELECT sum(value) AS value FROM documents CROSS JOIN documentLines AS lines ON documentId = documents.id
     CROSS JOIN accounts ON accounts.id = lines.accountId WHERE ${IS_BOOKED} AND transactionCode IS NULL AND category = 'SALES' AND lines.kind = ?`,
  );
  const net = (supply: string): Sen =>
    roundToRupiah(
      (total.get('INVOICE', from, to, supply)?.value ?? 0n) - (total.get('CREDIT_NOTE', from, to, supply)?.value ?? 0n),
    );
  return { GOODS: net('GOODS'), SERVICES: net('SERVICES') };
}

export function setFaktur(
  kind: 'INVOICE' | 'BILL',
  { id, isRetail, ...details }: Input<'invoices.setFaktur'>,
  context: WriteContext,
): DocumentView {
  const { db } = context;
  const document = findDocument(db, id, kind);
  assertStatus(document, 'APPROVED', 'PARTLY_PAID', 'PAID');
  const repeat = repeatedFakturLack(db, { ...document, fakturNumber: details.fakturNumber ?? null });
  if (repeat) throw refusal(repeat.code, repeat.message, { field: repeat.field });
  if (isRetail && document.collectedByBuyer > 0n)
    throw refusal(
      'INVALID_INPUT',
      text(
        'Penjualan kepada pemungut PPN selalu memerlukan faktur.',
        'A sale to a PPN collector always needs a faktur.',
      ),
      { field: 'isRetail' },
    );
  if (isRetail === undefined) return changeStatus(context, document, { status: document.status, ...details });
  db.prepare("UPDATE documents SET isRetail = ? WHERE originalId = ? AND kind = 'CREDIT_NOTE'").run(
    flag(isRetail),
    document.id,
  );
  return changeStatus(context, document, { status: document.status, ...details, isRetail: flag(isRetail) });
}
