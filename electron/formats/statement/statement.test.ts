import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { refusalOf } from '#testing/books';
import { pdfOf, readWorkbook, workbookOf } from '#testing/files';
import { readStatement } from './read.ts';

const sample = (name) => readFileSync(new URL(`../../../testing/bank/${name}`, import.meta.url));
const expected = JSON.parse(sample('expected.json'));
const rupiah = (sen) => (sen === null ? null : Number(sen) / 100);
const read = (content, request) =>
  readStatement(Buffer.from(content), { today: '2026-12-20', password: 'contoh123', ...request }, async () => {});
const summary = ({ openingBalance, closingBalance, lines }) => ({
  openingBalance: rupiah(openingBalance),
  closingBalance: rupiah(closingBalance),
  lines: lines.map(({ date, amount }) => ({ date, amount: rupiah(amount) })),
});
const movements = async (content, request) =>
  (await read(content, request)).lines.map(({ date, amount }) => [date, rupiah(amount)]);

test.each(Object.keys(expected))('%s gives its expected lines, and every row is counted', async (name) => {
  const statement = await read(sample(name));
  const { total, ...kinds } = statement.counts;
  expect([summary(statement), statement.layout === 'CSV/XLSX']).toEqual([expected[name], false]);
  expect(Object.values(kinds).reduce((sum, count) => sum + count)).toBe(total);
});

test.each(Object.keys(expected))(
  '%s reads the same from an odd address, as after a hop between processes',
  async (name) => {
    const content = Buffer.concat([Buffer.alloc(1), sample(name)]).subarray(1);
    const statement = await readStatement(content, { today: '2026-12-20', password: 'contoh123' }, async () => {});
    expect([content.byteOffset % 2, summary(statement)]).toEqual([1, expected[name]]);
  },
);

describe.each(Object.keys(expected).filter((name) => /csv$|n\.xlsx|sheet/.test(name)))('%s, saved again', (name) => {
  const rowsOf = async () =>
    name.endsWith('csv')
      ? parse(sample(name), {
          delimiter: name.includes('kopra') ? ';' : ',',
          relax_column_count: true,
          relax_quotes: true,
        })
      : (await readWorkbook(sample(name))).worksheets[0]
          .getSheetValues()
          .slice(1)
          .map((cells = []) => Array.from(cells.slice(1), (cell) => String(cell ?? '')));
  const isIndonesian = name.includes('livin');
  const reformat = (rows, locale, options) =>
    rows.map((cells) =>
      cells.map((cell) => {
        const [, figure, mark = ''] =
          (isIndonesian ? /^([\d.]+,\d\d)$/ : /^([\d,]*\.\d\d?)( CR| DB)?$/).exec(cell) ?? [];
        const value = Number(
          isIndonesian ? figure?.replaceAll('.', '').replace(',', '.') : figure?.replaceAll(',', ''),
        );
        return figure ? value.toLocaleString(locale, options) + mark : cell;
      }),
    );
  const joined = (rows, delimiter) => {
    const width = Math.max(...rows.map((cells) => cells.length));
    const quoted = (cell = '') =>
      /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
    return rows
      .map((cells) => Array.from({ length: width }, (_, index) => quoted(cells[index])).join(delimiter))
      .join('\r\n');
  };
  const variants = {
    'with semicolons and Indonesian numbers': (rows) => joined(reformat(rows, 'id', { minimumFractionDigits: 2 }), ';'),
    'with numbers as Excel shows them': (rows) => joined(reformat(rows, 'id', { useGrouping: false }), ';'),
    'with English numbers and a byte-order mark': (rows) =>
      `\ufeff${joined(reformat(rows, 'en', { minimumFractionDigits: 2 }), ',')}`,
    'as Unicode text': (rows) => iconv.encode(joined(rows, '\t'), 'utf-16le', { addBOM: true }),
    'whole in column A': (rows) =>
      joined(
        joined(
          rows.map((cells) => cells.map((cell) => cell.replaceAll('\n', ' '))),
          ',',
        )
          .split('\r\n')
          .map((line) => [line]),
        ',',
      ),
    'as a workbook': (rows) => workbookOf({ Mutasi: rows }),
  };
  test.each(Object.keys(variants))('%s', async (variant) => {
    expect(summary(await read(await variants[variant](await rowsOf())))).toEqual(expected[name]);
  });
});

test('rows that are newest first, or sorted by amount, come back in the order of their balances', async () => {
  const [header, ...rows] = sample('mandiri-kopra.csv').toString().trim().split(/\r?\n/);
  for (const order of [rows.toReversed(), rows.toSorted((a, b) => a.split(';')[6] - b.split(';')[6])])
    expect(summary(await read([header, ...order].join('\n')))).toEqual(expected['mandiri-kopra.csv']);
});

