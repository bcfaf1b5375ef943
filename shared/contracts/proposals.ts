import { z } from 'zod';
import { text } from '../text.ts';
import { oneOf, optionalText, pageInput, pageOf, requiredText, sortBy } from './fields.ts';
import { read, write } from './operation.ts';

export const proposalStatuses = {
  WAITING: text('Menunggu', 'Waiting'),
  ACCEPTED: text('Diterima', 'Accepted'),
  REJECTED: text('Ditolak', 'Rejected'),
};

const fields = z.record(z.string(), z.unknown());
const id = requiredText(100);

export const proposed = z.object({
  proposal: z.object({
    id: z.string(),
    operation: z.string(),
    input: fields,
    proposedBy: z.string(),
    at: z.string().meta({ format: 'date-time' }),
    status: oneOf(proposalStatuses),
    reason: z.string().nullable().describe('Why it was rejected'),
  }),
});
export type ProposalView = z.output<typeof proposed>['proposal'];

export const proposalContracts = {
  'proposals.list': read('access:read', {
    route: 'GET /proposals',
    description:
      "Writes that wait for the owner's approval, or have had an answer, newest first. A system user sees its own.",
    input: z.strictObject({
      status: oneOf(proposalStatuses).optional(),
      sort: sortBy('at', 'proposedBy'),
      ...pageInput(),
    }),
    output: pageOf(proposed.shape.proposal),
  }),
  'proposals.create': write('proposals:write', {
    route: 'POST /proposals',
    description: 'Leaves a write for the owner to approve. A write that you may only propose comes here by itself.',
    input: z.strictObject({ operation: requiredText(100), input: fields }),
    output: proposed,
  }),
  'proposals.accept': write('access:consent', {
    route: 'POST /proposals/{id}/accept',
    isJob: true,
    description: 'Runs a proposed write. As a dry run it shows what that would do now. For the owner alone.',
    input: z.strictObject({ id }),
    output: proposed.extend({ result: fields }),
  }),
  'proposals.reject': write('access:consent', {
    route: 'POST /proposals/{id}/reject',
    description: 'Turns a proposed write down. For the owner alone.',
    input: z.strictObject({ id, reason: optionalText(500) }),
    output: proposed,
  }),
};
