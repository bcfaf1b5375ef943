import { pdfPages } from '#testing/files';
import { button, choose, expect, field, openPage, pick, row, test } from './fixtures.ts';

const PKP = ['--entity', 'pt', '--industry', 'trading', '--pkp', '--npwp', '0013121660091000'];

function balancesOf(call) {
  const { items } = call('reports.trialBalance', { asOf: '2099-12-31' });
  return Object.fromEntries(items.map(({ accountName, debit, credit }) => [accountName, debit - credit]));
}

test('from a quote to a kuitansi', async ({ start, makeBook }) => {
  const { path, call } = makeBook(...PKP);
  call('contacts.create', { name: 'CV Maju Jaya', npwp: '0210000005091000', address: 'Jl. Merdeka 1, Bandung' });
  call('items.create', { name: 'Meja rapat', salePrice: 2_500_000, costing: 'AVERAGE' });
  call('stock.adjust', {
    date: '2025-01-02',
    account: 'Modal Saham',
    lines: [{ item: 'Meja rapat', counted: 10, unitCost: 1_500_000 }],
  });
  const { page, saveFile } = await start(path);
  const printed = async (name) =>
    (await pdfPages((await saveFile(() => button(page, name).click())).content)).join(' ');

  await openPage(page, 'Penjualan');
  await page.getByRole('tab', { name: 'Penawaran' }).click();
  await button(page, 'Penawaran baru').click();
  await pick(page, 'Pelanggan', 'maju');
  await pick(page, 'Barang atau jasa 1', 'meja');
  await field(page, 'Kuantitas 1').fill('4');
  await field(page, 'Diskon keseluruhan').fill('10%');
  // 4 × 2.500.000, less 10%, plus 12% of 11/12.
  await expect(page.getByRole('main')).toContainText('9.990.000');
  await button(page, 'Terbitkan').click();
  expect(await printed('PDF')).toMatch(/Penawaran.*Meja rapat.*9\.990\.000/is);

  await button(page, 'Jadikan faktur').click();
  await button(page, 'Terbitkan').click();
  await button(page, 'Catat pembayaran').click();
  await button(page.getByRole('dialog'), 'Simpan').click();
  await expect(page.getByRole('main')).toContainText('Lunas');
  expect(await printed('Kuitansi')).toMatch(/CV Maju Jaya.*sembilan juta sembilan ratus sembilan puluh ribu rupiah/is);

  await openPage(page, 'Barang dan stok');
  await expect(row(page, 'Meja rapat')).toContainText('6 Unit');
  expect(balancesOf(call)).toMatchObject({
    Bank: 9_990_000,
    'PPN Keluaran': -990_000,
    'Harga Pokok Penjualan': 6_000_000,
    'Persediaan Barang Dagangan': 9_000_000,
  });
});

test('from a bill to its payment, with PPh 23', async ({ start, makeBook }) => {
  const { path, call } = makeBook(...PKP);
  call('contacts.create', { name: 'PT Konsultan Andal', npwp: '0210000005091000', isPkp: true });
  const { page } = await start(path);

  await openPage(page, 'Pembelian');
  await button(page, 'Tagihan baru').click();
  await pick(page, 'Pemasok', 'andal');
  await field(page, 'Nomor dari pemasok').fill('KA/114');
  await field(page, 'Uraian 1').fill('Jasa audit');
  await pick(page, 'Akun 1', 'jasa profesional');
  await field(page, 'Harga satuan 1').fill('10jt');
  await expect(page.getByRole('main')).toContainText('11.100.000');
  await button(page, 'Bukukan').click();

  await button(page, 'Catat pembayaran').click();
  await choose(page, 'Potongan PPh', 'PPh 23 jasa');
  // 2% of the price before PPN.
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(/10\.900\.000.*200\.000/s);
  await button(page.getByRole('dialog'), 'Simpan').click();
  await expect(page.getByRole('main')).toContainText('Lunas');
  expect(balancesOf(call)).toEqual({
    Bank: -10_900_000,
    'PPN Masukan': 1_100_000,
    'Utang PPh 23': -200_000,
    'Beban Jasa Profesional': 10_000_000,
  });
});

test('one payment across invoices keeps its rest as an advance', async ({ start, makeBook }) => {
  const { path, call } = makeBook();
  call('contacts.create', { name: 'Wulan' });
  for (const unitPrice of [300_000, 450_000])
    call('invoices.create', {
      contact: 'Wulan',
      date: '2025-03-01',
      lines: [{ description: 'Les', unitPrice }],
      post: true,
    });
  const { page } = await start(path);

  await openPage(page, 'Penjualan');
  await page.getByRole('tab', { name: 'Pembayaran' }).click();
  await button(page, 'Terima pembayaran').click();
  await pick(page, 'Pelanggan', 'wulan');
  await page.getByRole('checkbox', { name: 'Centang semua' }).check();
  await field(page, 'Jumlah').fill('1jt');
  await choose(page, 'Rp250.000 bukan untuk dokumen mana pun', 'Simpan sebagai uang muka');
  await button(page, 'Simpan').click();
  await expect(button(page, 'Kuitansi')).toBeVisible();
  expect(call('customerPayments.openItems', { contact: 'Wulan' }).items).toMatchObject([
    { kind: 'CUSTOMER_ADVANCE', amountDue: '250000.00' },
  ]);
});
