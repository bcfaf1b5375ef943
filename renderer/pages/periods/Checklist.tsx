// The steps that finish a month or a year. Each checks itself, and offers the way to get it done.

import { Button, Group, Select, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { closingSteps, type ClosingStep } from '#shared/contracts/closing';
import type { Reply } from '#shared/contracts/index';
import { formatDay, monthOf, monthsOf, type Day } from '#shared/dates';
import { go, paths, useFilters, withQuery } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { CheckMark } from '../../ui/CheckMark.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { write } from '../../ui/forms.tsx';
import type { Action } from '../../ui/menus.tsx';
import { monthOptions, useMonth } from '../../ui/months.tsx';
import { Card } from '../../ui/Page.tsx';
import { ask } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';

type Target = { period: string; through: Day };

export function askToClose(year: number, to: Day, today: Day): void {
  const message = `${t('periods.closeMessage', { day: formatDay(to) })} ${to > today ? t('periods.notEnded') : ''}`;
  void ask({
    title: t('periods.close', { year }),
    message,
    confirmLabel: t('periods.close', { year }),
    act: () => write('periods.closeYear', { year }),
  });
}

function remedies({ period, through }: Target, today: Day): Record<ClosingStep, Exclude<Action, false>> {
  const [month, year] = [monthOf(through), Number(period)];
  const open = (path: string): Exclude<Action, false> => [t('common.open'), () => go(path)];
  return {
    DRAFTS: open(paths.home),
    SCHEDULES: open(paths.schedules),
    BANK: open(paths.bank()),
    STOCK: open(paths.items({ sort: 'onHand' })),
    PAYROLL: open(paths.payroll()),
    DEPRECIATION: [t('journal.post'), () => attempt(() => write('assets.depreciate', { through: month }))],
    REVALUATION: open(withQuery(paths.currencies(), { tab: 'revaluation', month })),
    TAXES: open(paths.taxMonth(period.length === 4 ? { tab: 'calendar', year: period } : { period })),
    INCOME_TAX: [t('journal.post'), () => attempt(() => write('closing.accrueTax', { year }))],
    CLOSING: [t('journal.post'), () => askToClose(year, through, today)],
    LOCK: [t('closing.lock'), () => attempt(() => write('periods.lock', { through }))],
  };
}

export function Checklist({ years }: Pick<Reply<'periods.get'>, 'years'>): ReactNode {
  const [[filters, setFilters], { today, startDate }, month] = [useFilters(), useBook(), useMonth()];
  // Held, so that the list stays on a year once that is closed.
  const [overdue] = useState(years.findLast(({ isClosed, to }) => !isClosed && to < today));
  const period =
    /^\d{4}$/.test(filters.period ?? '') || !filters.period
      ? (filters.period ?? String(overdue?.year ?? month))
      : month;
  const { data, error } = useOperation('closing.checklist', { period });
  const options = years.flatMap(({ year, from, to }) => [
    { value: String(year), label: t('closing.wholeYear', { year }) },
    ...monthOptions(
      monthsOf({ from, to })
        .filter((each) => each >= monthOf(startDate) && each <= monthOf(today))
        .toReversed(),
    ),
  ]);
  const picker = (
    <Select
      w={200}
      aria-label={t('closing.period')}
      data={options}
      value={period}
      onChange={(chosen) => setFilters({ period: chosen })}
    />
  );
  return (
    <Card title={t('closing.title')} aside={picker}>
      <ErrorAlert error={error} />
      <Stack gap={4} role="list" aria-label={t('closing.title')}>
        {data?.items.map(({ step, isDone, ...notice }) => {
          const [[label, act], name] = [
            remedies({ period, through: data.through }, today)[step],
            say(closingSteps[step]),
          ];
          return (
            <Group key={step} role="listitem" gap="xs" wrap="nowrap" mih={28} fz="sm">
              <CheckMark passed={isDone} />
              <Text size="sm" fw={550} w={170} flex="none">
                {name}
              </Text>
              <Text size="sm" c={isDone ? 'dimmed' : undefined} flex={1}>
                {sayNotice(notice)}
              </Text>
              {!isDone && (
                <Button size="compact-sm" variant="default" w={92} aria-label={`${name}: ${label}`} onClick={act}>
                  {label}
                </Button>
              )}
            </Group>
          );
        })}
      </Stack>
    </Card>
  );
}
