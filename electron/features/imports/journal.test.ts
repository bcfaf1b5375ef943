import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { codeOf, newBook, refusalOf } from '#testing/books';
import { workbookOf } from '#testing/files';

const HEADER = 'date,number,description,account,debit,credit';
const PLAIN = `${HEADER}
2025-01-05,A1,Modal,1-1120,1500000.5,
2025-01-05,A1,Modal,3-1100,,1500000.5
2025-02-13,A2,"Kafé, sewa",6-2100,250000,
2025-02-13,A2,"Kafé, sewa",1-1120,,250000
`;
const INDONESIAN = [
  'JURNAL UMUM;;;;;',
  'Periode: 2025;;;;;',
  ';;;;;',
  'TANGGAL;No. Bukti;Keterangan;Kode Akun;Debet (Rp);Kredit (Rp)',
  '05/01/2025;A1;Modal;1-1120; Rp1.500.000,50 ; Rp- ',
  ';;;3-1100;-;Rp1.500.000,50',
  ';;;;;',
  '13/02/2025;A2;Kafé, sewa;6-2100;250.000;',
  ';;;1-1120;;250.000',
  'Jumlah;;;;1.750.000,50;1.750.000,50',
  'Dicetak oleh admin;;;;;',
].join('\r\n');
const BALANCES = { Bank: 1_250_000.5, 'Modal Pemilik': -1_500_000.5, 'Beban Sewa': 250_000 };

function csv(...rows) {
  return [HEADER, ...rows].join('\n');
}

describe('the same journal, however it was saved', () => {
  test.each([
    ['plain', () => PLAIN],
    ['by Indonesian Excel', () => iconv.encode(INDONESIAN, 'windows-1252')],
    ['as Unicode text', () => iconv.encode(INDONESIAN.replaceAll(';', '\t'), 'utf-16le', { addBOM: true })],
    ['with a byte-order mark and a sep line', () => `\ufeffsep=|\n${INDONESIAN.replaceAll(';', '|')}`],
    [
      'whole in column A',
      () =>
        PLAIN.trim()
          .split('\n')
          .map((line) => `"${line.replaceAll('"', '""')}"`)
          .join('\r\n'),
    ],
    [
      'sorted by account',
      () =>
        csv(
          ...PLAIN.trim()
            .split('\n')
            .slice(1)
            .toSorted((a, b) => a.split(',').at(-3).localeCompare(b.split(',').at(-3))),
        ),
    ],
    [
      "as Xero's template",
      () =>
        '*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount\nModal,5 Jan 2025,,1-1120,,"1,500,000.50"\nModal,5 Jan 2025,,3-1100,,"-1,500,000.50"\n"Kafé, sewa",13 Feb 2025,,6-2100,,250000\n"Kafé, sewa",13 Feb 2025,,1-1120,,(250000)',
    ],
    [
      'as a workbook with a cover sheet',
      () =>
        workbookOf({
          Sampul: [['Jurnal 2025']],
          Data: [
            ['Jurnal'],
            [],
            HEADER.split(','),
            [new Date('2025-01-05'), 'A1', 'Modal', 'Bank', 1_500_000.500_000_000_2],
            [45_662, 'A1', 'Modal', 'Modal Pemilik', null, { formula: 'E4', result: 1_500_000.5 }],
            ['13-Feb-25', 2, { richText: [{ text: 'Kafé, ' }, { text: 'sewa' }] }, '6-2100', 250_000],
            [null, 2, null, '1-1120', 0, 250_000],
            [null, null, null, null, 1_750_000.5, 1_750_000.5],
          ],
        }),
    ],
  ])('%s', async (_name, make) => {
    const { importFile, balances, call } = await newBook();
    const file = await make();
    expect(await importFile('journal', file)).toMatchObject({ created: 2, skipped: 0, rows: { data: 4 } });
    expect(await balances()).toEqual(BALANCES);
    expect((await call('journal.list', {})).items.map(({ date, description }) => `${date} ${description}`)).toEqual([
      '2025-02-13 Kafé, sewa',
      '2025-01-05 Modal',
    ]);
    expect(await importFile('journal', file)).toMatchObject({ created: 0, skipped: 2 });
    expect(await balances()).toEqual(BALANCES);
  });
});

