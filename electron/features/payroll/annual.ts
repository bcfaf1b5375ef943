// A year's figures by employee, from posted runs.
import { lawOn } from '#features/rates';
import type { ReadContext } from '#kernel/context';
import type { RowId } from '#kernel/db';
import { annualTax } from '#law/pph21';
import type { Input, Output } from '#shared/contracts/index';
import type { AnnualSlip } from '#shared/contracts/payroll-reports';
import { later, makeMonth, monthNumber } from '#shared/dates';
import { refusal } from '#shared/errors';
import { sen, sumOf } from '#shared/money';
import { hasTrueUp } from '#shared/payroll';
import { text } from '#shared/text';
import { isRegularPosted } from './basis.ts';
import { allEmployees, findEmployee, firstPeriod, lastPeriod, yearDetails, type Employee } from './employee-store.ts';
import { POSTED_PAYSLIPS, postedPayIn, totalTaxed, type PostedPay } from './history.ts';
import { taxpayerOf } from './withholding.ts';

function slipOf(
  context: ReadContext,
  employee: Employee,
  year: number,
  posted: Map<RowId, PostedPay[]>,
): AnnualSlip | undefined {
  const { ptkpStatus, opening } = yearDetails(employee, year);
  const paid = (posted.get(employee.id) ?? []).filter(({ recipient }) => hasTrueUp(recipient));
  if (!hasTrueUp(employee.recipient) || (paid.length === 0 && !opening)) return undefined;
  const [first, last] = [firstPeriod(employee, year), lastPeriod(employee, year)];
  const openingThrough = makeMonth(year, opening?.throughMonth ?? 0);
  const isFinal = openingThrough >= last || isRegularPosted(context.db, last);
  const through = later(first, isFinal ? last : later(openingThrough, paid.at(-1)?.period ?? ''));
  const income = totalTaxed(paid, opening);
  const [firstMonth, lastMonth] = [monthNumber(first), monthNumber(through)];
  const annual = annualTax(
    lawOn(context, `${through}-01`),
    taxpayerOf(employee, year),
    income,
    lastMonth - firstMonth + 1,
  );
  const { gross, pph21, dtp } = income;
  return {
    year,
    employee: { ...employee, id: employee.uuid },
    ptkpStatus,
    firstMonth,
    lastMonth,
    isFinal,
    income,
    annual,
    gross,
    pph21,
    dtp,
    balance: annual.tax - pph21,
    opening: opening && totalTaxed([], opening),
    months: Array.from(
      Map.groupBy(paid, ({ period }) => period),
      ([period, runs]) => ({ ...totalTaxed(runs), period }),
    ),
  };
}

export function annualSlips(context: ReadContext, year: number): { employee: Employee; slip: AnnualSlip }[] {
  const posted = postedPayIn(context.db, year);
  return allEmployees(context.db).flatMap((employee) => {
    const slip = slipOf(context, employee, year, posted);
    return slip ? { employee, slip } : [];
  });
}

export function annualSlip(
  { year, employee: reference }: Input<'payroll.annualSlip'>,
  context: ReadContext,
): AnnualSlip {
  const employee = findEmployee(context.db, reference);
  const slip = slipOf(context, employee, year, postedPayIn(context.db, year));
  if (slip) return slip;
  throw refusal(
    'NOT_FOUND',
    text(
      `${employee.name} tidak punya gaji sebagai pegawai tetap yang dibukukan pada ${year}.`,
      `${employee.name} has no posted pay as a permanent employee in ${year}.`,
    ),
  );
}

/** Severance and the like count here, though not on the annual slip. */
export function annualSummary({ year }: Input<'payroll.annual'>, { db }: ReadContext): Output<'payroll.annual'> {
  const posted = postedPayIn(db, year);
  const separate = db
    .prepare<{ employeeId: RowId; gross: string; pph21: string }>(
      `SELECT employeeId, value ->> 'gross' AS gross, value ->> 'pph21' AS pph21
       FROM ${POSTED_PAYSLIPS}, json_each(workings, '$.withholdings') WHERE period LIKE ? AND key > 0`,
    )
    .all(`${year}-%`);
  const items = allEmployees(db).flatMap((employee) => {
    const [paid, { opening }] = [posted.get(employee.id) ?? [], yearDetails(employee, year)];
    if (paid.length === 0 && !opening) return [];
    const [ordinary, apart] = [
      totalTaxed(paid, opening),
      separate.filter(({ employeeId }) => employeeId === employee.id),
    ];
    const monthsBefore = opening ? Math.max(0, opening.throughMonth - monthNumber(firstPeriod(employee, year)) + 1) : 0;
    return {
      ...employee,
      id: employee.uuid,
      monthCount: new Set(paid.map(({ period }) => period)).size + monthsBefore,
      hasSlip:
        hasTrueUp(employee.recipient) && (opening !== null || paid.some(({ recipient }) => hasTrueUp(recipient))),
      gross: ordinary.gross + sumOf(apart, ({ gross }) => sen(gross)),
      pph21: ordinary.pph21 + sumOf(apart, ({ pph21 }) => sen(pph21)),
      dtp: ordinary.dtp,
    };
  });
  return {
    year,
    items,
    gross: sumOf(items, ({ gross }) => gross),
    pph21: sumOf(items, ({ pph21 }) => pph21),
    dtp: sumOf(items, ({ dtp }) => dtp),
  };
}
