// BPMP, BP21 and BPA1 from posted payroll. Coretax computes the tax itself, from these figures.
import {
  annualSlips,
  lastPeriod,
  reviewPostedMonth,
  storedPayslips,
  toEmployee,
  yearDetails,
  type Employee,
  type Run,
} from '#features/payroll';
import type { ReadContext } from '#kernel/context';
import { query } from '#kernel/db';
import { isTaxedByMonth } from '#law/pph21-others';
import { formatPtkpStatus } from '#shared/business';
import type { AnnualSlip } from '#shared/contracts/payroll-reports';
import type { Withholding } from '#shared/contracts/payslips';
import { makeMonth, monthPeriod, yearOf, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { abs, formatRupiah, max, min, sumOf, toShortDecimal } from '#shared/money';
import { hasTrueUp, isOpenRun, runTitle } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { headOfficeNitku } from '#shared/tax-identity';
import { fromNotice, text, type Text } from '#shared/text';
import { batchOf, type Batch } from './batch.ts';
import { bupotFile, taxPeriod, type BupotLayout } from './bupot-files.ts';
import { ownNitku, type Finding } from './findings.ts';
import { bp21, bpa1, bpmp } from './pph21-layouts.ts';

/** Coretax takes it on a monthly slip for someone without a registered NIK, and refuses it on the annual one. */
const PLACEHOLDER_NIK = '9990000000999000';

type Person = Pick<Employee, 'uuid' | 'name' | 'nik' | 'npwp' | 'passport' | 'position' | 'objectCode'>;

function about({ uuid, name }: Person, blocks: boolean, { id, en }: Text): Finding {
  return { blocks, text: text(`${name}: ${id}`, `${name}: ${en}`), record: { entity: 'employee', id: uuid } };
}

function monthlyTin(person: Person, findings: Finding[]): string {
  const tin = person.nik ?? person.npwp;
  if (!tin)
    findings.push(
      about(
        person,
        false,
        text('NIK belum diisi, jadi dipakai NPWP sementara.', 'the NIK is missing, so the placeholder is used.'),
      ),
    );
  return tin ?? PLACEHOLDER_NIK;
}

function citizenship({ passport }: Person): { CounterpartOpt: string; CounterpartPassport: string | null } {
  return { CounterpartOpt: passport ? 'Foreign' : 'Resident', CounterpartPassport: passport };
}

type Row<Element extends string> = Record<Element, string | null> & {
  employee: Person;
  TaxObjectCode: string | null;
  DocumentNumber?: string;
};

function slipBatch<Element extends string>(
  layout: BupotLayout<Element>,
  rows: NoInfer<Row<Element>>[],
  findings: Finding[],
): Batch {
  return batchOf(
    rows,
    findings,
    (row) => ({
      key: [row.employee.uuid, row.TaxObjectCode, row.DocumentNumber].join(),
      label: row.employee.name,
      record: { entity: 'employee', id: row.employee.uuid },
      figures: keysOf(layout.columns)
        .map((element) => row[element])
        .join(),
    }),
    (chosen, format, npwp) => bupotFile<Element>(layout, { format, npwp }, chosen),
  );
}

function facility({ dtp }: { dtp: bigint }): string {
  return dtp > 0n ? 'DTP' : 'N/A';
}

interface Slip extends Withholding {
  employee: Employee;
  run: Run;
}

/** One for each payment, or for all that are taxed together. */
async function monthlySlips(context: ReadContext, period: Month): Promise<{ slips: Slip[]; findings: Finding[] }> {
  const { db } = context;
  const runs = db.all(query.selectFrom('payrollRuns').selectAll().where('period', '=', period).orderBy('entryId'));
  const posted = runs.filter(({ status }) => status === 'POSTED');
  const parts = posted.flatMap((run) =>
    storedPayslips(db, run).flatMap((payslip) =>
      payslip.withholdings.map((tax) => ({ ...tax, run, employee: toEmployee(db, payslip) })),
    ),
  );
  const groups = Map.groupBy(parts, ({ employee, recipient, run }) =>
    [employee.id, recipient, isTaxedByMonth(recipient) || run.id].join(),
  );
  const slips = Array.from(groups.values(), (group) => ({
    ...defined(group.at(-1)),
    gross: sumOf(group, ({ gross }) => gross),
    dtp: sumOf(group, ({ dtp }) => dtp),
  }));
  const wrong = posted[0] ? (await reviewPostedMonth(context, posted[0])).findings : [];
  const waiting = runs.filter(isOpenRun).map(runTitle);
  return {
    slips: slips.filter(({ gross }) => gross > 0n),
    findings: [
      ...wrong.map((finding) => ({ blocks: true, text: fromNotice(finding), record: finding.record })),
      ...waiting.map(({ id, en }) => ({
        blocks: false,
        text: text(`${id} belum dibukukan dan tidak ikut diekspor.`, `${en} is not posted, and is not exported.`),
      })),
    ],
  };
}

/** In their last period people get the annual slip instead. */
export async function bpmpBatch(context: ReadContext, period: Month): Promise<Batch> {
  const { slips, findings } = await monthlySlips(context, period);
  const rows = slips
    .filter(({ recipient, employee }) => hasTrueUp(recipient) && lastPeriod(employee, yearOf(period)) !== period)
    .map((slip) => ({
      ...taxPeriod(period),
      employee: slip.employee,
      ...citizenship(slip.employee),
      CounterpartTin: monthlyTin(slip.employee, findings),
      StatusTaxExemption: formatPtkpStatus(slip.ptkpStatus),
      Position: slip.employee.position ?? 'Pegawai',
      TaxCertificate: facility(slip),
      TaxObjectCode: slip.employee.objectCode ?? slip.objectCode,
      Gross: toShortDecimal(slip.gross),
      Rate: slip.rate ?? '0',
      IDPlaceOfBusinessActivity: ownNitku(context.db),
      WithholdingDate: slip.run.date,
    }));
  return slipBatch(bpmp, rows, findings);
}

export async function bp21Batch(context: ReadContext, period: Month): Promise<Batch> {
  const { slips, findings } = await monthlySlips(context, period);
  const rows = slips.flatMap((slip) => {
    const { employee, recipient, run } = slip;
    if (hasTrueUp(recipient)) return [];
    const TaxObjectCode = (recipient === employee.recipient && employee.objectCode) || slip.objectCode;
    if (recipient === 'non-resident' || !TaxObjectCode) {
      const gross = formatRupiah(slip.gross);
      findings.push(
        about(
          employee,
          false,
          text(
            `${gross} tidak ada dalam berkas ini, karena daftar BP21 tidak punya kode objeknya. Buat bukti potongnya di Coretax.`,
            `${gross} is not in this file, since the BP21 list has no object code for it. Make its slip in Coretax.`,
          ),
        ),
      );
      return [];
    }
    if (!isTaxedByMonth(recipient) && slip.earlierGross > 0n)
      findings.push(
        about(
          employee,
          false,
          text(
            'ini cicilan, dan berkas tidak dapat memuat pembayaran sebelumnya. Periksa pajaknya di Coretax.',
            'this is an instalment, and the file cannot hold the earlier payments. Check its tax in Coretax.',
          ),
        ),
      );
    const tin = monthlyTin(employee, findings);
    const entry = context.db.prepare<{ number: string }>('SELECT number FROM entries WHERE id = ?').get(run.entryId);
    const row = {
      ...taxPeriod(period),
      employee,
      CounterpartTin: tin,
      IDPlaceOfBusinessActivityOfIncomeRecipient: headOfficeNitku(tin),
      StatusTaxExemption: formatPtkpStatus(slip.ptkpStatus),
      TaxCertificate: facility(slip),
      TaxObjectCode,
      Gross: toShortDecimal(slip.gross),
      Deemed: slip.deemed,
      Rate: slip.rate,
      Document: 'PaymentProof',
      DocumentNumber: entry?.number ?? runTitle(run).id,
      DocumentDate: run.date,
      IDPlaceOfBusinessActivity: ownNitku(context.db),
      WithholdingDate: run.date,
    };
    return [row];
  });
  return slipBatch(bp21, rows, findings);
}

function annualFindings(employee: Employee, { year, balance, months }: AnnualSlip): Finding[] {
  const { previousEmployer } = yearDetails(employee, year);
  const gap = formatRupiah(abs(balance));
  const faults = [
    !(employee.nik ?? employee.npwp) &&
      text(
        'NIK belum diisi, dan Coretax menolak NPWP sementara pada BPA1.',
        'the NIK is missing, and Coretax refuses the placeholder on a BPA1.',
      ),
    previousEmployer &&
      !previousEmployer.slipNumber &&
      text(
        'nomor bukti potong dari pemberi kerja sebelumnya belum diisi.',
        "the number of the previous employer's slip is missing.",
      ),
  ].flatMap((fault) => (fault ? about(employee, true, fault) : []));
  if (balance === 0n) return faults;
  const remedy =
    months.length === 0
      ? text('Periksa angka sebelum Neraca.', 'Check the figures from before Neraca.')
      : balance > 0n
        ? text('Batalkan dan ulangi penggajian bulan terakhirnya.', 'Void the run of their last month and redo it.')
        : text(
            'Tambahkan penggajian di luar jadwal pada bulan terakhirnya.',
            'Add an off-cycle run to their last month.',
          );
  const difference = text(
    `yang dipotong berselisih ${gap} dari pajak setahun. ${remedy.id}`,
    `what was withheld is ${gap} off the year's tax. ${remedy.en}`,
  );
  return [...faults, about(employee, months.length > 0, difference)];
}

/** `period` is a year, or the month in which the slips end. */
export function bpa1Batch(context: ReadContext, period: string): Batch {
  const year = yearOf(period);
  const wanted = annualSlips(context, year).filter(({ employee }) => lastPeriod(employee, year).startsWith(period));
  const final = wanted.filter(({ slip }) => slip.isFinal);
  const findings = final.flatMap(({ employee, slip }) => annualFindings(employee, slip));
  const open = wanted.length - final.length;
  if (open > 0)
    findings.push({
      blocks: false,
      text: text(
        `${open} pegawai tidak ikut, karena bulan terakhirnya belum dibukukan.`,
        `Employees left out, since their last month is not posted: ${open}.`,
      ),
    });
  const rows = final.map(({ employee, slip }) => {
    const { income, firstMonth, lastMonth, annual } = slip;
    const { annualise, previousEmployer } = yearDetails(employee, year);
    const isPart = annual.months < 12;
    return {
      WorkForSecondEmployer: previousEmployer ? 'Yes' : 'No',
      TaxPeriodMonthStart: String(firstMonth),
      TaxPeriodMonthEnd: String(lastMonth),
      TaxPeriodYear: String(year),
      employee,
      ...citizenship(employee),
      CounterpartTin: employee.nik ?? employee.npwp,
      TaxExemptOpt: formatPtkpStatus(slip.ptkpStatus),
      StatusOfWithholding: isPart ? (annualise ? 'Annualized' : 'PartialYear') : 'FullYear',
      CounterpartPosition: employee.position ?? 'Pegawai',
      TaxObjectCode: employee.objectCode ?? (employee.recipient === 'pensioner' ? '21-100-02' : '21-100-01'),
      NumberOfMonths: String(isPart && annualise ? annual.months : 0),
      // The schema takes no negative allowance.
      SalaryPensionJhtTht: toShortDecimal(income.salary + min(0n, income.taxAllowance)),
      // With Yes, Coretax would drop our allowance and find its own, which can differ.
      GrossUpOpt: 'No',
      IncomeTaxBenefit: toShortDecimal(max(0n, income.taxAllowance)),
      OtherBenefit: toShortDecimal(income.allowances),
      Honorarium: toShortDecimal(income.honorarium),
      InsurancePaidByEmployer: toShortDecimal(income.insurance),
      Natura: toShortDecimal(income.inKind),
      TantiemBonusThr: toShortDecimal(income.bonus),
      PensionContributionJhtThtFee: toShortDecimal(income.pensionContribution),
      Zakat: toShortDecimal(income.zakat),
      PrevWhTaxSlip: previousEmployer?.slipNumber ?? null,
      TaxCertificate: slip.dtp > 0n || slip.months.some(({ dtp }) => dtp > 0n) ? 'DTP' : 'N/A',
      Article21IncomeTax: '0',
      IDPlaceOfBusinessActivity: ownNitku(context.db),
      WithholdingDate: monthPeriod(makeMonth(year, lastMonth)).to,
    };
  });
  return slipBatch(bpa1, rows, findings);
}