test('a preview accounts for every row and changes nothing', async () => {
  const { importFile, balances } = await newBook();
  const preview = await importFile('journal', INDONESIAN, {}, { dryRun: true });
  expect(preview).toMatchObject({
    decimalMark: 'comma',
    rows: { total: 11, heading: 3, blank: 2, data: 4, footer: 2 },
    dryRun: { entryCount: 2 },
  });
  expect(await balances()).toEqual({});
});

test('a bad file names row, column and cause of every fault, and changes nothing', async () => {
  const { importFile, balances, call } = await newBook();
  await call('periods.lock', { through: '2025-01-02' });
  const { details } = await refusalOf(
    importFile(
      'journal',
      csv(
        '2025-01-05,1,Baik,Kas,10,',
        '2025-01-05,1,Baik,Bank,,10',
        '2025-02-30,2,x,Kas,10,',
        ',2,x,Bank,,sepuluh',
        '2025-01-06,3,x,Kas Besar,10,',
        '2025-01-07,3,x,Aset,,10',
        '2025-01-08,4,x,Kas,10,',
        '2025-01-08,4,x,Bank,,9',
        '2025-01-01,5,x,Kas,10,',
        '2025-01-01,5,x,Bank,,10',
        '2025-01-09,6,x,Kas,10,10',
        '2025-01-09,7,x,Kas,1,500,000,',
      ),
    ),
  );
  expect(details.map(({ row, column, code }) => `${row} ${column} ${code}`)).toEqual([
    '4 date INVALID_INPUT',
    '5 credit INVALID_INPUT',
    '6 account NOT_FOUND',
    '7 date INVALID_INPUT',
    '7 account ACCOUNT_NOT_POSTABLE',
    '8 debit UNBALANCED',
    '10 date PERIOD_LOCKED',
    '12 credit INVALID_INPUT',
    '13 undefined UNREADABLE_FILE',
  ]);
  expect(await balances()).toEqual({});
});

test('a number that could be thousands or decimals is asked about', async () => {
  const { importFile, balances } = await newBook();
  const file = csv('2025-01-05,1,x,Kas,1.500,', '2025-01-05,1,x,Bank,,1.500');
  expect(await refusalOf(importFile('journal', file))).toMatchObject({
    code: 'AMBIGUOUS_FORMAT',
    details: [{ row: 2, column: 'debit', field: 'decimalMark' }, { row: 3 }],
  });
  // One stray decimal must not turn 1.500 into one and a half.
  expect(await codeOf(importFile('journal', `${file}\n2025-01-05,2,x,Kas,2.5,\n2025-01-05,2,x,Bank,,2.5`))).toBe(
    'AMBIGUOUS_FORMAT',
  );
  await importFile('journal', file, { decimalMark: 'comma' });
  expect(await balances()).toEqual({ Kas: 1500, Bank: -1500 });
});

test('dates are day first, and month first only when told', async () => {
  const { importFile } = await newBook();
  const on = (date) => csv(`${date},1,x,Kas,1,`, `${date},1,x,Bank,,1`);
  expect((await importFile('journal', on('01/02/2025'))).warnings[0].messageEn).toContain('1 February 2025');
  expect(await codeOf(importFile('journal', on('12/31/2025')))).toBe('AMBIGUOUS_FORMAT');
  expect(
    (await importFile('journal', on('12/31/2025'), { dateOrder: 'month-first' })).sample[0].detail.message,
  ).toContain('31/12/2025');
});

test('identical entries without numbers are all kept, and an overlap adds only the new', async () => {
  const { importFile } = await newBook();
  const times = (count) =>
    `date,description,account,debit,credit\n${'2025-01-05,Parkir,6-3100,5,\n2025-01-05,Parkir,Kas,,5\n'.repeat(count)}`;
  expect(await importFile('journal', times(2))).toMatchObject({ created: 2 });
  expect(await importFile('journal', times(3))).toMatchObject({ created: 1, skipped: 2 });
});

