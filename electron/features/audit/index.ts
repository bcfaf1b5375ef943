import type { Handlers } from '#kernel/context';
import type { auditContracts } from '#shared/contracts/audit';
import { exportEvents, getEvent, listEvents } from './events.ts';

export const auditHandlers: Handlers<typeof auditContracts> = {
  'audit.list': listEvents,
  'audit.get': getEvent,
  'audit.export': exportEvents,
};
