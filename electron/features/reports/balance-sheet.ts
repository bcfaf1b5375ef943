import { chartOf } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { AccountCategory } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { accountLine, accountsIn, StatementBuilder, type Amounts, type ReportLine } from './builder.ts';
import { positionColumns } from './columns.ts';
import { assetGroups, liabilityGroups, positionAt, positionLabels, type PositionGroup } from './position.ts';

export function balanceSheet(
  input: Input<'reports.balanceSheet'>,
  { db }: ReadContext,
): Output<'reports.balanceSheet'> {
  const layout = positionColumns(db, input);
  const positions = layout.columns.map(({ to }) => positionAt(db, to));
  const report = new StatementBuilder(layout, input.language);
  const linesOf = (...categories: AccountCategory[]): ReportLine[] =>
    accountsIn(chartOf(db), ...categories).map((account) => ({
      ...accountLine(
        account,
        positions.map((position) => position.of(account)),
      ),
      drill: { report: 'generalLedger', account: account.uuid, span: 'yearToDate' },
    }));
  const sections = (groups: PositionGroup[]): Amounts =>
    report.add(...groups.map(({ key, title, categories }) => report.section(key, title, linesOf(...categories))));

  const assets = report.total('assets', positionLabels.assets, sections(assetGroups));
  const liabilities = report.total('liabilities', positionLabels.liabilities, sections(liabilityGroups));
  const equity = report.section('equity', positionLabels.equity, [
    ...linesOf('CAPITAL'),
    report.line(
      'retainedEarnings',
      positionLabels.retainedEarnings,
      positions.map((position) => position.retainedEarnings),
      { report: 'equityChanges', span: 'yearToDate' },
    ),
    report.line(
      'profitThisYear',
      positionLabels.profitThisYear,
      positions.map((position) => position.profitThisYear),
      { report: 'profitAndLoss', span: 'yearToDate' },
    ),
    ...linesOf('DRAWINGS'),
  ]);
  report.total('liabilitiesAndEquity', positionLabels.liabilitiesAndEquity, report.add(liabilities, equity));
  return {
    ...report.statement,
    totalAssets: report.main(assets),
    totalLiabilities: report.main(liabilities),
    totalEquity: report.main(equity),
  };
}
