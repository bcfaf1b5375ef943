// Dates as people and spreadsheets write them.
import type { DateOrder } from './contracts/imports.ts';
import { addDays, makeDay, monthNames, monthNumber, yearOf, type Day } from './dates.ts';

const otherMonthSpellings: Record<string, number> = { peb: 2, pebruari: 2, agt: 8, ags: 8, nop: 11, nopember: 11 };

function monthNamed(word: string): number {
  const wanted = word.toLowerCase();
  const index = [...monthNames.id, ...monthNames.en].findIndex((name) => name.toLowerCase().startsWith(wanted));
  return otherMonthSpellings[wanted] ?? (index % 12) + 1;
}

/** `9`, `Sep` or `September`. */
export function readWrittenMonth(written: string): number | undefined {
  const month = /^[a-z]{3,}$/i.test(written) ? monthNamed(written) : Number(written);
  return Number.isInteger(month) && month >= 1 && month <= 12 ? month : undefined;
}

function fullYear(digits: string | undefined): number {
  return digits?.length === 2 ? 2000 + Number(digits) : Number(digits);
}

/** Excel's day count. Only 1954 to 2118 is taken, so that a stray small number is no date. */
export function dayFromSerial(serial: number): Day | undefined {
  return serial >= 20_000 && serial < 80_000 ? addDays('1899-12-30', Math.floor(serial + 1e-7)) : undefined;
}

const TIME_OF_DAY =
  /(?:T|,?\s+)\d{1,2}[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?\s*(?:[ap]m|wib|wita|wit|z|utc|[+-]\d\d:?\d\d)?$/i;
const WEEKDAY = /^(?:senin|selasa|rabu|kamis|jum'?at|sabtu|minggu|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*),?\s+/i;

/** Reads ISO, numeric, month-name and serial dates. A time of day is dropped, never converted. */
export function readDay(written: string, order: DateOrder): Day | undefined {
  const date = written.replace(TIME_OF_DAY, '').replace(WEEKDAY, '').trim();

  const iso = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(date) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(date);
  if (iso) return makeDay(Number(iso[1]), Number(iso[2]), Number(iso[3]));

  const numeric = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4}|\d\d)$/.exec(date);
  if (numeric) {
    const [day, month] = order === 'day-first' ? [numeric[1], numeric[2]] : [numeric[2], numeric[1]];
    return makeDay(fullYear(numeric[3]), Number(month), Number(day));
  }

  const named =
    /^(?<day>\d\d?)[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4}|\d\d)$/i.exec(date) ??
    /^(?<month>[a-z]{3,})[-. ]+(?<day>\d\d?)[-, ]+(?<year>\d{4})$/i.exec(date);
  if (named?.groups)
    return makeDay(fullYear(named.groups.year), monthNamed(named.groups.month ?? ''), Number(named.groups.day));

  return /^\d{5}([.,]\d+)?$/.test(date) ? dayFromSerial(Number(date.slice(0, 5))) : undefined;
}

/** What a date field takes. `17` and `17/8` borrow the rest from `near`. */
export function readTypedDay(typed: string, near: Day): Day | undefined {
  const short = /^(\d\d?)(?:[-/. ](\d\d?))?$/.exec(typed.trim());
  if (!short) return /^\d{5}$/.test(typed) ? undefined : readDay(typed, 'day-first');
  return makeDay(yearOf(near), short[2] ? Number(short[2]) : monthNumber(near), Number(short[1]));
}
