import { expect, test } from 'vitest';
import { codeOf } from '#testing/books';
import {
  hasReference,
  NO_REFERENCE,
  readReference,
  readWorkbook,
  schemaErrors,
  sheetRows,
  xmlRecords,
} from '#testing/files';
import { cost, line, shop } from '#testing/trade';

const period = '2025-11';
const AWKWARD = 'R&D; <"Cat\'s">\u0007 &amp;';
const findingsIn = async (call) =>
  (await call('coretax.preflight', { period })).findings.map(({ blocks, messageEn, record }) => [
    blocks,
    record?.entity,
    messageEn,
  ]);

async function busyMonth() {
  const book = await shop();
  const { call, sell, buy, post } = book;
  await call('contacts.create', { name: 'Umum', isRetail: true });
  await call('contacts.create', { name: 'Toko Kecil', nik: '3273011503900001', umkmCertificate: 'KET-1' });
  const sale = await sell([line(100_000, { quantity: 3 })], { contact: 'Umum' });
  await call('creditNotes.create', {
    original: sale.id,
    date: '2025-11-04',
    lines: [{ description: 'Meja', quantity: 1 }],
    post: true,
  });
  await post('2025-11-05', { Bank: 555_001, '4-1100': -500_001, 'PPN Keluaran': -55_000 });
  const lines = [
    cost(250_000, { description: AWKWARD, quantity: 20, discountPercent: 10 }),
    cost(60_000, { description: 'Lem', quantity: 5 }),
  ];
  const goods = await buy(lines, { fakturNumber: '04002599999999901' });
  await call('supplierCredits.create', {
    original: goods.id,
    date: '2025-11-09',
    lines: [{ description: AWKWARD, quantity: 2 }],
    post: true,
  });
  const service = await buy(
    [cost(10_000_000, { tax: 'NONE', withholding: 'PPH23_SERVICES', objectCode: '24-104-29' })],
    { reference: AWKWARD },
  );
  await call('supplierCredits.create', {
    original: service.id,
    date: '2025-11-10',
    lines: [{ description: 'Meja', unitPrice: 1_000_000 }],
    returnsGoods: false,
    post: true,
  });
  await buy([cost(5_000_000, { tax: 'NONE', withholding: 'PPH15_SHIPPING' })]);
  const small = await buy([cost(2_000_000)], { contact: 'Toko Kecil', date: '2025-10-28', reference: 'TK/7' });
  await call('bills.pay', { id: small.id, date: '2025-11-12', withholding: { type: 'PPH23_SERVICES' } });
  return {
    ...book,
    file: async (document, format) => (await call('coretax.export', { document, period, format })).content,
  };
}

test('digunggung sums retail invoices, their returns and journals in whole rupiah', async () => {
  const { file } = await busyMonth();
  expect(xmlRecords(await file('digunggung'), 'RetailInvoice')).toMatchObject([
    {
      TrxCode: 'Normal',
      GoodServiceOpt: 'A',
      TransactionDate: '2025-11-30',
      TaxBaseSellingPrice: '700001',
      OtherTaxBaseSellingPrice: '641667',
      VAT: '77000',
    },
  ]);
});

test('a return lists every line of its faktur, with zeros on those that stayed', async () => {
  const xml = await (await busyMonth()).file('retur-masukan');
  expect(xmlRecords(xml, 'TransactionDocumentData')).toEqual([
    {
      InvoiceNumber: '04002599999999901',
      SellerTIN: '0999900079038000',
      ReturnDate: '09-11-2025',
      ReturnTaxBase: '450000',
      ReturnOtherTaxBase: '412500',
      ReturnVAT: '49500',
      ReturnSTLG: '0',
    },
  ]);
  expect(xmlRecords(xml, 'Rows')).toMatchObject([
    {
      Name: 'R&D; <"Cat\'s"> &amp;',
      Quantity: '20',
      UnitPrice: '250000',
      ReturnQuantity: '2',
      ReturnDiscount: '50000',
      ReturnOtherTaxBaseCheck: 'true',
    },
    { Name: 'Lem', Quantity: '5', ReturnQuantity: '0', ReturnVAT: '0' },
  ]);
});

test("a BPPU is net of its bill's credit, and names the bill that a payment settled", async () => {
  const slips = xmlRecords(await (await busyMonth()).file('bppu'), 'Bpu');
  expect(
    slips.map((slip) => [
      slip.TaxObjectCode,
      slip.TaxBase,
      slip.Rate,
      slip.TaxCertificate,
      slip.DocumentDate,
      slip.WithholdingDate,
    ]),
  ).toEqual([
    ['24-104-29', '9000000', '2', 'N/A', '2025-11-03', '2025-11-03'],
    ['28-410-02', '5000000', '1.2', 'N/A', '2025-11-03', '2025-11-03'],
    ['28-423-01', '2000000', '0.5', 'PP23', '2025-10-28', '2025-11-12'],
  ]);
  expect(slips[2]).toMatchObject({
    Document: 'CommercialInvoice',
    DocumentNumber: 'TK/7',
    IDPlaceOfBusinessActivityOfIncomeRecipient: '3273011503900001000000',
  });
});

