import { expect, test } from 'vitest';
import { pdfPages } from '#testing/files';
import { cost, line, shop } from '#testing/trade';

const plain = (price, extra) => [line(price, { tax: 'NONE', ...extra })];
const year = { from: '2025-01-01', to: '2025-12-31' };

test('ageing puts each day in one bucket, as of any past date, and ties to the ledger', async () => {
  const { call, sell, post } = await shop();
  const dueDates = [
    '2025-06-30',
    '2025-06-29',
    '2025-05-31',
    '2025-05-30',
    '2025-05-01',
    '2025-04-30',
    '2025-04-01',
    '2025-03-31',
  ];
  const invoices = [];
  for (const [index, dueDate] of dueDates.entries())
    invoices.push(await sell(plain(2 ** index), { date: '2025-03-01', dueDate }));
  for (const { id } of invoices) await call('invoices.pay', { id, date: '2025-07-01' });
  await post('2025-02-01', { 'Piutang Usaha': 1000, 'Saldo Laba': -1000 });
  const { totals, items } = await call('reports.agedReceivables', { asOf: '2025-06-30' });
  expect(Object.values(totals).map(Number)).toEqual([1, 2 + 4, 8 + 16, 32 + 64, 128, 1000, 1255]);
  expect(items.map(({ total }) => total)).toEqual(['1000.00', '255.00']);
  expect((await call('reports.agedReceivables', { asOf: '2025-07-01', contact: 'PT Pembeli' })).documents).toEqual([]);
});

test('sales by customer and item, and expenses by vendor', async () => {
  const { call, sell, buy, post } = await shop();
  await call('items.create', { name: 'Kopi', costing: 'AVERAGE' });
  await buy([{ item: 'Kopi', quantity: 10, unitPrice: 60 }, cost(50)]);
  const sale = await sell([{ item: 'Kopi', quantity: 5, unitPrice: 100, discount: 50 }, line(30)]);
  await call('creditNotes.create', {
    original: sale.id,
    date: '2025-11-09',
    lines: [{ item: 'Kopi', unitPrice: 90 }],
    post: true,
  });
  await call('invoices.void', { id: (await sell([{ item: 'Kopi', unitPrice: 999 }])).id, reason: 'x' });
  await sell([line(9000, { account: 'Laba Penjualan Aset' })]);
  await post('2025-05-05', { Kas: 7, '4-1100': -7 });
  await call('money.out', {
    date: '2025-05-05',
    description: 'Ongkir',
    amount: 5,
    category: '6-4100',
    contact: 'PT Pemasok',
    post: true,
  });

  expect((await call('reports.salesByCustomer', year)).items).toMatchObject([
    { contactName: 'PT Pembeli', gross: '530.00', deductions: '140.00', net: '390.00' },
    { contact: null, net: '7.00' },
  ]);
  expect((await call('reports.salesByItem', year)).items).toMatchObject([
    { itemName: 'Kopi', quantity: '4', sales: '360.00', cost: '240.00' },
    { item: null, sales: '30.00' },
  ]);
  expect((await call('reports.expensesByVendor', year)).items).toMatchObject([
    { contactName: 'PT Pemasok', expenses: '55.00', assets: '600.00' },
  ]);
  for (const [report, figure] of [
    ['salesByCustomer', '397'],
    ['salesByItem', '150'],
    ['expensesByVendor', '655'],
    ['agedReceivables', '10.423'],
    ['agedPayables', '722'],
  ])
    expect(
      (await pdfPages((await call('reports.exportTrade', { report, format: 'pdf', ...year })).content))[0],
    ).toContain(figure);
});

test('on the cash basis a document counts as far as it is paid', async () => {
  const { call, sell, buy, post } = await shop();
  const [invoice, bill] = [await sell([line(1000)]), await buy([cost(400)])];
  await post('2025-11-05', { Kas: 70, '4-1100': -70 });
  await call('invoices.pay', { id: invoice.id, date: '2025-11-20', amount: 333 });
  await call('invoices.pay', { id: invoice.id, date: '2025-12-20' });
  await call('bills.pay', { id: bill.id, date: '2025-12-20', amount: 111 });
  const { rows } = await call('reports.profitAndLoss', {
    from: '2025-11-01',
    to: '2025-12-31',
    by: 'month',
    basis: 'cash',
  });
  const figures = (key) => rows.find((row) => row.key === key).amounts.map(Number);
  expect([figures('revenue'), figures('netProfit')]).toEqual([
    [370, 700, 1070],
    [370, 600, 970],
  ]);
});

test('a statement shows what a contact was billed and paid, and what is open', async () => {
  const { call, sell } = await shop();
  await sell(plain(1_000_000), { date: '2025-01-10' });
  const { id } = await sell(plain(500_000), { date: '2025-02-10' });
  await call('invoices.pay', { id, date: '2025-02-12', amount: 700_000, remainder: 'ADVANCE' });
  await call('invoices.void', { id: (await sell(plain(999), { date: '2025-02-11' })).id, reason: 'x' });
  const [page] = await pdfPages(
    (await call('reports.contactStatement', { contact: 'PT Pembeli', from: '2025-02-01', to: '2025-02-28' })).content,
  );
  for (const words of ['Saldo awal 1.000.000', 'KW-202502-0001', 'Rp800.000', 'Lewat tempo 19 hari', '-Rp200.000'])
    expect(page).toContain(words);
  expect(page).not.toContain('INV-202502-0002');
});
