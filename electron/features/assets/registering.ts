import {
  accountFor,
  accountNamed,
  cashAccount,
  chartOf,
  firstOpenDay,
  isCash,
  postableAccount,
  postedNamed,
  recordEntry,
  type Account,
  type StoredEntry,
} from '#features/ledger';
import { documentNamed } from '#features/trade';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { profileOf } from '#kernel/profile';
import { assertVersion } from '#kernel/references';
import { assertMethodAllowed } from '#law/depreciation';
import { assetKinds, fiscalGroups, isBuilding, isIntangible, type AssetClass, type AssetKind } from '#shared/assets';
import { accountLabel, type AccountType } from '#shared/chart';
import type { AssetView } from '#shared/contracts/assets';
import { auditedEntities } from '#shared/contracts/audit';
import type { Input } from '#shared/contracts/index';
import { addMonths, monthOf } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { formatRupiah, sumOf, type Sen } from '#shared/money';
import { keysOf, withChanges } from '#shared/records';
import { text } from '#shared/text';
import { comingCharges } from './book-schedule.ts';
import { assetView, findAsset, saveAsset, type Asset } from './store.ts';

type Stated = Omit<Input<'assets.update'>, 'id' | 'version'>;
type Unsaved = Omit<Asset, 'id'>;

/** The account's usual name, and the SPT rows of its cost and of its depreciation. */
const usualAccounts: Record<AssetClass, [name: string, cost: string, accumulated: string]> = {
  EQUIPMENT: ['Peralatan', '1529', '1530'],
  VEHICLE: ['Kendaraan', '1529', '1530'],
  BUILDING: ['Bangunan', '1523', '1524'],
  LAND: ['Tanah', '1523', '1524'],
  INTANGIBLE: ['Aset Takberwujud', '1600', '1601'],
};

function chosenAccount(db: Db, reference: string, type: AccountType): Account {
  const account = postableAccount(db, reference);
  if (account.type === type && !isCash(account)) return account;
  throw refusal(
    'INVALID_INPUT',
    text(
      `${accountLabel(account)} tidak cocok untuk ini.`,
      `${accountLabel(account)} is the wrong kind of account for this.`,
    ),
  );
}

function statedAccounts(
  db: Db,
  stated: Stated,
  problems: Problems,
): Partial<Record<'accountId' | 'accumulatedAccountId' | 'expenseAccountId', RowId>> {
  const idOf = (field: 'account' | 'accumulatedAccount' | 'expenseAccount', type: AccountType): RowId | undefined => {
    const reference = stated[field];
    return reference === undefined
      ? undefined
      : problems.attempt({ field }, () => chosenAccount(db, reference, type).id);
  };
  return {
    accountId: idOf('account', 'ASSET'),
    accumulatedAccountId: idOf('accumulatedAccount', 'ASSET'),
    expenseAccountId: idOf('expenseAccount', 'EXPENSE'),
  };
}

function withUsualAccounts(context: WriteContext, asset: Unsaved): Unsaved {
  if (asset.fiscalGroup === null) return { ...asset, accumulatedAccountId: null, expenseAccountId: null };
  const [, , sptCode] = usualAccounts[assetKinds[asset.kind].assetClass];
  const name = `Akumulasi ${isIntangible(asset) ? 'Amortisasi' : 'Penyusutan'} ${chartOf(context.db).get(asset.accountId).name}`;
  return {
    ...asset,
    accumulatedAccountId:
      asset.accumulatedAccountId ?? accountNamed(context, { name, category: 'ACCUMULATED_DEPRECIATION', sptCode }).id,
    expenseAccountId:
      asset.expenseAccountId ?? accountFor(context, isIntangible(asset) ? 'AMORTISATION' : 'DEPRECIATION').id,
  };
}

function termsOf(kind: AssetKind): Pick<Asset, 'kind' | 'fiscalGroup' | 'djpCode'> {
  return { kind, fiscalGroup: assetKinds[kind].group, djpCode: assetKinds[kind].djpCode };
}

function withStated(
  asset: Unsaved,
  { account: _cost, accumulatedAccount: _accumulated, expenseAccount: _expense, lifeMonths, ...stated }: Stated,
): Unsaved {
  return withChanges(asset, { ...stated, lifeMonths: lifeMonths === undefined ? undefined : BigInt(lifeMonths) });
}

