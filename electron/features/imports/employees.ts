import { createEmployee, employeesNamed, setSalary, setYear } from '#features/payroll';
import type { Field } from '#formats/table/layout';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import { assertHolds } from '#kernel/authorisation';
import type { Db } from '#kernel/db';
import { employeeFields } from '#shared/contracts/employees';
import type { Input } from '#shared/contracts/index';
import { monthNumber, yearOf } from '#shared/dates';
import { formatRupiah, toDecimal, type Sen } from '#shared/money';
import { componentKinds, slipRows, workerKinds } from '#shared/payroll';
import { keysOf, mapValues } from '#shared/records';
import { text } from '#shared/text';
import { allRows, atCells, validateRow, type Importer, type ImportRun } from './importer.ts';
import { readChoice } from './words.ts';

const ALLOWANCES = ['FIXED_ALLOWANCE', 'VARIABLE_ALLOWANCE'] as const;
const openingLabels = { ...slipRows, pph21: text('PPh 21', 'PPh 21'), dtp: text('DTP', 'DTP') };
const yesOrNo = { yes: text('Ya', 'Yes'), no: text('Tidak', 'No') };

function field(key: string, id: string, en: string, extras: Partial<Field> = {}): Field {
  return { key, label: text(id, en), ...extras };
}

const fields: Field[] = [
  field('name', 'Nama', 'Name', {
    required: true,
    aliases: ['nama karyawan', 'nama pegawai', 'nama lengkap', 'employee name', 'full name'],
  }),
  field('code', 'Kode', 'Code', { aliases: ['nip', 'no karyawan', 'id karyawan', 'kode karyawan', 'employee id'] }),
  field('nik', 'NIK', 'NIK', { preferred: ['nik ktp', 'no ktp', 'nomor ktp'], aliases: ['ktp'] }),
  field('npwp', 'NPWP', 'NPWP'),
  field('passport', 'Paspor', 'Passport'),
  field('position', 'Jabatan', 'Position', { aliases: ['posisi', 'job title'] }),
  field('department', 'Bagian', 'Department', { aliases: ['departemen', 'divisi'] }),
  field('recipient', 'Jenis', 'Kind', { aliases: ['jenis pegawai', 'status pegawai', 'status karyawan'] }),
  field('ptkpStatus', 'PTKP', 'PTKP', { required: true, aliases: ['status ptkp', 'status pajak', 'status'] }),
  field('hireDate', 'Tanggal masuk', 'Hire date', {
    type: 'date',
    required: true,
    aliases: ['tgl masuk', 'mulai kerja', 'tanggal bergabung', 'join date', 'start date'],
  }),
  field('leaveDate', 'Tanggal berhenti', 'Leave date', {
    type: 'date',
    aliases: ['tanggal keluar', 'tgl keluar', 'resign date'],
  }),
  field('salary', 'Gaji pokok', 'Basic pay', {
    type: 'amount',
    aliases: ['gaji', 'gapok', 'upah', 'base salary', 'basic salary'],
  }),
  ...ALLOWANCES.map((key): Field => ({ key, label: componentKinds[key].label, type: 'amount' })),
  field('grossUp', 'Gross-up', 'Gross-up'),
  field('bankName', 'Bank', 'Bank', { aliases: ['nama bank'] }),
  field('bankAccount', 'Nomor rekening', 'Account number', { aliases: ['no rekening', 'no rek', 'rekening'] }),
  field('kesehatanNumber', 'No. BPJS Kesehatan', 'BPJS Kesehatan number'),
  field('ketenagakerjaanNumber', 'No. BPJS Ketenagakerjaan', 'BPJS Ketenagakerjaan number'),
  field('email', 'Email', 'Email'),
  field('phone', 'Telepon', 'Phone', { aliases: ['no hp', 'hp'] }),
  field('address', 'Alamat', 'Address'),
  field('paidThrough', 'Sudah digaji sampai', 'Paid through', { type: 'date' }),
  ...keysOf(openingLabels).map((key) =>
    field(`${key}ToDate`, `${openingLabels[key].id} sampai saat itu`, `${openingLabels[key].en} to date`, {
      type: 'amount',
    }),
  ),
];

function unsigned(table: Table, row: SheetRow, key: string): Sen {
  const amount = table.amount(row, key) ?? 0n;
  if (amount < 0n)
    table.problems.add(
      'INVALID_INPUT',
      text('Tidak boleh negatif.', 'Must not be negative.'),
      table.place(row.number, key),
    );
  return amount;
}

