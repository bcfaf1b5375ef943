// The register as the annual return needs it.
import type { Db } from '#kernel/db';
import { fiscalYear, profileOf } from '#kernel/profile';
import { assertMethodAllowed, fiscalAccumulated, fiscalSchedule, type FiscalYear } from '#law/depreciation';
import type { FiscalGroup } from '#shared/assets';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, earlier, later, monthOf, type Month } from '#shared/dates';
import { max, sumOf, type Sen } from '#shared/money';
import { accumulatedOf, allAssets, type Asset } from './store.ts';

export interface AssetYear {
  asset: Asset & { fiscalGroup: FiscalGroup };
  openingValue: Sen;
  fiscalCharge: Sen;
  /** What the books charged, less what the law allows. A disposal counts with the value that each writes off. */
  difference: Sen;
  /** In the year of its sale: the gain by its fiscal value, less that by its book value. Losses count as none. */
  gainDifference: Sen;
}

export function scheduleOf(
  db: Db,
  { cost, fiscalGroup: group, fiscalMethod: method, acquiredOn }: Asset,
): FiscalYear[] {
  return group
    ? fiscalSchedule({ cost, group, method, startMonth: monthOf(acquiredOn) }, profileOf(db).fiscalYearStartMonth)
    : [];
}

/** The month of disposal is not depreciated, since that of acquisition counts in full. */
export function fiscalReader(db: Db, asset: Asset): (through: Month) => Sen {
  const schedule = scheduleOf(db, asset);
  return (through) =>
    fiscalAccumulated(
      schedule,
      asset.disposedOn ? earlier(through, addMonths(monthOf(asset.disposedOn), -1)) : through,
    );
}

/** Months that were depreciated before an asset came into the register are taken as booked at the fiscal figure. */
export function assetYears(db: Db, year: number): AssetYear[] {
  const { from, to } = fiscalYear(db, year);
  const [before, last] = [addMonths(monthOf(from), -1), monthOf(to)];
  return allAssets(db).flatMap((asset) => {
    const { fiscalGroup, acquiredOn, disposedOn, cost, posted, depreciatedThrough } = asset;
    if (fiscalGroup === null || acquiredOn > to || (disposedOn ?? to) < from) return [];
    const accumulated = fiscalReader(db, asset);
    const booked = sumOf(posted, ({ date, amount }) => (date >= from && date <= to ? amount : 0n));
    const allowed = accumulated(last) - accumulated(earlier(last, later(before, depreciatedThrough ?? before)));
    const writtenOff = disposedOn && disposedOn <= to ? accumulated(last) - accumulatedOf(asset) : 0n;
    const gainOver = (depreciated: Sen): Sen =>
      disposedOn && disposedOn <= to ? max(0n, (asset.proceeds ?? 0n) - cost + depreciated) : 0n;
    return {
      gainDifference: gainOver(accumulated(last)) - gainOver(accumulatedOf(asset)),
      asset: { ...asset, fiscalGroup },
      openingValue: cost - accumulated(before),
      fiscalCharge: accumulated(last) - accumulated(before),
      difference: booked - allowed + writtenOff,
    };
  });
}

export function calculateFiscalDepreciation({
  group: stated,
  ...asset
}: Input<'calc.fiscalDepreciation'>): Output<'calc.fiscalDepreciation'> {
  const group = typeof stated === 'number' ? (`GROUP_${stated}` as FiscalGroup) : stated;
  assertMethodAllowed(group, asset.method, 'method');
  return { years: fiscalSchedule({ ...asset, group }), basis: 'UU PPh Pasal 11; PMK 72/2023' };
}
