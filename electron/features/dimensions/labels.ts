import { classTree, findClass, labelNames } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { findRecord } from '#kernel/records';
import { auditedEntities, isConfidential } from '#shared/contracts/audit';
import type { Dimension, Labels } from '#shared/contracts/dimensions';
import type { Input, Output } from '#shared/contracts/index';
import { Problems } from '#shared/errors';
import { mapValues, withChanges } from '#shared/records';
import { text } from '#shared/text';

interface LabelRow {
  kind: Dimension | 'field';
  position: bigint;
  name: string;
  value: string | null;
}

const WHOLE = -1n;

export function labelsOf(db: Db, record: string): Labels {
  const rows = db.prepare<LabelRow>('SELECT * FROM labels WHERE recordId = ?').all(record);
  const { class: classed = [], tag = [], bundle = [], field = [] } = Object.groupBy(rows, ({ kind }) => kind);
  return {
    class: classed.find(({ position }) => position === WHOLE)?.name ?? null,
    lineClasses: Object.fromEntries(
      classed.flatMap(({ position, name }) => (position === WHOLE ? [] : [[position, name]])),
    ),
    tags: tag.map(({ name }) => name),
    bundle: bundle[0]?.name ?? null,
    fields: Object.fromEntries(field.map(({ name, value }) => [name, value ?? ''])),
  };
}

export function storeLabels({ db, trail }: WriteContext, record: string, label: string, next: Labels): boolean {
  const before = labelsOf(db, record);
  const add = (kind: LabelRow['kind'], name: string | null, position = WHOLE, value: string | null = null): unknown =>
    name !== null &&
    db.prepare('INSERT OR IGNORE INTO labels VALUES (?, ?, ?, ?, ?)').run(record, kind, position, name, value);
  db.prepare('DELETE FROM labels WHERE recordId = ?').run(record);
  add('class', next.class);
  add('bundle', next.bundle);
  for (const tag of next.tags) add('tag', tag);
  for (const [position, name] of Object.entries(next.lineClasses)) add('class', name, BigInt(position));
  for (const [name, value] of Object.entries(next.fields)) add('field', name, WHOLE, value);
  const after = labelsOf(db, record);
  const isChanged = JSON.stringify(before) !== JSON.stringify(after);
  if (isChanged) trail.changed({ entity: 'labels', id: `labels:${record}`, label, before, after });
  return isChanged;
}

function withoutBlanks(values: Record<string, string | null | undefined>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : [])));
}

export function setLabels(
  { records, lineClasses = {}, fields, addTags = [], ...stated }: Input<'labels.set'>,
  context: WriteContext,
): Output<'labels.set'> {
  const { db } = context;
  const problems = new Problems();
  const idOf = (name: string | null | undefined, field: string): string | null | undefined =>
    name && problems.attempt({ field }, () => findClass(db, name).id);
  const [changes, byLine] = [
    { ...stated, class: idOf(stated.class, 'class') },
    mapValues(lineClasses, (name, line) => idOf(name, `lineClasses.${line}`)),
  ];
  const named = records.map((id, index) => ({
    id,
    record: problems.attempt({}, () => findRecord(context, id, `records.${index}`)),
  }));
  if (Object.keys(lineClasses).length > 0 && named.some(({ record }) => record && record.entity !== 'entry'))
    problems.add(
      'INVALID_INPUT',
      text(
        'Kelas per baris hanya untuk jurnal. Beri kelas pada jurnal dokumen itu.',
        "Only an entry's lines have classes. Class the entry of that document.",
      ),
      { field: 'lineClasses' },
    );
  problems.throwIfAny();
  const changed = named.filter(({ id, record }) => {
    const now = withChanges(labelsOf(db, id), changes);
    const label = record && !isConfidential(record.entity) ? record.label : auditedEntities.payroll.id;
    return storeLabels(context, id, label, {
      ...now,
      tags: [...now.tags, ...addTags],
      lineClasses: withoutBlanks({ ...now.lineClasses, ...byLine }),
      fields: withoutBlanks({ ...now.fields, ...fields }),
    });
  });
  return { changed: changed.length };
}

export function getLabels({ record }: Input<'labels.get'>, context: ReadContext): Labels {
  findRecord(context, record, 'record');
  return labelsOf(context.db, record);
}

export function listLabels(_input: unknown, { db }: ReadContext): Output<'labels.list'> {
  return {
    classes: classTree(db),
    tags: labelNames(db, 'tag'),
    bundles: labelNames(db, 'bundle'),
    fields: labelNames(db, 'field'),
  };
}
