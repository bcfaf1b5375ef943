// Withholding slips and digunggung as the XML that Coretax takes, and as the DATA sheet of DJP's workbook.
import { cellFormats, dateCell, textCell, writeWorkbook } from '#formats/xlsx';
import { singleLine } from '#formats/xml-text';
import { writeXml, type XmlElement } from '#formats/xml';
import { keysOf } from '#shared/records';
import { monthNumber, yearOf, type Month } from '#shared/dates';
import type { Format } from './batch.ts';

export type BupotColumn = readonly [letter: string, header: string, type?: 'number' | 'date'];

export interface BupotLayout<Element extends string> {
  root: string;
  item: string;
  headerRow: number;
  npwpCell: 'B1' | 'C1';
  /** In the order of the XML, which is not always that of the sheet. */
  columns: Record<Element, BupotColumn>;
}

/** Null is for the elements that the schema lets be nil. */
export type BupotRow<Layout extends BupotLayout<string>> = Record<keyof Layout['columns'], string | null>;

interface Head {
  npwp: string;
  /** Only the retail file states its month at the top. */
  period?: Month;
}

type Rows<Element extends string> = readonly Record<Element, string | null>[];

function toXml<Element extends string>(
  { root, item, columns }: BupotLayout<Element>,
  { npwp, period }: Head,
  rows: Rows<Element>,
): string {
  const items = rows.map((row): XmlElement => [item, keysOf(columns).map((element) => [element, row[element]])]);
  return writeXml(
    [root, [['TIN', npwp], ...Object.entries(period ? taxPeriod(period) : {}), [`ListOf${item}`, items]]],
    { xsi: 'http://www.w3.org/2001/XMLSchema-instance' },
    'encoding="UTF-8" standalone="yes"',
  );
}

function toCell(value: string | null, [, , type]: BupotColumn): string | number | Date | null {
  if (value === null) return null;
  return type === 'date' ? dateCell(value) : type === 'number' ? Number(value) : textCell(singleLine(value));
}

function toWorkbook<Element extends string>(
  { headerRow, npwpCell, columns }: BupotLayout<Element>,
  { npwp, period }: Head,
  rows: Rows<Element>,
): Promise<Uint8Array> {
  const letterOf = (element: Element): string => columns[element][0].padStart(2);
  const elements = keysOf(columns).toSorted((a, b) => (letterOf(a) < letterOf(b) ? -1 : 1));
  const formats = { text: cellFormats.text, number: cellFormats.quantity, date: cellFormats.date };
  return writeWorkbook((workbook) => {
    const sheet = workbook.addWorksheet('DATA');
    sheet.columns = [
      { width: 16 },
      ...elements.map((element) => ({ width: 24, style: { numFmt: formats[columns[element][2] ?? 'text'] } })),
    ];
    sheet.getCell('A1').value = period ? 'NPWP' : 'NPWP Pemotong';
    Object.assign(sheet.getCell(npwpCell), { value: npwp, style: { numFmt: cellFormats.text } });
    if (period)
      for (const cells of [
        ['Masa Pajak', monthNumber(period)],
        ['Tahun Pajak', yearOf(period)],
      ])
        sheet.addRow(cells).getCell(2).style = { numFmt: '0' };
    while (sheet.lastRow && sheet.lastRow.number < headerRow - 1) sheet.addRow([]);
    sheet.addRow([null, ...elements.map((element) => columns[element][1])]).font = { bold: true };
    for (const row of rows)
      sheet.addRow([null, ...elements.map((element) => toCell(row[element], columns[element]))]).commit();
  });
}

export function bupotFile<Element extends string>(
  layout: BupotLayout<Element>,
  head: Head & { format: Format },
  rows: Rows<Element>,
): string | Promise<Uint8Array> {
  return (head.format === 'xml' ? toXml : toWorkbook)(layout, head, rows);
}

export function taxPeriod(period: Month): { TaxPeriodMonth: string; TaxPeriodYear: string } {
  return { TaxPeriodMonth: String(monthNumber(period)), TaxPeriodYear: String(yearOf(period)) };
}
