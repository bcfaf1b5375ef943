// The totals that reports read instead of lines: balances by month, and cash flows by day.
import type { WriteContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { monthOf, type Day } from '#shared/dates';
import type { Sen } from '#shared/money';
import { layerOf } from './balances.ts';
import { cashFlowsOf } from './cash-flows.ts';
import type { Entry } from './entry.ts';
import { scanLedger } from './stored-entries.ts';

export interface Total {
  accountId: RowId;
  period: string;
  layer: bigint;
  /** Debit, or cash in. */
  up: Sen;
  /** Credit, or cash out. */
  down: Sen;
}

class Sums {
  readonly #byPeriod = new Map<string, Map<RowId, Total>>();

  add(accountId: RowId, period: string, layer: bigint, up: Sen, down: Sen): void {
    const key = layer === 0n ? period : `${period} ${layer}`;
    const byAccount = this.#byPeriod.get(key) ?? new Map<RowId, Total>();
    const total = byAccount.get(accountId);
    if (total) {
      total.up += up;
      total.down += down;
    } else this.#byPeriod.set(key, byAccount.set(accountId, { accountId, period, layer, up, down }));
  }

  get all(): Total[] {
    return [...this.#byPeriod.values()].flatMap((byAccount) => [...byAccount.values()]);
  }
}

/** Adds entries up in memory, so that a large import touches each stored total once. */
export class Totals {
  readonly #balances = new Sums();
  readonly #cashFlows = new Sums();

  add(entry: Pick<Entry, 'source' | 'lines'> & { date: Day }, isReversal: boolean): void {
    const [month, layer] = [monthOf(entry.date), layerOf(entry.source)];
    for (const { account, amount } of entry.lines)
      this.#balances.add(account.id, month, layer, amount > 0n ? amount : 0n, amount < 0n ? -amount : 0n);
    for (const { accountId, inflow, outflow } of cashFlowsOf(entry, isReversal))
      this.#cashFlows.add(accountId, entry.date, 0n, inflow, outflow);
  }

  addToStored(db: Db): void {
    const addBalance = db.prepare(
      `INSERT INTO monthlyBalances VALUES (@accountId, @layer, @period, @up, @down)
       ON CONFLICT DO UPDATE SET debit = debit + excluded.debit, credit = credit + excluded.credit`,
    );
    const addCashFlow = db.prepare(
      `INSERT INTO dailyCashFlows VALUES (@period, @accountId, @up, @down)
       ON CONFLICT DO UPDATE SET inflow = inflow + excluded.inflow, outflow = outflow + excluded.outflow`,
    );
    for (const total of this.#balances.all) addBalance.run(total);
    for (const total of this.#cashFlows.all) addCashFlow.run(total);
  }

  /** Subtracts what is stored. Whatever is left over differs. */
  differencesFromStored(db: Db): Total[] {
    const stored = [
      [this.#balances, 'SELECT accountId, month AS period, layer, debit AS up, credit AS down FROM monthlyBalances'],
      [
        this.#cashFlows,
        'SELECT accountId, date AS period, 0 AS layer, inflow AS up, outflow AS down FROM dailyCashFlows',
      ],
    ] as const;
    return stored.flatMap(([sums, statement]) => {
      for (const { accountId, period, layer, up, down } of db.prepare<Total>(statement).iterate())
        sums.add(accountId, period, layer, -up, -down);
      return sums.all.filter(({ up, down }) => up !== 0n || down !== 0n);
    });
  }
}

/** Needed when an account with postings starts or stops being cash. */
export async function rebuildTotals({ db, job }: WriteContext): Promise<void> {
  const totals = new Totals();
  await scanLedger(
    db,
    (fraction) => job.step(fraction),
    (entry) => totals.add(entry, entry.reversesId !== null),
  );
  db.sqlite.exec('DELETE FROM monthlyBalances; DELETE FROM dailyCashFlows');
  totals.addToStored(db);
}
