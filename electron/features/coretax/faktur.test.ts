import { describe, expect, test } from 'vitest';
import { codeOf, newBook, newPkpBook, refusalOf, SELLER_NPWP } from '#testing/books';
import {
  hasReference,
  NO_REFERENCE,
  readReference,
  readWorkbook,
  schemaErrors,
  sheetRows,
  xmlRecords,
} from '#testing/files';

const NOVEMBER = { document: 'faktur-keluaran', period: '2025-11' };
const AWKWARD_NAME = 'R&D; <Maju> "Jaya" &amp; \u0007Co';
const buyers = [
  { name: AWKWARD_NAME, npwp: '01.312.166.0-091.000', address: 'Jl. Satu\nBandung', email: 'a@b.example' },
  { name: 'Sari', nik: '3273015204850001', address: 'Bogor' },
  { name: 'Lee', passport: 'K123', country: 'SGP', address: 'Singapore' },
  { name: '=Lain', otherId: 'SIM-9', address: 'Depok' },
];
const desk = { description: 'Meja', quantity: 4, unitPrice: 2_500_000, discount: 400_000, unit: 'Set' };
const assembly = { description: 'Jasa perakitan', quantity: 1, unitPrice: 1_000_000, kind: 'SERVICES' };

async function month() {
  const book = await newPkpBook();
  const sell = (contact, lines, extra) =>
    book.call('invoices.create', { contact, date: '2025-11-03', lines, post: true, ...extra });
  for (const buyer of buyers) await book.call('contacts.create', buyer);
  await sell(AWKWARD_NAME, [desk, assembly, { ...assembly, tax: 'NONE' }]);
  for (const { name } of buyers.slice(1)) await sell(name, [assembly]);
  await sell('Sari', [desk], { date: '2025-12-01' });
  await sell('Sari', [desk], { post: false });
  await book.call('invoices.void', { id: (await sell('Sari', [desk])).id, reason: 'x' });
  return {
    ...book,
    sell,
    exported: async (format, extra) => (await book.call('coretax.export', { ...NOVEMBER, format, ...extra })).content,
  };
}

describe('the XML', () => {
  test("holds the month's standing faktur, with each kind of buyer", async () => {
    const xml = await (await month()).exported('xml');
    const heads = xmlRecords(xml, 'TaxInvoice');
    expect(xmlRecords(xml, 'TaxInvoiceBulk')[0].TIN).toBe(SELLER_NPWP);
    expect(heads[0]).toMatchObject({
      TaxInvoiceDate: '2025-11-03',
      TaxInvoiceOpt: 'Normal',
      TrxCode: '04',
      RefDesc: 'INV-202511-0001',
      SellerIDTKU: `${SELLER_NPWP}000000`,
      BuyerName: 'R&D; <Maju> "Jaya" &amp; Co',
      BuyerAdress: 'Jl. Satu Bandung',
    });
    expect(
      heads.map((head) => [
        head.BuyerDocument,
        head.BuyerTin,
        head.BuyerDocumentNumber,
        head.BuyerIDTKU,
        head.BuyerCountry,
      ]),
    ).toEqual([
      ['TIN', '0013121660091000', '-', '0013121660091000000000', 'IDN'],
      ['National ID', '0000000000000000', '3273015204850001', '000000', 'IDN'],
      ['Passport', '0000000000000000', 'K123', '000000', 'SGP'],
      ['Other ID', '0000000000000000', 'SIM-9', '000000', 'IDN'],
    ]);
    expect(xmlRecords(xml, 'GoodService').slice(0, 2).map(Object.values)).toEqual([
      ['A', '000000', 'Meja', 'UM.0019', '2500000', '4', '400000', '9600000', '8800000', '12', '1056000', '0', '0'],
      [
        'B',
        '000000',
        'Jasa perakitan',
        'UM.0030',
        '1000000',
        '1',
        '0',
        '1000000',
        '916666.67',
        '12',
        '110000',
        '0',
        '0',
      ],
    ]);
  });

  test('restates what needs more than two decimals, so that its arithmetic holds', async () => {
    const { sell, exported } = await month();
    await sell(
      'Sari',
      [
        { description: 'Baut', quantity: 1000, unitPrice: '12.345' },
        { description: 'Kabel', quantity: '1.255', unitPrice: 10_000, unit: 'Meter' },
        { description: 'Cat', quantity: '1.5', unitPrice: '10.01' },
      ],
      { date: '2025-10-01' },
    );
    expect(
      xmlRecords(await exported('xml', { period: '2025-10' }), 'GoodService').map(
        ({ Name, Price, Qty, TotalDiscount, TaxBase }) => [Name, Price, Qty, TotalDiscount, TaxBase],
      ),
    ).toEqual([
      ['Baut', '12.35', '1000', '5', '12345'],
      ['Kabel (1,255 Meter x 10.000)', '12550', '1', '0', '12550'],
      ['Cat (1,5 Unit x 10,01)', '15.02', '1', '0', '15.02'],
    ]);
  });

  test('is valid against the schema', async ({ skip }) => {
    skip(!hasReference, NO_REFERENCE);
    const xml = Buffer.from(await (await month()).exported('xml')).toString();
    expect(await schemaErrors(xml, 'TaxInvoiceBulk.derived.xsd')).toEqual([]);
    expect(await schemaErrors(xml.replace('<CustomDoc/>', ''), 'TaxInvoiceBulk.derived.xsd')).not.toEqual([]);
  });
});

