import { assertOpen, chartOf, firstOpenDay, postEntry, reverseEntry, type Line } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, formatDay, formatMonth, monthOf, monthPeriod, type Month } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { text } from '#shared/text';
import { comingCharges, type Charge } from './book-schedule.ts';
import { allAssets, type Asset } from './store.ts';

type AssetCharge = Charge & { asset: Asset };

export function byMonth(charges: readonly Charge[]): Output<'assets.depreciate'> {
  const items = Array.from(
    Map.groupBy(charges, ({ month }) => month),
    ([month, group]) => ({ month, amount: sumOf(group, ({ amount }) => amount) }),
  );
  return {
    items: items.toSorted((a, b) => a.month.localeCompare(b.month)),
    total: sumOf(items, ({ amount }) => amount),
  };
}

export function unpostedCharges(db: Db, through: Month, assets = allAssets(db)): AssetCharge[] {
  return assets
    .filter(({ disposedOn }) => disposedOn === null)
    .flatMap((asset) =>
      comingCharges(asset, profileOf(db).fiscalYearStartMonth).flatMap((charge) =>
        charge.month <= through ? { ...charge, asset } : [],
      ),
    )
    .toSorted((a, b) => a.month.localeCompare(b.month));
}

function linesOf(db: Db, charges: AssetCharge[]): Line[] {
  const side = (accountOf: (asset: Asset) => RowId | null, sign: bigint): Line[] =>
    Array.from(
      Map.groupBy(charges, ({ asset }) => defined(accountOf(asset))),
      ([id, group]) => ({ account: chartOf(db).get(id), amount: sign * sumOf(group, ({ amount }) => amount) }),
    );
  return [...side((asset) => asset.expenseAccountId, 1n), ...side((asset) => asset.accumulatedAccountId, -1n)];
}

/** A month that is locked is posted on the first open day. */
export async function postCharges(context: WriteContext, charges: AssetCharge[]): Promise<void> {
  const { db, trail, warn, job } = context;
  for (const [month, group] of Map.groupBy(charges, (charge) => charge.month)) {
    const [end, description] = [monthPeriod(month).to, `Penyusutan ${formatMonth(month, 'id')}`];
    const date = firstOpenDay(db, end);
    if (date !== end)
      warn(
        text(
          `Penyusutan bulan yang sudah dikunci dibukukan pada ${formatDay(date)}.`,
          `Depreciation of locked months was posted on ${formatDay(date)}.`,
        ),
      );
    const entry = postEntry(context, { date, description, source: 'asset', lines: linesOf(db, group) });
    for (const { asset, amount } of group)
      db.run(query.insertInto('depreciations').values({ assetId: asset.id, month, date, amount, entryId: entry.id }));
    trail.changed({
      entity: 'asset',
      id: `depreciation ${month}`,
      label: description,
      after: { period: month, date, total: entry.total },
    });
    await job.step(charges.indexOf(defined(group[0])) / charges.length);
  }
}

export async function depreciate(
  { through }: Input<'assets.depreciate'>,
  context: WriteContext,
): Promise<Output<'assets.depreciate'>> {
  if (through > addMonths(monthOf(context.today), 12))
    throw refusal(
      'INVALID_INPUT',
      text('Bulan itu masih lebih dari setahun lagi.', 'That month is more than a year away.'),
      { field: 'through' },
    );
  const charges = unpostedCharges(context.db, through);
  await postCharges(context, charges);
  return byMonth(charges);
}

export function undoDepreciation(
  { from, reason }: Input<'assets.undoDepreciation'>,
  context: WriteContext,
): Output<'assets.undoDepreciation'> {
  const { db, trail } = context;
  const affected = allAssets(db).filter(({ posted }) => posted.some(({ month }) => month >= from));
  const gone = affected.find(({ disposedOn }) => disposedOn);
  if (gone)
    throw refusal(
      'WRONG_STATUS',
      text(
        `${gone.name} sudah dilepas. Batalkan pelepasannya dahulu.`,
        `${gone.name} has been disposed of. Undo that first.`,
      ),
    );
  const rows = affected.flatMap(({ posted }) => posted.filter(({ month }) => month >= from));
  if (rows.length === 0)
    throw refusal(
      'NOT_FOUND',
      text('Tidak ada penyusutan sejak bulan itu.', 'No depreciation is posted from that month on.'),
      { field: 'from' },
    );
  for (const { date } of rows) assertOpen(db, date);
  for (const id of new Set(rows.map(({ entryId }) => entryId))) reverseEntry(context, id, { reason });
  db.run(query.deleteFrom('depreciations').where('month', '>=', from));
  const undone = byMonth(rows);
  trail.changed({
    entity: 'asset',
    id: `depreciation ${from}`,
    label: `Penyusutan sejak ${formatMonth(from, 'id')}`,
    before: { period: from, total: undone.total },
  });
  return undone;
}
