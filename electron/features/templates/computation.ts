import { refusal } from '#shared/errors';
import { abs, formatRupiah, SEN_PER_RUPIAH, sum, type Sen } from '#shared/money';
import { roundToSen, rupiah, type Exact } from '#shared/rounding';
import { text } from '#shared/text';
import { parseFormula, type Variables } from './formula.ts';

export interface FormulaLine {
  side: 'DEBIT' | 'CREDIT';
  formula: string;
  /** Tax and cash must match a paper outside the books, so they are the last to take a remainder. */
  isExact: boolean;
}

export function toVariables(amounts: Record<string, Sen>): Variables {
  return new Map<string, Exact>(Object.entries(amounts).map(([key, amount]) => [key, rupiah(amount)]));
}

/** A formula may be out by a sen, or by a rupiah for each time that it rounds to one. */
function toleranceOf({ formula }: FormulaLine): Sen {
  return 1n + SEN_PER_RUPIAH * BigInt(formula.match(/\b(round|floor|ceil)\s*\(/g)?.length ?? 0);
}

/** The line that absorbs rounding: a computed one before a typed one, then the largest. */
function remainderTaker(lines: readonly FormulaLine[], amounts: readonly Sen[]): number | undefined {
  return lines
    .map(({ formula, isExact }, index) => ({
      index,
      size: abs(amounts[index] ?? 0n),
      firmness: Number(isExact) * 2 + Number(/^\w+$/.test(formula)),
    }))
    .filter(({ size }) => size > 0n)
    .toSorted((a, b) => a.firmness - b.firmness || Number(b.size - a.size))[0]?.index;
}

/** The signed amount of each line, adding up to zero. A difference larger than rounding explains is refused. */
export function computeLines(lines: readonly FormulaLine[], variables: Variables): Sen[] {
  const amounts = lines.map(
    ({ side, formula }) => (side === 'DEBIT' ? 1n : -1n) * roundToSen(parseFormula(formula).compute(variables)),
  );
  const difference = sum(amounts);
  if (abs(difference) > sum(lines.map(toleranceOf))) {
    const gap = formatRupiah(abs(difference));
    throw refusal(
      'UNBALANCED',
      text(
        `Debit dan kredit dari rumus templat ini berselisih ${gap}.`,
        `The debits and credits of this template's formulas differ by ${gap}.`,
      ),
    );
  }
  const taker = remainderTaker(lines, amounts);
  return amounts.map((amount, index) => (index === taker ? amount - difference : amount));
}
