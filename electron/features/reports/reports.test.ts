import { describe, expect, test } from 'vitest';
import { codeOf, newBook } from '#testing/books';
import { pdfPages, readWorkbook, sheetRows } from '#testing/files';

const YEAR = { from: '2026-01-01', to: '2026-12-31' };
const figures = ({ rows }) =>
  Object.fromEntries(
    rows.filter(({ style }) => style !== 'heading').map(({ label, amounts }) => [label, amounts.map(Number)]),
  );

async function twoYears(profile) {
  const book = await newBook({ city: 'Solo', signerName: 'Sri Rahayu', ...profile });
  await book.call('openingBalances.set', { lines: [{ account: 'Bank', debit: 1000 }], differenceTo: 'Modal Pemilik' });
  await book.post('2025-02-10', { Bank: 700, 'Pendapatan Jasa': -700 });
  await book.post('2025-06-10', { 'Beban Sewa': 200, Prive: 100, Bank: -300 });
  await book.post('2026-01-20', { Bank: 490, '1-1430': 10, 'Piutang Usaha': 400, 'Pendapatan Jasa': -900 });
  await book.post('2026-04-05', { Peralatan: 600, Bank: -150, 'Utang Pembiayaan': -450 });
  await book.post(
    '2026-04-06',
    { 'Utang Pembiayaan': 50, 'Beban Bunga Pinjaman': 5, Bank: -55 },
    { description: '=1+1' },
  );
  await book.post('2026-04-07', { Kas: 80, 'Beban Administrasi Bank': 2, Bank: -82 });
  await book.post('2026-05-01', { Prive: 30, Kas: -30 });
  await book.post('2026-05-02', { Bank: 300, 'Modal Pemilik': -300 });
  await book.call('journal.void', {
    id: (await book.post('2026-06-01', { 'Beban Sewa': 999, Bank: -999 })).id,
    reason: 'x',
  });
  return book;
}

test('profit and loss by quarter, with the whole and last year beside', async () => {
  const { call } = await twoYears();
  const report = await call('reports.profitAndLoss', {
    from: '2026-01-01',
    to: '2026-06-30',
    by: 'quarter',
    compare: 'previous-year',
  });
  expect(report.columns.map(({ label }) => label)).toEqual([
    'Jan–Mar 2026',
    'Apr–Jun 2026',
    'Jan–Jun 2026',
    'Jan–Jun 2025',
  ]);
  expect(figures(report)).toMatchObject({
    'Pendapatan Jasa': [900, 0, 900, 700],
    'Laba (rugi) usaha': [900, -2, 898, 500],
    'Laba (rugi) bersih': [900, -7, 893, 500],
  });
  expect(report).toMatchObject({ totalRevenue: '900.00', totalExpense: '7.00', netProfit: '893.00' });
  expect(await codeOf(call('reports.profitAndLoss', { from: YEAR.to, to: YEAR.from }))).toBe('INVALID_INPUT');
});

test('the balance sheet is the same whether or not last year was closed', async () => {
  const { call } = await twoYears();
  const request = { asOf: '2026-12-31', compare: 'previous-period' };
  const open = await call('reports.balanceSheet', request);
  expect(figures(open)).toMatchObject({
    'Jumlah aset': [2963, 1400],
    'Jumlah liabilitas': [400, 0],
    'Saldo laba tahun-tahun lalu': [400, 0],
    'Laba (rugi) tahun berjalan': [893, 500],
    Prive: [-30, -100],
    'Jumlah liabilitas dan ekuitas': [2963, 1400],
  });
  await call('periods.closeYear', { year: 2025 });
  expect(await call('reports.balanceSheet', request)).toEqual(open);
});

test('a fiscal year from April moves January into last year', async () => {
  const { call } = await twoYears({ fiscalYearStartMonth: 4 });
  expect(figures(await call('reports.balanceSheet', { asOf: '2026-12-31' }))).toMatchObject({
    'Saldo laba tahun-tahun lalu': [1300],
    'Laba (rugi) tahun berjalan': [-7],
  });
});

test('cash flow shows only what was paid and received, and ties to the cash accounts', async () => {
  const { call } = await twoYears();
  expect(figures(await call('reports.cashFlow', YEAR))).toEqual({
    'Diterima dari Pendapatan Jasa': [490],
    'Dibayar untuk Beban Administrasi Bank': [-2],
    'Dibayar untuk Beban Bunga Pinjaman': [-5],
    'Kas bersih dari aktivitas operasi': [483],
    'Dibayar untuk Peralatan': [-150],
    'Kas bersih dari aktivitas investasi': [-150],
    'Diterima dari Modal Pemilik': [300],
    'Dibayar untuk Utang Pembiayaan': [-50],
    'Dibayar untuk Prive': [-30],
    'Kas bersih dari aktivitas pendanaan': [220],
    'Kenaikan (penurunan) kas': [553],
    'Kas awal periode': [1400],
    'Kas akhir periode': [1953],
    Kas: [50],
    Bank: [1903],
    'Jumlah saldo kas dan bank': [1953],
  });
});

