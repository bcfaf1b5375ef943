// What every kind of file is reduced to: sheets of numbered rows of cells.
import { stripVTControlCharacters } from 'node:util';
import { refusal, type NeracaError } from '#shared/errors';
import { limits } from '#shared/limits';
import { formatDecimal } from '#shared/money';
import { text, type Text } from '#shared/text';

/** A cell that a workbook stores as a number. `shown` keeps the leading zeros that its format adds. */
export interface NumberCell {
  value: number;
  shown: string;
}

export type Cell = string | NumberCell;

export interface SheetRow {
  /** As a spreadsheet would number it, from 1. */
  number: number;
  cells: Cell[];
}

export interface RowBatch {
  rows: SheetRow[];
  /** How much of the sheet has been read, from 0 to 1. */
  fraction: number;
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  /** What had to be assumed to read it. */
  doubt?: Text;
  /** Reads from the top each time, and holds only one batch in memory. */
  batches(): AsyncIterable<RowBatch>;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.shown : (cell ?? '');
}

/** Drops the invisible characters that come with pasted text. */
export function tidy(value: string): string {
  return /[^ -~]/.test(value)
    ? stripVTControlCharacters(value)
        .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
        .replaceAll('\0', '')
        .replaceAll('\u00a0', ' ')
        .replace(/\r\n?/g, '\n')
        .normalize()
        .toWellFormed()
        .trim()
    : value.trim();
}

export function unreadable(message: Text, row?: number): NeracaError {
  return refusal('UNREADABLE_FILE', message, row === undefined ? {} : { row });
}

export function spillingRow(row: number): NeracaError {
  return unreadable(
    text(
      'Kolomnya lebih banyak daripada judulnya. Mungkin ada pemisah di dalam teks atau angka yang tidak dikutip.',
      'It has more columns than the header. A text or number may hold the delimiter without quotes.',
    ),
    row,
  );
}

export function assertWithinRowLimit(row: number): void {
  if (row <= limits.tableRows) return;
  const limit = formatDecimal(String(limits.tableRows));
  throw refusal(
    'LIMIT_EXCEEDED',
    text(`Tabel ini lebih dari ${limit} baris.`, `This table has more than ${limit} rows.`),
  );
}
