import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDecimal } from '#shared/money';
import { sayNotice, t } from '../../locales/index.ts';
import { BalanceChanges } from '../../ui/BalanceChanges.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';

export function formatCount(count: number): string {
  return formatDecimal(String(count));
}

export function ImportPreview({ rows, sample, warnings, dryRun }: Reply<'imports.run'>): ReactNode {
  return (
    <>
      <Warnings warnings={warnings} />
      <div>
        <Title order={2}>{t('imports.firstRecords')}</Title>
        <Text size="xs" c="dimmed">
          {t('imports.rows', {
            total: formatCount(rows.total),
            data: formatCount(rows.data),
            heading: rows.heading,
            blank: formatCount(rows.blank),
            footer: rows.footer,
          })}
        </Text>
      </div>
      <DataTable
        label={t('imports.firstRecords')}
        dense
        rows={sample}
        columns={[
          { header: t('imports.row'), cell: ({ row }) => <Dimmed>{row}</Dimmed>, width: 60 },
          { header: t('audit.record'), cell: ({ label }) => label },
          { header: t('imports.readAs'), cell: ({ detail }) => <Dimmed>{sayNotice(detail)}</Dimmed> },
          {
            header: t('common.status'),
            cell: ({ isNew }) => (
              <StatusBadge tone={isNew ? 'good' : 'quiet'}>{t(isNew ? 'imports.new' : 'imports.known')}</StatusBadge>
            ),
            width: 120,
          },
        ]}
      />
      <BalanceChanges preview={dryRun} />
    </>
  );
}
