// Creating, changing and deleting goods and services.
import { accountFor, chartOf, postableAccount } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { flag, query, type Db, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { profileOf } from '#kernel/profile';
import { assertVersion, deleteUnlessUsed } from '#kernel/references';
import { defaultUnits, GENERIC_ITEM_CODE } from '#law/faktur-codes';
import { sellsServices } from '#shared/business';
import { accountLabel, accountTypes, type AccountType } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import type { ItemView } from '#shared/contracts/items';
import { Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { foldName, text, type Text } from '#shared/text';
import { findItem, ITEM, itemById, unitCode, unitName, type Item } from './item-store.ts';
import { stockOn } from './moves.ts';
import { toQuantity } from './quantities.ts';

type Changes = Omit<Input<'items.update'>, 'id' | 'version'>;
type Proposed = Omit<Item, 'id'> & { id?: RowId };

export function itemView(db: Db, item: Item): ItemView {
  const {
    id: _id,
    uuid,
    version,
    foldedName: _folded,
    salesAccountId,
    costAccountId,
    stockAccountId,
    ...fields
  } = item;
  const account = (id: RowId | null): string | null => (id === null ? null : chartOf(db).get(id).uuid);
  const stock = item.costing && stockOn(db, item);
  return {
    id: uuid,
    version: Number(version),
    ...fields,
    unitName: unitName(item.unit),
    salesAccount: account(salesAccountId),
    costAccount: account(costAccountId),
    stockAccount: account(stockAccountId),
    fixedCost: item.costing === 'FIXED' ? (stock?.unitCost ?? null) : null,
    blocksNegative: item.blocksNegative === 1n,
    isArchived: item.isArchived === 1n,
    onHand: stock && toQuantity(stock.onHand),
  };
}

function accountOfType(db: Db, reference: string, ...types: AccountType[]): RowId {
  const account = postableAccount(db, reference);
  if (types.includes(account.type) && account.category !== 'CASH') return account.id;
  const [label, { id, en }] = [accountLabel(account), accountTypes[account.type]];
  throw refusal(
    'INVALID_INPUT',
    text(`${label} (${id.toLowerCase()}) tidak cocok di sini.`, `${label} (${en.toLowerCase()}) does not fit here.`),
  );
}

function toColumns(db: Db, changes: Changes, problems: Problems): Partial<Item> {
  const { salesAccount, costAccount, stockAccount, unit, blocksNegative, isArchived, ...fields } = changes;
  const account = (
    field: string,
    reference: string | null | undefined,
    ...types: AccountType[]
  ): RowId | null | undefined =>
    typeof reference === 'string'
      ? problems.attempt({ field }, () => accountOfType(db, reference, ...types))
      : reference;
  return {
    ...fields,
    foldedName: fields.name && foldName(fields.name),
    unit: unit && problems.attempt({ field: 'unit' }, () => unitCode(unit)),
    salesAccountId: account('salesAccount', salesAccount, 'REVENUE', 'LIABILITY'),
    costAccountId: account('costAccount', costAccount, 'EXPENSE', 'ASSET'),
    stockAccountId: account('stockAccount', stockAccount, 'ASSET'),
    blocksNegative: blocksNegative === undefined ? undefined : flag(blocksNegative),
    isArchived: isArchived === undefined ? undefined : flag(isArchived),
  };
}

function faultsOf(db: Db, item: Proposed): Record<string, Text | false> {
  const { uuid, code, foldedName, costing, kind, fixedCost, stockAccountId, costAccountId } = item;
  const others = query.selectFrom('items').select('name').where('uuid', '<>', uuid);
  const holder = code && db.first(others.where('code', '=', code));
  return {
    code: Boolean(holder) && text('Kode ini sudah dipakai barang lain.', 'Another item has this code.'),
    name:
      !code &&
      db.first(others.where('foldedName', '=', foldedName)) !== undefined &&
      text(
        'Nama ini sudah ada. Beri kode untuk membedakannya.',
        'This name exists. Give it a code to tell them apart.',
      ),
    costing: costing !== null && kind === 'SERVICES' && text('Jasa tidak memiliki stok.', 'A service has no stock.'),
    fixedCost: costing === 'FIXED' && fixedCost === null && text('Wajib diisi.', 'Required.'),
    costAccount:
      costing !== null &&
      costAccountId !== null &&
      chartOf(db).get(costAccountId).type !== 'EXPENSE' &&
      text('Harga pokok masuk ke akun beban.', 'Cost of sales goes to an expense account.'),
    stockAccount:
      stockAccountId !== null &&
      chartOf(db).get(stockAccountId).category !== 'INVENTORY' &&
      text('Pilih akun berkategori persediaan.', 'Choose an account of the inventory category.'),
  };
}

/** Past moves were valued and booked by these. */
function keepStockSettings(db: Db, before: Item, after: Proposed, { fixedCost }: Changes, problems: Problems): void {
  if (!db.prepare('SELECT 1 FROM stockMoves WHERE itemId = ?').get(before.id)) return;
  const isChanged = {
    costing: before.costing !== after.costing,
    stockAccount: before.stockAccountId !== after.stockAccountId,
    unit: before.unit !== after.unit,
  };
  for (const [field, changed] of Object.entries(isChanged))
    if (changed)
      problems.add(
        'IN_USE',
        text('Tidak dapat diubah setelah stoknya bergerak.', 'It cannot change once stock has moved.'),
        { field },
      );
  if (before.costing === 'FIXED' && fixedCost !== undefined && fixedCost !== stockOn(db, before).unitCost)
    problems.add(
      'IN_USE',
      text(
        'Ubah lewat penyesuaian stok, yang menilai ulang stoknya.',
        'Change it by a stock adjustment, which revalues the stock.',
      ),
      { field: 'fixedCost' },
    );
  after.fixedCost = before.fixedCost;
}

function save(context: WriteContext, base: Proposed, changes: Changes): ItemView {
  const { db, trail } = context;
  const problems = new Problems();
  const item = withChanges(base, { ...toColumns(db, changes, problems), version: base.version + 1n });
  item.stockAccountId = item.costing ? (item.stockAccountId ?? accountFor(context, 'INVENTORY').id) : null;
  const stored = base.id === undefined ? undefined : itemById(db, base.id);
  if (stored) keepStockSettings(db, stored, item, changes, problems);
  for (const [field, fault] of Object.entries(faultsOf(db, item)))
    if (fault) problems.add(field === 'code' || field === 'name' ? 'DUPLICATE' : 'INVALID_INPUT', fault, { field });
  problems.throwIfAny();

  const before = stored && itemView(db, stored);
  const { id, ...values } = item;
  db.run(
    id === undefined
      ? query.insertInto('items').values(values)
      : query.updateTable('items').set(values).where('id', '=', id),
  );
  const after = getItem({ id: item.uuid }, context);
  trail.changed({ entity: 'item', id: after.id, label: after.name, before, after });
  return after;
}

export function createItem(input: Input<'items.create'>, context: WriteContext): ItemView {
  const {
    name,
    costing,
    kind = !costing && sellsServices(profileOf(context.db).industry) ? 'SERVICES' : 'GOODS',
  } = input;
  const blank: Proposed = {
    uuid: newId(),
    version: 0n,
    name,
    foldedName: '',
    code: null,
    kind,
    unit: defaultUnits[kind],
    itemCode: GENERIC_ITEM_CODE,
    salePrice: null,
    purchasePrice: null,
    tax: null,
    salesAccountId: null,
    costAccountId: null,
    costing: null,
    stockAccountId: null,
    fixedCost: null,
    blocksNegative: 0n,
    isArchived: 0n,
  };
  return save(context, blank, input);
}

export function updateItem({ id, version, ...changes }: Input<'items.update'>, context: WriteContext): ItemView {
  const item = findItem(context.db, id);
  assertVersion(ITEM, item.version, version);
  return save(context, item, changes);
}

export function deleteItem(
  { id, version }: Input<'items.delete'>,
  { db, trail }: WriteContext,
): Output<'items.delete'> {
  const item = findItem(db, id);
  assertVersion(ITEM, item.version, version);
  deleteUnlessUsed(item.name, () => db.run(query.deleteFrom('items').where('id', '=', item.id)));
  trail.changed({ entity: 'item', id: item.uuid, label: item.name, before: itemView(db, item) });
  return { id: item.uuid };
}

export function getItem({ id }: Input<'items.get'>, { db }: ReadContext): ItemView {
  return itemView(db, findItem(db, id));
}