test('opening balances inside the period are a start, not a movement', async () => {
  const { call } = await twoYears({ startDate: '2025-02-01' });
  const year = { from: '2025-01-01', to: '2025-12-31' };
  expect(await call('reports.cashFlow', year)).toMatchObject({
    openingCash: '1000.00',
    financing: '-100.00',
    closingCash: '1400.00',
  });
  expect(await call('reports.equityChanges', year)).toMatchObject({
    openingEquity: '1000.00',
    closingEquity: '1400.00',
  });
});

test('changes in equity', async () => {
  const { rows } = await (await twoYears()).call('reports.equityChanges', YEAR);
  expect(rows.flatMap(({ amounts }) => amounts.map(Number))).toEqual([1000, 300, 1300, 400, 893, -30, 1263, 2563]);
});

test('the running balance of the general ledger carries across pages', async () => {
  const { call } = await twoYears();
  const request = { account: 'Bank', from: '2026-01-21', to: '2026-06-01', limit: 5 };
  const first = await call('reports.generalLedger', request);
  const second = await call('reports.generalLedger', { ...request, cursor: first.nextCursor });
  expect([...first.items, ...second.items].map(({ balance }) => Number(balance))).toEqual([
    1740, 1685, 1603, 1903, 904, 1903,
  ]);
  expect(second).toMatchObject({
    openingBalance: '1890.00',
    totalDebit: '1299.00',
    totalCredit: '1286.00',
    closingBalance: '1903.00',
    nextCursor: null,
  });
});

test('the dashboard', async () => {
  const { call, post } = await twoYears();
  await post('2026-07-01', { 'Beban Sewa': 60, Kas: -60 });
  const dashboard = await call('reports.dashboard', {});
  expect(dashboard).toMatchObject({
    year: 2026,
    cash: '1893.00',
    receivable: '400.00',
    profit: '833.00',
    months: { 3: { month: '2026-04', income: '0.00', expense: '7.00' } },
  });
  expect(dashboard.topExpenses.map(({ amount }) => Number(amount))).toEqual([60, 5, 2]);
  expect(dashboard.attention.map(({ code }) => code)).toEqual(['NEGATIVE_CASH', 'YEAR_NOT_CLOSED', 'NPWP_MISSING']);
});

describe('exports', () => {
  test('a workbook holds real numbers and dates, and text stays text', async () => {
    const { call } = await twoYears();
    const { content } = await call('reports.export', {
      report: 'generalLedger',
      format: 'xlsx',
      account: 'Bank',
      ...YEAR,
    });
    expect(sheetRows((await readWorkbook(content)).worksheets[0])).toContainEqual([
      new Date('2026-04-06'),
      'JU-202604-0002',
      '=1+1',
      0,
      55,
      1685,
    ]);
  });

  test.each([
    ['trialBalance', 3300],
    ['profitAndLoss', 893],
    ['balanceSheet', 2963],
    ['cashFlow', 1953],
    ['equityChanges', 2563],
    ['generalLedger', 1903],
  ])('%s shows %i in both formats', async (report, figure) => {
    const { call } = await twoYears();
    const exported = async (format) => (await call('reports.export', { report, format, ...YEAR })).content;
    expect(sheetRows((await readWorkbook(await exported('xlsx'))).worksheets[0]).flat()).toContain(figure);
    expect((await pdfPages(await exported('pdf'))).join()).toContain(figure.toLocaleString('id'));
  });

  test('a long PDF repeats its header and numbers its pages; one too wide is refused', async () => {
    const { call, importFile } = await twoYears();
    await importFile('journal', `date,account,debit,credit\n${'2026-08-01,Kas,1,\n2026-08-01,Bank,,1\n'.repeat(120)}`);
    const pages = await pdfPages(
      (await call('reports.export', { report: 'generalLedger', format: 'pdf', account: 'Kas', ...YEAR })).content,
    );
    expect(pages.length).toBeGreaterThan(1);
    for (const [index, page] of pages.entries())
      expect(page).toMatch(
        new RegExp(`Tanggal Nomor Keterangan Debit Kredit Saldo.*Halaman ${index + 1} dari ${pages.length}`),
      );
    expect(await codeOf(call('reports.export', { report: 'trialBalance', format: 'pdf', by: 'month', ...YEAR }))).toBe(
      'LIMIT_EXCEEDED',
    );
  });

  test.each(['accounts', 'journal', 'templates', 'audit', 'contacts', 'invoices'])(
    'the %s list exports what it lists',
    async (list) => {
      const { call } = await twoYears();
      await call('contacts.create', { name: '@Budi' });
      await call('invoices.create', {
        contact: '@Budi',
        date: '2026-07-01',
        lines: [{ description: 'x', quantity: 1, unitPrice: 5 }],
        post: true,
      });
      const cells = sheetRows((await readWorkbook((await call(`${list}.export`, {})).content)).worksheets[0]).flat();
      const names = (await call(`${list}.list`, {})).items.map(({ name, number, hash }) => name ?? number ?? hash);
      expect(cells).toEqual(expect.arrayContaining(names));
      expect(names.length).toBeGreaterThan(0);
    },
  );
});

