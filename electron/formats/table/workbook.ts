// XLSX: stored values only. A formula gives its last result, and a merged range its first cell.
import { posix } from 'node:path';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import { dayFromSerial } from '#shared/written-dates';
import { tidy, unreadable, type Cell, type RowBatch, type Sheet, type SheetRow } from './sheet.ts';
import { Archive, cellTooLarge, damagedWorkbook, type XmlListener } from './archive.ts';

interface Lookups {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** The days that the 1904 date system is behind. */
  serialOffset: number;
}

const MAX_COLUMNS = 16_384;
const MAX_STRINGS = 10_000_000;
const BUILT_IN_DATE_FORMATS = new Set(['14', '15', '16', '17', '22']);

function unescapeText(value: string): string {
  return tidy(
    value.replace(/_x([\da-f]{4})_/gi, (_match, code: string) => String.fromCharCode(Number.parseInt(code, 16))),
  );
}

/** Gathers the text of `<t>` and `<v>`, without the phonetic hints beside it. */
class TextCollector implements XmlListener {
  #content = '';
  #inText = false;
  #inPhonetic = false;

  open(tag: string): void {
    if (tag === 'rPh') this.#inPhonetic = true;
    this.#inText = (tag === 't' || tag === 'v') && !this.#inPhonetic;
  }

  text(content: string): void {
    if (this.#inText) this.#content += content;
    if (this.#content.length > limits.rowBytes) throw cellTooLarge();
  }

  close(tag: string): void {
    if (tag === 'rPh') this.#inPhonetic = false;
    this.#inText = false;
  }

  take(): string {
    const content = this.#content;
    this.#content = '';
    return content;
  }
}

async function readStrings(zip: Archive): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  await zip.read(
    'xl/sharedStrings.xml',
    {
      open: (tag) => collector.open(tag),
      text: (content) => collector.text(content),
      close(tag) {
        collector.close(tag);
        if (tag === 'si' && strings.push(unescapeText(collector.take())) > MAX_STRINGS) throw damagedWorkbook();
      },
    },
    limits.tableBytes,
  );
  return strings;
}

async function readFormats(zip: Archive): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  await zip.read('xl/styles.xml', {
    open(tag, { numFmtId = '0', formatCode = '' }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag === 'xf' && inCellStyles)
        formats.push(custom.get(numFmtId) ?? (BUILT_IN_DATE_FORMATS.has(numFmtId) ? 'dd' : ''));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

function toCell(content: string, { t: type = 'n', s: style }: Record<string, string>, lookups: Lookups): Cell {
  if (type === 's') return lookups.strings[Number(content)] ?? '';
  if (type === 'b') return content === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || content === '') return unescapeText(content);
  // Excel keeps 15 digits; what lies beyond is the noise of binary fractions.
  const value = Number(Number(content).toPrecision(15));
  const format = lookups.formats[Number(style)] ?? '';
  const day = /[dy]/i.test(format) ? dayFromSerial(value + lookups.serialOffset) : undefined;
  return day ?? { value, shown: /^0+$/.test(format) ? String(value).padStart(format.length, '0') : String(value) };
}

function columnIndex(address: string): number {
  return (
    Array.from(address.replace(/\d+$/, '')).reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1
  );
}

async function* readBatches(zip: Archive, part: string, lookups: Lookups): AsyncGenerator<RowBatch> {
  const collector = new TextCollector();
  const finished: SheetRow[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let cell = { column: -1, attributes: {} as Record<string, string>, hasFormula: false };
  const progress = zip.stream(part, {
    open(tag, attributes) {
      collector.open(tag);
      if (tag === 'row') {
        row = { number: Math.max(Number(attributes.r) || 0, row.number + 1), cells: [] };
        cell.column = -1;
      }
      if (tag === 'c')
        cell = { column: attributes.r ? columnIndex(attributes.r) : cell.column + 1, attributes, hasFormula: false };
      if (tag === 'f') cell.hasFormula = true;
    },
    text: (content) => collector.text(content),
    close(tag) {
      collector.close(tag);
      if (tag === 'row') finished.push(row);
      if (tag !== 'c') return;
      if (cell.column < 0 || cell.column >= MAX_COLUMNS) throw damagedWorkbook();
      const content = collector.take();
      // A formula that was never calculated must not pass for an empty cell.
      const value =
        content === '' && cell.hasFormula && cell.attributes.t !== 'str'
          ? '#FORMULA'
          : toCell(content, cell.attributes, lookups);
      if (value === '' || cell.column >= limits.sheetColumns) return;
      while (row.cells.length < cell.column) row.cells.push('');
      row.cells[cell.column] = value;
    },
  });
  for await (const fraction of progress) yield { rows: finished.splice(0), fraction };
}

export async function openWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const zip = await Archive.open(bytes);
  if (!zip.has('xl/workbook.xml'))
    throw unreadable(text('Arsip ini bukan buku kerja XLSX.', 'This archive is not an XLSX workbook.'));

  const parts = new Map<string, string>();
  await zip.read('xl/_rels/workbook.xml.rels', {
    open(_tag, { Id, Target }) {
      if (Id && Target) parts.set(Id, posix.resolve('/xl', Target).slice(1));
    },
  });

  const lookups: Lookups = { strings: await readStrings(zip), formats: await readFormats(zip), serialOffset: 0 };
  const sheets: Sheet[] = [];
  await zip.read('xl/workbook.xml', {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) lookups.serialOffset = 1462;
      if (tag !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const part = parts.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '');
      if (part) sheets.push({ name: attributes.name ?? '', batches: () => readBatches(zip, part, lookups) });
    },
  });
  return sheets;
}
