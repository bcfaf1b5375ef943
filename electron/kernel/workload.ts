// How much work a request is, judged before it runs.
import { statSync } from 'node:fs';
import { z } from 'zod';
import { fileOutput } from '#shared/contracts/fields';
import { contracts, type OperationName } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import type { Book } from './book.ts';
import { query } from './db.ts';

/** Below this, starting the job process takes longer than any heavy operation. */
const LARGE_BOOK_BYTES = 40 * 1024 * 1024;

export function isJob({ isJob: stated, isBulk, isHeavy, input, output }: Contract, book: Book): boolean {
  if (isHeavy) return (statSync(book.path, { throwIfNoEntry: false })?.size ?? 0) > LARGE_BOOK_BYTES;
  return stated ?? isBulk ?? (output === fileOutput || (input instanceof z.ZodObject && 'file' in input.shape));
}

/** Accepting a proposal is as large a change as what was proposed. */
export async function isBulkChange(operation: OperationName, input: unknown, book: Book): Promise<boolean> {
  const proposal = operation === 'proposals.accept' && contracts[operation].input.safeParse(input).data;
  const proposed =
    proposal &&
    (await book.read((db) =>
      db.first(query.selectFrom('proposals').select('operation').where('uuid', '=', proposal.id)),
    ));
  const contract: Contract = contracts[proposed ? (proposed.operation as OperationName) : operation];
  return contract.isBulk ?? false;
}
