import { accountFor, assertOpen, cashAccount, chartOf, postEntry, reverseEntry, type Line } from '#features/ledger';
import { isPkpIn } from '#features/taxpayer';
import type { WriteContext } from '#kernel/context';
import type { AssetView } from '#shared/contracts/assets';
import type { Input } from '#shared/contracts/index';
import { addMonths, formatMonth, monthOf } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { max, min, toDecimal } from '#shared/money';
import { text } from '#shared/text';
import { postCharges, unpostedCharges } from './depreciating.ts';
import { accumulatedOf, findAsset, saveAsset, type Asset } from './store.ts';

type Disposal = Input<'assets.dispose'>;

function check({ db }: WriteContext, asset: Asset, { date, proceeds, account, buyer }: Disposal): void {
  if (asset.disposedOn)
    throw refusal('WRONG_STATUS', text(`${asset.name} sudah dilepas.`, `${asset.name} has been disposed of already.`));
  const problems = new Problems();
  const fault = (field: string, id: string, en: string): void => problems.add('INVALID_INPUT', text(id, en), { field });
  const [done, next] = [asset.posted.at(-1)?.month ?? asset.depreciatedThrough ?? '', addMonths(monthOf(date), 1)];
  problems.attempt({ field: 'date' }, () => assertOpen(db, date));
  if (date < asset.acquiredOn)
    fault('date', 'Tidak boleh sebelum tanggal perolehan.', 'Must not be before it was acquired.');
  else if (done >= next)
    fault(
      'date',
      `Batalkan dahulu penyusutan sejak ${formatMonth(next, 'id')}.`,
      `Undo the depreciation from ${formatMonth(next, 'en')} first.`,
    );
  if (buyer && (account || proceeds === 0n))
    fault(
      'buyer',
      'Faktur memerlukan harga jual, dan dibayar dari halamannya sendiri.',
      'An invoice needs a price, and is paid from its own page.',
    );
  if (!buyer && proceeds > 0n) problems.attempt({ field: 'account' }, () => cashAccount(db, account));
  problems.throwIfAny();
}

/** The price goes to the gain account, from which the disposal takes the book value. */
async function invoiceFor(
  context: WriteContext,
  { name }: Asset,
  { date, proceeds, buyer }: Disposal,
): Promise<string> {
  const tax = isPkpIn(context.db, monthOf(date)) ? 'PPN_OWN_ASSET' : 'NONE';
  const line = {
    description: name,
    unitPrice: toDecimal(proceeds),
    account: accountFor(context, 'ASSET_GAIN').uuid,
    kind: 'GOODS',
    tax,
  };
  return String((await context.perform('invoices.create', { contact: buyer, date, lines: [line], post: true })).id);
}

export async function dispose(disposal: Disposal, context: WriteContext): Promise<AssetView> {
  const { db, warn } = context;
  const { id, date, proceeds, buyer } = disposal;
  const before = findAsset(db, id);
  check(context, before, disposal);
  await postCharges(context, unpostedCharges(db, addMonths(monthOf(date), -1), [before]));
  const asset = findAsset(db, id);
  const accumulated = accumulatedOf(asset);
  const [bookValue, disposalInvoice] = [
    asset.cost - accumulated,
    buyer ? await invoiceFor(context, asset, disposal) : null,
  ];
  if (!buyer && proceeds > 0n && isPkpIn(db, monthOf(date)))
    warn(
      text(
        'PKP umumnya memungut PPN atas penjualan aset. Sebut pembelinya untuk membuat fakturnya.',
        'A PKP usually charges PPN on the sale of an asset. Name the buyer to make its invoice.',
      ),
    );

  const lines: Line[] = [];
  const add = (amount: bigint, account: () => Line['account']): unknown =>
    amount !== 0n && lines.push({ account: account(), amount });
  add(buyer ? 0n : proceeds, () => cashAccount(db, disposal.account));
  add(accumulated, () => chartOf(db).get(defined(asset.accumulatedAccountId)));
  add(max(0n, bookValue - proceeds), () => accountFor(context, 'ASSET_LOSS'));
  add(min(bookValue, proceeds) - (buyer ? 0n : proceeds), () => accountFor(context, 'ASSET_GAIN'));
  add(-asset.cost, () => chartOf(db).get(asset.accountId));
  const entry = postEntry(context, {
    date,
    description: `${proceeds > 0n ? 'Penjualan' : 'Penghapusan'} ${asset.name}`,
    source: 'asset',
    sourceId: asset.uuid,
    lines,
  });
  return saveAsset(
    context,
    { ...asset, disposedOn: date, proceeds, disposalEntryId: entry.id, disposalInvoice },
    before,
  );
}

export async function undoDisposal(
  { id, reason }: Input<'assets.undoDisposal'>,
  context: WriteContext,
): Promise<AssetView> {
  const asset = findAsset(context.db, id);
  const { disposalEntryId, disposalInvoice } = asset;
  if (disposalEntryId === null)
    throw refusal('WRONG_STATUS', text(`${asset.name} belum dilepas.`, `${asset.name} has not been disposed of.`));
  assertOpen(context.db, defined(asset.disposedOn));
  reverseEntry(context, disposalEntryId, { reason });
  const restored = saveAsset(
    context,
    { ...asset, disposedOn: null, proceeds: null, disposalEntryId: null, disposalInvoice: null },
    asset,
  );
  if (disposalInvoice) await context.perform('invoices.void', { id: disposalInvoice, reason });
  return restored;
}
