// Depreciation in the books. Each month is worked out from the value that is left, so a changed estimate needs no restatement.
import { addMonths, later, monthOf, monthsOf, spanOfMonths, type Month } from '#shared/dates';
import { min, sumOf, type Sen } from '#shared/money';
import { fiscalYearOf } from '#shared/periods';
import { roundToRupiah, rupiah } from '#shared/rounding';
import type { Asset } from './store.ts';

export interface Charge {
  month: Month;
  amount: Sen;
}

type Terms = Pick<
  Asset,
  | 'acquiredOn'
  | 'cost'
  | 'residual'
  | 'lifeMonths'
  | 'method'
  | 'fiscalGroup'
  | 'depreciatedThrough'
  | 'openingDepreciation'
> & { posted: Charge[] };

/** The months after those posted, to the end of the life. Land has none. */
export function comingCharges(asset: Terms, yearStartMonth: number): Charge[] {
  const { cost, residual, lifeMonths, method, posted } = asset;
  if (asset.fiscalGroup === null) return [];
  const [start, done] = [monthOf(asset.acquiredOn), posted.at(-1)?.month ?? asset.depreciatedThrough];
  const first = done ? later(start, addMonths(done, 1)) : start;
  const last = later(first, addMonths(start, Number(lifeMonths) - 1));
  const yearOf = (month: Month): number => fiscalYearOf(`${month}-01`, yearStartMonth);
  const months = monthsOf(spanOfMonths(first, last));

  let left = cost - residual - asset.openingDepreciation - sumOf(posted, ({ amount }) => amount);
  let valueAtYearStart =
    left + residual + sumOf(posted, ({ month, amount }) => (yearOf(month) === yearOf(first) ? amount : 0n));
  const charges = months.map((month, index) => {
    if (index > 0 && yearOf(month) !== yearOf(addMonths(month, -1))) valueAtYearStart = left + residual;
    const isDeclining = method === 'DECLINING_BALANCE' && yearOf(month) !== yearOf(last);
    const share = isDeclining
      ? rupiah(valueAtYearStart * 2n).div(String(lifeMonths))
      : rupiah(left).div(String(months.length - index));
    const amount = month === last ? left : min(left, roundToRupiah(share));
    left -= amount;
    return { month, amount };
  });
  return charges.filter(({ amount }) => amount > 0n);
}
