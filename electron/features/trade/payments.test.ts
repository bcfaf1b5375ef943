import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

const plain = (price) => [line(price, { tax: 'NONE' })];
const date = '2025-11-20';

test('one payment settles many invoices in order, less a fee, and is reversed whole', async () => {
  const { call, sell, balances, faults } = await shop();
  const invoices = [await sell(plain(1000)), await sell(plain(2000)), await sell(plain(3000))];
  const dues = async () =>
    (await call('invoices.list', { sort: 'number' })).items.map(({ amountDue }) => Number(amountDue));
  const payment = await call('customerPayments.create', {
    date,
    amount: 2500,
    fee: 65,
    allocations: invoices.map(({ id }) => ({ document: id })),
  });
  expect([payment.number, await dues()]).toEqual(['KW-202511-0001', [0, 500, 3000]]);
  expect(await balances()).toMatchObject({ Bank: 2435, 'Beban Administrasi Bank': 65, 'Piutang Usaha': 3500 });
  await call('customerPayments.void', { id: payment.number, reason: 'Salah' });
  expect([await dues(), (await balances()).Bank, await faults()]).toEqual([[1000, 2000, 3000], undefined, []]);
});

test('more than is due is refused until the rest has a place', async () => {
  const { call, sell, balances } = await shop();
  const [first, second] = [await sell(plain(1000)), await sell(plain(999))];
  const before = await balances();
  expect(await refusalOf(call('invoices.pay', { id: first.id, date, amount: 1200 }))).toMatchObject({
    code: 'OVERPAYMENT',
    details: [{ field: 'amount' }],
  });
  expect(
    await codeOf(
      call('customerPayments.create', { date, amount: 1200, allocations: [{ document: first.id, amount: 1000 }] }),
    ),
  ).toBe('OVERPAYMENT');
  expect(await codeOf(call('customerPayments.create', { date, contact: 'PT Pembeli', amount: 5 }))).toBe('OVERPAYMENT');
  expect(await balances()).toEqual(before);

  await call('invoices.pay', { id: first.id, date, amount: 1200, remainder: 'ADVANCE' });
  await call('invoices.pay', { id: second.id, date, amount: 1000, remainder: 'WRITE_OFF' });
  expect(await balances()).toEqual({
    Bank: 2200,
    'Uang Muka Pelanggan': -200,
    'Pendapatan Lain-lain': -1,
    'Penjualan Barang': -1999,
  });
});

test('a down payment is applied and the rest refunded, and undone only in the reverse order', async () => {
  const { call, buy, balances, faults } = await shop();
  const down = await call('supplierPayments.create', {
    contact: 'PT Pemasok',
    date: '2025-10-01',
    amount: 5000,
    fee: 10,
    remainder: 'ADVANCE',
  });
  const bill = await buy([cost(3000, { tax: 'NONE' })]);
  expect((await call('supplierPayments.openItems', { contact: 'PT Pemasok' })).items.map(({ kind }) => kind)).toEqual([
    'SUPPLIER_ADVANCE',
    'BILL',
  ]);
  const applied = await call('supplierPayments.applyCredit', {
    credit: down.number,
    allocations: [{ document: bill.id }],
  });
  expect(applied).toMatchObject({ date: '2025-11-03', amount: '3000.00' });
  expect(await codeOf(call('supplierPayments.refund', { credit: down.number, date, amount: 2001 }))).toBe(
    'OVERPAYMENT',
  );
  const refund = await call('supplierPayments.refund', { credit: down.advance.id, date });
  expect(await balances()).toEqual({ Bank: -3010, 'Beban Jasa Profesional': 3000, 'Beban Administrasi Bank': 10 });

  expect((await refusalOf(call('supplierPayments.void', { id: down.id, reason: 'x' }))).messageEn).toContain(
    applied.number,
  );
  expect(await codeOf(call('bills.void', { id: bill.id, reason: 'x' }))).toBe('WRONG_STATUS');
  for (const { id } of [refund, applied, down]) await call('supplierPayments.void', { id, reason: 'x' });
  await call('bills.void', { id: bill.id, reason: 'x' });
  expect([await balances(), await faults()]).toEqual([{}, []]);
});

