// All-day events as iCalendar (RFC 5545).
import { addDays, type Day } from '#shared/dates';
import { singleLine } from './xml-text.ts';

const MAX_LINE_BYTES = 75;

export interface CalendarEvent {
  /** The same on every export, so that importing again updates the event. */
  id: string;
  date: Day;
  title: string;
  description: string;
  remindDaysBefore: number;
}

function escaped(value: string): string {
  return singleLine(value).replace(/[\\;,]/g, '\\$&');
}

function folded(line: string): string {
  let used = 0;
  return Array.from(line, (character) => {
    const bytes = Buffer.byteLength(character);
    used += bytes;
    if (used <= MAX_LINE_BYTES) return character;
    used = 1 + bytes;
    return `\r\n ${character}`;
  }).join('');
}

export function writeCalendar(events: readonly CalendarEvent[], now: Date): string {
  const lines = events.flatMap(({ id, date, title, description, remindDaysBefore }) => [
    'BEGIN:VEVENT',
    `UID:${id}`,
    `DTSTAMP:${now.toISOString().replace(/[-:]|\.\d+/g, '')}`,
    `DTSTART;VALUE=DATE:${date.replaceAll('-', '')}`,
    `DTEND;VALUE=DATE:${addDays(date, 1).replaceAll('-', '')}`,
    `SUMMARY:${escaped(title)}`,
    `DESCRIPTION:${escaped(description)}`,
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${escaped(title)}`,
    `TRIGGER:-P${remindDaysBefore}D`,
    'END:VALARM',
    'END:VEVENT',
  ]);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Neraca//ID', ...lines, 'END:VCALENDAR', '']
    .map(folded)
    .join('\r\n');
}
