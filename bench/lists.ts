import type { Call } from '#kernel/runner';
import { YEARS } from './journal.ts';
import { RUNS, time } from './measure.ts';
import type { Report } from './table.ts';
import type { Workbench } from './workbench.ts';

async function measurePages(call: Call, report: Report): Promise<void> {
  const lastYear = { from: '2025-01-01', to: YEARS.to };
  const { nextCursor: cursor } = await call('journal.list', { to: '2022-06-30' });
  const pages: Record<string, () => Promise<unknown>> = {
    'journal, first page': () => call('journal.list', {}),
    'journal, deep page': () => call('journal.list', { cursor }),
    'journal, 1,000 entries': () => call('journal.list', { limit: 1000 }),
    'journal, by description': () => call('journal.list', { sort: 'description' }),
    'journal of one account': () => call('journal.list', { account: 'Bank' }),
    'journal of one account, oldest first': () => call('journal.list', { account: 'Bank', sort: 'date' }),
    'journal of one account, largest first': () => call('journal.list', { account: 'Bank', sort: '-total' }),
    'journal of one account, by description': () => call('journal.list', { account: 'Bank', sort: 'description' }),
    'journal, void only': () => call('journal.list', { status: 'VOID' }),
    'journal, common word': () => call('journal.list', { search: 'penjualan' }),
    'journal, one number': () => call('journal.list', { search: 'JU-202303-0042' }),
    'journal, no match': () => call('journal.list', { search: 'tidakada' }),
    'journal, two filters that never meet': () => call('journal.list', { search: 'penjualan', account: '6-2100' }),
    'general ledger of the bank': () =>
      call('reports.generalLedger', { account: 'Bank', from: '2022-03-15', to: YEARS.to }),
    'entries behind a revenue figure': () =>
      call('reports.generalLedger', { account: '4-1100', only: 'activity', ...lastYear }),
    'entries behind a cash flow': () =>
      call('reports.generalLedger', { account: '6-2100', only: 'outflow', ...lastYear }),
    items: () => call('items.list', {}),
    contacts: () => call('contacts.list', {}),
    'contacts, by what they owe': () => call('contacts.list', { sort: '-receivable' }),
    accounts: () => call('accounts.list', {}),
    templates: () => call('templates.list', {}),
    'audit trail': () => call('audit.list', {}),
  };
  for (const [name, run] of Object.entries(pages))
    report({ name: `List: ${name}`, value: await time(RUNS, run), unit: 'ms', atMost: 50 });
  report({
    name: 'The annual return',
    value: await time(5, () => call('spt.annual', { year: 2025 })),
    unit: 'ms',
    atMost: 1000,
  });
}

async function measureSearch(call: Call, report: Report): Promise<void> {
  for (const search of ['penjualan', 'JU-202303-0042', 'tidakada'])
    report({
      name: `Ctrl+K: \`${search}\``,
      value: await time(RUNS, () => call('search.find', { search })),
      unit: 'ms',
      atMost: 50,
    });
  for (const [list, query] of [
    ['journal', 'penjualan amount:>2jt date:2024-03'],
    ['journal', 'account:bank (amount:<1jt OR amount:>9jt) NOT status:void'],
    ['journal', 'amount:1234567,89'],
    ['journal', 'amount:1jt..3jt'],
    ['invoices', 'status:unpaid amount:>100rb sort:-amount'],
  ] as const)
    report({
      name: `Query on ${list}: \`${query}\``,
      value: await time(RUNS, () => call('search.query', { list, query })),
      unit: 'ms',
      atMost: 50,
    });
}

export function measureLists(bench: Workbench): Promise<void> {
  return bench.using('trade', async (call) => {
    await measurePages(call, bench.report);
    await measureSearch(call, bench.report);
  });
}
