import { expect, test } from 'vitest';
import { cost, line, shop } from '#testing/trade';

const date = '2025-11-10';

test("a part return is at the original's price, with its share of both discounts", async () => {
  const { call, sell } = await shop();
  await call('items.create', { name: 'Kursi', salePrice: 20_000 });
  const { id: original, total } = await sell([{ item: 'Kursi', quantity: 10, unitPrice: 15_000, discount: 10_000 }], {
    discount: 40_000,
  });
  const half = () =>
    call('creditNotes.create', { original, date, lines: [{ item: 'Kursi', quantity: 5 }], post: true });
  expect([total, (await half()).total, (await half()).total]).toEqual(['111000.00', '55500.00', '55500.00']);
  expect((await call('invoices.get', { id: original })).amountDue).toBe('0.00');
});

test("a lowered price takes none of the original's discount", async () => {
  const { call, sell } = await shop();
  const { id: original } = await sell([line(1_000_000)], { discountPercent: 10 });
  expect((await call('creditNotes.create', { original, date, lines: [line(100_000)] })).subtotal).toBe('100000.00');
});

test('a part credit takes back its share of the withholding, unless it says none', async () => {
  const { call, buy, balances } = await shop();
  const { id: original } = await buy([cost(10_000_000, { withholding: 'PPH23_SERVICES' })]);
  const credit = (extra) =>
    call('supplierCredits.create', {
      original,
      date,
      lines: [{ description: 'Potongan', unitPrice: 5_000_000, ...extra }],
      post: !extra,
    });
  expect([(await credit({ withholding: null })).withheld, (await credit()).amountPayable]).toEqual([
    '0.00',
    '5450000.00',
  ]);
  expect(await balances()).toMatchObject({ 'Utang PPh 23': -100_000, 'Beban Jasa Profesional': 5_000_000 });
});
