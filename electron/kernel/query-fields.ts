// Turns a list's query into SQL, by the fields that the list offers.

import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Sort } from '#shared/contracts/fields';
import { addDays, isDay, monthPeriod, type Period } from '#shared/dates';
import { abs, MAX_AMOUNT, parseSen } from '#shared/money';
import { intervalAround, intervals, previousPeriod } from '#shared/periods';
import { foldName, hasWords, quote, type Text } from '#shared/text';
import { readTypedNumber } from '#shared/written-amounts';
import { readDay, readWrittenMonth } from '#shared/written-dates';
import type { ReadContext } from './context.ts';
import type { Db, RowId } from './db.ts';
import { profileOf } from './profile.ts';
import { badQuery, parseQuery, type Clause } from './query-language.ts';
import { closestNames } from './references.ts';

export type Condition = Expression<SqlBool>;
export type QueryField = (value: string, context: ReadContext) => Condition;
/** Keyed by a field's names, joined by `|`. */
export type QueryFields = Record<string, QueryField>;

export function textField(...columns: string[]): QueryField {
  return (value) =>
    sql`instr(lower(concat_ws(' ', ${sql.join(columns.map((column) => sql.ref(column)))})), lower(${value})) > 0`;
}

/** Keyed by each value's names, joined by `|`. */
export function choiceField(choices: Record<string, string>): QueryField {
  return (value, { today }) => {
    const [, condition] = Object.entries(choices).find(([names]) => names.split('|').includes(foldName(value))) ?? [];
    if (!condition)
      throw badQuery(
        `${quote(value)} tidak dikenal.`,
        `${quote(value)} is unknown.`,
        Object.keys(choices).flatMap((names) => names.split('|')),
      );
    return sql.raw(`(${condition.replaceAll('@today', `'${today}'`)})`);
  };
}

/** For a value that names records. `named` holds the ids and names of all that it could name. */
export function namedField(
  kind: Text,
  named: (db: Db) => { id: RowId | string; name: string }[],
  holds: (ids: RawBuilder<unknown>) => Condition,
): QueryField {
  return (value, { db }) => {
    const all = named(db);
    const found = all.filter(({ name }) => hasWords(name, value));
    if (found.length === 0)
      throw badQuery(
        `${kind.id} ${quote(value)} tidak ditemukan.`,
        `${kind.en} ${quote(value)} was not found.`,
        closestNames(
          value,
          all.map(({ name }) => name),
        ),
      );
    return holds(
      sql`(SELECT value FROM json_each(${JSON.stringify(found.map(({ id }) => (typeof id === 'bigint' ? Number(id) : id)))}))`,
    );
  };
}

/** `read` gives the first and last value that a word stands for. Takes `>x`, `>=x`, `<x`, `<=x` and `x..y`. */
function rangeField<Value>(
  column: string,
  read: (written: string, context: ReadContext) => [Value, Value],
): QueryField {
  return (value, context) => {
    const [, sign = '', written = ''] = /^([<>]=?|=)?(.*)$/s.exec(value) ?? [];
    const [low = '', high = low, ...more] = written.split('..');
    if (more.length > 0 || (sign && high !== low) || low + high === '')
      throw badQuery(`${quote(value)} bukan rentang.`, `${quote(value)} is no range.`);
    const [own, [first], [, last]] = [sql.raw(column), read(low || high, context), read(high || low, context)];
    const comparison = sign || (low === '' ? '<=' : high === '' ? '>=' : '=');
    return comparison === '='
      ? sql`${own} BETWEEN ${first} AND ${last}`
      : sql`${own} ${sql.raw(comparison)} ${comparison === '<' || comparison === '>=' ? first : last}`;
  };
}

export function amountField(column: string): QueryField {
  return rangeField(column, (written) => {
    const amount = parseSen(readTypedNumber(written) ?? '');
    if (amount === undefined || abs(amount) > MAX_AMOUNT)
      throw badQuery(`${quote(written)} bukan jumlah.`, `${quote(written)} is no amount.`);
    return [amount, amount];
  });
}

