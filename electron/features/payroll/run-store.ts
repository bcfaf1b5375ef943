import { hash } from 'node:crypto';
import { entryUuid } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { assertVersion, notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { RunSummary } from '#shared/contracts/payroll';
import type { Month } from '#shared/dates';
import { refusal } from '#shared/errors';
import { runStatuses, runTitle, type RunStatus } from '#shared/payroll';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';

export type Run = Row<'payrollRuns'>;

export function runNamed(db: Db, reference: string): Run | undefined {
  return db
    .prepare<Run>(
      `SELECT * FROM payrollRuns WHERE uuid = @reference OR entryId = (SELECT id FROM entries WHERE uuid = @reference)
         OR period = @reference AND kind = 'REGULAR' AND status <> 'VOID'`,
    )
    .get({ reference });
}

export function findRun(db: Db, reference: string): Run {
  const run = runNamed(db, reference);
  if (!run) throw notFound(auditedEntities.payroll, reference);
  return run;
}

export const OPEN: RunStatus[] = ['DRAFT', 'CALCULATED', 'APPROVED'];
export const WITH_PAYSLIPS: RunStatus[] = ['CALCULATED', 'APPROVED', 'POSTED', 'VOID'];

/** The run, if it is in one of `statuses`. */
export function runIn(db: Db, { id, version }: { id: string; version?: number }, statuses: RunStatus[]): Run {
  const run = findRun(db, id);
  assertVersion(auditedEntities.payroll, run.version, version);
  if (statuses.includes(run.status)) return run;
  const [title, status] = [runTitle(run), runStatuses[run.status]];
  const needed = (language: 'id' | 'en'): string =>
    statuses.map((each) => runStatuses[each][language].toLowerCase()).join(', ');
  throw refusal(
    'WRONG_STATUS',
    text(
      `Status ${title.id}: ${status.id.toLowerCase()}. Langkah ini hanya untuk: ${needed('id')}.`,
      `${title.en} is ${status.en.toLowerCase()}. This step needs it to be: ${needed('en')}.`,
    ),
  );
}

export function isPeriodPosted(db: Db, period: Month): boolean {
  return db.prepare("SELECT 1 FROM payrollRuns WHERE period = ? AND status = 'POSTED'").get(period) !== undefined;
}

export function runSummary(
  db: Db,
  { id: _id, uuid, entryId, baseSalary: _base, jkkRiskClass: _risk, ...run }: Run,
): RunSummary {
  return {
    ...run,
    id: uuid,
    version: Number(run.version),
    entry: entryUuid(db, entryId),
    isStale: run.isStale === 1n,
    employeeCount: Number(run.employeeCount),
  };
}

/** Puts a run's payslips under the audit chain without repeating them there. */
export function payslipsHash(db: Db, runId: RowId): string {
  const rows = db.prepare(
    `SELECT employeeId, earnings, bpjsEmployer, bpjsEmployee, otherDeductions, pph21, dtp, netPay, recipient, salary, taxAllowance, allowances,
       honorarium, insurance, inKind, bonus, pensionContribution, zakat, gross, ordinaryTax, ordinaryDtp, workings
     FROM payslips WHERE runId = ? ORDER BY employeeId`,
  );
  return hash('sha256', amountsToJson(rows.all(runId).map((row) => Object.values(row as object))));
}

export function auditRun({ db, trail }: WriteContext, run: Run, before?: Run): Run {
  const after = { ...runSummary(db, run), ...(!OPEN.includes(run.status) && { sha256: payslipsHash(db, run.id) }) };
  trail.changed({
    entity: 'payroll',
    id: run.uuid,
    label: runTitle(run).id,
    before: before && runSummary(db, before),
    after,
  });
  return run;
}

export function changeRun(context: WriteContext, before: Run, changes: Partial<Run>): Run {
  const run = withChanges(before, { ...changes, version: before.version + 1n });
  context.db.run(query.updateTable('payrollRuns').set(run).where('id', '=', run.id));
  return auditRun(context, run, before);
}
