// The one table reader, behind every import.
import type { DateOrder, DecimalMark } from '#shared/contracts/imports';
import { formatLongDay, type Day } from '#shared/dates';
import { Problems, type Place } from '#shared/errors';
import type { Sen } from '#shared/money';
import { exact, round } from '#shared/rounding';
import { quote, text, type Text } from '#shared/text';
import { AmountFormat, DateFormat, markProvenBy } from './cell-formats.ts';
import { dataBatches, emptyCounts, type RowCounts } from './data-rows.ts';
import { assertColumns, findLayout, type Field, type Layout, type LayoutRequest } from './layout.ts';
import { cellText, unreadable, type Cell, type SheetRow } from './sheet.ts';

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
    // By majority, so that the error for one mistyped cell names that cell and not all the others.
    if (proven.length > 0)
      return proven.filter((mark) => mark === 'comma').length * 2 >= proven.length ? 'comma' : 'dot';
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
        if (spills) {
          this.problems.add(
            'UNREADABLE_FILE',
            text(
              'Kolomnya lebih banyak daripada judulnya. Mungkin ada pemisah di dalam teks atau angka yang tidak dikutip.',
              'It has more columns than the header. A text or number may hold the delimiter without quotes.',
            ),
            { row: row.number },
          );
        } else visit(row);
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
    const warnings: Text[] = this.layout.sheet.doubt ? [this.layout.sheet.doubt] : [];
    const { doubt } = this.dates;
    if (doubt) {
      warnings.push(
        text(
          `Tanggal dibaca hari dahulu: ${quote(doubt.written)} menjadi ${formatLongDay(doubt.day, 'id')}.`,
          `Dates were read day first: ${quote(doubt.written)} is ${formatLongDay(doubt.day, 'en')}.`,
        ),
      );
    }
    const others = this.layout.alsoFitting.map(quote).join(', ');
    if (others)
      warnings.push(
        text(
          `Lembar ${others} tidak dibaca. Impor satu per satu.`,
          `The sheets ${others} were not read. Import them one at a time.`,
        ),
      );
    return warnings;
  }

  #cell(row: SheetRow, field: string): Cell {
    const column = this.layout.columns.get(field);
    return column === undefined ? '' : (row.cells[column] ?? '');
  }
}
