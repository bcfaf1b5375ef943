// Draws a table on paper, repeating its header on every page.
import { formatDay } from '#shared/dates';
import { defined } from '#shared/errors';
import { formatAccounting, formatDecimal, hasSen } from '#shared/money';
import { isFigure, widthOf, type GridCell, type GridColumn, type GridRow } from '../grid.ts';
import { ink, type Box, type Paper, type TextStyle } from './paper.ts';

const PADDING = 5;
const INDENT = 11;
const MIN_LABEL_WIDTH = 130;
const MIN_FONT_SIZE = 5;

export interface PdfTable {
  columns: GridColumn[];
  rows: GridRow[];
  labelColumn?: number;
  size?: number;
  /** Gives each row more room, and a line under it. */
  isRuled?: boolean;
}

export function showsSen(rows: readonly GridRow[]): boolean {
  return rows.some(({ cells }) => cells.some((cell) => typeof cell === 'bigint' && hasSen(cell)));
}

export class TablePrinter {
  readonly #paper: Paper;
  readonly #table: PdfTable;
  readonly #labelColumn: number;
  readonly #showSen: boolean;
  readonly #size: number;
  readonly #boxes: Box[];

  constructor(paper: Paper, table: PdfTable, showSen = showsSen(table.rows)) {
    this.#paper = paper;
    this.#table = table;
    this.#labelColumn = table.labelColumn ?? 0;
    this.#showSen = showSen;
    // Type shrinks until the figures fit whole; a figure is never cut or wrapped.
    let size = table.size ?? 9.5;
    const longest = table.columns.map((_, index) => this.#longestIn(index));
    while (size > MIN_FONT_SIZE && defined(this.#widthsAt(size, longest)[this.#labelColumn]) < MIN_LABEL_WIDTH)
      size -= 0.5;
    this.#size = size;
    let x = paper.body.x;
    this.#boxes = this.#widthsAt(size, longest).map((width) => ({
      x: (x += width) - width + PADDING,
      width: width - 2 * PADDING,
    }));
  }

  /** False where even the smallest type leaves the labels no room. */
  get fitsWidth(): boolean {
    return defined(this.#boxes[this.#labelColumn]).width >= MIN_LABEL_WIDTH / 2;
  }

  /** The height of the header and all rows. */
  get height(): number {
    return this.#table.rows.reduce((total, row) => total + this.#heightOf(row), this.#headerHeight());
  }

  async print(onProgress?: (fraction: number) => Promise<void>): Promise<void> {
    const { rows } = this.#table;
    this.#printHeader();
    for (const [index, row] of rows.entries()) {
      const next = rows[index + 1];
      // A heading never ends a page, and a total never starts one.
      const staysWithNext = next && (row.style === 'heading' || next.style === 'total' || next.style === 'subtotal');
      const height = this.#heightOf(row);
      if (!this.#paper.fits(height + (staysWithNext ? this.#heightOf(next) : 0))) {
        this.#paper.newPage();
        this.#printHeader();
      }
      this.#printRow(row, height);
      await onProgress?.(index / rows.length);
    }
  }

  #show(cell: GridCell | undefined, index: number): string {
    if (typeof cell === 'bigint') return cell === 0n ? '–' : formatAccounting(cell, this.#showSen);
    if (typeof cell === 'number') return formatDecimal(String(cell));
    return cell && this.#table.columns[index]?.type === 'date' ? formatDay(String(cell)) : String(cell ?? '');
  }

  #longestIn(index: number): string {
    return this.#table.rows.reduce((longest, { cells }) => {
      const shown = this.#show(cells[index], index);
      return shown.length > longest.length ? shown : longest;
    }, '');
  }

  #widthsAt(size: number, longest: string[]): number[] {
    const widths = this.#table.columns.map((column, index): number => {
      if (index === this.#labelColumn) return 0;
      const stated = column.type === 'amount' ? (column.width ?? 9) : widthOf(column);
      const needed = column.type === 'amount' ? this.#paper.figureWidth(`(${longest[index]}`, { size, bold: true }) : 0;
      return Math.max(needed, stated * size * 0.56) + 2 * PADDING;
    });
    return widths.with(this.#labelColumn, this.#paper.body.width - widths.reduce((total, width) => total + width));
  }

  #textBox(row: GridRow, index: number): Box {
    const { x, width } = defined(this.#boxes[index]);
    const indent = index === this.#labelColumn ? (row.depth ?? 0) * INDENT : 0;
    return { x: x + indent, width: width - indent };
  }

  #styleOf({ style = 'line' }: GridRow): TextStyle {
    return { size: this.#size, bold: style !== 'line' };
  }

  #spaceAbove({ style = 'line' }: GridRow): number {
    return this.#size * { line: this.#table.isRuled ? 0.55 : 0.2, subtotal: 0.4, total: 0.5, heading: 0.9 }[style];
  }

  #heightOf(row: GridRow): number {
    const heights = row.cells.map((cell, index) =>
      typeof cell === 'string'
        ? this.#paper.heightOf(this.#show(cell, index), this.#textBox(row, index).width, this.#styleOf(row))
        : 0,
    );
    return (
      Math.max(this.#size * 1.3, ...heights) +
      this.#spaceAbove(row) +
      (row.style === 'total' || this.#table.isRuled ? 5 : 1.5)
    );
  }

  #headerHeight(): number {
    const heights = this.#table.columns.map(({ header }, index) =>
      this.#paper.heightOf(header, defined(this.#boxes[index]).width, { size: this.#size - 0.5, bold: true }),
    );
    return Math.max(...heights) + 8;
  }

  #printHeader(): void {
    const paper = this.#paper;
    const height = this.#headerHeight();
    paper.band(height);
    for (const [index, { header, type }] of this.#table.columns.entries()) {
      const style: TextStyle = {
        size: this.#size - 0.5,
        bold: true,
        color: ink.accent,
        align: isFigure(type) ? 'right' : 'left',
      };
      paper.textAt(header, defined(this.#boxes[index]), paper.y + 4.5, style);
    }
    paper.y += height + 2;
  }

  #printRow(row: GridRow, height: number): void {
    const paper = this.#paper;
    const style = this.#styleOf(row);
    const y = paper.y + this.#spaceAbove(row);
    if (row.style === 'total') paper.rule(paper.body, paper.y + 1, ink.text, 0.7);
    for (const [index, cell] of row.cells.entries()) {
      const box = this.#textBox(row, index);
      if (typeof cell !== 'bigint') {
        const align = isFigure(this.#table.columns[index]?.type) ? 'right' : 'left';
        if (cell !== null) paper.textAt(this.#show(cell, index), box, y, { ...style, align });
        continue;
      }
      if (row.style === 'subtotal') paper.rule(box, paper.y + 1);
      // A closing bracket hangs outside the column, so that digits stay under digits.
      paper.figureAt(
        this.#show(cell, index),
        box.x + box.width + (cell < 0n ? paper.figureWidth(')', style) : 0),
        y,
        style,
      );
    }
    paper.y += height;
    if (this.#table.isRuled) paper.rule(paper.body, paper.y, ink.rule, 0.3);
  }
}
