import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { codeOf, newBook, refusalOf } from '#testing/books';
import { pdfPages } from '#testing/files';
import { employer } from '#testing/payroll';
import { cost, line, shop } from '#testing/trade';

const period = '2025-11';
const standingOf = async (call, obligation, month = period) =>
  (await call('tax.month', { period: month })).items.find((item) => item.obligation === obligation);
const dues = ({ taxes }) =>
  taxes.map(({ tax, depositCode, owed, due }) => [tax, depositCode, Number(owed), Number(due)]);
const states = ({ deadlines }) => deadlines.map(({ action, dueDate, status }) => `${action} ${dueDate} ${status}`);

test('a month lists each tax with its code and deadline; paying and filing settle it', async () => {
  const { call, sell, buy, balances, faults } = await shop();
  await call('taxpayer.update', { instalments: [{ from: '2025-01', amount: 750_000 }] });
  await sell([line(10_000_000)]);
  await buy([
    cost(4_000_000, { withholding: 'PPH23_SERVICES', objectCode: '24-104-03' }),
    cost(2_000_000, { withholding: 'PPH4_2_RENT' }),
  ]);
  const { items, due } = await call('tax.month', { period });
  expect(items.flatMap(dues)).toEqual([
    ['PPH25', '411126-100', 750_000, 750_000],
    ['PPH23', '411124-100', 80_000, 80_000],
    ['PPH4_2', '411128-403', 200_000, 200_000],
    ['PPN', '411211-100', 440_000, 440_000],
  ]);
  expect(due).toBe('1470000.00');
  // 20 December 2025 is a Saturday.
  expect(states(await standingOf(call, 'UNIFIKASI'))).toEqual(['PAY 2025-12-15 OVERDUE', 'FILE 2025-12-22 OVERDUE']);
  expect(states(await standingOf(call, 'FAKTUR'))).toEqual(['UPLOAD 2025-12-20 OVERDUE']);

  for (const tax of ['PPH25', 'PPH23', 'PPH4_2', 'PPN'])
    await call('tax.pay', { tax, period, date: '2025-12-10', ntpn: `N-${tax}` });
  for (const obligation of ['UNIFIKASI', 'PPN'])
    await call('tax.markFiled', { obligation, period, filedOn: '2025-12-11', receipt: 'BPE-1' });
  expect(
    (await call('tax.month', { period })).items.flatMap(states).filter((state) => !state.endsWith('DONE')),
  ).toEqual([]);
  expect(Object.entries(await balances()).filter(([name]) => /PP[Nh]|Bank/.test(name))).toEqual([
    ['Bank', -1_470_000],
    ['PPh 25 Dibayar di Muka', 750_000],
  ]);
  expect((await call('spt.annual', { year: 2025 })).induk.credits).toBe('750000.00');
  expect(await codeOf(call('tax.pay', { tax: 'PPN', period, date: '2025-12-10' }))).toBe('OVERPAYMENT');

  const [{ id, ntpn }] = (await standingOf(call, 'PPN')).taxes[0].payments;
  expect(ntpn).toBe('N-PPN');
  expect(await codeOf(call('journal.void', { id, reason: 'x' }))).toBe('OWNED_BY_SOURCE');
  expect((await call('tax.voidPayment', { id, reason: 'Salah rekening' })).due).toBe('440000.00');
  expect(await faults()).toEqual([]);
});

test('a change to a filed month shows as a difference until the amendment is recorded', async () => {
  const { call, sell } = await shop();
  const [kept, gone] = [await sell([line(1_000_000)]), await sell([line(2_000_000)])];
  const file = () => call('tax.markFiled', { obligation: 'PPN', period, filedOn: '2025-12-11' });
  await file();
  await call('invoices.void', { id: gone.id, reason: 'Batal' });
  const late = await sell([line(5_000_000)]);
  const { differences, working } = await standingOf(call, 'PPN');
  expect(differences.map(({ record, filed, now }) => [record.id, filed, now])).toEqual([
    [gone.id, '220000.00', null],
    [late.id, null, '550000.00'],
  ]);
  expect(working.at(-1)).toMatchObject({ label: { en: 'Difference to amend' }, amount: '330000.00' });
  expect((await call('tax.reminders', {})).amendments).toEqual([{ obligation: 'PPN', period }]);
  await file();
  expect(await standingOf(call, 'PPN')).toMatchObject({
    differences: [],
    filing: { amendments: 1, amount: '660000.00' },
  });
  await call('contacts.update', { id: kept.contact, npwp: '0999900020423000' });
  expect((await standingOf(call, 'PPN')).differences).toHaveLength(4);
  expect(await codeOf(call('tax.markFiled', { obligation: 'PPN', period, filedOn: '2025-11-11' }))).toBe(
    'INVALID_INPUT',
  );
});

