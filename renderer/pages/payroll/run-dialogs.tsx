import { Button, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { addMonths, formatMonth, later, monthOf, monthsOf } from '#shared/dates';
import { call } from '../../app/client.ts';
import { go, paths } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { DayInput } from '../../ui/DayInput.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { orUndefined, write } from '../../ui/forms.tsx';
import { showError } from '../../ui/toasts.tsx';

export type Run = Reply<'payroll.get'>;

const purposes = ['monthly', 'thr', 'other'] as const;
type Values = Record<'purpose' | 'period' | 'date' | 'thrDate' | 'notes', string>;

function Details({ form }: FieldsProps<Values>): ReactNode {
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        {form.values.purpose === 'thr' && <DayInput label={t('payroll.thrDate')} {...form.getInputProps('thrDate')} />}
        <DayInput label={t('payroll.date')} placeholder={t('imports.automatic')} {...form.getInputProps('date')} />
      </SimpleGrid>
      <TextInput label={t('documents.notes')} placeholder={t('common.optional')} {...form.getInputProps('notes')} />
    </>
  );
}

function NewRunFields({ form }: FieldsProps<Values>): ReactNode {
  const { startDate, today } = useBook();
  const { purpose, period } = form.values;
  const months = monthsOf({ from: startDate, to: later(period, addMonths(monthOf(today), 1)) }).toReversed();
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <Select
          label={t('documents.kind')}
          data={purposes.map((value) => ({ value, label: t(`payroll.purpose.${value}`) }))}
          {...form.getInputProps('purpose')}
        />
        <Select
          label={t('payroll.month')}
          data={months.map((value) => ({ value, label: formatMonth(value, currentLanguage()) }))}
          {...form.getInputProps('period')}
        />
      </SimpleGrid>
      <Text size="sm" c="dimmed">
        {t(`payroll.purposeHint.${purposes.find((each) => each === purpose) ?? 'monthly'}`)}
      </Text>
      <Details form={form} />
    </>
  );
}

/** It is calculated at once, unless it waits for its lines. */
async function start({ purpose, period, date, thrDate, notes }: Values): Promise<void> {
  const kind = purpose === 'monthly' ? 'REGULAR' : 'OFF_CYCLE';
  const { id } = await call('payroll.create', {
    period,
    kind,
    notes,
    date: orUndefined(date),
    thrDate: purpose === 'thr' ? thrDate : null,
  });
  if (purpose !== 'other') await write('payroll.calculate', { id }).catch(showError);
  go(paths.run(id));
}

export function NewRunButton(): ReactNode {
  const { today } = useBook();
  const latest = useOperation('payroll.list', { limit: 20 }).data?.items.find(
    ({ kind, status }) => kind === 'REGULAR' && status !== 'VOID',
  );
  const initial = {
    purpose: 'monthly',
    period: latest ? addMonths(latest.period, 1) : monthOf(today),
    date: '',
    thrDate: '',
    notes: '',
  };
  return (
    <Button
      onClick={() =>
        openForm({
          title: t('payroll.new'),
          initial,
          Fields: NewRunFields,
          send: start,
          submitLabel: t('payroll.start'),
        })
      }
    >
      {t('payroll.new')}
    </Button>
  );
}

export function editRun({ id, version, period, date, thrDate, notes }: Run): void {
  openForm<Values>({
    title: t('payroll.edit'),
    initial: { purpose: thrDate ? 'thr' : 'other', period, date, thrDate: thrDate ?? '', notes: notes ?? '' },
    Fields: Details,
    send: (values) =>
      write('payroll.update', {
        id,
        version,
        date: orUndefined(values.date),
        thrDate: values.thrDate || null,
        notes: values.notes,
      }),
  });
}

export async function correctMonth({ period }: Run): Promise<void> {
  const { id } = await call('payroll.create', { period, kind: 'OFF_CYCLE', notes: t('payroll.correction') });
  await write('payroll.calculate', { id });
  go(paths.run(id));
}
