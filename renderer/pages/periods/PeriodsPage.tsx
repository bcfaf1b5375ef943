import { Button, Group, Text, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { addDays, formatDay, formatLongDay, monthOf, monthPeriod } from '#shared/dates';
import { paths } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { actionsColumn } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { Form, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { ask } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { askToClose, Checklist } from './Checklist.tsx';

type Year = Reply<'periods.get'>['years'][number];

function LockForm({ close }: { close(): void }): ReactNode {
  const form = useForm({ initialValues: { through: addDays(monthPeriod(monthOf(useBook().today)).from, -1) } });
  const submission = useSubmission(form);
  return (
    <Form
      submission={submission}
      onSubmit={() => submission.run(() => write('periods.lock', form.getValues()).then(close))}
      submitLabel={t('periods.lock')}
      onCancel={close}
    >
      <DayInput label={t('periods.lockThrough')} data-autofocus {...form.getInputProps('through')} />
    </Form>
  );
}

function UnlockForm({ lockedThrough, close }: { lockedThrough: string; close(): void }): ReactNode {
  const form = useForm({ initialValues: { from: monthPeriod(monthOf(lockedThrough)).from, reason: '' } });
  const submission = useSubmission(form);
  const unlock = (): void =>
    submission.run(() => write('periods.unlock', { ...form.values, from: orUndefined(form.values.from) }).then(close));
  return (
    <Form submission={submission} onSubmit={unlock} submitLabel={t('periods.unlock')} onCancel={close} isDangerous>
      <TextInput
        label={t('common.reason')}
        description={t('periods.reasonHint')}
        data-autofocus
        {...form.getInputProps('reason')}
      />
      <DayInput label={t('periods.openFrom')} description={t('periods.openFromHint')} {...form.getInputProps('from')} />
    </Form>
  );
}

function reopenYear({ year }: Year): void {
  const label = t('periods.reopen', { year });
  void ask({
    title: label,
    message: t('periods.reopenMessage'),
    confirmLabel: label,
    isDangerous: true,
    reasons: [],
    act: ({ reason }) => write('periods.reopenYear', { year, reason }),
  });
}

export default function PeriodsPage(): ReactNode {
  const { today } = useBook();
  const { lockedThrough, closedThrough, years } = useLoaded('periods.get', {});
  const action = (year: Year): ReactNode => {
    if (!year.isClosed)
      return (
        <Button
          size="compact-sm"
          variant={year.to < today ? 'filled' : 'default'}
          onClick={() => askToClose(year.year, year.to, today)}
        >
          {t('periods.close', year)}
        </Button>
      );
    return (
      year.to === closedThrough && (
        <Button size="compact-sm" variant="default" onClick={() => reopenYear(year)}>
          {t('periods.reopen', year)}
        </Button>
      )
    );
  };
  return (
    <Page title={t('nav.periods')} width={1056}>
      <Checklist years={years} />
      <Card title={t('periods.lockTitle')}>
        <Group justify="space-between" wrap="nowrap">
          <div>
            <Text size="sm" fw={550}>
              {lockedThrough
                ? t('periods.lockedThrough', { day: formatLongDay(lockedThrough, currentLanguage()) })
                : t('periods.notLocked')}
            </Text>
            <Text size="sm" c="dimmed">
              {t('periods.lockHint')}
            </Text>
          </div>
          <Group gap="xs" flex="none">
            {lockedThrough && (
              <Button
                variant="default"
                onClick={() =>
                  openDialog(t('periods.unlock'), (close) => <UnlockForm lockedThrough={lockedThrough} close={close} />)
                }
              >
                {t('periods.unlock')}
              </Button>
            )}
            <Button onClick={() => openDialog(t('periods.lock'), (close) => <LockForm close={close} />)}>
              {t('periods.lock')}
            </Button>
          </Group>
        </Group>
      </Card>
      <div>
        <Title order={2} mt="xs">
          {t('periods.yearsTitle')}
        </Title>
        <Text size="sm" c="dimmed">
          {t('periods.yearsHint')}
        </Text>
      </div>
      <DataTable
        label={t('periods.yearsTitle')}
        rows={years}
        columns={[
          { header: t('common.fiscalYear'), cell: ({ year }) => year, width: 110 },
          { header: t('period.label'), cell: ({ from, to }) => `${formatDay(from)} – ${formatDay(to)}`, nowrap: true },
          {
            header: t('common.status'),
            cell: ({ isClosed, closingEntry }) => (
              <Group gap="xs">
                <StatusBadge tone={isClosed ? 'good' : 'waiting'}>
                  {t(isClosed ? 'periods.closed' : 'periods.open')}
                </StatusBadge>
                {closingEntry && <Link to={paths.entry(closingEntry)}>{t('periods.closingEntry')}</Link>}
              </Group>
            ),
          },
          {
            header: t('dashboard.profit'),
            amount: ({ profit }) => profit,
            link: ({ from, to }) => paths.report('profitAndLoss', { from, to }),
          },
          actionsColumn(action, 210),
        ]}
      />
    </Page>
  );
}
