import { fileResult } from '#formats/file-result';
import { zipOf } from '#formats/zip';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { Problems, refusal } from '#shared/errors';
import { coretaxDocuments, nameOfPeriod, type CoretaxDocument } from '#shared/tax';
import { text } from '#shared/text';
import type { Batch, Format, Item } from './batch.ts';
import { documents, gatherBatch, inFiles } from './documents.ts';
import { reportFindings } from './findings.ts';
import { unsent } from './sent-items.ts';

export interface Target {
  document: CoretaxDocument;
  period: string;
}

export function nameOf({ document, period }: Target, part?: number): string {
  return `${coretaxDocuments[document].id} ${period}${part ? ` bagian ${part}` : ''}`;
}

export function assertNotEmpty({ db }: ReadContext, { document, period }: Target, { items, findings }: Batch): void {
  if (items.length > 0) return;
  if (document === 'faktur-keluaran' && !profileOf(db).pkp)
    throw refusal('NOT_PKP', text('Hanya PKP yang menerbitkan faktur pajak.', 'Only a PKP issues faktur pajak.'));
  const [name, when] = [coretaxDocuments[document].id, nameOfPeriod(period)];
  const nothing = documents[document].isOfPayroll
    ? text(`Tidak ada gaji yang dibukukan untuk ${name} ${period}.`, `No posted pay belongs in ${name} ${period}.`)
    : text(`Tidak ada ${name} pada ${when.id}.`, `There is no ${name} in ${when.en}.`);
  const hint =
    document === 'bpmp'
      ? text(
          'Pada Desember dan bulan berhenti, pegawai mendapat BPA1.',
          'In December and on leaving, employees get a BPA1.',
        )
      : findings[0]?.text;
  throw refusal('NOTHING_TO_EXPORT', hint ? text(`${nothing.id} ${hint.id}`, `${nothing.en} ${hint.en}`) : nothing);
}

export async function writeFile(
  { db, job }: ReadContext,
  batch: Batch,
  items: readonly Item[],
  name: string,
  format: Format,
): Promise<FileResult> {
  await job.step(batch.items.findIndex((item) => item === items[0]) / Math.max(1, batch.items.length));
  return fileResult(name, format, await batch.write(items, format, profileOf(db).npwp ?? ''));
}

export async function writeAll(
  context: ReadContext,
  target: Target,
  batch: Batch,
  format: Format,
): Promise<FileResult[]> {
  const parts = inFiles(target.document, batch.items);
  const files: FileResult[] = [];
  for (const items of parts)
    files.push(await writeFile(context, batch, items, nameOf(target, parts.length > 1 ? files.length + 1 : 0), format));
  return files;
}

export async function exportToCoretax(
  { format, part, through, ...target }: Input<'coretax.export'>,
  context: ReadContext,
): Promise<FileResult> {
  if (through && format === 'xml')
    throw refusal('INVALID_INPUT', text('Satu XML hanya memuat satu masa.', 'An XML holds one month only.'), {
      field: 'through',
    });
  const batch = await gatherBatch(context, target.document, target.period, through);
  if (!through) assertNotEmpty(context, target, batch);
  const parts = through ? [batch.items] : inFiles(target.document, batch.items);
  const problems = reportFindings(batch.findings, new Problems(), context);
  if (part === undefined ? parts.length > 1 : part !== 'all' && part > parts.length)
    problems.add(
      'LIMIT_EXCEEDED',
      text(
        `Satu berkas memuat paling banyak 1.000 faktur. Pilih bagian 1 sampai ${parts.length}.`,
        `A file holds at most 1,000 faktur. Choose a part from 1 to ${parts.length}.`,
      ),
      { field: 'part' },
    );
  problems.throwIfAny();
  const sent = batch.items.length - unsent(context.db, target, batch).length;
  if (sent > 0 && format === 'xml')
    context.warn(
      text(
        `${sent} di antaranya sudah pernah dikirim. Jangan unggah dua kali.`,
        `${sent} of these have been sent before. Do not upload them twice.`,
      ),
    );
  if (part === 'all' && parts.length > 1) return zipOf(nameOf(target), await writeAll(context, target, batch, format));
  const number = typeof part === 'number' ? part : 1;
  return writeFile(
    context,
    batch,
    parts[number - 1] ?? [],
    through ? `${nameOf(target)} ${through}` : nameOf(target, parts.length > 1 ? number : 0),
    format,
  );
}
