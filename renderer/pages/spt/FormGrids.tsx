// Lampiran 1 and 3A: DJP's rows, each with the accounts behind it. Empty rows are left out.
import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import type { Period } from '#shared/dates';
import { sen } from '#shared/money';
import { t } from '../../locales/index.ts';
import { DataTable, type Column } from '../../ui/DataTable.tsx';
import { Link } from '../../ui/Link.tsx';
import { useLedgerPath } from '../../ui/useLedgerPath.ts';

type Grids = NonNullable<Reply<'spt.annual'>['lampiran']['reconciliation']>;
type ResultRow = Grids['profitAndLoss'][number];
type PositionRow = Grids['balanceSheet'][number];

function FormGrid<Row extends ResultRow | PositionRow>({
  label,
  rows,
  period,
  figures,
}: {
  label: string;
  rows: Row[];
  period: Period;
  figures: Column<Row>[];
}): ReactNode {
  const ledgerPath = useLedgerPath();
  const sources = ({ accounts }: Row): ReactNode =>
    accounts.map(({ account, accountName }, index) => (
      <span key={account}>
        {index > 0 && ', '}
        <Link to={ledgerPath(account, period)}>{accountName}</Link>
      </span>
    ));
  return (
    <DataTable
      label={label}
      dense
      rows={rows}
      styleOf={({ isTotal }) => (isTotal ? 'total' : undefined)}
      columns={[
        { header: t('common.code'), cell: ({ code }) => code, width: 56, nowrap: true },
        {
          header: t('reports.line'),
          cell: (row) => (
            <Box miw={190}>
              {row.name}
              <Text size="xs" c="dimmed">
                {sources(row)}
              </Text>
            </Box>
          ),
        },
        ...figures,
      ]}
    />
  );
}

function figure(
  name: 'commercial' | 'nonTaxable' | 'final' | 'positiveCorrection' | 'negativeCorrection' | 'fiscal',
): Column<ResultRow> {
  return { header: t(`spt.${name}`), amount: (row) => row[name] };
}

export function ReconciliationGrid({ rows, period }: { rows: ResultRow[]; period: Period }): ReactNode {
  const figures: Column<ResultRow>[] = [
    ...(['commercial', 'nonTaxable', 'final', 'positiveCorrection', 'negativeCorrection'] as const).map(figure),
    {
      header: t('common.code'),
      cell: ({ correctionCodes }) => correctionCodes.map((code) => <div key={code}>{code}</div>),
      nowrap: true,
    },
    figure('fiscal'),
  ];
  return (
    <FormGrid
      label={t('spt.reconciliation')}
      rows={rows.filter(({ isTotal, accounts }) => isTotal || accounts.length > 0)}
      period={period}
      figures={figures}
    />
  );
}

export function PositionGrid({ rows, period }: { rows: PositionRow[]; period: Period }): ReactNode {
  const shown = rows.filter(({ isTotal, amount }) => isTotal || sen(amount) !== 0n);
  return (
    <Box maw={760}>
      <FormGrid
        label={t('spt.position')}
        rows={shown}
        period={period}
        figures={[{ header: t('common.amount'), amount: ({ amount }) => amount }]}
      />
    </Box>
  );
}
