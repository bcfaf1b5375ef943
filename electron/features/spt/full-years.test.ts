// Three years kept as their owners would, against returns worked out in the comments.

import { describe, expect, test } from 'vitest';
import { codeOf, linesOf, newBook, refusalOf } from '#testing/books';
import { pdfPages, readWorkbook, sheetRows } from '#testing/files';
import { monthsIn } from '#testing/payroll';
import { line, shop } from '#testing/trade';

const [M, year, npwp] = [1_000_000, 2025, '3273015204850001'];
const failed = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ code }) => code);
const figures = ({ induk }) =>
  Object.fromEntries(induk.lines.flatMap(({ field, amount }) => (Number(amount) ? [[field, Number(amount)]] : [])));
const tenthAfter = (month) => new Date(Date.UTC(year, Number(month.slice(5)), 10)).toISOString().slice(0, 10);

test('a proprietor on 0.5%, who also has a job', async () => {
  const { call, post, balances } = await newBook({ npwp, ptkpStatus: 'K_2' });
  for (const period of monthsIn(year)) {
    await post(`${period}-20`, { Bank: 45 * M, 'Beban Sewa': 30 * M, 'Pendapatan Jasa': -75 * M });
    if (period >= '2025-07') await call('tax.pay', { tax: 'UMKM', period, date: tenthAfter(period) });
  }
  await post('2025-08-01', { Bank: 6 * M, 'Pendapatan Lain-lain': -6 * M });
  await call('spt.setInputs', {
    year,
    zakat: 3 * M,
    employment: [{ name: 'PT Kantor', netIncome: 120 * M, withheld: 2_625_000 }],
    dependants: [{ name: 'Adi' }],
  });
  expect(failed(await call('spt.annual', { year }))).toEqual(['DEPENDANTS_LISTED']);
  await call('spt.setInputs', {
    year,
    dependants: [{ name: 'Adi' }, { name: 'Ani' }],
    assets: [{ name: 'Rumah', cost: 300 * M }],
  });

  // Final: 0,5% of 900 - 500. The rest: 120 + 6 - 3 - 67,5 = 55,5 at 5%.
  const spt = await call('spt.annual', { year });
  expect(figures(spt)).toEqual({
    'B.1a': 120 * M,
    'B.1c': 6 * M,
    'C.2': 126 * M,
    'C.3': 3 * M,
    'C.4': 123 * M,
    'C.5': 67.5 * M,
    'C.6': 55.5 * M,
    'C.7': 2_775_000,
    'C.9': 2_775_000,
    'D.10a': 2_625_000,
    'E.11a': 150_000,
    13: 12_500,
    'L2-A': 2 * M,
  });
  expect(failed(spt)).toEqual([]);

  // December's 375.000 is paid in January, so it is a debt at year end and no cost of 2026.
  await call('closing.accrueTax', { year });
  expect(await balances('2025-12-31')).toMatchObject({
    'Beban PPh Final UMKM': 2 * M,
    'Utang PPh Final UMKM': -375_000,
    'Utang PPh 29': -150_000,
  });
  expect((await balances())['Beban PPh Final UMKM']).toBe(2 * M);
  expect([figures(await call('spt.annual', { year })), failed(await call('spt.annual', { year }))]).toEqual([
    figures(spt),
    [],
  ]);

  const { inputs } = await call('spt.inputs', { year: 2026 });
  expect([inputs.dependants.length, inputs.assets[0].name, inputs.employment, Number(inputs.zakat)]).toEqual([
    2,
    'Rumah',
    [],
    0,
  ]);
});

test("a professional under norma, in DJP's own example", async () => {
  const { call, post } = await newBook({ npwp });
  await call('taxpayer.setYear', { year, taxRegime: 'NORMA', normaPercent: 50 });
  for (const period of monthsIn(year)) {
    const fee = period === '2025-12' ? 120 * M : 80 * M;
    await post(`${period}-20`, { Bank: fee - 65 * M, 'Beban Sewa': 65 * M, 'Pendapatan Jasa': -fee });
    await call('tax.pay', { tax: 'PPH25', period, date: tenthAfter(period), amount: 5 * M });
  }
  await call('spt.setInputs', { year, outsideIncome: [{ name: 'Warisan', kind: 'NON_TAXABLE', amount: 90 * M }] });

  // Costs do not count: 50% of 1.000 - 54 = 446; 3 + 28,5 + 49 = 80,5, less 60 paid.
  const spt = await call('spt.annual', { year });
  expect(figures(spt)).toEqual({
    'B.1b.5': 500 * M,
    'C.2': 500 * M,
    'C.4': 500 * M,
    'C.5': 54 * M,
    'C.6': 446 * M,
    'C.7': 80.5 * M,
    'C.9': 80.5 * M,
    'D.10b': 60 * M,
    'E.11a': 20.5 * M,
    13: 6_708_333,
  });
  expect([failed(spt), spt.fields['L3B-C.2025-12']]).toEqual([[], '120000000.00']);
  expect((await call('spt.annual', { year: 2026 })).induk.taxRegime).toBe('UMKM');
});

