import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { paymentTypes, sides } from '#shared/trade';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn, Dimmed, numberColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { moneyColumn } from '../documents/DocumentParts.tsx';
import { useSide } from '../documents/kinds.ts';
import { SidePage, useSideFilter } from '../documents/SidePage.tsx';
import { VoidBadge } from './Settlements.tsx';

type Row = Reply<'customerPayments.list'>['items'][number];

export default function PaymentsPage(): ReactNode {
  const side = useSide();
  const [filters] = useFilters();
  const filter = { ...useSideFilter(), type: keyIn(paymentTypes, filters.type) };
  const sort = useSort('date', 'number', 'contactName', 'amount');
  const list = usePaged(`${sides[side].payments}.list`, { ...filter, sort });
  const actions = (
    <>
      <ExportButton
        operation={`${sides[side].payments}.export`}
        input={{ ...filter, sort, language: currentLanguage() }}
      />
      <Button onClick={() => go(paths.newPayment(side, { contact: filter.contact }))}>{t(`${side}.newPayment`)}</Button>
    </>
  );
  return (
    <SidePage
      side={side}
      actions={actions}
      ownFilter={
        <ChoiceFilter
          name="type"
          width={200}
          label={t('documents.kind')}
          all={t('common.allKinds')}
          options={optionsOf(paymentTypes)}
        />
      }
    >
      <PagedTable<Row>
        label={t('payments.list')}
        list={list}
        empty={emptyList(filter, <Empty title={t('payments.empty')} hint={t('payments.emptyHint')} />)}
        onOpen={({ id }) => go(paths.payment(side, id))}
        styleOf={({ isVoid }) => (isVoid ? 'muted' : undefined)}
        columns={[
          { ...dateColumn(), sortBy: 'date' },
          { ...numberColumn(), sortBy: 'number' },
          {
            header: t(`${side}.contact`),
            sortBy: 'contactName',
            cell: ({ id, contactName, isVoid }) => (
              <Group gap="xs">
                <Link to={paths.payment(side, id)}>{contactName}</Link> <VoidBadge isVoid={isVoid} />
              </Group>
            ),
          },
          { header: t('documents.kind'), cell: ({ type }) => say(paymentTypes[type]), width: 160 },
          { header: t('common.account'), cell: ({ accountName }) => <Dimmed>{accountName}</Dimmed>, width: 190 },
          { ...moneyColumn(t('common.amount'), ({ amount }) => amount), sortBy: 'amount' },
        ]}
      />
    </SidePage>
  );
}
