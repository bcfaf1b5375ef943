// A run up to its approval.
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { amountsToJson } from '#kernel/json';
import type { Input, Output } from '#shared/contracts/index';
import type { RunView } from '#shared/contracts/payroll';
import { payTotals, type RunLine } from '#shared/contracts/payslips';
import { addDays, earlier, formatMonth, later, monthPeriod, type Day } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { sumOf } from '#shared/money';
import { runTitle } from '#shared/payroll';
import { keysOf, mapValues, withChanges } from '#shared/records';
import { fromNotice, text } from '#shared/text';
import { THR_DAYS_AHEAD } from '#law/wages';
import { inputsOf, NO_LINES } from './basis.ts';
import { calculate, payslipsOf } from './calculation.ts';
import { findComponent } from './components.ts';
import { findEmployee } from './employee-store.ts';
import { findingsOf, reviewRun, type Review } from './review.ts';
import { auditRun, changeRun, findRun, OPEN, runIn, runNamed, runSummary, type Run } from './run-store.ts';

export const UNREMARKED: Review = { isStale: false, findings: [] };

export function runView(db: Db, run: Run, review: Review): RunView {
  return { ...runSummary(db, run), ...review };
}

export async function getRun({ id }: Input<'payroll.get'>, context: ReadContext): Promise<RunView> {
  const run = findRun(context.db, id);
  return runView(context.db, run, await reviewRun(context, run));
}

function assertDateFits(period: string, date: Day): void {
  if (date < monthPeriod(period).from)
    throw refusal(
      'INVALID_INPUT',
      text(`Tidak boleh sebelum ${formatMonth(period, 'id')}.`, `Must not be before ${formatMonth(period, 'en')}.`),
      { field: 'date' },
    );
}

export function startRun(
  context: WriteContext,
  request: Input<'payroll.create'>,
  overrides?: Pick<Run, 'baseSalary' | 'jkkRiskClass'>,
): Run {
  const { db } = context;
  const { period, kind, thrDate = null, notes = null } = request;
  const { from, to } = monthPeriod(period);
  const date =
    request.date ??
    (thrDate && kind === 'OFF_CYCLE' ? earlier(later(addDays(thrDate, -THR_DAYS_AHEAD), from), to) : to);
  assertDateFits(period, date);
  if (kind === 'REGULAR' && runNamed(db, period))
    throw refusal(
      'DUPLICATE',
      text(
        `Penggajian ${formatMonth(period, 'id')} sudah ada. Untuk tambahan, buat yang di luar jadwal.`,
        `${formatMonth(period, 'en')} already has its run. For more, make an off-cycle one.`,
      ),
      { field: 'period' },
    );
  const uuid = newId();
  const zeros = mapValues(payTotals.shape, () => 0n);
  db.run(
    query.insertInto('payrollRuns').values({
      ...zeros,
      ...overrides,
      uuid,
      period,
      kind,
      date,
      thrDate,
      notes,
      status: 'DRAFT',
      version: 1n,
      isStale: 0n,
      employeeCount: 0n,
    }),
  );
  return auditRun(context, findRun(db, uuid));
}

/** A run in which nobody has anything stays a draft. */
export async function recalculate(context: WriteContext, before: Run, changes: Partial<Run> = {}): Promise<RunView> {
  const { db } = context;
  const calculation = await calculate(context, withChanges(before, changes));
  const rows = payslipsOf(calculation).map(({ row }) => ({ ...row, runId: before.id }));
  db.run(query.deleteFrom('payslips').where('runId', '=', before.id));
  for (const row of rows) {
    const columns = keysOf(row);
    db.prepare(`INSERT INTO payslips (${columns.join()}) VALUES (@${columns.join(', @')})`).run(row);
  }
  const run = changeRun(context, before, {
    ...changes,
    ...mapValues(payTotals.shape, (_schema, key) => sumOf(rows, (row) => row[key])),
    status: rows.length > 0 ? 'CALCULATED' : 'DRAFT',
    employeeCount: BigInt(rows.length),
    earlierChange: null,
    isStale: 0n,
  });
  return runView(db, run, { isStale: false, findings: findingsOf(calculation) });
}

export async function calculateRun(
  { baseSalary, jkkRiskClass, ...target }: Input<'payroll.calculate'>,
  context: WriteContext,
): Promise<RunView> {
  const run = runIn(context.db, target, OPEN);
  const view = await recalculate(context, run, {
    baseSalary,
    jkkRiskClass: typeof jkkRiskClass === 'number' ? BigInt(jkkRiskClass) : jkkRiskClass,
  });
  if (view.employeeCount > 0) return view;
  const title = runTitle(run);
  throw refusal(
    'INVALID_INPUT',
    text(
      `Tidak ada yang dibayar dalam ${title.id}. Tambahkan karyawan dan gajinya dahulu.`,
      `Nobody is paid in ${title.en}. Add employees and their pay first.`,
    ),
  );
}

