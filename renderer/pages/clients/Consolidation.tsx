import { Box, Group, MultiSelect, Paper, SegmentedControl, SimpleGrid } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { ClientGroup } from '#shared/clients';
import { intervalAround } from '#shared/periods';
import { latestDay } from '../../app/calendar.ts';
import { desk } from '../../app/client.ts';
import { useDesk } from '../../app/desk-state.ts';
import { useFilters } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { ErrorAlert, Warnings } from '../../ui/ErrorAlert.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { MoreMenu, type Action } from '../../ui/menus.tsx';
import { Empty } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { StatementView } from '../reports/StatementView.tsx';

const reports = ['profitAndLoss', 'balanceSheet', 'trialBalance'] as const;

export function Consolidation({ books }: { books: { value: string; label: string }[] }): ReactNode {
  const [[filters], book, { groups }] = [useFilters(), useBook(), useDesk()];
  const [[group, setGroup], [report, setReport]] = [
    useState<ClientGroup>(groups[0] ?? { name: '', paths: [], eliminate: [] }),
    useState<(typeof reports)[number]>('profitAndLoss'),
  ];
  const period = periodIn(filters) ?? intervalAround(latestDay(book), 'year', book.fiscalYearStartMonth);
  const request = { paths: group.paths, eliminate: group.eliminate, ...period, language: currentLanguage() };
  const { data, error } = useQuery({
    queryKey: ['consolidation', request],
    queryFn: () => desk('consolidate', request),
    enabled: group.paths.length > 0,
    placeholderData: keepPreviousData,
  });
  const accounts = [...new Set([...group.eliminate, ...(data?.accounts.map(({ name }) => name) ?? [])])];
  const others = (name: string): ClientGroup[] => groups.filter((other) => other.name !== name);
  const save = (): void =>
    openFields({
      title: t('clients.saveGroup'),
      cols: 1,
      initial: { name: group.name },
      fields: () => [{ name: 'name', label: t('common.name') }],
      toFormPath: () => 'name',
      send: ({ name }) =>
        desk('setGroups', { groups: [{ ...group, name }, ...others(name)] }).then(() => setGroup({ ...group, name })),
    });
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <MultiSelect
          label={t('clients.books')}
          searchable
          data={books}
          value={group.paths}
          onChange={(paths) => setGroup({ ...group, paths })}
        />
        <MultiSelect
          label={t('clients.eliminate')}
          searchable
          data={accounts}
          value={group.eliminate}
          onChange={(eliminate) => setGroup({ ...group, eliminate })}
        />
      </SimpleGrid>
      <Group gap="xs">
        <PeriodFilter fallback={period} />
        <SegmentedControl
          value={report}
          data={reports.map((value) => ({ value, label: t(`reports.${value}`) }))}
          onChange={setReport}
        />
        <Box ml="auto">
          <MoreMenu
            actions={[
              [t('clients.saveGroup'), save],
              ...groups.map((other): Action => [`${t('common.open')}: ${other.name}`, () => setGroup(other)]),
              group.name !== '' && [
                t('common.deleteNamed', group),
                () => attempt(() => desk('setGroups', { groups: others(group.name) })),
              ],
            ]}
          />
        </Box>
      </Group>
      <ErrorAlert error={error} />
      {data && group.paths.length > 0 && !error ? (
        <>
          <Warnings warnings={data.warnings} />
          <StatementView title={t(`reports.${report}`)} statement={data[report]} blankZero={false} />
        </>
      ) : (
        <Paper>
          <Empty title={t('clients.chooseBooks')} hint={t('clients.chooseBooksHint')} />
        </Paper>
      )}
    </>
  );
}
