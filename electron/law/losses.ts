// Fiscal losses are set off over the next five years, oldest first (UU PPh Pasal 6(2)).
import { max, min, type Sen } from '#shared/money';

const YEARS_CARRIED = 5;

export interface Loss {
  year: number;
  lastYear: number;
  amount: Sen;
  /** By the year whose income it lowered. */
  used: Map<number, Sen>;
  remaining: Sen;
}

/** `results` is each year's fiscal net income, negative for a loss. */
export function carryLosses(results: ReadonlyMap<number, Sen>): Loss[] {
  const losses: Loss[] = [];
  for (const [year, result] of [...results].toSorted(([a], [b]) => a - b)) {
    let income = max(0n, result);
    for (const loss of losses.filter(({ lastYear }) => lastYear >= year)) {
      const used = min(income, loss.remaining);
      if (used > 0n) loss.used.set(year, used);
      loss.remaining -= used;
      income -= used;
    }
    if (result < 0n)
      losses.push({ year, lastYear: year + YEARS_CARRIED, amount: -result, used: new Map(), remaining: -result });
  }
  return losses;
}
