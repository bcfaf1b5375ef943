// The approval inbox. A proposal keeps only its input, so accepting it meets the book as it is by then.
import { authorise } from '#kernel/authorisation';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { sortedPage } from '#kernel/paging';
import { notFound } from '#kernel/references';
import { operationNamed } from '#kernel/runner';
import { validate } from '#kernel/validation';
import { isProposable } from '#shared/access';
import { describeAction } from '#shared/actions';
import { contracts, type Input, type Output } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import type { ProposalView } from '#shared/contracts/proposals';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

type Proposal = Omit<Row<'proposals'>, 'id'>;

function view({ uuid, operation, input, proposedBy, at, status, reason }: Proposal): ProposalView {
  return { id: uuid, operation, input: JSON.parse(input) as ProposalView['input'], proposedBy, at, status, reason };
}

function audited({ trail }: WriteContext, after: Proposal, before?: Proposal): { proposal: ProposalView } {
  const proposal = view(after);
  const label = `${after.proposedBy}: ${describeAction(after.operation).id}`;
  trail.changed({ entity: 'proposal', id: after.uuid, label, before: before && view(before), after: proposal });
  return { proposal };
}

export function listProposals(
  { status, sort = '-at', ...page }: Input<'proposals.list'>,
  { db, caller }: ReadContext,
): Output<'proposals.list'> {
  let proposals = query.selectFrom('proposals').selectAll();
  if (caller.scopes !== 'all') proposals = proposals.where('proposedBy', '=', caller.name);
  if (status) proposals = proposals.where('status', '=', status);
  const columns = { at: { integer: 'id' }, proposedBy: { text: 'lower(proposedBy)' } };
  return sortedPage(db, proposals, { ...page, sort, columns, rowId: 'id' }, view);
}

export function createProposal(
  { operation, input }: Input<'proposals.create'>,
  context: WriteContext,
): Output<'proposals.create'> {
  const contract: Contract = contracts[operationNamed(operation)];
  if (!isProposable(contract.scope))
    throw refusal('INVALID_INPUT', text(`${operation} tidak dapat diusulkan.`, `${operation} cannot be proposed.`), {
      field: 'operation',
    });
  authorise(context.caller, contract.scope);
  validate(contract.input, input);
  const { db, caller, now } = context;
  const proposal: Proposal = {
    uuid: newId(),
    operation,
    input: JSON.stringify(input),
    proposedBy: caller.name,
    at: now.toISOString(),
    status: 'WAITING',
    reason: null,
  };
  db.run(query.insertInto('proposals').values(proposal));
  return audited(context, proposal);
}

function answer(
  context: WriteContext,
  id: string,
  changes: Pick<Proposal, 'status' | 'reason'>,
): { proposal: ProposalView } {
  const before = context.db.first(query.selectFrom('proposals').selectAll().where('uuid', '=', id));
  if (!before) throw notFound(text('Usulan', 'Proposal'), id);
  if (before.status !== 'WAITING')
    throw refusal('WRONG_STATUS', text('Usulan ini sudah dijawab.', 'This proposal has had its answer.'));
  context.db.run(query.updateTable('proposals').set(changes).where('id', '=', before.id));
  return audited(context, { ...before, ...changes }, before);
}

export async function acceptProposal(
  { id }: Input<'proposals.accept'>,
  context: WriteContext,
): Promise<Output<'proposals.accept'>> {
  const { proposal } = answer(context, id, { status: 'ACCEPTED', reason: null });
  return { proposal, result: await context.perform(proposal.operation, proposal.input) };
}

export function rejectProposal(
  { id, reason = null }: Input<'proposals.reject'>,
  context: WriteContext,
): Output<'proposals.reject'> {
  return answer(context, id, { status: 'REJECTED', reason });
}

export function countWaiting({ db, now, caller }: ReadContext): number {
  if (caller.scopes !== 'all') return 0;
  const waiting = db.prepare<{ count: bigint }>(
    `SELECT (SELECT count(*) FROM proposals WHERE status = 'WAITING') + (SELECT count(*) FROM accessRequests WHERE stage = 'waiting' AND expiresAt > ?) AS count`,
  );
  return Number(waiting.get(now.toISOString())?.count);
}
