import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import Pdf from 'pdfkit';
import { expect, test } from 'vitest';
import { codeOf, core } from '#testing/books';
import { pdfOf } from '#testing/files';
import { cost, shop, warningsOf } from '#testing/trade';

const invoice = [
  'PT. PEMASOK                FAKTUR',
  'No. Faktur : PM/26/0042',
  'Jatuh tempo : 17/12/2026',
  'Tanggal : 17 Nov 2026',
  'Kepada : Usaha Uji',
  'Subtotal      1.500.000',
  'PPN 11%      165.000',
  'Total      Rp 1.665.000',
];
const fileOf = async (lines, name = 'nota.pdf') => ({ name, content: await pdfOf([lines]) });
const photo = readFileSync(new URL('../../../testing/receipt.jpg', import.meta.url));

test('a file is kept once, found by its text, and given back as it came', async () => {
  const { call, post, path } = await shop();
  const [file, entry, contact] = [
    await fileOf(invoice),
    await post('2025-01-02', { Kas: 1, Bank: -1 }),
    await call('contacts.get', { id: 'PT Pemasok' }),
  ];
  const { id } = await call('attachments.add', { file, folder: 'Nota', record: entry.id });
  const again = await call('attachments.add', { file: { ...file, name: 'salinan.pdf' }, record: contact.id });
  expect([again.id, again.records.map(({ label }) => label).toSorted()]).toEqual([id, [entry.number, 'PT Pemasok']]);
  const found = async (filter) => (await call('attachments.list', filter)).items.length;
  expect([
    await found({ search: 'pm/26/0042' }),
    await found({ search: 'lain' }),
    await found({ folder: 'Nota', record: entry.id }),
    await found({ isUnlinked: true }),
  ]).toEqual([1, 0, 1, 0]);
  expect(Buffer.from((await call('attachments.content', { id })).content)).toEqual(file.content);

  new Database(path).exec("UPDATE files SET content = x'00'").close();
  expect((await call('book.verify', {})).faults).toHaveLength(1);
  await call('attachments.delete', { id });
  expect((await call('book.verify', {})).faults).toEqual([]);
});

test('what is no PDF or photo, too large, or for no record, is refused', async () => {
  const { call } = await shop();
  const add = (content, record) => codeOf(call('attachments.add', { file: { name: 'a.pdf', content }, record }));
  expect([await add(Buffer.from('<html>')), await add(Buffer.alloc(26 << 20)), await add(photo, 'x')]).toEqual([
    'INVALID_INPUT',
    'LIMIT_EXCEEDED',
    'NOT_FOUND',
  ]);
});

test("an employee's file needs the payroll scope", async () => {
  const { call, book } = await shop();
  const employee = await call('employees.create', { name: 'Ani', hireDate: '2020-01-01' });
  const { id } = await call('attachments.add', { file: await fileOf(['Kontrak']), record: employee.id });
  const agent = core.runner.bind(book, { name: 'agen', door: 'rest', scopes: ['ledger:read'] });
  expect([(await agent('attachments.list', {})).items, await codeOf(agent('attachments.content', { id }))]).toEqual([
    [],
    'NOT_FOUND',
  ]);
});

test("a supplier's PDF becomes one draft, on the account of its last bill, and nothing is posted", async () => {
  const { call, buy, balances } = await shop();
  await buy([cost(100)]);
  const [before, file] = [await balances(), await fileOf(invoice)];
  const { bill, attachment } = await call('receipts.capture', { file });
  expect(await call('bills.get', { id: bill })).toMatchObject({
    status: 'DRAFT',
    contactName: 'PT Pemasok',
    date: '2026-11-17',
    reference: 'PM/26/0042',
    ppn: '165000.00',
    total: '1665000.00',
    missing: [],
  });
  expect([attachment.reading.doubtful, await call('receipts.capture', { file }), await balances()]).toMatchObject([
    [],
    { bill, isNew: false },
    before,
  ]);
});

test('a photo and a scan are read by OCR, and a damaged picture still makes an empty draft', async () => {
  const { call } = await shop();
  const scan = new Pdf().image(photo, 0, 0);
  scan.end();
  for (const content of [photo, Buffer.concat(await Array.fromAsync(scan))])
    expect((await call('receipts.capture', { file: { name: 'foto', content } })).attachment.reading).toMatchObject({
      supplier: 'TOKO MEKAR SARI',
      date: '2026-11-26',
      total: '385000.00',
    });
  const damaged = await call('receipts.capture', { file: { name: 'rusak', content: photo.subarray(0, 200) } });
  expect([damaged.attachment.reading.doubtful.length, warningsOf(damaged)]).toEqual([
    5,
    expect.stringContaining('No text could be read'),
  ]);
}, 60_000);
