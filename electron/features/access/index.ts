import type { Handlers } from '#kernel/context';
import type { accessContracts } from '#shared/contracts/access';
import { approveRequest, denyRequest, listRequests } from './consent.ts';
import { checkAccess, grantAccess, listAccess, revokeAccess } from './system-users.ts';

export const accessHandlers: Handlers<typeof accessContracts> = {
  'access.list': listAccess,
  'access.check': checkAccess,
  'access.grant': grantAccess,
  'access.revoke': revokeAccess,
  'access.requests': listRequests,
  'access.approveDevice': approveRequest,
  'access.denyDevice': denyRequest,
};

export { findRequest, issueCode, openRequest, redeemCode, refreshTokens, type Tokens } from './consent.ts';
export { authenticate, newSecret } from './credentials.ts';
