// What every kind of bank file is read into.

import type { Day } from '#shared/dates';
import type { Sen } from '#shared/money';
import type { Text } from '#shared/text';
import { emptyCounts, type RowCounts } from '../table/data-rows.ts';
import type { TableRequest } from '../table/table.ts';

export interface StatementLine {
  /** Its row in a table, else its place in the file. */
  row: number;
  date: Day;
  /** Money in is positive. */
  amount: Sen;
  description: string;
  reference: string | null;
  counterparty: string | null;
  balance: Sen | null;
}

export type PendingLine = Pick<StatementLine, 'row' | 'amount' | 'description'>;

export interface Statement {
  layout: string;
  accountNumber: string | null;
  currency: string | null;
  openingBalance: Sen | null;
  closingBalance: Sen | null;
  lines: StatementLine[];
  pending: PendingLine[];
  counts: RowCounts;
  warnings: Text[];
  isYearGuessed?: boolean;
  /** For a table: what identifies its kind, so that a column mapping can be remembered. */
  signature?: string;
}

export interface StatementRequest extends TableRequest {
  password?: string;
  /** Of the last row, for a file that states none. */
  year?: number;
  today: Day;
  ignoreBalances?: boolean;
  /** The choices that were made for a table of this signature before. */
  recall?(signature: string): TableRequest | undefined;
}

export function blankStatement(layout: string): Statement {
  return {
    layout,
    accountNumber: null,
    currency: null,
    openingBalance: null,
    closingBalance: null,
    lines: [],
    pending: [],
    counts: emptyCounts(),
    warnings: [],
  };
}

export function oneLine(words: string): string {
  return words.replace(/\s+/g, ' ').trim().slice(0, 500);
}