test('a payment by template counts for the month before, and can be moved', async () => {
  const { call, sell, buy } = await shop();
  await sell([line(10_000_000)]);
  await buy([cost(4_000_000)]);
  const { id } = await call('templates.apply', {
    id: 'Setor PPN',
    date: '2026-01-05',
    amount: 1_100_000,
    variables: { input: 440_000 },
    post: true,
  });
  expect(dues(await standingOf(call, 'PPN', '2025-12'))).toEqual([['PPN', '411211-100', 0, -660_000]]);
  await call('tax.assignPayment', { tax: 'PPN', period, id });
  expect(dues(await standingOf(call, 'PPN'))).toEqual([['PPN', '411211-100', 660_000, 0]]);
  expect((await call('ppn.return', { period })).unsettled).toBe('0.00');
  expect(await codeOf(call('tax.assignPayment', { tax: 'PPH23', period, id }))).toBe('INVALID_INPUT');
});

test('PPh 21 is one debt, whether it is paid from payroll or from the tax month', async () => {
  const { call, hire, run } = await employer({ programmes: [] });
  await hire('Budi', 10_000_000);
  await run(period);
  await call('tax.pay', { tax: 'PPH21', period, date: '2025-12-10', amount: 50_000 });
  // TER A on Rp10 million is 2%.
  expect((await call('payroll.dues', { period })).items.find(({ duty }) => duty === 'TAX').due).toBe('150000.00');
  await call('payroll.pay', { duty: 'TAX', period, date: '2025-12-10' });
  expect(dues(await standingOf(call, 'PPH21'))).toEqual([['PPH21', '411121-100', 200_000, 0]]);
});

test('the final tax follows the example of PP 55/2022 Pasal 60, month by month', async () => {
  const { call, post } = await newBook();
  const months = Array.from({ length: 12 }, (_, index) => `2025-${String(index + 1).padStart(2, '0')}`);
  for (const [index, millions] of [70, 130, 80, 120, 100, 120, 80, 80, 60, 140, 100, 120].entries())
    await post(`${months[index]}-10`, { Bank: millions * 1e6, '4-1100': -millions * 1e6 });
  const owed = [];
  for (const month of months) owed.push(Number((await call('tax.month', { period: month })).due));
  expect(owed).toEqual([0, 0, 0, 0, 0, 600_000, 400_000, 400_000, 300_000, 700_000, 500_000, 600_000]);
  expect(states(await standingOf(call, 'UMKM', '2025-03'))).toEqual(['PAY 2025-04-15 NOTHING']);
  await call('tax.pay', { tax: 'UMKM', period: '2025-06', date: '2025-09-01' });
  expect((await call('spt.annual', { year: 2025 })).lampiran.umkm.months[5]).toMatchObject({
    paid: '600000.00',
    difference: '0.00',
  });
});

test('tax that a buyer withheld lowers the final tax (PP 55/2022 Pasal 62)', async () => {
  const { call, sell } = await shop({ entity: 'koperasi', pkp: false });
  await sell([line(60_000_000, { withholding: 'UMKM' })]);
  await sell([line(20_000_000)]);
  const standing = await standingOf(call, 'UMKM');
  expect(standing.working.map(({ amount }) => Number(amount))).toEqual([80_000_000, 400_000, -300_000]);
  expect(dues(standing)).toEqual([['UMKM', '411128-420', 100_000, 100_000]]);
});

