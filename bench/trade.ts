// 100,000 invoices, made through the operations as a user's would be.
import type { Call } from '#kernel/runner';
import { addDays } from '#shared/dates';
import { RUNS, time } from './measure.ts';
import type { Workbench } from './workbench.ts';

const CONTACTS = 2000;
const ITEMS = 200;
const INVOICES = 100_000;
const APPROVALS = 200;

function invoiceOf(
  index: number,
  bench: Workbench,
): { contact: string; date: string; lines: { item: string; quantity: number }[] } {
  return {
    contact: `Pelanggan ${index % bench.sized(CONTACTS)}`,
    date: addDays('2025-01-01', Math.min(364, Math.floor((index * 365) / bench.sized(INVOICES)))),
    lines: [index, index + 7].map((at) => ({ item: `Barang ${at % ITEMS}`, quantity: 1 + (at % 5) })),
  };
}

/** Every other invoice is paid a month later. */
export async function addInvoices(call: Call, bench: Workbench): Promise<void> {
  for (let index = 0; index < bench.sized(CONTACTS); index += 1)
    await call('contacts.create', { name: `Pelanggan ${index}` });
  const names = Array.from({ length: ITEMS }, (_, index) => `Barang ${index}`);
  for (const name of names) await call('items.create', { name, salePrice: 750_000, costing: 'AVERAGE' });
  await call('stock.adjust', {
    date: '2024-12-31',
    lines: names.map((item) => ({ item, change: 10_000, unitCost: 500_000 })),
  });
  for (let index = 0; index < bench.sized(INVOICES); index += 1) {
    const { id, dueDate } = await call('invoices.create', { ...invoiceOf(index, bench), post: true });
    if (index % 2 === 0) await call('invoices.pay', { id, date: dueDate });
  }
}

async function measureDocuments(call: Call, bench: Workbench): Promise<void> {
  const { report } = bench;
  const { nextCursor: cursor } = await call('invoices.list', { to: '2025-03-31' });
  const filters = {
    'first page': {},
    'deep page': { cursor },
    overdue: { status: 'OVERDUE' },
    'one customer': { contact: 'Pelanggan 7' },
    'largest first': { sort: '-total' },
    'by customer': { sort: 'contactName' },
    'no match': { search: 'tidakada' },
    'no match, largest first': { search: 'tidakada', sort: '-total' },
  } as const;
  for (const [name, filter] of Object.entries(filters)) {
    const value = await time(RUNS, () => call('invoices.list', filter));
    report({ name: `List: invoices, ${name}`, value, unit: 'ms', atMost: 50 });
  }
  const payments = await time(RUNS, () => call('customerPayments.list', {}));
  report({ name: 'List: payments', value: payments, unit: 'ms', atMost: 50 });
  for (const asOf of ['2025-06-30', '2026-12-31']) {
    const value = await time(RUNS, () => call('reports.agedReceivables', { asOf }));
    report({ name: `Aged receivables on ${asOf}`, value, unit: 'ms', atMost: 200 });
  }
  const drafts: string[] = [];
  for (let index = 0; index <= APPROVALS; index += 1)
    drafts.push((await call('invoices.create', invoiceOf(INVOICES + index, bench))).id);
  const approval = await time(APPROVALS, () => call('invoices.post', { id: drafts.pop() ?? '' }));
  report({ name: 'Approving an invoice', value: approval, unit: 'ms', atMost: 10 });
}

export function measureTrade(bench: Workbench): Promise<void> {
  return bench.using('trade', (call) => measureDocuments(call, bench));
}
