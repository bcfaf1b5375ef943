// What a payslip holds. The figures are calculated separately, from the rules in docs/payroll.md.
import { expect, test } from 'vitest';
import { amountsOf, employer, monthsIn } from '#testing/payroll';

const NO_BPJS = { programmes: [] };
const line = (component, amount) => ({ component, amount });

test('twelve runs for K/1 on Rp10 million give the figures of a full year', async () => {
  const { hire, run, call, balances } = await employer();
  await hire('Budi', 10_000_000, { ptkpStatus: 'K_1' });
  const taxes = [];
  for (const period of monthsIn(2026)) taxes.push(Number((await run(period)).pph21));
  expect(taxes).toEqual([...Array(11).fill(156_810), 917_490]);
  expect(await call('payroll.annualSlip', { year: 2026, employee: 'Budi' })).toMatchObject({
    isFinal: true,
    gross: '125448000.00',
    income: { insurance: '5448000.00', pensionContribution: '3600000.00' },
    annual: { occupationalCost: '6000000.00', tax: '2642400.00' },
    balance: '0.00',
  });
  // The employer pays 4 + 3.7 + 2 + 0.24 + 0.3 percent, and the employee 1 + 2 + 1.
  expect(await balances()).toEqual({
    'Beban Gaji dan Tunjangan': 120_000_000,
    'Beban BPJS': 12_288_000,
    'Utang BPJS': -17_088_000,
    'Utang PPh 21': -2_642_400,
    'Utang Gaji': -112_557_600,
  });
});

test.each([
  // September 2025 has 30 days, 22 weekdays and 4 Saturdays. The 15th is a Monday.
  [{ proration: 'CALENDAR_DAYS' }, 3_520_000],
  [{ proration: 'WORKING_DAYS' }, 3_600_000],
  [{ proration: 'WORKING_DAYS', workWeek: 6 }, 3_553_846],
  [{ proration: 'NONE' }, 6_600_000],
])('under %o someone who joins on the 15th gets %i, and BPJS on the whole wage', async (settings, pay) => {
  const { hire, run } = await employer(settings);
  await hire('Sari', 6_600_000, { hireDate: '2025-09-15' });
  const { Sari } = (await run('2025-09')).slips;
  expect([Number(Sari.earnings), Sari.bpjsEmployee]).toEqual([pay, '264000.00']);
});

test('BPJS can follow the wage of a part month', async () => {
  const { hire, run } = await employer({ proratesBpjs: true });
  await hire('Sari', 6_200_000, { hireDate: '2025-10-31' });
  expect(await run('2025-10')).toMatchObject({ earnings: '200000.00', bpjsEmployee: '8000.00' });
});

test('a raise counts from its day, and only fixed pay counts for BPJS', async () => {
  const { hire, run, call } = await employer({ programmes: ['JHT', 'KESEHATAN'] });
  await hire('Sari', 6_000_000, { bpjsExempt: ['JHT'], extraFamilyMembers: 2 });
  await call('law.override', { key: 'kesehatanFloor', from: '2025-10-01', value: 11_000_000, basis: 'UMK' });
  const set = (component, size, from = '2025-01-01') =>
    call('employees.setSalary', { id: 'Sari', component, from, ...size });
  await set('BASIC', { amount: 9_000_000 }, '2025-09-21');
  await set('FIXED_ALLOWANCE', { amount: 1_000_000 });
  await set('VARIABLE_ALLOWANCE', { amount: 500_000 });
  await set('ZAKAT', { percent: 2.5 });
  const { Sari } = (await run('2025-09')).slips;
  expect(amountsOf(Sari).map(([, amount]) => amount)).toEqual([4_000_000, 3_000_000, 1_000_000, 500_000, 225_000]);
  expect(Sari.bpjs).toEqual([
    { programme: 'KESEHATAN', wage: '10000000.00', employer: '400000.00', employee: '300000.00' },
  ]);
  expect((await run('2025-10')).slips.Sari.bpjs[0].wage).toBe('11000000.00');
});

test.each([
  // An hour is worth 20.000.
  [5, [{ hours: 3, count: 2 }], 11],
  [5, [{ hours: 0.5 }], 0.75],
  [5, [{ day: 'REST', hours: 11 }], 27],
  [6, [{ day: 'REST', hours: 9 }], 21],
  [6, [{ day: 'SHORTEST', hours: 7 }], 17],
])('in a %i-day week %j is paid as %d hours', async (workWeek, overtime, hours) => {
  const { hire, run } = await employer({ workWeek });
  await hire('Dedi', 3_460_000);
  const { Dedi } = (await run('2025-05', { Dedi: [{ component: 'OVERTIME', overtime }] })).slips;
  expect(amountsOf(Dedi)[1]).toEqual(['Lembur', hours * 20_000]);
});

