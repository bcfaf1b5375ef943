// The record of what was exported, so that nothing goes twice and an error's line number can be followed.
import { gunzipSync, gzipSync } from 'node:zlib';
import { fileResult } from '#formats/file-result';
import { zipOf } from '#formats/zip';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { SentFileView } from '#shared/contracts/coretax';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { defined, Problems, refusal } from '#shared/errors';
import { text } from '#shared/text';
import type { Batch, Item } from './batch.ts';
import { assertMayRead, documents, gatherBatch, inFiles } from './documents.ts';
import { assertNotEmpty, nameOf, writeFile, type Target } from './export.ts';
import { reportFindings } from './findings.ts';
import { unsent } from './sent-items.ts';

type Stored = Row<'sentFiles'>;

function viewOf({
  uuid,
  name,
  at,
  count,
  isWithdrawn,
}: Pick<Stored, 'uuid' | 'name' | 'at' | 'count' | 'isWithdrawn'>): SentFileView {
  return { id: uuid, name, at, count: Number(count), isWithdrawn: isWithdrawn === 1n };
}

export function sentFilesOf(db: Db, { document, period }: Target): SentFileView[] {
  const files = query.selectFrom('sentFiles').select(['uuid', 'name', 'at', 'count', 'isWithdrawn']);
  return db.all(files.where('period', '=', period).where('document', '=', document).orderBy('id')).map(viewOf);
}

function findSent(context: ReadContext, id: string): Stored {
  const file = context.db.first(query.selectFrom('sentFiles').selectAll().where('uuid', '=', id));
  if (!file) throw notFound(auditedEntities.sentFile, id);
  assertMayRead(context, file.document);
  return file;
}

export function sentFile({ id }: Input<'coretax.sentFile'>, context: ReadContext): FileResult {
  const { name, gzippedXml } = findSent(context, id);
  return fileResult(name, 'xml', new Uint8Array(gunzipSync(gzippedXml)));
}

/** Writes and records the XML of what is new. */
export async function recordUnsent(context: WriteContext, target: Target, batch: Batch): Promise<FileResult[]> {
  const { db, trail, now } = context;
  const [earlier, parts] = [sentFilesOf(db, target).length, inFiles(target.document, unsent(db, target, batch))];
  const files: FileResult[] = [];
  for (const items of parts) {
    const name = nameOf(target, earlier + parts.length > 1 ? earlier + files.length + 1 : 0);
    const file = await writeFile(context, batch, items, name, 'xml');
    const row = { uuid: newId(), name, at: now.toISOString(), count: BigInt(items.length), isWithdrawn: 0n as const };
    db.run(
      query
        .insertInto('sentFiles')
        .values({ ...row, ...target, items: JSON.stringify(items), gzippedXml: gzipSync(file.content, { level: 1 }) }),
    );
    trail.changed({ entity: 'sentFile', id: row.uuid, label: name, after: viewOf(row) });
    files.push(file);
  }
  return files;
}

export async function sendToCoretax(target: Input<'coretax.send'>, context: WriteContext): Promise<FileResult> {
  const batch = await gatherBatch(context, target.document, target.period);
  assertNotEmpty(context, target, batch);
  reportFindings(batch.findings, new Problems(), context).throwIfAny();
  const files = await recordUnsent(context, target, batch);
  if (files.length === 0)
    throw refusal(
      'DUPLICATE',
      text(
        'Semuanya sudah pernah diekspor. Bila Coretax menolak berkasnya, tarik dahulu berkas itu.',
        'All of it has been exported before. If Coretax refused the file, withdraw that first.',
      ),
    );
  return files.length > 1 ? zipOf(nameOf(target), files) : defined(files[0]);
}

export function withdrawFile({ id }: Input<'coretax.withdraw'>, context: WriteContext): SentFileView {
  const before = viewOf(findSent(context, id));
  if (before.isWithdrawn)
    throw refusal('WRONG_STATUS', text('Berkas ini sudah ditarik.', 'This file is withdrawn already.'));
  context.db.run(query.updateTable('sentFiles').set({ isWithdrawn: 1n }).where('uuid', '=', id));
  const after = { ...before, isWithdrawn: true };
  context.trail.changed({ entity: 'sentFile', id, label: before.name, before, after });
  return after;
}

async function fileToSearch(
  { file, part, ...target }: Omit<Input<'coretax.locate'>, 'line'>,
  context: ReadContext,
): Promise<FileResult & { items: Item[]; tag: string }> {
  const id = file ?? sentFilesOf(context.db, target).at(-1)?.id;
  if (id) {
    const { items, document } = findSent(context, id);
    return { ...sentFile({ id }, context), items: JSON.parse(items) as Item[], tag: documents[document].tag };
  }
  const batch = await gatherBatch(context, target.document, target.period);
  assertNotEmpty(context, target, batch);
  reportFindings(batch.findings, new Problems(), context).throwIfAny();
  const items = inFiles(target.document, batch.items)[part - 1];
  if (!items) throw notFound(auditedEntities.sentFile, nameOf(target, part));
  return {
    ...(await writeFile(context, batch, items, nameOf(target), 'xml')),
    items,
    tag: documents[target.document].tag,
  };
}

export async function locateLine(
  { line, ...wanted }: Input<'coretax.locate'>,
  context: ReadContext,
): Promise<Output<'coretax.locate'>> {
  const { fileName, content, items, tag } = await fileToSearch(wanted, context);
  const lines = new TextDecoder()
    .decode(content)
    .trimEnd()
    .split('\n')
    .map((written) => written.trim());
  if (line > lines.length)
    throw refusal(
      'INVALID_INPUT',
      text(`${fileName} hanya memiliki ${lines.length} baris.`, `${fileName} has only ${lines.length} lines.`),
      { field: 'line' },
    );
  const count = (written: string, through: number): number =>
    lines.slice(0, through).filter((other) => new RegExp(`^${written}$`).test(other)).length;
  const opened = count(`<${tag}>`, line);
  const item = opened > count(`</${tag}>`, line - 1) ? items[opened - 1] : undefined;
  return { fileName, content: defined(lines[line - 1]), label: item?.label ?? null, record: item?.record };
}