test('an entry changed since its import is refused until the first is voided', async () => {
  const { importFile, call } = await newBook();
  await importFile('journal', PLAIN);
  const changed = PLAIN.replaceAll('250000', '260000');
  expect((await refusalOf(importFile('journal', changed))).details).toMatchObject([
    { code: 'DUPLICATE', row: 4, column: 'number' },
  ]);
  await call('journal.void', { id: 'JU-202502-0001', reason: 'Salah' });
  expect(await importFile('journal', PLAIN)).toMatchObject({ created: 0 });
  expect(await importFile('journal', changed)).toMatchObject({ created: 1, skipped: 1 });
});

test('unknown headers can be inspected and mapped', async () => {
  const { importFile, balances, call } = await newBook();
  const file = PLAIN.replace(HEADER, 'Kapan,Voucher,Apa,Pos,Masuk,Keluar');
  expect((await refusalOf(importFile('journal', file))).details.map(({ field }) => field)).toEqual([
    'columns.date',
    'columns.account',
  ]);
  const { headers, fields } = await call('imports.inspect', {
    kind: 'journal',
    file: { name: 'j', content: btoa(file) },
  });
  expect([headers[3], fields.filter(({ column }) => column).map(({ key }) => key)]).toEqual(['Pos', ['number']]);
  await importFile('journal', file, {
    columns: { date: 'kapan', description: 3, account: 'Pos', debit: 5, credit: 6 },
  });
  expect(await balances()).toEqual(BALANCES);
});

test.each([
  ['an empty file', () => '', 'empty'],
  ['a header alone', () => HEADER, 'no rows of data'],
  ['an open quote', () => csv('2025-01-05,1,"x,Kas,1,', '2025-01-05,1,x,Bank,,1'), 'never closed'],
  ['a PDF', () => '%PDF-1.7\n', 'not a CSV or XLSX'],
  ['an old .xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
  ['half a workbook', async () => (await workbookOf({ A: [['x']] })).slice(0, 2000), 'damaged'],
  ['a file of over 200 MB', () => new Uint8Array(200 * 1024 * 1024 + 1), '200 MB'],
  ['two debit columns', () => PLAIN.replace('description', 'debit'), 'more than one column'],
  [
    'a formula with no result',
    () => workbookOf({ A: [HEADER.split(','), ['2025-01-05', 1, 'x', 'Kas', { formula: '1+1' }]] }),
    '#FORMULA',
  ],
])('%s is refused with its cause', async (_name, make, cause) => {
  const { importFile } = await newBook({ industry: 'trading' });
  expect((await refusalOf(importFile('journal', await make()))).messageEn).toContain(cause);
});

test('a code page is assumed aloud', async () => {
  const { importFile } = await newBook();
  const file = 'date,number,description,account,debit,credit\n2025-01-20,1,Café,Kas,5,\n2025-01-20,1,,Bank,,5';
  expect((await importFile('journal', iconv.encode(file, 'windows-1252'))).warnings).toMatchObject([
    { messageEn: expect.stringContaining('as in "Café"') },
  ]);
  expect(await importFile('journal', file)).not.toHaveProperty('warnings');
});

test.each([
  [
    'a dated row that starts like a total',
    'keterangan;tanggal;akun;debit;kredit\nJumlah setoran;16/01/2025;;5;',
    'akun',
  ],
  ['another currency', 'tanggal;akun;debit;kredit;mata uang\n16/01/2025;Kas;5;;USD\n;Bank;;5;IDR', 'mata uang'],
])('%s is refused', async (_name, file, column) => {
  const { importFile } = await newBook();
  expect((await refusalOf(importFile('journal', file))).details).toMatchObject([{ row: 2, column }]);
});

test("a book's own export adds nothing to it", async () => {
  const { call, post, importFile } = await newBook();
  await post('2025-01-10', { Kas: 5, Bank: -5 });
  expect(await importFile('journal', (await call('journal.export', {})).content)).toMatchObject({
    created: 0,
    skipped: 1,
  });
});