function periodNamed(written: string, { db, today }: ReadContext): Period | undefined {
  const words = foldName(written);
  const day = /^(hari ini|today)$/.test(words)
    ? today
    : /^(kemarin|yesterday)$/.test(words)
      ? addDays(today, -1)
      : /^\d{5}$/.test(words)
        ? undefined
        : readDay(words, 'day-first');
  if (day) return { from: day, to: day };
  const [interval] = intervals.filter((_each, index) =>
    [/\b(bulan|month)\b/, /\b(kuartal|quarter)\b/, /\b(tahun|year)\b/][index]?.test(words),
  );
  const current = interval && intervalAround(today, interval, profileOf(db).fiscalYearStartMonth);
  if (current)
    return /^(\w+ ini|this \w+)$/.test(words)
      ? current
      : /^(\w+ lalu|last \w+)$/.test(words)
        ? previousPeriod(current)
        : undefined;
  const [, name = '', year] = /^(\w+)[-/ ](\d{4})$/.exec(words) ?? [];
  const month = year ? `${year}-${String(readWrittenMonth(name)).padStart(2, '0')}` : words;
  if (isDay(`${month}-01`)) return monthPeriod(month);
  return isDay(`${words}-01-01`) ? { from: `${words}-01-01`, to: `${words}-12-31` } : undefined;
}

export function dateField(column: string): QueryField {
  return rangeField(column, (written, context) => {
    const period = periodNamed(written, context);
    if (!period)
      throw badQuery(`${quote(written)} bukan tanggal atau periode.`, `${quote(written)} is no date or period.`, [
        '17/08/2026',
        '2026-08',
        '2026',
        'bulan lalu',
        'this year',
      ]);
    return [period.from, period.to];
  });
}

export interface Queried<Field extends string> {
  where: Condition;
  /** The part of `where` that limits one field and no other, if there is one. */
  limitsOn(field: string): Condition | undefined;
  /** Words that must all occur. The list looks for them as for its `search`, which may have an index. */
  search: string | undefined;
  sort: Sort<Field> | undefined;
}

/** `words` is how a bare word is looked for within OR and NOT. `sorts` is keyed by each order's names, joined by `|`. */
export function applyQuery<const Field extends string>(
  context: ReadContext,
  given: { query?: string; search?: string; sort?: NoInfer<Sort<Field>> },
  { fields, words, sorts }: { fields: QueryFields; words: QueryField; sorts: Record<string, Field> },
): Queried<Field> {
  const lookUp = <Value>(table: Record<string, Value>, name: string): Value => {
    const [, found] = Object.entries(table).find(([names]) => names.split('|').includes(name)) ?? [];
    if (!found)
      throw badQuery(
        `Isian ${quote(name)} tidak dikenal.`,
        `The field ${quote(name)} is unknown.`,
        Object.keys(table).flatMap((names) => names.split('|')),
      );
    return found;
  };
  const compile = (clause: Clause): Condition => {
    if ('not' in clause) return sql`NOT coalesce(${compile(clause.not)}, 0)`;
    if ('field' in clause)
      return sql`(${(clause.field === null ? words : lookUp(fields, clause.field))(clause.value, context)})`;
    const parts = 'all' in clause ? clause.all : clause.any;
    return parts.length === 0
      ? sql`1`
      : sql`(${sql.join(parts.map(compile), sql.raw('all' in clause ? ' AND ' : ' OR '))})`;
  };
  const { all, sort: order } = parseQuery(given.query ?? '');
  const bareWords = all.flatMap((clause) => ('field' in clause && clause.field === null ? clause.value : []));
  const conditions = all.filter((clause) => !('field' in clause) || clause.field !== null);
  const stated =
    order && (`${order.startsWith('-') ? '-' : ''}${lookUp(sorts, order.replace(/^-/, ''))}` as Sort<Field>);
  return {
    where: compile({ all: conditions }),
    limitsOn(name) {
      const own = conditions.filter(
        (clause) => 'field' in clause && lookUp(fields, clause.field ?? '') === lookUp(fields, name),
      );
      return own.length > 0 ? compile({ all: own }) : undefined;
    },
    search: [given.search, ...bareWords].filter(Boolean).join(' ') || undefined,
    sort: given.sort ?? (stated || undefined),
  };
}
