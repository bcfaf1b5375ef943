import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Core } from '#features';
import { owner } from '#kernel/context';
import { accessPackages } from '#shared/access';
import { contracts } from '#shared/contracts/index';
import { codeOf, core, linesOf, newBook, openBook, refusalOf } from '#testing/books';
import { employer, monthsIn, nikOf } from '#testing/payroll';

const bonus = (amount) => [{ component: 'BONUS', amount }];

test('a run goes through its steps in order, and a month has one regular run', async () => {
  const { hire, call } = await employer();
  const { id } = await call('payroll.create', { period: '2025-01' });
  const step = (name, extra) => call(`payroll.${name}`, { id, ...extra });
  expect((await refusalOf(step('calculate'))).messageEn).toContain('Nobody is paid');
  await hire('Budi', 5_000_000);
  expect([await codeOf(step('approve')), await codeOf(call('payroll.create', { period: '2025-01' }))]).toEqual([
    'WRONG_STATUS',
    'DUPLICATE',
  ]);
  await step('calculate');
  expect(await codeOf(step('post'))).toBe('WRONG_STATUS');
  await step('approve');
  await call('periods.lock', { through: '2025-01-31' });
  expect(await codeOf(step('post'))).toBe('PERIOD_LOCKED');
  expect((await step('update', { date: '2025-02-01' })).status).toBe('CALCULATED');
  await step('approve');
  const { entry } = await step('post');
  expect(
    await Promise.all(
      [step('calculate'), step('delete'), call('journal.void', { id: entry, reason: 'x' })].map(codeOf),
    ),
  ).toEqual(['WRONG_STATUS', 'WRONG_STATUS', 'OWNED_BY_SOURCE']);
});

test('faults are named by employee, and only those that block stop approval', async () => {
  const { hire, calculated, call } = await employer();
  await hire('Tanpa NIK', 5_000_000, { nik: null });
  await hire('Tanpa gaji');
  await hire('Berutang', 5_000_000);
  await hire('Harian', undefined, { recipient: 'non-permanent-daily' });
  const { id, findings } = await calculated('2025-12', {
    Berutang: [{ component: 'DEDUCTION', amount: 5_000_000 }],
    Harian: bonus(900_000),
  });
  expect(findings.map(({ blocks, messageEn }) => [blocks, messageEn.slice(0, 38)])).toEqual([
    [true, 'Berutang: net pay is Rp200.000 below z'],
    [true, 'Harian: the days worked are missing. T'],
    [false, "Berutang: the year's tax is worked out"],
    [false, 'Tanpa gaji: has no pay for this month.'],
    [false, 'Tanpa NIK: the NIK is missing. Coretax'],
    [false, "Tanpa NIK: the year's tax is worked ou"],
  ]);
  expect((await refusalOf(call('payroll.approve', { id }))).details).toHaveLength(2);
  for (const employee of ['Berutang', 'Harian']) await call('payroll.setLines', { id, employee, lines: [] });
  expect((await call('payroll.approve', { id })).status).toBe('APPROVED');
});

test('an employee with an impossible status, date or NIK is refused at that field', async () => {
  const { hire, call, run } = await employer();
  await hire('Budi', 5_000_000, { nik: nikOf(7), leaveDate: '2025-06-30' });
  const fieldOf = async (fields) => (await refusalOf(hire('Lain', 1, fields))).details[0].field;
  expect([
    await fieldOf({ ptkpStatus: 'K_I_0' }),
    await fieldOf({ leaveDate: '2019-01-01' }),
    await fieldOf({ nik: nikOf(7) }),
  ]).toEqual(['ptkpStatus', 'leaveDate', 'nik']);
  expect((await hire('Budi kembali', 1, { nik: nikOf(7), hireDate: '2025-09-01' })).isActive).toBe(true);
  expect(
    (await hire('Wati', 1, { nik: '3273015503900001', ptkpStatus: 'K_1', hireDate: '2026-01-01' })).warnings[0]
      .messageEn,
  ).toContain('married woman');
  await run('2025-01');
  expect([
    await codeOf(call('employees.delete', { id: 'Budi' })),
    await codeOf(call('employees.update', { id: 'Budi', recipient: 'non-employee' })),
  ]).toEqual(['IN_USE', 'IN_USE']);
});

