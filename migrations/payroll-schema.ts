// The tables of payroll, as the last migration leaves them.
import type { EmployeeText } from '#shared/contracts/employees';
import type { PayTotals } from '#shared/contracts/payslips';
import type { Day, Month } from '#shared/dates';
import type { Sen } from '#shared/money';
import type { ComponentKind, RunKind, RunStatus, SlipRow, WorkerKind } from '#shared/payroll';
import type { Flag, Identified, Nullable, RowId, Versioned } from './columns.ts';

export interface PayrollSchema {
  payrollSettings: { id: RowId; settings: string };
  salaryComponents: Identified &
    Nullable<'code' | 'description' | 'defaultPercent', string> &
    Record<'isBuiltIn' | 'isArchived', Flag> & {
      name: string;
      kind: ComponentKind;
      accountId: RowId | null;
      defaultAmount: Sen | null;
    };
  employees: Versioned &
    Nullable<EmployeeText | 'leaveDate', string> &
    Record<'name' | 'foldedName' | 'hireDate' | 'bpjsExempt' | 'years', string> &
    Record<'grossUp' | 'isDtpExcluded', Flag> & { recipient: WorkerKind; extraFamilyMembers: bigint };
  salaries: Identified &
    Nullable<'amount' | 'total', Sen> &
    Nullable<'percent' | 'to', string> & { employeeId: RowId; componentId: RowId; from: Day };
  payrollRuns: Versioned &
    PayTotals &
    Nullable<'thrDate' | 'notes' | 'voidReason' | 'earlierChange', string> &
    Nullable<'baseSalary' | 'jkkRiskClass' | 'entryId', bigint> & {
      period: Month;
      kind: RunKind;
      status: RunStatus;
      date: Day;
      isStale: Flag;
      employeeCount: bigint;
    };
  runInputs: { runId: RowId; employeeId: RowId; days: bigint | null; lines: string };
  payslips: PayTotals &
    Record<SlipRow | 'gross' | 'ordinaryTax' | 'ordinaryDtp', Sen> & {
      runId: RowId;
      employeeId: RowId;
      recipient: WorkerKind;
      workings: string;
    };
}
