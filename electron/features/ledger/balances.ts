// Balances from the monthly totals, plus at most half a month of lines.
import type { Db, RowId } from '#kernel/db';
import { addDays, addMonths, dayOfMonth, monthOf, monthPeriod, type Day, type Period } from '#shared/dates';
import type { EntrySource } from '#shared/journal';
import type { Sen } from '#shared/money';

/** Opening and closing entries are totalled apart, since most reports treat them differently from trade. */
export const layers = { ordinary: 0n, opening: 1n, closing: 2n } as const;

export function layerOf(source: EntrySource): bigint {
  return source === 'opening' || source === 'closing' ? layers[source] : layers.ordinary;
}

type Layered = Record<keyof typeof layers, Sen>;
type LayeredRow = Layered & { accountId: RowId };

const NOTHING: Layered = { ordinary: 0n, opening: 0n, closing: 0n };

function sumsOf(amount: string): string {
  return Object.entries(layers)
    .map(([name, layer]) => `coalesce(sum(${amount}) FILTER (WHERE layer = ${layer}), 0) AS ${name}`)
    .join(', ');
}

const THROUGH_MONTH = `SELECT accountId, ${sumsOf('debit - credit')} FROM monthlyBalances WHERE month <= ? GROUP BY accountId`;

// A plain sum over each account's range of the index is the quickest. The few lines of other layers are then moved over.
const WITHIN_DAYS = `SELECT accountId, ${sumsOf('amount')} FROM (
    SELECT id AS accountId, ${layers.ordinary} AS layer,
      (SELECT sum(amount) FROM lines WHERE accountId = accounts.id AND date BETWEEN @from AND @to) AS amount FROM accounts
    UNION ALL
    SELECT accountId, iif(sign > 0, layer, ${layers.ordinary}), sign * amount
    FROM entries CROSS JOIN lines ON entryId = id CROSS JOIN (SELECT 1 AS sign UNION SELECT -1)
    WHERE source IN ('opening', 'closing') AND entries.date BETWEEN @from AND @to
  ) GROUP BY accountId`;

/** Debit-positive amounts by account. */
export class Balances {
  readonly #byAccount: Map<RowId, LayeredRow>;

  constructor(rows: Iterable<LayeredRow>) {
    this.#byAccount = new Map(Array.from(rows, (row) => [row.accountId, row]));
  }

  layered({ id }: { id: RowId }): Layered {
    return this.#byAccount.get(id) ?? NOTHING;
  }

  of(account: { id: RowId }): Sen {
    return this.beforeClosing(account) + this.layered(account).closing;
  }

  /** As if no year had ever been closed. */
  beforeClosing(account: { id: RowId }): Sen {
    const { ordinary, opening } = this.layered(account);
    return ordinary + opening;
  }

  plus(other: Balances, sign: 1n | -1n = 1n): Balances {
    const ids = new Set([...this.#byAccount.keys(), ...other.#byAccount.keys()]);
    return new Balances(
      Array.from(ids, (id) => {
        const [a, b] = [this.layered({ id }), other.layered({ id })];
        return {
          accountId: id,
          ordinary: a.ordinary + sign * b.ordinary,
          opening: a.opening + sign * b.opening,
          closing: a.closing + sign * b.closing,
        };
      }),
    );
  }
}

/** The balances at the end of `day`. */
export function balancesAt(db: Db, day: Day): Balances {
  const load = (statement: string, parameters: string | Period): Balances =>
    new Balances(db.prepare<LayeredRow>(statement).all(parameters));
  const month = monthOf(day);
  const { from, to } = monthPeriod(month);
  if (day === to) return load(THROUGH_MONTH, month);
  return dayOfMonth(day) > 15
    ? load(THROUGH_MONTH, month).plus(load(WITHIN_DAYS, { from: addDays(day, 1), to }), -1n)
    : load(THROUGH_MONTH, addMonths(month, -1)).plus(load(WITHIN_DAYS, { from, to: day }));
}

export function balancesBefore(db: Db, day: Day): Balances {
  return balancesAt(db, addDays(day, -1));
}

export function movementIn(db: Db, { from, to }: Period): Balances {
  return balancesAt(db, to).plus(balancesBefore(db, from), -1n);
}