test('a missing row is refused at the place where the balance breaks', async () => {
  const without = (word) =>
    sample('bca-bisnis-dec-jan.csv')
      .toString()
      .replace(new RegExp(`.*${word}.*\\r?\\n`), '');
  expect(await refusalOf(read(without('BIAYA ADM')))).toMatchObject({
    code: 'STATEMENT_UNBALANCED',
    details: [{ row: 11, messageEn: expect.stringContaining('58.766.461,71') }],
  });
  expect((await refusalOf(read(without('SETORAN')))).messageEn).toContain('closing balance');
  expect((await read(without('SETORAN'), { ignoreBalances: true })).warnings).toHaveLength(1);
});

test('a year that is missing, or stamped on by Excel, steps back across December', async () => {
  const file = (...dates) => `Tanggal;Keterangan;Jumlah\n${dates.map((date) => `${date};x;5`).join('\n')}`;
  const days = async (content, request) => (await movements(content, request)).map(([date]) => date);
  expect(await days(file('30/12', '31/12', '02/01'))).toEqual(['2025-12-30', '2025-12-31', '2026-01-02']);
  expect(await days(file('28-Des', '21-Des'))).toEqual(['2025-12-21', '2025-12-28']);
  expect(await days(file('31/12', '02/01'), { year: 2024 })).toEqual(['2023-12-31', '2024-01-02']);
  expect(await days(file('30/12/2026', '31/12/2026', '02/01/2026'))).toEqual([
    '2025-12-30',
    '2025-12-31',
    '2026-01-02',
  ]);
});

test('a locked workbook asks for its password, and a bad row or an empty file says why', async () => {
  for (const password of [undefined, 'salah'])
    expect((await refusalOf(read(sample('mandiri-livin-locked.xlsx'), { password }))).code).toBe('PASSWORD_REQUIRED');
  const { details } = await refusalOf(
    read('Date,Description,Amount\n01/02/2026,a,5\n,b,7\n31/02/2026,c,9\n03/02/2026,d,lima'),
  );
  expect(details.map(({ row, column }) => [row, column])).toEqual([
    [3, 'Date'],
    [4, 'Date'],
    [5, 'Amount'],
  ]);
  expect((await refusalOf(read('Date,Description,Amount\n'))).messageEn).toContain('no transactions');
});

test('MT940 with a message a day, entry dates and a reversal', async () => {
  const message = (open, lines, close) => `{1:F01}{4:\n:20:1\n:25:123456789\n:60F:${open}\n${lines}\n:62F:${close}\n-}`;
  const file = [
    message('C251231IDR100,', ':61:2512310102D30,5NTRFREF1//B\n:86:satu\ndua', 'C251231IDR69,5'),
    message('C260102IDR69,5', ':61:260103RC100,NMSCNONREF', 'D260103IDR30,5'),
  ].join('\r\n');
  expect(await read(file)).toMatchObject({
    closingBalance: -3050n,
    lines: [
      { date: '2026-01-02', amount: -3050n, description: 'satu dua', reference: 'REF1' },
      { amount: -10_000n, reference: null },
    ],
  });
});

test('OFX with unclosed tags', async () => {
  const file = `OFXHEADER:100\n<OFX><CURDEF>IDR<BANKACCTFROM><ACCTID>1234567</BANKACCTFROM><BANKTRANLIST>
    <STMTTRN><DTPOSTED>20260305120000[+7:WIB]<TRNAMT>-2500,00<FITID>2<NAME>A &amp; B</STMTTRN>
    <STMTTRN><DTPOSTED>20260302<TRNAMT>100000.50<FITID>1<MEMO>Masuk</BANKTRANLIST><LEDGERBAL><BALAMT>197500.50</OFX>`;
  expect(await read(file)).toMatchObject({
    openingBalance: 100_000_00n,
    accountNumber: '1234567',
    lines: [
      { date: '2026-03-02', amount: 100_000_50n },
      { description: 'A & B', amount: -2500_00n },
    ],
  });
});

