import { expect, test } from 'vitest';
import { calculate } from '#testing/books';

async function deadline(input, obligation, action, period) {
  const { items } = await calculate('calc.deadlines', { entity: 'pt', pkp: true, employer: true, ...input });
  const { dueDate, adjustedFrom } =
    items.find((item) => item.obligation === obligation && item.action === action && item.period === period) ?? {};
  return [dueDate, adjustedFrom];
}

test.each([
  ['Idulfitri and a weekend', 2026, 'UNIFIKASI', 'FILE', '2026-02', '2026-03-25', '2026-03-20'],
  ['a weekend, Iduladha and Waisak', 2027, 'PPH25', 'PAY', '2027-04', '2027-05-21', '2027-05-15'],
  ['the end of a month, into the next', 2026, 'PPN', 'FILE', '2026-04', '2026-06-02', '2026-05-31'],
  ['a working day', 2026, 'PPH21', 'PAY', '2026-06', '2026-07-15', null],
  ['the tenth, in 2024', 2024, 'PPH21', 'PAY', '2024-06', '2024-07-10', null],
  ['an upload, which never moves', 2026, 'FAKTUR', 'UPLOAD', '2026-02', '2026-03-20', null],
  ['an upload before PER-11', 2025, 'FAKTUR', 'UPLOAD', '2025-02', '2025-03-15', null],
  ["a company's year", 2026, 'ANNUAL', 'FILE', '2026', '2027-04-30', null],
])('a deadline on %s', async (_name, year, obligation, action, period, ...dates) => {
  expect(await deadline({ year }, obligation, action, period)).toEqual(dates);
});

test("an individual's annual return stays on its holiday, and duties that do not apply are left out", async () => {
  expect(await deadline({ year: 2025, entity: 'individual' }, 'ANNUAL', 'FILE', '2024')).toEqual(['2025-03-31', null]);
  const { items } = await calculate('calc.deadlines', { year: 2026, entity: 'individual', taxRegime: 'UMKM' });
  expect(new Set(items.map(({ obligation }) => obligation))).toEqual(new Set(['UMKM', 'ANNUAL']));
  expect((await calculate('calc.deadlines', { year: 2028, entity: 'pt' })).warnings[0].messageEn).toContain(
    'holidays of 2028',
  );
});

// The first four are the examples in the elucidation of PP 20/2026.
test.each([
  [
    { year: 2027, entity: 'individual', turnover: 1_500_000_000, otherTurnover: 3_500_000_000 },
    { eligible: false, testedTurnover: '5000000000.00' },
  ],
  [
    { year: 2027, entity: 'individual', turnover: 2_000_000_000, otherTurnover: 3_500_000_000 },
    { eligible: false, testedTurnover: '5500000000.00' },
  ],
  [
    { year: 2026, entity: 'cv', registeredOn: '2023-06-20' },
    { eligible: true, lastYear: 2026 },
  ],
  [
    { year: 2031, entity: 'koperasi', registeredOn: '2028-05-02' },
    { eligible: true, lastYear: 2031 },
  ],
  [{ year: 2027, entity: 'cv', registeredOn: '2023-06-20' }, { eligible: false }],
  [{ year: 2026, entity: 'pt', registeredOn: '2026-04-22' }, { eligible: false }],
  [
    { year: 2026, entity: 'pt', registeredOn: '2026-04-21' },
    { eligible: true, lastYear: 2028 },
  ],
  [
    { year: 2029, entity: 'koperasi', registeredOn: '2021-01-05' },
    { eligible: true, lastYear: 2029 },
  ],
  [
    { year: 2030, entity: 'individual', registeredOn: '2010-01-05', turnover: 4_800_000_000 },
    { eligible: true, lastYear: null },
  ],
  [{ year: 2025, entity: 'individual', turnover: 2_000_000_000, otherTurnover: 3_500_000_000 }, { eligible: true }],
])('the right to 0.5%: %j', async (input, expected) => {
  expect(await calculate('calc.umkmEligibility', input)).toMatchObject(expected);
});
