// Sorts the rows of a sheet into data, headings, blanks and footers, so that each is counted once.
import { foldHeader, type Field, type Layout } from './layout.ts';
import { assertWithinRowLimit, cellText, type RowBatch, type SheetRow } from './sheet.ts';

export interface RowCounts {
  total: number;
  data: number;
  heading: number;
  blank: number;
  footer: number;
}

const STARTS_AS_TOTAL = /^(grand |sub ?-?)?(total|jumlah)\b/i;
const IS_ONLY_TOTAL = /^(grand |sub ?-?)?(total|jumlah)( keseluruhan)?\s*:?\s*\d*$/i;

const IS_RULER = /^([-=_`]{3,}(csv)?)?$/;
const IS_PRINT_STAMP = /^(dicetak|diekspor|printed|generated|exported) (pada|tanggal|oleh|on|at|by)\b/i;

type RowKind = 'data' | 'heading' | 'blank' | 'footer' | 'remark';

function classifier({ headerRow, headers, columns }: Layout, fields: readonly Field[]): (row: SheetRow) => RowKind {
  const columnsOf = (wanted: (field: Field) => boolean | undefined): number[] =>
    fields.filter(wanted).flatMap(({ key }) => columns.get(key) ?? []);
  const requiredText = columnsOf((field) => field.required && !field.type);
  const amounts = columnsOf((field) => field.type === 'amount');
  const dates = columnsOf((field) => field.type === 'date');
  const requiredCount = fields.filter((field) => field.required).length;
  const firstHeader = headers.find(Boolean);

  return ({ number, cells }) => {
    const first = cells.find((cell) => cell !== '');
    if (first === undefined || cells.every((cell) => IS_RULER.test(cellText(cell)))) return 'blank';
    if (number <= headerRow) return 'heading';
    if (
      first === firstHeader &&
      cells.every((cell, index) => foldHeader(cellText(cell)) === foldHeader(headers[index] ?? ''))
    )
      return 'heading';

    const label = cellText(first);
    const names = requiredText.map((column) => cellText(cells[column]));
    const isDated = dates.some((column) => cells[column] && cells[column] !== first);
    if (STARTS_AS_TOTAL.test(label) && !isDated && names.some((name) => name === '' || IS_ONLY_TOTAL.test(name)))
      return 'footer';
    if (names.length > 0 && names.every(Boolean) && cells.indexOf(first) !== cells.findLastIndex((cell) => cell !== ''))
      return 'data';

    const filled = cells.flatMap((cell, index) => (cell === '' ? [] : [index]));
    const isBareTotal =
      filled.length > 1 && filled.every((index) => amounts.includes(index) && cellText(cells[index]) === label);
    if (isBareTotal) return 'footer';
    const couldBeData = requiredCount + amounts.length === 1 && !IS_PRINT_STAMP.test(label);
    return filled.length === 1 && !couldBeData && /\p{L}{3}/u.test(label) ? 'remark' : 'data';
  };
}

/** A lone remark ("Printed on ...") is a footer if no data follows it; otherwise it is data, and fails as such. */
export async function* dataBatches(
  layout: Layout,
  fields: readonly Field[],
  counts: RowCounts,
): AsyncGenerator<RowBatch> {
  const kindOf = classifier(layout, fields);
  const remarks: SheetRow[] = [];
  for await (const { rows, fraction } of layout.sheet.batches()) {
    const data: SheetRow[] = [];
    for (const row of rows) {
      assertWithinRowLimit(row.number);
      // A workbook does not store its empty rows.
      counts.blank += row.number - counts.total - 1;
      counts.total = row.number;
      const kind = kindOf(row);
      if (kind === 'remark') remarks.push(row);
      else if (kind !== 'data') counts[kind] += 1;
      else for (const held of [...remarks.splice(0), row]) data.push(held);
    }
    counts.data += data.length;
    yield { rows: data, fraction };
  }
  counts.footer += remarks.length;
}

export function emptyCounts(): RowCounts {
  return { total: 0, data: 0, heading: 0, blank: 0, footer: 0 };
}
