import { balancesBefore, chartOf, isTemporary, movementIn, profitOf, type Account } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import { accountCategories, type AccountCategory } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { sumOf } from '#shared/money';
import { text } from '#shared/text';
import { accountLine, accountsIn, StatementBuilder, type Amounts, type Drill, type ReportLine } from './builder.ts';
import { periodColumns } from './columns.ts';
import { profitLabels } from './profit-and-loss.ts';

const AT_START = text('Saldo awal', 'At the start');
const EARLIER_POSITION: Drill = { report: 'balanceSheet', span: 'beforeColumn' };

export function equityChanges(
  input: Input<'reports.equityChanges'>,
  { db }: ReadContext,
): Output<'reports.equityChanges'> {
  const layout = periodColumns(db, input);
  const chart = chartOf(db);
  const figures = layout.columns.map((period) => ({
    before: balancesBefore(db, period.from),
    moved: movementIn(db, period),
  }));
  const report = new StatementBuilder(layout, input.language);

  // Capital and retained earnings that the book opened with belong to the start, even inside the period.
  const atStart = (accounts: Account[]): Amounts =>
    figures.map(
      ({ before, moved }) =>
        -sumOf(
          accounts,
          (account) => before.beforeClosing(account) + (isTemporary(account) ? 0n : moved.layered(account).opening),
        ),
    );
  const movements = (category: AccountCategory): ReportLine[] =>
    accountsIn(chart, category).map((account) =>
      accountLine(
        account,
        figures.map(
          ({ moved }) => -(isTemporary(account) ? moved.beforeClosing(account) : moved.layered(account).ordinary),
        ),
        'activity',
      ),
    );

  const openingCapital = atStart(accountsIn(chart, 'CAPITAL'));
  const openingEarnings = atStart([...accountsIn(chart, 'RETAINED_EARNINGS'), ...chart.leaves.filter(isTemporary)]);
  const profit = figures.map(({ moved }) => profitOf(chart, moved));

  const capital = report.section(
    'capital',
    accountCategories.CAPITAL.label,
    [report.line('openingCapital', AT_START, openingCapital, EARLIER_POSITION), ...movements('CAPITAL')],
    text('Modal akhir', 'Capital at the end'),
  );
  const earnings = report.section(
    'retainedEarnings',
    accountCategories.RETAINED_EARNINGS.label,
    [
      report.line('openingEarnings', AT_START, openingEarnings, EARLIER_POSITION),
      report.line('netProfit', profitLabels.net, profit, { report: 'profitAndLoss', span: 'column' }),
      ...movements('DRAWINGS'),
      ...movements('RETAINED_EARNINGS'),
    ],
    text('Saldo laba akhir', 'Retained earnings at the end'),
  );
  const closing = report.total(
    'closingEquity',
    text('Ekuitas akhir', 'Equity at the end'),
    report.add(capital, earnings),
  );
  return {
    ...report.statement,
    openingEquity: report.main(report.add(openingCapital, openingEarnings)),
    netProfit: report.main(profit),
    closingEquity: report.main(closing),
  };
}
