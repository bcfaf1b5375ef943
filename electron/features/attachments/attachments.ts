import { hash } from 'node:crypto';
import { sql, type SqlBool } from 'kysely';
import { fileResult } from '#formats/file-result';
import type { ScannedLine } from '#formats/ocr';
import { assertHolds } from '#kernel/authorisation';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import type { ReportFault } from '#kernel/integrity';
import { sortedPage } from '#kernel/paging';
import { findRecord, recordNamed } from '#kernel/records';
import { notFound } from '#kernel/references';
import { decide } from '#shared/access';
import { receiptReading, type AttachmentView } from '#shared/contracts/attachments';
import { auditedEntities, isConfidential } from '#shared/contracts/audit';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { defined } from '#shared/errors';
import { keysOf, withChanges } from '#shared/records';
import { foldName, text } from '#shared/text';
import { mediaTypeOf, textOf } from './file-text.ts';

export type Attachment = Row<'attachments'>;

const SEARCHED_CHARACTERS = 20_000;
const CONFIDENTIAL = keysOf(auditedEntities).filter(isConfidential);

export function attachmentView(db: Db, { uuid, id, size, reading, ...attachment }: Attachment): AttachmentView {
  const links = db.prepare<{ recordId: string }>('SELECT recordId FROM attachmentLinks WHERE attachmentId = ?').all(id);
  const { name, folder, mediaType, addedOn } = attachment;
  const records = links.flatMap(({ recordId }) => {
    const record = recordNamed(db, recordId);
    return record ? { id: recordId, entity: record.entity, label: record.label } : [];
  });
  return {
    id: uuid,
    name,
    folder,
    mediaType,
    addedOn,
    size: Number(size),
    records,
    reading: reading ? receiptReading.parse(JSON.parse(reading)) : null,
  };
}

/** What is attached to payroll needs the payroll scope. */
function visibleTo({ caller }: ReadContext) {
  const all = query.selectFrom('attachments').selectAll();
  return decide(caller, 'payroll:read').permitted
    ? all
    : all.where(
        sql<SqlBool>`id NOT IN (SELECT attachmentId FROM attachmentLinks WHERE entity IN (${sql.join(CONFIDENTIAL)}))`,
      );
}

export function findAttachment(context: ReadContext, id: string): Attachment {
  const found = context.db.first(visibleTo(context).where('uuid', '=', id));
  if (!found) throw notFound(auditedEntities.attachment, id);
  return found;
}

export function listAttachments(
  { record, folder, isUnlinked, search = '', sort = '-addedOn', ...page }: Input<'attachments.list'>,
  context: ReadContext,
): Output<'attachments.list'> {
  const { db } = context;
  let rows = visibleTo(context);
  const folders = db
    .all(rows.clearSelect().select('folder').distinct().orderBy('folder'))
    .flatMap((row) => row.folder ?? []);
  if (record)
    rows = rows.where(sql<SqlBool>`id IN (SELECT attachmentId FROM attachmentLinks WHERE recordId = ${record})`);
  if (folder) rows = rows.where('folder', '=', folder);
  if (isUnlinked) rows = rows.where(sql<SqlBool>`id NOT IN (SELECT attachmentId FROM attachmentLinks)`);
  for (const word of foldName(search).split(' ').filter(Boolean))
    rows = rows.where(sql<SqlBool>`instr(lower(name) || ' ' || words, ${word})`);
  const columns = { addedOn: { text: 'addedOn' }, name: { text: 'lower(name)' }, size: { integer: 'size' } };
  return {
    ...sortedPage(db, rows, { ...page, sort, columns, rowId: 'id' }, (row) => attachmentView(db, row)),
    folders,
  };
}

export function attachmentContent({ id }: Input<'attachments.content'>, context: ReadContext): FileResult {
  const { name, mediaType, sha256 } = findAttachment(context, id);
  const { content } = defined(
    context.db.prepare<{ content: Uint8Array }>('SELECT content FROM files WHERE sha256 = ?').get(sha256),
  );
  return fileResult(name.replace(/\.\w+$/, ''), mediaType.split('/')[1] as 'pdf' | 'jpeg' | 'png' | 'webp', content);
}

