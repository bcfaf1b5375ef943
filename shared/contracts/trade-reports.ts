import { z } from 'zod';
import { text } from '../text.ts';
import { documentKinds } from '../trade.ts';
import { contactReference, day, fileOutput, gridFormat, language, money, oneOf } from './fields.ts';
import { read } from './operation.ts';

export const tradeReportTitles = {
  agedReceivables: text('Umur Piutang', 'Aged Receivables'),
  agedPayables: text('Umur Utang', 'Aged Payables'),
  salesByCustomer: text('Penjualan per Pelanggan', 'Sales by Customer'),
  salesByItem: text('Penjualan per Barang', 'Sales by Item'),
  expensesByVendor: text('Biaya per Pemasok', 'Expenses by Vendor'),
};
export type TradeReportName = keyof typeof tradeReportTitles;

export const ageingColumns = {
  current: text('Belum tempo', 'Not yet due'),
  days30: text('1–30 hari', '1–30 days'),
  days60: text('31–60 hari', '31–60 days'),
  days90: text('61–90 hari', '61–90 days'),
  older: text('> 90 hari', 'Over 90 days'),
  other: text('Jurnal lain', 'Other entries'),
  total: text('Total', 'Total'),
};

export const tradeReportColumns = {
  salesByCustomer: {
    gross: text('Penjualan', 'Sales'),
    deductions: text('Diskon dan retur', 'Discounts and returns'),
    net: text('Bersih', 'Net'),
  },
  salesByItem: {
    sales: text('Penjualan bersih', 'Net sales'),
    cost: text('Harga pokok', 'Cost of sales'),
    margin: text('Laba kotor', 'Margin'),
  },
  expensesByVendor: {
    expenses: text('Beban', 'Expenses'),
    assets: text('Stok dan aset', 'Stock and assets'),
    total: text('Total', 'Total'),
  },
};

const buckets = z.object({
  current: money,
  days30: money,
  days60: money,
  days90: money,
  older: money,
  other: money.describe('On the control account by journal or opening balance, with no document'),
  total: money,
});
export type Buckets = z.output<typeof buckets>;

const party = { contact: z.string().nullable(), contactName: z.string().nullable() };

const ageing = z.object({
  items: z.array(buckets.extend(party)),
  totals: buckets,
  documents: z
    .array(
      z.object({
        id: z.string(),
        kind: oneOf(documentKinds),
        number: z.string(),
        date: day,
        dueDate: day,
        daysOverdue: z.int(),
        currency: z.string(),
        amount: money,
        value: money.describe('In rupiah'),
      }),
    )
    .describe('Those that were open on the day. Listed only for one `contact`'),
});
export type Ageing = z.output<typeof ageing>;

const ageingInput = z.strictObject({ asOf: day, contact: contactReference.optional() });
const period = z.strictObject({ from: day, to: day });

const sales = z.object({ gross: money, deductions: money.describe('Discounts and returns'), net: money });
const margins = z.object({ sales: money, cost: money, margin: money });
const spending = z.object({ expenses: money, assets: money.describe('Stock and other assets on bills'), total: money });

export const tradeReportContracts = {
  'reports.agedReceivables': read('reports:read', {
    route: 'GET /reports/aged-receivables',
    description:
      'What each customer owed at the end of any day, by how long it was overdue, in rupiah. The total is that of the ledger.',
    input: ageingInput,
    output: ageing,
  }),
  'reports.agedPayables': read('reports:read', {
    route: 'GET /reports/aged-payables',
    description:
      'What was owed to each supplier at the end of any day, by how long it was overdue, in rupiah. The total is that of the ledger.',
    input: ageingInput,
    output: ageing,
  }),
  'reports.salesByCustomer': read('reports:read', {
    route: 'GET /reports/sales-by-customer',
    description: 'Revenue by contact, largest first. The total is the revenue of the profit and loss.',
    input: period,
    output: z.object({ items: z.array(sales.extend(party)), totals: sales }),
  }),
  'reports.salesByItem': read('reports:read', {
    route: 'GET /reports/sales-by-item',
    isJobAbove: 30_000,
    description: 'Quantity, sales and margin by item, from invoices less credit notes.',
    input: period,
    output: z.object({
      items: z.array(
        margins.extend({
          item: z.string().nullable(),
          itemName: z.string().nullable(),
          quantity: z.string().nullable(),
        }),
      ),
      totals: margins,
    }),
  }),
  'reports.expensesByVendor': read('reports:read', {
    route: 'GET /reports/expenses-by-vendor',
    isJobAbove: 30_000,
    description:
      'What was spent with each supplier, largest first: every expense that names it, and the assets on its bills.',
    input: period,
    output: z.object({ items: z.array(spending.extend(party)), totals: spending }),
  }),
  'reports.exportTrade': read('reports:read', {
    route: 'GET /exports/trade-reports/{report}',
    description: 'An ageing, sales or vendor report as XLSX or PDF. Ageing takes its date from `to`.',
    input: period.extend({ report: oneOf(tradeReportTitles), format: gridFormat, language }),
    output: fileOutput,
  }),
  'reports.contactStatement': read('reports:read', {
    route: 'GET /contacts/{contact}/statement',
    description:
      "A contact's statement of account as PDF: all that it was billed and paid in a period, and what is still open.",
    input: period.extend({
      contact: contactReference,
      side: z.enum(['SALES', 'PURCHASES']).optional().describe('Defaults to PURCHASES for a supplier, else SALES'),
      language,
    }),
    output: fileOutput,
  }),
};
