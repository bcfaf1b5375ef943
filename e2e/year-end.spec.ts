import { pdfPages } from '#testing/files';
import { button, choose, expect, field, openPage, pick, row, test } from './fixtures.ts';

test('a proprietor registers an asset, closes the year and saves the return', async ({ start, makeBook }) => {
  const { path, call } = makeBook('--npwp', '3273015204850001', '--start', '2025-01-01');
  call('book.update', { taxRegime: 'GENERAL' });
  call('money.in', {
    date: '2025-02-01',
    description: 'Proyek',
    amount: 400_000_000,
    category: 'Pendapatan Jasa',
    post: true,
  });
  const { page, saveFile } = await start(path);
  const dialog = page.getByRole('dialog');

  await openPage(page, 'Aset tetap');
  await button(page, 'Aset baru').click();
  await field(dialog, 'Nama').fill('Laptop');
  await field(dialog, 'Tanggal perolehan').fill('10/03/2025');
  await field(dialog, 'Harga perolehan').fill('24jt');
  await pick(page, 'Dibayar dari', 'Bank');
  await field(dialog, 'Masa manfaat (bulan)').fill('24');
  await button(dialog, 'Simpan').click();
  await expect(row(page, 'Laptop')).toContainText('24.000.000');

  // Depreciation is 10 million in the books and 5 for tax, so 395 - 54 = 341 is taxed: 3 + 28,5 + 22,75.
  await openPage(page, 'Tutup buku');
  await choose(page, 'Bulan atau tahun', 'Akhir tahun 2025');
  const step = (name) => page.getByRole('listitem').filter({ hasText: name });
  await button(page, 'Penyusutan: Bukukan').click();
  await expect(step('Penyusutan')).toContainText('Sudah dibukukan');

  await openPage(page, 'SPT Tahunan');
  await row(page, 'C.7').getByRole('button').click();
  await expect(dialog).toContainText(/54250000.*25% × Rp91.000.000/);
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Data tambahan' }).click();
  await button(page, 'Tambah: Koreksi fiskal').click();
  await field(dialog, 'Keterangan').fill('Bensin pribadi');
  await field(dialog, 'Jumlah').fill('1jt');
  await button(dialog, 'Simpan').click();
  await button(page, 'Tambah: Harta pribadi').click();
  await field(dialog, 'Nama').fill('Rumah');
  await button(dialog, 'Simpan').click();
  await expect(field(dialog, 'Harga perolehan')).toHaveAttribute('aria-invalid', 'true');
  await field(dialog, 'Harga perolehan').fill('300jt');
  await button(dialog, 'Simpan').click();
  await expect(page.getByRole('group', { name: 'PPh terutang' })).toContainText('Rp54.500.000');

  await openPage(page, 'Tutup buku');
  await choose(page, 'Bulan atau tahun', 'Akhir tahun 2025');
  await button(page, 'Beban pajak tahunan: Bukukan').click();
  await expect(step('Beban pajak tahunan')).toContainText('Rp54.500.000 sudah dibukukan');
  await button(page, 'Jurnal penutup: Bukukan').click();
  await button(dialog, 'Tutup tahun 2025').click();
  await expect(step('Jurnal penutup')).toContainText('sudah ditutup');

  await openPage(page, 'SPT Tahunan');
  await button(page, 'Finalkan').click();
  await button(dialog, 'Finalkan').click();
  await expect(button(page, 'Buka kembali')).toBeVisible();
  const saved = JSON.parse((await saveFile(() => button(page, 'Simpan JSON').click())).content.toString());
  expect(saved).toMatchObject({ form: 'OP', fields: { 'C.7': '54500000.00' }, finalisedOn: expect.any(String) });
  expect((await pdfPages((await saveFile(() => button(page, 'PDF').click())).content)).join()).toMatch(
    /54\.500\.000[^]*Rumah/,
  );
});
