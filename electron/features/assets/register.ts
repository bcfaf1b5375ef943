import { balancesAt, chartOf } from '#features/ledger';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { pageInMemory } from '#kernel/paging';
import { fiscalYear, fiscalYearAt, profileOf } from '#kernel/profile';
import { assetKinds } from '#shared/assets';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, formatLongDay, LAST_DAY, later, monthOf, monthPeriod } from '#shared/dates';
import { sumOf, type Sen } from '#shared/money';
import { hasWords, translator } from '#shared/text';
import { comingCharges } from './book-schedule.ts';
import { byMonth, unpostedCharges } from './depreciating.ts';
import { fiscalReader, scheduleOf } from './fiscal.ts';
import { allAssets, assetView, findAsset, valuesAt, type Asset } from './store.ts';

type Review = Output<'assets.review'>;

const MAX_UNREGISTERED = 50;

export function listAssets(
  { search, status, asOf = LAST_DAY, ...page }: Input<'assets.list'>,
  { db }: ReadContext,
): Output<'assets.list'> {
  const items = allAssets(db)
    .filter(({ name, code, acquiredOn }) => acquiredOn <= asOf && hasWords(`${name} ${code ?? ''}`, search))
    .map((asset) => ({
      ...asset,
      id: asset.uuid,
      status: asset.disposedOn && asset.disposedOn <= asOf ? ('DISPOSED' as const) : ('IN_USE' as const),
      ...valuesAt(asset, asOf),
    }))
    .filter((asset) => (status ?? asset.status) === asset.status);
  const total = (column: 'cost' | 'accumulated' | 'bookValue'): Sen => sumOf(items, (item) => item[column]);
  return {
    ...pageInMemory(items, page),
    cost: total('cost'),
    accumulated: total('accumulated'),
    bookValue: total('bookValue'),
  };
}

export function exportAssets(
  { format, language, ...filter }: Input<'assets.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const [say, all] = [translator(language), listAssets({ ...filter, limit: Infinity }, context)];
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: say('Daftar Aset Tetap', 'Fixed Asset Register'),
    subtitle: filter.asOf && formatLongDay(filter.asOf, language),
    columns: [
      { header: say('Nama', 'Name'), width: 34 },
      { header: say('Kode', 'Code'), width: 10 },
      { header: say('Jenis', 'Kind'), width: 32 },
      { header: say('Diperoleh', 'Acquired'), type: 'date' },
      ...[say('Harga perolehan', 'Cost'), say('Akumulasi', 'Accumulated'), say('Nilai buku', 'Book value')].map(
        (header) => ({ header, type: 'amount' as const }),
      ),
    ],
    rows: [
      ...all.items.map(({ name, code, kind, acquiredOn, cost, accumulated, bookValue }) => ({
        cells: [name, code, assetKinds[kind].label[language], acquiredOn, cost, accumulated, bookValue],
      })),
      { cells: ['Total', null, null, null, all.cost, all.accumulated, all.bookValue], style: 'total' },
    ],
  });
}

export function getAsset({ id }: Input<'assets.get'>, { db }: ReadContext): Output<'assets.get'> {
  const asset = findAsset(db, id);
  const { cost, disposedOn, acquiredOn, depreciatedThrough, openingDepreciation } = asset;
  const charges = [...asset.posted, ...(disposedOn ? [] : comingCharges(asset, profileOf(db).fiscalYearStartMonth))];
  const yearOf = (month: string): number => fiscalYearAt(db, `${monthOf(month)}-01`).year;
  const first = yearOf(later(acquiredOn, depreciatedThrough ? addMonths(depreciatedThrough, 1) : ''));
  const last = disposedOn
    ? yearOf(disposedOn)
    : Math.max(yearOf(charges.at(-1)?.month ?? acquiredOn), scheduleOf(db, asset).at(-1)?.year ?? 0);
  const fiscal = fiscalReader(db, asset);
  const years = Array.from({ length: asset.fiscalGroup ? Math.max(0, last - first + 1) : 0 }, (_, index) => {
    const year = first + index;
    const end = monthOf(fiscalYear(db, year).to);
    return {
      year,
      bookCharge: sumOf(charges, ({ month, amount }) => (yearOf(month) === year ? amount : 0n)),
      bookValue: cost - openingDepreciation - sumOf(charges, ({ month, amount }) => (month <= end ? amount : 0n)),
      fiscalCharge: fiscal(end) - fiscal(addMonths(end, -12)),
      fiscalValue: cost - fiscal(end),
    };
  });
  return { ...assetView(db, asset), years };
}

function tieToLedger(db: Db, assets: Asset[], asOf: string): Review['accounts'] {
  const registered = new Map<RowId | null, Sen>();
  for (const asset of assets) {
    const { cost, accumulated } = valuesAt(asset, asOf);
    for (const [id, amount] of [
      [asset.accountId, cost],
      [asset.accumulatedAccountId, -accumulated],
    ] as const)
      registered.set(id, (registered.get(id) ?? 0n) + amount);
  }
  const balances = balancesAt(db, asOf);
  return chartOf(db)
    .leaves.filter(
      ({ id, category }) => registered.has(id) || category === 'FIXED_ASSET' || category === 'ACCUMULATED_DEPRECIATION',
    )
    .map((account) => ({
      account: account.uuid,
      accountName: account.name,
      register: registered.get(account.id) ?? 0n,
      ledger: balances.of(account),
    }))
    .filter(({ register, ledger }) => register !== 0n || ledger !== 0n)
    .map((row) => ({ ...row, difference: row.ledger - row.register }));
}

export function reviewAssets(input: Input<'assets.review'>, { db, today }: ReadContext): Review {
  const [assets, through] = [allAssets(db), input.through ?? addMonths(monthOf(today), -1)];
  const asOf = input.through ? monthPeriod(input.through).to : LAST_DAY;
  const accounts = tieToLedger(db, assets, asOf);
  const purchases = db.prepare<Review['unregistered'][number]>(
    `SELECT entries.uuid AS entry, number, entries.date, description, @account AS account,
       sum(amount) - (SELECT coalesce(sum(cost), 0) FROM assets WHERE assets.entryId = entries.id AND assets.accountId = @id) AS amount
     FROM lines CROSS JOIN entries ON entries.id = entryId
     WHERE accountId = @id AND lines.date <= @asOf AND layer = 0 AND reversesId IS NULL AND NOT EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)
     GROUP BY lines.date, entryId HAVING sum(amount) > (SELECT coalesce(sum(cost), 0) FROM assets WHERE assets.entryId = entries.id AND assets.accountId = @id)
     ORDER BY lines.date DESC LIMIT ${MAX_UNREGISTERED}`,
  );
  const unregistered = accounts.flatMap(({ account, difference }) => {
    const { id, category } = chartOf(db).find(account);
    return difference > 0n && category === 'FIXED_ASSET' ? purchases.all({ account, id, asOf }) : [];
  });
  return { through, accounts, unregistered, unposted: byMonth(unpostedCharges(db, through, assets)) };
}
