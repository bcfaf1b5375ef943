// Small records that are always read and written whole, kept as JSON under a key.
import type { z } from 'zod';
import type { AuditedEntity } from '#shared/contracts/audit';
import type { WriteContext } from './context.ts';
import type { Db, Row } from './db.ts';
import { amountsToJson } from './json.ts';
import type { Change } from './trail.ts';

/** The id under which the audit trail knows a stored value. */
export function shelvedId({ shelf, key }: Pick<Row<'storedValues'>, 'shelf' | 'key'>): string {
  return `${shelf}:${key}`;
}

export class Shelf<Value extends object> {
  readonly #name: string;
  readonly #entity: AuditedEntity;
  readonly #schema: z.ZodType<Value>;

  /** The name is stored in books, so it never changes. A field added to the schema needs a default. */
  constructor(name: string, entity: AuditedEntity, schema: z.ZodType<Value>) {
    this.#name = name;
    this.#entity = entity;
    this.#schema = schema;
  }

  get(db: Db, key = ''): Value | undefined {
    const row = db
      .prepare<{ value: string }>('SELECT value FROM storedValues WHERE shelf = ? AND key = ?')
      .get(this.#name, key);
    return row && this.#schema.parse(JSON.parse(row.value));
  }

  /** For a schema whose fields all have defaults. */
  getOrBlank(db: Db, key = ''): Value {
    return this.get(db, key) ?? this.#schema.parse({});
  }

  /** In the order of their keys. */
  all(db: Db): Map<string, Value> {
    const rows = db
      .prepare<{ key: string; value: string }>('SELECT key, value FROM storedValues WHERE shelf = ? ORDER BY key')
      .all(this.#name);
    return new Map(rows.map(({ key, value }) => [key, this.#schema.parse(JSON.parse(value))]));
  }

  /** Without a value, removes the record. */
  put({ db, trail }: WriteContext, key: string, label: string, after: Value | undefined): void {
    const before = this.get(db, key);
    if (after) db.prepare('REPLACE INTO storedValues VALUES (?, ?, ?)').run(this.#name, key, amountsToJson(after));
    else db.prepare('DELETE FROM storedValues WHERE shelf = ? AND key = ?').run(this.#name, key);
    trail.changed({ entity: this.#entity, id: shelvedId({ shelf: this.#name, key }), label, before, after });
  }
}

/** Puts back a stored value as the audit trail holds it. Null removes it. */
export function restoreShelved(
  { db, trail }: WriteContext,
  change: Pick<Change, 'entity' | 'id' | 'label'>,
  value: object | null,
): void {
  const [shelf, key] = change.id.split(/:(.*)/s);
  const before = db
    .prepare<{ value: string }>('DELETE FROM storedValues WHERE shelf = ? AND key = ? RETURNING value')
    .get(shelf, key)?.value;
  if (value) db.prepare('INSERT INTO storedValues VALUES (?, ?, ?)').run(shelf, key, JSON.stringify(value));
  trail.changed({ ...change, before: JSON.parse(before ?? 'null') as object | null, after: value });
}
