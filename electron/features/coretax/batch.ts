// What one kind of Coretax file holds for a period.
import type { RecordLink } from '#shared/contracts/fields';
import { defined } from '#shared/errors';
import type { Finding } from './findings.ts';

export type Format = 'xml' | 'xlsx';

/** One faktur, return or slip. */
export interface Item {
  key: string;
  label: string;
  record?: RecordLink;
  /** Changes whenever what Coretax was told would change. */
  figures: string;
  /** It has a number from Coretax, however it got there. */
  isNumbered?: boolean;
}

export interface Batch {
  items: Item[];
  findings: Finding[];
  /** Only once no finding blocks. */
  write(items: readonly Item[], format: Format, npwp: string): string | Promise<Uint8Array>;
}

export function batchOf<Row>(
  rows: readonly Row[],
  findings: Finding[],
  describe: (row: Row) => Item,
  write: (rows: Row[], format: Format, npwp: string) => ReturnType<Batch['write']>,
): Batch {
  const rowOf = new Map(rows.map((row) => [describe(row), row]));
  return {
    items: [...rowOf.keys()],
    findings,
    write: (items, ...rest) =>
      write(
        items.map((item) => defined(rowOf.get(item))),
        ...rest,
      ),
  };
}
