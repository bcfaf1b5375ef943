// Daily bookkeeping through the pages. What was booked is read back from outside the app.
import { readWorkbook, sheetRows } from '#testing/files';
import { button, choose, expect, field, moneyIn, openPage, pick, row, test } from './fixtures.ts';

/** Account name to balance, debit positive. */
function balances({ call }) {
  const { items } = call('reports.trialBalance', { asOf: '2099-12-31' });
  return Object.fromEntries(
    items.map(({ accountName, debit, credit }) => [accountName, Number(debit) - Number(credit)]),
  );
}

async function shortcut(page, key) {
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.keyboard.press(key);
}

const posted = (page, count) => expect(page.getByText(new RegExp(`JU-\\d+-000${count} dibukukan`))).toBeVisible();

test('money out, money in and a transfer need no debit or credit', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await shortcut(page, 'k');
  await field(page, 'Jumlah').fill('250rb');
  await pick(page, 'Untuk apa?', 'beban sewa');
  await expect(row(page, 'Beban Sewa')).toContainText('250.000');
  await field(page, 'Keterangan').press('Enter');
  await posted(page, 1);
  await expect(field(page, 'Jumlah')).toBeFocused();

  await page.getByRole('tab', { name: 'Uang masuk' }).click();
  await field(page, 'Jumlah').fill('satu juta');
  await pick(page, 'Uang apa ini?', 'pendapatan jasa');
  await button(page, 'Bukukan').click();
  await expect(field(page, 'Jumlah')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'Jumlah')).toHaveValue('satu juta');
  await field(page, 'Jumlah').fill('1,5jt');
  await button(page, 'Bukukan').click();
  await posted(page, 2);

  await page.getByRole('tab', { name: 'Transfer' }).click();
  await field(page, 'Jumlah').fill('400.000,50');
  await pick(page, 'Ke akun', 'kas');
  await button(page, 'Bukukan').click();
  await posted(page, 3);
  expect(balances(book)).toEqual({
    Kas: 400_000.5,
    Bank: 849_999.5,
    'Pendapatan Jasa': -1_500_000,
    'Beban Sewa': 250_000,
  });
});

test('the grid takes a whole entry from the keyboard', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await shortcut(page, 'j');
  await field(page, 'Keterangan').fill('Setoran awal');
  await field(page, 'Akun 1').focus();
  for (const keys of [
    ['bank', '5jt'],
    ['peralatan', '2jt'],
    ['modal pemilik', '='],
  ]) {
    for (const typed of keys) {
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
    }
  }
  await page.keyboard.press('Control+Enter');
  await posted(page, 1);
  expect(balances(book)).toEqual({ Bank: 5_000_000, Peralatan: 2_000_000, 'Modal Pemilik': -7_000_000 });
});

test('a template is written and then used', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await openPage(page, 'Templat');
  await button(page, 'Templat baru').click();
  await field(page, 'Nama').fill('Sewa dibagi dua');
  for (const [line, account, side, formula] of [
    [1, 'beban sewa', 'Debit', 'amount * 0.5'],
    [2, 'bank', 'Kredit', 'amount / 2'],
  ]) {
    await pick(page, `Akun ${line}`, account);
    await field(page, `${side} ${line}`).fill(formula);
  }
  await button(page, 'Simpan').click();
  await expect(row(page, 'Sewa dibagi dua')).toBeVisible();
  await shortcut(page, 't');
  await pick(page, 'Transaksi apa?', 'sewa dibagi');
  await expect(field(page, 'Jumlah')).toBeFocused();
  await page.keyboard.type('3jt');
  await button(page, 'Bukukan').click();
  await posted(page, 1);
  expect(balances(book)).toEqual({ Bank: -1_500_000, 'Beban Sewa': 1_500_000 });
});

