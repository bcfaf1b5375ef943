// The years and days that pages start on.
import { earlier, type Day } from '#shared/dates';
import { fiscalYearOf } from '#shared/periods';
import type { Book } from './queries.ts';

/** Today, or the last day with an entry if the book stops before today. */
export function latestDay({ today, lastEntryDate }: Book): Day {
  return earlier(today, lastEntryDate ?? today);
}

/** Newest first. */
export function bookYears({ today, startDate, firstEntryDate, lastEntryDate, fiscalYearStartMonth }: Book): number[] {
  const years = [today, startDate, firstEntryDate ?? today, lastEntryDate ?? today].map((day) =>
    fiscalYearOf(day, fiscalYearStartMonth),
  );
  const last = Math.max(...years);
  return Array.from({ length: last - Math.min(...years) + 1 }, (_, index) => last - index);
}

/** The year that a return or a statement is most likely wanted for: the last one that has ended, if the book has it. */
export function lastFullYear(book: Book): number {
  const yearOf = (day: Day): number => fiscalYearOf(day, book.fiscalYearStartMonth);
  return Math.min(yearOf(latestDay(book)), Math.max(yearOf(book.today) - 1, yearOf(book.firstEntryDate ?? book.today)));
}