test('PPh 23 taken at payment is 2% of the price before PPN, of the part paid', async () => {
  const { call, buy, entryOf, taxes } = await shop();
  const { id } = await buy([cost(10_000_000)], { reference: 'K-17' });
  const withholding = { type: 'PPH23_SERVICES', objectCode: '24-104-03' };
  // Half is 5.550.000, of which 100.000 is withheld.
  const half = await call('bills.pay', { id, date: '2025-12-01', amount: 5_450_000, withholding });
  expect(half).toMatchObject({ amountDue: '5550000.00', payments: [{ withheld: '100000.00' }] });
  expect((await entryOf(half.payments[0])).lines.find(({ tax }) => tax).tax).toEqual({
    kind: 'PPH23_WITHHELD',
    base: '5000000.00',
    rate: '2',
    objectCode: '24-104-03',
    document: 'K-17',
    period: '2025-12',
  });
  expect(await call('bills.pay', { id, date: '2025-12-02', withholding })).toMatchObject({
    status: 'PAID',
    payments: { 1: { amount: '5450000.00' } },
  });
  expect(await taxes('2025-12')).toEqual({ PPH23_WITHHELD: 200_000 });

  const withheldAlready = await buy([cost(1000, { withholding: 'PPH23_SERVICES' })]);
  expect((await refusalOf(call('bills.pay', { id: withheldAlready.id, date, withholding }))).details).toMatchObject([
    { field: 'withholding' },
  ]);
});

test("a customer's slip is taken as stated", async () => {
  const { call, sell, balances } = await shop();
  const { id } = await sell([line(1_000_000)]);
  expect(
    (
      await call('invoices.pay', {
        id,
        date,
        amount: 1_091_667,
        withholding: { type: 'PPH23_SERVICES', amount: 18_333, base: 916_667, document: 'BP-1' },
      })
    ).status,
  ).toBe('PAID');
  expect(await balances()).toMatchObject({ 'PPh 23 Dibayar di Muka': 18_333, Bank: 1_091_667 });
});

test('a write-off clears the rest, and can be reversed after its month is locked', async () => {
  const { call, sell, balances } = await shop();
  const { id } = await sell(plain(1000));
  await call('invoices.pay', { id, date, amount: 400 });
  const off = await call('customerPayments.writeOff', { document: id, date });
  expect([(await call('invoices.get', { id })).status, (await balances())['Beban Piutang Tak Tertagih']]).toEqual([
    'PAID',
    600,
  ]);
  await call('periods.lock', { through: '2025-11-30' });
  expect(await codeOf(call('customerPayments.void', { id: off.id, reason: 'Dibayar' }))).toBe('PERIOD_LOCKED');
  await call('customerPayments.void', { id: off.id, reason: 'Dibayar', reversalDate: '2025-12-10' });
  const owed = async (asOf) => (await call('reports.agedReceivables', { asOf })).totals.total;
  expect([await owed('2025-11-30'), await owed('2025-12-10')]).toEqual(['0.00', '600.00']);
});

test("every wrong allocation is named: another contact's, one named twice, one from the future", async () => {
  const { call, sell } = await shop();
  const [own, other, late] = [
    await sell(plain(10)),
    await sell(plain(10), { contact: 'PT Pemasok' }),
    await sell(plain(10), { date: '2025-12-01' }),
  ];
  const { details } = await refusalOf(
    call('customerPayments.create', { date, allocations: [own, other, own, late].map(({ id }) => ({ document: id })) }),
  );
  expect(details.map(({ field }) => field).toSorted()).toEqual([
    'allocations.1.document',
    'allocations.2.document',
    'date',
  ]);
});