test('overtime is on 75% of all pay where the fixed part is less', async () => {
  const { hire, run, call } = await employer();
  await hire('Dedi', 3_460_000);
  await call('employees.setSalary', {
    id: 'Dedi',
    component: 'VARIABLE_ALLOWANCE',
    amount: 3_460_000,
    from: '2025-01-01',
  });
  const { Dedi } = (await run('2025-05', { Dedi: [{ component: 'Lembur', overtime: [{ hours: 1 }] }] })).slips;
  expect(amountsOf(Dedi)[2]).toEqual(['Lembur', 45_000]);
});

test.each([
  ['THR', 'pay'],
  ['pay', 'THR'],
])('%s and then %s in one month are taxed as one', async (...order) => {
  const { hire, run } = await employer(NO_BPJS);
  await hire('Lama', 8_000_000);
  await hire('Baru', 6_000_000, { hireDate: '2024-10-20' });
  await hire('Kemarin', 6_000_000, { hireDate: '2025-03-10' });
  const runs = {};
  for (const step of order)
    runs[step] = await run('2025-03', {}, step === 'THR' ? { kind: 'OFF_CYCLE', thrDate: '2025-03-31' } : {});
  expect([runs.THR.date, Object.values(runs.THR.slips).map(({ earnings }) => earnings)]).toEqual([
    '2025-03-24',
    ['2500000.00', '8000000.00'],
  ]);
  // PMK 72/2025 Lampiran B no. 7: 16 million in a month bears 1.120.000.
  expect(order.map((step) => Number(runs[step].slips.Lama.pph21))).toEqual([120_000, 1_000_000]);
});

test('a leaver is settled in the last month and refunded, and the refund lowers the next payment', async () => {
  const { hire, run, call } = await employer(NO_BPJS);
  await hire('Tuan D', 17_500_000, { leaveDate: '2024-08-31' });
  await hire('Lain', 17_500_000, { hireDate: '2024-09-01' });
  await call('employees.setSalary', {
    id: 'Tuan D',
    component: 'PENSION_CONTRIBUTION',
    amount: 100_000,
    from: '2024-01-01',
  });
  const opening = { throughMonth: 5, salary: 87_500_000, pensionContribution: 500_000, pph21: 7_000_000 };
  await call('employees.setYear', { id: 'Tuan D', year: 2024, opening });
  for (const period of ['2024-06', '2024-07']) await run(period);
  // PMK 168/2023 Lampiran B I.2.2.1.
  expect(await run('2024-08')).toMatchObject({ pph21: '-3620000.00', netPay: '21020000.00', findings: [] });
  for (const period of monthsIn(2024, 9, 11)) await run(period);
  const taxDue = async (period) =>
    Number((await call('payroll.dues', { period })).items.find(({ duty }) => duty === 'TAX').due);
  expect([await taxDue('2024-09'), await taxDue('2024-10'), await taxDue('2024-11')]).toEqual([
    -2_220_000, -820_000, 580_000,
  ]);
});

test("a joiner's previous slip, and annualising, reach the true-up", async () => {
  const { hire, run, call } = await employer(NO_BPJS);
  for (const [name, salary, component, amount, details] of [
    [
      'D',
      22_500_000,
      'PENSION_CONTRIBUTION',
      100_000,
      { previousEmployer: { netIncome: 135_200_000, pph21: 6_180_000 } },
    ],
    ['C', 15_500_000, 'ZAKAT', 775_000, { annualise: true }],
  ]) {
    await hire(name, salary, { hireDate: '2024-09-01' });
    await call('employees.setSalary', { id: name, component, amount, from: '2024-09-01' });
    await call('employees.setYear', { id: name, year: 2024, ...details });
  }
  for (const period of monthsIn(2024, 9, 11)) await run(period);
  // PMK 168/2023 Lampiran B I.2.2.2 and I.2.1.2.
  expect((await run('2024-12')).slips).toMatchObject({ D: { pph21: '7065000.00' }, C: { pph21: '580000.00' } });
  expect((await run('2025-01')).slips.D.pph21).toBe('2025000.00');
});

test('under gross-up the employee takes home the whole salary', async () => {
  const { hire, run, balances } = await employer(NO_BPJS);
  await hire('Tuan G', 51_827_997, { grossUp: true });
  expect(await run('2024-08')).toMatchObject({ pph21: '13777062.00', netPay: '51827997.00' });
  expect((await balances())['Beban Gaji dan Tunjangan']).toBe(65_605_059);
});