describe('a PKP company with a loss brought forward', () => {
  async function company() {
    const book = await shop({ industry: 'services' });
    const { call, post, sell } = book;
    await call('spt.setLosses', {
      items: [
        { year: 2019, amount: 500 * M },
        { year: 2022, amount: 150 * M },
      ],
    });
    for (const period of monthsIn(year)) {
      const { id } = await sell([line(499 * M, { withholding: 'PPH23_SERVICES' })], { date: `${period}-05` });
      await call('invoices.pay', { id, date: `${period}-20` });
      await post(`${period}-25`, { 'Beban Sewa': 400 * M, 'Pendapatan Bunga Bank': -M, Bank: -399 * M });
      await call('tax.pay', { tax: 'PPH25', period, date: tenthAfter(period), amount: 500_000 });
    }
    await post('2025-08-17', { Sumbangan: 10 * M, Bank: -10 * M });
    await call('assets.create', {
      name: 'Mobil',
      kind: 'CAR',
      acquiredOn: '2025-04-10',
      cost: 240 * M,
      lifeMonths: 60,
      fiscalMethod: 'DECLINING_BALANCE',
      paidFrom: 'Bank',
    });
    await call('assets.depreciate', { through: '2025-12' });
    await call('fiscalCorrections.create', {
      year,
      code: 'FPO-01',
      amount: 5 * M,
      description: 'Sewa rumah direktur',
      account: 'Beban Sewa',
    });
    return book;
  }

  // Books: 5.988 + 12 - 4.800 - 10 - 36 of depreciation = 1.154.
  // Tax: - 12 final + 10 + 5 - 9, as the law allows 45 = 1.148. The loss of 2019 has lapsed: - 150 = 998.
  // Pasal 31E: 4.800/6.000 of it at 11%, the rest at 22% = 131,736. Withheld: 2% of 5.988.
  const EXPECTED = {
    'C.2': 12 * M,
    'D.4': 1148 * M,
    'D.7': 1148 * M,
    'D.8': 150 * M,
    'D.9': 998 * M,
    'D.12': 131_736_000,
    'E.13': 119_760_000,
    'E.14': 6 * M,
    'F.17a': 5_976_000,
    L6: 998_000,
  };

  test('has the return worked out here, before and after the accrual and the closing', async () => {
    const { call, balances, faults } = await company();
    const spt = await call('spt.annual', { year });
    expect(figures(spt)).toEqual(EXPECTED);
    expect(spt.lampiran.corrections.map(({ code, amount }) => [code, Number(amount) / M]).toSorted()).toEqual([
      ['FNE-02', -9],
      ['FPO-01', 5],
      ['FPO-05', 10],
    ]);
    expect([failed(spt), spt.lampiran.equalisation.ppn.reported, spt.fields['L1-D.4800.3']]).toEqual([
      ['SLIPS_RECEIVED'],
      '5988000000.00',
      '1154000000.00',
    ]);

    await call('closing.accrueTax', { year });
    const { entries } = await call('closing.accrueTax', { year });
    expect(linesOf(await call('journal.get', { id: entries[0] })).map(([, amount]) => amount)).toEqual([
      131_736_000, -119_760_000, -5_500_000, -6_476_000,
    ]);
    await call('periods.closeYear', { year });
    expect(figures(await call('spt.annual', { year }))).toEqual(EXPECTED);
    await call('tax.pay', { tax: 'PPH29', period: '2025', date: '2026-04-20' });
    expect(Object.keys(await balances()).filter((name) => name.includes('PPh'))).toEqual([]);
    expect([await faults(), (await call('spt.annual', { year: 2026 })).lampiran.losses.items.at(0)?.remaining]).toEqual(
      [[], '0.00'],
    );
  });

  test('is led through its year end by a checklist that checks itself', async () => {
    const { call, post } = await company();
    const open = async (period) =>
      (await call('closing.checklist', { period })).items.filter(({ isDone }) => !isDone).map(({ step }) => step);
    const draft = await post('2025-12-01', { Kas: 1, Bank: -1 }, { post: false });
    await call('assets.undoDepreciation', { from: '2025-12', reason: 'Uji' });
    expect([await open('2025-11'), await open('2025')]).toEqual([
      ['TAXES', 'LOCK'],
      ['DRAFTS', 'DEPRECIATION', 'TAXES', 'INCOME_TAX', 'CLOSING', 'LOCK'],
    ]);
    await call('journal.delete', { id: draft.id });
    await call('assets.depreciate', { through: '2025-12' });
    await call('closing.accrueTax', { year });
    await post('2025-12-30', { 'Beban Sewa': M, Bank: -M });
    expect(await open('2025')).toContain('INCOME_TAX');
    await call('closing.accrueTax', { year });
    await call('periods.closeYear', { year });
    await call('periods.lock', { through: '2025-12-31' });
    expect(await open('2025')).toEqual(['TAXES']);
  });

  test('keeps a finalised return as it was, and says when the books have moved', async () => {
    const { call, post } = await company();
    await call('spt.finalise', { year });
    expect(await codeOf(call('spt.setInputs', { year, billedInstalments: 1 }))).toBe('WRONG_STATUS');
    expect(await codeOf(call('fiscalCorrections.create', { year, code: 'FPO-12', amount: 1, description: 'x' }))).toBe(
      'WRONG_STATUS',
    );
    await post('2025-12-30', { 'Beban Sewa': 100 * M, Bank: -100 * M });
    const stored = await call('spt.annual', { year });
    expect([figures(stored), stored.finalisedOn, failed(stored)]).toEqual([
      EXPECTED,
      '2026-12-20',
      ['BOOKS_UNCHANGED', 'SLIPS_RECEIVED'],
    ]);
    await call('spt.reopen', { year, reason: 'Pembetulan' });
    expect(figures(await call('spt.annual', { year }))['D.9']).toBe(898 * M);
    expect((await refusalOf(call('spt.finalise', { year: 2026 }))).messageEn).toContain('runs until 31/12/2026');
  });

  test('has the same figures in its JSON, its workbook and its PDF', async () => {
    const { call } = await company();
    const content = async (format) => (await call('spt.export', { year, format })).content;
    expect(JSON.parse(Buffer.from(await content('json'))).fields['D.12']).toBe('131736000.00');
    const { worksheets } = await readWorkbook(await content('xlsx'));
    expect(sheetRows(worksheets[0]).find(([field]) => field === 'D.12')[2]).toBe(131_736_000);
    const printed = (await pdfPages(await content('pdf'))).join();
    for (const figure of ['131.736.000', 'Sewa rumah direktur', '798.400.000', '45.000.000'])
      expect(printed).toContain(figure);
  });
});

