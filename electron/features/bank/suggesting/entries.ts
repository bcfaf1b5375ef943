// Suggests entries that are in the books already.

import { addDays, daysBetween, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { abs, formatAmount, sumOf, toDecimal, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import type { BankLine, LedgerItem } from '../store.ts';
import { grossAmounts, tellingWords } from '../wording.ts';
import { feeReason, SURE, type Idea } from './idea.ts';

/** How far from a line's day its entry is looked for. */
export const REACH_DAYS = 30;
const CLOSE_DAYS = 3;
const WEIGHED = 6;

function keyOf({ entry, position }: LedgerItem): { entry: string; position: number } {
  return { entry, position: Number(position) };
}

function labelOf(items: LedgerItem[]): string {
  return items.map(({ number, description }) => (items.length > 1 ? number : `${description} (${number})`)).join(', ');
}

function sameAmount(gap: number): Text {
  return gap === 0
    ? text('Jumlah dan tanggalnya sama', 'Same amount and day')
    : text(`Jumlahnya sama, selisih ${gap} hari`, `Same amount, ${gap} day(s) apart`);
}

/** The index of the first item on or after a day. */
function firstFrom(items: readonly LedgerItem[], day: Day): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (defined(items[middle]).date < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class EntryFinder {
  readonly #byAmount: Map<Sen, LedgerItem[]>;
  readonly #byDay: Map<string, LedgerItem[]>;
  readonly #linesByDay: Map<string, BankLine[]>;
  readonly #paired = new Map<BankLine, Idea>();

  /** Lines take their entries the closest first, and those with words in common before the others, so that like amounts on different days do not cross. */
  constructor(items: LedgerItem[], lines: BankLine[]) {
    this.#byAmount = Map.groupBy(items, ({ amount }) => amount);
    const taken = new Set<LedgerItem>();
    for (const [reach, leastShared] of [0, 1, CLOSE_DAYS].flatMap(
      (days) =>
        [
          [days, 1],
          [days, 0],
        ] as const,
    ))
      for (const line of lines.filter((each) => !this.#paired.has(each))) {
        const [best, next] = this.#near(line, line.amount, reach);
        if (!best || best.shared < leastShared) continue;
        const isClear = reach === 0 || !next || best.shared > next.shared;
        const confidence = (isClear ? (reach === 0 ? 95 : SURE) : 75) + (best.shared > 0 ? 4 : 0);
        this.#paired.set(line, {
          confidence,
          label: labelOf([best.item]),
          reason: sameAmount(best.gap),
          match: { entries: [keyOf(best.item)] },
        });
        const bucket = defined(this.#byAmount.get(line.amount));
        bucket.splice(bucket.indexOf(best.item, firstFrom(bucket, best.item.date)), 1);
        taken.add(best.item);
      }
    const dayAndSide = ({ date, amount }: LedgerItem | BankLine): string => `${date} ${amount > 0n}`;
    this.#byDay = Map.groupBy(
      items.filter((item) => !taken.has(item)),
      dayAndSide,
    );
    this.#linesByDay = Map.groupBy(
      lines.filter((line) => !this.#paired.has(line)),
      dayAndSide,
    );
  }

  #near(
    { date, description }: BankLine,
    amount: Sen,
    reach: number,
  ): { item: LedgerItem; gap: number; shared: number }[] {
    const bucket = this.#byAmount.get(amount) ?? [];
    const at = firstFrom(bucket, date);
    const close = bucket
      .slice(Math.max(0, at - WEIGHED), at + WEIGHED)
      .map((item) => ({ item, gap: Math.abs(daysBetween(item.date, date)) }))
      .filter(({ gap }) => gap <= reach);
    const words = close.length > 0 ? tellingWords(description) : new Set<string>();
    return close
      .map((found) => ({ ...found, shared: tellingWords(found.item.description).intersection(words).size }))
      .toSorted((a, b) => b.shared - a.shared || a.gap - b.gap);
  }

  /** A day's takings in one deposit. */
  #manyEntries(line: BankLine): Idea[] {
    return Array.from(
      { length: CLOSE_DAYS + 1 },
      (_, back) => this.#byDay.get(`${addDays(line.date, -back)} ${line.amount > 0n}`) ?? [],
    )
      .filter(
        (items) => items.length > 1 && items.length <= 100 && sumOf(items, ({ amount }) => amount) === line.amount,
      )
      .map((items) => ({
        confidence: 80,
        label: labelOf(items),
        reason: text(
          `Jumlah ${items.length} transaksi pada satu hari`,
          `The sum of ${items.length} entries of one day`,
        ),
        match: { entries: items.map(keyOf) },
      }));
  }

  /** A transfer and its fee, booked as one. */
  #manyLines(line: BankLine): Idea[] {
    const sameDay = this.#linesByDay.get(`${line.date} ${line.amount > 0n}`) ?? [];
    const at = sameDay.indexOf(line);
    return [...sameDay.slice(Math.max(0, at - 2), at), ...sameDay.slice(at + 1, at + 3)].flatMap((other) =>
      this.#near(line, line.amount + other.amount, CLOSE_DAYS)
        .slice(0, 1)
        .map(({ item }) => ({
          confidence: 80,
          label: labelOf([item]),
          reason: text(
            `Jumlahnya sama bersama baris ${formatAmount(abs(other.amount))}`,
            `Same amount together with the line of ${formatAmount(abs(other.amount))}`,
          ),
          match: { lines: [line.uuid, other.uuid], entries: [keyOf(item)] },
        })),
    );
  }

  ideasFor(line: BankLine): Idea[] {
    const paired = this.#paired.get(line);
    const others = this.#near(line, line.amount, REACH_DAYS)
      .slice(0, 2)
      .map(({ item, gap, shared }) => ({
        confidence: Math.min((paired?.confidence ?? 100) - 20, (gap <= 7 ? 70 : 50) + (shared > 0 ? 12 : 0)),
        label: labelOf([item]),
        reason: sameAmount(gap),
        match: { entries: [keyOf(item)] },
      }));
    if (paired) return [paired, ...others];
    const netOfFee = grossAmounts(line).flatMap(({ amount, fee, isStated }) =>
      this.#near(line, amount, CLOSE_DAYS)
        .slice(0, 1)
        .map(({ item, gap }) => ({
          confidence: isStated ? 92 : 72,
          label: labelOf([item]),
          reason: feeReason(fee, sameAmount(gap)),
          match: { entries: [keyOf(item)], fee: toDecimal(fee) },
        })),
    );
    return [...others, ...netOfFee, ...this.#manyEntries(line), ...this.#manyLines(line)];
  }
}
