// A return's tables are built once, for the page, the workbook and the PDF.
import type { RecordLink } from '#shared/contracts/fields';
import type { AnnualReturn, Lampiran, Sheet } from '#shared/contracts/spt';
import { toDecimal, type Sen } from '#shared/money';
import { translator, type Language, type Translator } from '#shared/text';

export type Cell = string | number | Sen | null | undefined;
export type Row = Omit<Sheet['rows'][number], 'cells'> & { cells: Cell[] };
type Column = Sheet['columns'][number];
type Source = NonNullable<Row['sources']>[number];

export function amounts(...headers: string[]): Column[] {
  return headers.map((header) => ({ header, type: 'amount' }));
}

export function accountSource({ account, accountName, amount }: Lampiran['finalIncome']['items'][number]): Source {
  return { label: accountName, amount, record: { entity: 'account', id: account } };
}

export function linkedRow(record: RecordLink, label: string, cells: Cell[]): Row {
  return { cells, sources: [{ label, record }] };
}

export class SheetBuilder {
  readonly sheets: Sheet[] = [];
  readonly spt: AnnualReturn;
  readonly language: Language;
  readonly say: Translator;

  constructor(spt: AnnualReturn, language: Language) {
    this.spt = spt;
    this.language = language;
    this.say = translator(language);
  }

  /** A table without rows is left out. A column that is only a header holds text. */
  add(name: string, title: string, headers: (string | Column)[], rows: Row[], labelColumn = 0): void {
    if (rows.length === 0) return;
    const written = (cell: Cell): string | null =>
      typeof cell === 'bigint' ? toDecimal(cell) : cell === null || cell === undefined ? null : String(cell);
    const columns = headers.map((header) => (typeof header === 'string' ? { header } : header));
    this.sheets.push({
      name,
      title,
      columns,
      labelColumn,
      rows: rows.map((row) => ({ ...row, cells: columns.map((_column, index) => written(row.cells[index])) })),
    });
  }

  /** With a last row that adds up every column of amounts. */
  addList(name: string, title: string, headers: (string | Column)[], rows: Row[], labelColumn = 0): void {
    const cells = headers.map((header, index) => {
      if (typeof header === 'string' || header.type !== 'amount')
        return index === labelColumn ? this.say('Jumlah', 'Total') : null;
      return rows.reduce((total, { cells: { [index]: cell } }) => total + (typeof cell === 'bigint' ? cell : 0n), 0n);
    });
    this.add(name, title, headers, rows.length > 0 ? [...rows, { cells, isTotal: true }] : [], labelColumn);
  }

  /** A computation, whose last step is its result. */
  addSteps(name: string, title: string, steps: [id: string, en: string, amount: Sen][]): void {
    const rows = steps.map(([id, en, amount], index) => ({
      cells: [this.say(id, en), amount],
      isTotal: index === steps.length - 1,
    }));
    this.add(name, title, [this.say('Uraian', 'Description'), ...amounts('Rp')], rows);
  }
}
