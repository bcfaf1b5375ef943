// How much work a request is, judged before it runs.
import { z } from 'zod';
import { fileOutput } from '#shared/contracts/fields';
import { contracts, type OperationName } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import type { Book } from './book.ts';
import { query } from './db.ts';

const bound = z.union([z.string(), z.number()]).transform(String).optional();
const asked = z.object({ from: bound, to: bound, period: bound, year: bound }).catch({});

/** A month or a year sorts before its days, and after them once `~` is added. */
async function hasMoreEntries(count: number, input: unknown, book: Book): Promise<boolean> {
  const { year = '', period = year, from = period, to = period } = asked.parse(input);
  const entries = query.selectFrom('entries').select('id').where('date', '>=', from).where('date', '<=', `${to}~`);
  return (await book.read((db) => db.first(entries.limit(1).offset(count)))) !== undefined;
}

export async function isJob(contract: Contract, input: unknown, book: Book): Promise<boolean> {
  if (contract.isJobAbove) return hasMoreEntries(contract.isJobAbove, input, book);
  const takesFile = contract.input instanceof z.ZodObject && 'file' in contract.input.shape;
  return contract.isJob ?? contract.isBulk ?? (takesFile || contract.output === fileOutput);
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
