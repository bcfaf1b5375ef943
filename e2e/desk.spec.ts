import { join } from 'node:path';
import { neraca } from '#testing/command';
import { button, choose, expect, field, moneyIn, openPage, pick, row, test } from './fixtures.ts';

test('entries are found by a query, moved to another account, and the move is undone', async ({ start, makeBook }) => {
  const { path, call } = makeBook();
  for (const [description, amount] of [
    ['Bunga Maret', 3_000_000],
    ['Bunga April', 4_000_000],
    ['Bunga Mei', 500_000],
    ['Jasa desain', 9_000_000],
  ])
    call('money.in', moneyIn(description, { amount }));
  const revenue = () =>
    call('reports.trialBalance', { asOf: '2025-12-31' })
      .items.filter(({ credit }) => credit !== '0.00')
      .map(({ accountCode, credit }) => [accountCode, credit]);
  const { page } = await start(path);

  await openPage(page, 'Cari dan ubah');
  await field(page, 'Syarat').fill('bunga jumlh:>2jt');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('jumlh');
  await field(page, 'Syarat').fill('bunga jumlah:>2jt');
  await page.keyboard.press('Enter');
  await expect(row(page, 'JU-')).toHaveText([/Bunga April/, /Bunga Maret/]);

  await field(page, 'Pilih semua').check();
  await button(page, 'Pindah akun').click();
  await pick(page, 'Dari akun', '4-1100');
  await pick(page, 'Ke akun', '7-1100');
  await button(page, 'Pratinjau').click();
  await expect(page.getByRole('dialog')).toContainText('7.000.000');
  expect(revenue()).toEqual([['4-1100', '16500000.00']]);
  await page.getByRole('button', { name: /^Terapkan/ }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(revenue()).toEqual([
    ['4-1100', '9500000.00'],
    ['7-1100', '7000000.00'],
  ]);

  await openPage(page, 'Jejak audit');
  await row(page, 'Pemilik').first().getByRole('button').click();
  await button(page, 'Urungkan').click();
  await button(page, 'Ya, urungkan').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(revenue()).toEqual([['4-1100', '16500000.00']]);

  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('textbox').fill('desain');
  await page.getByRole('button', { name: /Jasa desain/ }).click();
  await expect(page.getByRole('main')).toContainText('JU-202503-0004');
});

test('two books are consolidated, and what one paid the other is eliminated', async ({ start, makeBook, home }) => {
  const { path, call } = makeBook();
  const sister = join(home, 'Adik.neraca');
  neraca('new', sister, '--name', 'Usaha Adik', '--start', '2025-01-01');
  const callSister = (operation, input) => neraca('call', sister, operation, JSON.stringify(input));
  call('accounts.create', { code: '4-8000', name: 'Jasa ke grup', type: 'REVENUE' });
  call('money.in', moneyIn('Jasa ke luar', { amount: 5_000_000 }));
  call('money.in', moneyIn('Jasa ke adik', { category: '4-8000' }));
  callSister('accounts.create', { code: '6-9800', name: 'Jasa dari grup', type: 'EXPENSE' });
  callSister('money.in', moneyIn('Jasa ke luar', { amount: 2_000_000 }));
  callSister('money.out', moneyIn('Jasa dari kakak', { category: '6-9800' }));
  const { page, choosePath } = await start(path);

  await openPage(page, 'Semua buku');
  await choosePath(sister, () => button(page, 'Tambahkan buku').click());
  await expect(row(page, 'Usaha Adik')).toBeVisible();
  await page.getByRole('tab', { name: 'Konsolidasi' }).click();
  const chooseAll = async (name, ...options) => {
    await choose(page, name, options[0]);
    await page.getByRole('option', { name: options[1], exact: true }).click();
    await page.keyboard.press('Escape');
  };
  await chooseAll('Buku', 'Usaha Uji', 'Usaha Adik');
  await expect(row(page, 'Jasa ke grup').getByRole('cell').last()).toHaveText('1.000.000');
  await chooseAll('Akun antarperusahaan', 'Jasa ke grup', 'Jasa dari grup');
  await expect(row(page, 'Jasa ke grup')).toContainText('(1.000.000)');
  await expect(
    row(page, /Jumlah pendapatan/i)
      .first()
      .getByRole('cell')
      .last(),
  ).toHaveText('7.000.000');
});
