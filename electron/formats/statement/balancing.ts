// Puts the lines in the bank's order, and holds them against the balances that the file states.

import { formatDay } from '#shared/dates';
import { defined, refusal, type Place } from '#shared/errors';
import { formatAmount, sumOf, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';
import type { Statement, StatementLine } from './statement.ts';

interface Break {
  line: StatementLine;
  expected: Sen;
}

function openingOf(lines: readonly StatementLine[]): Sen | null {
  const index = lines.findIndex(({ balance }) => balance !== null);
  return index < 0 ? null : defined(lines[index]?.balance) - sumOf(lines.slice(0, index + 1), ({ amount }) => amount);
}

function firstBreak(lines: readonly StatementLine[], opening: Sen | null): Break | undefined {
  let expected = opening ?? openingOf(lines) ?? 0n;
  for (const line of lines) {
    expected += line.amount;
    if (line.balance !== null && line.balance !== expected) return { line, expected };
  }
  return undefined;
}

function byDate(lines: readonly StatementLine[]): StatementLine[] {
  return lines.toSorted((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
}

/** For rows that someone has sorted: each follows the one whose balance it starts from. */
function chained(lines: readonly StatementLine[], opening: Sen | null): StatementLine[] {
  if (lines.some(({ balance }) => balance === null)) return [];
  const before = ({ balance, amount }: StatementLine): Sen => defined(balance) - amount;
  const [sorted, ends] = [byDate(lines), new Set(lines.map(({ balance }) => balance))];
  const waiting = Map.groupBy(sorted.toReversed(), before);
  const ordered: StatementLine[] = [];
  const start = opening ?? before(sorted.find((line) => !ends.has(before(line))) ?? defined(sorted[0]));
  for (let next = waiting.get(start)?.pop(); next; next = waiting.get(defined(next.balance))?.pop()) ordered.push(next);
  return ordered;
}

function inBankOrder({ lines, openingBalance }: Statement): StatementLine[] {
  const directions =
    defined(lines[0]).date > defined(lines.at(-1)).date ? [lines.toReversed(), lines] : [lines, lines.toReversed()];
  const holds = (order: StatementLine[]): boolean =>
    order.length === lines.length && !firstBreak(order, openingBalance);
  // A late row may carry an earlier date, so the order of the file is tried before that of the dates.
  const [likelier] = directions;
  if (lines.every(({ balance }) => balance === null)) return byDate(defined(likelier));
  return directions.find(holds) ?? [chained(lines, openingBalance)].find(holds) ?? defined(likelier);
}

function faultOf({ lines, pending, openingBalance, closingBalance }: Statement): [Text, Place] | undefined {
  const broken = firstBreak(lines, openingBalance);
  if (broken) {
    const [stated, expected, day] = [
      formatAmount(defined(broken.line.balance)),
      formatAmount(broken.expected),
      formatDay(broken.line.date),
    ];
    return [
      text(
        `Saldo pada ${day} tertulis ${stated}, padahal mutasinya menghasilkan ${expected}.`,
        `The balance on ${day} reads ${stated}, but the lines come to ${expected}.`,
      ),
      { row: broken.line.row },
    ];
  }
  const opening = openingBalance ?? openingOf(lines);
  if (opening === null || closingBalance === null) return undefined;
  const reached = opening + sumOf(lines, ({ amount }) => amount);
  // Some footers count the pending rows, and some do not.
  if (closingBalance === reached || closingBalance === reached + sumOf(pending, ({ amount }) => amount))
    return undefined;
  const [stated, expected] = [formatAmount(closingBalance), formatAmount(reached)];
  return [
    text(
      `Saldo akhir tertulis ${stated}, padahal saldo awal dan mutasinya menghasilkan ${expected}.`,
      `The closing balance reads ${stated}, but the opening balance and the lines come to ${expected}.`,
    ),
    { row: lines.at(-1)?.row },
  ];
}

/** Afterwards every line has its balance, if the file gives any. */
export function balanced(read: Statement, ignoreBalances = false): Statement {
  if (read.lines.length === 0) return { ...read, closingBalance: read.openingBalance };
  const statement = { ...read, lines: inBankOrder(read) };
  const { lines, closingBalance, warnings } = statement;
  const fault = faultOf(statement);
  if (fault && !ignoreBalances) throw refusal('STATEMENT_UNBALANCED', ...fault);
  const moved = sumOf(lines, ({ amount }) => amount);
  const openingBalance =
    statement.openingBalance ?? openingOf(lines) ?? (closingBalance === null ? null : closingBalance - moved);
  if (fault) warnings.push(fault[0]);
  let balance = openingBalance;
  for (const line of lines) line.balance = balance = line.balance ?? (balance === null ? null : balance + line.amount);
  return { ...statement, openingBalance, closingBalance: balance };
}
