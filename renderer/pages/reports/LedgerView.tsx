import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Request } from '#shared/contracts/index';
import { go, paths } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { dateColumn, numberColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';

export function LedgerView(request: Request<'reports.generalLedger'>): ReactNode {
  const list = usePaged('reports.generalLedger', request);
  const { first: totals } = list;
  const isCash = request.only === 'inflow' || request.only === 'outflow';
  const [debitLabel, creditLabel] = isCash
    ? [t('record.in'), t('record.out')]
    : [t('common.debit'), t('common.credit')];
  return (
    <>
      {totals && (
        <SimpleGrid cols={4} spacing={14}>
          <Stat label={t('reports.openingBalance')} value={totals.openingBalance} />
          <Stat label={debitLabel} value={totals.totalDebit} />
          <Stat label={creditLabel} value={totals.totalCredit} />
          <Stat label={t('reports.closingBalance')} value={totals.closingBalance} />
        </SimpleGrid>
      )}
      <PagedTable
        label={t('reports.generalLedger')}
        list={list}
        empty={<Empty title={t('reports.empty')} hint={t('reports.emptyHint')} />}
        onOpen={({ entry }) => go(paths.entry(entry))}
        columns={[
          dateColumn(),
          numberColumn(),
          {
            header: t('common.description'),
            cell: ({ entry, description }) => <Link to={paths.entry(entry)}>{description}</Link>,
          },
          { header: debitLabel, amount: ({ debit }) => debit, blankZero: true, width: 130 },
          { header: creditLabel, amount: ({ credit }) => credit, blankZero: true, width: 130 },
          { header: t('reports.balance'), amount: ({ balance }) => balance, width: 140 },
        ]}
      />
    </>
  );
}
