import { expect, test } from 'vitest';
import { codeOf, linesOf, newBook, newPkpBook, refusalOf } from '#testing/books';

const line = (unitPrice, extra = {}) => ({ description: 'Meja', quantity: 1, unitPrice, ...extra });

async function shop(open = newPkpBook) {
  const book = await open();
  await book.call('contacts.create', { name: 'PT Pembeli' });
  return {
    ...book,
    sell: (lines, extra = {}) =>
      book.call('invoices.create', { contact: 'PT Pembeli', date: '2025-11-03', lines, post: true, ...extra }),
  };
}

test('a PKP charges 12% on 11/12 of the price, and books it', async () => {
  const { call, sell } = await shop();
  const invoice = await sell([
    line(2_500_000, { quantity: 4, discount: 400_000 }),
    line(1_000_000, { account: '4-1200' }),
    line(50_000, { tax: 'NONE' }),
  ]);
  expect(invoice).toMatchObject({
    number: 'INV-202511-0001',
    subtotal: '10650000.00',
    ppnBase: '9716667.00',
    ppn: '1166000.00',
    total: '11816000.00',
    amountDue: '11816000.00',
    dueDate: '2025-12-03',
    isOverdue: true,
  });
  const entry = await call('journal.get', { id: invoice.entry });
  expect(linesOf(entry)).toEqual([
    ['Piutang Usaha', 11_816_000],
    ['Penjualan Barang', -10_050_000],
    ['Pendapatan Jasa dan Pengiriman', -1_000_000],
    ['Potongan Penjualan', 400_000],
    ['PPN Keluaran', -1_166_000],
  ]);
  expect(entry).toMatchObject({
    sourceId: invoice.id,
    lines: { 4: { tax: { kind: 'PPN_OUTPUT', base: '9716667.00', rate: '12', document: 'INV-202511-0001' } } },
  });
  expect(await codeOf(call('journal.void', { id: entry.id, reason: 'x' }))).toBe('OWNED_BY_SOURCE');
});

test('lines round to sen and only the totals to rupiah', async () => {
  const { sell } = await shop();
  // Each line: base 917,58 and PPN 110,11. Rounded line by line, five would give 550.
  expect(await sell(Array.from({ length: 5 }, () => line(1001)))).toMatchObject({ ppnBase: '4588.00', ppn: '551.00' });
  expect(await sell([line('333.335', { quantity: '1.5' }), line('0.50')])).toMatchObject({
    subtotal: '501.00',
    ppn: '55.00',
    total: '556.00',
  });
});

test('the date decides the law, also when a draft is moved', async () => {
  const { call, sell } = await shop();
  const draft = await sell([line(1_200_000)], { date: '2024-12-31', post: false });
  expect(draft).toMatchObject({ number: null, ppnBase: '1200000.00', ppn: '132000.00' });
  expect(await call('invoices.update', { id: draft.id, date: '2025-01-01' })).toMatchObject({
    ppnBase: '1100000.00',
    dueDate: '2025-01-31',
  });
  expect(await codeOf(call('invoices.post', { id: draft.id, version: 1 }))).toBe('VERSION_CONFLICT');
  expect((await call('invoices.post', { id: draft.id })).number).toBe('INV-202501-0001');
  expect(await codeOf(call('invoices.delete', { id: draft.id }))).toBe('WRONG_STATUS');
});

test('a business that is no PKP charges none, and may not', async () => {
  const { sell } = await shop(newBook);
  expect(await sell([line('100.25')])).toMatchObject({ ppn: '0.00', total: '100.25' });
  expect(await codeOf(sell([line(100, { tax: 'PPN' })]))).toBe('NOT_PKP');
});

test('every fault of an invoice is named, and no number is used up', async () => {
  const { sell } = await shop();
  const { details } = await refusalOf(
    sell([line(5, { discount: 6 }), line(5, { unit: 'Karung' })], { contact: 'PT Pembli', dueDate: '2025-01-01' }),
  );
  expect(details.map(({ field }) => field)).toEqual(['contact', 'dueDate', 'lines.0.discount', 'lines.1.unit']);
  expect(details[0].candidates).toEqual(['PT Pembeli']);
  expect(await codeOf(sell([line(0)]))).toBe('INVALID_INPUT');
  expect(await codeOf(sell([line(9_999_999_999_999)]))).toBe('LIMIT_EXCEEDED');
  expect((await sell([line(5)])).number).toBe('INV-202511-0001');
});

test('payments settle an invoice, never beyond what is due, and can be undone', async () => {
  const { call, sell, balances } = await shop();
  const { id } = await sell([line(1_000_000)]);
  const pay = (amount, date = '2025-11-10') => call('invoices.pay', { id, date, amount, account: 'Bank' });
  expect(await pay(110_000)).toMatchObject({ status: 'PARTLY_PAID', amountDue: '1000000.00' });
  expect(await codeOf(pay('1000000.01'))).toBe('OVERPAYMENT');
  expect(await codeOf(pay(1, '2025-11-02'))).toBe('INVALID_INPUT');
  expect((await call('contacts.list', {})).items[0].receivable).toBe('1000000.00');
  const { status, payments } = await pay(1_000_000);
  expect([status, await balances()]).toEqual([
    'PAID',
    { Bank: 1_110_000, 'PPN Keluaran': -110_000, 'Penjualan Barang': -1_000_000 },
  ]);

  expect(await codeOf(call('invoices.void', { id, reason: 'x' }))).toBe('WRONG_STATUS');
  for (const payment of payments) await call('invoices.voidPayment', { id, payment: payment.id, reason: 'x' });
  expect(await codeOf(call('invoices.voidPayment', { id, payment: payments[0].id, reason: 'x' }))).toBe('WRONG_STATUS');
  expect(await call('invoices.void', { id, reason: 'Batal' })).toMatchObject({ status: 'VOID', amountDue: '0.00' });
  expect([await balances(), (await call('book.verify', {})).faults]).toEqual([{}, []]);
  expect(await codeOf(call('contacts.delete', { id: 'PT Pembeli' }))).toBe('IN_USE');
});

test('the list filters by status and words', async () => {
  const { call, sell } = await shop();
  await sell([line(1)], { reference: 'PO-9' });
  await sell([line(2)], { date: '2026-12-15' });
  await sell([line(3)], { post: false });
  const subtotals = async (filter) =>
    (await call('invoices.list', filter)).items.map(({ subtotal }) => Number(subtotal));
  expect([
    await subtotals({}),
    await subtotals({ status: 'OPEN' }),
    await subtotals({ status: 'OVERDUE' }),
    await subtotals({ search: 'pembeli po-9' }),
    await subtotals({ search: 'pembeli po-9', sort: 'total' }),
  ]).toEqual([[2, 3, 1], [2, 1], [1], [1], [1]]);
});

test('thousands written with a dot are refused, not read as decimals', async () => {
  const { call, post } = await newBook();
  const price = (unitPrice) => call('invoices.calculate', { date: '2025-02-01', lines: [{ quantity: 8, unitPrice }] });
  expect(await codeOf(price('150.000'))).toBe('INVALID_INPUT');
  expect((await price('10.125')).total).toBe('81.00');
  expect(await codeOf(post('2025-02-01', { Kas: '1.500', Bank: '-1.500' }))).toBe('INVALID_INPUT');
});
