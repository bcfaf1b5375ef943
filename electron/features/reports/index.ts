import type { Handlers } from '#kernel/context';
import type { groupContracts } from '#shared/contracts/groups';
import type { reportContracts } from '#shared/contracts/reports';
import type { tradeReportContracts } from '#shared/contracts/trade-reports';
import { balanceSheet } from './balance-sheet.ts';
import { cashFlow } from './cash-flow.ts';
import { consolidate, groupFigures } from './consolidation.ts';
import { dashboard } from './dashboard.ts';
import { equityChanges } from './equity-changes.ts';
import { exportReport } from './export.ts';
import { generalLedger } from './general-ledger.ts';
import { profitAndLoss } from './profit-and-loss.ts';
import { statementsPdf } from './statements/pdf.ts';
import { exportTaxSummary, taxSummary } from './tax-summary.ts';
import { ageing } from './trade/ageing.ts';
import { contactStatement } from './trade/contact-statement.ts';
import { exportTradeReport } from './trade/export.ts';
import { expensesByVendor, salesByCustomer, salesByItem } from './trade/turnover.ts';
import { trialBalance } from './trial-balance.ts';
import { exportBook } from './whole-book.ts';

export const reportHandlers: Handlers<typeof reportContracts> &
  Handlers<typeof tradeReportContracts & typeof groupContracts> = {
  'groups.figures': groupFigures,
  'calc.consolidate': consolidate,
  'book.export': exportBook,
  'reports.agedReceivables': (input, context) => ageing('SALES', input, context),
  'reports.agedPayables': (input, context) => ageing('PURCHASES', input, context),
  'reports.salesByCustomer': salesByCustomer,
  'reports.salesByItem': salesByItem,
  'reports.expensesByVendor': expensesByVendor,
  'reports.exportTrade': exportTradeReport,
  'reports.contactStatement': contactStatement,
  'reports.trialBalance': trialBalance,
  'reports.profitAndLoss': profitAndLoss,
  'reports.balanceSheet': balanceSheet,
  'reports.cashFlow': cashFlow,
  'reports.equityChanges': equityChanges,
  'reports.generalLedger': generalLedger,
  'reports.taxSummary': taxSummary,
  'reports.exportTaxSummary': exportTaxSummary,
  'reports.export': exportReport,
  'reports.dashboard': dashboard,
  'statements.pdf': statementsPdf,
};
