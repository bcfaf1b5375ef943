// A template as its editor holds it: a line that asks for its account carries the question itself.
import type { Reply, Request } from '#shared/contracts/index';
import type { Account } from '../../app/queries.ts';
import { keyed, type KeyedRow } from '../../ui/useGridRows.ts';

export type Template = Reply<'templates.get'>;

export interface LineValues extends KeyedRow {
  account: string;
  question: string;
  debit: string;
  credit: string;
  stored?: Template['lines'][number];
}

export function blankLine(): LineValues {
  return keyed({ account: '', question: '', debit: '', credit: '' });
}

export function isBlankLine({ account, question, debit, credit }: LineValues): boolean {
  return !account && !question && !debit && !credit;
}

export function toLineValues({ lines, slots }: Template): LineValues[] {
  return lines.map((line) => {
    const slot = slots.find(({ key }) => key === line.slot);
    const [debit, credit] = line.side === 'DEBIT' ? [line.formula, ''] : ['', line.formula];
    return keyed({
      account: line.account ?? slot?.account ?? '',
      question: slot?.label ?? '',
      debit,
      credit,
      stored: line,
    });
  });
}

/** The names in the formulas that are no function, in order of first use. */
export function variablesIn(lines: readonly LineValues[]): string[] {
  const formulas = lines.flatMap(({ debit, credit, stored }) => [debit, credit, stored?.taxBase ?? '']);
  return [...new Set(formulas.flatMap((formula) => formula.match(/\b[A-Za-z]\w*\b(?!\s*\()/g) ?? []))];
}

/** Lines with the same question share a slot. A slot keeps its key, which scripts may rely on. */
export function toSlotsAndLines(
  lines: readonly LineValues[],
  accounts: readonly Account[],
): Pick<Request<'templates.create'>, 'slots' | 'lines'> {
  const slots = new Map<string, NonNullable<Request<'templates.create'>['slots']>[number]>();
  const storedKeys = lines.map(({ stored }) => stored?.slot);
  const isTaken = (key: string): boolean => [...slots.values()].some((slot) => slot.key === key);
  for (const { question, account, stored } of lines.filter((line) => line.question)) {
    if (slots.has(question)) continue;
    let key = stored?.slot ?? '';
    for (let count = 1; key === '' || isTaken(key); count += 1)
      key = storedKeys.includes(`ACCOUNT${count}`) ? '' : `ACCOUNT${count}`;
    slots.set(question, {
      key,
      label: question,
      account: account || null,
      category: accounts.find(({ id }) => id === account)?.category,
    });
  }
  return {
    slots: [...slots.values()],
    lines: lines.map(({ account, question, debit, credit, stored }) => ({
      side: debit ? 'DEBIT' : 'CREDIT',
      formula: debit || credit,
      ...(question ? { slot: slots.get(question)?.key } : { account }),
      taxBase: stored?.taxBase,
      // A stated rate describes the formula that it came with.
      taxRate: stored?.formula === (debit || credit) ? stored.taxRate : null,
    })),
  };
}
