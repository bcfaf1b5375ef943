import { PassThrough, type Writable } from 'node:stream';
import type { Style, Workbook, Worksheet } from 'exceljs';
import type { FileResult } from '#shared/contracts/fields';
import type { Day } from '#shared/dates';
import { toDecimal, type Sen } from '#shared/money';
import { fileResult } from './file-result.ts';
import { gatherBytes } from './gathered-bytes.ts';
import { isFigure, widthOf, type Grid, type GridCell, type GridColumn, type GridRow } from './grid.ts';
import { xmlSafe } from './xml-text.ts';

export const cellFormats = { text: '@', quantity: 'General', date: 'dd/mm/yyyy', amount: '#,##0.00;(#,##0.00);"-"' };

const ROWS_PER_SHEET = 1_048_576;
const ROWS_BETWEEN_DRAINS = 1000;
const HEADER_ROW = 5;

/** A spreadsheet has only floats. One amount has at most 15 digits, which they hold exactly. */
function amountCell(amount: Sen): number {
  return Number(toDecimal(amount));
}

/** Midnight UTC, which ExcelJS stores as a whole day in every time zone. */
export function dateCell(day: Day): Date {
  return new Date(`${day}T00:00:00Z`);
}

/** Excel reads `_x0041_` as an escape, so a user's own is escaped in turn. */
export function textCell(value: string): string {
  return xmlSafe(value).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** Rows stream into the zip as they are committed. Shared strings cost memory, but every reader knows them. */
export async function writeWorkbook(
  fill: (workbook: Workbook) => void | Promise<void>,
  { useSharedStrings = true } = {},
): Promise<Uint8Array> {
  const { default: ExcelJS } = await import('exceljs');
  const stream = new PassThrough();
  const content = gatherBytes(stream);
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings,
    zip: { zlib: { level: 6 } },
  });
  workbook.creator = 'Neraca';
  workbook.lastModifiedBy = 'Neraca';
  await fill(workbook);
  await workbook.commit();
  return content;
}

function toValue(cell: GridCell, column: GridColumn | undefined): string | number | Date | null {
  if (typeof cell === 'bigint') return amountCell(cell);
  if (typeof cell !== 'string') return cell;
  if (cell === '') return null;
  return column?.type === 'date' ? dateCell(cell) : textCell(cell);
}

function addSheet(workbook: Workbook, grid: Grid, number: number): Worksheet {
  const name = grid.title.replace(/[\\/*?:[\]']/g, ' ').slice(0, 27) + (number > 1 ? ` ${number}` : '');
  const sheet = workbook.addWorksheet(name, {
    views: [{ state: 'frozen', ySplit: HEADER_ROW }],
    pageSetup: { paperSize: 9, fitToPage: true, fitToHeight: 0 },
  });
  sheet.columns = grid.columns.map((column) => ({ width: widthOf(column) + 2 }));
  sheet.addRow([textCell(grid.business)]).font = { bold: true, size: 13 };
  sheet.addRow([textCell(grid.title)]).font = { bold: true };
  sheet.addRow([textCell(grid.subtitle ?? '')]);
  sheet.addRow([]);
  sheet.addRow(grid.columns.map(({ header }) => textCell(header))).eachCell((cell, column) => {
    cell.style = {
      font: { bold: true },
      fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFEFF3F2' } },
      alignment: { horizontal: isFigure(grid.columns[column - 1]?.type) ? 'right' : 'left' },
    };
  });
  return sheet;
}

/** ExcelJS recognises a style quickly only by identity, so each kind of row makes its styles once. */
function rowStyler({ columns, labelColumn = 0 }: Grid): (row: GridRow) => Partial<Style>[] {
  const known = new Map<string, Partial<Style>[]>();
  return ({ style = 'line', depth = 0 }) => {
    const key = `${style} ${depth}`;
    const styles =
      known.get(key) ??
      columns.map(({ type }, index): Partial<Style> => ({
        ...(type && { numFmt: cellFormats[type] }),
        ...(!isFigure(type) && { alignment: { horizontal: 'left', indent: index === labelColumn ? depth : 0 } }),
        ...(style !== 'line' && { font: { bold: true } }),
        ...((style === 'total' || style === 'subtotal') && { border: { top: { style: 'thin' } } }),
      }));
    known.set(key, styles);
    return styles;
  };
}

/** ExcelJS writes on however far the zip lags behind, so a large sheet would pile up in memory. Its types omit the stream. */
async function drained(sheet: Worksheet): Promise<void> {
  const [toZip] = (sheet as unknown as { stream: { pipes: Writable[] } }).stream.pipes;
  // A write's callback comes only after all earlier writes have been taken.
  if (toZip) await new Promise((taken) => toZip.write(Buffer.alloc(0), taken));
}

/** Amounts are numbers, dates are dates, and text is never a formula. A full sheet continues on the next. */
async function addGrid(workbook: Workbook, grid: Grid): Promise<void> {
  const stylesOf = rowStyler(grid);
  let [sheet, count] = [addSheet(workbook, grid, 1), 1];
  for await (const gridRow of grid.rows) {
    const styles = stylesOf(gridRow);
    const row = sheet.addRow(gridRow.cells.map((cell, index) => toValue(cell, grid.columns[index])));
    row.eachCell((cell, number) => {
      cell.style = styles[number - 1] ?? {};
    });
    row.commit();
    if (row.number % ROWS_BETWEEN_DRAINS === 0) await drained(sheet);
    if (row.number === ROWS_PER_SHEET) {
      sheet.commit();
      count += 1;
      sheet = addSheet(workbook, grid, count);
    }
  }
  sheet.commit();
}

export function gridsToXlsx(grids: readonly Grid[]): Promise<Uint8Array> {
  const fill = async (workbook: Workbook): Promise<void> => {
    for (const grid of grids) await addGrid(workbook, grid);
  };
  return writeWorkbook(fill, { useSharedStrings: false });
}

export async function gridToXlsx(grid: Grid): Promise<FileResult> {
  return fileResult(`${grid.title} ${grid.subtitle ?? ''}`, 'xlsx', await gridsToXlsx([grid]));
}
