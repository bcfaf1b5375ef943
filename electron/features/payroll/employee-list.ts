import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { formatPtkpStatus } from '#shared/business';
import type { EmployeeView } from '#shared/contracts/employees';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { workerKinds } from '#shared/payroll';
import { hasWords, translator } from '#shared/text';
import { allEmployees, employeeView } from './employee-store.ts';

function filtered(
  { search, includeLeft }: Omit<Input<'employees.export'>, 'language'>,
  context: ReadContext,
): EmployeeView[] {
  return allEmployees(context.db)
    .map((employee) => employeeView(context, employee))
    .filter(
      ({ isActive, name, code, nik, position }) =>
        (includeLeft || isActive) && hasWords([name, code, nik, position].join(' '), search),
    );
}

export function listEmployees(input: Input<'employees.list'>, context: ReadContext): Output<'employees.list'> {
  return pageInMemory(filtered(input, context), input);
}

export function exportEmployees(
  { language, ...filter }: Input<'employees.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const { items } = pageInMemory(filtered(filter, context), { sort: filter.sort, limit: Infinity });
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Karyawan', 'Employees'),
    columns: [
      { header: say('Nama', 'Name'), width: 30 },
      { header: say('Kode', 'Code'), width: 10 },
      { header: 'NIK' },
      { header: say('Jabatan', 'Position') },
      { header: say('Jenis', 'Kind'), width: 32 },
      { header: 'PTKP', width: 6 },
      { header: say('Tanggal masuk', 'Hire date'), type: 'date' },
      { header: say('Tanggal berhenti', 'Leave date'), type: 'date' },
      { header: say('Upah tetap', 'Fixed wage'), type: 'amount' },
      { header: 'Bank', width: 12 },
      { header: say('Nomor rekening', 'Account number') },
    ],
    rows: items.map(
      ({ name, code, nik, position, recipient, ptkpStatus, hireDate, leaveDate, wage, bankName, bankAccount }) => ({
        cells: [
          name,
          code,
          nik,
          position,
          workerKinds[recipient][language],
          formatPtkpStatus(ptkpStatus),
          hireDate,
          leaveDate,
          wage,
          bankName,
          bankAccount,
        ],
      }),
    ),
  });
}
