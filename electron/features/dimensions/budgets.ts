import { z } from 'zod';
import { balancesOf, chartOf, filteredLines, findClass, movementIn } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYear } from '#kernel/profile';
import { Shelf } from '#kernel/shelf';
import { isProfitAndLoss, naturalSign } from '#shared/chart';
import { amount } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { monthPeriod, monthsOf } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sum, sumOf, type Sen } from '#shared/money';
import { settleRemainder } from '#shared/rounding';
import { text } from '#shared/text';

const budgets = new Shelf('budgets', 'budget', z.object({ months: z.array(amount), total: amount }));
const MONTHS = 12;

function prefixOf(db: Db, year: number, className: string | undefined): string {
  return `${year} ${className ? findClass(db, className).id : 'all'} `;
}

export function setBudget(
  { year, class: className, account: name, amount: stated }: Input<'budgets.set'>,
  context: WriteContext,
): Output<'budgets.set'> {
  const account = chartOf(context.db).find(name);
  if (account.isHeader || !isProfitAndLoss(account.type))
    throw refusal(
      'INVALID_INPUT',
      text('Anggaran hanya untuk akun pendapatan dan beban.', 'Only revenue and expense accounts have a budget.'),
      { field: 'account' },
    );
  const even = (total: Sen): Sen[] =>
    settleRemainder(
      total,
      Array.from({ length: MONTHS }, () => (total / BigInt(MONTHS * 100)) * 100n),
    );
  const months = Array.isArray(stated) ? stated : even(stated);
  budgets.put(
    context,
    prefixOf(context.db, year, className) + account.uuid,
    `${account.name} ${year}`,
    sum(months) === 0n ? undefined : { months, total: sum(months) },
  );
  return { months };
}

export function compareBudget(
  { year, class: className, through }: Input<'budgets.compare'>,
  { db }: ReadContext,
): Output<'budgets.compare'> {
  const whole = fiscalYear(db, year);
  const count = through ? monthsOf(whole).indexOf(through) + 1 : MONTHS;
  if (count === 0)
    throw refusal(
      'INVALID_INPUT',
      text('Bulan itu bukan bagian dari tahun buku ini.', 'That month is not in this fiscal year.'),
      { field: 'through' },
    );
  const period = { from: whole.from, to: through ? monthPeriod(through).to : whole.to };
  const [lines, prefix] = [filteredLines(db, { class: className }, period), prefixOf(db, year, className)];
  const moved = lines ? balancesOf(lines) : movementIn(db, period);
  const items = chartOf(db)
    .leaves.filter(({ type }) => isProfitAndLoss(type))
    .flatMap((account) => {
      const { months = [] } = budgets.get(db, prefix + account.uuid) ?? {};
      const [budget, actual] = [sum(months.slice(0, count)), naturalSign(account.type) * moved.beforeClosing(account)];
      const variance = -naturalSign(account.type) * (actual - budget);
      return months.length > 0 || actual !== 0n
        ? {
            account: account.uuid,
            accountCode: account.code,
            accountName: account.name,
            type: account.type,
            months,
            budget,
            actual,
            variance,
          }
        : [];
    });
  const profit = (column: 'budget' | 'actual'): Sen => sumOf(items, (item) => -naturalSign(item.type) * item[column]);
  return {
    ...period,
    items,
    budget: profit('budget'),
    actual: profit('actual'),
    variance: profit('actual') - profit('budget'),
  };
}
