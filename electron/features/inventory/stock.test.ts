import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '#testing/books';
import { shop, warningsOf } from '#testing/trade';

async function store(item = {}) {
  const book = await shop();
  const { call, sell, buy, balances } = book;
  await call('items.create', {
    name: 'Kopi',
    code: 'KP',
    costing: 'AVERAGE',
    unit: 'Kilogram',
    salePrice: 500,
    ...item,
  });
  const day = (number) => `2025-03-${String(number).padStart(2, '0')}`;
  return {
    ...book,
    day,
    bought: (on, quantity, unitPrice) => buy([{ item: 'KP', quantity, unitPrice, tax: 'NONE' }], { date: day(on) }),
    sold: (on, quantity) => sell([{ item: 'KP', quantity }], { date: day(on) }),
    /** Quantity, the inventory account and cost of sales at the end of a day. */
    async position(on = 31) {
      const ledger = await balances(day(on));
      const { items, difference } = await call('stock.valuation', { asOf: day(on) });
      expect(difference).toBe('0.00');
      return [Number(items[0].onHand), ledger['Persediaan Barang Dagangan'] ?? 0, ledger['Harga Pokok Penjualan'] ?? 0];
    },
  };
}

test('a sale takes the weighted average, and its line takes the item', async () => {
  const { call, bought, sold, position, day } = await store();
  await bought(1, 10, 100);
  await bought(5, 30, 200);
  expect((await sold(10, 20)).lines).toMatchObject([
    { description: 'Kopi', unitPrice: '500', unitName: 'Kilogram', kind: 'GOODS' },
  ]);
  expect(await position()).toEqual([20, 3500, 3500]);
  expect(await call('stock.card', { item: 'Kopi', from: day(2), to: day(31) })).toMatchObject({
    openingQuantity: '10',
    openingValue: '1000.00',
    items: [
      { kind: 'PURCHASE', onHand: '40', stockValue: '7000.00' },
      { kind: 'SALE', quantity: '-20', value: '-3500.00' },
    ],
  });
});

test('a backdated purchase, and its void, recost each later sale on its own day', async () => {
  const { call, bought, sold, position, faults } = await store();
  await bought(1, 10, 100);
  await sold(10, 5);
  await sold(20, 5);
  const late = await bought(5, 10, 300);
  expect([await position(9), await position(10), await position(20)]).toEqual([
    [20, 4000, 0],
    [15, 3000, 1000],
    [10, 2000, 2000],
  ]);
  await call('bills.void', { id: late.id, reason: 'Dobel' });
  expect([await position(9), await position(10), await position(20), await faults()]).toEqual([
    [10, 1000, 0],
    [5, 500, 500],
    [0, 0, 1000],
    [],
  ]);
});

test('a void in a later period leaves the locked one as it was', async () => {
  const { call, bought, sold, position, day } = await store();
  await bought(1, 10, 100);
  const sale = await sold(2, 4);
  await bought(3, 6, 200);
  await call('periods.lock', { through: day(15) });
  await call('invoices.void', { id: sale.id, reason: 'Batal', reversalDate: day(16) });
  expect([await position(15), await position(16)]).toEqual([
    [12, 1800, 400],
    [16, 2200, 0],
  ]);
});

test('goods sold short are estimated, and corrected by the purchase that covers them', async () => {
  const { bought, sold, position } = await store({ purchasePrice: 100 });
  expect(warningsOf(await sold(2, 4))).toContain('falls to -4');
  await bought(9, 10, 130);
  expect([await position(2), await position(9)]).toEqual([
    [-4, -400, 400],
    [6, 780, 520],
  ]);
});

test('the block refuses what would go below zero on any day, and changes nothing', async () => {
  const { call, bought, sold, position } = await store({ blocksNegative: true });
  const bill = await bought(5, 10, 100);
  await sold(20, 8);
  expect((await refusalOf(sold(10, 3))).messageEn).toContain('-1 on 20/03/2025');
  expect([await codeOf(sold(4, 1)), await codeOf(call('bills.void', { id: bill.id, reason: 'x' }))]).toEqual([
    'INSUFFICIENT_STOCK',
    'INSUFFICIENT_STOCK',
  ]);
  expect(await position()).toEqual([2, 200, 800]);
});

test('returns go back at what they left for, and a price credit lowers the average', async () => {
  const { call, bought, sold, position, day } = await store();
  await bought(1, 10, 100);
  const sale = await sold(2, 4);
  const dearer = await bought(3, 4, 350);
  const back = (family, original, quantity, unitPrice, extra) =>
    call(`${family}.create`, {
      original: original.id,
      date: day(9),
      lines: [{ item: 'KP', quantity, unitPrice }],
      post: true,
      ...extra,
    });
  await back('creditNotes', sale, 3, 10);
  expect(await position()).toEqual([13, 2300, 100]);
  expect((await refusalOf(back('creditNotes', sale, 2, 10))).messageEn).toContain('at most 1 of Kopi');
  await back('supplierCredits', dearer, 2, 350);
  await back('supplierCredits', dearer, 2, 50, { returnsGoods: false });
  expect(await position()).toEqual([11, 1500, 100]);
});

