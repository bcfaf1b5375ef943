// The examples are the regulations' own. A month is [month, gross, pension contribution, zakat, tax].
import { describe, expect, test } from 'vitest';
import { calculate, refusalOf } from '#testing/books';
import { hasReference, NO_REFERENCE, readReference } from '#testing/files';
import examples from '../../../testing/payroll-examples.json' with { type: 'json' };

const taxOn = async (input) => Number((await calculate('calc.pph21Other', { year: 2024, ...input })).pph21);
const ofKind = (...kinds) => examples.filter(({ kind }) => kinds.includes(kind));

describe('worked examples', () => {
  test.each(ofKind(undefined, 'pensioner'))('$source', async (example) => {
    const { year, ptkpStatus, lastMonth, annualise, previousEmployer, dtpFromMonth } = example;
    const reply = await calculate('calc.pph21Employee', {
      year,
      ptkpStatus,
      lastMonth,
      annualise,
      previousEmployer,
      dtpFromMonth,
      grossUp: example.method === 'gross-up',
      pensioner: example.kind === 'pensioner',
      months: example.months.map(([month, gross, pensionContribution, zakat]) => ({
        month,
        gross,
        pensionContribution,
        zakat,
      })),
    });
    expect(reply.months.map(({ pph21 }) => Number(pph21))).toEqual(example.months.map((month) => month[4]));
    expect(reply.annualPph21 && Number(reply.annualPph21)).toBe(
      example.expectedTotalTax ?? example.expectedAnnualPph21,
    );
    expect(Number(reply.refund)).toBe(dtpFromMonth ? 0 : Math.max(0, -example.months.at(-1)[4]));
  });

  test.each(ofKind('non-permanent-daily'))('$source', async ({ kind: recipient, gross, days, expectedPph21PerDay }) => {
    expect(await taxOn({ recipient, gross, days })).toBe(expectedPph21PerDay * days);
  });

  test.each(ofKind('non-permanent-monthly', 'commissioner-irregular'))(
    '$source',
    async ({ kind: recipient, ptkpStatus, months }) => {
      for (const [, gross, , , tax] of months) expect(await taxOn({ recipient, ptkpStatus, gross })).toBe(tax);
    },
  );

  test.each(examples.filter(({ payments }) => payments))(
    '$source',
    async ({ kind: recipient, payments, excludedCosts = 0, expectedTotalTax }) => {
      const taxes = await Promise.all(payments.map((gross) => taxOn({ recipient, gross: gross - excludedCosts })));
      expect(taxes.reduce((total, tax) => total + tax)).toBe(expectedTotalTax);
    },
  );

  test.each(ofKind('bpjs'))('$source', async ({ wage, expected }) => {
    const { items } = await calculate('calc.bpjs', { month: '2025-12', wage });
    const shares = items.flatMap(({ programme, employer, employee }) => [
      [`${programme.toLowerCase()}Employer`, Number(employer)],
      [`${programme.toLowerCase()}Employee`, Number(employee)],
    ]);
    expect(Object.fromEntries(shares)).toMatchObject(expected);
  });
});

test("both ends of every TER bracket have the rate in DJP's workbook", async ({ skip }) => {
  skip(!hasReference, NO_REFERENCE);
  const [header, ...rows] = readReference('coretax/codes/pph21-ter-monthly.csv').toString().trim().split(/\r?\n/);
  expect([header.split(',').length, rows.length]).toEqual([3, 125]);
  let floor = 0;
  for (const [category, top, rate] of rows.map((row) => row.split(','))) {
    const ptkpStatus = { A: 'K_0', B: 'TK_2', C: 'K_3' }[category];
    for (const gross of [floor + 1, Number(top || 9e9)])
      expect([
        gross,
        (await calculate('calc.pph21Other', { year: 2026, recipient: 'permanent', ptkpStatus, gross })).rate,
      ]).toEqual([gross, rate]);
    floor = Number(top);
  }
});

test.each([
  // 50m free, 50m at 5%, 400m at 15%, 100m at 25%.
  [{ recipient: 'severance', gross: 600_000_000 }, 87_500_000],
  [{ recipient: 'pension-lump-sum', gross: 150_000_000 }, 5_000_000],
  [{ recipient: 'former-employee', gross: 70_000_000 }, 4_500_000],
  [{ recipient: 'non-permanent-daily', gross: 4_500_000, days: 10 }, 0],
  [{ recipient: 'non-permanent-daily', gross: 4_500_100, days: 10 }, 22_501],
  [{ recipient: 'non-permanent-daily', gross: 2_500_000 }, 12_500],
  // Each day stays in the 5% bracket, though the whole would not.
  [{ recipient: 'non-permanent-daily', gross: 200_000_000, days: 20 }, 5_000_000],
  [{ recipient: 'non-resident', gross: 8_000_000, grossUp: true }, 2_000_000],
  [{ recipient: 'permanent', gross: 5_400_000, grossUp: true }, 0],
  [{ recipient: 'permanent', gross: '5400000.49' }, 0],
  [{ recipient: 'permanent', gross: '5400000.50' }, 13_500],
])('%o bears %i', async (input, tax) => expect(await taxOn(input)).toBe(tax));

test.each([
  ['2025-02', '10042300.00'],
  ['2025-03', '10547400.00'],
  ['2026-03', '11086300.00'],
])('in %s JP stops at %s, Kesehatan at its own cap, and JHT nowhere', async (month, cap) => {
  const { items } = await calculate('calc.bpjs', { month, wage: 30_000_000 });
  expect(items.slice(0, 3).map(({ wage }) => wage)).toEqual(['12000000.00', '30000000.00', cap]);
});

test('a K/I status, a repeated month and a year before TER are refused with the cause', async () => {
  const months = [{ month: 1, gross: 1 }];
  const causes = [{ ptkpStatus: 'K_I_1' }, { months: [...months, ...months] }, { year: 2023 }].map(
    async (input) =>
      (await refusalOf(calculate('calc.pph21Employee', { year: 2025, ptkpStatus: 'K_1', months, ...input }))).messageEn,
  );
  expect((await Promise.all(causes)).join()).toMatch(/K\/I is for the annual return.*given twice.*no "Monthly TER"/);
});
