import { Checkbox, Group, Select, SimpleGrid, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { EMPLOYEE_TEXTS, type EmployeeText } from '#shared/contracts/employees';
import { bpjsProgrammes, workerKinds, type BpjsProgramme, type WorkerKind } from '#shared/payroll';
import { go, paths } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { say, t, type MessageKey } from '../../locales/index.ts';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { orUndefined, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { StatusSelect, type Employee } from './pickers.tsx';

type Values = Record<
  EmployeeText | 'name' | 'hireDate' | 'leaveDate' | 'ptkpStatus' | 'salary' | 'extraFamilyMembers',
  string
> &
  Record<'isNew' | 'grossUp' | 'isDtpExcluded', boolean> & { recipient: WorkerKind; bpjsExempt: BpjsProgramme[] };

export const employeeLabels = {
  code: 'common.code',
  department: 'employees.department',
  npwp: 'profile.npwp',
  passport: 'employees.passport',
  bankHolder: 'employees.bankHolder',
  kesehatanNumber: 'employees.kesehatanNumber',
  ketenagakerjaanNumber: 'employees.ketenagakerjaanNumber',
  objectCode: 'documents.objectCode',
  email: 'audit.email',
  phone: 'common.phone',
  address: 'common.address',
} satisfies Partial<Record<EmployeeText, MessageKey>>;

function MoreFields({ form }: FieldsProps<Values>): ReactNode {
  const { programmes, dtpSector } = useLoaded('payroll.settings', {});
  return (
    <>
      <SimpleGrid cols={4} spacing="sm" verticalSpacing="xs">
        {Object.entries(employeeLabels).map(([key, label]) => (
          <TextInput key={key} label={t(label)} {...form.getInputProps(key)} />
        ))}
        <DecimalInput
          label={t('employees.extraFamily')}
          placeholder="0"
          {...form.getInputProps('extraFamilyMembers')}
        />
      </SimpleGrid>
      {programmes.length > 0 && (
        <Checkbox.Group label={t('employees.bpjsExempt')} {...form.getInputProps('bpjsExempt')}>
          <Group mt={4}>
            {programmes.map((value) => (
              <Checkbox key={value} value={value} label={say(bpjsProgrammes[value])} />
            ))}
          </Group>
        </Checkbox.Group>
      )}
      {dtpSector && (
        <Checkbox label={t('employees.isDtpExcluded')} {...form.getInputProps('isDtpExcluded', { type: 'checkbox' })} />
      )}
    </>
  );
}

function Fields({ form }: FieldsProps<Values>): ReactNode {
  const { isNew, recipient } = form.values;
  const [showsMore, setShowsMore] = useState(false);
  const hasHiddenError = Object.keys(form.errors).some((key) => key in employeeLabels);
  return (
    <>
      <SimpleGrid cols={3} spacing="sm" verticalSpacing="xs">
        <TextInput label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
        <TextInput label={t('employees.nik')} inputMode="numeric" {...form.getInputProps('nik')} />
        <TextInput label={t('employees.position')} {...form.getInputProps('position')} />
        <Select
          label={t('documents.kind')}
          data={optionsOf(workerKinds)}
          style={{ gridColumn: 'span 2' }}
          {...form.getInputProps('recipient')}
        />
        <DayInput label={t('employees.hireDate')} {...form.getInputProps('hireDate')} />
        {isNew ? (
          <>
            <AmountInput
              label={t(recipient === 'non-permanent-daily' ? 'employees.dailyWage' : 'employees.salary')}
              {...form.getInputProps('salary')}
            />
            <StatusSelect {...form.getInputProps('ptkpStatus')} />
          </>
        ) : (
          <DayInput
            label={t('employees.leaveDate')}
            placeholder={t('employees.stillWorking')}
            {...form.getInputProps('leaveDate')}
          />
        )}
        <TextInput
          label={t('employees.bank')}
          style={isNew ? { gridColumnStart: 1 } : undefined}
          {...form.getInputProps('bankName')}
        />
        <TextInput label={t('employees.bankAccount')} inputMode="numeric" {...form.getInputProps('bankAccount')} />
      </SimpleGrid>
      <Checkbox label={t('employees.grossUp')} {...form.getInputProps('grossUp', { type: 'checkbox' })} />
      {showsMore || hasHiddenError ? (
        <MoreFields form={form} />
      ) : (
        <TextButton onClick={() => setShowsMore(true)}>{t('employees.more')}</TextButton>
      )}
    </>
  );
}

export function editEmployee(employee?: Employee): void {
  const texts = Object.fromEntries(EMPLOYEE_TEXTS.map((key) => [key, employee?.[key] ?? ''])) as Record<
    EmployeeText,
    string
  >;
  const {
    name = '',
    hireDate = '',
    recipient = 'permanent',
    grossUp = false,
    isDtpExcluded = false,
    bpjsExempt = [],
  } = employee ?? {};
  openForm<Values>({
    title: t(employee ? 'employees.edit' : 'employees.new'),
    size: 860,
    initial: {
      ...texts,
      name,
      hireDate,
      recipient,
      grossUp,
      isDtpExcluded,
      bpjsExempt,
      isNew: !employee,
      leaveDate: employee?.leaveDate ?? '',
      extraFamilyMembers: String(employee?.extraFamilyMembers || ''),
      ptkpStatus: 'TK_0',
      salary: '',
    },
    Fields,
    async send({ isNew: _isNew, ptkpStatus, salary, ...values }) {
      const fields = {
        ...values,
        leaveDate: values.leaveDate || null,
        extraFamilyMembers: Number(values.extraFamilyMembers),
      };
      if (employee) await write('employees.update', { ...fields, id: employee.id, version: employee.version });
      else
        go(
          paths.employee((await write('employees.create', { ...fields, ptkpStatus, salary: orUndefined(salary) })).id),
        );
    },
  });
}
