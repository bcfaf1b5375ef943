import { sql, type SqlBool } from 'kysely';
import type { GridRow } from '#formats/grid';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query } from '#kernel/db';
import { everyItem, readCursor, textThenId, toPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { foldName, translator } from '#shared/text';
import { contactView } from './contacts.ts';

const receivable = sql<bigint>`(SELECT coalesce(sum(amount), 0) FROM lines WHERE contactId = contacts.id
  AND +accountId IN (SELECT id FROM accounts WHERE category = 'RECEIVABLE'))`;

export function listContacts(
  { search, includeArchived, limit, cursor }: Input<'contacts.list'>,
  { db }: ReadContext,
): Output<'contacts.list'> {
  const after = readCursor(textThenId, cursor);
  let contacts = query
    .selectFrom('contacts')
    .selectAll()
    .select(receivable.as('owed'))
    .orderBy('foldedName')
    .orderBy('id');
  if (!includeArchived) contacts = contacts.where('isArchived', '=', 0n);
  if (search) contacts = contacts.where(containsWords(foldName(search), 'foldedName', 'code', 'npwp', 'nik'));
  if (after) contacts = contacts.where(sql<SqlBool>`(foldedName, id) > (${after[0]}, ${after[1]})`);
  return toPage(
    db.all(contacts.limit(limit + 1)),
    limit,
    ({ foldedName, id }) => [foldedName, id],
    ({ owed, ...contact }) => ({ ...contactView(contact), receivable: owed }),
  );
}

export function exportContacts(
  { language, ...filter }: Input<'contacts.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  async function* rows(): AsyncGenerator<GridRow> {
    for await (const contact of everyItem(context.job, (page) => listContacts({ ...filter, ...page }, context))) {
      const { name, code, npwp, nitku, nik, passport, country, address, email, phone } = contact;
      yield { cells: [name, code, npwp, nitku, nik, passport, country, address, email, phone, contact.receivable] };
    }
  }
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Kontak', 'Contacts'),
    columns: [
      { header: say('Nama', 'Name'), width: 34 },
      { header: say('Kode', 'Code'), width: 10 },
      { header: 'NPWP' },
      { header: 'NITKU', width: 24 },
      { header: 'NIK' },
      { header: say('Paspor', 'Passport'), width: 12 },
      { header: say('Negara', 'Country'), width: 8 },
      { header: say('Alamat', 'Address'), width: 44 },
      { header: 'Email', width: 26 },
      { header: say('Telepon', 'Phone') },
      { header: say('Piutang', 'Receivable'), type: 'amount' },
    ],
    rows: rows(),
  });
}