function check(db: Db, asset: Unsaved, problems: Problems): void {
  const { uuid, code, kind, cost, residual, openingDepreciation, depreciatedThrough, fiscalGroup, posted } = asset;
  const fault = (field: string, id: string, en: string): void => problems.add('INVALID_INPUT', text(id, en), { field });
  if (code && db.prepare('SELECT 1 FROM assets WHERE code = ? AND uuid <> ?').get(code, uuid))
    problems.add('DUPLICATE', text('Kode ini sudah dipakai.', 'This code is taken.'), { field: 'code' });
  if (residual + openingDepreciation + sumOf(posted, ({ amount }) => amount) > cost)
    fault(
      openingDepreciation > cost ? 'openingDepreciation' : 'residual',
      'Nilai sisa dan penyusutannya melebihi harga perolehan.',
      'The residual value and the depreciation exceed the cost.',
    );
  if (openingDepreciation > 0n && (depreciatedThrough === null || depreciatedThrough < monthOf(asset.acquiredOn)))
    fault(
      'depreciatedThrough',
      'Sebutkan sampai bulan apa penyusutan itu dihitung.',
      'Say up to which month that depreciation runs.',
    );
  if (
    (kind === 'LAND') !== (fiscalGroup === null) ||
    isBuilding(fiscalGroup) !== (assetKinds[kind].assetClass === 'BUILDING')
  )
    fault(
      'fiscalGroup',
      'Kelompok ini tidak cocok dengan jenis asetnya.',
      'This group does not fit that kind of asset.',
    );
  if (kind === 'LAND' && openingDepreciation > 0n)
    fault('openingDepreciation', 'Tanah tidak disusutkan.', 'Land is not depreciated.');
  problems.attempt({}, () => assertMethodAllowed(fiscalGroup, asset.fiscalMethod, 'fiscalMethod'));
}

/** What an entry put on an asset account, and the register has not taken yet. */
function purchaseIn(
  db: Db,
  reference: string,
  accountId: RowId | undefined,
): { entry: StoredEntry; accountId: RowId; amount: Sen } {
  const billEntry = db
    .prepare<{ uuid: string }>('SELECT uuid FROM entries WHERE id = ?')
    .get(documentNamed(db, 'BILL', reference)?.entryId ?? null);
  const entry = postedNamed(db, billEntry?.uuid ?? reference);
  const line = entry.lines.find(
    ({ account, amount }) => amount > 0n && (accountId ? account.id === accountId : account.category === 'FIXED_ASSET'),
  );
  if (!line || entry.reversesId !== null || db.prepare('SELECT 1 FROM entries WHERE reversesId = ?').get(entry.id))
    throw refusal(
      'INVALID_INPUT',
      text(
        `${entry.number} batal, atau tidak membukukan aset tetap.`,
        `${entry.number} is void, or books no fixed asset.`,
      ),
    );
  const taken =
    db
      .prepare<{ cost: Sen | null }>('SELECT sum(cost) AS cost FROM assets WHERE entryId = ? AND accountId = ?')
      .get(entry.id, line.account.id)?.cost ?? 0n;
  const amount = sumOf(entry.lines, (other) => (other.account.id === line.account.id ? other.amount : 0n)) - taken;
  if (amount <= 0n)
    throw refusal(
      'DUPLICATE',
      text(`Aset dari ${entry.number} sudah terdaftar semua.`, `All assets of ${entry.number} are registered already.`),
    );
  return { entry, accountId: line.account.id, amount };
}

/** An asset from before the book is taken as depreciated up to its first month. */
function withOpening(db: Db, asset: Unsaved, stated: Stated): Unsaved {
  const { startDate, fiscalYearStartMonth } = profileOf(db);
  const through =
    stated.depreciatedThrough ??
    (monthOf(asset.acquiredOn) < monthOf(startDate) ? addMonths(monthOf(startDate), -1) : null);
  const untouched = { ...asset, depreciatedThrough: null, openingDepreciation: 0n };
  const usual = sumOf(comingCharges(untouched, fiscalYearStartMonth), ({ month, amount }) =>
    through && month <= through ? amount : 0n,
  );
  return { ...asset, depreciatedThrough: through, openingDepreciation: stated.openingDepreciation ?? usual };
}

