// Any record, known only by its id.

import { isConfidential, type AuditedEntity } from '#shared/contracts/audit';
import { contracts } from '#shared/contracts/index';
import { propertiesOf, wireSchema, type JsonSchema } from '#shared/contracts/json-schemas';
import { refusal } from '#shared/errors';
import { quote, text } from '#shared/text';
import { assertHolds } from './authorisation.ts';
import type { ReadContext } from './context.ts';
import type { Db } from './db.ts';
import { operationNamed } from './runner.ts';

export interface KnownRecord {
  entity: AuditedEntity;
  label: string;
}

/** Every record leaves its kind and name in the audit trail, which also says whether it still exists. */
export function recordNamed(db: Db, id: string): KnownRecord | undefined {
  const latest = db
    .prepare<KnownRecord & { isGone: bigint }>(
      'SELECT entity, label, after IS NULL AS isGone FROM auditChanges WHERE recordId = ? ORDER BY event DESC, id DESC',
    )
    .get(id);
  return latest && !latest.isGone
    ? { entity: latest.entity, label: latest.label }
    : db.prepare<KnownRecord>("SELECT 'entry' AS entity, number AS label FROM entries WHERE uuid = ?").get(id);
}

export function findRecord({ db, caller }: ReadContext, id: string, field: string): KnownRecord {
  const record = recordNamed(db, id);
  if (!record)
    throw refusal(
      'NOT_FOUND',
      text(`Tidak ada catatan dengan id ${quote(id)}.`, `There is no record with the id ${quote(id)}.`),
      { field },
    );
  if (isConfidential(record.entity)) assertHolds(caller, 'payroll:read');
  return record;
}

function takesNull({ type, anyOf = [] }: JsonSchema): boolean {
  return [type].flat().includes('null') || anyOf.some(takesNull);
}

function pruned(value: unknown, schema: JsonSchema): unknown {
  const shaped = [schema, ...(schema.anyOf ?? [])].find(({ properties, items }) => properties ?? items);
  if (!shaped || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => pruned(item, (shaped.items ?? {}) as JsonSchema));
  const properties = propertiesOf(shaped);
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) =>
      properties[key] && (item !== null || takesNull(properties[key])) ? [[key, pruned(item, properties[key])]] : [],
    ),
  );
}

/** Reads and writes use the same field names, so a record as it was read becomes an input by dropping what that does not take. */
export function asInputOf(operation: string, record: object): Record<string, unknown> {
  return pruned(record, wireSchema(contracts[operationNamed(operation)].input)) as Record<string, unknown>;
}
