// Which lines of a file the book has already. Only the same day and amount can be the same line.

import type { Statement, StatementLine } from '#formats/statement/statement';
import { defined } from '#shared/errors';
import { foldName, hasWords } from '#shared/text';
import type { BankLine } from './store.ts';
import { tellingWords } from './wording.ts';

type Comparable = Pick<StatementLine, 'date' | 'amount' | 'description' | 'balance'>;

/** A bank may add to a description, or another format may cut it short. */
function isReworded(a: string, b: string): boolean {
  const [one, other] = [tellingWords(a), tellingWords(b)];
  return (
    hasWords(a, b) ||
    hasWords(b, a) ||
    (one.size > 0 && other.size > 0 && (one.isSubsetOf(other) || other.isSubsetOf(one)))
  );
}

/** On the file's first day, the stored lines up to its opening balance came before it. */
export function linesBefore({ lines, openingBalance }: Statement, stored: readonly BankLine[]): BankLine[] {
  const sameDay = stored.filter(({ date }) => date === lines[0]?.date);
  const startsThere = sameDay[0]?.balance === defined(openingBalance ?? 0n) + (sameDay[0]?.amount ?? 0n);
  const before =
    openingBalance === null ? [] : sameDay.slice(0, sameDay.findIndex(({ balance }) => balance === openingBalance) + 1);
  // Where the day came back to the balance that it began with, only the wording tells.
  return startsThere && isReworded(sameDay[0]?.description ?? '', lines[0]?.description ?? '') ? [] : before;
}

/** Each stored line answers for one line of the file, so identical rows are all kept. */
export function pairWithStored(statement: Statement, stored: readonly BankLine[]): Map<StatementLine, BankLine> {
  const pairs = new Map<StatementLine, BankLine>();
  const free = new Set(stored);
  for (const line of linesBefore(statement, stored)) free.delete(line);
  const pairBy = (
    detail: (line: Comparable) => unknown,
    fits: (line: StatementLine, other: BankLine) => boolean = () => true,
  ): void => {
    const keyOf = (line: Comparable): string => `${line.date} ${line.amount} ${String(detail(line))}`;
    const waiting = Map.groupBy([...free].toReversed(), keyOf);
    for (const line of free.size > 0 ? statement.lines : []) {
      const candidates = pairs.has(line) ? [] : (waiting.get(keyOf(line)) ?? []);
      const index = candidates.findLastIndex((other) => fits(line, other));
      const [other] = index < 0 ? [] : candidates.splice(index, 1);
      if (other && free.delete(other)) pairs.set(line, other);
    }
  };
  pairBy(
    ({ balance }) => balance,
    ({ balance }) => balance !== null,
  );
  pairBy(({ description }) => foldName(description));
  // A file that overlaps at all holds whole days, so there a different wording is no different line.
  const [first, last, overlaps] = [statement.lines[0]?.date, statement.lines.at(-1)?.date, pairs.size > 0];
  pairBy(
    () => '',
    (line, other) =>
      overlaps || (line.date !== first && line.date !== last) || isReworded(line.description, other.description),
  );
  return pairs;
}