export function link(context: WriteContext, { id }: Attachment, recordId: string, field: string): void {
  const [{ db, caller }, record] = [context, findRecord(context, recordId, field)];
  if (isConfidential(record.entity)) assertHolds(caller, 'payroll:write');
  db.prepare('INSERT OR IGNORE INTO attachmentLinks VALUES (?, ?, ?)').run(recordId, id, record.entity);
}

/** The trail is open to callers without the payroll scope, so it names no such file. */
function snapshotOf({ name, folder, records }: AttachmentView): {
  name: string;
  folder?: string | null;
  records?: string;
} {
  return records.some(({ entity }) => CONFIDENTIAL.some((each) => each === entity))
    ? { name: auditedEntities.attachment.id }
    : { name, folder, records: records.map(({ label }) => label).join(', ') };
}

export function recordChange(
  { db, trail }: WriteContext,
  { id, sha256 }: Attachment,
  before?: AttachmentView,
): AttachmentView {
  const after = attachmentView(db, defined(db.first(query.selectFrom('attachments').selectAll().where('id', '=', id))));
  trail.changed({
    entity: 'attachment',
    id: after.id,
    label: snapshotOf(after).name,
    before: before && snapshotOf(before),
    after: { ...snapshotOf(after), sha256 },
  });
  return after;
}

export function searchable(lines: ScannedLine[]): string {
  return foldName(lines.map(({ content }) => content).join(' ')).slice(0, SEARCHED_CHARACTERS);
}

/** Returns the one that the book has already, if the content is the same. */
export function keepFile(
  context: WriteContext,
  { file: { name, content }, folder = null }: Input<'receipts.capture'>,
  lines: ScannedLine[],
): Attachment {
  const [{ db, today }, sha256] = [context, hash('sha256', content)];
  if (db.prepare('INSERT OR IGNORE INTO files VALUES (?, ?)').run(sha256, content).changes > 0)
    db.run(
      query.insertInto('attachments').values({
        uuid: newId(),
        sha256,
        name,
        folder,
        mediaType: mediaTypeOf(content),
        size: BigInt(content.length),
        addedOn: today,
        words: searchable(lines),
      }),
    );
  return findAttachment(
    context,
    defined(db.first(query.selectFrom('attachments').select('uuid').where('sha256', '=', sha256))).uuid,
  );
}

export async function addAttachment(input: Input<'attachments.add'>, context: WriteContext): Promise<AttachmentView> {
  const attachment = keepFile(context, input, await textOf(input.file.content, false));
  if (input.record) link(context, attachment, input.record, 'record');
  return recordChange(context, attachment);
}

export function updateAttachment(
  { id, attachTo, detachFrom, ...changes }: Input<'attachments.update'>,
  context: WriteContext,
): AttachmentView {
  const { db } = context;
  const attachment = findAttachment(context, id);
  const [before, { name, folder }] = [attachmentView(db, attachment), withChanges(attachment, changes)];
  db.run(query.updateTable('attachments').set({ name, folder }).where('id', '=', attachment.id));
  if (attachTo) link(context, attachment, attachTo, 'attachTo');
  if (detachFrom)
    db.prepare('DELETE FROM attachmentLinks WHERE recordId = ? AND attachmentId = ?').run(detachFrom, attachment.id);
  return recordChange(context, attachment, before);
}

export function deleteAttachment({ id }: Input<'attachments.delete'>, context: WriteContext): { id: string } {
  const { db, trail } = context;
  const attachment = findAttachment(context, id);
  const before = snapshotOf(attachmentView(db, attachment));
  db.run(query.deleteFrom('attachments').where('id', '=', attachment.id));
  db.prepare('DELETE FROM files WHERE sha256 = ?').run(attachment.sha256);
  trail.changed({ entity: 'attachment', id, label: before.name, before });
  return { id };
}

export async function checkAttachments({ db, job }: ReadContext, report: ReportFault): Promise<void> {
  for (const { sha256 } of db.all(query.selectFrom('attachments').select('sha256'))) {
    const file = db.prepare<{ content: Uint8Array }>('SELECT content FROM files WHERE sha256 = ?').get(sha256);
    const name = sha256.slice(0, 12);
    if (!file || hash('sha256', file.content) !== sha256)
      report('file', text(`Isi dokumen ${name} berubah.`, `The content of attachment ${name} has changed.`));
    await job.step(1);
  }
}
