import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatMoney } from '#shared/currency';
import { formatMonth } from '#shared/dates';
import { entryStatuses } from '#shared/journal';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';

export type Entry = Reply<'journal.get'>;
type Line = Entry['lines'][number];

export function EntryStatus({ status, isReversal }: Pick<Entry, 'status' | 'isReversal'>): ReactNode {
  if (isReversal) return <StatusBadge tone="quiet">{t('journal.reversal')}</StatusBadge>;
  return (
    <StatusBadge tone={({ DRAFT: 'waiting', POSTED: 'good', VOID: 'bad' } as const)[status]}>
      {say(entryStatuses[status])}
    </StatusBadge>
  );
}

function lineNotes({ contactName, memo, tax, currency, foreignAmount }: Line): string {
  const taxNotes = tax && [
    `${t('journal.taxPeriod')} ${formatMonth(tax.period, currentLanguage())}`,
    tax.base && `DPP ${formatRupiah(sen(tax.base))}`,
    tax.rate && `${formatDecimal(tax.rate)}%`,
  ];
  const foreign = currency && foreignAmount && sen(foreignAmount) !== 0n && formatMoney(sen(foreignAmount), currency);
  return [foreign, contactName, memo, ...(taxNotes ?? [])].filter(Boolean).join(' · ');
}

export function LinesTable({
  lines,
  total,
  linkOf,
  figureWidth = 150,
}: Pick<Entry, 'lines' | 'total'> & { linkOf?(line: Line): string; figureWidth?: number }): ReactNode {
  return (
    <DataTable
      label={t('journal.lines')}
      rows={lines}
      columns={[
        {
          header: t('common.account'),
          footer: t('common.total'),
          cell: (line) => (
            <>
              <Text span inherit c="dimmed" className="figure">
                {line.accountCode}
              </Text>{' '}
              {line.accountName}
              <Text size="xs" c="dimmed">
                {lineNotes(line)}
              </Text>
            </>
          ),
        },
        {
          header: t('common.debit'),
          amount: ({ debit }) => debit,
          link: linkOf,
          blankZero: true,
          footer: total,
          width: figureWidth,
        },
        {
          header: t('common.credit'),
          amount: ({ credit }) => credit,
          link: linkOf,
          blankZero: true,
          footer: total,
          width: figureWidth,
        },
      ]}
    />
  );
}
