// Words such as {{Month}} in the texts of a schedule. They come out in Indonesian, as the book's own texts do.
import {
  addDays,
  addMonths,
  formatDay,
  formatLongDay,
  monthNames,
  monthNumber,
  monthOf,
  yearOf,
  type Period,
} from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { quote, text } from '#shared/text';
import type { Due } from './calendar.ts';

export function formatSpan({ from, to }: Period): string {
  return `${formatDay(from)}–${formatDay(to)}`;
}

type Filler = (due: Due, shift: number) => string;

const date: Filler = ({ dueOn }, shift) => formatLongDay(addDays(dueOn, shift), 'id');
const month: Filler = ({ dueOn }, shift) => defined(monthNames.id[monthNumber(addMonths(monthOf(dueOn), shift)) - 1]);
const monthYear: Filler = (due, shift) => `${month(due, shift)} ${yearOf(addMonths(monthOf(due.dueOn), shift))}`;
const year: Filler = ({ dueOn }, shift) => String(yearOf(dueOn) + shift);
const period: Filler = ({ covered }) => formatSpan(covered);

const fillers = new Map(
  Object.entries({
    date,
    tanggal: date,
    month,
    bulan: month,
    monthyear: monthYear,
    bulantahun: monthYear,
    year,
    tahun: year,
    period,
    periode: period,
  }),
);

export function fillText(written: string, due: Due): string {
  return written.replace(/\{\{([^{}"]*)\}\}/g, (placeholder, inner: string) => {
    const [, name = '', shift = '0'] = /^([a-z]+)([+-]\d{1,3})?$/.exec(inner.toLowerCase().replaceAll(' ', '')) ?? [];
    const filler = fillers.get(name);
    if (filler) return filler(due, Number(shift));
    throw refusal(
      'INVALID_INPUT',
      text(`${quote(placeholder)} tidak dikenal.`, `${quote(placeholder)} is not known.`),
      {
        candidates: ['{{Tanggal}}', '{{Bulan}}', '{{BulanTahun}}', '{{Tahun}}', '{{Periode}}'],
      },
    );
  });
}

/** Fills the named texts of a record. */
export function filled<T extends object>(record: T, due: Due, ...keys: (keyof T)[]): T {
  return {
    ...record,
    ...Object.fromEntries(
      keys.flatMap((key) => (typeof record[key] === 'string' ? [[key, fillText(record[key], due)]] : [])),
    ),
  };
}
