import { describe, expect, test } from 'vitest';
import { codeOf, newBook, refusalOf } from '#testing/books';
import { readWorkbook, workbookOf } from '#testing/files';

async function chartOf(call) {
  return (await call('accounts.list', {})).items.map(({ code, category, isHeader, role, parent }) => [
    code,
    isHeader ? 'header' : category,
    role,
    parent,
  ]);
}

describe('accounts', () => {
  const accurate = () =>
    workbookOf({
      Akun: [
        ['No.', 'Tipe Akun', 'Kode Perkiraan', 'Nama', 'Akun Induk', 'Mata Uang', 'Saldo Awal'],
        [1, 'DEPR', '1202', 'Akumulasi Penyusutan', null, 'IDR', -100],
        [2, 'Kas/Bank', '110102', 'BCA', '1101', 'IDR', 900],
        [3, 'COGS', 5101, 'Beban Pokok Penjualan', null, 'IDR'],
        [4, 'BANK', '1101', 'Kas & Bank', null, 'IDR', 900],
        [5, 'EQTY', '3001', 'Modal', null, 'IDR', 750],
        [6, 'OCLY', '2102', 'PPN Keluaran', null, 'IDR', 50],
      ],
    });

  test("reads Accurate's list, children before parents, and then its balances", async () => {
    const { call, importFile, balances } = await newBook({ industry: 'empty' });
    const { warnings } = await importFile('accounts', await accurate());
    expect(await chartOf(call)).toEqual([
      ['1101', 'header', null, null],
      ['110102', 'CASH', 'DEFAULT_CASH', '1101'],
      ['1202', 'ACCUMULATED_DEPRECIATION', null, null],
      ['2102', 'TAX_PAYABLE', 'PPN_OUTPUT', null],
      ['3001', 'CAPITAL', 'CAPITAL', null],
      ['5101', 'COST_OF_SALES', 'COST_OF_SALES', null],
    ]);
    expect(warnings[0].messageEn).toContain('opening balances');
    expect(await importFile('accounts', await accurate())).toMatchObject({ created: 0, skipped: 6 });

    await importFile('opening-balances', await accurate());
    expect(await balances('2024-12-31')).toEqual({
      BCA: 900,
      'Akumulasi Penyusutan': -100,
      'PPN Keluaran': -50,
      Modal: -750,
    });
    expect(await importFile('opening-balances', await accurate())).toMatchObject({ created: 0, skipped: 4 });
  });

  test("reads Xero's list and keeps 090", async () => {
    const { call, importFile } = await newBook({ industry: 'empty' });
    await importFile(
      'accounts',
      '*Code,*Name,*Type,*Tax Code,Description,Dashboard,Expense Claims,Enable Payments,Balance\n090,Business Account,Bank,No Tax,,Yes,No,No,\n200,Sales,Revenue,Tax on Sales,,No,No,No,\n429,General,Overhead,,,No,Yes,No,\n610,Accounts Receivable,Accounts Receivable,,,No,No,No,\n960,Retained Earnings,Retained Earnings,,,No,No,No,',
    );
    expect((await chartOf(call)).map((account) => account.slice(0, 3))).toEqual([
      ['090', 'CASH', 'DEFAULT_CASH'],
      ['200', 'SALES', 'SALES'],
      ['429', 'OPERATING_EXPENSE', null],
      ['610', 'RECEIVABLE', 'RECEIVABLE'],
      ['960', 'RETAINED_EARNINGS', 'RETAINED_EARNINGS'],
    ]);
  });

  test("a book's own export imports into an empty one", async () => {
    const [source, target] = [await newBook({ industry: 'food' }), await newBook({ industry: 'empty' })];
    await target.importFile('accounts', (await source.call('accounts.export', {})).content);
    const essentials = async ({ call }) =>
      (await call('accounts.list', {})).items.map(
        ({ code, name, category, parent, isHeader, sptCode, taxTreatment, correctionCode }) => ({
          code,
          name,
          category,
          parent,
          isHeader,
          sptCode,
          taxTreatment,
          correctionCode,
        }),
      );
    expect(await essentials(target)).toEqual(await essentials(source));
  });

  test.each([
    ['9,A,Kendaraan,', 'jenis', 'INVALID_INPUT'],
    ['9,,ASSET,', 'nama', 'INVALID_INPUT'],
    ['9,A,ASSET,8', 'induk', 'NOT_FOUND'],
    ['9,A,ASSET,9', 'induk', 'INVALID_INPUT'],
    ['1,Lain,ASSET,', 'kode', 'DUPLICATE'],
  ])('the row %s is refused at %s', async (row, column, code) => {
    const { call, importFile } = await newBook({ industry: 'empty' });
    expect(
      (await refusalOf(importFile('accounts', `kode,nama,jenis,induk\n1,Kas,Aset,\n${row}`))).details,
    ).toMatchObject([{ row: 3, column, code }]);
    expect(await chartOf(call)).toEqual([]);
  });
});

