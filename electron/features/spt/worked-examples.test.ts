// The cases that the law and DJP work out themselves.

import { expect, test } from 'vitest';
import { monthlyInstalment } from '#law/income-tax';
import { carryLosses } from '#law/losses';
import { calculate, newBook } from '#testing/books';

const M = 1_000_000;
const charges = async (asset) =>
  (await calculate('calc.fiscalDepreciation', asset)).years.map(({ year, charge }) => [year, Number(charge)]);

test('UU PPh Pasal 11: declining balance from July, with the rest written off in the last year', async () => {
  expect(await charges({ cost: 100 * M, group: 1, method: 'DECLINING_BALANCE', startMonth: '2009-07' })).toEqual([
    [2009, 25 * M],
    [2010, 37.5 * M],
    [2011, 18.75 * M],
    [2012, 9.375 * M],
    [2013, 9.375 * M],
  ]);
});

test('UU PPh Pasal 11: a building in twenty equal years', async () => {
  const years = await charges({ cost: 1000 * M, group: 'PERMANENT', startMonth: '2025-01' });
  expect(years.map(([, charge]) => charge)).toEqual(Array(20).fill(50 * M));
});

test('UU PPh Pasal 6(2): the oldest loss goes first, and lapses after five years', () => {
  const results = { 2009: -1200n, 2010: 200n, 2011: -300n, 2012: 0n, 2013: 100n, 2014: 800n };
  const [first, second] = carryLosses(new Map(Object.entries(results).map(([year, result]) => [Number(year), result])));
  expect([...first.used].filter(([, used]) => used > 0n)).toEqual([
    [2010, 200n],
    [2013, 100n],
    [2014, 800n],
  ]);
  expect([first, second]).toMatchObject([
    { remaining: 100n, lastYear: 2014 },
    { year: 2011, remaining: 300n, lastYear: 2016 },
  ]);
});

test('UU PPh Pasal 25(1): the instalment', () => {
  expect(monthlyInstalment(50_000_000_00n, 35_000_000_00n, 12)).toBe(1_250_000_00n);
});

test('spouses who file apart share the joint tax by their net incomes', async () => {
  const { call, post } = await newBook({ taxRegime: 'GENERAL', ptkpStatus: 'K_0' });
  await post('2025-06-01', { Bank: 600 * M, 'Pendapatan Jasa': -600 * M });
  await call('spt.setInputs', {
    year: 2025,
    spouse: { status: 'MT', name: 'Sari', nik: '3273015204850002' },
    spouseNetIncome: 200 * M,
  });
  const { induk, lampiran } = await call('spt.annual', { year: 2025 });
  expect([lampiran.spouse.taxableIncome, lampiran.spouse.tax, induk.tax]).toEqual([
    '687500000.00',
    '150250000.00',
    '112687500.00',
  ]);
});

test('PER-17/PJ/2015: other income is added to the income by norma', async () => {
  const { call, post } = await newBook({ taxRegime: 'NORMA', normaPercent: 20 });
  await post('2025-06-01', { Bank: 4005 * M, 'Pendapatan Jasa': -4000 * M, 'Pendapatan Lain-lain': -5 * M });
  // The example predates today's PTKP, so the book is given its Rp21.120.000.
  await call('law.override', { key: 'ptkpSelf', from: '2025-01-01', value: 21_120_000, basis: 'Contoh' });
  expect((await call('spt.annual', { year: 2025 })).induk).toMatchObject({
    netIncome: '805000000.00',
    taxableIncome: '783880000.00',
  });
});
