// Slips of the hand that would otherwise change someone's pay or tax unseen.

import { expect, test } from 'vitest';
import { newPkpBook, refusalOf } from '#testing/books';
import { amountsOf, employer } from '#testing/payroll';

const M = 1_000_000;
const remarks = ({ findings }) => findings.map(({ messageEn }) => messageEn).join('\n');
const fieldsOf = async (promise) => (await refusalOf(promise)).details.map(({ field }) => field);

test('posted months cannot be covered by opening figures or cut off by a later hire date', async () => {
  const { call, hire, run } = await employer();
  await hire('Ani', 20 * M);
  await run('2026-07');
  const opening = (throughMonth) =>
    call('employees.setYear', { id: 'Ani', year: 2026, opening: { throughMonth, salary: 120 * M } });
  expect(await fieldsOf(opening(7))).toEqual(['opening.throughMonth']);
  expect(await fieldsOf(call('employees.update', { id: 'Ani', hireDate: '2026-08-01' }))).toEqual(['hireDate']);
  await opening(6);
});

test('THR is paid once a year, and a recent leaver is pointed out', async () => {
  const { hire, run, calculated, payslips } = await employer();
  await hire('Ani', 12 * M);
  await hire('Budi', 12 * M, { leaveDate: '2026-02-28' });
  await run('2026-03', {}, { kind: 'OFF_CYCLE', thrDate: '2026-03-20', date: '2026-03-10' });
  const regular = await calculated('2026-03', {}, { thrDate: '2026-03-20' });
  expect(amountsOf((await payslips(regular)).Ani).map(([, amount]) => amount)).toEqual([12 * M]);
  expect(remarks(regular)).toMatch(/Ani: this year's THR is paid already[^]*Budi: left within 30 days/);
});

test('in a book that starts mid-year, DTP goes by the pay from before it', async () => {
  const { call, hire, run } = await employer({ dtpSector: 'INDUSTRY' }, await newPkpBook({ startDate: '2026-07-01' }));
  await hire('Naik', 12 * M);
  await hire('Turun', 9 * M);
  await call('employees.setYear', {
    id: 'Naik',
    year: 2026,
    opening: { throughMonth: 6, salary: 54 * M, pph21: 987_906, dtp: 987_906 },
  });
  await call('employees.setYear', {
    id: 'Turun',
    year: 2026,
    opening: { throughMonth: 6, salary: 90 * M, pph21: 5 * M },
  });
  const { slips } = await run('2026-07');
  expect([slips.Naik.dtp, slips.Turun.dtp]).toEqual(['627240.00', '0.00']);
});

test('an object code must be one that is taxed as the recipient is', async () => {
  const { hire } = await employer();
  for (const [recipient, objectCode] of [
    ['non-employee', '21-100-14'],
    ['activity-participant', '21-100-18'],
    ['permanent', '21-100-07'],
    ['former-employee', '21-100-20'],
  ])
    expect(await fieldsOf(hire('Ani', undefined, { recipient, objectCode }))).toEqual(['objectCode']);
});

test('a percentage follows a raise within the month', async () => {
  const { call, hire, run } = await employer();
  await hire('Ani', 10 * M);
  await call('salaryComponents.create', { name: 'Tunjangan jabatan', kind: 'FIXED_ALLOWANCE' });
  await call('employees.setSalary', { id: 'Ani', component: 'Tunjangan jabatan', percent: 10, from: '2025-01-01' });
  await call('employees.setSalary', { id: 'Ani', component: 'Gaji pokok', amount: 20 * M, from: '2026-01-31' });
  // 30/31 of 1.000.000 and 1/31 of 2.000.000.
  expect(
    amountsOf((await run('2026-01')).slips.Ani)
      .slice(2)
      .map(([, amount]) => amount),
  ).toEqual([967_742, 64_516]);
});

test("wages overpaid through a redone run come off the next month, and stop nobody else's", async () => {
  const { call, hire, run } = await employer({ programmes: [] });
  await hire('Ani', 4 * M);
  await hire('Budi', 4 * M);
  const first = await run('2026-01', { Ani: [{ component: 'Bonus', amount: M }] });
  await call('payroll.pay', { period: '2026-01', duty: 'WAGES', date: '2026-01-31' });
  await call('payroll.void', { id: first.id, reason: 'Salah orang' });
  await run('2026-01');
  await run('2026-01', { Budi: [{ component: 'Bonus', amount: 300_000 }] }, { kind: 'OFF_CYCLE' });
  await call('payroll.pay', { period: '2026-01', duty: 'WAGES', date: '2026-01-31', amount: 300_000 });
  await run('2026-02');
  expect((await call('payroll.dues', { period: '2026-02' })).items[0]).toMatchObject({
    carried: '1000000.00',
    due: '7000000.00',
  });
});

test("someone who left before the book began does not block the others' annual slips", async () => {
  const { call, hire } = await employer({}, await newPkpBook({ startDate: '2026-07-01' }));
  await hire('Ani', 20 * M, { leaveDate: '2026-03-31' });
  await call('employees.setYear', {
    id: 'Ani',
    year: 2026,
    opening: { throughMonth: 3, salary: 60 * M, pph21: 5_558_760 },
  });
  const { warnings } = await call('coretax.export', { document: 'bpa1', period: '2026' });
  expect(warnings.map(({ messageEn }) => messageEn).join()).toContain('Check the figures from before Neraca');
});
