// What is wrong with a run, and with whom.
import type { ReadContext } from '#kernel/context';
import { MAX_OVERTIME_HOURS, THR_DAYS_AHEAD } from '#law/wages';
import type { Finding } from '#shared/contracts/fields';
import { daysBetween, formatMonth, makeMonth, monthOf, monthsOf, type Month } from '#shared/dates';
import { abs, formatRupiah } from '#shared/money';
import { hasTrueUp, isOpenRun } from '#shared/payroll';
import { text, toNotice, type Text } from '#shared/text';
import type { Basis } from './basis.ts';
import { calculate, payslipsOf, type Calculation, type Payslip } from './calculation.ts';
import { allEmployees, employedIn, firstPeriod, yearDetails, type Employee } from './employee-store.ts';
import { hasHadThr } from './pay-lines.ts';
import { isPeriodPosted, type Run } from './run-store.ts';

export interface Review {
  isStale: boolean;
  findings: Finding[];
}

type Remark = Text | false | null | undefined;

function toFindings(remarks: Remark[], blocks: boolean, employee?: Employee): Finding[] {
  return remarks.flatMap((remark) => {
    if (!remark) return [];
    if (!employee) return { blocks, ...toNotice(remark) };
    const { name, uuid } = employee;
    return {
      blocks,
      message: `${name}: ${remark.id}`,
      messageEn: `${name}: ${remark.en}`,
      record: { entity: 'employee', id: uuid },
    };
  });
}

function openingThrough({ year }: Basis, employee: Employee): Month {
  return makeMonth(year, yearDetails(employee, year).opening?.throughMonth ?? 0);
}

function faults(basis: Basis, employee: Employee, { row, days }: Payslip): Remark[] {
  const short = formatRupiah(abs(row.netPay));
  const remedy =
    row.bpjsEmployee > row.earnings
      ? text(
          'Dalam aturan penggajian, BPJS dapat dihitung dari upah yang diterima.',
          'The payroll rules can take BPJS on the wage that was earned.',
        )
      : row.otherDeductions > 0n
        ? text('Kurangi potongannya.', 'Lower the deductions.')
        : text(
            'Tidak ada gaji untuk dipotong pajaknya. Batalkan dan ulangi penggajian rutin bulan ini.',
            "There is no pay to take the tax from. Void this month's regular run and redo it.",
          );
  return [
    row.netPay < 0n &&
      text(`gaji bersihnya minus ${short}. ${remedy.id}`, `net pay is ${short} below zero. ${remedy.en}`),
    row.salary < 0n &&
      text('potongan tidak masuk kerja melebihi gaji pokoknya.', 'unpaid absence is more than basic pay.'),
    basis.run.period < monthOf(employee.hireDate) &&
      text('belum mulai bekerja pada bulan ini.', 'not yet hired in this month.'),
    row.recipient === 'non-permanent-daily' &&
      row.gross > 0n &&
      days === null &&
      text(
        'jumlah hari kerjanya belum diisi. THR dan bonusnya dibayar bersama upah hariannya.',
        'the days worked are missing. THR and bonuses are paid together with the daily wages.',
      ),
    basis.run.period <= openingThrough(basis, employee) &&
      text(
        'bulan ini sudah termasuk dalam angka sebelum Neraca, jadi akan terhitung dua kali.',
        'this month is already in the figures from before Neraca, so it would count twice.',
      ),
  ];
}

function unrecordedMonths(basis: Basis, employee: Employee): Remark {
  const paid = basis.posted.get(employee.id) ?? [];
  const gaps = monthsOf({ from: firstPeriod(employee, basis.year), to: basis.run.period })
    .slice(0, -1)
    .filter((month) => month > openingThrough(basis, employee) && !paid.some(({ period }) => period === month));
  const [first] = gaps;
  return (
    first !== undefined &&
    text(
      `pajak setahun dihitung tanpa gaji ${gaps.length} bulan, mulai ${formatMonth(first, 'id')}. Bukukan bulan itu, atau isi angka sebelum Neraca.`,
      `the year's tax is worked out with no pay for ${gaps.length} month(s), from ${formatMonth(first, 'en')}. Post them, or enter the figures from before Neraca.`,
    )
  );
}