test('drafts are posted together, then one is voided and one corrected', async ({ start, makeBook }) => {
  const book = makeBook();
  for (const name of ['Nota satu', 'Nota dua']) book.call('money.in', moneyIn(name, { post: false }));
  const { page } = await start(book.path);
  await openPage(page, 'Transaksi');
  await page.getByRole('checkbox', { name: 'Pilih semua draf' }).check();
  await button(page, 'Bukukan 2 draf').click();
  await button(page.getByRole('dialog'), 'Bukukan').click();
  await expect(row(page, 'JU-202503')).toHaveCount(2);

  await page.getByRole('link', { name: 'Nota satu' }).click();
  await button(page, 'Batalkan jurnal').click();
  await field(page, 'Alasan').fill('Tercatat dua kali');
  await button(page.getByRole('dialog'), 'Batalkan jurnal').click();
  await expect(page.getByText('Dibatalkan oleh')).toBeVisible();

  await openPage(page, 'Transaksi');
  await page.getByRole('link', { name: 'Nota dua' }).click();
  await button(page, 'Koreksi').click();
  await field(page, 'Debit 1').fill('1,2jt');
  await field(page, 'Kredit 2').fill('1,2jt');
  await field(page, 'Alasan koreksi').fill('Salah ketik');
  await button(page, 'Bukukan koreksi').click();
  await expect(page.getByText('Menggantikan')).toBeVisible();

  await openPage(page, 'Transaksi');
  await choose(page, 'Status', 'Batal');
  await button(page, 'Sembunyikan jurnal batal').click();
  await button(page.getByRole('dialog'), 'Sembunyikan jurnal batal').click();
  await expect(page.getByText('2 disembunyikan')).toBeVisible();
  expect(balances(book)).toEqual({ Bank: 1_200_000, 'Pendapatan Jasa': -1_200_000 });
});

test('a year is opened, closed, locked and unlocked, and the audit trail tells of it', async ({ start, makeBook }) => {
  const book = makeBook();
  book.call('money.in', moneyIn('Jasa'));
  const { page } = await start(book.path);
  const confirm = (name) => button(page.getByRole('dialog'), name).click();
  await openPage(page, 'Saldo awal');
  await pick(page, 'Akun 1', 'kas');
  await field(page, 'Debit 1').fill('3jt');
  await expect(page.getByRole('checkbox', { name: 'Rp3.000.000 ke Modal Pemilik' })).toBeChecked();
  await button(page, 'Simpan').click();
  await expect(page.getByText('Saldo awal tersimpan')).toBeVisible();

  await openPage(page, 'Tutup buku');
  await button(page, 'Tutup tahun 2025').click();
  await confirm('Tutup tahun 2025');
  await expect(row(page, 'Buka kembali 2025')).toContainText('Ditutup');
  await button(page, 'Kunci periode').click();
  await field(page, 'Kunci sampai').fill('31/03/2026');
  await confirm('Kunci periode');
  await expect(page.getByText('Terkunci sampai 31 Maret 2026')).toBeVisible();
  expect(() => book.call('money.in', moneyIn('Terlambat', { date: '2026-03-31' }))).toThrow('PERIOD_LOCKED');
  await button(page, 'Buka kunci').click();
  await field(page, 'Alasan').fill('Nota menyusul');
  await field(page, 'Buka mulai').fill('');
  await confirm('Buka kunci');
  await expect(page.getByText('Belum ada periode yang dikunci')).toBeVisible();

  await openPage(page, 'Jejak audit');
  await row(page, 'Membuka kunci').click();
  await expect(page.getByRole('dialog')).toContainText('Nota menyusul');
  await page.keyboard.press('Escape');
  await button(page, 'Periksa buku').click();
  await confirm('Periksa sekarang');
  await expect(page.getByText('Buku ini utuh')).toBeVisible();
});

test('a figure in a report leads to its entries, and the report exports', async ({ start, makeBook }) => {
  const book = makeBook();
  book.call('money.in', moneyIn('Jasa servis'));
  const { page, saveFile } = await start(book.path);
  await openPage(page, 'Laporan');
  await page.getByRole('group', { name: 'Periode' }).getByRole('button').nth(1).click();
  await button(page, 'Tahun 2025').click();
  await expect(row(page, 'Pendapatan Jasa')).toContainText('1.000.000');
  const workbook = await readWorkbook((await saveFile(() => button(page, 'XLSX').click())).content);
  expect(sheetRows(workbook.worksheets[0]).find((cells) => cells.includes('Pendapatan Jasa'))).toContain(1_000_000);
  await row(page, 'Pendapatan Jasa').getByRole('link', { name: '1.000.000' }).click();
  await page.getByRole('link', { name: 'Jasa servis' }).click();
  await expect(page.getByRole('main')).toContainText('JU-202503-0001');
});

