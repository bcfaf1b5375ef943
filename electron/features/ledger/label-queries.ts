// What labels mean for lists and for balances.

import { sql } from 'kysely';
import { z } from 'zod';
import type { Db, RowId } from '#kernel/db';
import type { Condition, QueryField, QueryFields } from '#kernel/query-fields';
import { badQuery } from '#kernel/query-language';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { dimensions, type Dimension } from '#shared/contracts/dimensions';
import type { Day, Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { foldName, quote } from '#shared/text';
import { Balances } from './balances.ts';

export const classes = new Shelf('classes', 'class', z.object({ name: z.string(), parent: z.string().nullable() }));

export interface ClassNode {
  id: string;
  name: string;
  parent: string | null;
  depth: number;
  /** Itself and all below it. */
  family: string[];
}

export function classTree(db: Db): ClassNode[] {
  const byParent = Map.groupBy(
    Array.from(classes.all(db), ([id, rest]) => ({ id, ...rest })).toSorted((a, b) => a.name.localeCompare(b.name)),
    ({ parent }) => parent,
  );
  const below = (parent: string | null, depth: number): ClassNode[] =>
    (byParent.get(parent) ?? []).flatMap((node) => {
      const descendants = below(node.id, depth + 1);
      return [{ ...node, depth, family: [node.id, ...descendants.map(({ id }) => id)] }, ...descendants];
    });
  return below(null, 0);
}

export function findClass(db: Db, reference: string): ClassNode {
  const tree = classTree(db);
  const found = tree.find(({ id, name }) => id === reference || foldName(name) === foldName(reference));
  if (!found)
    throw notFound(
      dimensions.class,
      reference,
      tree.map(({ name }) => name),
    );
  return found;
}

export function labelNames(db: Db, kind: Dimension | 'field'): string[] {
  return db
    .prepare<{ name: string }>('SELECT DISTINCT name FROM labels WHERE kind = ? ORDER BY name')
    .all(kind)
    .map(({ name }) => name);
}

/** The stored names that a filter on this value takes in. */
export function namesWithin(db: Db, kind: Dimension, value: string): string[] {
  if (kind === 'class') return findClass(db, value).family;
  const found = labelNames(db, kind).find((name) => foldName(name) === foldName(value));
  if (!found) throw notFound(dimensions[kind], value, labelNames(db, kind));
  return [found];
}

/** `columns` hold the ids under which a row may be labelled. A custom field is asked for as `field:name=value`. */
export function labelFields(...columns: string[]): QueryFields {
  const labelled = (condition: Condition): Condition =>
    sql`(${sql.join(
      columns.map((column) => sql`${sql.ref(column)} IN (SELECT recordId FROM labels WHERE ${condition})`),
      sql` OR `,
    )})`;
  const of =
    (kind: Dimension): QueryField =>
    (value, { db }) =>
      labelled(sql`kind = ${kind} AND name IN (${sql.join(namesWithin(db, kind, value))})`);
  return {
    'class|kelas': of('class'),
    tag: of('tag'),
    'bundle|bundel': of('bundle'),
    'field|isian'(written, { db }) {
      const [name = '', value = ''] = written.split(/=(.*)/s);
      if (!labelNames(db, 'field').some((known) => foldName(known) === foldName(name)))
        throw badQuery(
          `Isian ${quote(name)} tidak dikenal.`,
          `The field ${quote(name)} is unknown.`,
          labelNames(db, 'field'),
        );
      return labelled(sql`kind = 'field' AND name = ${name} AND instr(lower(value), lower(${value})) > 0`);
    },
  };
}

export interface LabelledLine {
  key: string;
  accountId: RowId;
  date: Day;
  amount: Sen;
  names: string[];
}

// An entry has its document's labels unless it has its own. Reversals and corrections follow the entry that they concern.
const LABELLED_LINES = `WITH RECURSIVE own (entryId, position, name, rank) AS (
    SELECT id, position, name, iif(position < 0, 1, 0) FROM labels CROSS JOIN entries ON uuid = recordId WHERE kind = @kind
    UNION ALL SELECT id, -1, name, 2 FROM labels CROSS JOIN entries ON sourceId = recordId WHERE kind = @kind AND reversesId IS NULL
    UNION ALL SELECT id, position, name, rank FROM own CROSS JOIN entries ON reversesId = entryId
    UNION ALL SELECT id, position, name, rank + 3 FROM own CROSS JOIN entries ON correctsId = entryId
  )
  SELECT entryId || ' ' || lines.position AS key, accountId, date, amount, name, rank FROM own CROSS JOIN lines USING (entryId)
  WHERE own.position IN (-1, lines.position) AND date BETWEEN @from AND @to AND layer <> 2 ORDER BY rank`;

/** A line has at most one class and one bundle, and any number of tags. */
export function labelledLines(db: Db, kind: Dimension, { from, to }: Period): LabelledLine[] {
  const rows = db.prepare<Omit<LabelledLine, 'names'> & { name: string }>(LABELLED_LINES).all({ kind, from, to });
  return Array.from(Map.groupBy(rows, ({ key }) => key).values(), (found) => ({
    ...defined(found[0]),
    names: found.slice(0, kind === 'tag' ? undefined : 1).map(({ name }) => name.toLowerCase()),
  }));
}

export function withAnyOf(lines: LabelledLine[], names: string[]): LabelledLine[] {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  return lines.filter((line) => line.names.some((name) => wanted.has(name)));
}

export function balancesOf(lines: LabelledLine[]): Balances {
  return new Balances(
    Array.from(
      Map.groupBy(lines, ({ accountId }) => accountId),
      ([accountId, own]) => ({ accountId, ordinary: sumOf(own, ({ amount }) => amount), opening: 0n, closing: 0n }),
    ),
  );
}

/** The lines that pass every filter that is given. Undefined where none is. */
export function filteredLines(
  db: Db,
  filter: Partial<Record<Dimension, string>>,
  period: Period,
): LabelledLine[] | undefined {
  const [first, ...others] = keysOf(dimensions).flatMap((kind) =>
    filter[kind] ? [withAnyOf(labelledLines(db, kind, period), namesWithin(db, kind, filter[kind]))] : [],
  );
  const keys = others.map((lines) => new Set(lines.map(({ key }) => key)));
  return first?.filter(({ key }) => keys.every((passing) => passing.has(key)));
}
