// An entry as features hand it to the ledger.
import type { RowId } from '#kernel/db';
import type { TaxDetails } from '#shared/contracts/journal';
import type { Day, Month } from '#shared/dates';
import type { EntrySource, TaxKind } from '#shared/journal';
import { max, sumOf, type Sen } from '#shared/money';
import type { Account } from './chart.ts';

export interface Line {
  account: Account;
  /** Debit positive, credit negative, never zero. */
  amount: Sen;
  contactId?: RowId | null;
  memo?: string | null;
  tax?: TaxDetails | null;
  /** Instead of the kind that the account and side imply. On the other side it takes tax back, as a credit note does. */
  taxKind?: TaxKind;
  currency?: string | null;
  /** The amount in that currency, with the same sign. Zero where only its value changes. */
  foreignAmount?: Sen | null;
}

export interface TaxFact {
  /** The line that booked it, from 0. Null for tax that passes through no account. */
  position: bigint | null;
  kind: TaxKind;
  period: Month;
  base: Sen | null;
  rate: string | null;
  amount: Sen;
  contactId: RowId | null;
  objectCode: string | null;
  document: string | null;
}

export interface Entry {
  date: Day;
  description: string;
  reference?: string | null;
  source: EntrySource;
  /** Identifies, within the source, what made the entry. */
  sourceId?: string | null;
  lines: Line[];
}

export function totalOf(lines: readonly Line[]): Sen {
  return sumOf(lines, ({ amount }) => max(amount, 0n));
}
