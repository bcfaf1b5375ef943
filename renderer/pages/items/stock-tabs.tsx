import { Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useOperation, usePaged } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { dateColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable, PagedTable, Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton, ExportButtons } from '../../ui/exports.tsx';
import { DayFilter, emptyList, useAsOf } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { VoidBadge } from '../payments/Settlements.tsx';

export function Valuation(): ReactNode {
  const asOf = useAsOf();
  const { data, error } = useOperation('stock.valuation', { asOf });
  if (!data) return error ? <ErrorAlert error={error} /> : <Waiting />;
  if (data.items.length === 0)
    return (
      <Paper>
        <Empty title={t('stock.empty')} hint={t('stock.emptyHint')} />
      </Paper>
    );
  const difference = sen(data.difference);
  return (
    <>
      <Group gap="xs" justify="space-between">
        <DayFilter />
        <ExportButtons operation="stock.exportValuation" input={{ asOf, language: currentLanguage() }} />
      </Group>
      <DataTable
        label={t('stock.valuation')}
        rows={data.items}
        onOpen={({ item }) => go(paths.stockCard(item))}
        columns={[
          {
            header: t('documents.item'),
            cell: ({ item, name, code }) => (
              <>
                <Link to={paths.stockCard(item)}>{name}</Link> <Dimmed>{code}</Dimmed>
              </>
            ),
            footer: t('common.total'),
          },
          {
            header: t('stock.onHand'),
            cell: ({ onHand, unitName }) => `${formatDecimal(onHand)} ${unitName}`,
            right: true,
            nowrap: true,
            width: 150,
          },
          { header: t('items.unitCost'), amount: ({ unitCost }) => unitCost, width: 170 },
          {
            header: t('stock.value'),
            amount: ({ value }) => value,
            link: ({ item }) => paths.stockCard(item),
            footer: data.total,
            width: 170,
          },
        ]}
      />
      <Text size="sm" c={difference === 0n ? 'dimmed' : 'var(--warning)'}>
        {difference === 0n
          ? t('stock.ties')
          : t('stock.differs', {
              balance: formatRupiah(sen(data.ledgerBalance)),
              difference: formatRupiah(difference),
            })}
      </Text>
    </>
  );
}

export function Adjustments(): ReactNode {
  const filter = periodIn(useFilters()[0]) ?? {};
  return (
    <>
      <Group justify="space-between">
        <PeriodFilter />
        <ExportButton operation="stock.exportAdjustments" input={{ ...filter, language: currentLanguage() }} />
      </Group>
      <PagedTable
        label={t('stock.adjustments')}
        list={usePaged('stock.adjustments', filter)}
        empty={emptyList(filter, <Empty title={t('stock.noAdjustments')} hint={t('stock.adjustHint')} />)}
        onOpen={({ id }) => go(paths.adjustment(id))}
        styleOf={({ voidReason }) => (voidReason ? 'muted' : undefined)}
        columns={[
          dateColumn(),
          {
            header: t('common.number'),
            cell: ({ id, number }) => <Link to={paths.adjustment(id)}>{number}</Link>,
            width: 170,
            nowrap: true,
          },
          {
            header: t('common.description'),
            cell: ({ notes, voidReason }) => (
              <>
                {notes} <VoidBadge isVoid={voidReason !== null} />
              </>
            ),
          },
          { header: t('stock.value'), amount: ({ value }) => value, width: 150 },
        ]}
      />
    </>
  );
}
