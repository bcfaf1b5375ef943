// The one table reader, behind every import.
import type { DateOrder, DecimalMark } from '#shared/contracts/imports';
import type { Day } from '#shared/dates';
import { Problems, type Place } from '#shared/errors';
import type { Sen } from '#shared/money';
import { exact, round } from '#shared/rounding';
import { text, type Text } from '#shared/text';
import { AmountFormat, commonestMark, DateFormat, markProvenBy } from './cell-formats.ts';
import { dataBatches, emptyCounts, type RowCounts } from './data-rows.ts';
import { assertColumns, findLayout, layoutWarnings, type Field, type Layout, type LayoutRequest } from './layout.ts';
import { cellText, spillingRow, unreadable, type Cell, type SheetRow } from './sheet.ts';

export interface TableRequest extends LayoutRequest {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
}

/** Told the share of the file read so far. Awaited, so the caller can yield or cancel. */
export type OnProgress = (fraction: number) => Promise<void>;

async function findDecimalMark(
  layout: Layout,
  fields: readonly Field[],
  onProgress: OnProgress,
): Promise<DecimalMark | undefined> {
  const columns = fields.filter(({ type }) => type === 'amount').flatMap(({ key }) => layout.columns.get(key) ?? []);
  if (columns.length === 0) return undefined;
  for await (const { rows } of dataBatches(layout, fields, emptyCounts())) {
    const proven = rows.flatMap(({ cells }) => columns.flatMap((column) => markProvenBy(cells[column]) ?? []));
    if (proven.length > 0) return commonestMark(proven);
    await onProgress(0);
  }
  return undefined;
}

/** Reading a cell never throws: what is wrong goes to `problems`, with its row and column. */
export class Table {
  readonly problems = new Problems();
  readonly counts: RowCounts = emptyCounts();
  readonly layout: Layout;
  readonly amounts: AmountFormat;
  readonly dates: DateFormat;
  readonly #fields: readonly Field[];

  private constructor(layout: Layout, fields: readonly Field[], amounts: AmountFormat, dates: DateFormat) {
    this.layout = layout;
    this.#fields = fields;
    this.amounts = amounts;
    this.dates = dates;
  }

  static async open(
    content: Uint8Array,
    fields: readonly Field[],
    request: TableRequest,
    onProgress: OnProgress,
  ): Promise<Table> {
    const layout = await findLayout(content, fields, request);
    assertColumns(layout, fields, request);
    const mark = request.decimalMark ?? (await findDecimalMark(layout, fields, onProgress));
    return new Table(
      layout,
      fields,
      new AmountFormat(mark, request.decimalMark !== undefined),
      new DateFormat(request.dateOrder),
    );
  }

  async forEachRow(onProgress: OnProgress, visit: (row: SheetRow) => void): Promise<void> {
    const { headers, sheet } = this.layout;
    const width = headers.findLastIndex(Boolean) + 1;
    for await (const { rows, fraction } of dataBatches(this.layout, this.#fields, this.counts)) {
      for (const row of rows) {
        const spills = sheet.name === null && row.cells.length > headers.length && row.cells.slice(width).some(Boolean);
        if (spills) this.problems.absorb(spillingRow(row.number), () => ({}));
        else visit(row);
      }
      await onProgress(fraction);
    }
    if (this.counts.data === 0)
      throw unreadable(
        text('Tidak ada baris data di bawah judul kolom.', 'There are no rows of data below the header.'),
        this.layout.headerRow,
      );
  }

  /** A first look at the rows, which counts and reports nothing. */
  async skim(onProgress: OnProgress, visit: (row: SheetRow) => void): Promise<void> {
    for await (const { rows, fraction } of dataBatches(this.layout, this.#fields, emptyCounts())) {
      for (const row of rows) visit(row);
      await onProgress(fraction);
    }
  }

  has(field: string): boolean {
    return this.layout.columns.has(field);
  }

  place(row: number, field: string): Place {
    const index = this.layout.columns.get(field);
    return index === undefined ? { row } : { row, column: this.layout.headers[index] || `#${index + 1}` };
  }

  text(row: SheetRow, field: string): string {
    const value = cellText(this.#cell(row, field));
    // `="007"` is how some programs keep a code from becoming a number.
    return value.startsWith('="') && value.endsWith('"') ? value.slice(2, -1) : value;
  }

  /** An NPWP or the like, which a spreadsheet ruins once it treats it as a number. */
  identifier(row: SheetRow, field: string): string {
    const cell = this.#cell(row, field);
    if (typeof cell === 'object' ? cell.value < 1e15 : !/^\d[.,]?\d*E\+\d+$/i.test(cell)) return this.text(row, field);
    this.problems.add(
      'INVALID_INPUT',
      text(
        'Nomor ini disimpan Excel sebagai angka, sehingga digit terakhirnya hilang. Format kolomnya sebagai teks dan ketik ulang.',
        'Excel stored this as a number and lost its last digits. Format the column as text and type it again.',
      ),
      this.place(row.number, field),
    );
    return '';
  }

  /** Zero for an empty cell, undefined for a bad one. */
  amount(row: SheetRow, field: string): Sen | undefined {
    const cell = this.#cell(row, field);
    return cell === ''
      ? 0n
      : this.problems.attempt(
          () => this.place(row.number, field),
          () => this.amounts.read(cell),
        );
  }

  /** Null for an empty cell, undefined for a bad one. A spreadsheet's float is cut to six decimals. */
  decimal(row: SheetRow, field: string): string | null | undefined {
    const cell = this.#cell(row, field);
    const read = (): string =>
      (typeof cell === 'string' ? exact(this.amounts.decimalOf(cell)) : round(exact(String(cell.value)), 6)).toFixed();
    return cell === '' ? null : this.problems.attempt(() => this.place(row.number, field), read);
  }

  /** Null for an empty cell, undefined for a bad one. */
  day(row: SheetRow, field: string): Day | null | undefined {
    const cell = this.#cell(row, field);
    return cell === ''
      ? null
      : this.problems.attempt(
          () => this.place(row.number, field),
          () => this.dates.read(cell),
        );
  }

  /** What the reader assumed or passed over, for the caller to show. */
  get warnings(): Text[] {
    return [...layoutWarnings(this.layout), ...(this.dates.warning ? [this.dates.warning] : [])];
  }

  #cell(row: SheetRow, field: string): Cell {
    const column = this.layout.columns.get(field);
    return column === undefined ? '' : (row.cells[column] ?? '');
  }
}
