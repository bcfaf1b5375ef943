import { expect, test } from 'vitest';
import { codeOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

const outcomes = ({ items }) => items.map(({ outcome }) => outcome);

test('an upsert finds records by their key, and is all or nothing unless told otherwise', async () => {
  const { call, faults } = await shop();
  const rows = [
    { name: 'PT Pembeli Baru', npwp: '0999900012421000' },
    { name: 'Toko Baru' },
    { name: 'Salah', npwp: '12' },
  ];
  const names = async () => (await call('contacts.list', {})).items.map(({ name }) => name);

  const refused = await call('bulk.upsert', { list: 'contacts', rows });
  expect([refused.isApplied, ...outcomes(refused)]).toEqual([false, 'VALID', 'VALID', 'FAILED']);
  await call('bulk.upsert', { list: 'contacts', rows, allOrNothing: false }, { dryRun: true });
  expect(await names()).toEqual(['PT Pemasok', 'PT Pembeli']);

  expect(outcomes(await call('bulk.upsert', { list: 'contacts', rows, allOrNothing: false }))).toEqual([
    'CHANGED',
    'CREATED',
    'FAILED',
  ]);
  expect(await names()).toEqual(['PT Pemasok', 'PT Pembeli Baru', 'Toko Baru']);
  expect(await faults()).toEqual([]);
});

test('drafts are fixed, checked, and numbered in order of date', async () => {
  const { call, sell, balances } = await shop({ pkp: false });
  const drafts = [
    await sell([line(100)], { post: false, date: '2025-11-09' }),
    await sell([line(200)], { post: false }),
    await sell([], { post: false }),
  ];
  const asked = { list: 'invoices', ids: drafts.map(({ id }) => id) };
  await call('bulk.fix', { ...asked, changes: { reference: 'PO-1' } });
  expect(outcomes(await call('bulk.advance', { ...asked, step: 'validate' }))).toEqual(['VALID', 'VALID', 'FAILED']);
  expect(await balances()).toEqual({});

  await call('bulk.advance', { ...asked, step: 'approve', allOrNothing: false });
  const { items } = await call('invoices.list', { query: 'status:unpaid reference:PO-1 sort:number' });
  expect(items.map(({ total }) => total)).toEqual(['200.00', '100.00']);
});

test('reclassifying moves an amount once, and never cash', async () => {
  const { call, buy, balances } = await shop({ pkp: false });
  const { id } = await buy([cost(500)]);
  const move = { ids: [id], from: 'Beban Jasa Profesional', to: 'Beban Sewa' };
  expect(outcomes(await call('bulk.reclassify', move))).toEqual(['CHANGED']);
  expect(outcomes(await call('bulk.reclassify', move))).toEqual(['FAILED']);
  expect(await balances()).toEqual({ 'Beban Sewa': 555, 'Utang Usaha': -555 });
  expect(await codeOf(call('bulk.reclassify', { ...move, to: 'Bank' }))).toBe('INVALID_INPUT');
});

test('merging accounts moves open months, and leaves a locked one as it was reported', async () => {
  const { call, post, balances } = await shop();
  await call('accounts.create', { code: '6-9998', name: 'Sewa Kios', type: 'EXPENSE' });
  await post('2025-01-10', { 'Sewa Kios': 100, Bank: -100 });
  await post('2025-02-10', { 'Sewa Kios': 250, Bank: -250 });
  await call('periods.lock', { through: '2025-01-31' });
  expect(await call('accounts.merge', { id: 'Sewa Kios', into: 'Beban Sewa' })).toMatchObject({ entries: 1 });
  expect(await balances('2025-02-28')).toEqual({ 'Sewa Kios': 100, 'Beban Sewa': 250, Bank: -350 });
});
