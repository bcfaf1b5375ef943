import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { intervalAround } from '#shared/periods';
import { moveKinds } from '#shared/stock';
import { latestDay } from '../../app/calendar.ts';
import { paths, useFilters, useParameter } from '../../app/navigation.ts';
import { useBook, useLoaded, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButtons } from '../../ui/exports.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { pathOf } from '../documents/kinds.ts';
import { editItem } from './ItemForm.tsx';

type Move = Reply<'stock.card'>['items'][number];

function sourceOf({ documentKind: kind, source: id, number }: Move): string {
  return kind ? pathOf({ kind, id, number }) : paths.adjustment(id);
}

export default function StockCardPage(): ReactNode {
  const book = useBook();
  const item = useLoaded('items.get', { id: useParameter('id') });
  const period = periodIn(useFilters()[0]) ?? intervalAround(latestDay(book), 'year', book.fiscalYearStartMonth);
  const list = usePaged('stock.card', { item: item.id, ...period });
  const quantity = (header: string, of: (move: Move) => string | false) => ({
    header,
    cell: (move: Move) => formatDecimal(of(move) || ''),
    right: true,
    nowrap: true,
    width: 90,
  });
  const actions = (
    <>
      <ExportButtons operation="stock.exportCard" input={{ item: item.id, ...period, language: currentLanguage() }} />
      <Button variant="default" onClick={() => editItem(item)}>
        {t('common.edit')}
      </Button>
    </>
  );
  return (
    <Page
      title={`${t('stock.card')}: ${item.name}`}
      back={{ to: paths.items(), label: t('nav.items') }}
      actions={actions}
    >
      <Group>
        <PeriodFilter fallback={period} />
        {list.first && (
          <Text size="sm" c="dimmed">
            {t('stock.opening', {
              quantity: `${formatDecimal(list.first.openingQuantity)} ${item.unitName}`,
              value: formatRupiah(sen(list.first.openingValue)),
            })}
          </Text>
        )}
      </Group>
      <PagedTable
        label={t('stock.card')}
        list={list}
        empty={<Empty title={t('stock.noMoves')} hint={t('reports.emptyHint')} />}
        columns={[
          dateColumn(),
          {
            header: t('common.number'),
            cell: (move) => <Link to={sourceOf(move)}>{move.number}</Link>,
            width: 170,
            nowrap: true,
          },
          { header: t('common.description'), cell: ({ kind }) => say(moveKinds[kind]) },
          quantity(t('stock.in'), (move) => Number(move.quantity) > 0 && move.quantity),
          quantity(t('stock.out'), (move) => move.quantity.startsWith('-') && move.quantity.slice(1)),
          quantity(t('stock.onHand'), ({ onHand }) => onHand),
          { header: t('stock.value'), amount: ({ value }) => value, link: sourceOf, width: 150 },
          { header: t('stock.stockValue'), amount: ({ stockValue }) => stockValue, width: 150 },
        ]}
      />
    </Page>
  );
}
