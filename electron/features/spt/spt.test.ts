import { describe, expect, test } from 'vitest';
import { reconcileRow } from '#law/reconciliation';
import { forms } from '#law/spt-forms';
import { codeOf, newBook, newPkpBook } from '#testing/books';

const M = 1_000_000;
const inMillions = (amounts) =>
  Object.fromEntries(Object.entries(amounts).map(([account, amount]) => [account, amount * M]));
const failed = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ code }) => code);
const byCode = (rows, column) =>
  Object.fromEntries(rows.filter((row) => Number(row[column]) !== 0).map((row) => [row.code, Number(row[column]) / M]));

test('the grid follows the live form: a positive correction lowers an expense', () => {
  const inputs = new Map([
    ['4021', { commercial: 1000n, nonTaxable: 100n, final: 200n, positiveCorrection: 50n, negativeCorrection: 30n }],
    ['5311', { commercial: 400n, nonTaxable: 0n, final: 0n, positiveCorrection: 50n, negativeCorrection: 20n }],
  ]);
  expect(
    ['4021', '5311', '4800'].map((code) => reconcileRow(forms['L3A-2'].profitAndLoss, code, inputs).fiscal),
  ).toEqual([720n, 370n, 350n]);
});

describe('a proprietor', () => {
  async function proprietor(profile) {
    const book = await newBook({ npwp: '3273015204850001', ...profile });
    // The turnover of the elucidation of PP 55/2022 Pasal 60: Rp1.200 million.
    for (const [index, millions] of [70, 130, 80, 120, 100, 120, 80, 80, 60, 140, 100, 120].entries()) {
      await book.post(
        `2025-${String(index + 1).padStart(2, '0')}-15`,
        inMillions({ Bank: millions - 1, 'Potongan Penjualan': 1, 'Pendapatan Jasa': -millions }),
      );
    }
    await book.post(
      '2025-12-20',
      inMillions({ 'Beban Sewa': 600, Sumbangan: 8, Prive: 90, 'Pendapatan Bunga Bank': -3, Bank: -695 }),
    );
    return book;
  }

  test('on 0.5% pays on turnover before discounts, beyond Rp500 million', async () => {
    const { call, post } = await proprietor();
    await post('2025-07-10', { 'Beban PPh Final UMKM': 600_000, Bank: -600_000 });
    await post('2025-07-20', { Bank: 900_000, 'Beban PPh Final UMKM': 100_000, 'Piutang Lain-lain': -1_000_000 });
    const spt = await call('spt.annual', { year: 2025 });
    expect(spt).toMatchObject({
      form: 'OP',
      induk: { grossTurnover: '1200000000.00', finalTax: '3500000.00', netIncome: '0.00', tax: '0.00' },
    });
    expect(spt.lampiran.umkm.months.map(({ tax }) => Number(tax) / 1000)).toEqual([
      0, 0, 0, 0, 0, 600, 400, 400, 300, 700, 500, 600,
    ]);
    expect(spt.lampiran.umkm.months.slice(5, 7)).toMatchObject([
      { paid: '600000.00', difference: '0.00' },
      { withheld: '100000.00', difference: '300000.00' },
    ]);
    expect([spt.lampiran.finalIncome.total, spt.lampiran.umkm.difference, failed(spt)]).toEqual([
      '3000000.00',
      '2800000.00',
      ['UMKM_PAID'],
    ]);
  });

  test('with bookkeeping pays on corrected profit and other income', async () => {
    const { call, post } = await proprietor({ taxRegime: 'GENERAL', ptkpStatus: 'K_1' });
    await post('2025-12-21', { Bank: 13_527_777, 'Pendapatan Lain-lain': -13_527_777 });
    // 1.200 - 12 of discounts - 600 of rent = 588; with other income 601.527.777, the published case for K/1.
    const { induk, lampiran } = await call('spt.annual', { year: 2025 });
    expect(induk).toMatchObject({
      netIncome: '601527777.00',
      taxableIncome: '538527000.00',
      tax: '105558100.00',
      nextInstalment: '8796508.00',
    });
    expect(byCode(lampiran.reconciliation.profitAndLoss, 'fiscal')).toEqual({
      4021: 1188,
      4300: 1188,
      5315: 600,
      5400: 600,
      4800: 588,
    });
  });

  test('under norma pays on a share of turnover, which must be known', async () => {
    const { call } = await proprietor({ taxRegime: 'NORMA' });
    expect(await codeOf(call('spt.annual', { year: 2025 }))).toBe('EXPORT_BLOCKED');
    await call('book.update', { normaPercent: 50 });
    // 600 - 54 = 546: 3 + 28,5 + 62,5 + 30% of 46.
    expect((await call('spt.annual', { year: 2025 })).induk.tax).toBe('107800000.00');
  });

  test("is told when last year's turnover bars the final rate", async () => {
    const { call, post } = await proprietor();
    await post('2024-06-01', { Bank: 4_800_000_001, 'Pendapatan Jasa': -4_800_000_001 });
    expect(failed(await call('spt.annual', { year: 2025 }))).toContain('UMKM_CEILING');
  });
});

