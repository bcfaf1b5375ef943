// What posted runs have paid and withheld. Every later figure starts from here.
import type { Db, Row, RowId } from '#kernel/db';
import type { YearToDate } from '#law/pph21';
import type { EmployeeYear } from '#shared/contracts/employees';
import { workings, type Workings } from '#shared/contracts/payslips';
import type { Month } from '#shared/dates';
import { sumOf, type Sen } from '#shared/money';
import { incomeRows, slipRows, type SlipRow } from '#shared/payroll';
import { keysOf, mapValues } from '#shared/records';

export type SlipFigures = Record<SlipRow, Sen>;
export type Taxed = SlipFigures & YearToDate;
export type PostedPay = Taxed & Pick<Row<'payslips'>, 'employeeId' | 'recipient'> & { period: Month };

export const POSTED_PAYSLIPS = "payslips JOIN payrollRuns ON payrollRuns.id = runId AND status = 'POSTED'";

export function postedPayIn(db: Db, year: number): Map<RowId, PostedPay[]> {
  const rows = db.prepare<PostedPay>(
    `SELECT employeeId, period, recipient, ${keysOf(slipRows).join(', ')}, gross, ordinaryTax AS pph21, ordinaryDtp AS dtp
     FROM ${POSTED_PAYSLIPS} WHERE period BETWEEN ? AND ? ORDER BY period`,
  );
  return Map.groupBy(rows.all(`${year}-01`, `${year}-12`), ({ employeeId }) => employeeId);
}

export function grossOf(figures: SlipFigures): Sen {
  return sumOf(keysOf(incomeRows), (row) => figures[row]);
}

export function totalTaxed(paid: readonly Taxed[], opening: EmployeeYear['opening'] = null): Taxed {
  const parts = opening ? [...paid, { ...opening, gross: grossOf(opening) }] : paid;
  return mapValues({ ...slipRows, gross: null, pph21: null, dtp: null }, (_label, key) =>
    sumOf(parts, (part) => part[key]),
  );
}

export function readWorkings(stored: string): Workings {
  return workings.parse(JSON.parse(stored));
}

/** Those of an employee's posted payslips whose workings mention `word`. */
export function postedWorkings(db: Db, employeeId: RowId, word: string): (Workings & { period: Month })[] {
  return db
    .prepare<{ period: Month; workings: string }>(
      `SELECT period, workings FROM ${POSTED_PAYSLIPS} WHERE employeeId = ? AND instr(workings, ?) ORDER BY period`,
    )
    .all(employeeId, word)
    .map(({ period, workings: stored }) => ({ period, ...readWorkings(stored) }));
}
