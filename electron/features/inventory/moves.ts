// Moves stock, and keeps the ledger equal to it. Whatever changes a move works all later ones out again.
import { chartOf, postEntry, type Account } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { addDays, earlier, formatDay, LAST_DAY, type Day } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { formatDecimal, type Sen } from '#shared/money';
import { proportion } from '#shared/rounding';
import type { MoveKind } from '#shared/stock';
import { text } from '#shared/text';
import { stockAfter, type Stock } from './costing.ts';
import { itemById, type Item } from './item-store.ts';
import { toQuantity } from './quantities.ts';

export type Move = Row<'stockMoves'>;

/** The document or adjustment that moves the stock. */
export type MoveSource = Pick<Move, 'sourceId' | 'documentKind' | 'number' | 'date'>;

export type NewMove = Pick<Move, 'itemId' | 'kind' | 'quantity' | 'offsetAccountId'> &
  Partial<Pick<Move, 'counted' | 'stated' | 'statedCost' | 'undoesId'>>;

/** Within a day, goods arrive before any leave, and a count has the last word. */
const ranks: Partial<Record<MoveKind, bigint>> = { OPENING: 0n, PURCHASE: 1n, COUNT: 3n };
const USUAL_RANK = 2n;
/** What is entered today after today's count happened after it, and starts a new round of ranks. */
const RANKS_A_ROUND = 4n;

export function movesOf(db: Db, sourceId: string): Move[] {
  return db.prepare<Move>('SELECT * FROM stockMoves WHERE sourceId = ? ORDER BY id').all(sourceId);
}

function stockBefore(db: Db, item: Item, day: Day, rank: bigint): Stock {
  const last = db
    .prepare<Stock>(
      'SELECT onHand, stockValue, unitCost FROM stockMoves WHERE itemId = ? AND (date, rank) < (?, ?) ORDER BY date DESC, rank DESC, id DESC LIMIT 1',
    )
    .get(item.id, day, rank);
  return (
    last ?? {
      onHand: 0n,
      stockValue: 0n,
      unitCost: (item.costing === 'FIXED' ? item.fixedCost : item.purchasePrice) ?? '0',
    }
  );
}

/** At the end of the day. */
export function stockOn(db: Db, item: Item, day: Day = LAST_DAY): Stock {
  return stockBefore(db, item, addDays(day, 1), 0n);
}

/** A return or a reversal comes back at what it left for. */
function worthOf(db: Db, { stated, undoesId, quantity }: Move): Sen | undefined {
  if (stated !== null) return stated;
  const undone =
    undoesId === null ? undefined : db.prepare<Move>('SELECT * FROM stockMoves WHERE id = ?').get(undoesId);
  return undone?.quantity ? proportion(undone.value, quantity, undone.quantity) : undefined;
}

function reportShortfall({ warn }: WriteContext, { name, blocksNegative }: Item, date: Day, onHand: bigint): void {
  const [day, left] = [formatDay(date), formatDecimal(toQuantity(onHand))];
  const message = text(`Stok ${name} menjadi ${left} pada ${day}.`, `The stock of ${name} falls to ${left} on ${day}.`);
  if (blocksNegative) throw refusal('INSUFFICIENT_STOCK', message, { field: 'lines' });
  warn(message);
}

function reportRecount({ warn }: WriteContext, { name }: Item, { number, date }: Move): void {
  const count = `${number} (${formatDay(date)})`;
  warn(
    text(
      `${name} dihitung sesudahnya pada ${count}. Hasil hitung itu tetap berlaku, dan selisihnya berubah.`,
      `${name} was counted later, in ${count}. That count holds, and its difference changes.`,
    ),
  );
}

/** What the ledger still lacks for the moves of one change: an entry for each day that it touches. */
class Recosting {
  readonly #context: WriteContext;
  readonly #source: MoveSource;
  readonly #firstDays = new Map<RowId, Day>();
  readonly #added = new Set<RowId>();
  readonly #byDay = new Map<Day, Map<RowId, Sen>>();

  constructor(context: WriteContext, source: MoveSource) {
    this.#context = context;
    this.#source = source;
  }

