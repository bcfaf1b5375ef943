// The vocabulary of payroll.
import { formatMonth, type Day, type Month } from './dates.ts';
import { text, type Text } from './text.ts';

/** K/I belongs to the annual return, and has no place in withholding (PP 58/2023 Pasal 2(4)). */
export const employeeStatuses = ['TK_0', 'TK_1', 'TK_2', 'TK_3', 'K_0', 'K_1', 'K_2', 'K_3'] as const;
export type EmployeeStatus = (typeof employeeStatuses)[number];

/** What someone on the payroll is for PPh 21. */
export const workerKinds = {
  permanent: text('Pegawai tetap, termasuk kontrak', 'Permanent, contract staff included'),
  'non-permanent-monthly': text('Pegawai tidak tetap, dibayar bulanan', 'Non-permanent, paid monthly'),
  'non-permanent-daily': text('Pegawai tidak tetap, harian atau borongan', 'Non-permanent, by day or piece'),
  'non-employee': text('Bukan pegawai: tenaga ahli, pekerja lepas', 'Non-employee: professional, freelancer'),
  'commissioner-irregular': text('Komisaris, dibayar tidak teratur', 'Commissioner, paid irregularly'),
  'activity-participant': text('Peserta kegiatan atau magang', 'Participant or intern'),
  'former-employee': text('Mantan pegawai', 'Former employee'),
  pensioner: text('Pensiunan', 'Pensioner'),
  'non-resident': text('Wajib pajak luar negeri (PPh 26)', 'Non-resident (PPh 26)'),
};
export type WorkerKind = keyof typeof workerKinds;

/** Payments that are taxed apart from the rest of a person's pay. */
export const separatePayments = {
  severance: text('Pesangon', 'Severance'),
  'pension-lump-sum': text('Pensiun atau JHT sekaligus', 'Lump-sum pension or JHT'),
  'late-instalment': text('Pesangon atau pensiun, mulai tahun ketiga', 'Severance or pension, from the third year'),
  'pension-withdrawal': text('Penarikan dana pensiun', 'Pension withdrawal'),
};
export const recipients = { ...workerKinds, ...separatePayments };
export type Recipient = keyof typeof recipients;

/** Their tax is settled over the year, and they get an annual slip. */
export function hasTrueUp(recipient: Recipient): recipient is 'permanent' | 'pensioner' {
  return recipient === 'permanent' || recipient === 'pensioner';
}

/** The rows of gross income on the annual slip. */
export const incomeRows = {
  salary: text('Gaji atau pensiun', 'Salary or pension'),
  taxAllowance: text('Tunjangan PPh', 'Tax allowance'),
  allowances: text('Tunjangan lain dan lembur', 'Other allowances and overtime'),
  honorarium: text('Honorarium', 'Honorarium'),
  insurance: text('Premi asuransi dari pemberi kerja', 'Insurance paid by the employer'),
  inKind: text('Natura dan kenikmatan', 'Benefits in kind'),
  bonus: text('Bonus dan THR', 'Bonus and THR'),
};
export const reliefRows = {
  pensionContribution: text('Iuran pensiun, JHT dan JP', 'Pension, JHT and JP contributions'),
  zakat: text('Zakat', 'Zakat'),
};
export const slipRows = { ...incomeRows, ...reliefRows };
export type SlipRow = keyof typeof slipRows;

export interface ComponentFacts {
  label: Text;
  /** A benefit is taxed and not paid out. */
  flow: 'paid' | 'benefit' | 'deducted';
  row?: SlipRow;
  /** Part of the wage for BPJS, THR and overtime. */
  isFixed?: boolean;
  isProrated?: boolean;
  taxedAs?: 'severance' | 'pension-lump-sum';
}

function kind(flow: ComponentFacts['flow'], id: string, en: string, facts?: Partial<ComponentFacts>): ComponentFacts {
  return { label: text(id, en), flow, ...facts };
}

