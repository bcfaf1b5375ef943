import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

const period = '2025-11';
const figuresOf = ({ lines }) =>
  Object.fromEntries(
    lines.flatMap(({ field, price, ppn }) =>
      Number(price) || Number(ppn) ? [[field, price === null ? Number(ppn) : [Number(price), Number(ppn)]]] : [],
    ),
  );

test('every transaction code lands on its line of the return', async () => {
  const { call, sell, buy, post } = await shop();
  await call('contacts.create', { name: 'Dinas', npwp: '0999900020423000', collector: 'GOVERNMENT' });
  await call('contacts.create', { name: 'Umum', isRetail: true });
  const million = (tax) => line(1_000_000, { tax });
  await sell(
    ['PPN', 'PPN_SPECIFIC', 'PPN_LUXURY', 'PPN_TOURIST', 'PPN_OWN_ASSET', 'PPN_OTHER', 'PPN_EXEMPT', 'NONE'].map(
      million,
    ),
    { facility: 'TD.00501' },
  );
  await sell([line(3_000_000, { tax: 'PPN_OWN_ASSET' }), million('PPN_NOT_COLLECTED')], {
    contact: 'Dinas',
    facility: 'TD.00501',
  });
  await sell([line(2_000_000), million('PPN_EXEMPT')], { contact: 'Umum', facility: 'TD.00501' });
  await post('2025-11-05', { Bank: 555_000, '4-1100': -500_000, 'PPN Keluaran': -55_000 });
  await buy([cost(4_000_000)]);
  await buy([cost(1_000_000)], { isPpnCreditable: false });
  expect(figuresOf(await call('ppn.return', { period }))).toEqual({
    'I.A.2': [2_000_000, 121_000],
    'I.A.3': [1_000_000, 110_000],
    'I.A.4': [3_000_000, 340_000],
    'I.A.5': [2_500_000, 275_000],
    'I.A.6': [3_000_000, 330_000],
    'I.A.7': [1_000_000, 110_000],
    'I.A.8': [1_000_000, 110_000],
    'I.A.9': [1_000_000, 110_000],
    'I.B': [1_000_000, 0],
    'II.B': [4_000_000, 440_000],
    'II.G': 440_000,
    'II.H': [1_000_000, 110_000],
    'III.A': 846_000,
    'III.C': 440_000,
    'III.E': 406_000,
  });
});

test('an overpayment runs on through an empty month, and the ledger follows', async () => {
  const { call, sell, buy, balances } = await shop();
  await call('openingBalances.set', { lines: [{ account: 'PPN Masukan', debit: 50_000 }], differenceTo: 'Saldo Laba' });
  await buy([cost(10_000_000)], { date: '2025-01-10' });
  await sell([line(3_000_000)], { date: '2025-01-20' });
  await sell([line(9_000_000)], { date: '2025-03-20' });
  expect(await call('ppn.settle', { period: '2025-01' })).toMatchObject({
    broughtForward: '50000.00',
    balance: '-820000.00',
    carriedForward: '820000.00',
    unsettled: '0.00',
  });
  expect(await call('ppn.return', { period: '2025-03' })).toMatchObject({
    broughtForward: '820000.00',
    balance: '170000.00',
  });
  await call('ppn.settle', { period: '2025-03' });
  expect((await call('ppn.settle', { period: '2025-03' }, { dryRun: true })).dryRun.entryCount).toBe(0);
  expect(Object.entries(await balances()).filter(([name]) => name.startsWith('PPN'))).toEqual([
    ['PPN Keluaran', -170_000],
  ]);

  await call('ppn.setRefund', { period: '2025-01', requestsRefund: true });
  expect(await call('ppn.settle', { period: '2025-03' })).toMatchObject({
    broughtForward: '0.00',
    balance: '990000.00',
    input: '0.00',
  });
  expect(await balances()).toMatchObject({ 'PPN Masukan': 820_000, 'PPN Keluaran': -990_000 });
  expect(await codeOf(call('ppn.setRefund', { period: '2025-03', requestsRefund: true }))).toBe('INVALID_INPUT');
});

test('input tax moves to a later month, at most three on, and leaves both when voided', async () => {
  const { call, buy } = await shop();
  const bill = await buy([cost(1_000_000)]);
  const [{ fact }] = (await call('ppn.items', { from: period, to: period })).items;
  for (const wrong of ['2025-10', '2026-03'])
    expect(await codeOf(call('taxFacts.update', { id: fact, period: wrong }))).toBe('INVALID_INPUT');
  await call('taxFacts.update', { id: fact, period: '2026-02' });
  expect(figuresOf(await call('ppn.return', { period }))).toEqual({});
  expect(figuresOf(await call('ppn.return', { period: '2026-02' }))).toMatchObject({
    'II.B': [1_000_000, 110_000],
    'III.E': -110_000,
  });
  await call('bills.void', { id: bill.id, reason: 'Salah' });
  for (const month of [period, '2026-02']) expect(figuresOf(await call('ppn.return', { period: month }))).toEqual({});
});

