import { refusal, type NeracaError } from './errors.ts';
import { text } from './text.ts';

const MEGABYTE = 1024 * 1024;

export const limits = {
  tableBytes: 200 * MEGABYTE,
  tableRows: 2_000_000,
  /** Of a CSV row, or an XLSX cell. */
  rowBytes: MEGABYTE,
  /** What stands further right in a sheet is not read. */
  sheetColumns: 256,
  /** What the parts of one XLSX may unpack to. */
  unpackedBytes: 1024 * MEGABYTE,
  jsonBytes: 5 * MEGABYTE,
  logoBytes: MEGABYTE,
  attachmentBytes: 25 * MEGABYTE,
  /** Of a picture whose text is read. */
  imagePixels: 60_000_000,
  listItems: 1000,
  entryLines: 5000,
};

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

export function tooLarge(limitBytes: number): NeracaError {
  const limit = megabytes(limitBytes);
  return refusal(
    'LIMIT_EXCEEDED',
    text(`Ukurannya melebihi batas ${limit}.`, `It is larger than the limit of ${limit}.`),
  );
}
