// CSV and TSV, in any usual encoding and with any usual delimiter.
import { limits } from '#shared/limits';
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote, text, type Text } from '#shared/text';
import { splitRecords } from './csv-records.ts';
import { assertWithinRowLimit, tidy, unreadable, type RowBatch, type Sheet } from './sheet.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 32 * 1024;
const SNIFFED_ROWS = 100;
/** As in `Saldo Awal : 64,218,930.55`, whose commas part no cells. */
const LABELLED_FIGURE = /^[^",;]*: *-?[\d.,]+$/;

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, encodingOf(bytes));
}

function firstRecords(content: string, delimiter: string): string[][] {
  return splitRecords(content, delimiter, true).records.slice(0, SNIFFED_ROWS);
}

/** Excel in another locale loads a whole line into column A and saves it as one quoted field. */
function unwrap(cells: string[], delimiter: string): string[] {
  const [only] = cells;
  return cells.length === 1 && only?.includes(delimiter) && !LABELLED_FIGURE.test(only)
    ? (firstRecords(only, delimiter)[0] ?? cells)
    : cells;
}

interface Dialect {
  delimiter: string;
  width: number;
}

/** The delimiter under which most rows have the same number of columns. */
function sniff(start: string): Dialect {
  const declared = /^"?sep=(.)/i.exec(start)?.[1];
  const scored = (declared ? [declared] : DELIMITERS).flatMap((delimiter) => {
    const rows = firstRecords(start, delimiter).map((cells) => unwrap(cells, delimiter));
    const byWidth = Map.groupBy(rows, (cells) => cells.length);
    return [...byWidth]
      .filter(([width]) => width > 1)
      .map(([width, same]) => ({ delimiter, width, rows: same.length }));
  });
  return scored.toSorted((a, b) => b.rows - a.rows || b.width - a.width)[0] ?? { delimiter: ',', width: 1 };
}

async function* readBatches(bytes: Buffer, encoding: string, { delimiter, width }: Dialect): AsyncGenerator<RowBatch> {
  const decoder = iconv.getDecoder(encoding);
  let unfinished = '';
  let count = 0;
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    const isLast = offset + CHUNK_BYTES >= bytes.length;
    const piece = decoder.write(bytes.subarray(offset, offset + CHUNK_BYTES)) + (isLast ? (decoder.end() ?? '') : '');
    const { records, rest } = splitRecords(unfinished + piece, delimiter, isLast);
    const rows = records.map((cells) => ({
      number: (count += 1),
      cells: (width > 1 ? unwrap(cells, delimiter) : cells).map(tidy),
    }));
    if (rest.length > (isLast ? 0 : limits.rowBytes)) {
      throw unreadable(
        text(
          'Tanda kutip tidak ditutup, atau barisnya lebih dari 1 MB.',
          'A quote is never closed, or the row is over 1 MB.',
        ),
        count + 1,
      );
    }
    unfinished = rest;
    yield { rows, fraction: Math.min(1, (offset + CHUNK_BYTES) / bytes.length) };
  }
}

/** Nothing in a file marks its code page, so show the first letters that depend on it. */
function codePageDoubt(bytes: Buffer, delimiter: string): Text {
  const at = bytes.findIndex((byte) => byte > 0x7f);
  const around = iconv.decode(bytes.subarray(Math.max(0, at - 20), at + 20), 'windows-1252');
  const cells = around.replaceAll(delimiter, '\n').split(/[\r\n"]/);
  const sample = quote(cells.find((cell) => /\P{ASCII}/u.test(cell))?.trim() ?? '');
  return text(
    `Huruf dibaca sebagai Windows-1252, misalnya ${sample}. Bila keliru, simpan berkasnya sebagai CSV UTF-8.`,
    `Letters were read as Windows-1252, as in ${sample}. If that is wrong, save the file as CSV UTF-8.`,
  );
}

function hasAtLeast(limit: number, byte: string, bytes: Buffer): boolean {
  let [count, at] = [0, -1];
  while (count < limit && (at = bytes.indexOf(byte.charCodeAt(0), at + 1)) >= 0) count += 1;
  return count === limit;
}

export async function openDelimited(bytes: Buffer): Promise<Sheet> {
  const encoding = encodingOf(bytes);
  const start = iconv.decode(bytes.subarray(0, CHUNK_BYTES), encoding);
  if (start.includes('\0') || start.startsWith('%PDF')) {
    throw unreadable(text('Berkas ini bukan tabel CSV atau XLSX.', 'This file is not a CSV or XLSX table.'));
  }
  const dialect = sniff(start);
  // A file with this many line breaks is counted first, so that it is refused before an import has gathered its rows.
  if (['\n', '\r'].some((lineBreak) => hasAtLeast(limits.tableRows, lineBreak, bytes)))
    for await (const { rows } of readBatches(bytes, encoding, dialect)) assertWithinRowLimit(rows.at(-1)?.number ?? 0);
  const doubt = encoding === 'windows-1252' ? codePageDoubt(bytes, dialect.delimiter) : undefined;
  return { name: null, doubt, batches: () => readBatches(bytes, encoding, dialect) };
}
