import type { Call } from '#kernel/runner';
import { makeMonth } from '#shared/dates';
import { employeeStatuses } from '#shared/payroll';
import { median } from './measure.ts';
import type { Workbench } from './workbench.ts';

const EMPLOYEES = 1000;

/** A year of runs, each timed from its creation to its posting. */
async function measureRuns(call: Call, bench: Workbench): Promise<void> {
  const { report } = bench;
  for (let index = 0; index < bench.sized(EMPLOYEES); index += 1) {
    const { id } = await call('employees.create', {
      name: `Karyawan ${index}`,
      nik: `327301150390${String(index).padStart(4, '0')}`,
      ptkpStatus: employeeStatuses[index % employeeStatuses.length],
      hireDate: '2020-01-01',
      salary: 5_000_000 + index * 37_000,
      grossUp: index % 4 === 0,
    });
    await call('employees.setSalary', { id, component: 'FIXED_ALLOWANCE', amount: 750_000, from: '2020-01-01' });
  }
  const times: number[] = [];
  for (let month = 1; month <= 12; month += 1) {
    const start = performance.now();
    const { id } = await call('payroll.create', { period: makeMonth(2025, month) });
    for (const step of ['calculate', 'approve', 'post'] as const) await call(`payroll.${step}`, { id });
    times.push((performance.now() - start) / 1000);
  }
  report({ name: 'Payroll of 1,000, December', value: times.pop() ?? Infinity, unit: 's', atMost: 2 });
  report({ name: 'Payroll of 1,000, another month', value: median(times), unit: 's', atMost: 2 });
}

export function measurePayroll(bench: Workbench): Promise<void> {
  return bench.using('journal', (call) => measureRuns(call, bench));
}
