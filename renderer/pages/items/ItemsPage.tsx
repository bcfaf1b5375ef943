import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDecimal } from '#shared/money';
import { supplyKinds } from '#shared/trade';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { emptyList, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import type { Action } from '../../ui/menus.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editItem, type Item } from './ItemForm.tsx';
import { Adjustments, Valuation } from './stock-tabs.tsx';

function actionsFor(item: Item): Action[] {
  const { id, name, isArchived, costing } = item;
  return [
    [t('common.edit'), () => editItem(item)],
    costing !== null && [t('stock.card'), () => go(paths.stockCard(id))],
    [t('nav.attachments'), () => go(paths.attachments({ record: id }))],
    [t('common.history'), () => go(paths.audit({ record: id }))],
    [
      t(isArchived ? 'common.unarchive' : 'common.archive'),
      () => attempt(() => write('items.update', { id, isArchived: !isArchived })),
    ],
    [t('common.delete'), () => askToDelete(name, () => write('items.delete', { id }))],
  ];
}

function onHandOf({ id, onHand, unitName }: Item): ReactNode {
  return (
    onHand !== null && (
      <Text span inherit c={onHand.startsWith('-') ? 'var(--mantine-color-error)' : undefined}>
        <Link to={paths.stockCard(id)}>{`${formatDecimal(onHand)} ${unitName}`}</Link>
      </Text>
    )
  );
}

function Items(): ReactNode {
  const [filters] = useFilters();
  const filter = { search: filters.search, includeArchived: Boolean(filters.archived) };
  const sort = useSort('name', 'code', 'onHand');
  const firstSteps = (
    <Empty title={t('items.empty')} hint={t('items.emptyHint')}>
      <Button variant="default" onClick={() => go(paths.imports('items'))}>
        {t('common.importFile')}
      </Button>
    </Empty>
  );
  const price = (header: string, key: 'salePrice' | 'purchasePrice') => ({
    header,
    cell: (item: Item) => formatDecimal(item[key] ?? ''),
    right: true,
    nowrap: true,
    width: 130,
  });
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('items.search')} />
        <TickFilter name="archived" label={t('common.showArchived')} />
        <ExportButton ml="auto" operation="items.export" input={{ ...filter, sort, language: currentLanguage() }} />
      </Group>
      <PagedTable
        label={t('items.list')}
        list={usePaged('items.list', { ...filter, sort })}
        empty={emptyList(filter, firstSteps)}
        onOpen={(item) => editItem(item)}
        styleOf={({ isArchived }) => (isArchived ? 'muted' : undefined)}
        columns={[
          {
            header: t('common.name'),
            sortBy: 'name',
            cell: (item) => <RowButton onClick={() => editItem(item)}>{item.name}</RowButton>,
          },
          { header: t('common.code'), sortBy: 'code', cell: ({ code }) => <Dimmed>{code}</Dimmed>, width: 130 },
          { header: t('documents.kind'), cell: ({ kind }) => <Dimmed>{say(supplyKinds[kind])}</Dimmed>, width: 90 },
          price(t('items.salePrice'), 'salePrice'),
          price(t('items.purchasePrice'), 'purchasePrice'),
          { header: t('stock.onHand'), sortBy: 'onHand', cell: onHandOf, right: true, nowrap: true, width: 130 },
          menuColumn(actionsFor),
        ]}
      />
    </>
  );
}

export default function ItemsPage(): ReactNode {
  const [{ tab }] = useFilters();
  const tabs = [
    { key: 'items', label: t('items.list'), content: <Items /> },
    { key: 'valuation', label: t('stock.valuation'), content: <Valuation /> },
    { key: 'adjustments', label: t('stock.adjustments'), content: <Adjustments /> },
  ];
  const actions = (
    <>
      <Button variant="default" onClick={() => go(paths.newAdjustment)}>
        {t('stock.adjust')}
      </Button>
      <Button onClick={() => editItem({})}>{t('items.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.items')} actions={actions}>
      <PageTabs tabs={tabs} shown={tab} onChange={(chosen) => go(paths.items({ tab: chosen }))} />
    </Page>
  );
}
