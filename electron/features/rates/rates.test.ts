// Published figures: the elucidations of UU 36/2008 and PP 55/2022, and worked cases of PMK 131/2024 and Coretax.
import { expect, test } from 'vitest';
import { corporateTax } from '#law/income-tax';
import { Law } from '#law/law';
import { calculate, codeOf, newPkpBook } from '#testing/books';

const MILLION = 1_000_000;
const rupiah = (amount) => `${amount}.00`;

test.each([
  [{ date: '2025-01-05', price: 20 * MILLION }, 18_333_333, 2_200_000, '04'],
  [
    { date: '2025-03-05', price: 10_000 * MILLION, luxury: true, finalConsumer: true },
    10_000 * MILLION,
    1200 * MILLION,
    '01',
  ],
  [{ date: '2025-01-31', price: 12 * MILLION, luxury: true, finalConsumer: true }, 11 * MILLION, 1_320_000, '04'],
  [{ date: '2025-01-31', price: 12 * MILLION, luxury: true }, 12 * MILLION, 1_440_000, '01'],
  [{ date: '2024-12-31', price: MILLION }, MILLION, 110_000, '01'],
  [{ date: '2025-06-01', price: 1_000_041 }, 916_704, 110_005, '04'],
])('PPN on %j', async (input, dpp, ppn, transactionCode) => {
  expect(await calculate('calc.ppn', input)).toMatchObject({ dpp: rupiah(dpp), ppn: rupiah(ppn), transactionCode });
});

test.each([
  [
    'individual',
    [70, 130, 80, 120, 100, 120, 80, 80, 60, 140, 100, 120],
    [0, 0, 0, 0, 0, 600, 400, 400, 300, 700, 500, 600],
    3_500_000,
  ],
  [
    'individual',
    [3000, 3000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    [12_500, 15_000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
    27_500_000,
  ],
  ['koperasi', [80, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], [400, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], 400_000],
])('the final tax of %s on %j million', async (entity, millions, thousands, tax) => {
  expect(
    await calculate('calc.umkm', { year: 2025, entity, monthlyTurnover: millions.map((amount) => amount * MILLION) }),
  ).toMatchObject({ monthlyTax: thousands.map((amount) => rupiah(amount * 1000)), tax: rupiah(tax) });
});

test.each([
  [601_527_777, 'K_1', 538_527_000, 105_558_100],
  [500 * MILLION, 'TK_0', 446 * MILLION, 80_500_000],
  [800 * MILLION, 'K_I_0', 687_500_000, 150_250_000],
  [6054 * MILLION, 'TK_0', 6000 * MILLION, 1794 * MILLION],
  [-5, 'K_3', 0, 0],
])('an individual with %i and %s', async (netIncome, ptkpStatus, taxableIncome, tax) => {
  expect(await calculate('calc.individualTax', { year: 2025, netIncome, ptkpStatus })).toMatchObject({
    taxableIncome: rupiah(taxableIncome),
    tax: rupiah(tax),
  });
});

test.each([
  [4500 * MILLION, 500 * MILLION, 55 * MILLION],
  [30_000 * MILLION, 3000 * MILLION, 607_200_000],
  [4800 * MILLION, 1_000_999, 110_000],
  [50_000 * MILLION, 1000 * MILLION, 209_440_000],
  [50_000 * MILLION + 1, 1000 * MILLION, 220 * MILLION],
  [0, -5, 0],
])('a company with a turnover of %i and an income of %i', async (grossTurnover, taxableIncome, tax) => {
  expect((await calculate('calc.corporateTax', { year: 2025, grossTurnover, taxableIncome })).tax).toBe(rupiah(tax));
});

test("the statute's own example of Pasal 31E, at the rate of 2009", () => {
  const law = new Law('2009-01-01', [{ key: 'corporateRate', from: '2009-01-01', value: '28', basis: 'UU 36/2008' }]);
  expect(corporateTax(law, 3_000_000_000_000n, 300_000_000_000n)).toMatchObject({
    incomeAtHalfRate: 48_000_000_000n,
    tax: 77_280_000_000n,
  });
});

test('a date past the verified ones computes with a warning; one before the tables is refused', async () => {
  expect(await calculate('calc.ppn', { date: '2027-01-01', price: 1200 })).toMatchObject({
    ppn: '132.00',
    warnings: [{ messageEn: expect.stringContaining('31/12/2026') }],
  });
  expect(await codeOf(calculate('calc.ppn', { date: '2019-01-01', price: 1 }))).toBe('LAW_NOT_COVERED');
});

test('a book can override a value from a day on', async () => {
  const { call } = await newPkpBook();
  const ppnOn = async (date) =>
    (await call('invoices.calculate', { date, lines: [{ quantity: 1, unitPrice: 1200 }] })).ppn;
  const override = { key: 'ppnBaseTwelfths', from: '2026-07-01' };
  await call('law.override', { ...override, value: 12, basis: 'Contoh' });
  expect([await ppnOn('2026-06-30'), await ppnOn('2026-07-01')]).toEqual(['132.00', '144.00']);
  expect(await codeOf(call('law.override', { ...override, value: 13, basis: 'x' }))).toBe('INVALID_INPUT');
  await call('law.removeOverride', override);
  expect(await ppnOn('2026-07-01')).toBe('132.00');
});
