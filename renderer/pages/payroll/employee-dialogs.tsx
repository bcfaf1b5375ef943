// An employee's dated pay, and the tax details of a year.
import { Checkbox, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { monthNames, type Day } from '#shared/dates';
import { slipRows } from '#shared/payroll';
import { keysOf, mapValues } from '#shared/records';
import { text } from '#shared/text';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AmountInput, blankIfZero, DiscountInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { ComponentPicker, StatusSelect, useComponents, type Employee } from './pickers.tsx';

export type Salary = Employee['salaries'][number];
type SalaryValues = Record<'component' | 'amount' | 'total' | 'from' | 'to', string>;

function SalaryFields({ form }: FieldsProps<SalaryValues>): ReactNode {
  const isLoan = useComponents().find(({ id }) => id === form.values.component)?.kind === 'LOAN';
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <ComponentPicker label={t('payroll.component')} data-autofocus {...form.getInputProps('component')} />
        <DiscountInput
          label={t('common.amount')}
          placeholder={t('employees.amountExample')}
          {...form.getInputProps('amount')}
        />
        <DayInput label={t('employees.from')} {...form.getInputProps('from')} />
        <DayInput label={t('common.to')} placeholder={t('common.optional')} {...form.getInputProps('to')} />
        {isLoan && <AmountInput label={t('employees.loanTotal')} {...form.getInputProps('total')} />}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {t(isLoan ? 'employees.loanHint' : 'employees.salaryHint')}
      </Text>
    </>
  );
}

/** Changes a dated amount that has an id, and otherwise adds one. */
export function editSalary({ id }: Employee, salary: Partial<Salary> & { from: Day }): void {
  openForm<SalaryValues>({
    title: t(salary.id ? 'employees.editSalary' : 'employees.addSalary'),
    initial: {
      component: salary.component ?? '',
      amount: salary.percent ? `${salary.percent}%` : (salary.amount ?? ''),
      total: salary.total ?? '',
      from: salary.from,
      to: salary.to ?? '',
    },
    Fields: SalaryFields,
    send: ({ component, amount, total, from, to }) =>
      write('employees.setSalary', {
        id,
        salary: salary.id,
        component,
        ...(amount.endsWith('%') ? { percent: amount.slice(0, -1) } : { amount: amount || null }),
        total: total || null,
        from,
        to: to || null,
      }),
    toFormPath: (field) => field.replace('percent', 'amount'),
  });
}

const openingLabels = { ...slipRows, pph21: text('PPh 21', 'PPh 21'), dtp: text('Di antaranya DTP', 'Of which DTP') };

interface YearValues {
  ptkpStatus: string;
  annualise: boolean;
  hasPrevious: boolean;
  previousEmployer: Record<'netIncome' | 'pph21' | 'slipNumber', string>;
  opening: Record<keyof typeof openingLabels | 'throughMonth', string>;
}

function YearFields({ form }: FieldsProps<YearValues>): ReactNode {
  const months = monthNames[currentLanguage()].map((label, index) => ({ value: String(index + 1), label }));
  return (
    <>
      <SimpleGrid cols={3} spacing="sm">
        <StatusSelect description={t('employees.ptkpHint')} {...form.getInputProps('ptkpStatus')} />
        <Select
          label={t('employees.paidThrough')}
          style={{ gridColumn: 'span 2' }}
          description={t('employees.paidThroughHint')}
          data={[{ value: '', label: t('common.none') }, ...months]}
          {...form.getInputProps('opening.throughMonth')}
        />
      </SimpleGrid>
      {form.values.opening.throughMonth && (
        <SimpleGrid cols={3} spacing="sm" verticalSpacing="xs">
          {keysOf(openingLabels).map((key) => (
            <AmountInput key={key} label={say(openingLabels[key])} {...form.getInputProps(`opening.${key}`)} />
          ))}
        </SimpleGrid>
      )}
      <Checkbox label={t('employees.hasPrevious')} {...form.getInputProps('hasPrevious', { type: 'checkbox' })} />
      {form.values.hasPrevious && (
        <SimpleGrid cols={3} spacing="sm">
          <AmountInput label={t('employees.previousNet')} {...form.getInputProps('previousEmployer.netIncome')} />
          <AmountInput label={t('employees.previousTax')} {...form.getInputProps('previousEmployer.pph21')} />
          <TextInput label={t('payments.slipNumber')} {...form.getInputProps('previousEmployer.slipNumber')} />
        </SimpleGrid>
      )}
      <Checkbox label={t('employees.annualise')} {...form.getInputProps('annualise', { type: 'checkbox' })} />
    </>
  );
}

export function detailsIn({ years }: Employee, year: number): Employee['years'][number] {
  const nearest = years.findLast((details) => details.year <= year) ?? years[0];
  return nearest?.year === year
    ? nearest
    : { year, ptkpStatus: nearest?.ptkpStatus ?? 'TK_0', annualise: false, previousEmployer: null, opening: null };
}

export function editYear(employee: Employee, year: number): void {
  const { ptkpStatus, annualise, previousEmployer: previous, opening: stored } = detailsIn(employee, year);
  openForm<YearValues>({
    title: t('employees.yearTitle', { year }),
    size: 760,
    initial: {
      ptkpStatus,
      annualise,
      hasPrevious: previous !== null,
      previousEmployer: {
        netIncome: previous?.netIncome ?? '',
        pph21: previous?.pph21 ?? '',
        slipNumber: previous?.slipNumber ?? '',
      },
      opening: {
        ...mapValues(openingLabels, (_label, key) => blankIfZero(stored?.[key] ?? '')),
        throughMonth: String(stored?.throughMonth ?? ''),
      },
    },
    Fields: YearFields,
    send: ({ hasPrevious, previousEmployer, opening, ...values }) =>
      write('employees.setYear', {
        ...values,
        id: employee.id,
        year,
        previousEmployer: hasPrevious
          ? { ...previousEmployer, netIncome: previousEmployer.netIncome || '0', pph21: previousEmployer.pph21 || '0' }
          : null,
        opening: opening.throughMonth
          ? {
              ...mapValues(openingLabels, (_label, key) => opening[key] || '0'),
              throughMonth: Number(opening.throughMonth),
            }
          : null,
      }),
  });
}
