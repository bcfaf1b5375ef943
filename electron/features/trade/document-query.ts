import { sql } from 'kysely';
import { accountField, contactField, labelFields } from '#features/ledger';
import type { RowId } from '#kernel/db';
import { amountField, choiceField, dateField, namedField, textField } from '#kernel/query-fields';
import { auditedEntities } from '#shared/contracts/audit';
import { currencyCodes } from '#shared/currency';
import { keysOf } from '#shared/records';
import { foldName } from '#shared/text';
import { documentStatuses } from '#shared/trade';

const UNPAID = "status IN ('APPROVED', 'PARTLY_PAID')";

function onLines(column: string): Parameters<typeof namedField>[2] {
  return (ids) =>
    sql`EXISTS (SELECT 1 FROM documentLines WHERE documentId = documents.id AND +${sql.ref(`documentLines.${column}`)} IN ${ids})`;
}

export const documentQuery = {
  words: textField('number', 'reference', 'contacts.name'),
  sorts: {
    'date|tanggal': 'date',
    'due|tempo': 'dueDate',
    'number|nomor': 'number',
    'contact|kontak|customer|pelanggan|supplier|pemasok': 'contactName',
    'amount|jumlah|total': 'total',
    'balance|sisa': 'amountDue',
  } as const,
  fields: {
    status: choiceField({
      'unpaid|open|belum lunas|belum-lunas': UNPAID,
      'overdue|terlambat': `${UNPAID} AND +dueDate < @today`,
      ...Object.fromEntries(
        keysOf(documentStatuses).map((status) => [
          `${status.toLowerCase()}|${foldName(documentStatuses[status].id)}`,
          `status = '${status}'`,
        ]),
      ),
    }),
    'date|tanggal': dateField('date'),
    'due|tempo': dateField('dueDate'),
    'amount|jumlah|total': amountField('total'),
    'balance|sisa': amountField('amountDue'),
    'number|nomor': textField('number'),
    'reference|referensi': textField('reference'),
    'notes|catatan': textField('notes'),
    'currency|valuta': choiceField(
      Object.fromEntries(currencyCodes.map((code) => [code.toLowerCase(), `currency = '${code}'`])),
    ),
    'contact|kontak|customer|pelanggan|supplier|pemasok': contactField((ids) => sql`contactId IN ${ids}`),
    'account|akun': accountField(onLines('accountId')),
    'item|barang': namedField(
      auditedEntities.item,
      (db) => db.prepare<{ id: RowId; name: string }>("SELECT id, concat_ws(' ', name, code) AS name FROM items").all(),
      onLines('itemId'),
    ),
    ...labelFields('documents.uuid'),
  },
};
