import { Button, Group, Paper, SimpleGrid, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatPtkpStatus } from '#shared/business';
import { addMonths, earlier, formatDay, formatLongDay, later, monthNames, monthOf, yearOf } from '#shared/dates';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { componentKinds, workerKinds } from '#shared/payroll';
import { keysOf } from '#shared/records';
import { formatTaxId } from '#shared/tax-identity';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { MoreMenu } from '../../ui/menus.tsx';
import { Card, Empty, Fact, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { RecordExtras } from '../labels/RecordExtras.tsx';
import { detailsIn, editSalary, editYear, type Salary } from './employee-dialogs.tsx';
import { editEmployee, employeeLabels } from './employee-form.tsx';
import type { Employee } from './pickers.tsx';

function Salaries({ employee }: { employee: Employee }): ReactNode {
  const { today } = useBook();
  const { id, salaries, hireDate } = employee;
  const rows = salaries.map((salary) => ({ ...salary, name: salary.componentName }));
  const raise = ({ component, amount, percent }: Salary): void =>
    editSalary(employee, { component, amount, percent, from: `${addMonths(monthOf(today), 1)}-01` });
  return (
    <>
      <Group justify="space-between">
        <Title order={2}>{t('employees.salaries')}</Title>
        <Button
          variant="default"
          size="compact-md"
          onClick={() => editSalary(employee, { from: later(hireDate, `${monthOf(today)}-01`) })}
        >
          {t('employees.addSalary')}
        </Button>
      </Group>
      {rows.length === 0 ? (
        <Paper>
          <Empty title={t('employees.noSalary')} hint={t('employees.noSalaryHint')} />
        </Paper>
      ) : (
        <DataTable
          label={t('employees.salaries')}
          rows={rows}
          onOpen={(salary) => editSalary(employee, salary)}
          styleOf={({ to }) => ((to ?? today) < today ? 'muted' : undefined)}
          columns={[
            {
              header: t('payroll.component'),
              cell: ({ name, kind, total }) => (
                <>
                  {name}{' '}
                  {componentKinds[kind].flow === 'deducted' && (
                    <Dimmed>
                      {total ? t('employees.ofTotal', { amount: formatRupiah(sen(total)) }) : t('employees.deducted')}
                    </Dimmed>
                  )}
                </>
              ),
            },
            { header: t('employees.from'), cell: ({ from }) => formatDay(from), width: 130, nowrap: true },
            { header: t('common.to'), cell: ({ to }) => to && formatDay(to), width: 130, nowrap: true },
            {
              header: t('common.amount'),
              amount: ({ amount }) => amount,
              cell: ({ percent }) => `${formatDecimal(percent ?? '')}%`,
              width: 150,
            },
            menuColumn((salary: (typeof rows)[number]) => [
              salary.to === null && [t('employees.raise'), () => raise(salary)],
              [t('common.edit'), () => editSalary(employee, salary)],
              [
                t('common.delete'),
                () => askToDelete(salary.name, () => write('employees.removeSalary', { id, salary: salary.id })),
              ],
            ]),
          ]}
        />
      )}
    </>
  );
}

function Years({ employee }: { employee: Employee }): ReactNode {
  const { today, startDate } = useBook();
  const first = yearOf(later(employee.hireDate, startDate));
  const last = Math.max(first, yearOf(earlier(employee.leaveDate ?? '9999', addMonths(monthOf(today), 1))));
  const rows = Array.from({ length: last - first + 1 }, (_, index) => detailsIn(employee, last - index));
  return (
    <>
      <Title order={2}>{t('employees.years')}</Title>
      <DataTable
        label={t('employees.years')}
        rows={rows}
        onOpen={({ year }) => editYear(employee, year)}
        columns={[
          {
            header: t('payroll.year'),
            cell: ({ year }) => <RowButton onClick={() => editYear(employee, year)}>{year}</RowButton>,
            width: 90,
          },
          { header: 'PTKP', cell: ({ ptkpStatus }) => formatPtkpStatus(ptkpStatus), width: 90 },
          {
            header: t('employees.paidThrough'),
            cell: ({ opening }) =>
              opening ? monthNames[currentLanguage()][opening.throughMonth - 1] : <Dimmed>–</Dimmed>,
          },
          {
            header: t('employees.previousEmployer'),
            amount: ({ previousEmployer }) => previousEmployer?.netIncome ?? '0',
          },
        ]}
      />
    </>
  );
}

export default function EmployeePage(): ReactNode {
  const employee = useLoaded('employees.get', { id: useParameter('id') });
  const { id, version, name, nik, position, recipient, hireDate, leaveDate, bankName, bankAccount, grossUp, isActive } =
    employee;
  const remove = (): void =>
    askToDelete(name, () => call('employees.delete', { id, version }).then(() => leaveFor(paths.payroll('employees'))));
  const actions = (
    <>
      <MoreMenu
        actions={[
          [t('common.history'), () => go(paths.audit({ record: id }))],
          [t('common.delete'), remove],
        ]}
      />
      <Button onClick={() => editEmployee(employee)}>{t('common.edit')}</Button>
    </>
  );
  return (
    <Page
      title={name}
      width={1056}
      back={{ to: paths.payroll('employees'), label: t('employees.list') }}
      badge={!isActive && <StatusBadge tone="quiet">{t('employees.left')}</StatusBadge>}
      actions={actions}
    >
      <Card>
        <SimpleGrid cols={4}>
          <Fact label={t('employees.nik')}>{nik ? formatTaxId(nik) : '–'}</Fact>
          <Fact label={t('employees.position')}>{position ?? '–'}</Fact>
          <Fact label={t('documents.kind')}>{say(workerKinds[recipient])}</Fact>
          <Fact label="PPh 21">{t(grossUp ? 'employees.borneByUs' : 'employees.borneByThem')}</Fact>
          <Fact label={t('employees.hireDate')}>{formatLongDay(hireDate, currentLanguage())}</Fact>
          {leaveDate && <Fact label={t('employees.leaveDate')}>{formatLongDay(leaveDate, currentLanguage())}</Fact>}
          <Fact label={t('employees.bankAccount')}>{[bankName, bankAccount].filter(Boolean).join(' ') || '–'}</Fact>
          {keysOf(employeeLabels).map(
            (key) =>
              employee[key] && (
                <Fact key={key} label={t(employeeLabels[key])}>
                  {employee[key]}
                </Fact>
              ),
          )}
        </SimpleGrid>
      </Card>
      <Salaries employee={employee} />
      <Years employee={employee} />
      <RecordExtras record={employee.id} />
    </Page>
  );
}
