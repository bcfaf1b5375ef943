// Expected figures are worked by hand from ../shared/reference/tax.md.
import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '#testing/books';
import { hasReference, NO_REFERENCE, schemaErrors, xmlRecords } from '#testing/files';
import { cost, line, shop, warningsOf } from '#testing/trade';

test.each([
  ['PPN', {}, '04', { PPN_OUTPUT: 1_320_000 }, 13_320_000],
  ['PPN_LUXURY', { ppnbmRate: 20 }, '01', { PPN_OUTPUT: 1_440_000, PPNBM_OUTPUT: 2_400_000 }, 15_840_000],
  ['PPN_SPECIFIC', {}, '05', { PPN_OUTPUT: 132_000 }, 12_132_000],
  ['PPN_SPECIFIC_TRIP', {}, '05', { PPN_OUTPUT: 66_000 }, 12_066_000],
  ['PPN_NOT_COLLECTED', {}, '07', { PPN_NOT_COLLECTED: 1_320_000 }, 12_000_000],
  ['PPN_EXEMPT', {}, '08', { PPN_EXEMPT: 1_320_000 }, 12_000_000],
  ['PBJT', {}, undefined, { PBJT_COLLECTED: 1_200_000 }, 13_200_000],
  ['NONE', {}, undefined, {}, 12_000_000],
])('%s on Rp12 million, with the price stated either way', async (tax, extra, code, facts, total) => {
  const { call, sell, booked, taxes } = await shop();
  const invoice = await sell([line(12_000_000, { tax, ...extra })], { facility: 'TD.00501' });
  expect([await taxes(), await booked(invoice)]).toMatchObject([
    facts,
    { 'Piutang Usaha': total, 'Penjualan Barang': -12_000_000 },
  ]);
  expect(
    (await call('coretax.check', { document: 'faktur-keluaran', period: '2025-11' })).items[0]?.transactionCode,
  ).toBe(code);
  const inclusive = await call('invoices.calculate', {
    date: '2025-11-03',
    pricesIncludeTax: true,
    lines: [line(total, { tax, ...extra })],
  });
  expect([inclusive.subtotal, Number(inclusive.total)]).toEqual(['12000000.00', total]);
});

test('a price with tax in it is billed exactly, and both discounts stay out of turnover', async () => {
  const { sell, booked } = await shop();
  // 100.000 / 1,11 = 90.090,09, and 11% of that is 9.909,91.
  expect(await booked(await sell([line(100_000)], { pricesIncludeTax: true }))).toEqual({
    'Piutang Usaha': 100_000,
    'Penjualan Barang': -90_090,
    'PPN Keluaran': -9910,
  });
  // 900.000 and 100.000 share the 50.000, so PPN is 11% of 855.000.
  const invoice = await sell([line(1_000_000, { discountPercent: 10 }), line(100_000, { tax: 'NONE' })], {
    discount: 50_000,
  });
  expect(invoice.lines.map(({ net }) => net)).toEqual(['855000.00', '95000.00']);
  expect(await booked(invoice)).toEqual({
    'Piutang Usaha': 1_044_050,
    'Penjualan Barang': -1_100_000,
    'Potongan Penjualan': 150_000,
    'PPN Keluaran': -94_050,
  });
  expect(await codeOf(sell([line(5)], { discount: 6 }))).toBe('INVALID_INPUT');
  expect(await codeOf(sell([line(5, { discount: 1, discountPercent: 1 })]))).toBe('INVALID_INPUT');
});

test.each([
  ['GOVERNMENT', 2_000_000, '04', 2_220_000],
  ['GOVERNMENT', 2_000_100, '02', 2_000_100],
  ['OTHER', 9_009_000, '04', 9_999_990],
  ['OTHER', 9_010_000, '03', 9_010_000],
])('a %s collector buying for %i gets code %s', async (collector, price, code, due) => {
  const { call, sell, balances } = await shop();
  await call('contacts.update', { id: 'PT Pembeli', collector });
  expect(Number((await sell([line(price)])).amountDue)).toBe(due);
  expect((await call('coretax.check', { document: 'faktur-keluaran', period: '2025-11' })).items).toMatchObject([
    { transactionCode: code, ppn: `${(price * 11) / 100}.00` },
  ]);
  expect((await balances())['PPN Keluaran'] ?? 0).toBe(price - due);
});

test('an invoice with several codes becomes several valid faktur, whose lines multiply out', async ({ skip }) => {
  const { call, sell } = await shop();
  const lines = [
    line(33_333, { quantity: 3 }),
    line(1_320_000, { tax: 'PPN_LUXURY', ppnbmRate: 20 }),
    line(70_000, { tax: 'PPN_EXEMPT' }),
  ];
  expect((await refusalOf(sell(lines))).details).toMatchObject([{ field: 'facility' }]);
  await sell(lines, { facility: 'TD.00507', pricesIncludeTax: true, discount: 1000 });
  await sell([line('19.99', { quantity: 7 })], { currency: 'USD', rate: 16_000, taxRate: '16123.45' });
  const { content } = await call('coretax.export', { document: 'faktur-keluaran', period: '2025-11' });
  expect(
    xmlRecords(content, 'TaxInvoice').map(({ TrxCode, AddInfo, FacilityStamp }) =>
      [TrxCode, AddInfo, FacilityStamp].join(' ').trim(),
    ),
  ).toEqual(['04', '01', '08 TD.00507 TD.01107', '04']);
  const details = xmlRecords(content, 'GoodService');
  for (const { Price, Qty, TotalDiscount, TaxBase } of details)
    expect([Price * Qty - TotalDiscount, TotalDiscount >= 0]).toEqual([expect.closeTo(Number(TaxBase), 2), true]);
  // 139,93 x 16.123,45
  expect(details.at(-1).TaxBase).toBe('2256154.36');
  skip(!hasReference, NO_REFERENCE);
  expect(await schemaErrors(content, 'TaxInvoiceBulk.derived.xsd')).toEqual([]);
});

