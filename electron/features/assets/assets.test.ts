import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculate, codeOf, newBook, refusalOf } from '#testing/books';
import { hasReference, NO_REFERENCE, readWorkbook, schemaErrors, sheetRows, xmlRecords } from '#testing/files';
import { line, shop, warningsOf } from '#testing/trade';

const M = 1_000_000;
const laptop = { name: 'Laptop', kind: 'COMPUTER', acquiredOn: '2025-03-20', cost: 24 * M, paidFrom: 'Bank' };
const differences = async (call, input = {}) =>
  (await call('assets.review', input)).accounts.filter(({ difference }) => Number(difference) !== 0);
const corrections = async (call, year) =>
  (await call('spt.annual', { year })).lampiran.corrections.map(({ code, amount }) => [code, Number(amount)]);

test('depreciation catches up, never posts a month twice, and can be undone', async () => {
  const { call, balances } = await newBook();
  await call('assets.create', laptop);
  expect(await call('assets.depreciate', { through: '2025-05' })).toMatchObject({
    total: '1500000.00',
    items: { length: 3 },
  });
  expect((await call('assets.depreciate', { through: '2025-05' })).items).toEqual([]);
  await Promise.all([1, 2].map(() => call('assets.depreciate', { through: '2025-12' })));
  expect(await balances()).toEqual({
    Bank: -24 * M,
    Peralatan: 24 * M,
    'Akumulasi Penyusutan Peralatan': -5 * M,
    'Beban Penyusutan': 5 * M,
  });
  await call('assets.undoDepreciation', { from: '2025-07', reason: 'Uji' });
  expect(await call('assets.get', { id: 'Laptop' })).toMatchObject({
    postedThrough: '2025-06',
    bookValue: '22000000.00',
  });
  expect(await differences(call)).toEqual([]);
});

test('a locked month is posted on the first open day, and a new life applies from then on', async () => {
  const { call, balances } = await newBook();
  await call('assets.create', laptop);
  await call('periods.lock', { through: '2025-04-30' });
  expect(warningsOf(await call('assets.depreciate', { through: '2025-06' }))).toContain('01/05/2025');
  expect((await balances('2025-04-30'))['Beban Penyusutan']).toBeUndefined();
  // 22 million are left for 20 of the 24 months.
  await call('assets.update', { id: 'Laptop', lifeMonths: 24 });
  expect((await call('assets.depreciate', { through: '2025-07' })).total).toBe('1100000.00');
  expect(await codeOf(call('assets.update', { id: 'Laptop', cost: 30 * M }))).toBe('WRONG_STATUS');
  expect(await codeOf(call('assets.delete', { id: 'Laptop' }))).toBe('IN_USE');
});

test('a bill offers its purchase to the register once', async () => {
  const { call, buy } = await shop();
  const bill = await buy([line(30 * M, { account: 'Peralatan' })]);
  expect((await call('assets.review', {})).unregistered).toMatchObject([{ amount: '30000000.00' }]);
  await call('assets.create', { name: 'Meja', kind: 'WOODEN_FURNITURE', entry: bill.number, cost: 10 * M });
  expect(await call('assets.create', { name: 'Lemari', kind: 'METAL_FURNITURE', entry: bill.id })).toMatchObject({
    cost: '20000000.00',
    acquiredOn: '2025-11-03',
    fiscalGroup: 'GROUP_2',
  });
  expect(await codeOf(call('assets.create', { name: 'Lagi', kind: 'OTHER', entry: bill.id }))).toBe('DUPLICATE');
  expect([(await call('assets.review', {})).unregistered, await differences(call)]).toEqual([[], []]);
});

