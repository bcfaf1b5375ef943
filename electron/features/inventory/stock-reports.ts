// The stock card and the valuation.
import { balancesAt, chartOf } from '#features/ledger';
import type { GridRow } from '#formats/grid';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import { query } from '#kernel/db';
import { everyItem, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, formatLongDay } from '#shared/dates';
import { sumOf } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { exact, roundToSen } from '#shared/rounding';
import { moveKinds } from '#shared/stock';
import { translator } from '#shared/text';
import { stockedItem } from './adjustments.ts';
import { unitName } from './item-store.ts';
import { stockOn } from './moves.ts';
import { toQuantity } from './quantities.ts';

export function stockCard(
  { item: reference, from, to, ...page }: Input<'stock.card'>,
  { db }: ReadContext,
): Output<'stock.card'> {
  assertOrdered({ from, to });
  const item = stockedItem(db, reference);
  const opening = stockOn(db, item, addDays(from, -1));
  const moves = query
    .selectFrom('stockMoves')
    .selectAll()
    .where('itemId', '=', item.id)
    .where('date', '>=', from)
    .where('date', '<=', to);
  return {
    itemName: item.name,
    unitName: unitName(item.unit),
    openingQuantity: toQuantity(opening.onHand),
    openingValue: opening.stockValue,
    ...sortedPage(
      db,
      moves,
      { ...page, sort: 'order', columns: { order: { text: 'date || rank' } }, rowId: 'id' },
      (move) => ({
        ...move,
        source: move.sourceId,
        quantity: toQuantity(move.quantity),
        onHand: toQuantity(move.onHand),
      }),
    ),
  };
}

export function stockValuation({ asOf }: Input<'stock.valuation'>, { db }: ReadContext): Output<'stock.valuation'> {
  const items = db
    .all(query.selectFrom('items').selectAll().where('costing', 'is not', null).orderBy('foldedName'))
    .flatMap((item) => {
      const { onHand, stockValue: value, unitCost } = stockOn(db, item, asOf);
      if (onHand === 0n && item.isArchived) return [];
      const { uuid, code, name, unit } = item;
      return {
        item: uuid,
        code,
        name,
        unitName: unitName(unit),
        onHand: toQuantity(onHand),
        unitCost: roundToSen(exact(unitCost)),
        value,
      };
    });
  const balances = balancesAt(db, asOf);
  const total = sumOf(items, ({ value }) => value);
  const ledgerBalance = sumOf(chartOf(db).leaves, (account) =>
    account.category === 'INVENTORY' ? balances.of(account) : 0n,
  );
  return { items, total, ledgerBalance, difference: ledgerBalance - total };
}

export function exportCard(
  { format, language, ...filter }: Input<'stock.exportCard'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const { itemName, unitName: unit, openingQuantity, openingValue } = stockCard({ ...filter, limit: 1 }, context);
  async function* rows(): AsyncGenerator<GridRow> {
    yield {
      cells: [filter.from, null, say('Saldo awal', 'Opening stock'), null, null, Number(openingQuantity), openingValue],
    };
    for await (const { date, number, kind, quantity, value, onHand, stockValue } of everyItem(context.job, (page) =>
      stockCard({ ...filter, ...page }, context),
    ))
      yield { cells: [date, number, moveKinds[kind][language], Number(quantity), value, Number(onHand), stockValue] };
  }
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: `${say('Kartu Stok', 'Stock Card')} ${itemName}`,
    subtitle: `${formatLongDay(filter.from, language)} – ${formatLongDay(filter.to, language)}`,
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Nomor', 'Number'), width: 20 },
      { header: say('Keterangan', 'Description'), width: 24 },
      { header: `${say('Masuk (keluar)', 'In (out)')}, ${unit}`, type: 'quantity', width: 18 },
      { header: say('Nilai', 'Value'), type: 'amount' },
      { header: say('Stok', 'On hand'), type: 'quantity', width: 12 },
      { header: say('Nilai stok', 'Stock value'), type: 'amount' },
    ],
    labelColumn: 2,
    rows: rows(),
  });
}

export function exportValuation(
  { format, language, asOf }: Input<'stock.exportValuation'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const { items, total, ledgerBalance, difference } = stockValuation({ asOf }, context);
  const footer = (label: string, amount: bigint, style: GridRow['style']): GridRow => ({
    cells: [null, label, null, null, null, amount],
    style,
  });
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: say('Nilai Persediaan', 'Stock Valuation'),
    subtitle: formatLongDay(asOf, language),
    columns: [
      { header: say('Kode', 'Code'), width: 12 },
      { header: say('Barang', 'Item'), width: 40 },
      { header: say('Stok', 'On hand'), type: 'quantity', width: 10 },
      { header: say('Satuan', 'Unit'), width: 10 },
      { header: say('Harga pokok', 'Unit cost'), type: 'amount' },
      { header: say('Nilai', 'Value'), type: 'amount' },
    ],
    labelColumn: 1,
    rows: [
      ...items.map(({ code, name, onHand, unitName: unit, unitCost, value }) => ({
        cells: [code, name, Number(onHand), unit, unitCost, value],
      })),
      footer('Total', total, 'total'),
      ...(difference === 0n
        ? []
        : [
            footer(say('Jurnal tanpa barang', 'Entries without an item'), difference, 'line'),
            footer(say('Saldo akun persediaan', 'Inventory accounts'), ledgerBalance, 'total'),
          ]),
    ],
  });
}
