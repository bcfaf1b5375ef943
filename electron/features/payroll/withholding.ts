// The PPh 21 of one payslip: the tax of all that is taxed together with it, less what earlier payslips took.
import { grossUp, taxForMonth, type Income, type Taxpayer } from '#law/pph21';
import { isTaxedByMonth, taxOnPayment } from '#law/pph21-others';
import type { PayLine, Withholding } from '#shared/contracts/payslips';
import { later, monthNumber, monthOf, yearOf } from '#shared/dates';
import { min, sumOf, type Sen } from '#shared/money';
import { componentKinds, hasTrueUp, type WorkerKind } from '#shared/payroll';
import type { Basis } from './basis.ts';
import { firstPeriod, lastPeriod, payOn, yearDetails, type Employee } from './employee-store.ts';
import { postedWorkings, totalTaxed, type Taxed } from './history.ts';
import { salariesOf } from './pay-lines.ts';

export function recipientIn({ run }: Basis, { recipient, leaveDate }: Employee): WorkerKind {
  return recipient === 'permanent' && leaveDate !== null && monthOf(leaveDate) < run.period
    ? 'former-employee'
    : recipient;
}

export function taxpayerOf(employee: Employee, year: number): Taxpayer {
  return { ...yearDetails(employee, year), isPensioner: employee.recipient === 'pensioner' };
}

/** The ceiling of pay up to which the government bears this person's tax. Zero where it does not. */
function dtpCeiling({ law, settings: { dtpSector } }: Basis, { nik, npwp, isDtpExcluded }: Employee): Sen {
  return dtpSector && (nik ?? npwp) && !isDtpExcluded ? law.amount(`dtpCeiling${dtpSector}`) : 0n;
}

/** A permanent employee qualifies by the pay of January, or of the first month worked (PMK 105/2025 Pasal 4). */
function qualifiesForDtp(basis: Basis, employee: Employee): boolean {
  const [ceiling, salaries] = [dtpCeiling(basis, employee), salariesOf(basis, employee)];
  if (ceiling === 0n || employee.recipient !== 'permanent') return false;
  // The book does not know January's pay of someone who came in with figures from before it.
  const { opening } = yearDetails(employee, basis.year);
  const months = opening ? opening.throughMonth - monthNumber(firstPeriod(employee, basis.year)) + 1 : 0;
  if (opening && months > 0) return opening.dtp > 0n || opening.salary <= ceiling * BigInt(months);
  return (
    (payOn(salaries, later(employee.hireDate, `${basis.year}-01-01`)) || payOn(salaries, basis.month.to)) <= ceiling
  );
}

function takenThisMonth({ posted, run }: Basis, employee: Employee, recipient: WorkerKind): Taxed {
  const paid = isTaxedByMonth(recipient) ? (posted.get(employee.id) ?? []) : [];
  return totalTaxed(paid.filter((pay) => pay.period === run.period && pay.recipient === recipient));
}

function withTrueUp(basis: Basis, employee: Employee, own: Income): Withholding {
  const { law, run, year } = basis;
  const { recipient } = employee;
  const { ptkpStatus, opening } = yearDetails(employee, year);
  const taken = takenThisMonth(basis, employee, recipient);
  const earlier = totalTaxed(
    (basis.posted.get(employee.id) ?? []).filter(({ period }) => period < run.period),
    opening,
  );
  const isLast = basis.completesMonth && run.period === lastPeriod(employee, year);
  const income = {
    gross: taken.gross + own.gross,
    pensionContribution: taken.pensionContribution + own.pensionContribution,
    zakat: taken.zakat + own.zakat,
  };
  const month = taxForMonth(law, taxpayerOf(employee, year), income, {
    earlier,
    trueUpMonths: isLast ? monthNumber(run.period) - monthNumber(firstPeriod(employee, year)) + 1 : undefined,
    grossUp: employee.grossUp === 1n,
    isDtp: qualifiesForDtp(basis, employee),
    taxedAlready: taken.pph21 - min(0n, taken.dtp),
  });
  const before = isLast ? totalTaxed([taken, earlier]) : taken;
  return {
    ...month,
    recipient,
    ptkpStatus,
    objectCode: taxOnPayment(law, { recipient, ptkpStatus, gross: 0n, days: 1 }).objectCode,
    gross: own.gross + month.allowance,
    earlierGross: before.gross,
    deemed: '100',
    earlierTax: before.pph21,
    pph21: month.pph21 - taken.pph21,
    dtp: month.dtp - taken.dtp,
  };
}

