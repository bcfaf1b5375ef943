import type { ReadContext } from '#kernel/context';
import type { Row } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { bpjsContributions, isInsurance, type BpjsTerms, type Contribution } from '#law/bpjs';
import type { PayLine, Workings } from '#shared/contracts/payslips';
import { sumOf, type Sen } from '#shared/money';
import { componentKinds, slipRows, type ComponentFacts } from '#shared/payroll';
import { mapValues } from '#shared/records';
import { basisOf, type Basis, type RunTerms } from './basis.ts';
import { allEmployees, employedIn, payOn, type Employee } from './employee-store.ts';
import { grossOf, type SlipFigures } from './history.ts';
import { payLines, salariesOf } from './pay-lines.ts';
import { ordinaryWithholding, recipientIn, separateWithholdings } from './withholding.ts';

export interface Payslip extends Workings {
  row: Omit<Row<'payslips'>, 'runId'>;
}

export interface Calculation {
  basis: Basis;
  /** Everyone who is employed in the month or has lines in the run. Without pay or tax they have no payslip. */
  people: { employee: Employee; payslip?: Payslip }[];
}

function bpjsOf(basis: Basis, employee: Employee, lines: readonly PayLine[]): Contribution[] {
  const { run, settings, law } = basis;
  const employed = employedIn(employee, basis.month);
  if (!employed || run.kind !== 'REGULAR' || !['permanent', 'non-permanent-monthly'].includes(employee.recipient))
    return [];
  const isPart = employed.from > basis.month.from || employed.to < basis.month.to;
  const wage =
    isPart && settings.proratesBpjs
      ? totalWhere(lines, ({ isFixed }) => isFixed === true)
      : payOn(salariesOf(basis, employee), employed.to);
  if (wage === 0n) return [];
  return bpjsContributions(law, wage, {
    programmes: settings.programmes.filter((programme) => !employee.bpjsExempt.includes(programme)),
    jkkRiskClass: Number(run.jkkRiskClass ?? settings.jkkRiskClass) as BpjsTerms['jkkRiskClass'],
    hasJkkRelief: settings.hasJkkRelief,
    extraFamilyMembers: Number(employee.extraFamilyMembers),
  });
}

function totalWhere(lines: readonly PayLine[], counts: (facts: ComponentFacts) => boolean): Sen {
  return sumOf(lines, ({ kind, amount }) => (counts(componentKinds[kind]) ? amount : 0n));
}

function slipFigures(lines: readonly PayLine[], bpjs: readonly Contribution[]): SlipFigures {
  const figures = mapValues(slipRows, (_label, key) => totalWhere(lines, ({ row }) => row === key));
  for (const { programme, employer, employee } of bpjs) {
    if (isInsurance(programme)) figures.insurance += employer;
    else figures.pensionContribution += employee;
  }
  return figures;
}

function calculatePayslip(basis: Basis, employee: Employee): Payslip | undefined {
  const lines = payLines(basis, employee);
  const bpjs = bpjsOf(basis, employee, lines);
  const figures = slipFigures(lines, bpjs);
  const ordinary = ordinaryWithholding(basis, employee, { ...figures, gross: grossOf(figures) });
  if (lines.length === 0 && ordinary.pph21 === 0n) return undefined;

  const withholdings = [ordinary, ...separateWithholdings(basis, employee, lines)];
  const workings = { days: basis.inputs.get(employee.id)?.days ?? null, lines, bpjs, withholdings };
  const earnings = totalWhere(lines, ({ flow }) => flow === 'paid') + ordinary.allowance;
  const otherDeductions = totalWhere(lines, ({ flow }) => flow === 'deducted');
  const [bpjsEmployee, pph21] = [
    sumOf(bpjs, (share) => share.employee),
    sumOf(withholdings, (tax) => tax.pph21 - tax.dtp),
  ];
  const row = {
    ...figures,
    employeeId: employee.id,
    earnings,
    bpjsEmployer: sumOf(bpjs, (share) => share.employer),
    bpjsEmployee,
    otherDeductions,
    pph21,
    dtp: ordinary.dtp,
    netPay: earnings - bpjsEmployee - otherDeductions - pph21,
    recipient: recipientIn(basis, employee),
    taxAllowance: figures.taxAllowance + ordinary.allowance,
    gross: ordinary.gross,
    ordinaryTax: ordinary.pph21,
    ordinaryDtp: ordinary.dtp,
    workings: amountsToJson(workings),
  };
  return { ...workings, row };
}

export async function calculate(context: ReadContext, run: RunTerms): Promise<Calculation> {
  const basis = basisOf(context, run);
  const employees = allEmployees(context.db).filter(
    (employee) => basis.inputs.has(employee.id) || employedIn(employee, basis.month),
  );
  const people: Calculation['people'] = [];
  for (const employee of employees) {
    people.push({ employee, payslip: calculatePayslip(basis, employee) });
    await context.job.step(people.length / employees.length);
  }
  return { basis, people };
}

export function payslipsOf({ people }: Calculation): Payslip[] {
  return people.flatMap(({ payslip }) => payslip ?? []);
}
