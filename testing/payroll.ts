import { newPkpBook } from './books.ts';

export const nikOf = (index) => `327301150390${String(index).padStart(4, '0')}`;

export function monthsIn(year, first = 1, last = 12) {
  return Array.from({ length: last - first + 1 }, (_, index) => `${year}-${String(first + index).padStart(2, '0')}`);
}

export async function employer(settings = {}, opened) {
  const book = opened ?? (await newPkpBook({ startDate: '2024-01-01' }));
  const { call } = book;
  await call('payroll.updateSettings', settings);
  let hired = 0;

  /** `lines` are the one-off lines by employee: an array, or `{days, lines}`. */
  async function calculated(period, lines = {}, fields = {}) {
    const { id } = await call('payroll.create', { period, ...fields });
    for (const [employee, own] of Object.entries(lines))
      await call('payroll.setLines', {
        id,
        employee,
        ...(Array.isArray(own) ? { lines: own } : { lines: [], ...own }),
      });
    return call('payroll.calculate', { id });
  }
  const payslips = async ({ id }) =>
    Object.fromEntries((await call('payroll.payslips', { id })).items.map((payslip) => [payslip.name, payslip]));

  return {
    ...book,
    calculated,
    payslips,
    hire: (name, salary, fields = {}) =>
      call('employees.create', { name, salary, nik: nikOf((hired += 1)), hireDate: '2020-01-01', ...fields }),
    async run(period, lines, fields) {
      const { id } = await calculated(period, lines, fields);
      await call('payroll.approve', { id });
      const posted = await call('payroll.post', { id });
      return { ...posted, slips: await payslips(posted) };
    },
  };
}

export const amountsOf = ({ lines }) => lines.map(({ name, amount }) => [name, Number(amount)]);
