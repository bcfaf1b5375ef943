import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db, type Row } from '#kernel/db';
import { everyRow, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { payTotals } from '#shared/contracts/payslips';
import { payTotalLabels, runStatuses, runTitle } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { foldName, translator } from '#shared/text';
import { readWorkings } from './history.ts';
import { findRun, runSummary, type Run } from './run-store.ts';

export function listRuns(
  { year, status, sort = '-date', ...page }: Input<'payroll.list'>,
  { db }: ReadContext,
): Output<'payroll.list'> {
  let runs = query.selectFrom('payrollRuns').selectAll();
  if (year) runs = runs.where('period', 'like', `${year}-%`);
  if (status) runs = runs.where('status', '=', status);
  const columns = { date: { text: 'date' }, netPay: { integer: 'netPay' } };
  return sortedPage(db, runs, { ...page, sort, columns, rowId: 'id' }, (run) => runSummary(db, run));
}

export function exportRuns(
  { language, ...filter }: Input<'payroll.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const totals = keysOf(payTotals.shape);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Penggajian', 'Payroll'),
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Keterangan', 'Description'), width: 30 },
      { header: 'Status', width: 14 },
      { header: say('Orang', 'People'), type: 'quantity', width: 7 },
      ...totals.map((key) => ({ header: payTotalLabels[key][language], type: 'amount' as const })),
    ],
    rows: everyRow(
      context.job,
      (page) => listRuns({ ...filter, ...page }, context),
      (run) => [
        run.date,
        runTitle(run)[language],
        runStatuses[run.status][language],
        run.employeeCount,
        ...totals.map((key) => run[key]),
      ],
    ),
  });
}

const payslipRows = query
  .selectFrom('payslips')
  .innerJoin('employees', 'employees.id', 'payslips.employeeId')
  .selectAll();

export type StoredPayslip = Omit<Row<'payslips'>, 'workings'> & Row<'employees'> & ReturnType<typeof readWorkings>;

export function storedPayslips(db: Db, run: Run): StoredPayslip[] {
  return db
    .all(payslipRows.where('runId', '=', run.id).orderBy('foldedName').orderBy('employeeId'))
    .map((row) => ({ ...row, ...readWorkings(row.workings) }));
}

export function listPayslips(
  { id, search, sort = 'name', ...page }: Input<'payroll.payslips'>,
  { db }: ReadContext,
): Output<'payroll.payslips'> {
  let rows = payslipRows.where('runId', '=', findRun(db, id).id);
  if (search) rows = rows.where(containsWords(foldName(search), 'foldedName', 'code'));
  const columns = {
    name: { text: 'foldedName' },
    earnings: { integer: 'earnings' },
    pph21: { integer: 'pph21' },
    netPay: { integer: 'netPay' },
  };
  return sortedPage(db, rows, { ...page, sort, columns, rowId: 'employeeId' }, (row) => ({
    ...row,
    ...readWorkings(row.workings),
    id: row.uuid,
  }));
}

export function countRunsToAttend(db: Db): number {
  return Number(
    db
      .prepare<{ count: bigint }>(
        "SELECT count(*) AS count FROM payrollRuns WHERE status NOT IN ('POSTED', 'VOID') OR isStale",
      )
      .get()?.count,
  );
}
