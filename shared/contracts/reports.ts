import { z } from 'zod';
import { accountTypes } from '../chart.ts';
import { taxKinds } from '../journal.ts';
import { intervals } from '../periods.ts';
import { text } from '../text.ts';
import { dimensions, labelFilter } from './dimensions.ts';
import {
  accountReference,
  contactReference,
  day,
  fileOutput,
  gridFormat,
  language,
  money,
  notice,
  oneOf,
  pageInput,
  pageOf,
  year,
} from './fields.ts';
import { read } from './operation.ts';

export const reportTitles = {
  profitAndLoss: text('Laporan Laba Rugi', 'Profit and Loss'),
  balanceSheet: text('Laporan Posisi Keuangan', 'Balance Sheet'),
  cashFlow: text('Laporan Arus Kas', 'Cash Flow'),
  equityChanges: text('Laporan Perubahan Ekuitas', 'Changes in Equity'),
  trialBalance: text('Neraca Saldo', 'Trial Balance'),
  generalLedger: text('Buku Besar', 'General Ledger'),
};
export type ReportName = keyof typeof reportTitles;

/** Whether the report shows one day's balances, not the movement over a period. */
export function isPositionReport(report: ReportName): report is 'balanceSheet' | 'trialBalance' {
  return report === 'balanceSheet' || report === 'trialBalance';
}

export const comparisons = ['previous-period', 'previous-year'] as const;

const layout = {
  by: z.enum(intervals).optional().describe('One column for each month, fiscal quarter or fiscal year'),
  compare: z.enum(comparisons).optional().describe('Adds a column for comparison'),
  language,
};

const periodInput = z.strictObject({ from: day, to: day, ...layout });
export type PeriodReportInput = z.output<typeof periodInput>;

const positionInput = z.strictObject({
  asOf: day,
  from: day.optional().describe('Where `by` and `compare` start from. Defaults to the start of the fiscal year'),
  ...layout,
});

const beforeClosing = z.boolean().default(false).describe("Leave out the closing entry of the date's own fiscal year");

const basis = z
  .enum(['accrual', 'cash'])
  .optional()
  .describe('On the cash basis an invoice or bill counts as far as it is settled');

const byLabels = {
  ...labelFilter,
  across: oneOf(dimensions)
    .optional()
    .describe('For profit and loss: a column for each class, tag or bundle, instead of `by` and `compare`'),
};

export const ledgerViews = ['activity', 'inflow', 'outflow'] as const;
export type LedgerViewName = (typeof ledgerViews)[number];

const only = z
  .enum(ledgerViews)
  .optional()
  .describe(
    'Only what makes up a figure, counted from zero: the lines without closing entries, or the cash received or paid',
  );

const row = z.object({
  key: z.string().describe('Stable for a heading or total, such as `netProfit`'),
  style: z.enum(['heading', 'line', 'subtotal', 'total']),
  depth: z.int(),
  label: z.string(),
  accountCode: z.string().nullable(),
  amounts: z.array(money).describe('One for each column; none in a heading'),
  drill: z
    .object({
      report: oneOf(reportTitles),
      account: z.string().optional(),
      only,
      span: z.enum(['column', 'yearToDate', 'beforeColumn']),
    })
    .nullable()
    .describe('The report that explains the figure'),
});
export type StatementRow = z.output<typeof row>;

export const statement = z.object({
  columns: z.array(z.object({ label: z.string(), from: day, to: day })),
  rows: z.array(row),
});
export type Statement = z.output<typeof statement>;

const ledgerFilter = { from: day, to: day, contact: contactReference.optional(), only };

const share = z.object({ account: z.string(), accountName: z.string(), amount: money });

