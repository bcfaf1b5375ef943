import { pdfPages, xmlRecords } from '#testing/files';
import { button, choose, expect, field, openPage, pick, row, test } from './fixtures.ts';

test('a month of payroll, from the first employee to the payslips', async ({ start, makeBook }) => {
  const { path, call } = makeBook('--entity', 'pt', '--npwp', '0013121660091000');
  call('employees.create', { name: 'Dedi', hireDate: '2024-01-01', salary: 3_460_000 });
  const { page, saveFile } = await start(path);
  const dialog = page.getByRole('dialog');

  await openPage(page, 'Penggajian');
  await button(page, 'Karyawan baru').click();
  await field(page, 'Nama').fill('Budi');
  await field(page, 'NIK (KTP)').fill('3273011503900001');
  await field(page, 'Tanggal masuk').fill('01/03/2021');
  await field(page, 'Gaji pokok sebulan').fill('10jt');
  await choose(page, 'Status PTKP', 'K/1');
  await button(dialog, 'Simpan').click();
  await expect(row(page, 'Gaji pokok')).toContainText('10.000.000');

  await openPage(page, 'Penggajian');
  await button(page, 'Penggajian baru').click();
  await choose(page, 'Bulan', 'April 2026');
  await button(dialog, 'Mulai').click();
  await expect(row(page, 'Budi')).toContainText(/156\.810.*9\.443\.190/);
  await expect(page.getByRole('alert')).toContainText('Dedi: NIK belum diisi');

  await button(page, 'Tambahan dan potongan').click();
  await pick(page, 'Karyawan', 'dedi');
  await pick(page, 'Komponen 1', 'lembur');
  await field(page, 'Jam per hari').fill('2');
  await field(page, 'Berapa hari').fill('3');
  await button(dialog, 'Simpan').click();
  // Three times 3.5 hours at 20.000.
  await expect(row(page, 'Dedi')).toContainText('3.670.000');

  await button(page, 'Setujui').click();
  await button(page, 'Bukukan').click();
  const payslips = await pdfPages((await saveFile(() => button(page, 'Slip gaji').click())).content);
  expect(payslips).toEqual([
    expect.stringMatching(/Budi.*TER B \(K\/1\): 1,5% 156\.810/),
    expect.stringMatching(/Dedi.*Lembur \(6 jam\) 210\.000/),
  ]);

  await button(page, 'Bayar: Gaji bersih').click();
  await button(dialog, 'Simpan').click();
  await expect(page.getByText('Lunas')).toBeVisible();
  expect(call('accounts.get', { id: 'Utang Gaji' }).balance).toBe('0.00');

  await page.getByRole('link', { name: 'Bukti potong untuk Coretax' }).click();
  const bpmp = await saveFile(() => button(page, 'BPMP, XML').click());
  expect(xmlRecords(bpmp.content, 'MmPayroll')[0]).toMatchObject({ Gross: '10454000', Rate: '1.5' });
});
