import { Alert, Box, Button, Group, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { assetKinds, assetStatuses } from '#shared/assets';
import type { Reply } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { formatRupiah, sen } from '#shared/money';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useBook, useLoaded, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { DataTable, PagedTable } from '../../ui/DataTable.tsx';
import { ExportButtons } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { MoreMenu } from '../../ui/menus.tsx';
import { monthName } from '../../ui/months.tsx';
import { Card, Empty, FigureRow, Page } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { addAsset, postDepreciation, undoDepreciation } from './asset-dialogs.tsx';

type Review = Reply<'assets.review'>;

function Unregistered({ unregistered }: Review): ReactNode {
  const book = useBook();
  return (
    unregistered.length > 0 && (
      <Card title={t('assets.unregistered')}>
        <Stack gap={6}>
          {unregistered.map((purchase) => (
            <FigureRow
              key={`${purchase.entry}${purchase.account}`}
              label={
                <Link to={paths.entry(purchase.entry)}>{`${formatDay(purchase.date)} · ${purchase.description}`}</Link>
              }
            >
              <Group gap="sm" wrap="nowrap">
                <Amount value={purchase.amount} />
                <Button size="compact-sm" variant="default" onClick={() => addAsset(book, purchase)}>
                  {t('assets.register')}
                </Button>
              </Group>
            </FigureRow>
          ))}
        </Stack>
      </Card>
    )
  );
}

function LedgerDifferences({ accounts }: Review): ReactNode {
  const apart = accounts.filter(({ difference }) => sen(difference) !== 0n);
  return (
    apart.length > 0 && (
      <DataTable
        label={t('assets.differs')}
        rows={apart}
        columns={[
          { header: t('assets.differs'), cell: ({ accountName }) => accountName },
          { header: t('assets.list'), amount: ({ register }) => register, width: 160 },
          {
            header: t('assets.ledger'),
            amount: ({ ledger }) => ledger,
            link: ({ account }) => paths.report('generalLedger', { account }),
            width: 160,
          },
          { header: t('assets.difference'), amount: ({ difference }) => difference, width: 160 },
        ]}
      />
    )
  );
}

export default function AssetsPage(): ReactNode {
  const [[filters], book, review] = [useFilters(), useBook(), useLoaded('assets.review', {})];
  const filter = { search: filters.search, status: keyIn(assetStatuses, filters.status) };
  const sort = useSort('name', 'acquiredOn', 'cost', 'bookValue');
  const list = usePaged('assets.list', { ...filter, sort });
  const { through, unposted } = review;
  const actions = (
    <>
      <MoreMenu
        actions={[
          [t('common.importFile'), () => go(paths.imports('assets'))],
          [t('assets.undoDepreciation'), () => undoDepreciation(through)],
        ]}
      />
      <Button variant="default" onClick={() => postDepreciation(through)}>
        {t('assets.depreciate')}
      </Button>
      <Button onClick={() => addAsset(book)}>{t('assets.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.assets')} actions={actions}>
      {unposted.items.length > 0 && (
        <Alert color="yellow" py="sm" icon={<IconAlertTriangle />}>
          {t('assets.unposted', { amount: formatRupiah(sen(unposted.total)), month: monthName(through) })}
        </Alert>
      )}
      <Unregistered {...review} />
      <Group gap="xs">
        <SearchFilter label={t('assets.search')} />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(assetStatuses)}
        />
        <Box ml="auto">
          <ExportButtons operation="assets.export" input={{ ...filter, sort, language: currentLanguage() }} />
        </Box>
      </Group>
      <PagedTable
        label={t('assets.list')}
        list={list}
        empty={emptyList(filter, <Empty title={t('assets.empty')} hint={t('assets.emptyHint')} />)}
        onOpen={({ id }) => go(paths.asset(id))}
        styleOf={({ status }) => (status === 'DISPOSED' ? 'muted' : undefined)}
        columns={[
          {
            header: t('common.name'),
            sortBy: 'name',
            footer: t('common.total'),
            cell: ({ id, name, code, status }) => (
              <>
                <Link to={paths.asset(id)}>{name}</Link>{' '}
                <Dimmed>{status === 'DISPOSED' ? `(${say(assetStatuses.DISPOSED).toLowerCase()})` : code}</Dimmed>
              </>
            ),
          },
          { header: t('documents.kind'), cell: ({ kind }) => <Dimmed>{say(assetKinds[kind].label)}</Dimmed> },
          {
            header: t('assets.acquired'),
            sortBy: 'acquiredOn',
            cell: ({ acquiredOn }) => formatDay(acquiredOn),
            width: 104,
            nowrap: true,
          },
          {
            header: t('assets.cost'),
            sortBy: 'cost',
            amount: ({ cost }) => cost,
            footer: list.first?.cost,
            width: 140,
          },
          {
            header: t('assets.accumulated'),
            amount: ({ accumulated }) => accumulated,
            footer: list.first?.accumulated,
            width: 130,
          },
          {
            header: t('assets.bookValue'),
            sortBy: 'bookValue',
            amount: ({ bookValue }) => bookValue,
            footer: list.first?.bookValue,
            width: 130,
          },
        ]}
      />
      <LedgerDifferences {...review} />
    </Page>
  );
}
