// Retur Masukan as the XML that Coretax takes, and as the two sheets that DJP's converter reads.
import { cellFormats, dateCell, writeWorkbook } from '#formats/xlsx';
import { writeXml, type XmlElement } from '#formats/xml';
import { keysOf } from '#shared/records';
import { addSheet, asText, CONVERTER_NAMESPACES } from './faktur-files.ts';

/** In the order of the sheet, which is not that of the XML. */
const detailColumns = {
  Type: 'Jenis Barang Jasa',
  Name: 'Nama Barang Jasa',
  Code: 'Kode Barang Jasa',
  Quantity: 'Jumlah Barang Jasa',
  Unit: 'Satuan Ukur Barang Jasa',
  UnitPrice: 'Harga Satuan',
  ReturnQuantity: 'Jumlah Barang Retur',
  ReturnDiscount: 'Diskon Retur',
  ReturnTaxBase: 'DPP Retur',
  ReturnOtherTaxBaseCheck: 'Flag DPP Lain Retur',
  ReturnOtherTaxBase: 'DPP Lain Retur',
  ReturnVAT: 'PPN Retur',
  STLGRate: 'Tarif PPnBM',
  ReturnSTLG: 'PPNBM Retur',
};
const TEXT_COLUMNS = new Set(['Type', 'Name', 'Code', 'Unit']);
const TOTAL_HEADERS = ['DPP Retur', 'DPP Lain Retur', 'PPN Retur', 'PPnBM Retur'];

/** Each part holds its elements in the order of the XML. */
export interface InputReturn {
  head: Record<'InvoiceNumber' | 'SellerTIN' | 'ReturnDate', string>;
  totals: Record<'ReturnTaxBase' | 'ReturnOtherTaxBase' | 'ReturnVAT' | 'ReturnSTLG', string>;
  rows: Record<keyof typeof detailColumns, string>[];
}

export function returnXml(npwp: string, returns: readonly InputReturn[]): string {
  const list = returns.map(({ head, totals, rows }): XmlElement => [
    'InputReturnData',
    [
      ['TransactionDocumentData', Object.entries({ ...head, ...totals })],
      [
        'TransactionDetailsData',
        [
          ...rows.map((row): XmlElement => ['Rows', Object.entries(row)]),
          ['FooterRow', Object.entries(totals).map(([name, value]) => [`${name}Total`, value])],
        ],
      ],
    ],
  ]);
  return writeXml(
    [
      'InputTaxInvoiceReturn',
      [
        ['TIN', npwp],
        ['InputReturnDataList', list],
      ],
    ],
    CONVERTER_NAMESPACES,
  );
}

function detailCell(key: string, value: string): string | number | null {
  if (key === 'ReturnOtherTaxBaseCheck') return value === 'true' ? 'Yes' : 'No';
  return TEXT_COLUMNS.has(key) ? asText(value) : Number(value);
}

export function returnWorkbook(npwp: string, returns: readonly InputReturn[]): Promise<Uint8Array> {
  const { text, date } = cellFormats;
  return writeWorkbook((workbook) => {
    const totalHeaders = [...TOTAL_HEADERS, ...TOTAL_HEADERS.map((header) => `Total ${header}`)];
    const heads = addSheet(workbook, 'Retur', [text, text, text, date, ...totalHeaders.map(() => '0')]);
    heads.addRow(['NPWP Pembeli', null, npwp]);
    heads.addRow([]);
    heads.addRow(['Baris', 'Nomor Faktur', 'NPWP Penjual', 'Tanggal Retur', ...totalHeaders]).font = { bold: true };
    for (const [index, { head, totals }] of returns.entries()) {
      const amounts = Object.values(totals).map(Number);
      heads.addRow([
        String(index + 1),
        head.InvoiceNumber,
        head.SellerTIN,
        dateCell(head.ReturnDate.split('-').toReversed().join('-')),
        ...amounts,
        ...amounts,
      ]);
    }
    heads.addRow(['END']);
    heads.commit();

    const keys = keysOf(detailColumns);
    const lines = addSheet(workbook, 'DetailRetur', [
      text,
      ...keys.map((key) => (TEXT_COLUMNS.has(key) ? text : '0.00')),
    ]);
    lines.addRow(['Baris', ...Object.values(detailColumns)]).font = { bold: true };
    for (const [index, { rows }] of returns.entries())
      for (const row of rows) lines.addRow([String(index + 1), ...keys.map((key) => detailCell(key, row[key]))]);
    lines.addRow(['END']);
  });
}
