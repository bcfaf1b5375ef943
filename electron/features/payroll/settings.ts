import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import type { Input } from '#shared/contracts/index';
import { payrollSettings, type PayrollSettings } from '#shared/contracts/payroll';
import { addMonths, dayWithin, monthOf, type Day } from '#shared/dates';
import { bpjsProgrammes } from '#shared/payroll';
import { keysOf, withChanges } from '#shared/records';

const defaults: PayrollSettings = {
  programmes: keysOf(bpjsProgrammes),
  jkkRiskClass: 1,
  hasJkkRelief: false,
  proration: 'CALENDAR_DAYS',
  proratesBpjs: false,
  workWeek: 5,
  dtpSector: null,
  schedule: null,
};

export function settingsOf(db: Db): PayrollSettings {
  const stored = db.prepare<{ settings: string }>('SELECT settings FROM payrollSettings').get();
  return stored ? payrollSettings.parse(JSON.parse(stored.settings)) : defaults;
}

export function saveSettings({ db, trail }: WriteContext, changes: Partial<PayrollSettings>): PayrollSettings {
  const before = settingsOf(db);
  const after = withChanges(before, changes);
  db.prepare('REPLACE INTO payrollSettings VALUES (1, ?)').run(amountsToJson(after));
  trail.changed({ entity: 'payroll', id: 'payroll-settings', label: 'Aturan penggajian', before, after });
  return after;
}

/** A running schedule keeps its month, so that changing it skips none. */
function firstDate(dayOfMonth: number, before: PayrollSettings['schedule'], today: Day): Day {
  if (before?.isActive) return dayWithin(monthOf(before.nextDate), dayOfMonth);
  const thisMonth = dayWithin(monthOf(today), dayOfMonth);
  return thisMonth >= today ? thisMonth : dayWithin(addMonths(monthOf(today), 1), dayOfMonth);
}

export function updateSettings(
  { schedule, programmes, ...rules }: Input<'payroll.updateSettings'>,
  context: WriteContext,
): PayrollSettings {
  return saveSettings(context, {
    ...rules,
    programmes: programmes && defaults.programmes.filter((programme) => programmes.includes(programme)),
    schedule: schedule && {
      ...schedule,
      nextDate: firstDate(schedule.dayOfMonth, settingsOf(context.db).schedule, context.today),
    },
  });
}