test("the files fit DJP's schemas and templates", async ({ skip }) => {
  skip(!hasReference, NO_REFERENCE);
  const { file } = await busyMonth();
  for (const [document, schema] of Object.entries({
    digunggung: 'RetailInvoiceBulk.derived',
    'retur-masukan': 'InputTaxInvoiceReturn.derived',
    bppu: 'BpuBulk',
  }))
    expect(await schemaErrors(await file(document), `${schema}.xsd`)).toEqual([]);
  for (const [document, template, headerRow] of [
    ['digunggung', 'Retail-v1.2', 4],
    ['bppu', 'BPPU-v3', 3],
  ]) {
    const [ours, theirs] = await Promise.all(
      [await file(document, 'xlsx'), readReference(`coretax/templates/${template}.xlsx`)].map(async (content) =>
        sheetRows((await readWorkbook(content)).getWorksheet('DATA')),
      ),
    );
    expect(ours[headerRow - 1]).toEqual(theirs[headerRow - 1].slice(0, ours[headerRow - 1].length));
    expect(ours[0][0]).toBe(theirs[0][0]);
  }
  const { worksheets } = await readWorkbook(await file('retur-masukan', 'xlsx'));
  expect(worksheets.map((sheet) => [sheet.name, sheetRows(sheet).at(-2)[1], sheetRows(sheet).at(-1)[0]])).toEqual([
    ['Retur', '04002599999999901', 'END'],
    ['DetailRetur', 'A', 'END'],
  ]);
});

test('pre-flight names every problem at once, each with its record', async () => {
  const { call, sell, buy, post } = await shop();
  await call('contacts.create', { name: 'Budi' });
  await sell([line(1000)], { contact: 'Budi' });
  await sell([line(1000)], { post: false });
  const bill = await buy([cost(1_000_000)]);
  await call('supplierCredits.create', { original: bill.id, date: '2025-11-09', post: true });
  const lines = [
    { account: 'Beban Sewa', debit: 1_000_000 },
    { account: 'Bank', credit: 970_000 },
    {
      account: 'Utang PPh 23',
      credit: 30_000,
      contact: 'PT Pemasok',
      tax: { base: 1_000_000, objectCode: '24-100-02' },
    },
  ];
  await call('journal.create', { date: '2025-11-10', description: 'Sewa', lines, post: true });
  await post('2025-11-11', { 'Beban Sewa': 9000, 'Utang PPh 4(2)': -9000 });
  await post('2025-11-12', { 'Beban Sewa': 7000, 'PPN Masukan': -7000 });
  expect(await findingsIn(call)).toEqual([
    [true, 'contact', expect.stringContaining('Budi has no NPWP')],
    [true, 'contact', expect.stringContaining('address of Budi')],
    [true, 'faktur', expect.stringContaining('17-digit faktur number')],
    [true, 'taxFact', expect.stringContaining('base times rate is Rp20.000, but Rp30.000 was withheld')],
    [true, 'taxFact', expect.stringContaining('payee is missing')],
    [true, 'taxFact', expect.stringContaining('no object code')],
    [true, 'taxFact', expect.stringContaining('base is missing')],
    [false, 'invoice', expect.stringContaining('Draft invoices')],
    [false, 'entry', expect.stringContaining('PPN Masukan by Rp7.000, but counts as neither')],
  ]);
});

test('what was sent is not sent again unless withdrawn, and its later changes are named', async () => {
  const { call, sell } = await shop();
  const target = { document: 'faktur-keluaran', period };
  const send = async () =>
    xmlRecords((await call('coretax.send', target)).content, 'TaxInvoice').map(({ RefDesc }) => RefDesc);
  const first = await sell([line(1000)]);
  expect(await send()).toEqual([first.number]);
  expect(await codeOf(send())).toBe('DUPLICATE');
  const second = await sell([line(2000)]);
  expect(await send()).toEqual([second.number]);
  expect((await call('coretax.export', target)).warnings[0].messageEn).toContain('2 of these have been sent');
  await call('invoices.void', { id: first.id, reason: 'Batal' });
  expect(await findingsIn(call)).toEqual([
    [false, 'invoice', expect.stringContaining(`${first.number}, PT Pembeli was exported, but no longer belongs`)],
  ]);
  const [{ sent }] = (await call('coretax.preflight', { period })).items;
  for (const { id } of sent) await call('coretax.withdraw', { id });
  expect(await findingsIn(call)).toEqual([]);
  expect(await send()).toEqual([second.number]);
});

test('a line number leads to its invoice in the file as it was sent', async () => {
  const { call, sell } = await shop();
  const target = { document: 'faktur-keluaran', period };
  const invoices = [await sell([line(1000), line(5)]), await sell([line(2000)]), await sell([line(3000)])];
  const lines = Buffer.from((await call('coretax.send', target)).content)
    .toString()
    .split('\n');
  await call('invoices.void', { id: invoices[0].id, reason: 'Batal' });
  const number = lines.findIndex((written) => written.includes('<Price>2000<')) + 1;
  expect(await call('coretax.locate', { ...target, line: number })).toMatchObject({
    content: '<Price>2000</Price>',
    record: { entity: 'invoice', id: invoices[1].id },
  });
  expect(await call('coretax.locate', { ...target, line: 3 })).toMatchObject({ label: null });
  expect(await codeOf(call('coretax.locate', { ...target, line: 9999 }))).toBe('INVALID_INPUT');
});
