import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { monthOf, type Month } from '#shared/dates';
import { taxKinds } from '#shared/journal';
import { formatRupiah, sen } from '#shared/money';
import { fiscalYearOf, fiscalYearPeriod } from '#shared/periods';
import { paths, useFilters } from '../../app/navigation.ts';
import { useBook, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn, Dimmed, RowButton } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { emptyList, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { editFact } from './mending.tsx';

type Slip = Reply<'slips.list'>['items'][number];

/** Slips from customers are chased for the annual return, so they are shown for the whole year. */
export function SlipRegister({ direction, period }: { direction: 'ISSUED' | 'RECEIVED'; period: Month }): ReactNode {
  const [[{ search, missing }], { fiscalYearStartMonth: startMonth }] = [useFilters(), useBook()];
  const [isReceived, year] = [direction === 'RECEIVED', fiscalYearOf(`${period}-01`, startMonth)];
  const { from, to } = isReceived ? fiscalYearPeriod(year, startMonth) : { from: period, to: period };
  const narrowed = { search, isMissing: (isReceived && Boolean(missing)) || undefined };
  const filter = {
    direction,
    from: monthOf(from),
    to: monthOf(to),
    ...narrowed,
    sort: useSort('date', 'contactName', 'amount'),
  };
  const list = usePaged('slips.list', filter);
  const [total, open] = [list.first?.total, list.first?.missing].map((amount) => formatRupiah(sen(amount ?? '0')));
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('ppn.search')} />
        {isReceived && <TickFilter name="missing" label={t('slips.onlyMissing')} />}
        <Text size="sm" c="dimmed" ml="auto">
          {isReceived ? t('slips.yearTotals', { year, total, open }) : `${t('common.total')} ${total}`}
        </Text>
        <ExportButton operation="slips.export" input={{ ...filter, language: currentLanguage() }} />
      </Group>
      <PagedTable<Slip>
        label={t(isReceived ? 'slips.received' : 'slips.issued')}
        list={list}
        empty={emptyList(
          narrowed,
          <Empty title={t('slips.empty')} hint={t(isReceived ? 'slips.receivedHint' : 'slips.issuedHint')} />,
        )}
        onOpen={editFact}
        columns={[
          { ...dateColumn(), sortBy: 'date' },
          {
            header: t('common.contact'),
            sortBy: 'contactName',
            cell: (slip) => (
              <>
                <RowButton onClick={() => editFact(slip)}>{slip.contactName ?? slip.number}</RowButton>
                <Text size="xs" c="dimmed">
                  {slip.document === slip.slipNumber ? slip.number : slip.document}
                </Text>
              </>
            ),
          },
          {
            header: t('spt.taxKind'),
            cell: ({ kind, objectCode }) => (
              <>
                {say(taxKinds[kind])}
                <Text size="xs" c="dimmed">
                  {objectCode}
                </Text>
              </>
            ),
          },
          {
            header: t('spt.slip'),
            cell: ({ slipNumber, amount }) =>
              slipNumber ??
              (isReceived && sen(amount) > 0n ? (
                <StatusBadge tone="waiting">{t('slips.toChase')}</StatusBadge>
              ) : (
                <Dimmed>–</Dimmed>
              )),
            width: 150,
          },
          { header: 'DPP', amount: ({ base }) => base, width: 120 },
          {
            header: t('spt.tax'),
            amount: ({ amount }) => amount,
            link: ({ entry }) => paths.entry(entry),
            width: 110,
            sortBy: 'amount',
          },
        ]}
      />
    </>
  );
}