describe('the financial statements', () => {
  test('hold both faces with last year, notes, a signature block and the audit head', async () => {
    const { call } = await twoYears({ name: 'Kedai Ñoño ≤ 2' });
    const { content } = await call('statements.pdf', { year: 2026 });
    const [position, result, ...notes] = await pdfPages(content);
    expect(position).toMatch(/^Kedai Ñoño ≤ 2 Laporan Posisi Keuangan Per 20 Desember 2026/);
    for (const words of [
      'Kas dan setara kas 3 1.953 1.400',
      'Jumlah aset 2.963 1.400',
      'Jumlah liabilitas dan ekuitas 2.963 1.400',
      'Solo, 20 Desember 2026',
      'Sri Rahayu Pemilik',
    ])
      expect(position).toContain(words);
    expect(result).toMatch(/Beban usaha \d+ \(2\) \(200\).*Laba \(rugi\) bersih 893 500/);
    expect(notes.join()).toMatch(/SAK EMKM.*3\. Kas dan setara kas 2026 2025 Kas 50 – Bank 1\.903 1\.400/);
    expect(notes.at(-1)).toContain((await call('book.verify', {})).head.slice(0, 32));
    expect(Buffer.from(content).toString('latin1')).toMatch(/MediaBox \[0 0 595\.28 841\.89\][^]*FontFile2/);
  });

  test('keep the signature on the page of a face that uses every line', async () => {
    const { call, post } = await newBook({ industry: 'trading', signerName: 'Sri Rahayu' });
    const leaves = (await call('accounts.list', {})).items.filter(({ isHeader, name }) => !isHeader && name !== 'Bank');
    for (const { code } of leaves) await post('2025-03-01', { [code]: '123456789.01', Bank: '-123456789.01' });
    expect((await pdfPages((await call('statements.pdf', { year: 2025 })).content))[0]).toContain('Sri Rahayu');
  });

  test('are refused for a year before the book', async () => {
    expect(await codeOf((await twoYears()).call('statements.pdf', { year: 2020 }))).toBe('NOTHING_TO_EXPORT');
  });
});

test.each(['profitAndLoss', 'cashFlow'])(
  'each figure of %s is what its drill-down adds up to, in a closed year',
  async (report) => {
    const { call, post } = await newBook();
    await post('2025-01-10', { 'Piutang Usaha': 900, 'Pendapatan Jasa': -900 });
    await post('2026-01-10', { Bank: 80, 'Pajak atas Bunga Bank': 20, 'Pendapatan Bunga Bank': -100 });
    for (const day of ['2026-02-01', '2026-02-01', '2026-03-05'])
      await post(day, { 'Beban Sewa': 300, Bank: -200, 'Utang Usaha': -100 });
    await call('journal.void', { id: (await post('2026-04-01', { Kas: 70, 'Pendapatan Jasa': -70 })).id, reason: 'x' });
    await post('2026-04-01', { Kas: 40, 'Pendapatan Jasa': -40 });
    await call('periods.closeYear', { year: 2026 });

    const reached = {};
    const rows = (await call(`reports.${report}`, YEAR)).rows.filter(({ drill }) => drill?.only);
    for (const {
      drill: { account, only },
      amounts,
    } of rows) {
      let page = {};
      do page = await call('reports.generalLedger', { ...YEAR, account, only, limit: 2, cursor: page.nextCursor });
      while (page.nextCursor);
      expect([page.closingBalance, page.items.at(-1).balance]).toEqual([amounts[0], amounts[0]]);
      reached[page.accountName] = Number(page.closingBalance);
    }
    expect(reached).toEqual(
      report === 'cashFlow'
        ? { 'Pendapatan Jasa': 40, 'Pendapatan Bunga Bank': 80, 'Beban Sewa': -600 }
        : { 'Pendapatan Jasa': 40, 'Pendapatan Bunga Bank': 100, 'Beban Sewa': 900, 'Pajak atas Bunga Bank': 20 },
    );
  },
);

test('opening balances in mid-month are not cash received', async () => {
  const { call, post } = await newBook({ startDate: '2026-03-11' });
  await call('openingBalances.set', { lines: [{ account: 'Kas', debit: 100 }], differenceTo: 'Modal Pemilik' });
  await post('2026-03-12', { Kas: 7, 'Pendapatan Jasa': -7 });
  expect(await call('reports.cashFlow', { from: '2026-03-01', to: '2026-03-14' })).toMatchObject({
    openingCash: '100.00',
    operating: '7.00',
    closingCash: '107.00',
  });
});
