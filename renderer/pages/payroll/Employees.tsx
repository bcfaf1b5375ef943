import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatPtkpStatus } from '#shared/business';
import { formatDay } from '#shared/dates';
import { workerKinds } from '#shared/payroll';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { emptyList, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';

export function Employees(): ReactNode {
  const [filters] = useFilters();
  const filter = { search: filters.search, includeLeft: Boolean(filters.left) };
  const sort = useSort('name', 'hireDate', 'wage');
  const firstSteps = (
    <Empty title={t('employees.empty')} hint={t('employees.emptyHint')}>
      <Button variant="default" onClick={() => go(paths.imports('employees'))}>
        {t('common.importFile')}
      </Button>
    </Empty>
  );
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('employees.search')} />
        <TickFilter name="left" label={t('employees.showLeft')} />
        <ExportButton ml="auto" operation="employees.export" input={{ ...filter, sort, language: currentLanguage() }} />
      </Group>
      <PagedTable
        label={t('employees.list')}
        list={usePaged('employees.list', { ...filter, sort })}
        empty={emptyList(filter, firstSteps)}
        onOpen={({ id }) => go(paths.employee(id))}
        styleOf={({ isActive }) => (isActive ? undefined : 'muted')}
        columns={[
          {
            header: t('common.name'),
            sortBy: 'name',
            cell: ({ id, name }) => <Link to={paths.employee(id)}>{name}</Link>,
          },
          { header: t('employees.position'), cell: ({ position }) => position },
          {
            header: t('documents.kind'),
            cell: ({ recipient }) => <Dimmed>{say(workerKinds[recipient]).split(/[,:]/)[0]}</Dimmed>,
          },
          { header: 'PTKP', cell: ({ ptkpStatus }) => formatPtkpStatus(ptkpStatus), width: 70 },
          {
            header: t('employees.hireDate'),
            sortBy: 'hireDate',
            cell: ({ hireDate }) => formatDay(hireDate),
            width: 130,
            nowrap: true,
          },
          { header: t('employees.wage'), sortBy: 'wage', amount: ({ wage }) => wage, width: 140 },
        ]}
      />
    </>
  );
}