test('an asset brought forward goes on from its depreciation so far, and ties to the opening balances', async () => {
  const { call } = await newBook({ entity: 'pt' });
  await call('assets.create', {
    name: 'Mobil',
    kind: 'CAR',
    acquiredOn: '2023-01-10',
    cost: 240 * M,
    lifeMonths: 60,
    openingDepreciation: 96 * M,
  });
  expect(await differences(call)).toHaveLength(2);
  await call('openingBalances.set', {
    differenceTo: 'Modal Saham',
    lines: [
      { account: 'Kendaraan', debit: 240 * M },
      { account: '1-2390', credit: 96 * M },
    ],
  });
  await call('assets.depreciate', { through: '2025-12' });
  // The books charge 48 a year, and the law an eighth: 30.
  expect([await differences(call), await corrections(call, 2025)]).toEqual([[], [['FPO-09', 18 * M]]]);
  expect(
    (await call('assets.get', { id: 'Mobil' })).years.map(({ year, bookCharge, fiscalCharge }) => [
      year,
      bookCharge / M,
      fiscalCharge / M,
    ]),
  ).toEqual([
    [2025, 48, 30],
    [2026, 48, 30],
    [2027, 48, 30],
    [2028, 0, 30],
    [2029, 0, 30],
    [2030, 0, 30],
  ]);
});

test('a sale books its gain and its PPN, evens out the fiscal difference, and can be undone', async () => {
  const { call, balances, taxes, faults } = await shop();
  await call('assets.create', { ...laptop, acquiredOn: '2025-01-02', lifeMonths: 24 });
  const sold = await call('assets.dispose', {
    id: 'Laptop',
    date: '2025-11-10',
    proceeds: 15 * M,
    buyer: 'PT Pembeli',
  });
  expect(sold).toMatchObject({ status: 'DISPOSED', disposal: { gain: '1000000.00' } });
  expect(await balances()).toEqual({
    Bank: -24 * M,
    'Piutang Usaha': 16_650_000,
    'PPN Keluaran': -1_650_000,
    'Beban Penyusutan': 10 * M,
    'Laba Penjualan Aset': -M,
  });
  expect([await taxes(), await corrections(call, 2025), await differences(call)]).toEqual([
    { PPN_OUTPUT: 1_650_000 },
    [],
    [],
  ]);
  expect((await call('assets.depreciate', { through: '2026-06' })).items).toEqual([]);

  await call('assets.undoDisposal', { id: 'Laptop', reason: 'Batal' });
  expect([Object.keys(await balances()), await faults()]).toEqual([
    ['Bank', 'Peralatan', 'Akumulasi Penyusutan Peralatan', 'Beban Penyusutan'],
    [],
  ]);
  expect((await call('assets.dispose', { id: 'Laptop', date: '2025-12-01' })).disposal.gain).toBe('-13000000.00');
});

test('land is not depreciated, software is amortised, and a building only in a straight line', async () => {
  const { call, balances } = await newBook();
  await call('assets.create', { ...laptop, name: 'Tanah', kind: 'LAND' });
  await call('assets.create', { ...laptop, name: 'Aplikasi', kind: 'SOFTWARE' });
  await call('assets.depreciate', { through: '2025-03' });
  expect(await balances()).toMatchObject({ Tanah: 24 * M, 'Beban Amortisasi': 500_000 });
  const { details } = await refusalOf(
    call('assets.create', { ...laptop, kind: 'BUILDING', fiscalMethod: 'DECLINING_BALANCE', residual: 25 * M }),
  );
  expect(details.map(({ field }) => field)).toEqual(['residual', 'fiscalMethod']);
});

test('an import registers each row once, in the words that people use', async () => {
  const { call, importFile } = await newBook();
  const csv =
    'Nama Aset;Kategori;Tgl Perolehan;Harga Beli;Masa Manfaat;Akumulasi\nKursi;Mebel;15/01/2024;4.800.000;4;1.200.000\nKursi;Mebel;15/01/2024;4.800.000;4;1.200.000\nAvanza;Mobil;20/06/2023;192.000.000;;\n';
  await importFile('assets', csv);
  await importFile('assets', csv);
  expect(
    (await call('assets.list', { sort: 'name' })).items.map(({ kind, accumulated }) => [kind, Number(accumulated)]),
  ).toEqual([
    ['CAR', 19 * 2 * M],
    ['WOODEN_FURNITURE', 1_200_000],
    ['WOODEN_FURNITURE', 1_200_000],
  ]);
});

