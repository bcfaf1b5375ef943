// What a set of audit events did, as one change for each record.

import { z } from 'zod';
import type { ReadContext } from '#kernel/context';
import type { Db, Row } from '#kernel/db';
import { Shelf } from '#kernel/shelf';
import type { AuditedEntity } from '#shared/contracts/audit';
import type { Input, Output } from '#shared/contracts/index';
import { defined, refusal } from '#shared/errors';
import { text } from '#shared/text';

export type Snapshot = Record<string, unknown>;

export interface NetChange {
  entity: AuditedEntity;
  recordId: string;
  label: string;
  event: bigint;
  before: Snapshot | null;
  after: Snapshot | null;
}

/** Keyed by the event, and by the record too where only that was taken back. */
export const reverted = new Shelf('reverted', 'revert', z.object({}));

function parsed(json: string | null): Snapshot | null {
  return JSON.parse(json ?? 'null') as Snapshot | null;
}

export function eventsAskedFor(db: Db, { batch, actor, since, record }: Input<'undo.revert'>): bigint[] {
  if (batch === undefined ? !actor || !since || record : (actor ?? since))
    throw refusal(
      'INVALID_INPUT',
      text('Sebutkan satu batch, atau pelaku dan waktunya.', 'Give one batch, or an actor and a moment.'),
      { field: 'batch' },
    );
  const found =
    batch === undefined
      ? db
          .prepare<{ sequence: bigint }>(
            "SELECT sequence FROM auditEvents WHERE actor = ? AND at >= ? AND operation NOT GLOB 'proposals.create' ORDER BY sequence",
          )
          .all(actor, new Date(defined(since)).toISOString())
      : db.prepare<{ sequence: bigint }>('SELECT sequence FROM auditEvents WHERE sequence = ?').all(batch);
  const events = found
    .map(({ sequence }) => sequence)
    .filter((event) => !reverted.get(db, String(event)) && !(record && reverted.get(db, `${event} ${record}`)));
  if (events.length === 0)
    throw refusal(
      'NOT_FOUND',
      found.length > 0
        ? text('Ini sudah diurungkan.', 'This has been reverted already.')
        : text('Tidak ada yang dapat diurungkan.', 'There is nothing to revert.'),
    );
  return events;
}

/** The record that was changed last comes first. */
export function netChanges(db: Db, events: bigint[]): NetChange[] {
  const changes = new Map<string, NetChange>();
  for (const event of events)
    for (const { entity, recordId, label, before, after } of db
      .prepare<Row<'auditChanges'>>('SELECT * FROM auditChanges WHERE event = ? ORDER BY id')
      .all(event)) {
      const first = changes.get(recordId);
      changes.delete(recordId);
      if (!reverted.get(db, `${event} ${recordId}`))
        changes.set(recordId, {
          entity,
          recordId,
          label,
          event,
          before: first ? first.before : parsed(before),
          after: parsed(after),
        });
    }
  return [...changes.values()].toReversed();
}

/** What other records move is no change of this one. */
export function comparable(snapshot: Snapshot | null): string {
  return JSON.stringify(snapshot, (key, value: unknown) =>
    /^(version|onHand|stockValue|related|missing)$/.test(key) ? undefined : value,
  );
}

/** Work on the record by anyone else, since the first of the events. It is in the way unless it left the record as they did. */
export function laterWork(db: Db, { recordId, after }: NetChange, events: bigint[]): Row<'auditEvents'> | undefined {
  const [latest, ...earlier] = db
    .prepare<Row<'auditEvents'> & Pick<Row<'auditChanges'>, 'before' | 'after'>>(
      'SELECT auditEvents.*, before, after FROM auditChanges JOIN auditEvents ON sequence = event WHERE recordId = ? AND event >= ? ORDER BY event DESC, id DESC',
    )
    .all(recordId, events[0]);
  const isOwn = ({ sequence }: { sequence: bigint }): boolean => events.includes(sequence);
  if (latest && comparable(parsed(latest.after)) !== comparable(after)) return latest;
  const all = latest ? [latest, ...earlier] : [];
  return all.slice(all.findIndex(isOwn), all.findLastIndex(isOwn)).find((change) => !isOwn(change));
}

export function listDeletedDrafts(_input: unknown, { db }: ReadContext): Output<'undo.deletedDrafts'> {
  const rows = db.prepare<Omit<Output<'undo.deletedDrafts'>['items'][number], 'batch'> & { event: bigint }>(
    `SELECT event, recordId AS record, entity, label, before ->> 'total' AS total, actor, at FROM auditEvents CROSS JOIN auditChanges ON event = sequence
    WHERE (operation GLOB '*.delete' OR operation = 'bulk.advance') AND after IS NULL AND before ->> 'status' IN ('DRAFT', 'SUBMITTED') AND entity <> 'payroll' ORDER BY sequence DESC LIMIT 200`,
  );
  const items = rows
    .all()
    .filter(({ event, record }) => !reverted.get(db, String(event)) && !reverted.get(db, `${event} ${record}`));
  return { items: items.map((row) => ({ ...row, batch: Number(row.event) })) };
}