export const reportContracts = {
  'reports.trialBalance': read('reports:read', {
    route: 'GET /reports/trial-balance',
    description: 'The balance of every account that has one, at the end of a day.',
    input: positionInput.extend({ beforeClosing }),
    output: statement.extend({
      asOf: day,
      items: z.array(
        z.object({
          account: z.string(),
          accountCode: z.string(),
          accountName: z.string(),
          type: oneOf(accountTypes),
          debit: money,
          credit: money,
        }),
      ),
      totalDebit: money,
      totalCredit: money,
    }),
  }),
  'reports.profitAndLoss': read('reports:read', {
    route: 'GET /reports/profit-and-loss',
    description: 'Revenue, expenses and profit over a period. Closing a year does not change it.',
    input: periodInput.extend({
      basis,
      ...byLabels,
      includeClosing: z.boolean().optional().describe('Count closing entries too, so that a closed year reads zero'),
    }),
    output: statement.extend({ totalRevenue: money, totalExpense: money, netProfit: money }),
  }),
  'reports.balanceSheet': read('reports:read', {
    route: 'GET /reports/balance-sheet',
    description:
      'Assets, liabilities and equity at the end of a day. The same whether or not earlier years were closed.',
    input: positionInput,
    output: statement.extend({ totalAssets: money, totalLiabilities: money, totalEquity: money }),
  }),
  'reports.cashFlow': read('reports:read', {
    route: 'GET /reports/cash-flow',
    description:
      'Money received and paid over a period, by the direct method. Its closing cash equals the cash accounts.',
    input: periodInput,
    output: statement.extend({
      openingCash: money,
      operating: money,
      investing: money,
      financing: money,
      closingCash: money,
    }),
  }),
  'reports.equityChanges': read('reports:read', {
    route: 'GET /reports/equity-changes',
    description: 'How equity moved over a period: profit, capital paid in and drawings.',
    input: periodInput,
    output: statement.extend({ openingEquity: money, netProfit: money, closingEquity: money }),
  }),
  'reports.generalLedger': read('reports:read', {
    route: 'GET /reports/general-ledger',
    description:
      "One account's lines, oldest first, with a running balance that is positive on the account's usual side.",
    input: z.strictObject({ account: accountReference, ...ledgerFilter, ...pageInput() }),
    output: pageOf(
      z.object({
        entry: z.string(),
        number: z.string(),
        date: day,
        description: z.string(),
        contactName: z.string().nullable(),
        debit: money,
        credit: money,
        balance: money,
      }),
    ).extend({
      account: z.string(),
      accountCode: z.string(),
      accountName: z.string(),
      openingBalance: money,
      totalDebit: money,
      totalCredit: money,
      closingBalance: money,
    }),
  }),
  'reports.taxSummary': read('reports:read', {
    route: 'GET /reports/tax-summary',
    description: 'The tax recorded for each whole tax month that the period touches, by kind, without what was voided.',
    input: z.strictObject({ from: day, to: day, language }),
    output: z.object({ items: z.array(z.object({ kind: oneOf(taxKinds), label: z.string(), amount: money })) }),
  }),
  'reports.exportTaxSummary': read('reports:read', {
    route: 'GET /exports/tax-summary',
    description: 'The figures of `reports.taxSummary` as XLSX.',
    input: z.strictObject({ from: day, to: day, language }),
    output: fileOutput,
  }),
  'reports.export': read('reports:read', {
    route: 'GET /exports/reports/{report}',
    description:
      'Any report as XLSX or PDF. A report at a date takes it from `to`. The general ledger covers all accounts unless one is named.',
    input: z.strictObject({
      report: oneOf(reportTitles),
      format: gridFormat,
      account: accountReference.optional(),
      beforeClosing,
      basis,
      ...byLabels,
      ...ledgerFilter,
      ...layout,
    }),
    output: fileOutput,
  }),
  'reports.dashboard': read('reports:read', {
    route: 'GET /reports/dashboard',
    description:
      'The state of the business in one call: cash, income against expense by month, top expenses and what needs attention.',
    input: z.strictObject({
      year: year.optional().describe('Defaults to the fiscal year of the latest entry up to today'),
    }),
    output: z.object({
      year: z.int(),
      from: day,
      to: day,
      asOf: day,
      cash: money,
      cashAccounts: z.array(share),
      receivable: money,
      payable: money,
      income: money,
      expense: money,
      profit: money,
      months: z.array(z.object({ month: z.string(), income: money, expense: money })),
      topExpenses: z.array(share),
      attention: z.array(
        notice.extend({
          code: z.enum([
            'AWAITING_APPROVAL',
            'DRAFT_ENTRIES',
            'DRAFT_INVOICES',
            'OVERDUE_INVOICES',
            'OVERDUE_BILLS',
            'DRAFT_BILLS',
            'SCHEDULES_DUE',
            'PAYROLL_WAITING',
            'DEPRECIATION_DUE',
            'BANK_LINES_OPEN',
            'TASKS_OPEN',
            'NEGATIVE_STOCK',
            'NEGATIVE_CASH',
            'YEAR_NOT_CLOSED',
            'NPWP_MISSING',
            'NO_ACCOUNTS',
            'NO_ENTRIES',
          ]),
          account: z.string().optional(),
        }),
      ),
    }),
  }),
  'statements.pdf': read('reports:read', {
    route: 'GET /statements/{year}',
    description:
      'The SAK EMKM financial statements of a fiscal year as PDF: position, profit and loss, and notes, with last year beside.',
    input: z.strictObject({ year, language }),
    output: fileOutput,
  }),
};