test("a supplier's PPN is taken as printed, and is a cost where it cannot be credited", async () => {
  const { buy, booked, entryOf, taxes } = await shop();
  const bill = await buy([cost(1_000_041)], { printedPpn: 110_004, fakturNumber: '04002500000000001' });
  expect(await booked(bill)).toEqual({
    'Beban Jasa Profesional': 1_000_041,
    'PPN Masukan': 110_004,
    'Utang Usaha': -1_110_045,
  });
  expect((await entryOf(bill)).lines[1].tax).toMatchObject({ base: '916704.00', document: '04002500000000001' });
  expect(await booked(await buy([cost(1000)], { isPpnCreditable: false }))).toEqual({
    'Beban Jasa Profesional': 1110,
    'Utang Usaha': -1110,
  });
  expect(await taxes()).toEqual({ PPN_INPUT: 110_004, PPN_NOT_CREDITED: 110 });
  expect(warningsOf(await buy([cost(1_000_000)], { printedPpn: 11_000 }))).toContain('Rp110.000');

  const small = await shop({ pkp: false });
  expect(await small.booked(await small.buy([cost(1000), cost(1000, { tax: 'PBJT' })]))).toEqual({
    'Beban Jasa Profesional': 2210,
    'Utang Usaha': -2210,
  });
});

test.each([
  ['PPH23_SERVICES', {}, 'Utang PPh 23', 200_000],
  ['PPH23_SERVICES', { npwp: null }, 'Utang PPh 23', 400_000],
  ['PPH23_SERVICES', { umkmCertificate: 'KET-1' }, 'Utang PPh 4(2)', 50_000],
  ['PPH23_SERVICES', { umkmCertificate: 'KET-1', umkmValidUntil: '2024-12-31' }, 'Utang PPh 23', 200_000],
  ['PPH23_ROYALTY', { umkmCertificate: 'KET-1' }, 'Utang PPh 23', 1_500_000],
  ['PPH4_2_RENT', { npwp: null }, 'Utang PPh 4(2)', 1_000_000],
  ['PPH4_2_WORKS_SMALL', {}, 'Utang PPh 4(2)', 175_000],
  ['PPH22_FARM', {}, 'Utang PPh 22', 25_000],
])('we withhold %s from a supplier with %o', async (withholding, contact, account, tax) => {
  const { call, buy, booked, entryOf } = await shop();
  await call('contacts.update', { id: 'PT Pemasok', ...contact });
  const bill = await buy([cost(10_000_000, { withholding })]);
  expect(await booked(bill)).toMatchObject({ [account]: -tax, 'Utang Usaha': tax - 11_100_000 });
  expect((await entryOf(bill)).lines[2].tax).toMatchObject({ base: '10000000.00', rate: String(tax / 100_000) });
});

test('what customers withhold is a credit in the return, or settles a final tax', async () => {
  const { call, sell, taxes } = await shop();
  await sell([line(10_000_000, { withholding: 'PPH23_SERVICES' }), line(4_000_000, { withholding: 'PPH22_GOODS' })]);
  expect(warningsOf(await sell([line(1_000_000, { withholding: 'PPH4_2_RENT' })]))).toContain('taxed finally');
  expect(await taxes()).toEqual({
    PPN_OUTPUT: 1_650_000,
    PPH22_CREDIT: 60_000,
    PPH23_CREDIT: 200_000,
    PPH4_2_BORNE: 100_000,
  });
  expect(JSON.stringify((await call('spt.annual', { year: 2025 })).lampiran)).toContain('"total":"260000.00"');

  // PP 55/2022, elucidation of Pasal 62.
  const small = await shop({ entity: 'koperasi', pkp: false });
  await small.sell([line(60_000_000, { withholding: 'UMKM' })]);
  await small.sell([line(20_000_000)]);
  const { months } = (await small.call('spt.annual', { year: 2025 })).lampiran.umkm;
  expect(months[10]).toMatchObject({ tax: '400000.00', withheld: '300000.00' });
});

test('PPh 23 at payment leaves out the goods of a mixed bill', async () => {
  const { call, buy } = await shop();
  const { id } = await buy([cost(9_000_000, { kind: 'GOODS' }), cost(1_000_000, { kind: 'SERVICES' })]);
  const { payments } = await call('bills.pay', { id, date: '2025-11-10', withholding: { type: 'PPH23_SERVICES' } });
  expect(payments).toMatchObject([{ withheld: '20000.00', amount: '11080000.00' }]);
});

test('a supplier abroad bears PPh 26, and PPh 22 below its floor warns', async () => {
  const { call, buy, sell, taxes } = await shop();
  await call('contacts.create', { name: 'Acme Inc', country: 'USA' });
  await buy([cost(1_000_000, { withholding: 'PPH23_SERVICES' })], { contact: 'Acme Inc' });
  expect(await taxes()).toEqual({ PPH26_WITHHELD: 200_000 });
  expect(warningsOf(await sell([line(2_000_000, { withholding: 'PPH22_GOODS' })]))).toContain('below the floor');
  expect(await codeOf(sell([line(1_000_000, { withholding: 'PPH26' })]))).toBe('INVALID_INPUT');
});

test("a supplier's faktur pajak is credited once", async () => {
  const { buy } = await shop();
  await buy([cost(1_000_000)], { fakturNumber: '04002500000000001' });
  expect(await codeOf(buy([cost(1_000_000)], { fakturNumber: '040.025-00.000000001' }))).toBe('DUPLICATE');
});