describe('the workbook', () => {
  test('says what the XML says, with identifiers as text, real dates and numbers, and END', async () => {
    const { exported } = await month();
    const [xml, workbook] = [await exported('xml'), await readWorkbook(await exported('xlsx'))];
    const [heads, details] = ['Faktur', 'DetailFaktur'].map((name) => sheetRows(workbook.getWorksheet(name)));
    expect(heads[0][2]).toBe(SELLER_NPWP);
    expect(heads.slice(3)).toEqual([
      ...xmlRecords(xml, 'TaxInvoice').map((head, index) => [
        String(index + 1),
        new Date(head.TaxInvoiceDate),
        ...Object.values(head)
          .slice(1, -1)
          .map((value) => value || null),
      ]),
      ['END'],
    ]);
    expect(details.slice(1)).toEqual([
      ...xmlRecords(xml, 'GoodService').map((detail, index) => [
        String(Math.max(1, index)),
        ...Object.values(detail).map((value, column) => (column < 4 ? value : Number(value))),
      ]),
      ['END'],
    ]);
  });

  test("has the layout of DJP's template", async ({ skip }) => {
    skip(!hasReference, NO_REFERENCE);
    const [ours, theirs] = [
      await readWorkbook(await (await month()).exported('xlsx')),
      await readWorkbook(readReference('coretax/templates/Faktur-PK-v1.6.1.xlsx')),
    ];
    const layout = ({ worksheets: [faktur, detail] }) => ({
      names: [faktur.name, detail.name],
      merges: faktur.model.merges,
      label: faktur.getCell('A1').value,
      headers: [...sheetRows(faktur).slice(1, 3), sheetRows(detail)[0]],
      ends: [faktur, detail].map((sheet) => sheetRows(sheet).at(-1)),
      formats: ['C1', 'A4', 'D4', 'J4', 'K4', 'N4', 'R4'].map((address) => faktur.getCell(address).numFmt),
    });
    expect(layout(ours)).toEqual(layout(theirs));
  });
});

describe('before an export', () => {
  test('everything missing is listed, each with its record', async () => {
    const { call, sell, exported, post } = await month();
    await call('book.update', { npwp: null });
    const { id } = await call('contacts.create', { name: 'Tanpa Data' });
    await sell(id, [desk]);
    await post('2025-11-09', { Kas: 111, '4-1100': -100, 'PPN Keluaran': -11 });
    expect((await refusalOf(exported('xml'))).details.map(({ code, record }) => [code, record.entity])).toEqual([
      ['EXPORT_BLOCKED', 'book'],
      ['EXPORT_BLOCKED', 'contact'],
      ['EXPORT_BLOCKED', 'contact'],
    ]);
    const { findings, ppn } = await call('coretax.check', NOVEMBER);
    expect(findings.filter(({ blocks }) => !blocks).map(({ messageEn }) => messageEn)).toEqual([
      expect.stringContaining('Draft invoices'),
      expect.stringContaining('Rp11 was booked by journal'),
      expect.stringContaining('reported as outside PPN'),
    ]);
    expect(ppn).toBe('2552000.00');
  });

  test('an empty month, a month before Coretax and a business that is no PKP are refused', async () => {
    const { exported, sell } = await month();
    await sell('Sari', [desk], { date: '2024-12-01' });
    expect([
      await codeOf(exported('xml', { period: '2025-01' })),
      await codeOf(exported('xml', { period: '2024-12' })),
    ]).toEqual(['NOTHING_TO_EXPORT', 'EXPORT_BLOCKED']);
    expect(await codeOf((await newBook()).call('coretax.export', NOVEMBER))).toBe('NOT_PKP');
  });

  test('a month of more than 1,000 faktur comes in parts', async () => {
    const { sell, exported } = await month();
    for (let count = 4; count < 1001; count += 1) await sell('Sari', [assembly]);
    expect(await codeOf(exported('xml'))).toBe('LIMIT_EXCEEDED');
    const parts = [await exported('xml', { part: 1 }), await exported('xml', { part: 2 })].map((xml) =>
      xmlRecords(xml, 'TaxInvoice'),
    );
    expect([parts[0].length, parts[1].map(({ RefDesc }) => RefDesc)]).toEqual([1000, ['INV-202511-1002']]);
  });
});

test('an NPWP of zeros is none, and a faktur voided in a later month is accounted for', async () => {
  const { call } = await newPkpBook();
  await call('contacts.create', {
    name: 'Nol',
    npwp: '00.000.000.0-000.000',
    nik: '3171010101900002',
    address: 'Solo',
  });
  const sell = (unitPrice) =>
    call('invoices.create', {
      contact: 'Nol',
      date: '2025-11-03',
      lines: [{ description: 'Meja', quantity: 1, unitPrice }],
      post: true,
    });
  await sell(2_000_000);
  await call('invoices.void', { id: (await sell(1_000_000)).id, reason: 'x', reversalDate: '2025-12-05' });
  const { content } = await call('coretax.export', { ...NOVEMBER, format: 'xml' });
  expect(xmlRecords(content, 'TaxInvoice')).toMatchObject([
    { BuyerDocument: 'National ID', BuyerDocumentNumber: '3171010101900002' },
  ]);
  expect((await call('coretax.check', NOVEMBER)).findings).toMatchObject([
    { blocks: false, messageEn: expect.stringContaining('110.000 was voided in a later month') },
  ]);
});
