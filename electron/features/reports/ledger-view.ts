import type { Page, PageRequest } from '#kernel/paging';
import type { Output } from '#shared/contracts/index';

type Report = Output<'reports.generalLedger'>;

export type LedgerItem = Report['items'][number];
export type LedgerTotals = Pick<Report, 'openingBalance' | 'totalDebit' | 'totalCredit' | 'closingBalance'>;

/** Entries with a running balance, read a page at a time. */
export interface Ledger {
  totals(): LedgerTotals;
  page(request: PageRequest): Page<LedgerItem>;
}
