// Splits text into records as RFC 4180 does, and takes a stray quote as the inch mark that it usually is.

const LINE_BREAK = /[\r\n]/g;

function lineEndFrom(text: string, start: number): number {
  LINE_BREAK.lastIndex = start;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

/** The quote that closes a field, past any doubled ones. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

interface CsvRecord {
  cells: string[];
  /** Where its line break is, or the end of the text. */
  end: number;
}

/** Undefined while a quote is open. */
function readRecord(text: string, start: number, delimiter: string): CsvRecord | undefined {
  let end = lineEndFrom(text, start);
  const line = text.slice(start, end);
  if (!line.includes('"')) return { cells: line.split(delimiter), end };

  const cells: string[] = [];
  for (let at = start; at <= end; at += 1) {
    while (text[at] === ' ') at += 1;
    const closing = text[at] === '"' ? closingQuote(text, at) : at;
    if (closing < 0) return undefined;
    if (closing > end) end = lineEndFrom(text, closing);
    let stop = closing;
    while (stop < end && text[stop] !== delimiter) stop += 1;
    const isQuoted = closing > at && text.slice(closing + 1, stop).trim() === '';
    cells.push(isQuoted ? text.slice(at + 1, closing).replaceAll('""', '"') : text.slice(at, stop));
    at = stop;
  }
  return { cells, end };
}

/** The whole records at the start of `text`, and what is left over for the next piece to complete. */
export function splitRecords(
  text: string,
  delimiter: string,
  isLastPiece: boolean,
): { records: string[][]; rest: string } {
  const records: string[][] = [];
  let start = 0;
  while (start < text.length) {
    const record = readRecord(text, start, delimiter);
    // A break at the very end may be the first half of a CRLF.
    if (!record || (record.end >= text.length - 1 && !isLastPiece)) break;
    records.push(record.cells);
    start = record.end + (text.startsWith('\r\n', record.end) ? 2 : 1);
  }
  return { records, rest: text.slice(start) };
}
