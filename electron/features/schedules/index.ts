import type { Handlers } from '#kernel/context';
import type { scheduleContracts } from '#shared/contracts/schedules';
import { exportSchedules, getSchedule, listSchedules } from './schedule-views.ts';
import { createSchedule, deleteSchedule, endSchedule, runSchedules, updateSchedule } from './schedules.ts';

export const scheduleHandlers: Handlers<typeof scheduleContracts> = {
  'schedules.list': listSchedules,
  'schedules.get': getSchedule,
  'schedules.create': createSchedule,
  'schedules.update': updateSchedule,
  'schedules.end': endSchedule,
  'schedules.run': runSchedules,
  'schedules.delete': deleteSchedule,
  'schedules.export': exportSchedules,
};

export { keepCaughtUp } from './catching-up.ts';
export { countDueSchedules } from './schedule-views.ts';
