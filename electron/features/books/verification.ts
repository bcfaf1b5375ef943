import { checkAttachments } from '#features/attachments';
import { checkStock } from '#features/inventory';
import { checkLedger } from '#features/ledger';
import { checkDocuments } from '#features/trade';
import { auditHead } from '#kernel/audit-chain';
import type { ReadContext } from '#kernel/context';
import { checkChain, checkFile, type ReportFault } from '#kernel/integrity';
import { bookDamaged, isSchemaMismatch } from '#kernel/storage-errors';
import type { Input, Output } from '#shared/contracts/index';
import { toNotice } from '#shared/text';
import { checkRecordedState } from './recorded-state.ts';

const MAX_LISTED_FAULTS = 100;

async function checkEverything(
  { head: knownHead }: Input<'book.verify'>,
  context: ReadContext,
): Promise<Output<'book.verify'>> {
  const faults: Output<'book.verify'>['faults'] = [];
  const report: ReportFault = (check, message) => {
    if (faults.length < MAX_LISTED_FAULTS) faults.push({ check, ...toNotice(message) });
  };

  await checkFile(context, report);
  let counts = { entries: 0, lines: 0 };
  // The other checks follow references, which a damaged file does not hold.
  if (faults.length === 0) {
    await checkChain(context, report, knownHead);
    counts = await checkLedger(context, report);
    checkDocuments(context, report);
    checkStock(context, report);
    await checkAttachments(context, report);
    // A broken chain may hold anything in place of a record.
    if (faults.length === 0) await checkRecordedState(context, report);
  }
  const { sequence, hash } = auditHead(context.db);
  return { ok: faults.length === 0, head: hash, events: Number(sequence), ...counts, faults };
}

export function verifyBook(input: Input<'book.verify'>, context: ReadContext): Promise<Output<'book.verify'>> {
  return checkEverything(input, context).catch((error: unknown) => {
    throw isSchemaMismatch(error) ? bookDamaged(context.db.sqlite.name) : error;
  });
}
