import { sql, type SqlBool } from 'kysely';
import type { GridRow } from '#formats/grid';
import { gridToXlsx } from '#formats/xlsx';
import type { Caller, ReadContext } from '#kernel/context';
import { query, type Row } from '#kernel/db';
import { everyItem, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { decide } from '#shared/access';
import { describeAction } from '#shared/actions';
import { auditedEntities, doors, isConfidential, type AuditedEntity } from '#shared/contracts/audit';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, localDay, localTime, type Day } from '#shared/dates';
import { text, translator } from '#shared/text';

type EventView = Output<'audit.list'>['items'][number];

const SHOWN_CHANGES = 1000;

function isHidden(caller: Caller, entity: AuditedEntity): boolean {
  return isConfidential(entity) && !decide(caller, 'payroll:read').permitted;
}

function eventView(
  { db, caller }: ReadContext,
  { sequence, postedEntries, changeCount, ...event }: Row<'auditEvents'>,
): EventView {
  const last = db
    .prepare<Pick<Row<'auditChanges'>, 'entity' | 'label'>>(
      'SELECT entity, label FROM auditChanges WHERE event = ? ORDER BY id DESC',
    )
    .get(sequence);
  return {
    ...event,
    sequence: Number(sequence),
    postedEntries: Number(postedEntries),
    changeCount: Number(changeCount),
    subject: last && isHidden(caller, last.entity) ? auditedEntities[last.entity].id : (last?.label ?? null),
  };
}

/** The instant at which a day starts on this computer. */
function startOf(day: Day): string {
  return new Date(`${day}T00:00:00`).toISOString();
}

export function listEvents(
  { from, to, actor, entity, recordId, sort = '-sequence', ...page }: Input<'audit.list'>,
  context: ReadContext,
): Output<'audit.list'> {
  let events = query.selectFrom('auditEvents').selectAll();
  if (actor) events = events.where('actor', '=', actor);
  if (from) events = events.where('at', '>=', startOf(from));
  if (to) events = events.where('at', '<', startOf(addDays(to, 1)));
  if (entity)
    events = events.where(
      sql<SqlBool>`EXISTS (SELECT 1 FROM auditChanges WHERE event = sequence AND entity = ${entity})`,
    );
  if (recordId) {
    // An entry that an import or an invoice posted has no change of its own, only the event that it names.
    events = events.where(
      sql<SqlBool>`sequence IN (SELECT event FROM auditChanges WHERE recordId = ${recordId} UNION SELECT event FROM entries WHERE uuid = ${recordId})`,
    );
  }
  const columns = {
    sequence: { integer: 'sequence' },
    actor: { text: 'lower(actor)' },
    operation: { text: 'operation' },
  };
  return sortedPage(context.db, events, { ...page, sort, columns, rowId: 'sequence' }, (event) =>
    eventView(context, event),
  );
}

function parseSnapshot(json: string | null): Record<string, unknown> | null {
  return json === null ? null : (JSON.parse(json) as Record<string, unknown>);
}

export function getEvent({ sequence }: Input<'audit.get'>, context: ReadContext): Output<'audit.get'> {
  const { db, caller } = context;
  const event = db.first(query.selectFrom('auditEvents').selectAll().where('sequence', '=', BigInt(sequence)));
  if (!event) throw notFound(text('Jejak audit', 'Audit event'), String(sequence));
  const changes = db.all(
    query.selectFrom('auditChanges').selectAll().where('event', '=', event.sequence).orderBy('id').limit(SHOWN_CHANGES),
  );
  return {
    ...eventView(context, event),
    changes: changes.map((change) =>
      isHidden(caller, change.entity)
        ? { ...change, isHidden: true, label: auditedEntities[change.entity].id, before: null, after: null }
        : { ...change, isHidden: false, before: parseSnapshot(change.before), after: parseSnapshot(change.after) },
    ),
  };
}

export function exportEvents(
  { language, ...filter }: Input<'audit.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  async function* rows(): AsyncGenerator<GridRow> {
    for await (const { sequence, at, actor, door, operation, subject, hash } of everyItem(context.job, (page) =>
      listEvents({ ...filter, ...page }, context),
    )) {
      yield {
        cells: [
          sequence,
          localDay(new Date(at)),
          localTime(new Date(at)),
          actor,
          doors[door][language],
          describeAction(operation)[language],
          subject,
          hash,
        ],
      };
    }
  }
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Jejak Audit', 'Audit Trail'),
    columns: [
      { header: 'No.', width: 7 },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Jam', 'Time'), width: 7 },
      { header: say('Oleh', 'By'), width: 12 },
      { header: say('Melalui', 'Through'), width: 14 },
      { header: say('Tindakan', 'Action'), width: 30 },
      { header: say('Data', 'Record'), width: 34 },
      { header: say('Sidik', 'Hash'), width: 66 },
    ],
    rows: rows(),
  });
}
