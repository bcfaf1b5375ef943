import { Button, Group } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { frequencies, scheduleKinds, scheduleStatuses } from '#shared/contracts/schedules';
import { formatDay } from '#shared/dates';
import { keysOf } from '#shared/records';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { ActionItems, ButtonMenu } from '../../ui/menus.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { moneyColumn } from '../documents/DocumentParts.tsx';

type Row = Reply<'schedules.list'>['items'][number];

export function ScheduleStatus({ status, isDue }: Pick<Row, 'status' | 'isDue'>): ReactNode {
  return isDue ? (
    <StatusBadge tone="bad">{t('schedules.due')}</StatusBadge>
  ) : (
    <StatusBadge tone={status === 'ACTIVE' ? 'good' : 'quiet'}>{say(scheduleStatuses[status])}</StatusBadge>
  );
}

export default function SchedulesPage(): ReactNode {
  const [filters] = useFilters();
  const filter = {
    search: filters.search,
    kind: keyIn(scheduleKinds, filters.kind),
    status: keyIn(scheduleStatuses, filters.status),
  };
  const sort = useSort('name', 'nextDate', 'amount');
  const actions = (
    <>
      <ExportButton operation="schedules.export" input={{ ...filter, sort, language: currentLanguage() }} />
      <ButtonMenu button={<Button rightSection={<IconChevronDown size={15} />}>{t('schedules.new')}</Button>}>
        <ActionItems
          actions={keysOf(scheduleKinds).map((kind) => [
            say(scheduleKinds[kind]),
            () => go(paths.newSchedule({ kind })),
          ])}
        />
      </ButtonMenu>
    </>
  );
  return (
    <Page title={t('nav.schedules')} intro={t('schedules.intro')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('schedules.search')} />
        <ChoiceFilter
          name="kind"
          width={240}
          label={t('documents.kind')}
          all={t('common.allKinds')}
          options={optionsOf(scheduleKinds)}
        />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(scheduleStatuses)}
        />
      </Group>
      <PagedTable<Row>
        label={t('nav.schedules')}
        list={usePaged('schedules.list', { ...filter, sort })}
        empty={emptyList(filter, <Empty title={t('schedules.empty')} hint={t('schedules.emptyHint')} />)}
        onOpen={({ id }) => go(paths.schedule(id))}
        styleOf={({ status }) => (status === 'ENDED' ? 'muted' : undefined)}
        columns={[
          {
            header: t('common.name'),
            sortBy: 'name',
            cell: ({ id, name }) => <Link to={paths.schedule(id)}>{name}</Link>,
          },
          { header: t('common.contact'), cell: ({ contactName }) => <Dimmed>{contactName}</Dimmed> },
          { header: t('documents.kind'), cell: ({ kind }) => say(scheduleKinds[kind]), nowrap: true },
          { header: t('schedules.frequency'), cell: ({ frequency }) => say(frequencies[frequency]), nowrap: true },
          {
            header: t('schedules.next'),
            sortBy: 'nextDate',
            cell: ({ nextDate }) => nextDate && formatDay(nextDate),
            width: 104,
            nowrap: true,
          },
          { header: t('common.status'), cell: (schedule) => <ScheduleStatus {...schedule} />, width: 110 },
          { ...moneyColumn(t('common.amount'), ({ amount }) => amount), sortBy: 'amount' },
        ]}
      />
    </Page>
  );
}