describe('a company', () => {
  // Its year is in journal entries alone, without slips, faktur or payroll.
  const UNDOCUMENTED = ['SLIPS_RECEIVED', 'TURNOVER_MATCHES_PPN', 'WAGES_MATCH_PPH21'];

  async function company(profile) {
    const book = await newPkpBook(profile);
    const post = (date, amounts) => book.post(date, inMillions(amounts));
    await book.call('openingBalances.set', {
      lines: [
        { account: '1-1310', debit: 500 * M },
        { account: 'Kendaraan', debit: 400 * M },
      ],
      differenceTo: 'Modal Saham',
    });
    await post('2025-02-01', {
      Bank: 29_980,
      '1-1430': 20,
      'Retur Penjualan': 100,
      'Penjualan Barang': -30_050,
      'Pendapatan Bunga Bank': -50,
    });
    await post('2025-03-01', { '1-1310': 24_300, Bank: -24_300 });
    await post('2025-04-01', { 'Harga Pokok Penjualan': 24_000, '1-1310': -24_000 });
    await post('2025-05-01', {
      '6-1100': 2850,
      'Beban Penyusutan': 100,
      Sumbangan: 40,
      'Beban PPh Tahunan': 600,
      '1-1440': 480,
      '1-2390': -100,
      Bank: -3370,
      'Utang PPh 29': -600,
    });
    return book;
  }

  test('reaches the published case of Pasal 31E from its ledger, closed or not', async () => {
    const { call } = await company();
    const spt = await call('spt.annual', { year: 2025 });
    expect(spt.induk).toMatchObject({
      grossTurnover: '30000000000.00',
      taxableIncome: '3000000000.00',
      tax: '607200000.00',
      credits: '500000000.00',
      balance: '107200000.00',
      nextInstalment: '48933333.00',
    });
    expect([spt.form, spt.lampiran.pasal31E.incomeAtHalfRate, failed(spt)]).toEqual([
      'BADAN',
      '480000000.00',
      UNDOCUMENTED,
    ]);

    const { name, profitAndLoss, balanceSheet } = spt.lampiran.reconciliation;
    expect(name).toBe('L1-C');
    expect(byCode(profitAndLoss, 'commercial')).toMatchObject({
      4002: 30_050,
      4011: 100,
      5001: 24_300,
      5008: 500,
      5009: 800,
      5020: 24_000,
      4511: 50,
      4800: 2410,
    });
    expect(
      profitAndLoss.flatMap(({ code, correctionCodes }) =>
        correctionCodes.map((correction) => `${code} ${correction}`),
      ),
    ).toEqual(['5399 FPO-06', '5409 FPO-05']);
    expect(byCode(balanceSheet, 'amount')).toMatchObject({
      1101: 2310,
      1401: 800,
      1423: 500,
      1529: 400,
      1530: 100,
      1700: 3910,
      2191: 600,
      3102: 900,
      3200: 2410,
      3300: 3910,
    });

    await call('periods.closeYear', { year: 2025 });
    expect(await call('spt.annual', { year: 2025 })).toEqual(spt);
  });

  test('counts credits by tax month, and never a voided one', async () => {
    const { call, post } = await company();
    await call('templates.apply', {
      id: 'Setor angsuran PPh 25',
      date: '2026-01-10',
      taxPeriod: '2025-12',
      amount: 7 * M,
      post: true,
    });
    await call('journal.void', {
      id: (await post('2025-06-01', { '1-1430': 9 * M, Bank: -9 * M })).id,
      reason: 'x',
      reversalDate: '2026-02-01',
    });
    expect((await call('spt.annual', { year: 2025 })).induk.credits).toBe('507000000.00');
  });

  test('deducts an earlier loss by itself, or the one it is given', async () => {
    const { call, post } = await company();
    await post('2024-06-01', inMillions({ 'Beban Sewa': 1000, Bank: -1000 }));
    expect(failed(await call('spt.annual', { year: 2025, lossCarriedForward: 0 }))).toContain('LOSSES_CONSIDERED');
    // 2.000 million: 320 at 11% and 1.680 at 22%.
    for (const stated of [{}, { lossCarriedForward: 1000 * M }])
      expect((await call('spt.annual', { year: 2025, ...stated })).induk.tax).toBe('404800000.00');
  });

  test('names drafts, unmapped accounts and prepaid tax that it could not count', async () => {
    const { call, post } = await company();
    await call('accounts.create', { code: '1-1450', name: 'PPh Lain', type: 'ASSET', parent: '1-1400' });
    await call('accounts.create', { code: '6-5000', name: 'Beban Baru', type: 'EXPENSE' });
    await post('2025-06-01', { 'PPh Lain': 5, 'Beban Baru': 5, Bank: -10 });
    await post('2025-06-01', { Kas: 5, Bank: -5 }, { post: false });
    expect(failed(await call('spt.annual', { year: 2025 }))).toEqual([
      'NO_DRAFTS',
      'CREDITS_MATCH_LEDGER',
      'ACCOUNTS_MAPPED',
      ...UNDOCUMENTED,
    ]);
    expect(failed(await call('spt.annual', { year: 2027 }))).toEqual(['YEAR_COMPLETE', 'LAW_VERIFIED']);
  });

  test('on 0.5% has no free band and no taxable business income', async () => {
    const { call, post } = await newBook({ entity: 'pt-perorangan', fiscalYearStartMonth: 4 });
    await post('2026-03-31', inMillions({ Bank: 50, 'Beban Sewa': 30, 'Pendapatan Jasa': -80 }));
    expect(await call('spt.annual', { year: 2025 })).toMatchObject({
      from: '2025-04-01',
      induk: { finalTax: '400000.00', netIncome: '0.00', tax: '0.00' },
    });
  });
});

