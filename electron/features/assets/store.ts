import { chartOf, entryUuid } from '#features/ledger';
import { pick } from '#shared/records';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { ambiguous, notFound } from '#kernel/references';
import type { AssetView } from '#shared/contracts/assets';
import { auditedEntities } from '#shared/contracts/audit';
import { LAST_DAY, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { foldName } from '#shared/text';

export type Asset = Row<'assets'> & { posted: Row<'depreciations'>[] };

function withPosted(db: Db, row: Row<'assets'>): Asset {
  return {
    ...row,
    posted: db
      .prepare<Row<'depreciations'>>('SELECT * FROM depreciations WHERE assetId = ? ORDER BY month')
      .all(row.id),
  };
}

function assetRows(db: Db): Row<'assets'>[] {
  return db.all(query.selectFrom('assets').selectAll().orderBy('acquiredOn').orderBy('id'));
}

export function allAssets(db: Db): Asset[] {
  return assetRows(db).map((row) => withPosted(db, row));
}

export function findAsset(db: Db, reference: string): Asset {
  const keyed = db
    .prepare<Row<'assets'>>('SELECT * FROM assets WHERE uuid = @reference OR code = @reference')
    .get({ reference });
  const [match, ...others] = keyed
    ? [keyed]
    : assetRows(db).filter(({ name }) => foldName(name) === foldName(reference));
  if (!match)
    throw notFound(
      auditedEntities.asset,
      reference,
      assetRows(db).map(({ name }) => name),
    );
  if (others.length > 0)
    throw ambiguous(
      auditedEntities.asset,
      reference,
      [match, ...others].map(({ name, code, uuid }) => `${name} (${code ?? uuid})`),
    );
  return withPosted(db, match);
}

export function accumulatedOf({ openingDepreciation, posted }: Asset, asOf: Day = LAST_DAY): Sen {
  return openingDepreciation + sumOf(posted, ({ date, amount }) => (date <= asOf ? amount : 0n));
}

/** What the ledger should hold for the asset at the end of a day. */
export function valuesAt(asset: Asset, asOf: Day = LAST_DAY): Record<'cost' | 'accumulated' | 'bookValue', Sen> {
  if (asset.acquiredOn > asOf) return { cost: 0n, accumulated: 0n, bookValue: 0n };
  const isGone = asset.disposedOn !== null && asset.disposedOn <= asOf;
  const [cost, accumulated] = [
    isGone ? 0n : asset.cost,
    accumulatedOf(asset, asOf) - (isGone ? accumulatedOf(asset) : 0n),
  ];
  return { cost, accumulated, bookValue: cost - accumulated };
}

export function assetView(db: Db, asset: Asset): AssetView {
  const { cost, disposedOn } = asset;
  const accountOf = (id: RowId | null): string | null => (id === null ? null : chartOf(db).get(id).uuid);
  const proceeds = asset.proceeds ?? 0n;
  return {
    ...valuesAt(asset),
    id: asset.uuid,
    ...pick(
      asset,
      'code',
      'name',
      'kind',
      'notes',
      'acquiredOn',
      'cost',
      'residual',
      'method',
      'fiscalGroup',
      'fiscalMethod',
      'djpCode',
      'depreciatedThrough',
      'openingDepreciation',
    ),
    version: Number(asset.version),
    status: disposedOn ? 'DISPOSED' : 'IN_USE',
    lifeMonths: Number(asset.lifeMonths),
    account: defined(accountOf(asset.accountId)),
    accumulatedAccount: accountOf(asset.accumulatedAccountId),
    expenseAccount: accountOf(asset.expenseAccountId),
    postedThrough: asset.posted.at(-1)?.month ?? null,
    entry: entryUuid(db, asset.entryId),
    disposal:
      disposedOn === null
        ? null
        : {
            date: disposedOn,
            proceeds,
            gain: proceeds - cost + accumulatedOf(asset),
            entry: defined(entryUuid(db, asset.disposalEntryId)),
            invoice: asset.disposalInvoice,
          },
  };
}

export function saveAsset(
  { db, trail }: WriteContext,
  { posted: _posted, ...row }: Omit<Asset, 'id'> & { id?: RowId },
  before?: Asset,
): AssetView {
  const values = { ...row, version: row.version + 1n };
  const shown = before && assetView(db, before);
  db.run(
    before
      ? query.updateTable('assets').set(values).where('id', '=', before.id)
      : query.insertInto('assets').values(values),
  );
  const after = assetView(db, findAsset(db, row.uuid));
  trail.changed({ entity: 'asset', id: after.id, label: after.name, before: shown, after });
  return after;
}
