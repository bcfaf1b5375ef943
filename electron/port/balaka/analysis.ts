import { Hono, type Context } from 'hono';
import { z } from 'zod';
import type { Call } from '#kernel/runner';
import { day, month as monthField } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { addMonths, monthPeriod, type Month, type Period } from '#shared/dates';
import { abs, sen, sumOf, type Sen } from '#shared/money';
import { download } from '../rest/envelope.ts';
import { accountsWithBalances } from './catalog.ts';
import { everyPage, localTimestamp, number, queryOf, springPage, requiring, type BalakaEnv } from './dialect.ts';
import { listTransactions, transactionOf } from './transactions.ts';

type Rows = Reply<'reports.cashFlow'>['rows'];
type Report = (call: Call, context: Context<BalakaEnv>) => Promise<object>;

function periodIn(context: Context): Period {
  const { startDate: from, endDate: to } = queryOf(context, { startDate: day, endDate: day });
  return { from, to };
}

/** The lines under the given headings of a statement. */
function under(
  rows: Rows,
  ...sections: string[]
): { accountCode: string | null; label: string; key: string; amount: Sen }[] {
  let heading = '';
  return rows.flatMap(({ style, key, accountCode, label, amounts: [amount = '0'], depth }) => {
    if (style === 'heading') heading = key.replace(/Heading$/, '');
    return style === 'line' && depth > 0 && sections.includes(heading)
      ? { accountCode, label, key, amount: sen(amount) }
      : [];
  });
}

function accountItems(lines: ReturnType<typeof under>): object[] {
  return lines.map(({ accountCode, label, amount }) => ({ accountCode, accountName: label, amount: number(amount) }));
}

/** To two decimals, which is the form of an amount too. */
function percentOf(part: Sen, whole: Sen): object | null {
  return whole === 0n ? null : number((part * 10_000n) / abs(whole));
}

async function resultOf(call: Call, month: Month): Promise<{ revenue: Sen; expense: Sen; profit: Sen }> {
  const { totalRevenue, totalExpense, netProfit } = await call('reports.profitAndLoss', monthPeriod(month));
  return { revenue: sen(totalRevenue), expense: sen(totalExpense), profit: sen(netProfit) };
}

