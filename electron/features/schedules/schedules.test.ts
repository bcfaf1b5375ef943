import { expect, test } from 'vitest';
import { codeOf, core, openBook, refusalOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';
import { catchUp } from './catching-up.ts';

const billing = (lines, extra) => ({ contact: 'PT Pembeli', lines, ...extra });
const invoices = async (call) => (await call('invoices.list', { sort: 'date' })).items;

test('the 31st comes back after a short month, and texts are filled in', async () => {
  const { call } = await shop();
  const invoice = billing([line(100, { description: 'Sewa {{Month}} {{year}}, berikutnya {{BulanTahun+1}}' })], {
    reference: '{{Period}}',
    termDays: 7,
  });
  await call('schedules.create', {
    name: 'Sewa',
    kind: 'INVOICE',
    startDate: '2025-12-31',
    endDate: '2026-04-29',
    post: true,
    invoice,
  });
  await call('schedules.run', {});
  const made = await invoices(call);
  expect(made.map(({ date }) => date)).toEqual(['2025-12-31', '2026-01-31', '2026-02-28', '2026-03-31']);
  expect(await call('invoices.get', { id: made[0].id })).toMatchObject({
    dueDate: '2026-01-07',
    reference: '31/12/2025–30/01/2026',
    lines: [{ description: 'Sewa Desember 2025, berikutnya Januari 2026' }],
  });
  expect([(await call('schedules.run', {})).items, (await call('schedules.get', { id: 'Sewa' })).status]).toEqual([
    [],
    'ENDED',
  ]);
  expect(
    (
      await refusalOf(
        call('schedules.create', {
          name: 'X',
          kind: 'INVOICE',
          startDate: '2026-01-01',
          invoice: billing([line(1, { description: '{{Bulann}}' })]),
        }),
      )
    ).messageEn,
  ).toContain('{{Bulann}}');
});

test('catching up makes each occurrence once, even from two programs, and a stuck schedule stops no other', async () => {
  const { call, path } = await shop();
  const startDate = '2026-10-05';
  await call('schedules.create', {
    name: 'Macet',
    kind: 'INVOICE',
    startDate,
    post: true,
    invoice: billing([line(1, { tax: 'NONE' })], { currency: 'EUR' }),
  });
  await call('schedules.create', {
    name: 'Internet',
    kind: 'BILL',
    startDate,
    post: true,
    bill: { contact: 'PT Pemasok', reference: 'ID 123', lines: [cost(100)] },
  });
  await call('schedules.create', { name: 'Jeda', kind: 'INVOICE', startDate, invoice: billing([line(1)]) });
  await call('schedules.update', { id: 'Jeda', isPaused: true });
  await call('contacts.update', { id: 'PT Pemasok', name: 'PT Nama Baru' });
  const other = await openBook(path);
  await Promise.all([catchUp(call), catchUp(other.call)]);
  await core.attend(other.book)();
  expect([(await call('bills.list', {})).items.map(({ date }) => date), await invoices(call)]).toEqual([
    ['2026-12-05', '2026-11-05', '2026-10-05'],
    [],
  ]);
  expect((await call('reports.dashboard', {})).attention.map(({ code }) => code)).toContain('SCHEDULES_DUE');
  expect(await refusalOf(call('schedules.run', { id: 'Macet' }))).toMatchObject({
    code: 'RATE_MISSING',
    messageEn: expect.stringContaining('Macet, 05/10/2026'),
  });
});

test('what falls in a locked period is booked on the first open day, under its own month', async () => {
  const { call } = await shop();
  await call('periods.lock', { through: '2026-10-31' });
  const journal = {
    description: 'Akrual {{Month}}',
    lines: [
      { account: 'Beban Sewa', debit: 10 },
      { account: '2-1140', credit: 10 },
    ],
  };
  await call('schedules.create', { name: 'Akrual', kind: 'JOURNAL', startDate: '2026-10-25', post: true, journal });
  expect((await call('schedules.run', {})).warnings).toHaveLength(1);
  expect((await call('journal.list', {})).items.map(({ date, description }) => [date, description])).toEqual([
    ['2026-11-25', 'Akrual November'],
    ['2026-11-01', 'Akrual Oktober'],
  ]);
  expect(await codeOf(call('schedules.update', { id: 'Akrual', startDate: '2026-01-01' }))).toBe('IN_USE');
});

test('a subscription prorates its start, a change of plan and its end by days', async () => {
  const { call, balances } = await shop({ pkp: false });
  await call('schedules.create', {
    name: 'Paket',
    kind: 'SUBSCRIPTION',
    startDate: '2026-03-17',
    post: true,
    invoice: billing([line(310_000)]),
  });
  await call('schedules.run', { through: '2026-04-15' });
  const next = await call('schedules.end', { id: 'Paket', date: '2026-04-20', replacement: billing([line(620_000)]) });
  await call('schedules.end', { id: next.id, date: '2026-05-10' });
  await call('schedules.run', {});
  // 15/31, a whole month, 10/30 of the new plan, 10/31; and 10/30 of the old plan back.
  expect((await invoices(call)).map(({ date, total }) => [date, Number(total)])).toEqual([
    ['2026-03-17', 150_000],
    ['2026-04-01', 310_000],
    ['2026-04-21', 206_667],
    ['2026-05-01', 200_000],
  ]);
  expect(await balances()).toEqual({
    'Piutang Usaha': 763_334,
    'Penjualan Barang': -866_667,
    'Retur Penjualan': 103_333,
  });
});

test('a prepaid or deferred amount is spread over month ends, to the last rupiah', async () => {
  const { call, balances } = await shop();
  const spread = (name, from, to) =>
    call('schedules.create', {
      name,
      kind: 'SPREAD',
      startDate: '2026-01-15',
      post: true,
      spread: { description: name, amount: 1_000_000, months: 3, from, to },
    });
  await spread('Sewa', 'Sewa Dibayar di Muka', 'Beban Sewa');
  await spread('Kontrak', 'Uang Muka Pelanggan', '4-1200');
  expect(await codeOf(spread('Terbalik', 'Beban Sewa', 'Sewa Dibayar di Muka'))).toBe('INVALID_INPUT');
  await call('schedules.run', {});
  expect(
    (await call('schedules.get', { id: 'Sewa' })).occurrences.map(({ date, amount }) => [date, Number(amount)]),
  ).toEqual([
    ['2026-03-31', 333_333],
    ['2026-02-28', 333_334],
    ['2026-01-31', 333_333],
  ]);
  expect(await balances()).toMatchObject({ 'Beban Sewa': 1_000_000, 'Pendapatan Jasa dan Pengiriman': -1_000_000 });
});

test('a schedule gives no more than its maker may do', async () => {
  const { book } = await shop();
  const limited = core.runner.bind(book, { name: 'agen', door: 'rest', scopes: ['schedules:write'] });
  expect(
    await codeOf(
      limited('schedules.create', { name: 'X', kind: 'INVOICE', startDate: '2026-01-01', invoice: billing([line(1)]) }),
    ),
  ).toBe('FORBIDDEN');
});