  add(move: NewMove): void {
    const { db, today } = this.#context;
    const { date } = this.#source;
    const count = db
      .prepare<Pick<Move, 'rank'>>(
        "SELECT rank FROM stockMoves WHERE itemId = ? AND date = ? AND kind = 'COUNT' ORDER BY rank DESC",
      )
      .get(move.itemId, date);
    const round = count ? count.rank / RANKS_A_ROUND + (date === today ? 1n : 0n) : 0n;
    const worked = { value: move.stated ?? 0n, onHand: 0n, stockValue: 0n, unitCost: '0' };
    this.#added.add(
      db.run(
        query.insertInto('stockMoves').values({
          ...this.#source,
          ...move,
          rank: round * RANKS_A_ROUND + (ranks[move.kind] ?? USUAL_RANK),
          ...worked,
        }),
      ),
    );
    this.#touch(move.itemId, this.#source.date);
  }

  /** What its document booked is reversed with that document's entry. */
  remove(move: Move): void {
    const { db } = this.#context;
    db.run(query.deleteFrom('stockMoves').where('id', '=', move.id));
    this.#book(itemById(db, move.itemId), move, (move.stated ?? 0n) - move.value);
    this.#touch(move.itemId, move.date);
  }

  finish(description: string): void {
    const { db } = this.#context;
    const { date: ownDate, number, sourceId } = this.#source;
    for (const [itemId, from] of this.#firstDays) this.#replay(itemById(db, itemId), from);
    for (const [date, amounts] of [...this.#byDay].toSorted(([a], [b]) => a.localeCompare(b))) {
      const lines = [...amounts]
        .filter(([, amount]) => amount !== 0n)
        .map(([id, amount]): { account: Account; amount: Sen } => ({ account: chartOf(db).get(id), amount }))
        .toSorted((a, b) => Number(b.amount > 0n) - Number(a.amount > 0n));
      if (lines.length === 0) continue;
      postEntry(this.#context, {
        date,
        description: date === ownDate ? description : `Penyesuaian harga pokok akibat ${number}`,
        reference: number,
        source: 'stock',
        sourceId,
        lines,
      });
    }
  }

  #touch(itemId: RowId, day: Day): void {
    this.#firstDays.set(itemId, earlier(this.#firstDays.get(itemId) ?? day, day));
  }

  #book(item: Item, { date, kind, offsetAccountId }: Move, amount: Sen): void {
    // Opening stock is already in the opening balances.
    if (kind === 'OPENING' || amount === 0n) return;
    const amounts = this.#byDay.get(date) ?? new Map<RowId, Sen>();
    const stockAccountId = defined(item.stockAccountId);
    amounts.set(stockAccountId, (amounts.get(stockAccountId) ?? 0n) + amount);
    amounts.set(offsetAccountId, (amounts.get(offsetAccountId) ?? 0n) - amount);
    this.#byDay.set(date, amounts);
  }

  #replay(item: Item, from: Day): void {
    const { db } = this.#context;
    const moves = db
      .prepare<Move>('SELECT * FROM stockMoves WHERE itemId = ? AND date >= ? ORDER BY date, rank, id')
      .all(item.id, from);
    const update = db.prepare(
      'UPDATE stockMoves SET quantity = ?, value = ?, onHand = ?, stockValue = ?, unitCost = ? WHERE id = ?',
    );
    let stock = stockBefore(db, item, from, 0n);
    let shortfall: { date: Day; onHand: bigint } | undefined;
    for (const move of moves) {
      const quantity = move.counted === null ? move.quantity : move.counted - stock.onHand;
      const after = stockAfter(
        stock,
        { quantity, worth: worthOf(db, move), statedCost: move.statedCost },
        defined(item.costing),
      );
      const value = after.stockValue - stock.stockValue;
      const isWorse = this.#added.has(move.id) ? quantity < 0n : after.onHand < move.onHand;
      if (move.kind === 'COUNT' && quantity !== move.quantity && !this.#added.has(move.id))
        reportRecount(this.#context, item, move);
      if (after.onHand < 0n && isWorse) shortfall ??= { date: move.date, onHand: after.onHand };
      if (
        value !== move.value ||
        quantity !== move.quantity ||
        after.onHand !== move.onHand ||
        after.stockValue !== move.stockValue ||
        after.unitCost !== move.unitCost
      )
        update.run(quantity, value, after.onHand, after.stockValue, after.unitCost, move.id);
      this.#book(item, move, value - move.value);
      stock = after;
    }
    if (shortfall) reportShortfall(this.#context, item, shortfall.date, shortfall.onHand);
  }
}

export function moveStock(
  context: WriteContext,
  source: MoveSource,
  moves: readonly NewMove[],
  description: string,
): void {
  const recosting = new Recosting(context, source);
  for (const move of moves) recosting.add(move);
  recosting.finish(description);
}

/** On their own day the moves vanish, as if they had never been. On a later one, opposite moves take them back. */
export function unmoveStock(context: WriteContext, sourceId: string, date: Day): void {
  const moves = movesOf(context.db, sourceId);
  if (!moves[0]) return;
  const { documentKind, number } = moves[0];
  const recosting = new Recosting(context, { sourceId, documentKind, number, date });
  for (const move of moves) {
    const { id, itemId, quantity, stated, offsetAccountId } = move;
    if (move.date === date) recosting.remove(move);
    else
      recosting.add({
        itemId,
        kind: 'REVERSAL',
        quantity: -quantity,
        stated: stated && -stated,
        undoesId: id,
        offsetAccountId,
      });
  }
  recosting.finish(`Pembatalan stok ${number}`);
}
