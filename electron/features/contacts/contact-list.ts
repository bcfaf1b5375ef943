import { sql, type SqlBool } from 'kysely';
import { labelFields } from '#features/ledger';
import type { GridRow } from '#formats/grid';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query } from '#kernel/db';
import { everyItem, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { amountField, applyQuery, choiceField, textField } from '#kernel/query-fields';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { defined } from '#shared/errors';
import type { Sen } from '#shared/money';
import { foldName, toNotice, translator } from '#shared/text';
import { contactTypes } from '#shared/trade';
import { contactView } from './contacts.ts';
import { duplicatePairs } from './duplicates.ts';

function balanceIn(category: 'RECEIVABLE' | 'PAYABLE'): string {
  return `(SELECT coalesce(sum(amount), 0) FROM lines INDEXED BY linesByAccountAndContact
    WHERE contactId IN (SELECT contacts.id UNION ALL SELECT id FROM contacts AS merged WHERE merged.mergedIntoId = contacts.id)
      AND contactId IS NOT NULL AND accountId IN (SELECT id FROM accounts WHERE category = '${category}'))`;
}

const columns = {
  name: { text: 'foldedName' },
  code: { text: "coalesce(code, '')" },
  receivable: { integer: balanceIn('RECEIVABLE') },
  payable: { integer: `-${balanceIn('PAYABLE')}` },
};

const contactQuery = {
  words: textField('name', 'code', 'npwp', 'nik'),
  sorts: {
    'name|nama': 'name',
    'code|kode': 'code',
    'receivable|piutang': 'receivable',
    'payable|utang': 'payable',
  } as const,
  fields: {
    'name|nama': textField('name'),
    'code|kode': textField('code'),
    npwp: textField('npwp', 'nik'),
    'address|alamat': textField('address'),
    'group|grup': textField('groups'),
    'type|jenis': choiceField({ 'customer|pelanggan': "type <> 'SUPPLIER'", 'supplier|pemasok': "type <> 'CUSTOMER'" }),
    status: choiceField({
      'active|aktif': 'NOT isArchived',
      'archived|arsip': 'isArchived',
      pkp: 'isPkp',
      'no-npwp|tanpa-npwp': 'coalesce(npwp, nik) IS NULL',
    }),
    'receivable|piutang': amountField(columns.receivable.integer),
    'payable|utang': amountField(columns.payable.integer),
    ...labelFields('uuid'),
  },
};

export function listContacts(
  { type, group, includeArchived, ...page }: Input<'contacts.list'>,
  context: ReadContext,
): Output<'contacts.list'> {
  const [{ db }, { where, search, sort = 'name' }] = [context, applyQuery(context, page, contactQuery)];
  let contacts = query
    .selectFrom('contacts')
    .selectAll()
    .where(sql<SqlBool>`+mergedIntoId IS NULL`)
    .where(where);
  if (!includeArchived) contacts = contacts.where('isArchived', '=', 0n);
  if (type) contacts = contacts.where('type', 'in', [type, 'BOTH']);
  if (group)
    contacts = contacts.where(
      sql<SqlBool>`EXISTS (SELECT 1 FROM json_each(groups) WHERE lower(value) = lower(${group}))`,
    );
  if (search) contacts = contacts.where(containsWords(foldName(search), 'foldedName', 'code', 'npwp', 'nik'));
  // Apart, since sorting would work them out for contacts that do not reach the page.
  const balances = db.prepare<{ receivable: Sen; payable: Sen }>(
    `SELECT ${columns.receivable.integer} AS receivable, ${columns.payable.integer} AS payable FROM contacts WHERE id = ?`,
  );
  return sortedPage(db, contacts, { ...page, sort, columns, rowId: 'id' }, (contact) => ({
    ...contactView(contact),
    ...defined(balances.get(contact.id)),
  }));
}

export function listGroups(_input: unknown, { db }: ReadContext): Output<'contacts.groups'> {
  const groups = db.prepare<{ name: string }>(
    'SELECT min(value) AS name FROM contacts, json_each(groups) WHERE mergedIntoId IS NULL GROUP BY lower(value)',
  );
  return { items: groups.all().map(({ name }) => name) };
}

export function listDuplicates(_input: unknown, { db }: ReadContext): Output<'contacts.duplicates'> {
  return {
    items: duplicatePairs(db).map(({ first, second, reason }) => ({
      first: contactView(first),
      second: contactView(second),
      ...toNotice(reason),
    })),
  };
}

export function exportContacts(
  { language, ...filter }: Input<'contacts.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  async function* rows(): AsyncGenerator<GridRow> {
    for await (const contact of everyItem(context.job, (page) => listContacts({ ...filter, ...page }, context))) {
      const { name, code, npwp, nitku, nik, passport, country, address, email, phone } = contact;
      yield {
        cells: [
          name,
          code,
          npwp,
          nitku,
          nik,
          passport,
          country,
          address,
          email,
          phone,
          contactTypes[contact.type][language],
          contact.groups.join(', '),
          contact.termDays,
          contact.receivable,
          contact.payable,
        ],
      };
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
      { header: say('Jenis', 'Type') },
      { header: say('Grup', 'Groups') },
      { header: say('Tempo (hari)', 'Term (days)'), width: 12 },
      { header: say('Piutang', 'Receivable'), type: 'amount' },
      { header: say('Utang', 'Payable'), type: 'amount' },
    ],
    rows: rows(),
  });
}