function readDetails(table: Table, row: SheetRow): Input<'employees.create'> | undefined {
  const given = (keys: string[], read: (key: string) => string): object =>
    Object.fromEntries(keys.map((key) => [key, read(key).replace(/^-$/, '')]));
  const [hireDate, leaveDate] = [table.day(row, 'hireDate'), table.day(row, 'leaveDate')];
  const salary = unsigned(table, row, 'salary');
  if (hireDate === undefined) return undefined;
  return validateRow(table, row, employeeFields, {
    ...given(['name', 'code', 'passport', 'position', 'department', 'bankName', 'email', 'phone', 'address'], (key) =>
      table.text(row, key),
    ),
    ...given(['nik', 'npwp', 'bankAccount', 'kesehatanNumber', 'ketenagakerjaanNumber'], (key) =>
      table.identifier(row, key),
    ),
    recipient: readChoice(table, row, 'recipient', workerKinds, {
      permanent: /^((pegawai |karyawan )?(tetap|kontrak)|pkwtt?|contract)$/,
      'non-permanent-monthly': /^(pegawai |karyawan )?tidak tetap$/,
      'non-permanent-daily': /^(harian( lepas)?|borongan|daily)$/,
      'non-employee': /^(bukan pegawai|tenaga ahli|freelancer?)$/,
    }),
    grossUp:
      readChoice(table, row, 'grossUp', yesOrNo, {
        yes: /^(y|true|1|gross[- ]?up)$/,
        no: /^(-|t|n|false|0|gross)$/,
      }) === 'yes',
    ptkpStatus: table
      .text(row, 'ptkpStatus')
      .toUpperCase()
      .replace(/[\s/_-]/g, '')
      .replace(/^(TK|K)(I?)(\d?)$/, (_all, status: string, joint: string, dependants: string) =>
        [status, joint, dependants || '0'].filter(Boolean).join('_'),
      ),
    hireDate: hireDate ?? undefined,
    leaveDate,
    salary: salary > 0n ? toDecimal(salary) : undefined,
  });
}

function readOpening(table: Table, row: SheetRow): Omit<Input<'employees.setYear'>, 'id'> | undefined {
  const through = table.day(row, 'paidThrough');
  const figures = mapValues(openingLabels, (_label, key) => unsigned(table, row, `${key}ToDate`));
  if (through) return { year: yearOf(through), opening: { throughMonth: monthNumber(through), ...figures } };
  if (through === null && Object.values(figures).some((amount) => amount !== 0n))
    table.problems.add(
      'INVALID_INPUT',
      text('Sebutkan sampai tanggal berapa angka ini.', 'Say up to which day these figures run.'),
      table.place(row.number, 'paidThrough'),
    );
  return undefined;
}

function exists(db: Db, { name, code, nik, hireDate }: Input<'employees.create'>): boolean {
  return employeesNamed(db, name).some(
    (other) => other.hireDate === hireDate && other.nik === (nik ?? other.nik) && other.code === (code ?? other.code),
  );
}

function importRow({ table, tally, context }: ImportRun, row: SheetRow): void {
  const [details, opening] = [readDetails(table, row), readOpening(table, row)];
  const allowances = ALLOWANCES.map((component) => ({ component, amount: unsigned(table, row, component) })).filter(
    ({ amount }) => amount > 0n,
  );
  if (!details) return;
  const isNew = !exists(context.db, details);
  if (isNew)
    table.problems.attempt(atCells(table, row), () => {
      const { id } = createEmployee(details, context);
      for (const allowance of allowances)
        setSalary({ id, ...allowance, from: details.hireDate, endsEarlier: false }, context);
      if (opening) setYear({ id, ...opening }, context);
    });
  const detail = [details.position, details.salary && formatRupiah(details.salary)].filter(Boolean).join(' · ');
  tally.add(row.number, isNew, () => ({ label: details.name, detail: text(detail, detail) }));
}

export const employeeImporter: Importer = {
  fields,
  templateFields: fields.map(({ key }) => key),
  async run(run) {
    assertHolds(run.context.caller, 'payroll:write');
    const rows = await allRows(run);
    for (const [index, row] of rows.entries()) {
      await run.context.job.step(0.5 + index / rows.length / 2);
      importRow(run, row);
    }
  },
};