function doubts(basis: Basis, employee: Employee, payslip: Payslip | undefined): Remark[] {
  const { nik, npwp, recipient } = employee;
  const isExpected = basis.run.kind === 'REGULAR' && hasTrueUp(recipient) && employedIn(employee, basis.month);
  const overtime = basis.inputs.get(employee.id)?.lines.flatMap((line) => line.overtime ?? []) ?? [];
  return [
    isExpected && !payslip?.lines.length && text('belum punya gaji untuk bulan ini.', 'has no pay for this month.'),
    payslip &&
      !nik &&
      !npwp &&
      recipient !== 'non-resident' &&
      text(
        'NIK belum diisi. Coretax memerlukannya untuk bukti potong.',
        'the NIK is missing. Coretax needs it for the slip.',
      ),
    payslip?.withholdings[0]?.annual && unrecordedMonths(basis, employee),
    (basis.run.thrDate !== null || payslip?.lines.some(({ kind }) => kind === 'THR')) &&
      hasHadThr(basis, employee) &&
      text(
        'THR tahun ini sudah dibayar, jadi hanya yang Anda ketik sendiri yang dibayar lagi.',
        "this year's THR is paid already, so only one that you type is paid again.",
      ),
    employee.grossUp === 1n &&
      (payslip?.withholdings.length ?? 0) > 1 &&
      text(
        'pesangon dan uang pensiun sekaligus tidak di-gross-up.',
        'severance and pension lump sums are not grossed up.',
      ),
    overtime.some(({ day, hours }) => day === 'WORKING' && Number(hours) > MAX_OVERTIME_HOURS) &&
      text(
        `lembur pada hari kerja melebihi batas ${MAX_OVERTIME_HOURS} jam.`,
        `overtime on a working day is over the limit of ${MAX_OVERTIME_HOURS} hours.`,
      ),
    overtime.length > 0 &&
      !payslip?.lines.some(({ kind }) => kind === 'OVERTIME') &&
      text('lemburnya tidak dapat dihitung tanpa gaji pokok.', 'overtime cannot be worked out without basic pay.'),
  ];
}

const THR_KEPT_DAYS = 30;

/** Whether they keep it depends on why they left, which the book does not know (Permenaker 6/2016 Pasal 7). */
function recentLeavers(basis: Basis): Finding[] {
  const { thrDate } = basis.run;
  if (thrDate === null) return [];
  const remark = text(
    `berhenti dalam ${THR_KEPT_DAYS} hari sebelum hari raya. Pekerja PKWTT yang di-PHK tetap berhak atas THR; tambahkan sebagai baris.`,
    `left within ${THR_KEPT_DAYS} days before the holiday. A PKWTT worker who was dismissed keeps the THR; add it as a line.`,
  );
  return allEmployees(basis.db).flatMap((employee) => {
    const { recipient, leaveDate } = employee;
    const isRecent = leaveDate !== null && leaveDate < thrDate && daysBetween(leaveDate, thrDate) <= THR_KEPT_DAYS;
    return toFindings(
      [recipient === 'permanent' && isRecent && !hasHadThr(basis, employee) && remark],
      false,
      employee,
    );
  });
}

export function findingsOf({ basis, people }: Calculation): Finding[] {
  const { thrDate, date } = basis.run;
  const isThrLate = thrDate !== null && daysBetween(date, thrDate) < THR_DAYS_AHEAD;
  return [
    ...people.flatMap(({ employee, payslip }) =>
      toFindings(payslip ? faults(basis, employee, payslip) : [], true, employee),
    ),
    ...toFindings(
      [
        isThrLate &&
          text(
            `THR harus dibayar paling lambat ${THR_DAYS_AHEAD} hari sebelum hari raya.`,
            `THR is due at least ${THR_DAYS_AHEAD} days before the holiday.`,
          ),
      ],
      false,
    ),
    ...people.flatMap(({ employee, payslip }) => toFindings(doubts(basis, employee, payslip), false, employee)),
    ...recentLeavers(basis),
  ];
}

/** A run that pays nothing would still have a payslip for anyone whose tax of the month is no longer right. */
export async function reviewPostedMonth(context: ReadContext, { period, date }: Run): Promise<Review> {
  if (!isPeriodPosted(context.db, period)) return { isStale: false, findings: [] };
  const { people } = await calculate(context, {
    period,
    date,
    kind: 'OFF_CYCLE',
    thrDate: null,
    baseSalary: null,
    jkkRiskClass: null,
  });
  const findings = people.flatMap(({ employee, payslip }) => {
    if (!payslip) return [];
    const [amount, isShort] = [formatRupiah(abs(payslip.row.ordinaryTax)), payslip.row.ordinaryTax > 0n];
    const remark = text(
      `PPh 21 bulan ini ${isShort ? 'kurang' : 'lebih'} ${amount}.`,
      `this month's PPh 21 is ${amount} too ${isShort ? 'low' : 'high'}.`,
    );
    return toFindings([remark], false, employee);
  });
  return { isStale: findings.length > 0, findings };
}

export async function reviewRun(context: ReadContext, run: Run): Promise<Review> {
  if (run.status === 'POSTED') return reviewPostedMonth(context, run);
  if (run.status === 'DRAFT' || !isOpenRun(run)) return { isStale: false, findings: [] };
  const calculation = await calculate(context, run);
  const rows = context.db.prepare<{ employeeId: bigint; workings: string }>(
    'SELECT employeeId, workings FROM payslips WHERE runId = ?',
  );
  const stored = new Map(rows.all(run.id).map(({ employeeId, workings }) => [employeeId, workings]));
  const fresh = payslipsOf(calculation);
  return {
    isStale: fresh.length !== stored.size || fresh.some(({ row }) => stored.get(row.employeeId) !== row.workings),
    findings: findingsOf(calculation),
  };
}
