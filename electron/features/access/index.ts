import type { Handlers } from '#kernel/context';
import type { accessContracts } from '#shared/contracts/access';
import type { proposalContracts } from '#shared/contracts/proposals';
import { acceptProposal, createProposal, listProposals, rejectProposal } from './proposals.ts';
import { approveRequest, denyRequest, listRequests } from './consent.ts';
import { checkAccess, grantAccess, listAccess, revokeAccess } from './system-users.ts';

export const accessHandlers: Handlers<typeof accessContracts & typeof proposalContracts> = {
  'access.list': listAccess,
  'access.check': checkAccess,
  'access.grant': grantAccess,
  'access.revoke': revokeAccess,
  'access.requests': listRequests,
  'access.approveDevice': approveRequest,
  'access.denyDevice': denyRequest,
  'proposals.list': listProposals,
  'proposals.create': createProposal,
  'proposals.accept': acceptProposal,
  'proposals.reject': rejectProposal,
};

export { countWaiting } from './proposals.ts';
export {
  DEVICE_TOKEN_MS,
  redeemDeviceCode,
  REQUEST_MS,
  findRequest,
  issueCode,
  openRequest,
  redeemCode,
  refreshTokens,
  type Tokens,
} from './consent.ts';
export { authenticate, newSecret } from './credentials.ts';
