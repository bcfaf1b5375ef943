import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { payTotalLabels, runStatuses, runTitle, type RunStatus as Status } from '#shared/payroll';
import { bookYears } from '../../app/calendar.ts';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useBook, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn } from '../../ui/columns.tsx';
import { PagedTable, type Column } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { StatusBadge, type Tone } from '../../ui/StatusBadge.tsx';

type Run = Reply<'payroll.list'>['items'][number];
type Total = keyof typeof payTotalLabels;

const tones: Record<Status, Tone> = {
  DRAFT: 'quiet',
  CALCULATED: 'waiting',
  APPROVED: 'waiting',
  POSTED: 'good',
  VOID: 'quiet',
};

export function RunStatus({ status, isStale }: Pick<Run, 'status' | 'isStale'>): ReactNode {
  return (
    <StatusBadge tone={isStale ? 'bad' : tones[status]}>
      {isStale ? t('payroll.stale') : say(runStatuses[status])}
    </StatusBadge>
  );
}

export function totalColumn<Row extends Record<Total, string>>(key: Total, sortBy?: string): Column<Row> {
  return { header: say(payTotalLabels[key]), amount: (row) => row[key], width: 128, sortBy };
}

export function Runs(): ReactNode {
  const [filters] = useFilters();
  const filter = { year: Number(filters.year) || undefined, status: keyIn(runStatuses, filters.status) };
  const sort = useSort('date', 'netPay');
  const years = bookYears(useBook()).map((year) => ({ value: String(year), label: String(year) }));
  return (
    <>
      <Group gap="xs">
        <ChoiceFilter name="year" label={t('payroll.year')} all={t('payroll.allYears')} options={years} />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(runStatuses)}
        />
        <ExportButton ml="auto" operation="payroll.export" input={{ ...filter, sort, language: currentLanguage() }} />
      </Group>
      <PagedTable<Run>
        label={t('payroll.runs')}
        list={usePaged('payroll.list', { ...filter, sort })}
        empty={emptyList(filter, <Empty title={t('payroll.empty')} hint={t('payroll.emptyHint')} />)}
        onOpen={({ id }) => go(paths.run(id))}
        styleOf={({ status }) => (status === 'VOID' ? 'muted' : undefined)}
        columns={[
          { ...dateColumn(), sortBy: 'date' },
          { header: t('common.description'), cell: (run) => <Link to={paths.run(run.id)}>{say(runTitle(run))}</Link> },
          { header: t('common.status'), cell: (run) => <RunStatus {...run} />, width: 140 },
          { header: t('payroll.people'), cell: ({ employeeCount }) => employeeCount, right: true, width: 70 },
          totalColumn('earnings'),
          totalColumn('pph21'),
          totalColumn('netPay', 'netPay'),
        ]}
      />
    </>
  );
}