export function createAsset(
  { entry: reference, paidFrom, ...stated }: Input<'assets.create'>,
  context: WriteContext,
): AssetView {
  const { db } = context;
  const problems = new Problems();
  const accounts = statedAccounts(db, stated, problems);
  if (reference && paidFrom)
    problems.add('INVALID_INPUT', text('Pembeliannya sudah dibukukan.', 'Its purchase is booked already.'), {
      field: 'paidFrom',
    });
  const bought = reference
    ? problems.attempt({ field: 'entry' }, () => purchaseIn(db, reference, accounts.accountId))
    : undefined;
  const cash = paidFrom ? problems.attempt({ field: 'paidFrom' }, () => cashAccount(db, paidFrom)) : undefined;
  const { acquiredOn = bought?.entry.date, cost = bought?.amount, name, kind } = stated;
  for (const [field, value] of Object.entries({ acquiredOn, cost }))
    if (!value && !reference) problems.add('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field });
  if (bought && defined(cost) > bought.amount)
    problems.add(
      'INVALID_INPUT',
      text(
        `Yang belum terdaftar hanya ${formatRupiah(bought.amount)}.`,
        `Only ${formatRupiah(bought.amount)} is not registered yet.`,
      ),
      { field: 'cost' },
    );
  problems.throwIfAny();

  const [accountName, sptCode] = usualAccounts[assetKinds[kind].assetClass];
  const group = stated.fiscalGroup ?? assetKinds[kind].group;
  const blank: Unsaved = {
    ...termsOf(kind),
    uuid: newId(),
    version: 0n,
    name,
    code: null,
    notes: null,
    acquiredOn: defined(acquiredOn),
    cost: defined(cost),
    residual: 0n,
    lifeMonths: BigInt(group ? fiscalGroups[group].years * 12 : 0),
    method: 'STRAIGHT_LINE',
    fiscalMethod: 'STRAIGHT_LINE',
    accountId:
      accounts.accountId ??
      bought?.accountId ??
      accountNamed(context, { name: accountName, category: 'FIXED_ASSET', sptCode }).id,
    accumulatedAccountId: accounts.accumulatedAccountId ?? null,
    expenseAccountId: accounts.expenseAccountId ?? null,
    depreciatedThrough: null,
    openingDepreciation: 0n,
    entryId: bought?.entry.id ?? null,
    disposedOn: null,
    proceeds: null,
    disposalEntryId: null,
    disposalInvoice: null,
    posted: [],
  };
  const asset = withOpening(db, withStated(blank, stated), stated);
  check(db, asset, problems);
  problems.throwIfAny();
  if (cash) {
    const lines = [
      { account: chartOf(db).get(asset.accountId), amount: asset.cost },
      { account: cash, amount: -asset.cost },
    ];
    asset.entryId = postedNamed(
      db,
      recordEntry(
        context,
        { date: asset.acquiredOn, description: `Pembelian ${name}`, source: 'money-out', lines },
        true,
      ).id,
    ).id;
  }
  return saveAsset(context, withUsualAccounts(context, asset));
}

export function updateAsset({ id, version, ...stated }: Input<'assets.update'>, context: WriteContext): AssetView {
  const { db } = context;
  const before = findAsset(db, id);
  assertVersion(auditedEntities.asset, before.version, version);
  const problems = new Problems();
  const retyped = stated.kind && stated.kind !== before.kind ? { ...before, ...termsOf(stated.kind) } : before;
  const asset = withChanges(withStated(retyped, stated), statedAccounts(db, stated, problems));
  const fixed = {
    cost: 'cost',
    acquiredOn: 'acquiredOn',
    accountId: 'account',
    accumulatedAccountId: 'accumulatedAccount',
    expenseAccountId: 'expenseAccount',
    depreciatedThrough: 'depreciatedThrough',
    openingDepreciation: 'openingDepreciation',
  } as const;
  for (const key of before.posted.length > 0 || before.disposedOn ? keysOf(fixed) : [])
    if (asset[key] !== before[key] || (key === 'cost' && (asset.kind === 'LAND') !== (before.kind === 'LAND')))
      problems.add(
        'WRONG_STATUS',
        text('Batalkan dahulu penyusutan atau pelepasannya.', 'Undo its depreciation or disposal first.'),
        { field: fixed[key] },
      );
  const isSettled = before.posted.some(({ date }) => firstOpenDay(db, date) !== date);
  for (const field of isSettled ? (['fiscalGroup', 'fiscalMethod'] as const) : [])
    if (asset[field] !== before[field])
      problems.add(
        'PERIOD_LOCKED',
        text(
          'Ini mengubah penyusutan fiskal periode yang sudah dikunci.',
          'This changes the fiscal depreciation of a locked period.',
        ),
        { field },
      );
  if (asset.lifeMonths === 0n && asset.fiscalGroup)
    asset.lifeMonths = BigInt(fiscalGroups[asset.fiscalGroup].years * 12);
  check(db, asset, problems);
  problems.throwIfAny();
  if (
    before.posted.length > 0 &&
    (asset.fiscalGroup !== before.fiscalGroup || asset.fiscalMethod !== before.fiscalMethod)
  )
    context.warn(
      text(
        'Penyusutan fiskal tahun-tahun sebelumnya ikut berubah.',
        'The fiscal depreciation of earlier years changes too.',
      ),
    );
  return saveAsset(context, withUsualAccounts(context, asset), before);
}

export function deleteAsset({ id, version }: Input<'assets.delete'>, { db, trail }: WriteContext): { id: string } {
  const asset = findAsset(db, id);
  assertVersion(auditedEntities.asset, asset.version, version);
  if (asset.posted.length > 0 || asset.disposedOn)
    throw refusal(
      'IN_USE',
      text(
        `${asset.name} sudah disusutkan atau dilepas. Batalkan itu dahulu.`,
        `${asset.name} has been depreciated or disposed of. Undo that first.`,
      ),
    );
  trail.changed({ entity: 'asset', id: asset.uuid, label: asset.name, before: assetView(db, asset) });
  db.run(query.deleteFrom('assets').where('id', '=', asset.id));
  return { id: asset.uuid };
}