test('a run that was calculated before a change cannot be posted', async () => {
  const { hire, calculated, call } = await employer();
  await hire('Budi', 8_000_000);
  const { id } = await calculated('2025-02');
  await call('payroll.approve', { id });
  await call('employees.setYear', { id: 'Budi', year: 2025, ptkpStatus: 'K_3' });
  expect((await call('payroll.get', { id })).isStale).toBe(true);
  expect((await refusalOf(call('payroll.post', { id }))).messageEn).toContain('Calculate it again');
});

test('redoing a month flags the later ones, and an off-cycle run puts December right', async () => {
  const { hire, run, call } = await employer({ programmes: [] });
  await hire('Budi', 20_000_000, { hireDate: '2025-01-01' });
  for (const period of monthsIn(2025)) await run(period, period === '2025-10' ? { Budi: bonus(1_000_000) } : {});
  const { id } = await call('payroll.void', { id: '2025-10', reason: 'Bonus salah', redo: true });
  expect((await call('payroll.lines', { id, employee: 'Budi' })).lines[0].amount).toBe('1000000.00');
  await call('payroll.setLines', { id, employee: 'Budi', lines: [] });
  await call('payroll.approve', { id });
  expect((await call('payroll.post', { id })).warnings[0].messageEn).toContain('December 2025 no longer hold');
  const flags = async () =>
    (await call('payroll.list', { status: 'POSTED', limit: 4 })).items.map(({ period, earlierChange, isStale }) => [
      period,
      earlierChange,
      isStale,
    ]);
  expect(await flags()).toEqual([
    ['2025-12', '2025-10', true],
    ['2025-11', '2025-10', false],
    ['2025-10', null, false],
    ['2025-09', null, false],
  ]);
  expect(await codeOf(call('coretax.export', { document: 'bpa1', period: '2025' }))).toBe('EXPORT_BLOCKED');
  // The million had borne 9% in October, and the other 6% of its 15% in December.
  expect((await run('2025-12', {}, { kind: 'OFF_CYCLE' })).pph21).toBe('-60000.00');
  expect((await flags()).filter(([, , isStale]) => isStale)).toEqual([]);
  expect(await call('payroll.annualSlip', { year: 2025, employee: 'Budi' })).toMatchObject({
    pph21: '21000000.00',
    balance: '0.00',
  });
});

test('paying clears each liability, and a payment outlasts its voided run', async () => {
  const { hire, run, call, balances } = await employer();
  await hire('Budi', 10_000_000, { ptkpStatus: 'K_1' });
  await run('2026-01', { Budi: [{ component: 'ZAKAT', amount: 250_000 }] });
  const pay = (duty, amount) => call('payroll.pay', { period: '2026-01', duty, amount, date: '2026-02-05' });
  expect(await codeOf(pay('TAX', 156_811))).toBe('OVERPAYMENT');
  for (const duty of ['WAGES', 'BPJS', 'TAX', 'DEDUCTIONS']) await pay(duty);
  expect(await balances()).toEqual({
    Bank: -11_024_000,
    'Beban Gaji dan Tunjangan': 10_000_000,
    'Beban BPJS': 1_024_000,
  });
  await call('payroll.void', { id: '2026-01', reason: 'Tanpa zakat' });
  await run('2026-01');
  const { items, payments } = await call('payroll.dues', { period: '2026-01' });
  expect(items.map(({ due }) => Number(due))).toEqual([250_000, 0, 0, -250_000]);
  expect((await call('payroll.voidPayment', { id: payments[3].id, reason: 'Tidak jadi' })).items[3].due).toBe('0.00');
  expect((await call('book.verify', {})).faults).toEqual([]);
});

