import type { Language } from './text.ts';

/** A calendar day, `YYYY-MM-DD`. Never an instant, so no time zone can move it. */
export type Day = string;
/** A calendar month, `YYYY-MM`. */
export type Month = string;

export interface Period {
  from: Day;
  to: Day;
}

export const FIRST_DAY: Day = '1900-01-01';
export const LAST_DAY: Day = '2199-12-31';

const MS_PER_DAY = 86_400_000;

export const monthNames: Record<Language, readonly string[]> = {
  id: 'Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

function pad(value: number): string {
  return String(value).padStart(2, '0');
}

function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Undefined where the calendar has no such day, or it lies outside the years a book can hold. */
export function makeDay(year: number, month: number, day: number): Day | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists && year >= 1900 && year <= 2199 ? `${year}-${pad(month)}-${pad(day)}` : undefined;
}

export function isDay(value: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(value) && makeDay(yearOf(value), monthNumber(value), dayOfMonth(value)) === value;
}

/** The day that the computer's own calendar shows at this instant. */
export function localDay(instant: Date): Day {
  return `${instant.getFullYear()}-${pad(instant.getMonth() + 1)}-${pad(instant.getDate())}`;
}

export function localTime(instant: Date): string {
  return `${pad(instant.getHours())}.${pad(instant.getMinutes())}`;
}

export function yearOf(date: Day | Month): number {
  return Number(date.slice(0, 4));
}

export function monthNumber(date: Day | Month): number {
  return Number(date.slice(5, 7));
}

export function dayOfMonth(day: Day): number {
  return Number(day.slice(8, 10));
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function makeMonth(year: number, month: number): Month {
  return `${year}-${pad(month)}`;
}

export function monthPeriod(month: Month): Period {
  return { from: `${month}-01`, to: `${month}-${daysInMonth(yearOf(month), monthNumber(month))}` };
}

export function spanOfMonths(first: Month, last: Month): Period {
  return { from: `${first}-01`, to: monthPeriod(last).to };
}

/** That day of the month, or its last where it is shorter. */
export function dayWithin(month: Month, day: number): Day {
  return earlier(`${month}-${pad(day)}`, monthPeriod(month).to);
}

export function addMonths(month: Month, count: number): Month {
  const index = yearOf(month) * 12 + monthNumber(month) - 1 + count;
  return makeMonth(Math.floor(index / 12), (index % 12) + 1);
}

export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * MS_PER_DAY).toISOString().slice(0, 10);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / MS_PER_DAY;
}

/** Every month that the period touches. */
export function monthsOf({ from, to }: Period): Month[] {
  const months: Month[] = [];
  for (let month = monthOf(from); month <= monthOf(to); month = addMonths(month, 1)) months.push(month);
  return months;
}

export function isMonthEnd(day: Day): boolean {
  return day === monthPeriod(monthOf(day)).to;
}

export function earlier(a: Day, b: Day): Day {
  return a < b ? a : b;
}

export function later(a: Day, b: Day): Day {
  return a > b ? a : b;
}

/** `31/12/2025` */
export function formatDay(day: Day): string {
  return `${day.slice(8, 10)}/${day.slice(5, 7)}/${day.slice(0, 4)}`;
}

/** `31 Desember 2025` */
export function formatLongDay(day: Day, language: Language): string {
  return `${dayOfMonth(day)} ${formatMonth(monthOf(day), language)}`;
}

/** `Desember 2025` */
export function formatMonth(month: Month, language: Language): string {
  return `${monthNames[language][monthNumber(month) - 1]} ${yearOf(month)}`;
}

/** `Des 2025` */
export function formatShortMonth(month: Month, language: Language): string {
  return `${formatMonth(month, language).slice(0, 3)} ${yearOf(month)}`;
}

/** The day of an ISO instant on this computer. */
export function formatInstantDay(instant: string): string {
  return formatDay(localDay(new Date(instant)));
}

export function formatInstant(instant: string): string {
  return `${formatInstantDay(instant)} ${localTime(new Date(instant))}`;
}
