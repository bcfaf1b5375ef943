import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDays, isDay } from './dates.ts';
import { formatAccounting, formatAmount, parseSen, sum, toDecimal, toShortDecimal } from './money.ts';
import {
  fiscalYearOf,
  fiscalYearPeriod,
  formatPeriod,
  previousPeriod,
  samePeriodLastYear,
  splitPeriod,
} from './periods.ts';
import { allocate, exact, roundDownToThousand, roundToRupiah } from './rounding.ts';
import { identityDoubts } from './tax-identity.ts';
import { readNumber, readTypedNumber } from './written-amounts.ts';
import { readDay, readTypedDay } from './written-dates.ts';

const SEEDED = { seed: 1, numRuns: 300 };

describe('money', () => {
  test.each([
    [125_000_000n, '1250000.00', '1250000', '1.250.000'],
    [1050n, '10.50', '10.5', '10,50'],
    [-5n, '-0.05', '-0.05', '(0,05)'],
    [10_000n, '100.00', '100', '100'],
  ])('%s sen is written as %s', (amount, wire, short, shown) => {
    expect([toDecimal(amount), toShortDecimal(amount), formatAccounting(amount)]).toEqual([wire, short, shown]);
  });

  test.each(['', '1.005', '1e3', '1,5', ' 1', '0x10'])('%j is no amount', (written) =>
    expect(parseSen(written)).toBeUndefined(),
  );

  test('what is shown can be typed back', () => {
    fc.assert(
      fc.property(
        fc.bigInt(-(10n ** 15n), 10n ** 15n),
        (amount) => parseSen(readTypedNumber(formatAmount(amount))) === amount,
      ),
      SEEDED,
    );
  });
});

describe('rounding', () => {
  test('follows the published examples', () => {
    expect([roundToRupiah(150_000_049n), roundToRupiah(190_000_050n)]).toEqual([150_000_000n, 190_000_100n]);
    expect(roundDownToThousand(505_090_000n)).toBe(505_000_000n);
  });

  test('sees a half that a division has blurred', () => {
    expect(roundToRupiah(exact('50').times('11').div('12').times('0.12'))).toBe(600n);
  });

  test('shares always add up, and a negative total mirrors a positive one', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 12n), fc.array(fc.bigInt(1n, 10n ** 9n), { minLength: 1 }), (total, weights) => {
        const shares = allocate(total, weights);
        expect(sum(shares)).toBe(total);
        expect(
          allocate(
            -total,
            weights.map((weight) => -weight),
          ),
        ).toEqual(shares.map((share) => -share));
      }),
      SEEDED,
    );
  });
});

describe('written numbers', () => {
  test.each([
    ['1.250.000,50', '1250000.5'],
    ['1,5jt', '1500000'],
    ['1.5 jt', '1500000'],
    ['250rb', '250000'],
    ['Rp 1.000,-', '1000'],
    ['1.500', '1500'],
    ['2,5', '2.5'],
    ['1,250,000', '1250000'],
    ['1.25.0', undefined],
    ['jt', undefined],
    ['12abc', undefined],
  ])('a field reads %s as %s', (typed, value) => expect(readTypedNumber(typed)).toBe(value));

  test.each([
    ['(1.234,56)', 'comma', '-1234.56'],
    ['Rp1,234.56', 'dot', '1234.56'],
    ['500-', 'dot', '-500'],
    ['-Rp 5.000', 'comma', '-5000'],
    ['Rp -', 'comma', '0'],
    ['1 234 567,8', 'comma', '1234567.8'],
    ['1.234,56', 'dot', undefined],
    ['Rp 150.000', 'dot', undefined],
    ['12.34.567', 'comma', undefined],
  ])('a cell %s with a decimal %s is %s', (written, mark, value) => expect(readNumber(written, mark)).toBe(value));
});

describe('dates', () => {
  test.each([
    '17/08/2025',
    '17-8-25',
    '17.08.2025',
    '2025-08-17',
    '20250817',
    '17 Agustus 2025',
    '17-Agt-25',
    'Aug 17, 2025',
    'Minggu, 17 Agu 2025',
    '2025-08-17T23:30:00Z',
    '17/08/2025 10.22',
    '45886',
  ])('%s is Independence Day', (written) => expect(readDay(written, 'day-first')).toBe('2025-08-17'));

  test.each(['29/02/2025', '17/13/2025', '17 Foo 2025', '17/08', '123'])('%s is no date', (written) =>
    expect(readDay(written, 'day-first')).toBeUndefined(),
  );

  test('a field borrows what is left out', () => {
    expect(['5', '5/3', '31'].map((typed) => readTypedDay(typed, '2025-11-20'))).toEqual([
      '2025-11-05',
      '2025-03-05',
      undefined,
    ]);
  });

  test('knows leap years', () => {
    expect([isDay('2024-02-29'), isDay('2100-02-29'), addDays('2024-03-01', -1)]).toEqual([true, false, '2024-02-29']);
  });
});

describe('periods', () => {
  test.each([
    [1, '2025-01-01', '2025-12-31'],
    [4, '2025-04-01', '2026-03-31'],
    [7, '2025-07-01', '2026-06-30'],
    [10, '2024-10-01', '2025-09-30'],
  ])('fiscal 2025 from month %i', (startMonth, from, to) => {
    expect(fiscalYearPeriod(2025, startMonth)).toEqual({ from, to });
    expect([addDays(from, -1), from, to].map((day) => fiscalYearOf(day, startMonth))).toEqual([2024, 2025, 2025]);
  });

  test('quarters follow the fiscal year and are cut to the period', () => {
    const quarters = splitPeriod({ from: '2025-03-10', to: '2025-08-31' }, 'quarter', 2);
    expect(quarters.map((quarter) => formatPeriod(quarter, 'id'))).toEqual([
      '10/03/2025–30/04/2025',
      'Mei–Jul 2025',
      'Agu 2025',
    ]);
  });

  test('comparisons keep whole months whole', () => {
    expect(previousPeriod({ from: '2025-03-01', to: '2025-03-31' })).toEqual({ from: '2025-02-01', to: '2025-02-28' });
    expect(previousPeriod({ from: '2025-03-05', to: '2025-03-11' })).toEqual({ from: '2025-02-26', to: '2025-03-04' });
    expect(samePeriodLastYear({ from: '2025-02-01', to: '2025-02-28' })).toEqual({
      from: '2024-02-01',
      to: '2024-02-29',
    });
  });
});

test.each([
  ['0013121660091000', null, 0],
  ['0013121670091000', null, 1],
  ['1000000001234567', null, 0],
  [null, '3273015204850001', 0],
  [null, '3273019913850001', 1],
])('NPWP %s and NIK %s raise %i doubts', (npwp, nik, count) =>
  expect(identityDoubts({ name: 'A', npwp, nik, nitku: null })).toHaveLength(count),
);
