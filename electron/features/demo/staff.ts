// The payroll of either business.
import type { Request } from '#shared/contracts/index';
import type { Day, Month } from '#shared/dates';
import { sen } from '#shared/money';
import type { PayrollDuty } from '#shared/payroll';
import { dayIn, type Story } from './story.ts';

export type Worker = Request<'employees.create'> & { allowances?: Record<string, number> };
export type OwnLines = Record<string, Pick<Request<'payroll.setLines'>, 'days' | 'lines'>>;

/** Idul Fitri. */
const holidays: Partial<Record<Month, Day>> = { '2025-03': '2025-03-31', '2026-03': '2026-03-21' };

export async function hire({ call }: Story, staff: Worker[]): Promise<void> {
  for (const [index, { allowances = {}, ...worker }] of staff.entries()) {
    const { id } = await call('employees.create', {
      bankName: 'Bank Contoh',
      bankAccount: `00055500${10 + index}`,
      ...worker,
    });
    for (const [component, amount] of Object.entries(allowances))
      await call('employees.setSalary', { id, component, amount, from: worker.hireDate });
  }
}

function settle(story: Story, period: Month, date: Day, duty: PayrollDuty): void {
  story.on(date, async () => {
    const { items } = await story.call('payroll.dues', { period });
    if (items.some((item) => item.duty === duty && sen(item.due) > 0n))
      await story.call('payroll.pay', { period, date, duty });
  });
}

function run(story: Story, fields: Request<'payroll.create'> & { date: Day }, ownLines: OwnLines = {}): void {
  story.on(fields.date, async () => {
    const { id } = await story.call('payroll.create', fields);
    for (const [employee, own] of Object.entries(ownLines))
      await story.call('payroll.setLines', { id, employee, ...own });
    for (const step of ['calculate', 'approve', 'post'] as const) await story.call(`payroll.${step}`, { id });
  });
  settle(story, fields.period, fields.date, 'WAGES');
}

export function payStaff(story: Story, period: Month, ownLines: OwnLines): void {
  const thrDate = holidays[period];
  if (thrDate) run(story, { period, kind: 'OFF_CYCLE', date: dayIn(period, 13), thrDate });
  run(story, { period, date: dayIn(period, 25) }, ownLines);
  for (const duty of ['BPJS', 'DEDUCTIONS'] as const) settle(story, period, dayIn(period, 10, 1), duty);
}