test("PPh 25 repeats December's amount until the new return is due, and then follows it", async () => {
  const { call, post } = await newBook({ entity: 'pt' });
  await post('2025-06-01', { Bank: 600_000_000, '4-1100': -600_000_000 });
  expect((await call('tax.month', { period: '2026-02' })).findings[0].messageEn).toContain('instalment is not known');
  await call('taxpayer.update', { instalments: [{ from: '2025-04', amount: 1_000_000 }] });
  const due = async (month) => Number((await call('tax.month', { period: month })).due);
  // 11% of Rp600 million, over twelve months.
  expect([await due('2026-03'), await due('2026-04')]).toEqual([1_000_000, 5_500_000]);
  expect(dues(await standingOf(call, 'ANNUAL', '2025'))).toEqual([['PPH29', '411126', 66_000_000, 66_000_000]]);
});

test('duties that do not apply are named with the reason, and limits warn as they near', async () => {
  const { call, post } = await newBook({ entity: 'cv', taxRegime: 'UMKM' });
  await call('taxpayer.update', { registeredOn: '2023-06-20', trackedFrom: '2026-11' });
  await post('2026-11-02', { Bank: 4_000_000_000, '4-1100': -4_000_000_000 });
  const { items, cautions } = await call('tax.obligations', { year: 2026 });
  expect(items.filter(({ applies }) => applies).map(({ obligation }) => obligation)).toEqual([
    'UMKM',
    'UNIFIKASI',
    'ANNUAL',
  ]);
  expect(items.find(({ obligation }) => obligation === 'PPN').reason.en).toContain('Not a PKP');
  expect(cautions.map(({ messageEn }) => messageEn)).toEqual([
    expect.stringContaining('nearing the PKP threshold'),
    expect.stringContaining('2026 is the last year'),
  ]);
  expect((await call('tax.reminders', {})).items).toMatchObject([
    { obligation: 'UMKM', period: '2026-11', status: 'OVERDUE', amount: '20000000.00' },
  ]);
  await call('taxpayer.setYear', { year: 2027, taxRegime: 'GENERAL' });
  expect((await call('tax.obligations', { year: 2027 })).items.slice(0, 2).map(({ applies }) => applies)).toEqual([
    false,
    true,
  ]);
  expect((await call('spt.annual', { year: 2026 })).induk.taxRegime).toBe('UMKM');
});

test("a book's own holiday moves a deadline, in the calendar file too", async () => {
  const { call } = await shop({ name: 'PT A, B; C' });
  await call('holidays.set', { date: '2026-06-30', name: 'Pemilu' });
  const calendar = Buffer.from((await call('tax.exportCalendar', { year: 2026 })).content).toString();
  expect(calendar.split('\r\n').every((written) => Buffer.byteLength(written) <= 75)).toBe(true);
  expect(calendar.replaceAll('\r\n ', '')).toMatch(
    /DATE:20260701\r\nDTEND;VALUE=DATE:20260702\r\nSUMMARY:Lapor PPN Mei 2026 · PT A\\, B\\; C\r\n.*Bergeser dari 30\/06\/2026/,
  );
});

test('the pack holds every file and a summary, and never offers a faktur twice', async () => {
  const { call, sell, buy } = await shop();
  await sell([line(10_000_000)]);
  await buy([cost(4_000_000, { withholding: 'PPH23_SERVICES' })]);
  const [{ record }] = (await refusalOf(call('tax.pack', { period }))).details;
  await call('taxFacts.update', { id: record.id, objectCode: '24-104-03' });
  const unzip = async () => JSZip.loadAsync((await call('tax.pack', { period })).content);
  const names = (zip) =>
    Object.keys(zip.files)
      .filter((name) => !name.endsWith('/'))
      .toSorted();
  const first = await unzip();
  expect(names(first)).toEqual([
    'BPPU-2025-11.xml',
    'Faktur-Keluaran-2025-11.xml',
    'Ringkasan-pajak-November-2025.pdf',
    'XLSX/BPPU-2025-11.xlsx',
    'XLSX/Faktur-Keluaran-2025-11.xlsx',
  ]);
  expect((await pdfPages(await first.file(/pdf$/)[0].async('uint8array')))[0]).toMatch(
    /PPh 23 411124-100 80\.000.*III\.E PPN kurang \(lebih\) bayar 660\.000/,
  );
  await sell([line(1_000_000)]);
  expect(names(await unzip()).filter((name) => name.endsWith('xml'))).toEqual([
    'Faktur-Keluaran-2025-11-bagian-2.xml',
    'Sudah-pernah-diekspor/BPPU-2025-11.xml',
    'Sudah-pernah-diekspor/Faktur-Keluaran-2025-11.xml',
  ]);
});