function isDtpWage(basis: Basis, employee: Employee, gross: Sen, days: number): boolean {
  const ceiling = dtpCeiling(basis, employee);
  if (ceiling === 0n) return false;
  if (employee.recipient === 'non-permanent-daily') return gross <= basis.law.amount('dtpDailyCeiling') * BigInt(days);
  return employee.recipient === 'non-permanent-monthly' && gross <= ceiling;
}

export function ordinaryWithholding(basis: Basis, employee: Employee, own: Income): Withholding {
  const recipient = recipientIn(basis, employee);
  if (hasTrueUp(recipient)) return withTrueUp(basis, employee, own);
  const { ptkpStatus } = yearDetails(employee, basis.year);
  const [taken, days] = [takenThisMonth(basis, employee, recipient), basis.inputs.get(employee.id)?.days ?? 1];
  const taxWith = (allowance: Sen): ReturnType<typeof taxOnPayment> =>
    taxOnPayment(basis.law, { recipient, ptkpStatus, days, gross: taken.gross + own.gross + allowance });
  const allowance = employee.grossUp ? grossUp((tried) => taxWith(tried).pph21 - taken.pph21) : 0n;
  const { objectCode, deemed, rate, pph21 } = taxWith(allowance);
  return {
    recipient,
    ptkpStatus,
    objectCode,
    allowance,
    gross: own.gross + allowance,
    earlierGross: taken.gross,
    deemed,
    terCategory: null,
    rate,
    annual: null,
    earlierTax: taken.pph21,
    pph21: pph21 - taken.pph21,
    dtp: (isDtpWage(basis, employee, taken.gross + own.gross, days) ? pph21 : 0n) - taken.dtp,
  };
}

/** Instalments within two calendar years are taxed as one sum, and later ones each by itself (PP 68/2009). */
export function separateWithholdings(
  { db, law, year }: Basis,
  employee: Employee,
  lines: readonly PayLine[],
): Withholding[] {
  return (['severance', 'pension-lump-sum'] as const).flatMap((kind) => {
    const gross = sumOf(lines, (line) => (componentKinds[line.kind].taxedAs === kind ? line.amount : 0n));
    if (gross === 0n) return [];
    const instalments = postedWorkings(db, employee.id, `"recipient":"${kind}"`);
    const isLate = instalments.some(({ period }) => yearOf(period) <= year - 2);
    const earlier = isLate
      ? []
      : instalments.flatMap(({ withholdings }) => withholdings.filter(({ recipient }) => recipient === kind));
    const [earlierGross, earlierTax] = [sumOf(earlier, (paid) => paid.gross), sumOf(earlier, (paid) => paid.pph21)];
    const [recipient, { ptkpStatus }] = [isLate ? ('late-instalment' as const) : kind, yearDetails(employee, year)];
    const { objectCode, deemed, rate, pph21 } = taxOnPayment(law, {
      recipient,
      ptkpStatus,
      days: 1,
      gross: earlierGross + gross,
    });
    return {
      recipient,
      ptkpStatus,
      objectCode,
      allowance: 0n,
      gross,
      earlierGross,
      deemed,
      terCategory: null,
      rate,
      annual: null,
      earlierTax,
      pph21: pph21 - earlierTax,
      dtp: 0n,
    };
  });
}
