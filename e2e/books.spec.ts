import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, field, moneyIn, openPage, row, test } from './fixtures.ts';

async function bookMenu(page, item) {
  await page.getByRole('button', { name: 'menu buku' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a demo opens from the welcome screen', async ({ start }) => {
  const { page } = await start();
  await page.getByRole('button', { name: 'Dapur Ratih' }).click();
  await expect(page.getByRole('heading', { name: 'Beban terbesar' })).toBeVisible({ timeout: 90_000 });
});

test('the wizard returns to a bad field and keeps what was typed', async ({ start }) => {
  const { page } = await start();
  await button(page, 'Buku baru').click();
  await field(page, 'Nama usaha').fill('Warung Sari');
  await page.getByRole('radio', { name: 'Warung, kafe' }).click();
  await button(page, 'Lanjut').click();
  await field(page, 'NPWP atau NIK').fill('12345');
  await button(page, 'Lanjut').click();
  await button(page, 'Buat buku').click();
  await expect(field(page, 'NPWP atau NIK')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'NPWP atau NIK').fill('3273015204850001');
  await button(page, 'Lanjut').click();
  await button(page, 'Buat buku').click();
  await openPage(page, 'Daftar akun');
  await expect(row(page, 'Prive')).toBeVisible();
  await expect(row(page, 'Penjualan Makanan')).toBeVisible();
});

test('a backup restores as a new book, as it was then', async ({ start, makeBook, home }) => {
  const book = makeBook();
  book.call('money.in', moneyIn('Sebelum cadangan'));
  const { page, choosePath } = await start(book.path);
  const backup = join(home, 'salinan.neraca-backup');
  await choosePath(backup, () => bookMenu(page, 'Buat cadangan'));
  await expect(page.getByRole('alert').filter({ hasText: 'salinan' })).toBeVisible();
  book.call('money.in', moneyIn('Sesudah cadangan'));

  await bookMenu(page, 'Keluar dari buku ini');
  await choosePath(backup, () => button(page, 'Pulihkan cadangan').click());
  await openPage(page, 'Transaksi');
  await expect(row(page, 'cadangan')).toHaveText([/Sebelum/]);
  expect(book.call('journal.list').items).toHaveLength(2);
});

test('the welcome screen opens even when the book does not', async ({ start, makeBook, home }) => {
  const damaged = join(home, 'rusak.neraca');
  writeFileSync(damaged, 'not a book');
  const book = makeBook();
  const { page, choosePath } = await start(damaged);
  await expect(page.getByRole('alert').filter({ hasText: 'rusak.neraca' })).toBeVisible();
  expect(readFileSync(damaged, 'utf8')).toBe('not a book');

  await choosePath(book.path, () => button(page, 'Buka buku').click());
  await bookMenu(page, 'Keluar dari buku ini');
  await page.getByRole('button', { name: /^Usaha Uji/ }).click();
  await bookMenu(page, 'Keluar dari buku ini');
  await expect(button(page, 'Buku baru')).toBeVisible();
  rmSync(book.path);
  await page.reload();
  await expect(page.getByText('Tidak ditemukan')).toBeVisible();
});

test('the window notices what the command line writes', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await openPage(page, 'Transaksi');
  await expect(page.getByText('Belum ada transaksi')).toBeVisible();
  book.call('money.in', moneyIn('Dari luar'));
  await expect(row(page, 'Dari luar')).toContainText('1.000.000');
});