const INPUT_HEADER =
  'NPWP Penjual;Nama Penjual;Nomor Faktur Pajak;Tanggal Faktur Pajak;Masa Pajak;Tahun;Masa Pajak Pengkreditkan;Tahun Pajak Pengkreditan;Status Faktur;Harga Jual/Penggantian/DPP;DPP Nilai Lain/DPP;PPN;PPnBM;Perekam';
const inputRow = (
  serial,
  day,
  price,
  ppn,
  { status = 'APPROVED', credited = ';', seller = '0999900079038000;PT Pemasok' } = {},
) =>
  `${seller};0400250000000000${serial};2025-11-${day}T00:00:00;November;2025;${credited};${status};${price};0;${ppn};0;X`;

test("Coretax's input list shows what is missing or different, and a missing purchase becomes a draft", async () => {
  const { call, buy, importFile } = await shop();
  const unnumbered = await buy([cost(1_000_000)]);
  await buy([cost(2_000_000)], { fakturNumber: '040.025-00.000000002' });
  await buy([cost(3_000_000)], { fakturNumber: '04002500000000003' });
  await buy([cost(4_000_000)], { date: '2025-11-20' });
  const list = [
    INPUT_HEADER,
    inputRow(1, '03', 1_000_000, 110_001, { status: 'CREDITED', credited: 'November;2025' }),
    inputRow(2, '04', 2_100_000, 231_000, { status: 'CREDITED', credited: 'Desember;2025' }),
    inputRow(3, '03', 3_000_000, 330_000, { status: 'AMENDED' }),
    inputRow(5, '09', 700_000, 77_000, { seller: '0999900087411000;PT Baru' }),
    inputRow(6, '09', 900_000, 99_000, { status: 'CANCELED' }),
  ].join('\n');
  expect(await importFile('faktur-masukan', list)).toMatchObject({ created: 5 });
  expect(await importFile('faktur-masukan', list)).toMatchObject({ created: 0, skipped: 5 });
  const matches = async () =>
    (await call('ppn.matches', { period, side: 'PURCHASES' })).items.map(({ status, differences }) => [
      status,
      ...differences.map(({ messageEn }) => messageEn),
    ]);
  expect(await matches()).toEqual([
    ['DIFFERENT', 'PPN differs by Rp11.000.', 'Dated 04/11/2025 in Coretax.', 'Credited in December 2025 in Coretax.'],
    ['DIFFERENT', 'Cancelled or replaced in Coretax.'],
    ['NOT_BOOKED'],
    ['NOT_LISTED'],
    ['MATCHED'],
  ]);
  expect((await call('bills.get', { id: unnumbered.id })).fakturNumber).toBe('04002500000000001');

  const fakturNumber = '04002500000000005';
  const draft = await call('ppn.draftBill', { fakturNumber, account: 'Beban Sewa' });
  expect(draft).toMatchObject({
    status: 'DRAFT',
    contactName: 'PT Baru',
    date: '2025-11-09',
    total: '777000.00',
    missing: [],
  });
  expect(await codeOf(call('ppn.draftBill', { fakturNumber }))).toBe('DUPLICATE');
  await call('bills.post', { id: draft.id });
  expect((await call('ppn.matches', { period, side: 'PURCHASES' })).counts).toMatchObject({
    MATCHED: 2,
    NOT_BOOKED: 0,
  });
  const { details } = await refusalOf(
    importFile(
      'faktur-masukan',
      `${INPUT_HEADER}\n${inputRow(7, '03', 1, 1).replace('04002500000000007', '4,0025E+15')}`,
    ),
  );
  expect(details).toMatchObject([{ row: 2, column: 'Nomor Faktur Pajak' }]);
});

test("Coretax's output list gives each faktur its number, and a numbered faktur is not sent", async () => {
  const { call, sell, importFile } = await shop();
  const [mixed, waiting] = [
    await sell([line(1_000_000), line(1_000_000, { tax: 'PPN_SPECIFIC' })]),
    await sell([line(500_000)]),
  ];
  await importFile(
    'faktur-keluaran',
    [
      'NPWP Pembeli / Identitas lainnya,Nama Pembeli,Nomor Faktur Pajak,Tanggal Faktur Pajak,Status Faktur,Harga Jual/Penggantian/DPP,PPN,Referensi',
      `0999900012421000,PT PEMBELI,05002500000000002,2025-11-03,APPROVED,1000000,11000,${mixed.number}`,
      `0999900012421000,PT PEMBELI,04002500000000001,2025-11-03,APPROVED,1000000,110000,${mixed.number}`,
      `0999900012421000,PT PEMBELI,,2025-11-03,CREATED,500000,55000,${waiting.number}`,
    ].join('\n'),
  );
  expect((await call('invoices.get', { id: mixed.id })).fakturNumber).toBe('04002500000000001, 05002500000000002');
  expect((await call('ppn.matches', { period, side: 'SALES' })).counts).toMatchObject({
    MATCHED: 2,
    NOT_LISTED: 1,
    DIFFERENT: 0,
  });
  expect((await call('coretax.preflight', { period })).items).toMatchObject([{ count: 3, unsent: 1 }]);
});
