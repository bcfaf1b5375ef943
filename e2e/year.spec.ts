// The main job from end to end. The expected figures were worked out apart from Neraca, in exact fractions.
import iconv from 'iconv-lite';
import { pdfPages, readWorkbook, sheetRows, xmlRecords } from '#testing/files';
import { button, choose, expect, field, openPage, pick, row, test } from './fixtures.ts';

/** As Excel saves CSV under Indonesian settings: Windows-1252, semicolons, `1.234,56`, day first, a title and a total. */
function journalFromExcel() {
  const rows = ['Jurnal Umum PT Karya Nusa – 2025;;;;;', ';;;;;', 'Tanggal;No. Bukti;Keterangan;Akun;Debit;Kredit'];
  const entry = (date, number, description, debit, credit, amount) =>
    rows.push(`${date};${number};${description};${debit};${amount};`, `;${number};;${credit};;${amount}`);
  entry('02/01/2025', 'M-1', 'Setoran modal', 'Bank', 'Modal Saham', '1.000.000.000,00');
  for (let month = 1; month <= 12; month += 1) {
    const date = `25/${String(month).padStart(2, '0')}/2025`;
    const fee = (480_000_000 + month * 1_000_000.25).toLocaleString('id-ID', { minimumFractionDigits: 2 });
    entry(date, `J-${month}`, '"Jasa proyek; Café Rénée"', 'Bank', 'Pendapatan Jasa', fee);
    entry(date, `G-${month}`, 'Gaji', '6-1100', 'Bank', '250.000.000,00');
    entry(date, `S-${month}`, 'Sewa kantor', 'Beban Sewa', 'Bank', '45.500.000,50');
  }
  entry('17/08/2025', 'D-1', 'Sumbangan HUT RI', 'Sumbangan', 'Bank', '20.000.000,00');
  rows.push('Total;;;;10.404.000.025,50;10.404.000.025,50');
  return { name: 'jurnal 2025.csv', mimeType: 'text/csv', buffer: iconv.encode(rows.join('\r\n'), 'windows-1252') };
}

async function createBook(page) {
  await button(page, 'Buku baru').click();
  await field(page, 'Nama usaha').fill('PT Karya Nusa');
  await choose(page, 'Bentuk usaha', 'PT');
  await button(page, 'Lanjut').click();
  await field(page, 'NPWP').fill('01.312.166.0-091.000');
  await page.getByRole('checkbox', { name: 'Pengusaha Kena Pajak' }).check();
  await button(page, 'Lanjut').click();
  await field(page, 'Hari pertama').fill('01/01/2025');
  await button(page, 'Buat buku').click();
}

async function importJournal(page) {
  await openPage(page, 'Impor');
  await page.getByRole('tabpanel').locator('input[type=file]').setInputFiles(journalFromExcel());
  await expect(row(page, 'J-1 Jasa proyek; Café Rénée')).toContainText('481.000.000,25');
  await button(page, 'Impor sekarang').click();
  await expect(page.getByRole('status').filter({ has: button(page, 'Lihat') })).toContainText('38');
}

async function enterInvoice(page) {
  await openPage(page, 'Penjualan');
  await button(page, 'Faktur baru').first().click();
  await field(page, 'Pelanggan').fill('PT Sinar & Surya');
  await page.getByRole('option', { name: '+ Buat' }).click();
  const contact = page.getByRole('dialog');
  await field(contact, 'NPWP').fill('0210000005091000');
  await field(contact, 'Alamat').fill('Jl. Merdeka 1, Bandung');
  await button(contact, 'Simpan').click();
  await expect(contact).toBeHidden();
  await field(page, 'Tanggal').fill('14/11/2025');
  for (const [line, item, quantity, price] of [
    [1, 'Audit sistem', '3', '12,5jt'],
    [2, 'Pelatihan', '2', '1.250.000,50'],
  ]) {
    await field(page, `Uraian ${line}`).fill(item);
    await field(page, `Kuantitas ${line}`).fill(quantity);
    await field(page, `Harga satuan ${line}`).fill(price);
  }
  await expect(page.getByRole('main')).toContainText('44.400.001');
  await button(page, 'Terbitkan').click();
  await button(page, 'Catat pembayaran').click();
  const payment = page.getByRole('dialog');
  await field(payment, 'Tanggal').fill('01/12/2025');
  await field(payment, 'Jumlah').fill('40jt');
  await pick(page, 'Diterima di', 'Bank');
  await field(payment, 'Jumlah').press('Enter');
  await expect(page.getByRole('main')).toContainText(/Sisa tagihan\D*4\.400\.001/);
}

test('a PKP company keeps a year and gets its tax files', async ({ start }) => {
  const { page, saveFile } = await start();
  const save = (name) => saveFile(() => button(page, name).click());
  await test.step('create the book', () => createBook(page));
  await test.step('import the journal', () => importJournal(page));
  await test.step('enter an invoice and a part payment', () => enterInvoice(page));

  await test.step('save e-Faktur', async () => {
    await openPage(page, 'Pajak bulanan');
    await choose(page, 'Masa pajak', 'November 2025');
    await expect(page.getByRole('link', { name: '4.400.000' })).toBeVisible();
    const xml = await save('Faktur Keluaran, XML');
    expect(xmlRecords(xml.content, 'TaxInvoice')).toMatchObject([
      {
        TaxInvoiceDate: '2025-11-14',
        TrxCode: '04',
        SellerIDTKU: '0013121660091000000000',
        BuyerTin: '0210000005091000',
        BuyerName: 'PT Sinar & Surya',
      },
    ]);
    const lines = [
      [37_500_000, 34_375_000, 12, 4_125_000],
      [2_500_001, 2_291_667.58, 12, 275_000.11],
    ];
    expect(
      xmlRecords(xml.content, 'GoodService').map((line) =>
        [line.TaxBase, line.OtherTaxBase, line.VATRate, line.VAT].map(Number),
      ),
    ).toEqual(lines);
    const workbook = await readWorkbook((await save('Faktur Keluaran, XLSX')).content);
    expect(
      sheetRows(workbook.getWorksheet('DetailFaktur'))
        .slice(1, 3)
        .map((cells) => cells.slice(8, 12)),
    ).toEqual(lines);
  });

  await test.step('save the statements', async () => {
    await openPage(page, 'Laporan keuangan');
    const text = (await pdfPages((await save('Simpan PDF')).content)).join(' ');
    // Revenue 5.878.000.020,50 less expenses 3.566.000.006; assets are that, the capital, and 4.400.000 of PPN owed.
    expect(text).toMatch(/Laba[^\d]*bersih[^\d]*2\.312\.000\.014,50/i);
    expect(text).toMatch(/Jumlah aset 3\.316\.400\.014,50/i);
    expect(text).toMatch(/Jumlah liabilitas 4\.400\.000,00/i);
  });

  await test.step('save the SPT', async () => {
    await openPage(page, 'SPT Tahunan');
    // The donation is added back. Pasal 31E halves the 22% on 4.800.000.000 / 5.878.000.021 of the taxable income,
    // which leaves 303.564.669,00, rounded half up.
    expect(JSON.parse((await save('Simpan JSON')).content.toString())).toMatchObject({
      form: 'BADAN',
      induk: { grossTurnover: '5878000021.00', taxableIncome: '2332000000.00', tax: '303564669.00' },
    });
  });
});
