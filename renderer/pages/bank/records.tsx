// What the statements of an account left behind: their lines, their imports, and how they tie to the ledger.

import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { lineStatuses } from '#shared/contracts/bank';
import type { Reply } from '#shared/contracts/index';
import { formatDay, type Day } from '#shared/dates';
import { keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useOperation, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { actionsColumn, dateColumn, Dimmed, numberColumn } from '../../ui/columns.tsx';
import { DataTable, PagedTable } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton, ExportButtons } from '../../ui/exports.tsx';
import { ChoiceFilter, DayFilter, optionsOf, SearchFilter, useAsOf } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Empty } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { ask } from '../../ui/questions.tsx';
import { useSort } from '../../ui/sorting.tsx';

type Line = Reply<'bank.lines'>['items'][number];

function askToUnmatch({ id }: Line): void {
  void ask({
    title: t('bank.unmatch'),
    message: t('bank.unmatchMessage'),
    confirmLabel: t('bank.unmatch'),
    act: () => write('bank.unmatch', { id }),
  });
}

export function Lines({ account }: { account: string }): ReactNode {
  const [filters] = useFilters();
  const filter = { search: filters.search, status: keyIn(lineStatuses, filters.status), ...periodIn(filters) };
  const sort = useSort('date', 'amount', 'description') ?? '-date';
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('bank.searchLines')} />
        <PeriodFilter />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(lineStatuses)}
        />
        <ExportButton
          ml="auto"
          operation="bank.exportLines"
          input={{ account, ...filter, sort, language: currentLanguage() }}
        />
      </Group>
      <PagedTable
        label={t('bank.lines')}
        list={usePaged('bank.lines', { account, ...filter, sort })}
        empty={<Empty title={t('common.nothingFound')} hint={t('common.loosenFilters')} />}
        columns={[
          { ...dateColumn(), sortBy: 'date' },
          { header: t('common.description'), sortBy: 'description', cell: ({ description }) => description },
          { header: t('common.amount'), sortBy: 'amount', amount: ({ amount }) => amount, width: 130 },
          { header: t('spt.balance'), amount: ({ balance }) => balance, width: 140 },
          {
            header: t('common.status'),
            nowrap: true,
            cell: ({ status, entries }) =>
              entries.length === 0 ? (
                <Dimmed>{say(lineStatuses[status])}</Dimmed>
              ) : (
                entries.map(({ id, number }) => (
                  <div key={id}>
                    <Link to={paths.entry(id)}>{number}</Link>
                  </div>
                ))
              ),
          },
          actionsColumn<Line>(
            (line) =>
              line.status !== 'OPEN' && (
                <TextButton size="xs" onClick={() => askToUnmatch(line)}>
                  {t('bank.unmatch')}
                </TextButton>
              ),
            90,
          ),
        ]}
      />
    </>
  );
}

export function Imports({ account }: { account: string }): ReactNode {
  const undo = (id: string, name: string): void =>
    void ask({
      title: `${t('bank.undoImport')}: ${name}`,
      message: t('bank.undoImportMessage'),
      confirmLabel: t('bank.undoImport'),
      isDangerous: true,
      act: () => write('bank.undoImport', { id, unmatch: true }),
    });
  return (
    <PagedTable
      label={t('bank.imports')}
      list={usePaged('bank.imports', { account })}
      empty={<Empty title={t('bank.empty')} />}
      columns={[
        {
          header: t('book.file'),
          cell: ({ fileName, layout }) => (
            <>
              {fileName} <Dimmed>{layout}</Dimmed>
            </>
          ),
        },
        { header: t('period.label'), cell: ({ from, to }) => `${formatDay(from)} – ${formatDay(to)}`, nowrap: true },
        { header: t('imports.new'), cell: ({ created }) => created, right: true },
        { header: t('imports.known'), cell: ({ skipped }) => skipped, right: true },
        { header: t('bank.closingBalance'), amount: ({ closingBalance }) => closingBalance },
        actionsColumn<Reply<'bank.imports'>['items'][number]>(
          ({ id, fileName }) => (
            <TextButton size="xs" onClick={() => undo(id, fileName)}>
              {t('bank.undoImport')}
            </TextButton>
          ),
          130,
        ),
      ]}
    />
  );
}

export function Reconciliation({ account, through }: { account: string; through: Day }): ReactNode {
  const [[filters], typed] = [useFilters(), useAsOf()];
  const input = { account, asOf: filters.asOf ? typed : through };
  const { data, error } = useOperation('bank.reconciliation', input);
  const steps = data && [
    { label: t(data.isAssumed ? 'bank.assumedBalance' : 'bank.statementBalance'), amount: data.statementBalance },
    ...data.steps.map(({ label, amount }) => ({ label: say(label), amount })),
    { label: t('bank.ledgerBalance'), amount: data.ledgerBalance, isTotal: true },
  ];
  return (
    <>
      <Group justify="space-between">
        <DayFilter fallback={through} />
        <ExportButtons operation="bank.exportReconciliation" input={{ ...input, language: currentLanguage() }} />
      </Group>
      <ErrorAlert error={error} />
      {steps && !error && (
        <DataTable
          label={t('bank.reconciliation')}
          rows={steps}
          styleOf={(step) => ('isTotal' in step ? 'total' : undefined)}
          columns={[
            { header: t('reports.line'), cell: ({ label }) => label },
            { header: t('common.amount'), amount: ({ amount }) => amount, width: 160 },
          ]}
        />
      )}
      {data && !error && data.openEntries.length > 0 && (
        <DataTable
          label={t('bank.openEntries')}
          dense
          rows={data.openEntries}
          columns={[
            dateColumn(),
            { header: t('bank.openEntries'), cell: ({ description }) => description },
            numberColumn(),
            {
              header: t('common.amount'),
              amount: ({ amount }) => amount,
              link: ({ entry }) => paths.entry(entry),
              width: 160,
            },
          ]}
        />
      )}
    </>
  );
}
