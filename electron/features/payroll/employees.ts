import type { WriteContext } from '#kernel/context';
import { flag, query, type Db, type Row } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { amountsToJson } from '#kernel/json';
import { assertVersion } from '#kernel/references';
import { recipientCodes } from '#law/pph21-others';
import { auditedEntities } from '#shared/contracts/audit';
import { EMPLOYEE_TEXTS, type EmployeeText, type EmployeeView, type EmployeeYear } from '#shared/contracts/employees';
import type { Input, Output } from '#shared/contracts/index';
import { addMonths, formatMonth, LAST_DAY, makeMonth, monthOf, yearOf, type Month } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { identityDoubts, isWomansNik } from '#shared/tax-identity';
import { foldName, quote, text } from '#shared/text';
import { builtInComponent } from './components.ts';
import { employeeView, findEmployee, hasPostedPay, yearDetails, type Employee } from './employee-store.ts';
import { POSTED_PAYSLIPS } from './history.ts';

type Fields = Omit<Employee, 'id' | 'salaries' | 'foldedName'>;

/** Posted pay must stay within the employment, and outside the figures from before Neraca. */
function checkAgainstPosted(db: Db, { hireDate, years }: Fields, before: Employee, problems: Problems): void {
  const postedIn = (from: Month, to: Month): Month | null | undefined =>
    db
      .prepare<{ period: Month | null }>(
        `SELECT min(period) AS period FROM ${POSTED_PAYSLIPS} WHERE employeeId = ? AND period BETWEEN ? AND ?`,
      )
      .get(before.id, from, to)?.period;
  const refuse = (field: string, period: Month | null | undefined): unknown =>
    period &&
    problems.add(
      'IN_USE',
      text(
        `Gaji ${formatMonth(period, 'id')} sudah dibukukan, jadi pajak setahunnya akan keliru.`,
        `Pay for ${formatMonth(period, 'en')} is posted, so the year's tax would be wrong.`,
      ),
      { field },
    );
  if (hireDate > before.hireDate) refuse('hireDate', postedIn('', addMonths(monthOf(hireDate), -1)));
  for (const { year, opening } of years)
    if (opening) refuse('opening.throughMonth', postedIn(`${year}-01`, makeMonth(year, opening.throughMonth)));
}

function check(db: Db, fields: Fields, before?: Employee): void {
  const { uuid, code, nik, hireDate, leaveDate, recipient, objectCode } = fields;
  const problems = new Problems();
  if (before) checkAgainstPosted(db, fields, before, problems);
  const allowed = recipientCodes[recipient] ?? [];
  if (objectCode && !allowed.includes(objectCode))
    problems.add(
      'INVALID_INPUT',
      allowed.length > 0
        ? text(`Untuk jenis penerima ini: ${allowed.join(', ')}.`, `For this kind of recipient: ${allowed.join(', ')}.`)
        : text('Kode jenis penerima ini tidak dapat dipilih.', 'The code of this kind of recipient cannot be chosen.'),
      { field: 'objectCode' },
    );
  if (leaveDate !== null && leaveDate < hireDate)
    problems.add('INVALID_INPUT', text('Tidak boleh sebelum tanggal masuk.', 'Must not be before the hire date.'), {
      field: 'leaveDate',
    });
  if (code && db.prepare('SELECT 1 FROM employees WHERE code = ? AND uuid <> ?').get(code, uuid))
    problems.add('DUPLICATE', text(`Kode ${quote(code)} sudah dipakai.`, `The code ${quote(code)} is taken.`), {
      field: 'code',
    });
  const twin = db
    .prepare<{ name: string }>(
      'SELECT name FROM employees WHERE nik = ? AND uuid <> ? AND hireDate <= ? AND coalesce(leaveDate, ?) >= ?',
    )
    .get(nik, uuid, leaveDate ?? LAST_DAY, LAST_DAY, hireDate);
  if (twin)
    problems.add('DUPLICATE', text(`NIK ini sudah dipakai ${twin.name}.`, `${twin.name} has this NIK.`), {
      field: 'nik',
    });
  if (before && before.recipient !== recipient && hasPostedPay(db, before.id))
    problems.add(
      'IN_USE',
      text(
        'Gajinya sudah dibukukan dengan jenis lama. Isi tanggal berhentinya, lalu tambahkan ia lagi dengan jenis baru.',
        'Pay is posted under the old kind. Give a leave date, then add them again under the new one.',
      ),
      { field: 'recipient' },
    );
  problems.throwIfAny();
}

function warnOfDoubts({ db, warn }: WriteContext, employee: Employee, before?: Employee): void {
  const { id, name, nik, npwp, leaveDate, years } = employee;
  if (nik !== before?.nik || npwp !== before.npwp)
    for (const doubt of identityDoubts({ name, nik, npwp, nitku: null })) warn(doubt);
  const status = years.at(-1)?.ptkpStatus;
  if (nik && isWomansNik(nik) && status?.startsWith('K') && status !== before?.years.at(-1)?.ptkpStatus)
    warn(
      text(
        `NIK ${name} milik seorang perempuan. Karyawati yang kawin memakai TK/0, kecuali ada surat keterangan bahwa suaminya tidak berpenghasilan.`,
        `The NIK of ${name} is a woman's. A married woman has TK/0, unless an official statement shows that her husband has no income.`,
      ),
    );
  if (leaveDate === null || leaveDate === before?.leaveDate || !hasPostedPay(db, id, monthOf(leaveDate))) return;
  warn(
    hasPostedPay(db, id, addMonths(monthOf(leaveDate), 1))
      ? text(
          `Gaji ${name} sudah dibukukan untuk bulan sesudah ia berhenti. Batalkan penggajian itu.`,
          `Pay for ${name} is posted for a month after leaving. Void that run.`,
        )
      : text(
          `Bulan terakhir ${name} sudah dibukukan. Tambahkan penggajian di luar jadwal pada bulan itu untuk menghitung pajak setahunnya.`,
          `The last month of ${name} is already posted. Add an off-cycle run to it, which settles the year's tax.`,
        ),
  );
}

