import { Button, Group, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Client, PackResult } from '#shared/clients';
import { addMonths, formatDay, LAST_DAY, monthOf, type Day } from '#shared/dates';
import type { DeskRequest } from '#shared/desk';
import { defined } from '#shared/errors';
import { nameOfPeriod, obligations } from '#shared/tax';
import { hasWords } from '#shared/text';
import { newBook, openBook } from '../../app/book-actions.tsx';
import { desk } from '../../app/client.ts';
import { useDesk } from '../../app/desk-state.ts';
import { useFilters } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { SearchFilter } from '../../ui/filters.tsx';
import { MonthInput } from '../../ui/months.tsx';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { choosePath } from '../../ui/PathChooser.tsx';
import { withProgress } from '../../ui/progress.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { Consolidation } from './Consolidation.tsx';

export function nameOf({ path, summary }: Client): string {
  return summary?.name ?? defined(path.split(/[\\/]/).at(-1)).replace(/\.neraca$/, '');
}

function writePacks(clients: Client[], today: Day): void {
  const showResults = (results: PackResult[]): ReactNode => (
    <DataTable
      label={t('clients.packs')}
      rows={results}
      columns={[
        {
          header: t('common.name'),
          cell: ({ path }) => nameOf(defined(clients.find((client) => client.path === path))),
        },
        {
          header: t('book.file'),
          cell: ({ file, error }) =>
            error ? (
              <Text inherit c="var(--mantine-color-error)">
                {sayNotice(error)}
              </Text>
            ) : (
              <Text inherit style={{ overflowWrap: 'anywhere' }}>
                {file}
              </Text>
            ),
        },
      ]}
    />
  );
  openFields({
    title: t('clients.packs'),
    intro: t('clients.packsIntro', { count: clients.length }),
    initial: { period: addMonths(monthOf(today), -1) },
    fields: () => [{ name: 'period', label: t('journal.taxPeriod'), Input: MonthInput }],
    async send({ period }) {
      const results = await withProgress(t('clients.packs'), (ticket) =>
        desk('writePacks', { paths: clients.map(({ path }) => path), period, ticket }),
      );
      void openDialog(t('clients.packs'), () => showResults(results), 820);
    },
  });
}

function Deadline({ summary, error }: Client): ReactNode {
  const { today } = useBook();
  if (error)
    return (
      <Text inherit c="var(--mantine-color-error)">
        {t(error.code === 'FILE_NOT_FOUND' ? 'clients.missing' : 'clients.unreadable')}
      </Text>
    );
  if (!summary) return <Dimmed>{t('common.loading')}</Dimmed>;
  const next = summary.nextDeadline;
  return (
    next && (
      <>
        <Text span inherit className="figure" c={next.dueDate < today ? 'var(--mantine-color-error)' : undefined}>
          {formatDay(next.dueDate)}
        </Text>{' '}
        <Dimmed>{`${say(obligations[next.obligation])}, ${say(nameOfPeriod(next.period))}`}</Dimmed>
      </>
    )
  );
}

function Overview({
  clients,
  change,
}: {
  clients: Client[];
  change(request: DeskRequest<'clients'>): void;
}): ReactNode {
  const [[{ search }], { today }, { book }] = [useFilters(), useBook(), useDesk()];
  const rows = clients
    .map((client) => ({ ...client, name: nameOf(client) }))
    .filter(({ name }) => hasWords(name, search));
  const urgency = ({ summary, name }: (typeof rows)[number]): string =>
    `${summary ? (summary.nextDeadline?.dueDate ?? LAST_DAY) : ''} ${name}`;
  const count = (value = 0): ReactNode => value || <Dimmed>–</Dimmed>;
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('clients.search')} />
        <Button
          ml="auto"
          variant="default"
          onClick={() =>
            writePacks(
              rows.filter(({ summary }) => summary),
              today,
            )
          }
        >
          {t('clients.packs')}
        </Button>
      </Group>
      <DataTable
        label={t('nav.clients')}
        rows={rows.toSorted((a, b) => urgency(a).localeCompare(urgency(b)))}
        onOpen={({ path }) => openBook(path)}
        columns={[
          {
            header: t('common.name'),
            cell: ({ name, path }) => (
              <span title={path}>
                <RowButton onClick={() => openBook(path)}>{name}</RowButton>{' '}
                {path === book?.path && <Dimmed>{t('clients.isOpen')}</Dimmed>}
              </span>
            ),
          },
          { header: t('clients.nextDeadline'), cell: (client) => <Deadline {...client} /> },
          { header: t('clients.unfiled'), cell: ({ summary }) => count(summary?.unfiledMonths), right: true },
          { header: t('clients.openLines'), cell: ({ summary }) => count(summary?.openLines), right: true },
          {
            header: t('clients.lastBackup'),
            cell: ({ lastBackup }) => (lastBackup ? formatDay(lastBackup) : <Dimmed>{t('clients.never')}</Dimmed>),
            nowrap: true,
          },
          menuColumn(({ path, summary }: (typeof rows)[number]) => [
            summary !== null && [t('clients.startFrom'), () => newBook({ path, name: summary.name })],
            [t('clients.hide'), () => change({ hide: path })],
          ]),
        ]}
      />
    </>
  );
}

export default function ClientsPage(): ReactNode {
  const [[{ tab }, setFilters], [request, setRequest]] = [useFilters(), useState<DeskRequest<'clients'>>({})];
  const { data: kept } = useQuery({ queryKey: ['keptClients'], queryFn: () => desk('keptClients', {}) });
  const { data = kept, error } = useQuery({
    queryKey: ['clients', request],
    staleTime: 0,
    placeholderData: keepPreviousData,
    queryFn: () => withProgress(t('nav.clients'), (ticket) => desk('clients', { ...request, ticket })),
  });
  const add = async (): Promise<void> => setRequest({ add: (await choosePath('book')) ?? undefined });
  const actions = (
    <>
      <Button variant="default" onClick={() => attempt(add)}>
        {t('clients.add')}
      </Button>
      <Button onClick={() => newBook()}>{t('book.new')}</Button>
    </>
  );
  const tabs = data && [
    { key: 'all', label: t('clients.all'), content: <Overview clients={data} change={setRequest} /> },
    {
      key: 'groups',
      label: t('clients.consolidation'),
      content: (
        <Consolidation
          books={data.filter(({ summary }) => summary).map((client) => ({ value: client.path, label: nameOf(client) }))}
        />
      ),
    },
  ];
  return (
    <Page title={t('nav.clients')} actions={actions}>
      <ErrorAlert error={error} />
      {tabs ? (
        <PageTabs tabs={tabs} shown={tab} onChange={(chosen) => setFilters({ tab: chosen })} />
      ) : (
        !error && <Waiting />
      )}
    </Page>
  );
}
