import { balancesAt, balancesBefore, chartOf, type Account } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { fiscalYearAt } from '#kernel/profile';
import type { Input, Output } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, toSides, type Sen } from '#shared/money';
import { text, translator } from '#shared/text';
import { accountLine, StatementBuilder } from './builder.ts';
import { positionColumns } from './columns.ts';

function balanceReader(db: Db, day: Day, beforeClosing: boolean): (account: Account) => Sen {
  const balances = balancesAt(db, day);
  if (!beforeClosing) return (account) => balances.of(account);
  const earlierYears = balancesBefore(db, fiscalYearAt(db, day).from);
  return (account) => balances.beforeClosing(account) + earlierYears.layered(account).closing;
}

export function trialBalance(
  input: Input<'reports.trialBalance'>,
  { db }: ReadContext,
): Output<'reports.trialBalance'> {
  const say = translator(input.language);
  const { columns: days, main } = positionColumns(db, input);
  const readers = days.map(({ to }) => balanceReader(db, to, input.beforeClosing));
  const { leaves } = chartOf(db);

  const columns = days.flatMap((day) =>
    ['Debit', say('Kredit', 'Credit')].map((side) => ({
      ...day,
      label: days.length > 1 ? `${side} ${day.label}` : side,
    })),
  );
  const report = new StatementBuilder({ columns, main: 2 * main }, input.language);
  const lines = leaves.map((account) => ({
    ...accountLine(
      account,
      readers.map((balanceOf) => toSides(balanceOf(account))).flatMap(({ debit, credit }) => [debit, credit]),
    ),
    drill: { report: 'generalLedger' as const, account: account.uuid, span: 'yearToDate' as const },
  }));
  report.total('total', text('Jumlah', 'Total'), report.lines(lines));

  const items = leaves
    .map((account) => ({
      account: account.uuid,
      accountCode: account.code,
      accountName: account.name,
      type: account.type,
      ...toSides(defined(readers[main])(account)),
    }))
    .filter(({ debit, credit }) => debit !== credit);
  return {
    asOf: input.asOf,
    items,
    totalDebit: sumOf(items, ({ debit }) => debit),
    totalCredit: sumOf(items, ({ credit }) => credit),
    ...report.statement,
  };
}
