import { expect, test } from 'vitest';
import { codeOf } from '#testing/books';
import { line, shop, warningsOf } from '#testing/trade';

test('a likely duplicate is warned about and listed, unless a tax number tells them apart', async () => {
  const { call } = await shop();
  expect(warningsOf(await call('contacts.create', { name: 'Pembeli, PT' }))).toContain('PT Pembeli');
  expect(warningsOf(await call('contacts.create', { name: 'Nama Lain', npwp: '0999900079038000' }))).toContain(
    'PT Pemasok',
  );
  expect(warningsOf(await call('contacts.create', { name: 'CV Pemasok', npwp: '0999900020423000' }))).toBe('');
  await call('contacts.create', { name: 'Ani', phone: '0812-3456-789' });
  await call('contacts.create', { name: 'Bu Ani', phone: '+62 812 3456 789' });
  const { items } = await call('contacts.duplicates', {});
  expect(items.map(({ second, messageEn }) => [second.name, messageEn])).toEqual([
    ['Nama Lain', 'Same NPWP or NIK'],
    ['Pembeli, PT', 'Similar name'],
    ['Bu Ani', 'Same phone'],
  ]);
});

test('a merge brings documents, entries and details together at every date', async () => {
  const { call, sell, faults } = await shop();
  await call('contacts.create', { name: 'Pembeli Lama', code: 'L1', email: 'a@b.example', groups: ['Grosir'] });
  const invoices = [await sell([line(1000)], { contact: 'L1', date: '2025-02-01' }), await sell([line(2000)])];
  expect(await codeOf(call('contacts.merge', { id: 'PT Pemasok', into: 'PT Pembeli' }))).toBe('INVALID_INPUT');
  expect(await call('contacts.merge', { id: 'L1', into: 'PT Pembeli' })).toMatchObject({
    email: 'a@b.example',
    groups: ['Grosir'],
  });

  expect((await call('contacts.list', { group: 'grosir', includeArchived: true })).items).toMatchObject([
    { name: 'PT Pembeli', receivable: '3330.00' },
  ]);
  expect((await call('reports.agedReceivables', { asOf: '2025-03-01' })).items).toMatchObject([
    { contactName: 'PT Pembeli', current: '1110.00', other: '0.00' },
  ]);
  for (const search of [undefined, 'penjualan'])
    expect((await call('journal.list', { contact: 'Pembeli Lama', search })).items).toHaveLength(2);
  await call('customerPayments.create', {
    date: '2025-12-01',
    allocations: invoices.map(({ id }) => ({ document: id })),
  });
  expect(
    (
      await call('reports.generalLedger', {
        account: '1-1210',
        contact: 'PT Pembeli',
        from: '2025-01-01',
        to: '2025-12-31',
      })
    ).closingBalance,
  ).toBe('0.00');
  expect(await faults()).toEqual([]);
});
