import { labelFields } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db } from '#kernel/db';
import { everyRow, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { amountField, applyQuery, choiceField, textField } from '#kernel/query-fields';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { costingMethods } from '#shared/stock';
import { foldName, translator } from '#shared/text';
import { supplyKinds } from '#shared/trade';
import { itemView } from './items.ts';

const ON_HAND =
  'coalesce((SELECT onHand FROM stockMoves WHERE itemId = items.id ORDER BY date DESC, rank DESC, id DESC LIMIT 1), 0)';
const columns = { name: { text: 'foldedName' }, code: { text: "coalesce(code, '')" }, onHand: { integer: ON_HAND } };

const itemQuery = {
  words: textField('name', 'code'),
  sorts: { 'name|nama': 'name', 'code|kode': 'code', 'stock|stok': 'onHand' } as const,
  fields: {
    'name|nama': textField('name'),
    'code|kode': textField('code'),
    'type|jenis': choiceField({ 'goods|barang': "kind = 'GOODS'", 'services|jasa': "kind = 'SERVICES'" }),
    status: choiceField({
      'active|aktif': 'NOT isArchived',
      'archived|arsip': 'isArchived',
      'out|habis': `costing IS NOT NULL AND ${ON_HAND} <= 0`,
    }),
    'price|harga': amountField('round(salePrice * 100)'),
    ...labelFields('uuid'),
  },
};

export function listItems(
  { isStocked, includeArchived, ...page }: Input<'items.list'>,
  context: ReadContext,
): Output<'items.list'> {
  const [{ db }, { where, search, sort = 'name' }] = [context, applyQuery(context, page, itemQuery)];
  let items = query.selectFrom('items').selectAll().where(where);
  if (!includeArchived) items = items.where('isArchived', '=', 0n);
  if (isStocked !== undefined) items = items.where('costing', isStocked ? 'is not' : 'is', null);
  if (search) items = items.where(containsWords(foldName(search), 'foldedName', 'code'));
  return sortedPage(db, items, { ...page, sort, columns, rowId: 'id' }, (item) => itemView(db, item));
}

export function countShortItems(db: Db): number {
  return Number(
    db
      .prepare<{ count: bigint }>(`SELECT count(*) AS count FROM items WHERE costing IS NOT NULL AND ${ON_HAND} < 0`)
      .get()?.count,
  );
}

function figure(decimal: string | null): number | null {
  return decimal === null ? null : Number(decimal);
}

export function exportItems({ language, ...filter }: Input<'items.export'>, context: ReadContext): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Barang dan Jasa', 'Items'),
    columns: [
      { header: say('Nama', 'Name'), width: 36 },
      { header: say('Kode', 'Code'), width: 14 },
      { header: say('Jenis', 'Kind'), width: 10 },
      { header: say('Satuan', 'Unit'), width: 12 },
      { header: say('Kode Coretax', 'Coretax code'), width: 14 },
      { header: say('Harga jual', 'Sale price') },
      { header: say('Harga beli', 'Purchase price') },
      { header: say('Metode stok', 'Costing'), width: 22 },
      { header: say('Harga pokok tetap', 'Fixed cost') },
      { header: say('Stok saat ini', 'On hand'), width: 14 },
    ],
    rows: everyRow(
      context.job,
      (page) => listItems({ ...filter, ...page }, context),
      ({ name, code, kind, unitName, itemCode, salePrice, purchasePrice, costing, fixedCost, onHand }) => [
        name,
        code,
        supplyKinds[kind][language],
        unitName,
        itemCode,
        figure(salePrice),
        figure(purchasePrice),
        costing && costingMethods[costing][language],
        figure(fixedCost),
        figure(onHand),
      ],
    ),
  });
}
