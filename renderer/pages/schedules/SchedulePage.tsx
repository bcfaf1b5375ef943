import { Button, SimpleGrid, Text, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { auditedEntities } from '#shared/contracts/audit';
import { frequencies, scheduleKinds } from '#shared/contracts/schedules';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatDay, formatLongDay } from '#shared/dates';
import { sen } from '#shared/money';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useBook, useLoaded, useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { MoreMenu, type Action } from '../../ui/menus.tsx';
import { Card, Fact, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { ScheduleStatus } from './SchedulesPage.tsx';
import type { Schedule } from './timing.tsx';

function pathOf({ entity, record }: Schedule['occurrences'][number]): string {
  return entity === 'entry'
    ? paths.entry(record)
    : paths.document(({ invoice: 'INVOICE', bill: 'BILL', creditNote: 'CREDIT_NOTE' } as const)[entity], record);
}

function EndForm({ schedule: { id, kind }, close }: { schedule: Schedule; close(): void }): ReactNode {
  const form = useForm({ initialValues: { date: useBook().today } });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(
      () => write('schedules.end', { id, ...form.getValues() }).then(close),
      () => 'date',
    );
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('schedules.end')} onCancel={close} isDangerous>
      {kind === 'SUBSCRIPTION' && <Text size="sm">{t('schedules.endMessage')}</Text>}
      <DayInput label={t('schedules.lastDay')} data-autofocus {...form.getInputProps('date')} />
    </Form>
  );
}

export default function SchedulePage(): ReactNode {
  const schedule = useLoaded('schedules.get', { id: useParameter('id') });
  const { id, version, name, kind, status, isDue, startDate, endDate, nextDate, occurrences, currency } = schedule;
  const { error: obstacle } = useOperation('schedules.run', isDue ? { id } : null, { dryRun: true });
  const isRunning = status !== 'ENDED';
  const longDay = (day: string | null): string => (day ? formatLongDay(day, currentLanguage()) : '–');
  const more: Action[] = [
    isRunning && [
      t(status === 'PAUSED' ? 'schedules.resume' : 'schedules.pause'),
      () => attempt(() => write('schedules.update', { id, isPaused: status !== 'PAUSED' })),
    ],
    isRunning &&
      kind === 'SUBSCRIPTION' && [t('schedules.changePlan'), () => go(paths.editSchedule(id, { replace: '1' }))],
    isRunning && [
      t('schedules.end'),
      () => openDialog(`${t('schedules.end')} ${name}`, (close) => <EndForm schedule={schedule} close={close} />),
    ],
    [t('common.history'), () => go(paths.audit({ record: id }))],
    [
      t('common.delete'),
      () => askToDelete(name, () => call('schedules.delete', { id, version }).then(() => leaveFor(paths.schedules))),
    ],
  ];
  const actions = (
    <>
      <MoreMenu actions={more} />
      <Button variant="default" onClick={() => go(paths.editSchedule(id))}>
        {t('common.edit')}
      </Button>
      {isDue && <Button onClick={() => attempt(() => write('schedules.run', { id }))}>{t('schedules.run')}</Button>}
    </>
  );
  return (
    <Page
      title={name}
      width={1056}
      back={{ to: paths.schedules, label: t('nav.schedules') }}
      badge={<ScheduleStatus {...schedule} />}
      actions={actions}
    >
      {isDue && <ErrorAlert error={obstacle} />}
      <Card>
        <SimpleGrid cols={4}>
          <Fact label={t('documents.kind')}>{say(scheduleKinds[kind])}</Fact>
          <Fact label={t('common.contact')}>{schedule.contactName ?? '–'}</Fact>
          <Fact label={say(frequencies[schedule.frequency])}>{formatMoney(sen(schedule.amount), currency)}</Fact>
          <Fact label={t('schedules.makes')}>{t(schedule.post ? 'schedules.posted' : 'documents.draft')}</Fact>
          <Fact label={t('schedules.startDate')}>{longDay(startDate)}</Fact>
          <Fact label={t('schedules.next')}>{longDay(nextDate)}</Fact>
          <Fact label={t('schedules.endDate')}>{longDay(endDate)}</Fact>
        </SimpleGrid>
      </Card>
      {occurrences.length > 0 && (
        <>
          <Title order={2}>{t('schedules.made')}</Title>
          <DataTable
            label={t('schedules.made')}
            rows={occurrences}
            showsSen={currency !== RUPIAH}
            onOpen={(occurrence) => go(pathOf(occurrence))}
            columns={[
              dateColumn(),
              {
                header: t('common.description'),
                cell: (made) => (
                  <>
                    <Link to={pathOf(made)}>
                      {say(auditedEntities[made.entity])} {made.number}
                    </Link>{' '}
                    {made.date !== made.dueOn && (
                      <Dimmed>{t('schedules.dueOn', { day: formatDay(made.dueOn) })}</Dimmed>
                    )}
                  </>
                ),
              },
              { header: t('common.amount'), amount: ({ amount }) => amount, link: pathOf, width: 150 },
            ]}
          />
        </>
      )}
    </Page>
  );
}
