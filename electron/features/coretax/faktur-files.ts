// Faktur Keluaran as the XML that Coretax takes, and as the two sheets that DJP's converter reads.
import type { Workbook, Worksheet } from 'exceljs';
import { cellFormats, dateCell, textCell, writeWorkbook } from '#formats/xlsx';
import { singleLine } from '#formats/xml-text';
import { writeXml, type XmlElement } from '#formats/xml';
import { keysOf } from '#shared/records';
import { detailNumberColumns, detailTextColumns, fakturColumns, type Faktur } from './faktur.ts';

export const CONVERTER_NAMESPACES = {
  xsd: 'http://www.w3.org/2001/XMLSchema',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
};

const headKeys = keysOf(fakturColumns);
const textKeys = keysOf(detailTextColumns);
const numberKeys = keysOf(detailNumberColumns);

export function fakturXml(sellerNpwp: string, faktur: readonly Faktur[]): string {
  const invoices = faktur.map(({ head, details }): XmlElement => {
    const goods = details.map((detail): XmlElement => [
      'GoodService',
      [...textKeys, ...numberKeys].map((key) => [key, detail[key]]),
    ]);
    return ['TaxInvoice', [...headKeys.map((key): XmlElement => [key, head[key]]), ['ListOfGoodService', goods]]];
  });
  return writeXml(
    [
      'TaxInvoiceBulk',
      [
        ['TIN', sellerNpwp],
        ['ListOfTaxInvoice', invoices],
      ],
    ],
    CONVERTER_NAMESPACES,
  );
}

export function asText(value: string): string | null {
  return textCell(singleLine(value)) || null;
}

export function addSheet(workbook: Workbook, name: string, formats: string[]): Worksheet {
  const sheet = workbook.addWorksheet(name);
  sheet.columns = formats.map((numFmt, index) => ({ width: index === 0 ? 8 : 24, style: { numFmt } }));
  return sheet;
}

export function fakturWorkbook(sellerNpwp: string, faktur: readonly Faktur[]): Promise<Uint8Array> {
  return writeWorkbook((workbook) => {
    const heads = addSheet(workbook, 'Faktur', [
      cellFormats.text,
      ...headKeys.map((key) => (key === 'TaxInvoiceDate' ? cellFormats.date : cellFormats.text)),
    ]);
    heads.addRow(['NPWP Penjual', null, sellerNpwp]);
    heads.mergeCells('A1:B1');
    heads.addRow([]);
    heads.addRow(['Baris', ...Object.values(fakturColumns)]).font = { bold: true };
    for (const [index, { head }] of faktur.entries()) {
      heads
        .addRow([
          String(index + 1),
          ...headKeys.map((key) => (key === 'TaxInvoiceDate' ? dateCell(head[key]) : asText(head[key]))),
        ])
        .commit();
    }
    heads.addRow(['END']);
    heads.commit();

    const lines = addSheet(workbook, 'DetailFaktur', [
      cellFormats.text,
      ...textKeys.map(() => cellFormats.text),
      ...numberKeys.map(() => '0.00'),
    ]);
    lines.addRow(['Baris', ...Object.values(detailTextColumns), ...Object.values(detailNumberColumns)]).font = {
      bold: true,
    };
    for (const [index, { details }] of faktur.entries()) {
      for (const detail of details) {
        lines
          .addRow([
            String(index + 1),
            ...textKeys.map((key) => asText(detail[key])),
            ...numberKeys.map((key) => Number(detail[key])),
          ])
          .commit();
      }
    }
    lines.addRow(['END']);
  });
}