/** Ends every change to an employee. */
export function recordChange(context: WriteContext, uuid: string, before?: Employee): EmployeeView {
  const { db, trail } = context;
  if (before) db.prepare('UPDATE employees SET version = version + 1 WHERE id = ?').run(before.id);
  const employee = findEmployee(db, uuid);
  const after = employeeView(context, employee);
  warnOfDoubts(context, employee, before);
  trail.changed({
    entity: 'employee',
    id: uuid,
    label: after.name,
    before: before && employeeView(context, before),
    after,
  });
  return after;
}

function toRow(fields: Fields): Omit<Row<'employees'>, 'id'> {
  return {
    ...fields,
    foldedName: foldName(fields.name),
    years: amountsToJson(fields.years),
    bpjsExempt: JSON.stringify(fields.bpjsExempt),
  };
}

function toChanges({
  grossUp,
  isDtpExcluded,
  extraFamilyMembers,
  ...same
}: Omit<Input<'employees.update'>, 'id' | 'version'>): Partial<Fields> {
  return {
    ...same,
    ...(grossUp !== undefined && { grossUp: flag(grossUp) }),
    ...(isDtpExcluded !== undefined && { isDtpExcluded: flag(isDtpExcluded) }),
    ...(extraFamilyMembers !== undefined && { extraFamilyMembers: BigInt(extraFamilyMembers) }),
  };
}

export function createEmployee(
  { ptkpStatus, salary, ...details }: Input<'employees.create'>,
  context: WriteContext,
): EmployeeView {
  const { db } = context;
  const { name, hireDate } = details;
  const blank: Fields = {
    ...(Object.fromEntries(EMPLOYEE_TEXTS.map((key) => [key, null])) as Record<EmployeeText, null>),
    uuid: newId(),
    version: 1n,
    name,
    hireDate,
    leaveDate: null,
    recipient: 'permanent',
    grossUp: 0n,
    isDtpExcluded: 0n,
    extraFamilyMembers: 0n,
    bpjsExempt: [],
    years: [{ year: yearOf(hireDate), ptkpStatus, annualise: false, previousEmployer: null, opening: null }],
  };
  const fields = withChanges(blank, toChanges(details));
  check(db, fields);
  const employeeId = db.run(query.insertInto('employees').values(toRow(fields)));
  if (salary !== undefined)
    db.run(
      query.insertInto('salaries').values({
        uuid: newId(),
        employeeId,
        componentId: builtInComponent(db, 'BASIC').id,
        amount: salary,
        from: hireDate,
      }),
    );
  return recordChange(context, fields.uuid);
}

function change(context: WriteContext, before: Employee, changes: Partial<Fields>): EmployeeView {
  const { id, salaries: _salaries, ...stored } = before;
  const fields = withChanges<Fields>(stored, changes);
  check(context.db, fields, before);
  context.db.run(query.updateTable('employees').set(toRow(fields)).where('id', '=', id));
  // Pay that began with the employment follows a corrected hire date.
  context.db
    .prepare(
      'UPDATE salaries SET "from" = @to WHERE employeeId = @id AND "from" = @from AND coalesce("to", @to) >= @to',
    )
    .run({ id, from: before.hireDate, to: fields.hireDate });
  return recordChange(context, before.uuid, before);
}

export function updateEmployee(
  { id, version, ...changes }: Input<'employees.update'>,
  context: WriteContext,
): EmployeeView {
  const before = findEmployee(context.db, id);
  assertVersion(auditedEntities.employee, before.version, version);
  return change(context, before, toChanges(changes));
}

export function setYear({ id, year, ...changes }: Input<'employees.setYear'>, context: WriteContext): EmployeeView {
  const before = findEmployee(context.db, id);
  const details = withChanges<EmployeeYear>(yearDetails(before, year), changes);
  if (details.opening && details.opening.dtp > details.opening.pph21)
    throw refusal(
      'INVALID_INPUT',
      text(
        'DTP adalah bagian dari PPh 21, jadi tidak dapat lebih besar.',
        'DTP is a part of PPh 21, so it cannot be more.',
      ),
      { field: 'opening.dtp' },
    );
  const years = [...before.years.filter((other) => other.year !== year), details].toSorted((a, b) => a.year - b.year);
  return change(context, before, { years });
}

export function deleteEmployee(
  { id, version }: Input<'employees.delete'>,
  context: WriteContext,
): Output<'employees.delete'> {
  const { db, trail } = context;
  const employee = findEmployee(db, id);
  const { name, uuid } = employee;
  assertVersion(auditedEntities.employee, employee.version, version);
  if (
    db
      .prepare('SELECT 1 FROM payslips WHERE employeeId = @id UNION SELECT 1 FROM runInputs WHERE employeeId = @id')
      .get({ id: employee.id })
  )
    throw refusal(
      'IN_USE',
      text(
        `${name} sudah ada dalam penggajian. Isi tanggal berhentinya saja.`,
        `${name} is in a payroll run. Give a leave date instead.`,
      ),
    );
  db.run(query.deleteFrom('employees').where('id', '=', employee.id));
  trail.changed({ entity: 'employee', id: uuid, label: name, before: employeeView(context, employee) });
  return { id: uuid };
}