test('a bad file is refused by row and column, and changes nothing', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  const buffer = Buffer.from('tanggal,nomor,akun,debit,kredit\n2025-02-01,A,Kas,100,\n2025-02-01,A,Tidak Ada,,100\n');
  await openPage(page, 'Impor');
  await page
    .getByRole('tabpanel')
    .locator('input[type=file]')
    .setInputFiles({ name: 'j.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByRole('alert')).toContainText(/Baris 3.*akun.*Tidak Ada/);
  await expect(button(page, 'Impor sekarang')).toBeDisabled();
  expect(balances(book)).toEqual({});
});

test('what is typed in a picker is what is booked, or else refused', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await shortcut(page, 'k');
  await field(page, 'Jumlah').fill('99rb');
  await pick(page, 'Untuk apa?', 'bensin');
  await field(page, 'Dibayar dari').fill('BCA');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Dibayar dari')).toBeFocused();
  await expect(field(page, 'Dibayar dari')).toHaveAccessibleDescription(/BCA/);

  await page.getByRole('tab', { name: 'Uang masuk' }).click();
  await button(page.getByRole('dialog'), 'Kembali').click();
  await field(page, 'Dibayar dari').fill('kas');
  await page.keyboard.press('Control+Enter');
  await posted(page, 1);
  expect(balances(book)).toEqual({ Kas: -99_000, 'Beban Transportasi dan BBM': 99_000 });
});

test('an account made for money in needs its category chosen', async ({ start, makeBook }) => {
  const book = makeBook();
  const { page } = await start(book.path);
  await shortcut(page, 'm');
  await field(page, 'Jumlah').fill('5jt');
  await field(page, 'Uang apa ini?').fill('Pinjaman Om Budi');
  await page.keyboard.press('Enter');
  await button(page.getByRole('dialog'), 'Simpan').click();
  await expect(field(page, 'Kategori')).toHaveAttribute('aria-invalid', 'true');
  await choose(page, 'Kategori', 'Utang bank jangka panjang');
  await button(page.getByRole('dialog'), 'Simpan').click();
  await expect(field(page, 'Uang apa ini?')).toHaveValue(/^2-\d+ Pinjaman Om Budi$/);
});

test('Ctrl+K knows the balance sheet by its everyday name', async ({ start, makeBook }) => {
  const { page } = await start(makeBook().path);
  await shortcut(page, 'Control+k');
  await page.getByRole('textbox', { name: 'Lompat ke' }).fill('neraca');
  await expect(page.getByRole('dialog').getByRole('button')).toHaveText([
    'Laporan Posisi Keuangan',
    'Neraca Saldo',
    /^Cari/,
  ]);
});

test('menus and dialogs keep the focus for the keyboard', async ({ start, makeBook }) => {
  const book = makeBook();
  book.call('tasks.create', { title: 'Kirim nota' });
  const { page } = await start(book.path);
  await openPage(page, 'Penggajian');
  await button(page, 'Penggajian baru').press('Enter');
  await expect(field(page.getByRole('dialog'), 'Jenis')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Penggajian baru')).toBeFocused();

  await openPage(page, 'Tugas');
  const menu = page.getByRole('button', { name: /untuk Kirim nota/ });
  await menu.press('Enter');
  await page.getByRole('menuitem', { name: 'Hapus' }).press('Escape');
  await expect(menu).toBeFocused();
  await menu.press('Enter');
  await page.getByRole('menuitem', { name: 'Hapus' }).press('Enter');
  await expect(button(page, 'Kembali')).toBeFocused();
  await button(page.getByRole('dialog'), 'Hapus').click();
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});
