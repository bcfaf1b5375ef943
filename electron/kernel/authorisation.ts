import { decide } from '#shared/access';
import type { Scope } from '#shared/contracts/operation';
import { refusal } from '#shared/errors';
import type { Caller } from './context.ts';

/** Lets a write pass that the caller may only propose, and says so. */
export function authorise(caller: Caller, scope: Scope | null): { needsApproval: boolean } {
  const { permitted, needsApproval, reason } = decide(caller, scope);
  if (!permitted) throw refusal('FORBIDDEN', reason);
  return { needsApproval };
}

export function assertHolds(caller: Caller, scope: Scope): void {
  if (authorise(caller, scope).needsApproval) throw refusal('FORBIDDEN', decide(caller, scope).reason);
}
