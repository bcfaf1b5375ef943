// Reads exported files back with other libraries than those that wrote them, where there is one.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { SaxesParser } from 'saxes';
import Pdf from 'pdfkit';
import { extractText } from 'unpdf';
import { validateXML } from 'xmllint-wasm';

const REFERENCE = join(import.meta.dirname, '../../shared/reference');

export const hasReference = existsSync(REFERENCE);
export const NO_REFERENCE = "DJP's files are not beside this checkout (../shared/reference)";

export function readReference(path) {
  return readFileSync(join(REFERENCE, path));
}

export async function schemaErrors(xml, schema) {
  const { errors } = await validateXML({
    xml: [{ fileName: 'file.xml', contents: Buffer.from(xml).toString() }],
    schema: [readReference(`coretax/xsd/${schema}`).toString()],
  });
  return errors.map(({ message }) => message);
}

/** Every element of this name, as an object of its children's text. */
export function xmlRecords(xml, name) {
  const records = [];
  const open = [{}];
  let content = '';
  const parser = new SaxesParser();
  parser.on('opentag', () => {
    open.push({});
    content = '';
  });
  parser.on('text', (piece) => (content += piece));
  parser.on('closetag', (tag) => {
    const children = open.pop();
    if (tag.name === name) records.push(children);
    if (Object.keys(children).length === 0) open.at(-1)[tag.name] = content;
    else open.at(-1)[tag.name] = true;
  });
  parser.write(Buffer.from(xml).toString()).close();
  return records;
}

export function readWorkbook(content) {
  return new ExcelJS.Workbook().xlsx.load(Buffer.from(content));
}

export function sheetRows(sheet) {
  return Array.from({ length: sheet.rowCount }, (_, index) =>
    Array.from(sheet.getRow(index + 1).values.slice(1), (value) => value ?? null),
  );
}

export async function workbookOf(sheets) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

export async function pdfPages(content) {
  return (await extractText(new Uint8Array(content))).text.map((page) => page.replace(/\s+/g, ' '));
}

/** Pages of lines in a fixed-width font. Runs of spaces become gaps, as between a table's columns. */
export async function pdfOf(pages, options = {}) {
  const pdf = new Pdf({ autoFirstPage: false, ...options }).font('Courier', 9);
  for (const lines of pages) {
    pdf.addPage();
    for (const [row, line] of lines.entries())
      for (const { 0: words, index } of line.matchAll(/\S+( \S+)*/g))
        pdf.text(words, 30 + index * 5.4, 40 + row * 13, { lineBreak: false });
  }
  pdf.end();
  return Buffer.concat(await Array.fromAsync(pdf));
}
