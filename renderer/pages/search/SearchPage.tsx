import { Button, Group, Select, Text, TextInput } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode, SyntheticEvent } from 'react';
import type { Reply } from '#shared/contracts/index';
import { searchColumns, searchLists, type SearchList } from '#shared/contracts/search';
import { formatDay } from '#shared/dates';
import { keysOf, mapValues } from '#shared/records';
import { keyIn, useFilters } from '../../app/navigation.ts';
import { useOperation, usePaged } from '../../app/queries.ts';
import { pathOfRecord } from '../../app/records.ts';
import { currentLanguage, say, t, type MessageKey } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { saveResult } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { useTicking } from '../../ui/ticking.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { bulkActions } from './bulk-dialogs.tsx';

type Row = Reply<'search.query'>['items'][number];

const examples: Partial<Record<SearchList, MessageKey>> = {
  journal: 'search.journalExample',
  contacts: 'search.contactsExample',
  items: 'search.itemsExample',
};

function saveFilter(list: SearchList, query: string): void {
  openFields({
    title: t('search.save'),
    cols: 1,
    initial: { name: '' },
    fields: () => [{ name: 'name', label: t('common.name') }],
    send: ({ name }) => write('savedFilters.set', { name, list, query }),
  });
}

function exportRows(list: SearchList, query: string): void {
  openFields({
    title: t('search.columns'),
    submitLabel: t('common.export'),
    initial: mapValues(searchColumns, () => true),
    fields: () => keysOf(searchColumns).map((name) => ({ name, label: say(searchColumns[name]) })),
    send: (ticked) =>
      saveResult('search.export', {
        list,
        query,
        columns: keysOf(ticked).filter((name) => ticked[name]),
        language: currentLanguage(),
      }),
  });
}

function Results({ list, query }: { list: SearchList; query: string }): ReactNode {
  const found = usePaged('search.query', { list, query, language: currentLanguage() });
  const rows = found.items ?? [];
  const { ticked: ids, column } = useTicking<Row>(
    rows.map(({ id }) => id),
    t('search.selectAll'),
    ({ name }) => name,
  );
  const has = (key: keyof Row): boolean => rows.some((row) => row[key]);
  return (
    <>
      <Group gap="xs" mih={30}>
        <Text size="sm" c="dimmed" role="status">
          {ids.length > 0 ? t('search.selected', { count: ids.length }) : t('search.hint')}
        </Text>
        {ids.length > 0 &&
          bulkActions(list, ids).map(
            (action) =>
              action && (
                <Button key={action[0]} size="compact-sm" variant="default" onClick={action[1]}>
                  {action[0]}
                </Button>
              ),
          )}
      </Group>
      <PagedTable
        label={say(searchLists[list])}
        list={found}
        empty={<Empty title={t('common.nothingFound')} hint={t('common.loosenFilters')} />}
        columns={[
          column,
          has('date') && {
            header: t('common.date'),
            cell: ({ date }) => date && formatDay(date),
            width: 104,
            nowrap: true,
          },
          has('number') && {
            header: t('common.number'),
            cell: ({ number }) => <Dimmed>{number}</Dimmed>,
            width: 150,
            nowrap: true,
          },
          { header: say(searchColumns.name), cell: (row) => <Link to={pathOfRecord(row)}>{row.name}</Link> },
          has('labels') && {
            header: say(searchColumns.labels),
            cell: ({ labels }) => <Dimmed>{labels}</Dimmed>,
            width: 140,
          },
          { header: t('common.status'), cell: ({ status }) => <Dimmed>{status}</Dimmed>, nowrap: true },
          has('amount') && { header: t('common.amount'), amount: ({ amount }) => amount, width: 130 },
          has('amountDue') && { header: t('documents.amountDue'), amount: ({ amountDue }) => amountDue, width: 130 },
        ]}
      />
    </>
  );
}

export default function SearchPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const saved = useOperation('savedFilters.list', {}).data?.items ?? [];
  const [list, query] = [keyIn(searchLists, filters.list) ?? 'journal', filters.q ?? ''];
  const shown = saved.find((filter) => filter.list === list && filter.query === query);
  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setFilters({ q: String(new FormData(event.currentTarget).get('q')) });
  };
  const actions = (
    <>
      <Button
        variant="default"
        onClick={() =>
          shown ? attempt(() => write('savedFilters.delete', { name: shown.name })) : saveFilter(list, query)
        }
      >
        {t(shown ? 'search.unsave' : 'search.save')}
      </Button>
      <Button variant="default" leftSection={<IconDownload size={16} />} onClick={() => exportRows(list, query)}>
        {t('common.export')}
      </Button>
    </>
  );
  return (
    <Page title={t('nav.search')} actions={actions}>
      <form onSubmit={submit}>
        <Group gap="xs" wrap="nowrap">
          <Select
            w={170}
            aria-label={t('search.list')}
            data={optionsOf(searchLists)}
            value={list}
            onChange={(chosen) => setFilters({ list: chosen, q: null })}
          />
          <TextInput
            key={`${list} ${query}`}
            name="q"
            flex={1}
            autoFocus
            aria-label={t('search.query')}
            placeholder={t(examples[list] ?? 'search.documentsExample')}
            defaultValue={query}
          />
          <Button type="submit">{t('search.go')}</Button>
        </Group>
      </form>
      {saved.length > 0 && (
        <Group gap={6}>
          {saved.map((filter) => (
            <Button
              key={filter.name}
              size="compact-xs"
              variant={filter === shown ? 'light' : 'default'}
              onClick={() => setFilters({ list: filter.list, q: filter.query })}
            >
              {filter.name}
            </Button>
          ))}
        </Group>
      )}
      <Results key={list} list={list} query={query} />
    </Page>
  );
}