test('DTP begins with its sector, stays after a raise, and its excess is not refunded', async () => {
  const { hire, run, call } = await employer({ ...NO_BPJS, dtpSector: 'TOURISM' });
  await hire('G', 8_000_000);
  await hire('Naik', 10_000_000);
  await hire('Tinggi', 10_000_001);
  await hire('Tanpa NIK', 8_000_000, { nik: null });
  await call('employees.setSalary', { id: 'Naik', component: 'BASIC', amount: 15_000_000, from: '2025-06-01' });
  const runs = [];
  for (const period of monthsIn(2025))
    runs.push((await run(period, period === '2025-04' ? { G: [line('THR', 8_000_000)] } : {})).slips);
  // PMK 72/2025 Lampiran B no. 7.
  expect(runs.slice(8).map(({ G }) => [G.pph21, G.dtp, G.netPay].map(Number))).toEqual([
    [120_000, 0, 7_880_000],
    [0, 120_000, 8_000_000],
    [0, 120_000, 8_000_000],
    [0, -80_000, 8_000_000],
  ]);
  expect(
    Object.values(runs[9])
      .filter(({ dtp }) => dtp !== '0.00')
      .map(({ name }) => name),
  ).toEqual(['G', 'Naik']);
});

test('benefits are taxed and not paid, costs are paid and not taxed, and a loan ends by itself', async () => {
  const { hire, run, call, balances } = await employer(NO_BPJS);
  await hire('Sari', 6_000_000);
  await call('employees.setSalary', {
    id: 'Sari',
    component: 'LOAN',
    amount: 400_000,
    total: 1_000_000,
    from: '2025-01-01',
  });
  const { Sari } = (
    await run('2025-01', {
      Sari: [line('IN_KIND', 2_500_000), line('REIMBURSEMENT', 300_000), line('UNPAID_LEAVE', 500_000)],
    })
  ).slips;
  expect([Sari.withholdings[0].gross, Sari.pph21, Sari.netPay]).toEqual(['8000000.00', '120000.00', '5280000.00']);
  const later = [];
  for (const period of monthsIn(2025, 2, 4)) later.push(Number((await run(period)).otherDeductions));
  expect([later, (await balances())['Piutang Karyawan']]).toEqual([[400_000, 200_000, 0], -1_000_000]);
});

test('each other recipient is taxed by its own rule, in December too', async () => {
  const { hire, run } = await employer(NO_BPJS);
  await hire('Harian', 500_000, { recipient: 'non-permanent-daily' });
  await hire('Bulanan', 8_000_000, { recipient: 'non-permanent-monthly' });
  await hire('Pengacara', undefined, { recipient: 'non-employee' });
  await hire('Asing', 40_000_000, { recipient: 'non-resident' });
  await hire('Mantan', 9_000_000, { leaveDate: '2024-03-31' });
  const { slips } = await run('2024-12', {
    Harian: { days: 20 },
    Pengacara: [line('HONORARIUM', 100_000_000)],
    Mantan: [line('BONUS', 70_000_000)],
  });
  expect(Object.values(slips).map(({ name, pph21 }) => [name, Number(pph21)])).toEqual([
    ['Asing', 8_000_000],
    ['Bulanan', 120_000],
    ['Harian', 50_000],
    ['Mantan', 4_500_000],
    ['Pengacara', 2_500_000],
  ]);
  // The month's 400 million bear 24 million (PMK 168/2023 Lampiran B V.1).
  expect((await run('2024-12', { Pengacara: [line('HONORARIUM', 300_000_000)] }, { kind: 'OFF_CYCLE' })).pph21).toBe(
    '21500000.00',
  );
});

test('severance adds up over two calendar years, apart from other pay', async () => {
  const { hire, run, call } = await employer(NO_BPJS);
  await hire('Pak Tua', 5_000_000, { leaveDate: '2024-01-31' });
  const taxes = [];
  for (const period of ['2024-01', '2025-06', '2026-01'])
    taxes.push((await run(period, { 'Pak Tua': [line('SEVERANCE', 70_000_000)] })).pph21);
  // 5% of 20m; 5% of 50m and 15% of 40m, less that; then Pasal 17 on 70m alone.
  expect(taxes.map(Number)).toEqual([1_000_000, 7_500_000, 4_500_000]);
  expect((await call('payroll.annualSlip', { year: 2024, employee: 'Pak Tua' })).gross).toBe('5000000.00');
  expect(await call('payroll.annual', { year: 2024 })).toMatchObject({ gross: '75000000.00', pph21: '1000000.00' });
});