export function updateRun(
  { id, version, ...changes }: Input<'payroll.update'>,
  context: WriteContext,
): RunView | Promise<RunView> {
  const run = runIn(context.db, { id, version }, OPEN);
  assertDateFits(run.period, changes.date ?? run.date);
  return run.status === 'DRAFT'
    ? runView(context.db, changeRun(context, run, changes), UNREMARKED)
    : recalculate(context, run, changes);
}

function resolveLines(db: Db, lines: RunLine[]): RunLine[] {
  const problems = new Problems();
  const resolved = lines.flatMap((line, index) => {
    const component = problems.attempt({ field: `lines.${index}.component` }, () => findComponent(db, line.component));
    if (!component) return [];
    const amount = line.amount ?? (line.overtime ? undefined : (component.defaultAmount ?? undefined));
    if ((amount === undefined) === (line.overtime === undefined))
      problems.add(
        'INVALID_INPUT',
        text('Isi jumlahnya, atau untuk lembur jamnya.', 'Give an amount or, for overtime, the hours.'),
        { field: `lines.${index}.amount` },
      );
    if (line.overtime && component.kind !== 'OVERTIME')
      problems.add('INVALID_INPUT', text('Jam hanya untuk lembur.', 'Hours are for overtime only.'), {
        field: `lines.${index}.overtime`,
      });
    return { ...line, amount, component: component.uuid };
  });
  return problems.settle(resolved);
}

export function getLines({ id, employee }: Input<'payroll.lines'>, { db }: ReadContext): Output<'payroll.lines'> {
  return inputsOf(db, findRun(db, id).id).get(findEmployee(db, employee).id) ?? NO_LINES;
}

export function setLines(input: Input<'payroll.setLines'>, context: WriteContext): Promise<RunView> {
  const { db, trail } = context;
  const [run, employee] = [runIn(db, input, OPEN), findEmployee(db, input.employee)];
  const after = { days: input.days ?? null, lines: resolveLines(db, input.lines) };
  if (after.days !== null && employee.recipient !== 'non-permanent-daily')
    throw refusal(
      'INVALID_INPUT',
      text('Jumlah hari hanya untuk pekerja harian.', 'Days are for daily workers only.'),
      { field: 'days' },
    );
  trail.changed({
    entity: 'payroll',
    id: `${run.uuid} ${employee.uuid}`,
    label: employee.name,
    before: inputsOf(db, run.id).get(employee.id),
    after,
  });
  db.prepare('DELETE FROM runInputs WHERE runId = ? AND employeeId = ?').run(run.id, employee.id);
  if (after.lines.length > 0 || after.days !== null)
    db.prepare('INSERT INTO runInputs VALUES (?, ?, ?, ?)').run(
      run.id,
      employee.id,
      after.days && BigInt(after.days),
      amountsToJson(after.lines),
    );
  return recalculate(context, run);
}

export async function assertSound(context: ReadContext, run: Run): Promise<Review> {
  const review = await reviewRun(context, run);
  if (review.isStale)
    throw refusal(
      'WRONG_STATUS',
      text(
        'Karyawan, aturan atau penggajian lain berubah sejak ini dihitung. Hitung ulang dahulu.',
        'Employees, rules or other runs have changed since this was calculated. Calculate it again first.',
      ),
    );
  const problems = new Problems();
  for (const finding of review.findings)
    if (finding.blocks) problems.add('INVALID_INPUT', fromNotice(finding), { record: finding.record });
  return problems.settle(review);
}

export async function approveRun(target: Input<'payroll.approve'>, context: WriteContext): Promise<RunView> {
  const run = runIn(context.db, target, ['CALCULATED']);
  const review = await assertSound(context, run);
  return runView(context.db, changeRun(context, run, { status: 'APPROVED', isStale: 0n }), review);
}

export function deleteRun(target: Input<'payroll.delete'>, { db, trail }: WriteContext): Output<'payroll.delete'> {
  const run = runIn(db, target, OPEN);
  db.run(query.deleteFrom('payslips').where('runId', '=', run.id));
  db.run(query.deleteFrom('payrollRuns').where('id', '=', run.id));
  trail.changed({ entity: 'payroll', id: run.uuid, label: runTitle(run).id, before: runSummary(db, run) });
  return { id: run.uuid };
}
