// How each series of documents is numbered.
import { query, type Db, type Row } from '#kernel/db';
import { lastCount, saveCount } from '#kernel/identifiers';
import { monthNumber, type Day } from '#shared/dates';
import type { Problems } from '#shared/errors';
import { text } from '#shared/text';
import type { NumberedSeries, NumberReset } from '#shared/trade';

export type Numbering = Row<'numbering'>;

const prefixes: Record<NumberedSeries, string> = {
  INVOICE: 'INV',
  QUOTE: 'PNW',
  CREDIT_NOTE: 'NK',
  RECEIPT: 'KW',
  BILL: 'TAG',
  SUPPLIER_CREDIT: 'KP',
  PAYMENT: 'BYR',
};
const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const COUNTER = /\{#+\}/g;
const PLACEHOLDER = /\{(YYYY|YY|MM|ROMAN|#+)\}/g;

export function numberingOf(db: Db, series: NumberedSeries): Numbering {
  const stored = db.first(query.selectFrom('numbering').selectAll().where('series', '=', series));
  return stored ?? { series, pattern: `${prefixes[series]}-{YYYY}{MM}-{####}`, resets: 'MONTH' };
}

export function counterOf({ series, resets }: Numbering, date: Day): string {
  const span: Record<NumberReset, string> = {
    MONTH: date.slice(0, 7).replace('-', ''),
    YEAR: date.slice(0, 4),
    NEVER: 'all',
  };
  return `${prefixes[series]}-${span[resets]}`;
}

export function formatNumber({ pattern }: Numbering, date: Day, count: number): string {
  const parts: Partial<Record<string, string>> = {
    YYYY: date.slice(0, 4),
    YY: date.slice(2, 4),
    MM: date.slice(5, 7),
    ROMAN: ROMAN_MONTHS[monthNumber(date) - 1],
  };
  return pattern.replace(
    PLACEHOLDER,
    (_match, name: string) => parts[name] ?? String(count).padStart(name.length, '0'),
  );
}

export function checkPattern({ pattern, resets }: Numbering, problems: Problems): void {
  const fault = (id: string, en: string): void => problems.add('INVALID_INPUT', text(id, en), { field: 'pattern' });
  if (/[{}]/.test(pattern.replace(PLACEHOLDER, '')))
    fault(
      'Yang dikenal hanya {YYYY}, {YY}, {MM}, {ROMAN} dan {####}.',
      'Only {YYYY}, {YY}, {MM}, {ROMAN} and {####} are known.',
    );
  if (pattern.match(COUNTER)?.length !== 1)
    fault(
      'Pola memerlukan tepat satu nomor urut, seperti {####}.',
      'A pattern needs exactly one counter, such as {####}.',
    );
  if (resets !== 'NEVER' && !/\{(YY)+\}/.test(pattern))
    fault('Tanpa tahun, nomornya akan berulang.', 'Without the year, numbers would repeat.');
  if (resets === 'MONTH' && !/\{(MM|ROMAN)\}/.test(pattern))
    fault('Tanpa bulan, nomornya akan berulang.', 'Without the month, numbers would repeat.');
}

/** Passes over numbers that were typed by hand or imported. */
export function takeNumber(db: Db, series: NumberedSeries, date: Day, isTaken: (number: string) => boolean): string {
  const numbering = numberingOf(db, series);
  const counter = counterOf(numbering, date);
  let count = lastCount(db, counter) + 1;
  while (isTaken(formatNumber(numbering, date, count))) count += 1;
  saveCount(db, counter, count);
  return formatNumber(numbering, date, count);
}