export const componentKinds = {
  BASIC: kind('paid', 'Gaji pokok', 'Basic pay', { row: 'salary', isFixed: true, isProrated: true }),
  FIXED_ALLOWANCE: kind('paid', 'Tunjangan tetap', 'Fixed allowance', {
    row: 'allowances',
    isFixed: true,
    isProrated: true,
  }),
  VARIABLE_ALLOWANCE: kind('paid', 'Tunjangan tidak tetap', 'Variable allowance', {
    row: 'allowances',
    isProrated: true,
  }),
  OVERTIME: kind('paid', 'Lembur', 'Overtime', { row: 'allowances' }),
  THR: kind('paid', 'THR', 'THR', { row: 'bonus' }),
  BONUS: kind('paid', 'Bonus', 'Bonus', { row: 'bonus' }),
  HONORARIUM: kind('paid', 'Honorarium', 'Honorarium', { row: 'honorarium' }),
  TAX_ALLOWANCE: kind('paid', 'Tunjangan PPh', 'Tax allowance', { row: 'taxAllowance', isProrated: true }),
  UNPAID_LEAVE: kind('paid', 'Tidak masuk kerja', 'Unpaid absence', { row: 'salary' }),
  REIMBURSEMENT: kind('paid', 'Penggantian biaya, tidak kena pajak', 'Costs paid back, not taxed'),
  SEVERANCE: kind('paid', 'Pesangon', 'Severance', { taxedAs: 'severance' }),
  PENSION_LUMP_SUM: kind('paid', 'Pensiun sekaligus', 'Lump-sum pension', { taxedAs: 'pension-lump-sum' }),
  IN_KIND: kind('benefit', 'Natura kena pajak', 'Taxable benefit in kind', { row: 'inKind' }),
  INSURANCE: kind('benefit', 'Premi asuransi', 'Insurance premium', { row: 'insurance' }),
  PENSION_CONTRIBUTION: kind('deducted', 'Iuran dana pensiun', 'Pension fund contribution', {
    row: 'pensionContribution',
  }),
  ZAKAT: kind('deducted', 'Zakat', 'Zakat', { row: 'zakat' }),
  LOAN: kind('deducted', 'Cicilan pinjaman', 'Loan instalment'),
  DEDUCTION: kind('deducted', 'Potongan lain', 'Other deduction'),
};
export type ComponentKind = keyof typeof componentKinds;

export const bpjsProgrammes = {
  KESEHATAN: text('Kesehatan', 'Kesehatan'),
  JHT: text('JHT', 'JHT'),
  JP: text('JP', 'JP'),
  JKK: text('JKK', 'JKK'),
  JKM: text('JKM', 'JKM'),
};
export type BpjsProgramme = keyof typeof bpjsProgrammes;

export const prorations = {
  CALENDAR_DAYS: text('Menurut hari kalender', 'By calendar days'),
  WORKING_DAYS: text('Menurut hari kerja', 'By working days'),
  NONE: text('Dibayar sebulan penuh', 'Paid as a whole month'),
};

export const dtpSectors = {
  INDUSTRY: text(
    'Alas kaki, tekstil, pakaian, furnitur atau kulit',
    'Footwear, textiles, garments, furniture or leather',
  ),
  TOURISM: text('Pariwisata, termasuk hotel dan restoran', 'Tourism, hotels and restaurants included'),
};

export const overtimeDays = {
  WORKING: text('Hari kerja', 'Working day'),
  REST: text('Hari libur', 'Rest day or holiday'),
  SHORTEST: text('Libur pada hari kerja terpendek', 'Holiday on the shortest working day'),
};
export type OvertimeDay = keyof typeof overtimeDays;

export const runKinds = { REGULAR: text('Gaji', 'Payroll'), OFF_CYCLE: text('Di luar jadwal', 'Off-cycle') };
export type RunKind = keyof typeof runKinds;

export const runStatuses = {
  DRAFT: text('Draf', 'Draft'),
  CALCULATED: text('Sudah dihitung', 'Calculated'),
  APPROVED: text('Disetujui', 'Approved'),
  POSTED: text('Dibukukan', 'Posted'),
  VOID: text('Batal', 'Void'),
};
export type RunStatus = keyof typeof runStatuses;

export function isOpenRun({ status }: { status: RunStatus }): boolean {
  return status !== 'POSTED' && status !== 'VOID';
}

/** What a month's payroll leaves to be paid. */
export const payrollDuties = {
  WAGES: text('Gaji bersih', 'Net pay'),
  BPJS: text('Iuran BPJS', 'BPJS contributions'),
  TAX: text('PPh 21', 'PPh 21'),
  DEDUCTIONS: text('Potongan untuk pihak lain', 'Deductions held for others'),
};
export type PayrollDuty = keyof typeof payrollDuties;

export function runTitle({
  kind: runKind,
  period,
  thrDate,
}: {
  kind: RunKind;
  period: Month;
  thrDate: Day | null;
}): Text {
  const { id, en } = runKind === 'OFF_CYCLE' && thrDate ? componentKinds.THR.label : runKinds[runKind];
  return text(`${id} ${formatMonth(period, 'id')}`, `${en} ${formatMonth(period, 'en')}`);
}

export const payTotalLabels = {
  earnings: text('Penghasilan', 'Earnings'),
  bpjsEmployee: text('BPJS pekerja', 'BPJS, employee'),
  pph21: text('PPh 21', 'PPh 21'),
  otherDeductions: text('Potongan lain', 'Other deductions'),
  netPay: text('Gaji bersih', 'Net pay'),
  bpjsEmployer: text('BPJS pemberi kerja', 'BPJS, employer'),
  dtp: text('PPh 21 DTP', 'PPh 21 DTP'),
};
