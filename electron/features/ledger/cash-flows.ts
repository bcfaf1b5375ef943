// The direct method: each movement of cash is put down to the accounts on the other side of its entry.
import type { Db, RowId } from '#kernel/db';
import type { Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { allocate } from '#shared/rounding';
import { layerOf, layers } from './balances.ts';
import { isCash } from './chart.ts';
import type { Entry } from './entry.ts';

export interface CashFlow {
  accountId: RowId;
  inflow: Sen;
  outflow: Sen;
}

/**
 * Only the net cash counts, shared over the lines that face it. So an asset bought partly on credit shows what was
 * paid, and a transfer shows only its fee. A reversal takes back its original's flow instead of adding the opposite.
 */
export function cashFlowsOf({ source, lines }: Pick<Entry, 'source' | 'lines'>, isReversal: boolean): CashFlow[] {
  const cash = sumOf(lines, ({ account, amount }) => (isCash(account) ? amount : 0n));
  if (cash === 0n || layerOf(source) !== layers.ordinary) return [];
  const facing = lines.filter(({ account, amount }) => !isCash(account) && amount > 0n !== cash > 0n);
  const isInflow = cash > 0n !== isReversal;
  return allocate(
    cash,
    facing.map(({ amount }) => amount),
  ).map((share, index) => ({
    accountId: defined(facing[index]).account.id,
    inflow: isInflow ? share : 0n,
    outflow: isInflow ? 0n : -share,
  }));
}

export function cashFlowsIn(db: Db, { from, to }: Period): CashFlow[] {
  return db
    .prepare<CashFlow>(
      'SELECT accountId, sum(inflow) AS inflow, sum(outflow) AS outflow FROM dailyCashFlows WHERE date BETWEEN ? AND ? GROUP BY accountId',
    )
    .all(from, to);
}