test('fixed costing books the price difference at once, and revalues by adjustment', async () => {
  const { call, bought, sold, position, balances, day } = await store({ costing: 'FIXED', fixedCost: 100 });
  await bought(1, 10, 110);
  await sold(2, 4);
  expect(await position()).toEqual([6, 600, 500]);
  expect([
    await codeOf(call('items.update', { id: 'KP', fixedCost: 120 })),
    await codeOf(call('items.update', { id: 'KP', costing: 'AVERAGE' })),
  ]).toEqual(['IN_USE', 'IN_USE']);
  await call('stock.adjust', { date: day(5), lines: [{ item: 'KP', unitCost: 120 }] });
  await sold(6, 1);
  expect([
    await position(),
    (await balances())['Selisih Persediaan'],
    (await call('items.get', { id: 'KP' })).fixedCost,
  ]).toEqual([[5, 600, 620], -120, '120']);
});

test('a count holds when a forgotten sale is entered before it, and can be voided', async () => {
  const { call, bought, sold, position, balances, day } = await store();
  await bought(1, 10, 100);
  const count = await call('stock.adjust', { date: day(20), lines: [{ item: 'KP', counted: 7 }] });
  expect(count).toMatchObject({ value: '-300.00', lines: [{ change: '-3' }] });
  await sold(10, 2);
  expect([await position(), (await balances())['Selisih Persediaan']]).toEqual([[7, 700, 200], 100]);
  await call('stock.voidAdjustment', { id: count.number, reason: 'Salah hitung' });
  expect(await position()).toEqual([8, 800, 200]);
});

test('opening stock details the opening balance', async () => {
  const { call, sold, position } = await store();
  await call('stock.adjust', { broughtForward: true, lines: [{ item: 'KP', counted: 10, unitCost: 90 }] });
  expect((await call('stock.valuation', { asOf: '2025-01-01' })).difference).toBe('-900.00');
  await call('openingBalances.set', { lines: [{ account: '1-1310', debit: 900 }], differenceTo: 'Saldo Laba' });
  await sold(1, 1);
  expect(await position()).toEqual([9, 810, 90]);
  expect(await codeOf(call('items.delete', { id: 'KP' }))).toBe('IN_USE');
});

test('in whatever order they are entered, moves cost what a textbook average gives', async () => {
  const move = fc.record({
    quantity: fc.integer({ min: 1, max: 9 }),
    price: fc.option(fc.integer({ min: 50, max: 9999 }), { freq: 2 }),
    order: fc.nat(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 8, maxLength: 11 }), async (moves) => {
      const { bought, sold, position } = await store();
      const dated = [{ quantity: 100, price: 777, order: 2 ** 30 }, ...moves].map((given, index) => ({
        ...given,
        on: index + 1,
      }));
      for (const { on, quantity, price } of dated.toSorted((a, b) => a.order - b.order))
        await (price ? bought(on, quantity, price) : sold(on, quantity));
      let [held, value, cost] = [0, 0, 0];
      for (const { on, quantity, price } of dated) {
        const change = price ? quantity * price : (-value * quantity) / held;
        [held, value, cost] = [held + (price ? quantity : -quantity), value + change, price ? cost : cost - change];
        expect(await position(on)).toEqual([held, expect.closeTo(value, 1), expect.closeTo(cost, 1)]);
      }
    }),
    { seed: 4, numRuns: 6, endOnFailure: true },
  );
});

test("what is entered after today's count follows it, and a past count holds with a warning", async () => {
  const { call, sell, buy } = await shop();
  await call('items.create', { name: 'Kursi', costing: 'AVERAGE' });
  const chairs = (quantity) => [{ item: 'Kursi', quantity, unitPrice: 1000 }];
  const count = (date, counted) => call('stock.adjust', { date, lines: [{ item: 'Kursi', counted }] });
  await buy(chairs(60));
  await count('2026-11-30', 55);
  expect(warningsOf(await sell(chairs(2), { date: '2026-11-30' }))).toContain('That count holds');
  const today = await count('2026-12-20', 50);
  await sell(chairs(3), { date: '2026-12-20' });
  await buy(chairs(10), { date: '2026-12-20' });
  expect([
    (await call('items.get', { id: 'Kursi' })).onHand,
    (await call('stock.getAdjustment', { id: today.id })).lines[0].change,
  ]).toEqual(['57', '-5']);
});
