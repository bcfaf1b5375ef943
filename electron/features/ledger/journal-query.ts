import { sql } from 'kysely';
import type { ReadContext } from '#kernel/context';
import type { RowId } from '#kernel/db';
import {
  amountField,
  applyQuery,
  choiceField,
  dateField,
  namedField,
  textField,
  type Queried,
  type QueryField,
} from '#kernel/query-fields';
import { accountLabel } from '#shared/chart';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input } from '#shared/contracts/index';
import { entrySources } from '#shared/journal';
import { keysOf } from '#shared/records';
import { foldName } from '#shared/text';
import { chartOf } from './chart.ts';
import { CONTACT } from './counterparties.ts';
import { labelFields } from './label-queries.ts';

/** `holds` gets the ids, those of contacts that were merged into them included. */
export function contactField(holds: Parameters<typeof namedField>[2]): QueryField {
  return namedField(
    CONTACT,
    (db) =>
      db
        .prepare<{ id: RowId; name: string }>(
          "SELECT own.id, concat_ws(' ', own.name, own.code, kept.name) AS name FROM contacts AS own LEFT JOIN contacts AS kept ON kept.id = own.mergedIntoId",
        )
        .all(),
    holds,
  );
}

export function accountField(holds: Parameters<typeof namedField>[2]): QueryField {
  return namedField(
    auditedEntities.account,
    (db) => chartOf(db).leaves.map((account) => ({ id: account.id, name: accountLabel(account) })),
    holds,
  );
}

export function queryJournal(
  context: ReadContext,
  given: Input<'journal.list'>,
  table: 'entries' | 'drafts',
): Queried<'date' | 'total' | 'description'> {
  const isPosted = table === 'entries';
  const onLines =
    (column: string): Parameters<typeof namedField>[2] =>
    (ids) =>
      sql`EXISTS (SELECT 1 FROM ${sql.raw(isPosted ? 'lines WHERE entryId = entries.id' : 'draftLines WHERE draftId = drafts.id')} AND +${sql.ref(column)} IN ${ids})`;
  const isVoid = isPosted ? 'EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)' : '0';
  return applyQuery(context, given, {
    words: textField('description', 'reference', ...(isPosted ? ['number'] : [])),
    sorts: { 'date|tanggal': 'date', 'amount|jumlah|total': 'total', 'description|keterangan': 'description' },
    fields: {
      status: choiceField({
        'draft|draf': isPosted ? '0' : '1',
        'posted|dibukukan': isPosted ? `NOT ${isVoid}` : '0',
        'void|batal': isVoid,
      }),
      'date|tanggal': dateField(`${table}.date`),
      'amount|jumlah|total': amountField('total'),
      'description|keterangan': textField('description'),
      'number|nomor': isPosted ? textField('number') : () => sql`0`,
      'reference|referensi': textField('reference'),
      'source|sumber': choiceField(
        Object.fromEntries(
          keysOf(entrySources).map((source) => [
            `${source}|${foldName(entrySources[source].id)}`,
            `source = '${source}'`,
          ]),
        ),
      ),
      'account|akun': accountField(onLines('accountId')),
      'contact|kontak|customer|pelanggan|supplier|pemasok': contactField(onLines('contactId')),
      ...labelFields(`${table}.uuid`, 'sourceId'),
    },
  });
}