test("an invoice's discount does not lower the 0.5% base", async () => {
  const { call, post, balances } = await newBook();
  await post('2025-01-10', inMillions({ Bank: 500, 'Pendapatan Jasa': -500 }));
  await call('contacts.create', { name: 'C' });
  const lines = [{ description: 'Jasa', quantity: 1, unitPrice: 100 * M, discount: 20 * M }];
  await call('invoices.create', { contact: 'C', date: '2025-06-01', lines, post: true });
  expect(await balances()).toEqual(
    inMillions({ Bank: 500, 'Piutang Usaha': 80, 'Pendapatan Jasa': -600, 'Potongan Penjualan': 20 }),
  );
  expect((await call('spt.annual', { year: 2025 })).induk.finalTax).toBe('500000.00');
});

test('a negative month, and other income above turnover, are pointed out', async () => {
  const { call, post } = await newBook({ npwp: '3273015204850001' });
  const { id } = await post('2025-01-10', inMillions({ Bank: 5, 'Pendapatan Jasa': -5 }));
  await call('journal.void', { id, reason: 'x', reversalDate: '2025-04-01' });
  await post('2025-05-10', inMillions({ Bank: 9, 'Pendapatan Lain-lain': -9 }));
  expect(failed(await call('spt.annual', { year: 2025 }))).toEqual(['UMKM_OTHER_INCOME', 'UMKM_MONTHS']);
});

test('a credit that is moved to its right account counts once, and settling it takes nothing back', async () => {
  const { call, post } = await newPkpBook();
  await post('2025-03-01', inMillions({ '1-1420': 5, Kas: -5 }));
  await post('2025-03-02', inMillions({ '1-1430': 5, '1-1420': -5 }));
  await post('2025-12-31', inMillions({ 'Beban PPh Tahunan': 5, '1-1430': -5 }));
  expect((await call('spt.annual', { year: 2025 })).induk.credits).toBe('5000000.00');
});

test("a first part year's tax is spread over its own months", async () => {
  const { call, post } = await newBook({ entity: 'pt', startDate: '2025-07-01' });
  await post('2025-08-01', inMillions({ Bank: 120, 'Pendapatan Jasa': -120 }));
  expect((await call('spt.annual', { year: 2025 })).induk).toMatchObject({
    tax: '13200000.00',
    nextInstalment: '2200000.00',
  });
});
