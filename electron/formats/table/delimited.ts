// CSV and TSV, in any usual encoding and with any usual delimiter.
import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import { CsvError, parse as parseStream, type Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { quote, text, type Text } from '#shared/text';
import { tidy, unreadable, type RowBatch, type Sheet, type SheetRow } from './sheet.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 64 * 1024;
const ROWS_PER_BATCH = 500;
const SNIFFED_ROWS = 100;

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function optionsFor(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: 1_000_000,
  };
}

function parseLeniently(content: string, delimiter: string): string[][] {
  return parse(content, { ...optionsFor(delimiter), skip_records_with_error: true, to: SNIFFED_ROWS });
}

/** Excel in another locale loads a whole line into column A and saves it as one quoted field. */
function unwrap(cells: string[], delimiter: string): string[] {
  const [only] = cells;
  return cells.length === 1 && only?.includes(delimiter) ? (parseLeniently(only, delimiter)[0] ?? cells) : cells;
}

interface Dialect {
  delimiter: string;
  width: number;
}

/** The delimiter under which most rows have the same number of columns. */
function sniff(start: string): Dialect {
  const declared = /^"?sep=(.)/i.exec(start)?.[1];
  const scored = (declared ? [declared] : DELIMITERS).flatMap((delimiter) => {
    const rows = parseLeniently(start, delimiter).map((cells) => unwrap(cells, delimiter));
    const byWidth = Map.groupBy(rows, (cells) => cells.length);
    return [...byWidth]
      .filter(([width]) => width > 1)
      .map(([width, same]) => ({ delimiter, width, rows: same.length }));
  });
  return scored.toSorted((a, b) => b.rows - a.rows || b.width - a.width)[0] ?? { delimiter: ',', width: 1 };
}

function explain(error: unknown, row: number): unknown {
  if (!(error instanceof CsvError)) return error;
  return unreadable(
    error.code === 'CSV_QUOTE_NOT_CLOSED' || error.code === 'CSV_MAX_RECORD_SIZE'
      ? text(
          'Tanda kutip tidak ditutup, atau barisnya lebih dari 1 MB.',
          'A quote is never closed, or the row is over 1 MB.',
        )
      : text(`Baris ini bukan CSV yang sah (${error.code}).`, `This row is not valid CSV (${error.code}).`),
    row,
  );
}

async function* readBatches(bytes: Buffer, encoding: string, { delimiter, width }: Dialect): AsyncGenerator<RowBatch> {
  let offset = 0;
  function* chunks(): Generator<string> {
    // The parser is ten times slower on rows wider than the first, so a title must not come first.
    yield `${delimiter.repeat(width - 1)}\n`;
    const decoder = iconv.getDecoder(encoding);
    for (; offset < bytes.length; offset += CHUNK_BYTES)
      yield decoder.write(bytes.subarray(offset, offset + CHUNK_BYTES));
    yield decoder.end() ?? '';
  }

  const parser = Readable.from(chunks(), { highWaterMark: 1 }).pipe(parseStream({ ...optionsFor(delimiter), from: 2 }));
  let rows: SheetRow[] = [];
  let number = 0;
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      number += 1;
      rows.push({ number, cells: (width > 1 ? unwrap(cells, delimiter) : cells).map(tidy) });
      if (rows.length === ROWS_PER_BATCH) {
        yield { rows, fraction: offset / bytes.length };
        rows = [];
      }
    }
  } catch (error) {
    throw explain(error, parser.info.records);
  }
  yield { rows, fraction: 1 };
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

export function openDelimited(bytes: Buffer): Sheet {
  const encoding = encodingOf(bytes);
  const start = iconv.decode(bytes.subarray(0, CHUNK_BYTES), encoding);
  if (start.includes('\0') || start.startsWith('%PDF')) {
    throw unreadable(text('Berkas ini bukan tabel CSV atau XLSX.', 'This file is not a CSV or XLSX table.'));
  }
  const dialect = sniff(start);
  const doubt = encoding === 'windows-1252' ? codePageDoubt(bytes, dialect.delimiter) : undefined;
  return { name: null, doubt, batches: () => readBatches(bytes, encoding, dialect) };
}
