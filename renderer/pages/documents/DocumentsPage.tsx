import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '#shared/dates';
import { keysOf } from '#shared/records';
import { documentFamilies, documentKinds, documentStatuses, isUnposted, statusesOf, statusLabel } from '#shared/trade';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn, Dimmed, numberColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList } from '../../ui/filters.tsx';
import { useItem } from '../../ui/ItemPicker.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { DocumentStatus, moneyColumn } from './DocumentParts.tsx';
import { useKind, type DocumentRow } from './kinds.ts';
import { SidePage, useSideFilter } from './SidePage.tsx';

export default function DocumentsPage(): ReactNode {
  const kind = useKind();
  const { side, nature } = documentKinds[kind];
  const [filters, setFilters] = useFilters();
  const item = useItem(filters.item);
  const filter = {
    ...useSideFilter(),
    item: filters.item,
    status: keyIn({ ...documentStatuses, OPEN: true, OVERDUE: true, UNPOSTED: true }, filters.status),
  };
  const sort = useSort('date', 'dueDate', 'number', 'contactName', 'total', 'amountDue');
  const list = usePaged(`${documentFamilies[kind]}.list`, { ...filter, sort });
  const statuses = [
    ...(nature === 'debt'
      ? [
          { value: 'OPEN', label: t('documents.open') },
          { value: 'OVERDUE', label: t('documents.overdue') },
        ]
      : []),
    { value: 'UNPOSTED', label: t('documents.unposted') },
    ...keysOf(statusesOf(kind) as Record<DocumentRow['status'], unknown>).map((status) => ({
      value: status,
      label: say(statusLabel({ kind, status })),
    })),
  ];
  const actions = (
    <>
      <ExportButton
        operation={`${documentFamilies[kind]}.export`}
        input={{ ...filter, sort, language: currentLanguage() }}
      />
      <Button onClick={() => go(paths.newDocument(kind, { contact: filter.contact }))}>{t(`${kind}.new`)}</Button>
    </>
  );
  const firstSteps = (
    <Empty title={t(`${kind}.empty`)} hint={t(`${kind}.emptyHint`)}>
      {nature === 'debt' && (
        <Button variant="default" onClick={() => go(paths.imports(documentFamilies[kind]))}>
          {t('common.importFile')}
        </Button>
      )}
    </Empty>
  );
  return (
    <SidePage
      side={side}
      actions={actions}
      ownFilter={
        <ChoiceFilter
          name="status"
          width={200}
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={statuses}
        />
      }
    >
      {item && (
        <Text size="sm" c="dimmed">
          {t('documents.ofItem', item)}{' '}
          <TextButton onClick={() => setFilters({ item: null })}>{t('documents.showAll')}</TextButton>
        </Text>
      )}
      <PagedTable<DocumentRow>
        label={t(`${kind}.list`)}
        list={list}
        empty={emptyList(filter, firstSteps)}
        onOpen={({ id }) => go(paths.document(kind, id))}
        styleOf={({ status }) => (status === 'VOID' ? 'muted' : undefined)}
        columns={[
          { ...dateColumn(), sortBy: 'date' },
          { ...numberColumn(), sortBy: 'number' },
          {
            header: t(`${side}.contact`),
            sortBy: 'contactName',
            cell: ({ id, contactName, reference }) => (
              <>
                <Link to={paths.document(kind, id)}>{contactName ?? t('documents.noContact')}</Link>{' '}
                {side === 'PURCHASES' && <Dimmed>{reference}</Dimmed>}
              </>
            ),
          },
          nature !== 'credit' && {
            header: t(nature === 'offer' ? 'documents.validUntil' : 'documents.dueDate'),
            sortBy: 'dueDate',
            cell: ({ dueDate }) => formatDay(dueDate),
            width: 104,
            nowrap: true,
          },
          { header: t('common.status'), cell: (document) => <DocumentStatus {...document} />, width: 140 },
          { ...moneyColumn(t('common.total'), ({ total }) => total), sortBy: 'total' },
          nature !== 'offer' && {
            ...moneyColumn(
              t(nature === 'credit' ? 'documents.unused' : 'documents.amountDue'),
              ({ amountDue, status }) => (isUnposted(status) ? null : amountDue),
            ),
            sortBy: 'amountDue',
          },
        ]}
      />
    </SidePage>
  );
}
