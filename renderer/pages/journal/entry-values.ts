// A journal entry's lines as a form holds them, and as the operations take them.
import type { Request } from '#shared/contracts/index';
import type { Day } from '#shared/dates';
import { statedTaxPeriod } from '#shared/journal';
import type { Account } from '../../app/queries.ts';
import { blankIfZero } from '../../ui/AmountInput.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { keyed, type KeyedRow } from '../../ui/useGridRows.ts';
import type { Entry } from './EntryParts.tsx';

type LineRequest = Request<'journal.create'>['lines'][number];

export interface LineValues extends KeyedRow {
  account: string;
  debit: string;
  credit: string;
  /** Only for an account in a foreign currency. */
  foreignAmount: string;
  contact: string;
  memo: string;
  /** Tax details are not edited here, and hold only while the line's account and side do. */
  stored?: Entry['lines'][number];
}

export function blankLine(): LineValues {
  return keyed({ account: '', debit: '', credit: '', foreignAmount: '', contact: '', memo: '' });
}

export function isBlankLine({ account, debit, credit, memo }: LineValues): boolean {
  return !account && !debit && !credit && !memo;
}

export function toLineValues(line: Entry['lines'][number], accounts: readonly Account[]): LineValues {
  return keyed({
    account: line.account,
    debit: blankIfZero(line.debit),
    credit: blankIfZero(line.credit),
    foreignAmount: (accounts.some(({ id, currency }) => id === line.account && currency) && line.foreignAmount) || '',
    contact: line.contact ?? '',
    memo: line.memo ?? '',
    stored: line,
  });
}

export function toSidesRequest({
  account,
  debit,
  credit,
  foreignAmount,
  contact,
}: LineValues): Omit<LineRequest, 'memo' | 'tax'> {
  return {
    account,
    debit: orUndefined(debit),
    credit: orUndefined(credit),
    foreignAmount: orUndefined(foreignAmount),
    contact: orUndefined(contact),
  };
}

export function toLineRequest(line: LineValues, storedDate: Day): LineRequest {
  const { stored, memo } = line;
  const request = { ...toSidesRequest(line), memo };
  const keepsSide = stored?.account === line.account && (blankIfZero(stored.debit) === '') === (line.debit === '');
  if (!stored?.tax || !keepsSide) return request;
  const { base, rate, objectCode, document } = stored.tax;
  const keepsAmount = blankIfZero(stored.debit) === line.debit && blankIfZero(stored.credit) === line.credit;
  return {
    ...request,
    tax: {
      base: keepsAmount ? base : null,
      rate,
      objectCode,
      document,
      period: statedTaxPeriod(stored.tax, storedDate),
    },
  };
}
