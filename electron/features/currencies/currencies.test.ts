import { expect, test } from 'vitest';
import { codeOf, linesOf, refusalOf } from '#testing/books';
import { cost, line, shop, warningsOf } from '#testing/trade';

async function exporter() {
  const book = await shop();
  const rate = (date, value, kind) => book.call('exchangeRates.set', { currency: 'usd', date, rate: value, kind });
  await rate('2025-11-01', 16_000);
  await rate('2025-11-30', 16_500);
  await rate('2025-12-10', 16_200);
  await book.call('accounts.create', {
    code: '1-1150',
    name: 'Bank USD',
    type: 'ASSET',
    isCash: true,
    currency: 'USD',
  });
  return { ...book, rate, dollars: async () => (await book.call('accounts.get', { id: 'Bank USD' })).foreignBalance };
}

const untaxed = (price) => [line(price, { tax: 'NONE' })];
const USD = { currency: 'USD' };

test('a lookup falls back to the last earlier day and says which, but never to the other kind', async () => {
  const { call, sell, balances } = await exporter();
  expect(await call('exchangeRates.lookup', { ...USD, date: '2025-11-29' })).toMatchObject({
    date: '2025-11-01',
    rate: '16000',
  });
  expect(warningsOf(await call('exchangeRates.lookup', { ...USD, date: '2026-06-01' }))).toContain('10/12/2025');
  expect(await codeOf(call('exchangeRates.lookup', { ...USD, date: '2025-10-31' }))).toBe('RATE_MISSING');
  expect(await refusalOf(sell([line(100)], USD))).toMatchObject({
    code: 'RATE_MISSING',
    details: [{ field: 'taxRate' }],
  });
  const draft = await sell(untaxed(100), { currency: 'EUR', post: false });
  expect([draft.missing[0].field, await codeOf(call('invoices.post', { id: draft.id })), await balances()]).toEqual([
    'rate',
    'RATE_MISSING',
    {},
  ]);
  expect(await sell(untaxed(100), USD)).toMatchObject({ rate: '16000', rateDate: '2025-11-01' });
});

test('tax takes the kurs pajak, and the rest the market rate', async () => {
  const { call, buy, rate, booked } = await exporter();
  await rate('2025-11-01', 15_900, 'TAX');
  const bill = await buy([cost(1000, { withholding: 'PPH23_SERVICES' })], USD);
  expect(bill).toMatchObject({ ppn: '110.00', withheld: '20.00', amountDue: '1090.00' });
  expect(await booked(bill)).toEqual({
    'Beban Jasa Profesional': 16_000_000,
    'PPN Masukan': 1_749_000,
    'Utang PPh 23': -318_000,
    'Utang Usaha': -17_431_000,
  });
  const { payments } = await call('bills.pay', {
    id: bill.id,
    date: '2025-11-30',
    rupiahAmount: 18_000_000,
    fee: 25_000,
  });
  expect(await booked(payments[0])).toEqual({
    'Utang Usaha': 17_431_000,
    'Rugi Selisih Kurs': 569_000,
    'Beban Administrasi Bank': 25_000,
    Bank: -18_025_000,
  });
});

test('revaluation is unrealised, can be run again, and does not change what a payment realises', async () => {
  const { call, sell, rate, balances, dollars, faults } = await exporter();
  const { id } = await sell(untaxed(1000), USD);
  await call('invoices.pay', { id, date: '2025-11-10', amount: 400, account: 'Bank USD', rate: 16_100 });
  expect(await call('revaluations.post', { month: '2025-11' })).toMatchObject({
    items: [{ gain: '160000.00' }, { gain: '300000.00' }],
  });
  expect(await balances('2025-11-30')).toMatchObject({
    'Bank USD': 6_600_000,
    'Piutang Usaha': 9_900_000,
    'Laba Selisih Kurs': -500_000,
  });
  expect((await call('reports.agedReceivables', { asOf: '2025-11-30' })).totals).toMatchObject({
    current: '9900000.00',
    other: '0.00',
  });
  expect((await call('revaluations.post', { month: '2025-11' }, { dryRun: true })).dryRun.entryCount).toBe(0);
  await rate('2025-11-30', 16_400);
  expect((await call('revaluations.post', { month: '2025-11' })).gain).toBe('-100000.00');

  await call('invoices.pay', { id, date: '2025-12-10', account: 'Bank USD' });
  const ledger = await balances();
  expect([ledger['Piutang Usaha'], ledger['Bank USD'], await dollars(), await faults()]).toEqual([
    undefined,
    400 * 16_400 + 600 * 16_200,
    '1000.00',
    [],
  ]);
});

