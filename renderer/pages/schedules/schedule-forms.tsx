import { Group, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { addDays } from '#shared/dates';
import { useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Form, linePaths, useSubmission, write } from '../../ui/forms.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { useGridRows } from '../../ui/useGridRows.ts';
import { toValues, type DocumentSeed } from '../documents/document-values.ts';
import { DocumentLines } from '../documents/DocumentLines.tsx';
import { useDocumentDraft } from '../documents/useDocumentDraft.ts';
import { blankLine, isBlankLine, toSidesRequest } from '../journal/entry-values.ts';
import { SidesGrid } from '../journal/SidesGrid.tsx';
import {
  runAndShow,
  saveSchedule,
  TimingFields,
  timingOf,
  withoutPart,
  type Contents,
  type ScheduleFormProps,
} from './timing.tsx';

function placeholderHint(): string {
  return t('schedules.placeholders', { names: '{{Bulan}}, {{Bulan+1}}, {{Tahun}}, {{Tanggal}}, {{Periode}}' });
}

/** With `replaces`, it changes a subscription's plan from a day on. */
export function DocumentScheduleForm({
  start,
  replaces,
  ...props
}: ScheduleFormProps & { start: DocumentSeed & { termDays?: number }; replaces?: boolean }): ReactNode {
  const { today, pkp } = useBook();
  const { kind, schedule } = props;
  const form = useForm({
    initialValues: {
      ...toValues(start, today, pkp),
      ...timingOf(schedule, today),
      termDays: String(start.termDays ?? ''),
    },
  });
  const submission = useSubmission(form);
  const draft = useDocumentDraft(kind === 'BILL' ? 'BILL' : 'INVOICE', form);
  const { date: _date, dueDate: _due, number: _number, broughtForward: _forward, ...request } = draft.request;
  const [untouched] = useState(JSON.stringify(request));
  useLeaveGuard(() => draft.filledAt.length > 0 && JSON.stringify(request) !== untouched);
  const side = draft.isSale ? 'SALES' : 'PURCHASES';
  const save = (): void => {
    const { termDays, date } = form.values;
    const document = { ...request, termDays: termDays === '' ? undefined : Number(termDays) };
    submission.run(
      async () =>
        replaces && schedule
          ? runAndShow(
              await write('schedules.end', { id: schedule.id, date: addDays(date, -1), replacement: document }),
            )
          : saveSchedule(props, form.values, draft.isSale ? { invoice: document } : { bill: document }),
      (field) => linePaths(draft.filledAt)(withoutPart(field)),
    );
  };
  return (
    <Form
      submission={submission}
      needsCtrlEnter
      onSubmit={save}
      submitLabel={t('common.save')}
      hint={placeholderHint()}
    >
      {!replaces && <TimingFields form={form} kind={kind} />}
      <Group align="flex-start" gap="sm" wrap="nowrap">
        {replaces && <DayInput w={170} label={t('schedules.newPlanFrom')} {...form.getInputProps('date')} />}
        <ContactPicker
          flex={1}
          label={t(`${side}.contact`)}
          prefer={draft.isSale ? 'CUSTOMER' : 'SUPPLIER'}
          {...form.getInputProps('contact')}
        />
        <DecimalInput
          w={150}
          label={t('contacts.termDays')}
          placeholder={t('schedules.ofContact')}
          {...form.getInputProps('termDays')}
        />
        <TextInput
          w={240}
          label={t(`${side}.reference`)}
          placeholder={t('common.optional')}
          {...form.getInputProps('reference')}
        />
      </Group>
      <DocumentLines draft={draft} isScheduled />
    </Form>
  );
}

export function JournalScheduleForm(props: ScheduleFormProps): ReactNode {
  const journal = (props.schedule?.contents as Contents | undefined)?.journal;
  const form = useForm({
    initialValues: {
      ...timingOf(props.schedule, useBook().today),
      description: journal?.description ?? '',
      lines: (journal?.lines ?? []).map(({ account, debit = '', credit = '', contact, memo, foreignAmount }) => ({
        ...blankLine(),
        account,
        debit: String(debit),
        credit: String(credit),
        contact: contact ?? '',
        memo: memo ?? '',
        foreignAmount: String(foreignAmount ?? ''),
      })),
    },
  });
  const submission = useSubmission(form);
  const { filled, filledAt, ...grid } = useGridRows(form, blankLine, isBlankLine, 3);
  const lines = filled.map((line) => ({ ...toSidesRequest(line), memo: line.memo }));
  const [untouched] = useState(JSON.stringify(lines));
  useLeaveGuard(() => JSON.stringify(lines) !== untouched);
  const save = (): void =>
    submission.run(
      () =>
        saveSchedule(props, form.values, {
          journal: { ...journal, description: form.values.description || form.values.name, lines },
        }),
      (field) => linePaths(filledAt)(withoutPart(field)),
    );
  return (
    <Form
      submission={submission}
      needsCtrlEnter
      onSubmit={save}
      submitLabel={t('common.save')}
      hint={placeholderHint()}
    >
      <TimingFields form={form} kind={props.kind} />
      <TextInput
        label={t('common.description')}
        placeholder={form.values.name}
        {...form.getInputProps('description')}
      />
      <SidesGrid form={form} withMemo {...grid} />
    </Form>
  );
}

export function SpreadForm(props: ScheduleFormProps): ReactNode {
  const spread = (props.schedule?.contents as Contents | undefined)?.spread;
  const form = useForm({
    initialValues: {
      ...timingOf(props.schedule, useBook().today),
      amount: String(spread?.amount ?? ''),
      months: String(spread?.months ?? 12),
      from: spread?.from ?? '',
      to: spread?.to ?? '',
    },
  });
  const submission = useSubmission(form);
  const { name, amount, months, from, to } = form.values;
  const description = spread && name === props.schedule?.name ? spread.description : name || '-';
  const save = (): void =>
    submission.run(
      () => saveSchedule(props, form.values, { spread: { description, amount, months: Number(months), from, to } }),
      withoutPart,
    );
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} hint={t('schedules.spreadHint')}>
      <TimingFields form={form} kind={props.kind} />
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('schedules.wholeAmount')} {...form.getInputProps('amount')} />
        <DecimalInput label={t('schedules.months')} {...form.getInputProps('months')} />
        <AccountPicker
          label={t('schedules.from')}
          only={({ type, isCash }) => (type === 'ASSET' || type === 'LIABILITY') && !isCash}
          creates="OTHER_CURRENT_ASSET"
          {...form.getInputProps('from')}
        />
        <AccountPicker
          label={t('schedules.to')}
          only={({ type }) => type === 'EXPENSE' || type === 'REVENUE'}
          {...form.getInputProps('to')}
        />
      </SimpleGrid>
    </Form>
  );
}
