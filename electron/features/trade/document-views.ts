// Documents as callers see them.
import { unitName } from '#features/inventory';
import { chartOf, contactById, entryUuid } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import type { DocumentSummary, DocumentView } from '#shared/contracts/documents';
import type { Day } from '#shared/dates';
import { pick } from '#shared/records';
import { toNotice } from '#shared/text';
import { documentKinds, isUnposted, type DocumentKind } from '#shared/trade';
import { documentById, linesOf, madeFrom, payableOf, withholdingsOf, type Document } from './document-store.ts';
import { lacksOf } from './lacks.ts';

type Details = Pick<DocumentView, 'lines' | 'payments'>;

export function summarise(
  today: Day,
  document: Document & { contact: string | null; contactName: string | null },
): DocumentSummary {
  const { uuid, kind, number, status, contact, contactName, date, dueDate, reference, amountDue } = document;
  const { currency, discount, subtotal, ppnBase, ppn, ppnbm, pbjt, total, collectedByBuyer, withheld } = document;
  const isOverdue =
    documentKinds[kind].nature !== 'credit' && (status === 'APPROVED' || status === 'PARTLY_PAID') && dueDate < today;
  return {
    id: uuid,
    kind,
    number,
    status,
    isOverdue,
    contact,
    contactName,
    date,
    dueDate,
    reference,
    currency,
    discount,
    subtotal,
    ppnBase,
    ppn,
    ppnbm,
    pbjt,
    total,
    collectedByBuyer,
    withheld,
    amountPayable: payableOf(document),
    amountDue,
  };
}

/** Two queries, however many documents. */
function detailsOf(db: Db, ids: RowId[]): (id: RowId) => Details {
  const chart = chartOf(db);
  const accountOf = (id: RowId | null): { uuid: string; name: string } | undefined =>
    id === null ? undefined : chart.get(id);
  const lines = Map.groupBy(
    db.all(
      query
        .selectFrom('documentLines')
        .leftJoin('items', 'items.id', 'itemId')
        .selectAll('documentLines')
        .select('items.uuid as item')
        .where('documentId', 'in', ids)
        .orderBy('position'),
    ),
    ({ documentId }) => documentId,
  );
  const payments = Map.groupBy(
    db.all(
      query
        .selectFrom('allocations')
        .innerJoin('payments', 'payments.id', 'paymentId')
        .leftJoin('entries', 'entries.id', 'entryId')
        .select([
          'documentId',
          'payments.uuid as id',
          'payments.number',
          'type',
          'payments.date',
          'allocations.amount',
          'withheld',
        ])
        .select(['accountId', 'entries.uuid as entry', 'payments.voidReason'])
        .where('documentId', 'in', ids)
        .orderBy('paymentId'),
    ),
    ({ documentId }) => documentId,
  );
  return (id) => ({
    lines: (lines.get(id) ?? []).map((line) => {
      const { item, description, quantity, unitPrice, discount, discountPercent, amount, net, ppnBase, ppn } = line;
      const { tax, ppnbmRate, withholding, withholdingRate, objectCode, kind, unit, itemCode } = line;
      return {
        item,
        description,
        quantity,
        unitPrice,
        discount,
        discountPercent,
        amount,
        net,
        ppnBase,
        ppn,
        tax,
        ppnbmRate,
        withholding,
        withholdingRate,
        objectCode,
        kind,
        unit,
        itemCode,
        unitName: unitName(unit),
        account: accountOf(line.accountId)?.uuid ?? null,
      };
    }),
    payments: (payments.get(id) ?? []).map(({ documentId: _document, accountId, voidReason, ...payment }) => ({
      ...payment,
      account: accountOf(accountId)?.uuid ?? null,
      accountName: accountOf(accountId)?.name ?? null,
      isVoid: voidReason !== null,
    })),
  });
}

export function documentView(context: ReadContext, document: Document): DocumentView {
  const { db, today } = context;
  const { id, contactId, originalId } = document;
  const contact = contactId === null ? undefined : contactById(db, contactId);
  const original = originalId === null ? [] : [documentById(db, originalId)];
  const lacks = isUnposted(document.status) ? lacksOf(context, document, linesOf(db, id)) : [];
  return {
    ...summarise(today, { ...document, contact: contact?.uuid ?? null, contactName: contact?.name ?? null }),
    version: Number(document.version),
    entry: entryUuid(db, document.entryId),
    ...pick(document, 'notes', 'voidReason', 'discountPercent', 'facility', 'printedPpn', 'fakturNumber'),
    ...pick(document, 'rate', 'rateDate', 'taxRate', 'taxRateDate'),
    buyerCollectsPpn: document.buyerCollectsPpn === null ? null : document.buyerCollectsPpn === 1n,
    pricesIncludeTax: document.pricesIncludeTax === 1n,
    finalConsumer: document.finalConsumer === 1n,
    isPpnCreditable: document.isPpnCreditable === 1n,
    allowDuplicate: document.allowDuplicate === 1n,
    broughtForward: document.broughtForward === 1n,
    returnsGoods: document.returnsGoods === 1n,
    isRetail: document.isRetail === 1n,
    customsDocument: document.customsDocument,
    customsMonth: document.customsMonth,
    original: original[0]?.uuid ?? null,
    related: [...original, ...madeFrom(db, document)].map(({ uuid, kind, number, status }) => ({
      id: uuid,
      kind,
      number,
      status,
    })),
    missing: lacks.map(({ field, message }) => ({ field, ...toNotice(message) })),
    withholdings: withholdingsOf(db, id),
    ...detailsOf(db, [id])(id),
  };
}

export function documentDetails(
  kind: DocumentKind,
  { ids }: { ids: string[] },
  { db }: ReadContext,
): { items: (Details & { id: string })[] } {
  const documents = db
    .all(query.selectFrom('documents').select(['id', 'uuid', 'kind']).where('uuid', 'in', ids))
    .filter((document) => document.kind === kind);
  const details = detailsOf(
    db,
    documents.map(({ id }) => id),
  );
  return { items: documents.map(({ id, uuid }) => ({ id: uuid, ...details(id) })) };
}

export function labelOf({ kind, number, contactName }: DocumentView): string {
  return number ?? contactName ?? documentKinds[kind].label.id;
}

/** Records the document as it now stands. `remarks` go into its history only. */
export function audited(context: WriteContext, id: RowId, before?: DocumentView, remarks?: object): DocumentView {
  const after = documentView(context, documentById(context.db, id));
  context.trail.changed({
    entity: documentKinds[after.kind].entity,
    id: after.id,
    label: labelOf(after),
    before,
    after: { ...after, ...remarks },
  });
  return after;
}