test('foreign money leaves at its average cost, so an emptied account holds no rupiah', async () => {
  const { call, balances, dollars } = await exporter();
  const transfer = (from, to, amount, extra) =>
    call('money.transfer', { date: '2025-11-05', from, to, amount, post: true, ...extra });
  expect(await codeOf(transfer('Bank', 'Bank USD', 15_000_000))).toBe('CURRENCY_MISMATCH');
  await transfer('Bank', 'Bank USD', 15_000_000, { receivedAmount: 1000 });
  const spent = await call('money.out', {
    date: '2025-11-05',
    description: 'Iklan',
    amount: 100,
    account: 'Bank USD',
    category: '6-3200',
    post: true,
  });
  expect(linesOf(spent)).toEqual([
    ['Beban Iklan dan Promosi', 1_600_000],
    ['Bank USD', -1_500_000],
    ['Laba Selisih Kurs', -100_000],
  ]);
  await transfer('Bank USD', 'Bank', 890, { receivedAmount: 14_240_000, fee: 10 });
  expect([await dollars(), await balances()]).toEqual([
    '0.00',
    {
      Bank: -760_000,
      'Beban Iklan dan Promosi': 1_600_000,
      'Beban Administrasi Bank': 160_000,
      'Laba Selisih Kurs': -1_000_000,
    },
  ]);
  await call('journal.void', { id: spent.id, reason: 'x' });
  expect(await dollars()).toBe('100.00');
});

test('a journal may be in a currency, and a foreign account never moves without its own amount', async () => {
  const { call, dollars, faults } = await exporter();
  const lines = [
    { account: 'Bank USD', debit: '0.03' },
    { account: 'Modal Saham', credit: '0.01' },
    { account: 'Saldo Laba', credit: '0.02' },
  ];
  const entry = { date: '2025-11-05', description: 'Setoran', lines };
  const draft = await call('journal.create', { ...entry, ...USD, rate: '16049' });
  expect(linesOf(await call('journal.post', { id: draft.id })).map(([, amount]) => amount)).toEqual([481, -160, -321]);
  expect((await refusalOf(call('journal.create', entry))).details).toMatchObject([{ field: 'lines.0.foreignAmount' }]);
  expect(
    await codeOf(
      call('templates.apply', {
        id: 'Penjualan tunai',
        date: '2025-11-05',
        amount: 5,
        slots: { BANK: 'Bank USD' },
        post: true,
      }),
    ),
  ).toBe('CURRENCY_MISMATCH');
  await call('openingBalances.set', {
    lines: [{ account: 'Bank USD', debit: 15_000, foreignAmount: 1 }],
    differenceTo: 'Saldo Laba',
  });
  expect([
    await dollars(),
    await faults(),
    await codeOf(call('accounts.update', { id: 'Bank USD', currency: 'EUR' })),
  ]).toEqual(['1.03', [], 'IN_USE']);
});

test('a revaluation is no cash, and a payment behind it asks for it again', async () => {
  const { call, sell, balances } = await shop();
  for (const [date, rate] of [
    ['2025-12-01', 16_000],
    ['2025-12-31', 17_000],
  ])
    await call('exchangeRates.set', { currency: 'USD', date, rate });
  const { id } = await sell([line(1000, { tax: 'NONE' })], { currency: 'USD', date: '2025-12-10' });
  await call('revaluations.post', { month: '2025-12' });
  for (const [from, to] of [
    ['2025-12-01', '2025-12-31'],
    ['2026-01-01', '2026-01-31'],
  ])
    expect(JSON.stringify(await call('reports.profitAndLoss', { from, to, basis: 'cash' }))).not.toContain('1000000');
  expect(warningsOf(await call('invoices.pay', { id, date: '2025-12-20', rate: 16_500 }))).toContain(
    'revaluation of December 2025 again',
  );
  await call('revaluations.post', { month: '2025-12' });
  const { Bank, 'Piutang Usaha': receivable } = await balances('2025-12-31');
  expect([Bank, receivable]).toEqual([16_500_000, undefined]);
});