test('Lampiran 9 validates, and holds the fiscal figures in both formats', async ({ skip }) => {
  skip(!hasReference, NO_REFERENCE);
  const { call } = await shop();
  await call('assets.create', { ...laptop, name: 'Laptop <A&B>', fiscalMethod: 'DECLINING_BALANCE' });
  await call('assets.create', { ...laptop, name: 'Aplikasi', kind: 'SOFTWARE' });
  const { content } = await call('coretax.export', { document: 'l9', period: '2026' });
  expect(await schemaErrors(content, 'DepreciationAmortization.derived.xsd')).toEqual([]);
  // 2025 took ten twelfths of a half, which leaves 14.
  expect(Object.values(xmlRecords(content, 'Depreciation')[0]).map(Number)).toEqual(
    expect.arrayContaining([24 * M, 14 * M, 7 * M]),
  );
  expect(Object.values(xmlRecords(content, 'Amortization')[0]).map(Number)).toEqual(
    expect.arrayContaining([19 * M, 6 * M]),
  );
  const { worksheets } = await readWorkbook(
    (await call('coretax.export', { document: 'l9', period: '2026', format: 'xlsx' })).content,
  );
  expect(sheetRows(worksheets[0]).flat()).toEqual(expect.arrayContaining([14 * M, 7 * M]));
});

test('any asset ends fully depreciated, in the books and for tax', async () => {
  const { call } = await newBook();
  const assets = fc.record({
    cost: fc.integer({ min: 1, max: 900 * M }),
    lifeMonths: fc.integer({ min: 1, max: 240 }),
    month: fc.integer({ min: 1, max: 9 }),
    group: fc.integer({ min: 1, max: 4 }),
    method: fc.constantFrom('STRAIGHT_LINE', 'DECLINING_BALANCE'),
  });
  const total = (years, column) => years.reduce((sum, year) => sum + Math.abs(Number(year[column])), 0);
  await fc.assert(
    fc.asyncProperty(assets, async ({ cost, lifeMonths, month, group, method }) => {
      const { id } = await call('assets.create', {
        name: 'Aset',
        kind: 'OTHER',
        acquiredOn: `2025-0${month}-10`,
        cost,
        lifeMonths,
        method,
      });
      const { years } = await calculate('calc.fiscalDepreciation', {
        cost,
        group,
        method,
        startMonth: `2025-0${month}`,
      });
      expect([total((await call('assets.get', { id })).years, 'bookCharge'), total(years, 'charge')]).toEqual([
        cost,
        cost,
      ]);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test.each(['individual', 'cv'])(
  'under the final tax, the sale of an asset of a(n) %s is taxed by its fiscal value',
  async (entity) => {
    const { call } = await newBook({ entity, taxRegime: 'UMKM' });
    await call('assets.create', {
      name: 'Mobil',
      kind: 'CAR',
      acquiredOn: '2025-01-15',
      cost: 96 * M,
      lifeMonths: 12,
      paidFrom: 'Bank',
    });
    await call('assets.dispose', { id: 'Mobil', date: '2025-12-10', proceeds: 90 * M });
    // Eleven months at one million leave 85.
    expect((await call('spt.annual', { year: 2025 })).induk.netIncome).toBe('5000000.00');
  },
);

test("a sale's invoice cannot be voided alone, nor a locked year's fiscal method changed", async () => {
  const { call } = await shop();
  await call('assets.create', laptop);
  await call('assets.create', { ...laptop, name: 'Tanah', kind: 'LAND' });
  const { disposal } = await call('assets.dispose', {
    id: 'Tanah',
    date: '2025-07-10',
    proceeds: 30 * M,
    buyer: 'PT Pembeli',
  });
  expect(await codeOf(call('invoices.void', { id: disposal.invoice, reason: 'x' }))).toBe('OWNED_BY_SOURCE');
  expect((await call('spt.annual', { year: 2025 })).checks.map(({ code }) => code)).toContain('PROPERTY_SOLD');
  await call('assets.depreciate', { through: '2025-12' });
  await call('periods.closeYear', { year: 2025 });
  expect(await codeOf(call('assets.update', { id: 'Laptop', fiscalMethod: 'DECLINING_BALANCE' }))).toBe(
    'PERIOD_LOCKED',
  );
});
