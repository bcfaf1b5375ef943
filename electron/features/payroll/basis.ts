// Everything that the calculation of one run reads.
import { lawOn } from '#features/rates';
import type { ReadContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import type { Law } from '#law/law';
import type { PayrollSettings } from '#shared/contracts/payroll';
import { runLine, type RunLine } from '#shared/contracts/payslips';
import { monthPeriod, yearOf, type Period } from '#shared/dates';
import { postedPayIn, type PostedPay } from './history.ts';
import { settingsOf } from './settings.ts';

export type RunTerms = Pick<
  Row<'payrollRuns'>,
  'period' | 'kind' | 'date' | 'thrDate' | 'baseSalary' | 'jkkRiskClass'
> & { id?: RowId };

export interface OwnLines {
  days: number | null;
  lines: RunLine[];
}

export interface Basis {
  db: Db;
  run: RunTerms;
  month: Period;
  year: number;
  law: Law;
  settings: PayrollSettings;
  inputs: Map<RowId, OwnLines>;
  posted: Map<RowId, PostedPay[]>;
  /** With this run the month's regular pay is known, so a last period can be settled. */
  completesMonth: boolean;
}

export const NO_LINES: OwnLines = { days: null, lines: [] };

export function inputsOf(db: Db, runId: RowId | undefined): Map<RowId, OwnLines> {
  const rows = db.prepare<Row<'runInputs'>>('SELECT * FROM runInputs WHERE runId = ?').all(runId ?? null);
  return new Map(
    rows.map(({ employeeId, days, lines }) => [
      employeeId,
      { days: days === null ? null : Number(days), lines: runLine.array().parse(JSON.parse(lines)) },
    ]),
  );
}

export function isRegularPosted(db: Db, period: string): boolean {
  return (
    db.prepare("SELECT 1 FROM payrollRuns WHERE period = ? AND kind = 'REGULAR' AND status = 'POSTED'").get(period) !==
    undefined
  );
}

export function basisOf(context: ReadContext, run: RunTerms): Basis {
  const { db } = context;
  const [month, year] = [monthPeriod(run.period), yearOf(run.period)];
  return {
    db,
    run,
    month,
    year,
    law: lawOn(context, month.from),
    settings: settingsOf(db),
    inputs: inputsOf(db, run.id),
    posted: postedPayIn(db, year),
    completesMonth: run.kind === 'REGULAR' || isRegularPosted(db, run.period),
  };
}