test('a component may have its own account, and a book without accounts gets those it needs', async () => {
  const { hire, run, call } = await employer({ programmes: [] }, await newBook({ industry: 'empty' }));
  await call('accounts.create', { code: '600', name: 'Beban Transport', type: 'EXPENSE' });
  await call('salaryComponents.create', {
    name: 'Transport',
    kind: 'VARIABLE_ALLOWANCE',
    account: '600',
    defaultAmount: 2_000_000,
  });
  await hire('Budi', 6_000_000);
  const { entry } = await run('2025-01', { Budi: [{ component: 'transport' }] });
  expect(linesOf(await call('journal.get', { id: entry }))).toEqual([
    ['Beban Gaji dan Tunjangan', 6_000_000],
    ['Beban Transport', 2_000_000],
    ['Utang Gaji', -7_880_000],
    ['Utang PPh 21', -120_000],
  ]);
});

test('the schedule catches up once on opening, keeps to short months, and never posts', async () => {
  const { hire, call, book, balances } = await employer();
  await hire('Budi');
  const inSeptember = new Core(() => new Date(2026, 8, 3)).runner.bind(book, owner('cli'));
  await inSeptember('payroll.updateSettings', {
    schedule: { dayOfMonth: 31, autoApprove: true, baseSalary: 4_000_000 },
  });
  await call('payroll.create', { period: '2026-10' });
  for (let opening = 0; opening < 2; opening += 1) await core.attend(book)();
  expect((await call('payroll.list', {})).items.map(({ date, status, earnings }) => [date, status, earnings])).toEqual([
    ['2026-11-30', 'APPROVED', '4000000.00'],
    ['2026-10-31', 'DRAFT', '0.00'],
    ['2026-09-30', 'APPROVED', '4000000.00'],
  ]);
  expect([(await call('payroll.settings', {})).schedule.nextDate, await balances()]).toEqual(['2026-12-31', {}]);
});

test("without the payroll scope no read shows anyone's name or pay", async () => {
  const { hire, run, book, call, path } = await employer();
  await hire('Rahasia Sekali', 7_654_321);
  await hire('Orang Lain', 5_000_000);
  const { entry } = await run('2025-01', { 'Rahasia Sekali': bonus(1_234_567) });
  const keeper = core.runner.bind(book, {
    name: 'agen',
    door: 'rest',
    scopes: [...accessPackages.bookkeeper.scopes, ...accessPackages.tax.scopes],
  });
  const period = { from: '2025-01-01', to: '2025-12-31' };
  const tries = [
    ...Object.keys(contracts)
      .filter((name) => contracts[name].kind === 'read')
      .flatMap((name) => [{}, period, { year: 2025 }, { id: entry }].map((input) => [name, input])),
    ...(await call('audit.list', {})).items.map(({ sequence }) => ['audit.get', { sequence }]),
  ];
  const seen = JSON.stringify(
    await Promise.all(tries.map(([name, input]) => keeper(name, input).catch(({ data }) => data))),
  );
  expect([seen.includes('Gaji Januari 2025'), /Rahasia|7654321|1234567/.exec(seen)]).toEqual([true, null]);
  expect(await codeOf(keeper('coretax.export', { document: 'bpmp', period: '2025-01' }))).toBe('FORBIDDEN');
  const file = { name: 'k.csv', content: Buffer.from('Nama;PTKP;Tanggal masuk\nX;TK/0;2025-01-01') };
  expect(await codeOf(keeper('imports.run', { kind: 'employees', file }))).toBe('FORBIDDEN');

  const sqlite = new Database(path);
  expect(() => sqlite.exec('UPDATE payslips SET gross = 1')).toThrow('never changes');
  sqlite.exec('DROP TRIGGER payslipsNoUPDATE; UPDATE payslips SET gross = 1').close();
  expect(
    (await (await openBook(path)).call('book.verify', {})).faults.map(({ messageEn }) => messageEn).join(),
  ).toMatch(/January 2025 was changed|trigger|schema/i);
});
