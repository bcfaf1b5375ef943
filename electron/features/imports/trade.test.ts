import { expect, test } from 'vitest';
import { refusalOf } from '#testing/books';
import { shop, warningsOf } from '#testing/trade';

const ITEMS = `Nama Barang;SKU;Satuan;Harga Jual;Harga Beli;Stok
Kopi;KP;kg;Rp 150.000,00;90.000;12,5
Antar;;;20.000;;`;

test('items come with their opening stock, once', async () => {
  const { call, importFile } = await shop();
  expect([await importFile('items', ITEMS), await importFile('items', ITEMS)]).toMatchObject([
    { created: 2 },
    { skipped: 2 },
  ]);
  expect((await call('items.list', {})).items).toMatchObject([
    { name: 'Antar', costing: null },
    { unitName: 'Kilogram', salePrice: '150000', onHand: '12.5' },
  ]);
  expect((await call('stock.valuation', { asOf: '2024-12-31' })).total).toBe('1125000.00');
  const exported = await call('items.export', {});
  expect(await (await shop()).importFile('items', exported.content)).toMatchObject({ created: 2 });
});

test('rows with one number form an invoice, which is posted in date order and not twice', async () => {
  const { call, importFile, balances } = await shop();
  await importFile('items', ITEMS);
  const file = `No Faktur,Tanggal,Pelanggan,Kode Barang,Keterangan,Qty,Harga,Pajak
B-2,20/03/2025,PT Pembeli,KP,,2,150000,PPN
,,,,Ongkir,,20000,tidak
B-1,14/03/2025,Toko Baru,,Kopi,0.5,,11%
A-9,30/12/2024,PT Pembeli,,Lama,1,1000,0`;
  const result = await importFile('invoices', file);
  expect([result.sample.map(({ label }) => label), warningsOf(result)]).toEqual([
    ['A-9', 'B-1', 'B-2'],
    expect.stringContaining('New contact: Toko Baru'),
  ]);
  expect(await balances()).toMatchObject({ 'Piutang Usaha': 353_000 + 83_250, 'Harga Pokok Penjualan': 225_000 });
  expect(await importFile('invoices', file)).toMatchObject({ created: 0, skipped: 3 });
  expect((await refusalOf(importFile('invoices', file.replace('20000', '25000')))).details).toMatchObject([
    { code: 'DUPLICATE', row: 2 },
  ]);
  expect((await call('invoices.get', { id: 'A-9' })).broughtForward).toBe(true);
});

test("bills keep the supplier's number and PPN, and every bad cell is named", async () => {
  const { call, importFile, balances } = await shop();
  const header = 'Nomor,Tanggal,Pemasok,Uraian,DPP,PPN,Akun\n';
  const { details } = await refusalOf(
    importFile(
      'bills',
      `${header}1,2025-03-01,PT Pemasok,Jasa,1000,110,Beban Apa\n2,2025-03-02,PT Pemasok,Jasa,1000,0,`,
    ),
  );
  expect([details.map(({ row, column }) => [row, column]), await balances()]).toEqual([
    [
      [2, 'Akun'],
      [3, 'Akun'],
    ],
    {},
  ]);
  await importFile(
    'bills',
    `${header}1,2025-03-01,PT Pemasok,Jasa,1000,111,6-3400\n1,2025-03-01,Toko Lain,Tinta,500,0,6-2400`,
  );
  expect((await call('bills.list', { sort: 'total' })).items).toMatchObject([
    { reference: '1', total: '500.00' },
    { reference: '1', ppn: '111.00' },
  ]);
});

test("an invoice whose PPN is not the law's is refused", async () => {
  const { importFile } = await shop();
  expect(
    (
      await refusalOf(
        importFile('invoices', 'Nomor,Tanggal,Pelanggan,Uraian,Harga,PPN\n1,2025-03-01,PT Pembeli,Meja,111000,11000'),
      )
    ).details,
  ).toMatchObject([{ column: 'PPN' }]);
});

test('rates of both kinds, with the yen for a hundred', async () => {
  const { call, importFile } = await shop();
  const file =
    'Tanggal;Mata Uang;Nilai;Kurs Tengah;Kurs Pajak\n14/03/2025;USD;1;16.392,00;16.350,00\n14/03/2025;Yen Jepang (JPY);100;11.042,55;';
  expect([await importFile('exchange-rates', file), await importFile('exchange-rates', file)]).toMatchObject([
    { created: 3 },
    { skipped: 3 },
  ]);
  expect(
    (await call('exchangeRates.list', { sort: 'currency' })).items.map(({ kind, rate }) => `${kind} ${rate}`),
  ).toEqual(['MARKET 110.4255', 'MARKET 16392', 'TAX 16350']);
  expect(await importFile('exchange-rates', (await call('exchangeRates.export', {})).content)).toMatchObject({
    created: 0,
    skipped: 3,
  });
});

test('a discount may be a percentage, and a money column that is not read is named', async () => {
  const { importFile, call } = await shop();
  const reply = await importFile(
    'invoices',
    'Nomor;Tanggal;Pelanggan;Uraian;Harga satuan;Diskon;PPh 23\nA-1;13/11/2025;PT Pembeli;Meja;1.000.000;10%;20.000',
  );
  expect([warningsOf(reply), (await call('invoices.get', { id: 'A-1' })).subtotal]).toEqual([
    expect.stringContaining('"PPh 23" is not read'),
    '900000.00',
  ]);
});