test('CAMT.053, whose pending entries are kept apart', async () => {
  const money = (amount, mark) => `<Amt Ccy="USD">${amount}</Amt><CdtDbtInd>${mark}</CdtDbtInd>`;
  const balance = (kind, amount) =>
    `<Bal><Tp><CdOrPrtry><Cd>${kind}</Cd></CdOrPrtry></Tp>${money(amount, 'CRDT')}</Bal>`;
  const entry = (status) =>
    `<Ntry>${money('40.25', 'DBIT')}<Sts>${status}</Sts><BookgDt><Dt>2026-03-02</Dt></BookgDt><NtryDtls><TxDtls><Amt>1</Amt><RltdPties><Cdtr><Nm>Toko</Nm></Cdtr></RltdPties><RmtInf><Ustrd>Nota 7</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>`;
  const file = `<?xml version="1.0"?><Document><BkToCstmrStmt><Stmt>${balance('OPBD', 100)}${balance('CLBD', 59.75)}${entry('<Cd>BOOK</Cd>')}${entry('PDNG')}</Stmt></BkToCstmrStmt></Document>`;
  expect(await read(file)).toMatchObject({
    currency: 'USD',
    pending: { length: 1 },
    lines: [{ amount: -4025n, description: 'Toko Nota 7', counterparty: 'Toko' }],
  });
  expect((await refusalOf(read(file.slice(0, -30)))).code).toBe('UNREADABLE_FILE');
});

test("BCA's PDF, over two pages and with a password", async () => {
  const head = [
    'REKENING TAHAPAN',
    'NO. REKENING : 0470000011',
    'PERIODE : JANUARI 2023',
    'TANGGAL   KETERANGAN   CBG   MUTASI   SALDO',
  ];
  const pages = [
    [
      ...head,
      '01/01   SALDO AWAL      1,000,000.00',
      '02/01   TRSF E-BANKING CR      250,000.00',
      '        250000.00',
      '        31/12 WULAN',
      '02/01   BIAYA ADM   0998   17,000.00 DB   1,233,000.00',
      'Bersambung ke Halaman berikut',
    ],
    [
      ...head,
      '31/01   BUNGA      12.50   1,233,012.50',
      'SALDO AWAL : 1,000,000.00',
      'MUTASI CR : 250,012.50   2',
      'SALDO AKHIR : 1,233,012.50',
    ],
  ];
  const pdf = await pdfOf(pages, { userPassword: 'contoh123' });
  expect(await movements(pdf)).toEqual([
    ['2023-01-02', 250_000],
    ['2023-01-02', -17_000],
    ['2023-01-31', 12.5],
  ]);
  expect((await read(pdf)).lines.map(({ description }) => description)).toEqual([
    'TRSF E-BANKING CR 250000.00 31/12 WULAN',
    'BIAYA ADM',
    'BUNGA',
  ]);
  expect((await refusalOf(read(pdf, { password: undefined }))).code).toBe('PASSWORD_REQUIRED');
});

test.each([
  [
    'at the top',
    [
      '1   01 Oct 2026   Transfer BI Fast   +3.400.000,00   3.500.000,00',
      '    08:15:22 WIB   Dari ANI',
      '2   03 Oct 2026   Biaya   -2.500,00   3.497.500,00',
      '    09:00:00 WIB',
    ],
  ],
  [
    'centred',
    [
      '    01 Oct 2026   Transfer BI Fast',
      '1      +3.400.000,00   3.500.000,00',
      '    08:15:22 WIB   Dari ANI',
      '',
      '    03 Oct 2026',
      '2   Biaya   -2.500,00   3.497.500,00',
      '    09:00:00 WIB',
    ],
  ],
])("Livin's PDF with its cells %s", async (_where, rows) => {
  const head = [
    'e-Statement',
    'Saldo Awal/Initial Balance : 100.000,00',
    'Saldo Akhir/Closing Balance : 3.497.500,00',
    'No   Tanggal   Keterangan   Nominal (IDR)   Saldo (IDR)',
    'No   Date   Remarks   Amount (IDR)   Balance (IDR)',
  ];
  const { lines } = await read(await pdfOf([[...head, ...rows, 'PT Bank Mandiri (Persero) Tbk']]));
  expect(lines.map(({ date, amount, description }) => [date, rupiah(amount), description])).toEqual([
    ['2026-10-01', 3_400_000, 'Transfer BI Fast Dari ANI'],
    ['2026-10-03', -2500, 'Biaya'],
  ]);
});

test('a description may open a quote, or be called "saldo awal"', async () => {
  const rows = [
    `'02/09,SALDO AWAL,'0000,100.00,CR,1000.00`,
    `'03/09,"BUKA kutip,'0000,50.00,DB,950.00`,
    `'04/09,pipa 2",'0000,70.00,DB,880.00`,
  ];
  expect(
    (await movements(['Tanggal,Keterangan,Cabang,Jumlah,,Saldo', ...rows].join('\n'))).map(([, amount]) => amount),
  ).toEqual([100, -50, -70]);
  expect(
    await read(
      'Date,Description,Debit,Credit,Balance\n01/08/26,Saldo Awal,.00,.00,500.00\n02/08/26,a,20.00,.00,480.00',
    ),
  ).toMatchObject({ openingBalance: 500_00n, lines: { length: 1 } });
});
