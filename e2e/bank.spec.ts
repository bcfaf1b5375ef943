import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { button, expect, field, openPage, pick, test } from './fixtures.ts';

const fixture = (name) => join(import.meta.dirname, '../testing', name);

test('a locked statement is taken to a zero difference by keyboard', async ({ start, makeBook }) => {
  const { path, call } = makeBook();
  call('openingBalances.set', { differenceTo: 'Modal Pemilik', lines: [{ account: 'Bank', debit: '5120774.31' }] });
  call('contacts.create', { name: 'Pelanggan Setia' });
  call('invoices.create', {
    contact: 'Pelanggan Setia',
    date: '2026-09-20',
    lines: [{ description: 'Jasa', unitPrice: 4_000_000 }],
    post: true,
  });
  call('money.out', {
    date: '2026-10-08',
    description: 'Sewa kios',
    amount: 2_250_000,
    category: 'Beban Sewa',
    post: true,
  });
  const { page } = await start(path);
  const [dialog, lines] = [page.getByRole('dialog'), page.getByRole('listbox', { name: 'Mutasi yang belum cocok' })];
  const press = async (key, linesBefore) => {
    await expect(lines.getByRole('option')).toHaveCount(linesBefore);
    await expect(lines).toBeFocused();
    await page.keyboard.press(key);
  };

  await openPage(page, 'Bank');
  await page.locator('input[type=file]').setInputFiles(fixture('bank/mandiri-livin-locked.xlsx'));
  await field(dialog, 'Kata sandi berkas').fill('contoh123');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText("Livin' by Mandiri");
  await button(dialog, 'Impor sekarang').click();
  await expect(page.getByRole('group', { name: 'Selisih' })).toContainText('Rp4.059.000');
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await press('c', 7);
  await dialog.getByLabel(/Pelanggan Setia/).check();
  await expect(field(dialog, 'Selisihnya adalah')).toHaveValue('Sisa yang belum dibayar');
  await button(dialog, 'Cocokkan').click();

  await press('a', 6);
  await expect(dialog.getByRole('status')).toContainText('1 mutasi memenuhi syarat');
  await pick(page, 'Akun 1', 'Prive');
  await button(dialog, 'Simpan').click();
  await button(page, 'Terima yang pasti (2)').click();
  await lines.focus();
  await press('Enter', 4);
  await press('z', 3);
  await press('Enter', 4);
  for (const [left, account] of [
    [3, 'Pendapatan Jasa'],
    [2, 'Beban Listrik'],
  ]) {
    await press('n', left);
    await pick(page, 'Akun 1', account);
    await page.keyboard.press('Control+Enter');
  }
  await press('Enter', 1);
  await expect(page.getByText('Semua mutasi sudah cocok')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Selisih' })).toContainText('Rp0');
});

test('a photo of a receipt becomes a draft beside its picture, and then a paid bill', async ({ start, makeBook }) => {
  const { path, call } = makeBook();
  const { page } = await start(path);
  await openPage(page, 'Dokumen');
  await page.locator('input[type=file]').last().setInputFiles(fixture('receipt.jpg'));
  await expect(page.getByRole('img', { name: 'receipt.jpg' })).toBeVisible({ timeout: 60_000 });
  await expect(field(page, 'Total')).toHaveValue('385.000');
  await page.getByRole('button', { name: /TOKO MEKAR SARI/ }).click();
  await button(page.getByRole('dialog'), 'Simpan').click();
  await pick(page, 'Untuk', 'Beban Sewa');
  await pick(page, 'Dibayar dari', 'Kas');
  await button(page, 'Bukukan').click();
  await expect(page.getByText('Terlampir pada')).toBeVisible();
  await expect
    .poll(() => call('bills.list').items)
    .toMatchObject([{ status: 'PAID', total: '385000.00', date: '2026-11-26' }]);
});
