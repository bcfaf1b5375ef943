// An employee's dated amounts. Those of one component never overlap.
import type { WriteContext } from '#kernel/context';
import { query } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { notFound } from '#kernel/references';
import type { EmployeeView } from '#shared/contracts/employees';
import type { Input } from '#shared/contracts/index';
import { addDays, formatDay, LAST_DAY } from '#shared/dates';
import { Problems } from '#shared/errors';
import { text } from '#shared/text';
import { findComponent, type Component } from './components.ts';
import { findEmployee, overlap, type Employee, type Salary } from './employee-store.ts';
import { recordChange } from './employees.ts';

type Request = Input<'employees.setSalary'>;

function assertHas({ salaries }: Employee, id: string): void {
  if (!salaries.some(({ uuid }) => uuid === id)) throw notFound(text('Gaji', 'Salary'), id);
}

function sizeOf(request: Request, component: Component, problems: Problems): Pick<Salary, 'amount' | 'percent'> {
  const isStated = (request.amount ?? request.percent ?? null) !== null;
  const amount = (isStated ? request.amount : component.defaultAmount) ?? null;
  const percent = (isStated ? request.percent : amount === null ? component.defaultPercent : null) ?? null;
  if ((amount === null) === (percent === null))
    problems.add(
      'INVALID_INPUT',
      text('Isi jumlah atau persentase, salah satu saja.', 'Give either an amount or a percentage.'),
      { field: 'amount' },
    );
  if (percent !== null && component.kind === 'BASIC')
    problems.add('INVALID_INPUT', text('Gaji pokok memerlukan jumlah.', 'Basic pay needs an amount.'), {
      field: 'percent',
    });
  return { amount, percent };
}

export function setSalary(request: Request, context: WriteContext): EmployeeView {
  const { db } = context;
  const { salary: uuid = newId(), from, to = null, total = null } = request;
  const employee = findEmployee(db, request.id);
  if (request.salary) assertHas(employee, uuid);
  const problems = new Problems();
  const component = problems.settle(
    problems.attempt({ field: 'component' }, () => findComponent(db, request.component)),
  );
  const size = sizeOf(request, component, problems);
  if (to !== null && to < from)
    problems.add('INVALID_INPUT', text('Tidak boleh sebelum tanggal mulai.', 'Must not be before its start.'), {
      field: 'to',
    });
  // Several loans may run at once.
  const rivals = employee.salaries.filter(
    (other) =>
      other.uuid !== uuid &&
      other.component.id === component.id &&
      component.kind !== 'LOAN' &&
      overlap({ from, to: to ?? LAST_DAY }, other.from, other.to),
  );
  for (const rival of rivals) {
    if (request.endsEarlier && rival.from < from && (to === null || (rival.to ?? LAST_DAY) <= to))
      db.run(
        query
          .updateTable('salaries')
          .set({ to: addDays(from, -1) })
          .where('uuid', '=', rival.uuid),
      );
    else
      problems.add(
        'DUPLICATE',
        text(
          `Bertumpang tindih dengan ${component.name} yang berlaku sejak ${formatDay(rival.from)}. Ubah yang itu.`,
          `It overlaps the ${component.name} that holds from ${formatDay(rival.from)}. Change that one.`,
        ),
        { field: 'from' },
      );
  }
  problems.throwIfAny();
  const row = { uuid, employeeId: employee.id, componentId: component.id, ...size, total, from, to };
  db.run(
    request.salary
      ? query.updateTable('salaries').set(row).where('uuid', '=', uuid)
      : query.insertInto('salaries').values(row),
  );
  return recordChange(context, employee.uuid, employee);
}

export function removeSalary({ id, salary }: Input<'employees.removeSalary'>, context: WriteContext): EmployeeView {
  const employee = findEmployee(context.db, id);
  assertHas(employee, salary);
  context.db.run(query.deleteFrom('salaries').where('uuid', '=', salary));
  return recordChange(context, employee.uuid, employee);
}