describe('contacts', () => {
  test('rulers and colour codes from pasted text are dropped', async () => {
    const { call, importFile } = await newBook();
    await importFile('contacts', 'name,address\n-----,-----\n\x1b[32mBudi\x1b[0m,Solo\n```');
    expect((await call('contacts.list', {})).items).toMatchObject([{ name: 'Budi', address: 'Solo' }]);
  });

  test('namesakes with different numbers are both kept, once', async () => {
    const { call, importFile } = await newBook();
    const file =
      "Nama;NPWP;NIK;Alamat;Negara\nPT Maju;01.312.166.0-091.000;-;Solo;Indonesia\nBudi;;'3273011204850001;;\nBudi;;3273011304850002;;\nTotal Energi;;;;\nTotal: 4;;;;\nDicetak pada 1 Mei 2025";
    expect(await importFile('contacts', file)).toMatchObject({ created: 4, rows: { footer: 2 } });
    expect(await importFile('contacts', file)).toMatchObject({ created: 0, skipped: 4 });
    expect(await call('contacts.get', { id: 'pt maju' })).toMatchObject({
      npwp: '0013121660091000',
      nik: null,
      country: 'IDN',
    });
    expect(await codeOf(call('contacts.get', { id: 'Budi' }))).toBe('AMBIGUOUS_NAME');
  });

  test.each([
    [
      'a number cell',
      () =>
        workbookOf({
          A: [
            ['Nama', 'NIK'],
            ['Budi', 3_273_011_204_850_000],
          ],
        }),
    ],
    ['scientific notation', () => 'Nama;NIK\nBudi;3,27301E+15'],
  ])('a NIK that Excel ruined (%s) is refused', async (_name, make) => {
    const { importFile } = await newBook();
    expect((await refusalOf(importFile('contacts', await make()))).messageEn).toMatch(
      /Row 2, column NIK: Excel stored this as a number/,
    );
  });
});

test('opening balances that do not balance need an account for the rest', async () => {
  const { importFile, balances } = await newBook();
  const file = 'akun,debit,kredit\nKas,700,\nUtang Usaha,,200\nBank,,';
  expect(await codeOf(importFile('opening-balances', file))).toBe('UNBALANCED');
  await importFile('opening-balances', file, { differenceTo: 'Modal Pemilik' });
  expect(await balances()).toEqual({ Kas: 700, 'Utang Usaha': -200, 'Modal Pemilik': -500 });
});

test.each([
  ['accounts', [['X1', 'Kas Cabang', 'Aset']]],
  ['contacts', [['Budi']]],
  [
    'opening-balances',
    [
      ['Kas', 5],
      ['Modal Pemilik', null, 5],
    ],
  ],
  [
    'journal',
    [
      ['13/01/2025', 'A', 'x', 'Kas', 5],
      [null, 'A', 'x', 'Bank', null, 5],
    ],
  ],
])('the blank %s template imports once it is filled in', async (kind, rows) => {
  for (const language of ['id', 'en']) {
    const { call, importFile } = await newBook();
    const workbook = await readWorkbook((await call('imports.template', { kind, language })).content);
    workbook.worksheets[0].addRows(rows);
    expect((await importFile(kind, new Uint8Array(await workbook.xlsx.writeBuffer()))).rows.data).toBe(rows.length);
  }
});
