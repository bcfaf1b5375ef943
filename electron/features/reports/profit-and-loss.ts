import { chartOf } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import { accountCategories, naturalSign, type AccountCategory } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { text } from '#shared/text';
import { accountLine, accountsIn, negate, StatementBuilder, type Amounts } from './builder.ts';
import { unsettledChanges } from './cash-basis.ts';
import { columnsAndMovements } from './labelled-columns.ts';

export const profitLabels = {
  gross: text('Laba (rugi) kotor', 'Gross profit (loss)'),
  operating: text('Laba (rugi) usaha', 'Operating profit (loss)'),
  beforeTax: text('Laba (rugi) sebelum pajak', 'Profit (loss) before tax'),
  net: text('Laba (rugi) bersih', 'Net profit (loss)'),
};

export function profitAndLoss(
  input: Input<'reports.profitAndLoss'>,
  { db }: ReadContext,
): Output<'reports.profitAndLoss'> {
  const { movements, isWhole, ...layout } = columnsAndMovements(db, input);
  const unsettled = input.basis === 'cash' ? unsettledChanges(db, layout.columns) : [];
  const report = new StatementBuilder(layout, input.language);
  const section = (key: string, category: AccountCategory, ...others: AccountCategory[]): Amounts =>
    report.section(
      key,
      accountCategories[category].label,
      accountsIn(chartOf(db), category, ...others).map((account) => {
        const amounts = movements.map(
          (moved, column) =>
            naturalSign(account.type) *
            ((input.includeClosing ? moved.of(account) : moved.beforeClosing(account)) -
              (unsettled[column]?.(account) ?? 0n)),
        );
        const line = accountLine(account, amounts, 'activity');
        // The ledger explains only the accrual figure of the whole business.
        return !isWhole || unsettled.some((change) => change(account) !== 0n) ? { ...line, drill: null } : line;
      }),
    );

  const revenue = section('revenue', 'SALES', 'SALES_RETURN', 'SALES_DISCOUNT');
  const costOfSales = section('costOfSales', 'COST_OF_SALES');
  const gross = report.add(revenue, negate(costOfSales));
  if (costOfSales.some(Boolean)) report.total('grossProfit', profitLabels.gross, gross);
  const operating = report.total(
    'operatingProfit',
    profitLabels.operating,
    report.add(gross, negate(section('operatingExpenses', 'OPERATING_EXPENSE'))),
  );
  const otherIncome = section('otherIncome', 'OTHER_INCOME');
  const otherCosts = report.add(section('financeCosts', 'FINANCE_COST'), section('otherExpenses', 'OTHER_EXPENSE'));
  const beforeTax = report.total(
    'profitBeforeTax',
    profitLabels.beforeTax,
    report.add(operating, otherIncome, negate(otherCosts)),
  );
  const netProfit = report.main(
    report.total('netProfit', profitLabels.net, report.add(beforeTax, negate(section('incomeTax', 'INCOME_TAX')))),
  );

  const totalRevenue = report.main(report.add(revenue, otherIncome));
  return { ...report.statement, totalRevenue, totalExpense: totalRevenue - netProfit, netProfit };
}
