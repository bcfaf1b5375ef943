// All files of a month at once.
import type { ReadContext, WriteContext } from '#kernel/context';
import { decide } from '#shared/access';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import type { Month } from '#shared/dates';
import { Problems } from '#shared/errors';
import { keysOf } from '#shared/records';
import type { Batch } from './batch.ts';
import { documents, gatherBatch } from './documents.ts';
import { writeAll, type Target } from './export.ts';
import { findingViews, reportFindings, type Finding } from './findings.ts';
import { ledgerFindings } from './ledger-findings.ts';
import { recordUnsent, sentFile, sentFilesOf } from './sent-files.ts';
import { changesSinceSent, unsent } from './sent-items.ts';

async function gatherMonth(
  context: ReadContext,
  period: Month,
): Promise<{ batches: [Target, Batch][]; findings: Finding[] }> {
  const { db, caller } = context;
  const batches: [Target, Batch][] = [];
  for (const document of keysOf(documents).filter((key) => documents[key].takes !== 'only a year'))
    if (!documents[document].isOfPayroll || decide(caller, 'payroll:read').permitted)
      batches.push([{ document, period }, await gatherBatch(context, document, period)]);
  return {
    batches,
    findings: [
      ...batches.flatMap(([target, batch]) => [...batch.findings, ...changesSinceSent(db, target, batch)]),
      ...ledgerFindings(context, period),
    ],
  };
}

export async function preflight(
  { period }: Input<'coretax.preflight'>,
  context: ReadContext,
): Promise<Output<'coretax.preflight'>> {
  const { db } = context;
  const { batches, findings } = await gatherMonth(context, period);
  const items = batches.map(([target, batch]) => ({
    document: target.document,
    count: batch.items.length,
    unsent: unsent(db, target, batch).length,
    isBlocked: batch.findings.some(({ blocks }) => blocks),
    sent: sentFilesOf(db, target),
  }));
  return { items: items.filter(({ count, sent }) => count > 0 || sent.length > 0), findings: findingViews(findings) };
}

function inFolder(folder: string, file: FileResult): FileResult {
  return { ...file, fileName: `${folder}/${file.fileName}` };
}

/** Only what is still to be uploaded lies at the top. */
export async function filesOfMonth(
  context: WriteContext,
  period: Month,
): Promise<{ files: FileResult[]; findings: Finding[] }> {
  const { batches, findings } = await gatherMonth(context, period);
  reportFindings(findings, new Problems(), context).throwIfAny();
  const files: FileResult[] = [];
  for (const [target, batch] of batches) {
    const earlier = sentFilesOf(context.db, target).filter(({ isWithdrawn }) => !isWithdrawn);
    files.push(
      ...(await recordUnsent(context, target, batch)),
      ...earlier.map((file) => inFolder('Sudah-pernah-diekspor', sentFile(file, context))),
      ...(await writeAll(context, target, batch, 'xlsx')).map((file) => inFolder('XLSX', file)),
    );
  }
  return { files, findings };
}