const reports: Record<string, Report> = {
  async company(call) {
    const { name, industry, fiscalYearStartMonth, pkp, npwp } = await call('book.get', {});
    return { companyName: name, industry, currencyCode: 'IDR', fiscalYearStartMonth, isPkp: pkp, npwp };
  },

  async snapshot(call, context) {
    const { month } = queryOf(context, { month: monthField });
    const period = monthPeriod(month);
    const [now, before] = [await resultOf(call, month), await resultOf(call, addMonths(month, -1))];
    const accounts = await everyPage((page) => call('accounts.list', { ...page, asOf: period.to }));
    const held = (wanted: string): object =>
      number(
        sumOf(accounts, ({ category, isHeader, balance }) => (category === wanted && !isHeader ? sen(balance) : 0n)),
      );
    const entries = await everyPage((page) => call('journal.list', { ...page, ...period, status: 'POSTED' }));
    const change = (figure: keyof typeof now): object | null => percentOf(now[figure] - before[figure], before[figure]);
    return {
      month,
      revenue: number(now.revenue),
      revenueChange: change('revenue'),
      expense: number(now.expense),
      expenseChange: change('expense'),
      netProfit: number(now.profit),
      profitChange: change('profit'),
      profitMargin: percentOf(now.profit, now.revenue),
      cashBalance: held('CASH'),
      receivablesBalance: held('RECEIVABLE'),
      payablesBalance: held('PAYABLE'),
      transactionCount: entries.filter(({ isReversal }) => !isReversal).length,
    };
  },

  async 'trial-balance'(call, context) {
    const { items, totalDebit, totalCredit } = await call('reports.trialBalance', {
      asOf: queryOf(context, { asOfDate: day }).asOfDate,
    });
    return {
      items: items.map(({ accountCode, accountName, debit, credit }) => ({
        accountCode,
        accountName,
        debit: number(debit),
        credit: number(credit),
      })),
      totalDebit: number(totalDebit),
      totalCredit: number(totalCredit),
    };
  },

  async 'income-statement'(call, context) {
    const { excludeClosing } = queryOf(context, { excludeClosing: z.stringbool().default(false) });
    const { rows, totalRevenue, totalExpense, netProfit } = await call('reports.profitAndLoss', {
      ...periodIn(context),
      includeClosing: !excludeClosing,
    });
    return {
      revenueItems: accountItems(under(rows, 'revenue', 'otherIncome')),
      expenseItems: accountItems(
        under(rows, 'costOfSales', 'operatingExpenses', 'financeCosts', 'otherExpenses', 'incomeTax'),
      ),
      totalRevenue: number(totalRevenue),
      totalExpense: number(totalExpense),
      netIncome: number(netProfit),
    };
  },

  async 'balance-sheet'(call, context) {
    const { rows, totalAssets, totalLiabilities, totalEquity } = await call('reports.balanceSheet', {
      asOf: queryOf(context, { asOfDate: day }).asOfDate,
    });
    const equity = under(rows, 'equity');
    const earnings = equity.find(({ key }) => key === 'profitThisYear')?.amount ?? 0n;
    return {
      assetItems: accountItems(under(rows, 'currentAssets', 'nonCurrentAssets')),
      liabilityItems: accountItems(under(rows, 'currentLiabilities', 'longTermLiabilities')),
      equityItems: accountItems(equity.filter(({ key }) => key !== 'profitThisYear')),
      totalAssets: number(totalAssets),
      totalLiabilities: number(totalLiabilities),
      totalEquity: number(sen(totalEquity) - earnings),
      currentYearEarnings: number(earnings),
    };
  },

  async 'cash-flow'(call, context) {
    const report = await call('reports.cashFlow', periodIn(context));
    const activities = (['operating', 'investing', 'financing'] as const).flatMap((activity) => [
      [
        `${activity}Items`,
        under(report.rows, activity).map(({ label, amount }) => ({ description: label, amount: number(amount) })),
      ],
      [`${activity}Total`, number(report[activity])],
    ]);
    return {
      ...(Object.fromEntries(activities) as object),
      netCashChange: number(sen(report.closingCash) - sen(report.openingCash)),
      beginningCashBalance: number(report.openingCash),
      endingCashBalance: number(report.closingCash),
      cashAccountBalances: under(report.rows, 'cashAccounts').map(({ label, amount }) => ({
        accountName: label,
        balance: number(amount),
      })),
    };
  },

  async 'tax-summary'(call, context) {
    const { items } = await call('reports.taxSummary', periodIn(context));
    return { items: items.map(({ kind, label, amount }) => ({ taxType: kind, label, amount: number(amount) })) };
  },

  async ledger(call, context) {
    const period = periodIn(context);
    const { accountId } = queryOf(context, { accountId: z.string().optional() });
    const accounts = accountId
      ? [await call('accounts.get', { id: accountId })]
      : await everyPage((page) => call('accounts.list', { ...page, includeArchived: true }));
    const entries = [];
    for (const { id, code, name } of accounts.filter(({ isHeader }) => !isHeader)) {
      for (const line of await everyPage((page) =>
        call('reports.generalLedger', { account: id, ...period, ...page }),
      )) {
        const amounts = {
          debitAmount: number(line.debit),
          creditAmount: number(line.credit),
          runningBalance: number(line.balance),
        };
        entries.push({
          transactionId: line.entry,
          journalNumber: line.number,
          transactionDate: line.date,
          description: line.description,
          accountCode: code,
          accountName: name,
          ...amounts,
        });
      }
    }
    return { entries };
  },
};

export function wrapped(context: Context<BalakaEnv>, reportType: string, data: object): Response {
  const { now } = context.var;
  return context.json({
    reportType,
    generatedAt: localTimestamp(now),
    parameters: context.req.query(),
    data,
    metadata: {
      currency: 'IDR',
      accountingBasis: 'accrual',
      description: `The ${reportType} report of this book, in rupiah.`,
    },
  });
}

export const analysisRoutes = new Hono<BalakaEnv>()
  .use(requiring('reports:read'))
  .get('/accounts', async (context) => context.json(springPage(context, await accountsWithBalances(context.var.call))))
  .get('/tax-summary', async (context, next) =>
    context.req.query('format') === 'excel'
      ? download(context, await context.var.call('reports.exportTaxSummary', periodIn(context)))
      : next(),
  )
  .get('/transactions', (context) => listTransactions(context))
  .get('/transactions/:id', async (context) => {
    const { call } = context.var;
    return wrapped(
      context,
      'transaction',
      await transactionOf(call, await call('journal.get', { id: context.req.param('id') })),
    );
  });

for (const [reportType, report] of Object.entries(reports))
  analysisRoutes.get(`/${reportType}`, async (context) =>
    wrapped(context, reportType, await report(context.var.call, context)),
  );
