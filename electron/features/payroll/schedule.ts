import type { WriteContext } from '#kernel/context';
import type { Output } from '#shared/contracts/index';
import type { RunSummary } from '#shared/contracts/payroll';
import { addMonths, dayWithin, monthOf } from '#shared/dates';
import { changeRun, findRun, runNamed, runSummary } from './run-store.ts';
import { recalculate, startRun } from './runs.ts';
import { saveSettings, settingsOf } from './settings.ts';

/** Makes the run of every month whose day has come. One that has a fault is left unapproved. */
export async function prepareRuns(_input: unknown, context: WriteContext): Promise<Output<'payroll.prepare'>> {
  const { db, today } = context;
  const { schedule } = settingsOf(db);
  const items: RunSummary[] = [];
  if (!schedule?.isActive || schedule.nextDate > today) return { items };
  const { baseSalary = null, jkkRiskClass, dayOfMonth } = schedule;
  let { nextDate } = schedule;
  for (; nextDate <= today; nextDate = dayWithin(addMonths(monthOf(nextDate), 1), dayOfMonth)) {
    const period = monthOf(nextDate);
    if (runNamed(db, period)) continue;
    const run = startRun(
      context,
      { period, kind: 'REGULAR', date: nextDate },
      { baseSalary, jkkRiskClass: jkkRiskClass ? BigInt(jkkRiskClass) : null },
    );
    const view = schedule.autoCalculate ? await recalculate(context, run) : undefined;
    if (schedule.autoApprove && view?.status === 'CALCULATED' && !view.findings.some(({ blocks }) => blocks))
      changeRun(context, findRun(db, period), { status: 'APPROVED' });
    items.push(runSummary(db, findRun(db, period)));
  }
  saveSettings(context, { schedule: { ...schedule, nextDate } });
  return { items };
}
