// Spoilt copies of good files. Each is read or refused by name; none may end in an internal error.
import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { NeracaError } from '#shared/errors';
import { newPkpBook } from '#testing/books';
import { workbookOf } from '#testing/files';

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const BANK = new URL('../../../testing/bank/', import.meta.url);

const tables = {
  journal:
    'date;number;description;account;debit;credit\n10/01/2025;1;Jual;Kas;1.500,50;\n10/01/2025;1;Jual;4-1100;;1.500,50',
  accounts: 'code;name;type;parent\nX-0;Induk;EXPENSE;\nX-1;Anak;EXPENSE;X-0',
  contacts: 'name;npwp;nik;address;email\nPT Uji;0123456789012000;;Jl. Mawar;a@b.id\nBudi;;3273011503900001;;',
  'opening-balances': 'account;debit;credit\nKas;100;\n3-1100;;100',
  items: 'name;code;salePrice;purchasePrice;openingQuantity;unit\nKopi;K1;15000;9000;12;Piece',
  invoices: 'number;date;contact;description;quantity;unitPrice;discount\nF-1;2025-02-01;Mitra;Jasa;2;50000;0',
  bills:
    'number;date;dueDate;contact;description;quantity;unitPrice;account\nB-1;2025-02-01;2025-03-01;Mitra;Sewa;1;50000;6-2100',
  'exchange-rates': 'date;currency;rate\n2025-01-15;USD;16250',
  assets: 'name;date;cost;usefulLife;fiscalGroup;accumulated;kind\nLaptop;2024-01-15;12000000;4;1;3000000;Komputer',
  employees: 'name;nik;ptkpStatus;hireDate;salary\nSari;3273011503900001;TK/0;2020-01-15;6000000',
};

const exchanges = {
  ofx: '<OFX><CURDEF>IDR<BANKTRANLIST><STMTTRN><DTPOSTED>20250110<TRNAMT>-15.50<FITID>1<NAME>Toko</STMTTRN></BANKTRANLIST><LEDGERBAL><BALAMT>84.50</OFX>',
  camt: '<Document><BkToCstmrStmt><Stmt><Bal><Tp><CdOrPrtry><Cd>OPBD</Cd></CdOrPrtry></Tp><Amt Ccy="IDR">100</Amt><CdtDbtInd>CRDT</CdtDbtInd></Bal><Ntry><Amt Ccy="IDR">15.50</Amt><CdtDbtInd>DBIT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>2025-01-10</Dt></BookgDt><AddtlNtryInf>Toko</AddtlNtryInf></Ntry></Stmt></BkToCstmrStmt></Document>',
};

const ODD = [
  '',
  '"',
  ';',
  ',',
  '\n',
  '\0',
  '<',
  '&',
  '-',
  '.',
  '%',
  '(',
  '0',
  '-1',
  '0,0000001',
  '1e400',
  'NaN',
  '9'.repeat(18),
  '9'.repeat(40),
  '31/02/2025',
  '0000-01-01',
  '9999-12-31',
  '__proto__',
  'constructor',
  'é',
  'x'.repeat(3000),
];

/** Up to three edits, each of a whole word or of a few characters. */
function spoilt(original) {
  const edit = fc.tuple(fc.nat(), fc.option(fc.nat(12), { freq: 2 }), fc.constantFrom(...ODD));
  return fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })).map((edits) =>
    edits.reduce((content, [place, length, odd]) => {
      const words = [...content.matchAll(/[\w./-]+/g)];
      const { index = 0, 0: word = '' } = words[place % words.length] ?? {};
      const start = length === null ? index : place % (content.length + 1);
      return content.slice(0, start) + odd + content.slice(start + (length ?? word.length));
    }, original),
  );
}

async function assertSurvives(kind, original, toFile, numRuns = RUNS) {
  const { call, importFile } = await newPkpBook();
  await call('contacts.create', { name: 'Mitra' });
  const extra = kind === 'bank' ? { account: 'Bank', year: 2026 } : {};
  const attempt = async (content) => importFile(kind, await toFile(content), extra, { dryRun: true });
  await expect(attempt(original)).resolves.toBeDefined();
  await fc.assert(
    fc.asyncProperty(spoilt(original), async (content) => {
      await attempt(content).catch((error) => {
        if (!(error instanceof NeracaError)) throw error;
      });
    }),
    { seed: 10, numRuns },
  );
}

const asBytes = (content) => Buffer.from(content, 'latin1');

test.each(Object.entries(tables))('a table of %s', (kind, table) => assertSurvives(kind, table, asBytes));

test.each([
  ...Object.entries(exchanges),
  ...readdirSync(BANK)
    .filter((name) => /(csv|txt)$/.test(name))
    .map((name) => [name, readFileSync(new URL(name, BANK), 'latin1')]),
])('a statement like %s', (_name, statement) => assertSurvives('bank', statement, asBytes));

test.each(['worksheets/sheet1', 'sharedStrings', 'styles', 'workbook'])("a workbook's %s", async (part) => {
  const rows = [
    ['date', 'number', 'description', 'account', 'debit', 'credit'],
    [new Date('2025-01-10'), 1, 'Jual', 'Kas', 1500.5],
    [new Date('2025-01-10'), 1, 'Jual', '4-1100', null, 1500.5],
  ];
  const [zip, name] = [await JSZip.loadAsync(await workbookOf({ Jurnal: rows })), `xl/${part}.xml`];
  await assertSurvives('journal', await zip.file(name).async('string'), (xml) =>
    zip.file(name, xml).generateAsync({ type: 'uint8array' }),
  );
});
