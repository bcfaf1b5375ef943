import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { entrySources, entryStatuses } from '#shared/journal';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { dateColumn, Dimmed, numberColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { ask } from '../../ui/questions.tsx';
import { useTicking } from '../../ui/ticking.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { EntryStatus } from './EntryParts.tsx';

function postMany(ids: string[]): void {
  void ask({
    title: t('journal.postMany', { count: ids.length }),
    message: t('journal.postManyMessage'),
    confirmLabel: t('journal.post'),
    act: async () =>
      showDone(t('journal.postedMany', { count: (await write('journal.postMany', { ids })).items.length })),
  });
}

function purgeVoided(): void {
  void ask({
    title: t('journal.purge'),
    message: t('journal.purgeMessage'),
    confirmLabel: t('journal.purge'),
    isDangerous: true,
    act: async () => showDone(t('journal.purged', await write('journal.purgeVoided', {}))),
  });
}

export default function JournalPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const filter = {
    search: filters.search,
    account: filters.account,
    status: keyIn(entryStatuses, filters.status),
    source: keyIn(entrySources, filters.source),
    ...periodIn(filters),
  };
  const list = usePaged('journal.list', { ...filter, sort: useSort('date', 'total', 'description') });
  const drafts = list.items?.filter(({ status }) => status === 'DRAFT').map(({ id }) => id) ?? [];
  const { ticked: selected, column } = useTicking<Reply<'journal.list'>['items'][number]>(
    drafts,
    t('journal.selectAll'),
    ({ description }) => description,
  );

  const firstSteps = (
    <Empty title={t('journal.empty')} hint={t('journal.emptyHint')}>
      <Button onClick={() => go(paths.record('in'))}>{t('record.in')}</Button>
      <Button variant="default" onClick={() => go(paths.record('out'))}>
        {t('record.out')}
      </Button>
      <Button variant="default" onClick={() => go(paths.imports('journal'))}>
        {t('nav.imports')}
      </Button>
    </Empty>
  );
  const actions = (
    <>
      {selected.length > 0 && (
        <Button onClick={() => postMany(selected)}>{t('journal.postMany', { count: selected.length })}</Button>
      )}
      {filter.status === 'VOID' && (
        <Button variant="default" onClick={purgeVoided}>
          {t('journal.purge')}
        </Button>
      )}
      <ExportButton operation="journal.export" input={{ ...filter, language: currentLanguage() }} />
    </>
  );
  return (
    <Page title={t('nav.journal')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('journal.search')} />
        <PeriodFilter />
        <AccountPicker
          isFilter
          w={190}
          aria-label={t('common.account')}
          placeholder={t('common.allAccounts')}
          value={filters.account}
          onChange={(account) => setFilters({ account })}
        />
        <ChoiceFilter
          name="status"
          width={145}
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(entryStatuses)}
        />
        <ChoiceFilter
          name="source"
          width={145}
          label={t('journal.source')}
          all={t('journal.allSources')}
          options={optionsOf(entrySources)}
        />
      </Group>
      <PagedTable
        label={t('nav.journal')}
        list={list}
        empty={emptyList(filter, firstSteps)}
        onOpen={({ id }) => go(paths.entry(id))}
        styleOf={({ status, isReversal }) => (status === 'VOID' || isReversal ? 'muted' : undefined)}
        columns={[
          drafts.length > 0 && column,
          { ...dateColumn(), sortBy: 'date' },
          numberColumn(),
          {
            header: t('common.description'),
            sortBy: 'description',
            cell: (entry) => (
              <>
                <Link to={paths.entry(entry.id)}>{entry.description}</Link>{' '}
                {(entry.status !== 'POSTED' || entry.isReversal) && <EntryStatus {...entry} />}
              </>
            ),
          },
          {
            header: t('journal.source'),
            cell: ({ source }) => <Dimmed>{say(entrySources[source])}</Dimmed>,
            width: 150,
          },
          { header: t('common.amount'), sortBy: 'total', amount: ({ total }) => total, width: 130 },
        ]}
      />
    </Page>
  );
}
