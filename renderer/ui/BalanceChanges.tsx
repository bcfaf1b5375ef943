import { Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ReplyExtras } from '#shared/contracts/index';
import { t } from '../locales/index.ts';
import { Dimmed } from './columns.tsx';
import { DataTable } from './DataTable.tsx';

/** What a dry run would post, by account. */
export function BalanceChanges({ preview }: { preview: ReplyExtras['dryRun'] }): ReactNode {
  const changes = preview?.balanceChanges.toSorted((a, b) => a.accountCode.localeCompare(b.accountCode)) ?? [];
  return (
    changes.length > 0 && (
      <>
        <Title order={2}>{t('imports.balanceChanges')}</Title>
        <DataTable
          label={t('imports.balanceChanges')}
          dense
          rows={changes}
          columns={[
            {
              header: t('common.account'),
              cell: ({ accountCode, accountName }) => (
                <>
                  <Dimmed>{accountCode}</Dimmed> {accountName}
                </>
              ),
            },
            { header: t('common.debit'), amount: ({ debit }) => debit, blankZero: true, width: 170 },
            { header: t('common.credit'), amount: ({ credit }) => credit, blankZero: true, width: 170 },
          ]}
        />
      </>
    )
  );
}
