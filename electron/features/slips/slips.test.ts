import { expect, test } from 'vitest';
import { codeOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

const year = { from: '2025-01', to: '2025-12' };

test('the register shows which slips are still to be chased', async () => {
  const { call, sell, faults } = await shop();
  await sell([line(10_000_000, { withholding: 'PPH23_SERVICES' })]);
  for (const document of ['2500ABC', undefined])
    await call('invoices.pay', {
      id: (await sell([line(1_000_000)])).id,
      date: '2025-11-20',
      withholding: { type: 'PPH23_SERVICES', document },
    });
  const missing = await call('slips.list', { ...year, direction: 'RECEIVED', isMissing: true });
  expect(missing).toMatchObject({ items: [{ amount: '200000.00' }, { amount: '20000.00' }], missing: '220000.00' });
  await call('taxFacts.update', {
    id: missing.items[0].id,
    slipNumber: '2500XYZ',
    slipDate: '2026-01-05',
    period: '2026-01',
  });
  expect(await call('slips.list', { ...year, direction: 'RECEIVED' })).toMatchObject({
    total: '40000.00',
    missing: '20000.00',
  });
  expect((await call('spt.annual', { year: 2026 })).lampiran.credits.total).toBe('200000.00');
  expect(await faults()).toEqual([]);
});

test("an object code must be of the tax's article, and is remembered for the supplier", async () => {
  const { call, buy } = await shop();
  const service = () => buy([cost(1_000_000, { withholding: 'PPH23_SERVICES' })]);
  await service();
  const [{ id }] = (await call('slips.list', { ...year, direction: 'ISSUED' })).items;
  expect(await codeOf(call('taxFacts.update', { id, objectCode: '28-403-02' }))).toBe('INVALID_INPUT');
  await call('taxFacts.update', { id, objectCode: '24-104-36' });
  expect((await service()).withholdings[0].objectCode).toBe('24-104-36');
});

test.each([
  ['servis mobil', '24-104-30'],
  ['cleaning', '24-104-36'],
  ['sewa ruko', '28-403-02'],
  ['ongkir', '24-104-56'],
  ['katering', '24-104-39'],
])('"%s" finds %s', async (search, code) => {
  expect((await (await shop()).call('slips.objectCodes', { search })).items[0].code).toBe(code);
});
