// Stock counts, goods used or lost, opening stock and changes of a fixed cost.
import { accountFor, assertOpen, postableAccount, type Account } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { flag, query, type Db, type Row } from '#kernel/db';
import { newId, nextNumber } from '#kernel/identifiers';
import { sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { Input, Output } from '#shared/contracts/index';
import type { AdjustmentView } from '#shared/contracts/items';
import { addDays, FIRST_DAY, LAST_DAY } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { text } from '#shared/text';
import { findItem, itemById, unitName, type Item } from './item-store.ts';
import { moveStock, movesOf, unmoveStock, type NewMove } from './moves.ts';
import { toMillionths, toQuantity } from './quantities.ts';

type Adjustment = Row<'stockAdjustments'>;
type LineInput = Input<'stock.adjust'>['lines'][number];

function findAdjustment(db: Db, id: string): Adjustment {
  const found = db
    .prepare<Adjustment>('SELECT * FROM stockAdjustments WHERE uuid = @id OR number = upper(@id)')
    .get({ id });
  if (!found) throw notFound(text('Penyesuaian stok', 'Stock adjustment'), id);
  return found;
}

function view(db: Db, { id: _id, uuid, broughtForward, ...fields }: Adjustment): AdjustmentView {
  const lines = movesOf(db, uuid).map(({ itemId, quantity, onHand, value }) => {
    const item = itemById(db, itemId);
    return {
      item: item.uuid,
      itemName: item.name,
      unitName: unitName(item.unit),
      change: toQuantity(quantity),
      onHand: toQuantity(onHand),
      value,
    };
  });
  return {
    id: uuid,
    ...fields,
    broughtForward: broughtForward === 1n,
    value: sumOf(lines, ({ value }) => value),
    lines,
  };
}

export function stockedItem(db: Db, reference: string): Item {
  const item = findItem(db, reference);
  if (item.costing) return item;
  throw refusal('INVALID_INPUT', text(`Stok ${item.name} tidak dicatat.`, `No stock is kept of ${item.name}.`));
}

function movedBy(
  item: Item,
  { counted, change, unitCost }: LineInput,
  isOpening: boolean,
): Omit<NewMove, 'offsetAccountId'> {
  const onlyRevalues =
    item.costing === 'FIXED' && unitCost !== undefined && counted === undefined && change === undefined;
  if ((counted === undefined) === (change === undefined) && !onlyRevalues)
    throw refusal(
      'INVALID_INPUT',
      text('Isi hasil hitung atau perubahannya, salah satu saja.', 'Give either the count or the change.'),
    );
  const move = { itemId: item.id, statedCost: unitCost, quantity: toMillionths(change ?? '0') };
  if (counted === undefined) return { ...move, kind: isOpening ? 'OPENING' : 'ADJUSTMENT' };
  return { ...move, kind: isOpening ? 'OPENING' : 'COUNT', counted: toMillionths(counted) };
}

function offsetAccount(context: WriteContext, reference: string | undefined): Account {
  if (reference === undefined) return accountFor(context, 'STOCK_VARIANCE');
  const account = postableAccount(context.db, reference);
  if (!['CASH', 'INVENTORY', 'RECEIVABLE', 'PAYABLE'].includes(account.category)) return account;
  throw refusal(
    'INVALID_INPUT',
    text(
      'Pilih akun beban atau modal. Pembelian dicatat sebagai tagihan.',
      'Choose an expense or equity account. A purchase is recorded as a bill.',
    ),
  );
}

export function adjustStock(
  { notes, broughtForward, lines, ...input }: Input<'stock.adjust'>,
  context: WriteContext,
): AdjustmentView {
  const { db, today, trail, warn } = context;
  const date = broughtForward ? addDays(profileOf(db).startDate, -1) : (input.date ?? today);
  const problems = new Problems();
  problems.attempt({ field: 'date' }, () => assertOpen(db, date));
  const offset = problems.attempt({ field: 'account' }, () => offsetAccount(context, input.account));
  const seen = new Set<bigint>();
  const moves = lines.map((line, index) => {
    const item = problems.attempt({ field: `lines.${index}.item` }, () => stockedItem(db, line.item));
    if (item && seen.has(item.id))
      problems.add('DUPLICATE', text(`${item.name} disebut dua kali.`, `${item.name} is named twice.`), {
        field: `lines.${index}.item`,
      });
    if (item) seen.add(item.id);
    return item && problems.attempt({ field: `lines.${index}.counted` }, () => movedBy(item, line, broughtForward));
  });
  const offsetAccountId = problems.settle(offset).id;

  const [uuid, number] = [newId(), nextNumber(db, 'STOK', date)];
  db.run(
    query.insertInto('stockAdjustments').values({ uuid, number, date, notes, broughtForward: flag(broughtForward) }),
  );
  moveStock(
    context,
    { sourceId: uuid, documentKind: null, number, date },
    moves.map((move) => ({ ...defined(move), offsetAccountId })),
    notes ?? 'Penyesuaian stok',
  );
  const after = view(db, findAdjustment(db, uuid));
  for (const { itemName } of after.lines.filter(({ change, value }) => Number(change) > 0 && value === 0n))
    warn(
      text(
        `${itemName} masuk tanpa nilai, karena harga pokoknya belum diketahui.`,
        `${itemName} came in at no value, since its cost is not known.`,
      ),
    );
  trail.changed({ entity: 'stock', id: uuid, label: number, after });
  return after;
}

export function voidAdjustment({ id, reason }: Input<'stock.voidAdjustment'>, context: WriteContext): AdjustmentView {
  const { db, trail } = context;
  const adjustment = findAdjustment(db, id);
  const { uuid, number, date } = adjustment;
  if (adjustment.voidReason)
    throw refusal('WRONG_STATUS', text(`${number} sudah dibatalkan.`, `${number} is already void.`));
  assertOpen(db, date);
  const before = view(db, adjustment);
  unmoveStock(context, uuid, date);
  db.run(query.updateTable('stockAdjustments').set({ voidReason: reason }).where('id', '=', adjustment.id));
  const after = getAdjustment({ id }, context);
  trail.changed({ entity: 'stock', id: uuid, label: number, before, after });
  return after;
}

export function getAdjustment({ id }: Input<'stock.getAdjustment'>, { db }: ReadContext): AdjustmentView {
  return view(db, findAdjustment(db, id));
}

export function listAdjustments(
  { from = FIRST_DAY, to = LAST_DAY, sort = '-date', ...page }: Input<'stock.adjustments'>,
  { db }: ReadContext,
): Output<'stock.adjustments'> {
  const adjustments = query
    .selectFrom('stockAdjustments')
    .selectAll()
    .where('date', '>=', from)
    .where('date', '<=', to);
  const columns = { date: { text: 'date' }, number: { text: 'number' } };
  return sortedPage(db, adjustments, { ...page, sort, columns, rowId: 'id' }, (adjustment) => view(db, adjustment));
}