test('the accrual owes a billed instalment, goes stale with a late credit, and repeats under a lock', async () => {
  const { call, post, balances } = await newBook({ entity: 'pt' });
  await post('2025-03-01', { Bank: 210 * M, 'Beban Sewa': 10 * M, 'Pendapatan Jasa': -220 * M });
  await call('spt.setInputs', { year, billedInstalments: 3 * M });
  await call('closing.accrueTax', { year });
  expect(await balances()).toMatchObject({ 'Beban PPh Tahunan': 23.1 * M, 'Utang PPh 29': -23.1 * M });
  await post('2025-04-01', { '1-1430': M, Bank: -M });
  expect(
    (await call('closing.checklist', { period: '2025' })).items.find(({ step }) => step === 'INCOME_TAX').isDone,
  ).toBe(false);
  const { entries } = await call('closing.accrueTax', { year });
  await call('periods.lock', { through: '2025-12-31' });
  expect((await call('closing.accrueTax', { year })).entries).toEqual(entries);

  await call('tax.pay', { tax: 'PPH25', period: '2025-11', date: '2026-02-10', amount: 3 * M });
  await call('fiscalCorrections.create', {
    year,
    code: 'FPO-01',
    amount: 11 * M,
    description: 'x',
    account: 'Beban Sewa',
  });
  expect(failed(await call('spt.annual', { year }))).toEqual(
    expect.arrayContaining(['BILLED_ONCE', 'CORRECTIONS_WITHIN_COST']),
  );
});
