import JSZip from 'jszip';
import { xmlRecords } from '#testing/files';
import { button, choose, expect, field, openPage, pick, test } from './fixtures.ts';

test('a tax month: mend what blocks it, save the pack, pay and file', async ({ start, makeBook }) => {
  const { path, call } = makeBook('--entity', 'pt', '--pkp', '--npwp', '0013121660091000');
  call('contacts.create', { name: 'PT Pembeli', npwp: '0210000005091000' });
  call('contacts.create', { name: 'CV Bersih', npwp: '0999900012421000' });
  call('invoices.create', {
    contact: 'PT Pembeli',
    date: '2026-02-10',
    lines: [{ description: 'Jasa', unitPrice: 10_000_000 }],
    post: true,
  });
  const lines = [
    { description: 'Kebersihan', unitPrice: 3_000_000, account: 'Beban Sewa', withholding: 'PPH23_SERVICES' },
  ];
  call('bills.create', { contact: 'CV Bersih', date: '2026-02-12', lines, post: true });
  const { page, saveFile } = await start(path);
  const [dialog, blocked] = [page.getByRole('dialog'), page.getByRole('alert').filter({ hasText: 'Lengkapi ini' })];

  await openPage(page, 'Pajak bulanan');
  await choose(page, 'Masa pajak', 'Februari 2026');
  await expect(blocked).toContainText(/Alamat PT Pembeli belum diisi.*kode objek pajaknya belum dipilih/);
  await expect(button(page, 'BPPU, XML')).toBeDisabled();
  await button(blocked, 'Perbaiki').first().click();
  await field(dialog, 'Alamat').fill('Jl. Mawar 1, Bandung');
  await button(dialog, 'Simpan').click();
  await expect(blocked).not.toContainText('Alamat');
  await button(blocked, 'Perbaiki').click();
  await pick(page, 'Kode objek pajak', 'cleaning');
  await button(dialog, 'Simpan').click();
  await expect(blocked).toBeHidden();

  const pack = await JSZip.loadAsync((await saveFile(() => button(page, 'Simpan paket').click())).content);
  expect(xmlRecords(await pack.file('BPPU-2026-02.xml').async('uint8array'), 'Bpu')).toMatchObject([
    { TaxObjectCode: '24-104-36', TaxBase: '3000000' },
  ]);
  await expect(button(page, 'Faktur Keluaran, XML')).toBeDisabled();

  await button(page, 'Catat setoran: PPN').click();
  await field(dialog, 'NTPN').fill('0123456789ABCDEF');
  await button(dialog, 'Simpan').click();
  await button(page, 'Tandai sudah lapor: PPN').click();
  await button(dialog, 'Simpan').click();
  await expect(page.getByRole('group', { name: 'Masih harus disetor untuk Februari 2026' })).toContainText('Rp60.000');
  expect(call('accounts.get', { id: 'PPN Keluaran' }).balance).toBe('0.00');
});
