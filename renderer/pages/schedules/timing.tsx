// What every kind of schedule has: its name and dates, and the way that it is saved.
import { Checkbox, Group, Select, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Reply, Request } from '#shared/contracts/index';
import { frequencies, type Frequency, type ScheduleKind } from '#shared/contracts/schedules';
import { leaveFor, paths } from '../../app/navigation.ts';
import { t } from '../../locales/index.ts';
import { DayInput } from '../../ui/DayInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { showError } from '../../ui/toasts.tsx';

export type Schedule = Reply<'schedules.get'>;
export type Contents = Pick<Request<'schedules.create'>, 'invoice' | 'bill' | 'journal' | 'spread'>;

export interface ScheduleFormProps {
  kind: ScheduleKind;
  /** Absent for a new one. */
  schedule?: Schedule;
}

export interface Timing extends Record<'name' | 'startDate' | 'endDate', string> {
  frequency: Frequency;
  post: boolean;
}

export function timingOf(schedule: Schedule | undefined, today: string): Timing {
  return {
    name: schedule?.name ?? '',
    frequency: schedule?.frequency ?? 'MONTHLY',
    startDate: schedule?.startDate ?? today,
    endDate: schedule?.endDate ?? '',
    post: schedule?.post ?? true,
  };
}

/** Makes what is already due, and goes to the schedule's page, which explains anything in the way. */
export async function runAndShow({ id, isDue }: Schedule): Promise<void> {
  if (isDue) await write('schedules.run', { id }).catch(showError);
  leaveFor(paths.schedule(id));
}

export async function saveSchedule(
  { kind, schedule }: ScheduleFormProps,
  { name, frequency, startDate, endDate, post }: Timing,
  contents: Contents,
): Promise<void> {
  const fields = { name, frequency, startDate, endDate: endDate || null, post, ...contents };
  await runAndShow(
    await (schedule
      ? write('schedules.update', { id: schedule.id, version: schedule.version, ...fields })
      : write('schedules.create', { kind, ...fields })),
  );
}

/** The forms hold a schedule's contents beside its timing. */
export function withoutPart(field: string): string {
  return field.replace(/^(invoice|bill|journal|spread|replacement)\./, '');
}

export function TimingFields({
  form,
  kind,
}: {
  form: {
    getInputProps(
      field: keyof Timing,
      options?: { type: 'checkbox' },
    ): ReturnType<UseFormReturnType<object>['getInputProps']>;
  };
  kind: ScheduleKind;
}): ReactNode {
  const isSpread = kind === 'SPREAD';
  return (
    <Group align="flex-start" gap="sm" wrap="nowrap">
      <TextInput flex={1} label={t('common.name')} autoFocus {...form.getInputProps('name')} />
      {!isSpread && (
        <Select
          w={160}
          label={t('schedules.frequency')}
          data={optionsOf(frequencies)}
          {...form.getInputProps('frequency')}
        />
      )}
      <DayInput w={150} label={t('schedules.startDate')} {...form.getInputProps('startDate')} />
      {!isSpread && (
        <DayInput
          w={150}
          label={t('schedules.endDate')}
          placeholder={t('common.optional')}
          {...form.getInputProps('endDate')}
        />
      )}
      <Checkbox mt={30} label={t('schedules.post')} {...form.getInputProps('post', { type: 'checkbox' })} />
    </Group>
  );
}
