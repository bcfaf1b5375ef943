import { balancesAt, balancesBefore, cashFlowsIn, chartOf, isCash, movementIn, type Account } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import { cashFlowClasses, type CashFlowClass } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { sumOf } from '#shared/money';
import { text, translator } from '#shared/text';
import { accountLine, StatementBuilder, type Amounts, type ReportLine } from './builder.ts';
import { periodColumns } from './columns.ts';

export function cashFlow(input: Input<'reports.cashFlow'>, { db }: ReadContext): Output<'reports.cashFlow'> {
  const say = translator(input.language);
  const layout = periodColumns(db, input);
  const { leaves } = chartOf(db);
  const cashAccounts = leaves.filter(isCash);
  const flows = layout.columns.map((period) => new Map(cashFlowsIn(db, period).map((flow) => [flow.accountId, flow])));
  const report = new StatementBuilder(layout, input.language);

  const flowLine = (account: Account, direction: 'inflow' | 'outflow'): ReportLine => ({
    ...accountLine(
      account,
      flows.map((byAccount) => (byAccount.get(account.id)?.[direction] ?? 0n) * (direction === 'inflow' ? 1n : -1n)),
      direction,
    ),
    key: `${direction}:${account.uuid}`,
    label: `${direction === 'inflow' ? say('Diterima dari', 'Received from') : say('Dibayar untuk', 'Paid for')} ${account.name}`,
  });
  const activity = (cashFlowClass: CashFlowClass): Amounts => {
    const [id, en] = [cashFlowClasses[cashFlowClass].id.toLowerCase(), cashFlowClasses[cashFlowClass].en];
    const accounts = leaves.filter((account) => account.cashFlow === cashFlowClass);
    const lines = (['inflow', 'outflow'] as const).flatMap((direction) =>
      accounts.map((account) => flowLine(account, direction)),
    );
    return report.section(
      cashFlowClass.toLowerCase(),
      text(`Aktivitas ${id}`, `${en} activities`),
      lines,
      text(`Kas bersih dari aktivitas ${id}`, `Net cash from ${en.toLowerCase()} activities`),
    );
  };

  const [operating, investing, financing] = [activity('OPERATING'), activity('INVESTING'), activity('FINANCING')];
  const change = report.total(
    'netChange',
    text('Kenaikan (penurunan) kas', 'Increase (decrease) in cash'),
    report.add(operating, investing, financing),
  );
  // Opening balances that fall inside the period are what the book started with, not money received.
  const opening = layout.columns.map((period) => {
    const [before, moved] = [balancesBefore(db, period.from), movementIn(db, period)];
    return sumOf(cashAccounts, (account) => before.of(account) + moved.layered(account).opening);
  });
  report.lines([
    report.line('openingCash', text('Kas awal periode', 'Cash at the start'), opening, {
      report: 'balanceSheet',
      span: 'beforeColumn',
    }),
  ]);
  const closing = report.total(
    'closingCash',
    text('Kas akhir periode', 'Cash at the end'),
    report.add(opening, change),
  );

  const ends = layout.columns.map(({ to }) => balancesAt(db, to));
  const held = cashAccounts.map((account) =>
    accountLine(
      account,
      ends.map((balances) => balances.of(account)),
    ),
  );
  report.section('cashAccounts', text('Saldo kas dan bank', 'Cash and bank balances'), held);

  return {
    ...report.statement,
    openingCash: report.main(opening),
    operating: report.main(operating),
    investing: report.main(investing),
    financing: report.main(financing),
    closingCash: report.main(closing),
  };
}
