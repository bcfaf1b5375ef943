// Random staff through a year of real runs, held against a separate calculation in plain numbers.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { employeeStatuses } from '#shared/payroll';
import { xmlRecords } from '#testing/files';
import { employer, monthsIn } from '#testing/payroll';

const person = fc.record({
  salary: fc.oneof(fc.integer({ min: 3_000_000, max: 15_000_000 }), fc.integer({ min: 15_000_000, max: 700_000_000 })),
  ptkpStatus: fc.constantFrom(...employeeStatuses),
  grossUp: fc.boolean(),
  joins: fc.option(fc.integer({ min: 1, max: 12 }), { freq: 2 }),
  leaves: fc.option(fc.integer({ min: 1, max: 12 }), { freq: 2 }),
  day: fc.integer({ min: 10, max: 20 }),
  bonusMonth: fc.integer({ min: 1, max: 12 }),
  bonus: fc.integer({ min: 1, max: 90_000_000 }),
});

function taxOfYear({ gross, pension, months, ptkpStatus }) {
  const ptkp = 54e6 + 4.5e6 * (Number(ptkpStatus.at(-1)) + Number(ptkpStatus.startsWith('K')));
  const taxable =
    Math.floor(Math.max(0, gross - Math.min(Math.round(gross / 20), 500_000 * months) - pension - ptkp) / 1000) * 1000;
  const steps = [
    [0, 5],
    [60e6, 10],
    [250e6, 10],
    [500e6, 5],
    [5e9, 5],
  ];
  return steps.reduce((tax, [floor, extra]) => tax + (Math.max(0, taxable - floor) * extra) / 100, 0);
}

const total = (items, valueOf) => items.reduce((sum, item) => sum + Number(valueOf(item)), 0);

async function checkYear(staff, offCycleFirst, dtpSector) {
  const { hire, run, call, balances } = await employer({ dtpSector, jkkRiskClass: 3, proratesBpjs: true });
  await hire('Tetap', 4_000_000);
  const periods = monthsIn(2026);
  const people = staff.map((each, index) => ({
    ...each,
    name: `P${index}`,
    first: each.joins ?? 1,
    last: Math.max(each.joins ?? 1, each.leaves ?? 12),
  }));
  for (const { name, salary, ptkpStatus, grossUp, joins, leaves, first, last, day } of people)
    await hire(name, salary, {
      ptkpStatus,
      grossUp,
      ...(joins && { hireDate: `${periods[first - 1]}-${day}` }),
      leaveDate: leaves && `${periods[last - 1]}-${day + 8}`,
    });

  const runs = [];
  for (const [index, period] of periods.entries()) {
    const rewarded = people.filter(
      ({ bonusMonth, first, last }) => bonusMonth === index + 1 && first <= bonusMonth && bonusMonth <= last,
    );
    const lines = Object.fromEntries(
      rewarded.map(({ name, bonus }) => [name, [{ component: 'BONUS', amount: bonus }]]),
    );
    const steps = [
      () => run(period),
      ...(rewarded.length > 0 ? [() => run(period, lines, { kind: 'OFF_CYCLE' })] : []),
    ];
    for (const step of offCycleFirst ? steps.toReversed() : steps) runs.push(await step());
  }

  const exported = xmlRecords((await call('coretax.export', { document: 'bpa1', period: '2026' })).content, 'A1');
  for (const [index, { name, ptkpStatus, first, last, grossUp }] of people.entries()) {
    const slips = runs.flatMap((each) => each.slips[name] ?? []);
    const shares = slips.flatMap(({ bpjs }) => bpjs);
    const isPension = ({ programme }) => programme === 'JHT' || programme === 'JP';
    const gross =
      total(slips, ({ earnings }) => earnings) +
      total(
        shares.filter((share) => !isPension(share)),
        (share) => share.employer,
      );
    const tax = taxOfYear({
      gross,
      pension: total(shares.filter(isPension), (share) => share.employee),
      months: last - first + 1,
      ptkpStatus,
    });
    const slip = await call('payroll.annualSlip', { year: 2026, employee: name });
    expect(
      [
        slip.gross,
        slip.annual.tax,
        total(slips, ({ pph21, dtp }) => Number(pph21) + Number(dtp)),
        slip.income.taxAllowance,
      ].map(Number),
    ).toEqual([gross, tax, tax, grossUp ? tax - Math.min(0, slip.months.at(-1).dtp) : 0]);
    const { SalaryPensionJhtTht, IncomeTaxBenefit, InsurancePaidByEmployer, TantiemBonusThr } = exported[index];
    expect(total([SalaryPensionJhtTht, IncomeTaxBenefit, InsurancePaidByEmployer, TantiemBonusThr], Number)).toBe(
      gross,
    );
  }
  const [ledger, year] = [await balances(), await call('payroll.annual', { year: 2026 })];
  const slips = runs.flatMap((each) => Object.values(each.slips));
  expect([ledger['Beban Gaji dan Tunjangan'], -ledger['Utang Gaji'], 0 - (ledger['Utang PPh 21'] ?? 0)]).toEqual([
    total(slips, ({ earnings }) => earnings),
    total(slips, ({ netPay }) => netPay),
    year.pph21 - year.dtp,
  ]);
  expect((await call('payroll.list', {})).items.filter(({ isStale }) => isStale)).toEqual([]);
}

test('the months add up to the annual slip, its file and the ledger', async () => {
  const property = fc.asyncProperty(
    fc.array(person, { minLength: 6, maxLength: 9 }),
    fc.boolean(),
    fc.constantFrom(null, 'INDUSTRY'),
    checkYear,
  );
  await expect(
    fc.assert(property, {
      seed: Number(process.env.SEED ?? 21),
      numRuns: Number(process.env.RUNS ?? 6),
      endOnFailure: true,
    }),
  ).resolves.toBeUndefined();
}, 600_000);
