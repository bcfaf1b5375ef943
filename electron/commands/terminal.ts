// Output: JSON for programs, and tables and progress for a person at a terminal.
import { styleText } from 'node:util';
import type { JobControls } from '#kernel/job';
import { toJson } from '#kernel/json';
import type { Reply } from '#shared/contracts/index';
import { describeProblem, type ErrorData } from '#shared/errors';
import { formatDecimal } from '#shared/money';
import { fromNotice, type Language } from '#shared/text';

const MAX_CELL_WIDTH = 60;
const BAR_WIDTH = 30;
const AMOUNT = /^-?\d+\.\d\d$/;

type Statement = Pick<Reply<'reports.profitAndLoss'>, 'columns' | 'rows'>;
type Fields = Record<string, unknown>;

const language: Language = (process.env.LC_ALL ?? process.env.LANG ?? '').startsWith('id') ? 'id' : 'en';

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array);
}

/** The value in one cell, or undefined if it needs a block of its own. */
function inline(value: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  if (value instanceof Uint8Array) return `${value.length} bytes (save it with --out FILE)`;
  if (Array.isArray(value)) return value.some(isFields) ? undefined : value.map(inline).join('  ');
  if (isFields(value)) return Object.keys(value).join() === 'id,en' ? inline(value[language]) : undefined;
  // A book's text must not be able to steer the terminal.
  const shown = String(value).replace(/\p{Cc}+/gu, ' ');
  return AMOUNT.test(shown) ? formatDecimal(shown.replace(/\.00$/, '')) : shown;
}

const HIDDEN_COLUMNS = new Set([
  'id',
  'key',
  'account',
  'entry',
  'contact',
  'sourceId',
  language === 'id' ? 'messageEn' : 'message',
]);

function table(rows: Fields[]): string[] {
  const keys = [...new Set(rows.flatMap(Object.keys))].filter(
    (key) => !HIDDEN_COLUMNS.has(key) && rows.some((row) => inline(row[key])),
  );
  const columns = keys.map((key) => {
    const cells = [key, ...rows.map((row) => inline(row[key]) ?? '')].map((cell) =>
      cell.length > MAX_CELL_WIDTH && !key.startsWith('message') ? `${cell.slice(0, MAX_CELL_WIDTH - 1)}…` : cell,
    );
    const width = Math.max(...cells.map(({ length }) => length));
    const isNumeric = rows.some((row) => typeof row[key] === 'number' || AMOUNT.test(String(row[key])));
    return cells.map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
  });
  const lines = Array.from({ length: rows.length + 1 }, (_, index) =>
    columns
      .map((cells) => cells[index])
      .join('  ')
      .trimEnd(),
  );
  return lines.map((line, index) => (index === 0 ? styleText('bold', line) : line));
}

export function render(fields: Fields): string[] {
  const width = Math.max(...Object.keys(fields).map(({ length }) => length));
  return Object.entries(fields).flatMap(([key, value]) => {
    const shown = inline(value);
    if (shown !== undefined) return shown === '' ? [] : `${styleText('dim', key.padEnd(width))}  ${shown}`;
    const block = Array.isArray(value) ? table(value.filter(isFields)) : render(value as Fields);
    return [styleText('dim', key), ...block.map((line) => `  ${line}`)];
  });
}

/** A report's rows hold all that its other fields repeat for programs. */
export function renderStatement({ columns, rows }: Statement): string[] {
  return table(
    rows.map(({ accountCode, label, depth, amounts }) => ({
      ' ': `${'  '.repeat(depth)}${accountCode ? `${accountCode} ` : ''}${label}`,
      // The leading spaces keep columns of one label apart, and a year from being sorted as a number.
      ...Object.fromEntries(
        columns.map((column, index) => [`${' '.repeat(index + 1)}${column.label}`, amounts[index]]),
      ),
    })),
  );
}

export function printResult(result: object): void {
  if (!process.stdout.isTTY) return console.log(toJson(result));
  const isStatement = 'columns' in result && 'rows' in result && Array.isArray(result.rows);
  console.log((isStatement ? renderStatement(result as Statement) : render({ ...result })).join('\n'));
}

export function printError(error: ErrorData): void {
  process.exitCode = 1;
  if (!process.stdout.isTTY) return console.error(toJson({ error }));
  const problems = error.details.map(
    (problem) =>
      `  ${describeProblem(problem)[language]}${problem.candidates?.length ? ` (${problem.candidates.join('; ')})` : ''}`,
  );
  console.error(
    [
      styleText('red', error.code),
      ...problems,
      fromNotice({ message: error.remedy, messageEn: error.remedyEn })[language],
    ].join('\n'),
  );
}

/** Runs long work with a progress bar. Ctrl+C cancels it, which rolls it back. */
export async function withProgress<T>(work: (controls: JobControls) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const showsBar = process.stdout.isTTY && process.stderr.isTTY;
  const onProgress = (fraction: number): void => {
    if (showsBar)
      process.stderr.write(
        `\r${'█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${Math.round(fraction * 100)}% `,
      );
  };
  process.once('SIGINT', cancel);
  try {
    return await work({ signal: controller.signal, onProgress });
  } finally {
    process.off('SIGINT', cancel);
    if (showsBar) process.stderr.write('\r\u001b[K');
  }
}
