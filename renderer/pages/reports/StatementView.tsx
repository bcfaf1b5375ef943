import { Box, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { addDays, type Period } from '#shared/dates';
import { intervalAround } from '#shared/periods';
import { paths } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { DataTable, type Column } from '../../ui/DataTable.tsx';
import { Empty } from '../../ui/Page.tsx';

type Statement = Pick<Reply<'reports.profitAndLoss'>, 'columns' | 'rows'>;
type Row = Statement['rows'][number];

function drillPath({ drill }: Row, column: Period, startMonth: number): string | undefined {
  if (!drill) return undefined;
  const to = drill.span === 'beforeColumn' ? addDays(column.from, -1) : column.to;
  const from = drill.span === 'column' ? column.from : intervalAround(to, 'year', startMonth).from;
  return paths.report(drill.report, { account: drill.account, only: drill.only, from, to });
}

export function StatementView({
  title,
  statement,
  blankZero,
}: {
  title: string;
  statement: Statement;
  blankZero: boolean;
}): ReactNode {
  const { fiscalYearStartMonth } = useBook();
  const { columns, rows } = statement;
  if (!rows.some(({ style }) => style === 'line'))
    return (
      <Paper>
        <Empty title={t('reports.empty')} hint={t('reports.emptyHint')} />
      </Paper>
    );

  const label: Column<Row> = {
    header: t('reports.line'),
    pinned: true,
    cell: (row) => (
      <Box pl={row.depth * 14} pt={row.style === 'heading' ? 8 : 0} style={{ whiteSpace: 'nowrap' }}>
        {row.accountCode && (
          <Text span inherit c="dimmed" className="figure" mr={10}>
            {row.accountCode}
          </Text>
        )}
        {row.label}
      </Box>
    ),
  };
  const figures = columns.map((column, index): Column<Row> => ({
    header: column.label,
    width: 170,
    blankZero,
    amount: ({ amounts }) => amounts[index],
    link: (row) => drillPath(row, column, fiscalYearStartMonth),
  }));
  return (
    <Box maw={560 + 170 * columns.length}>
      <DataTable label={title} dense rows={rows} styleOf={({ style }) => style} columns={[label, ...figures]} />
    </Box>
  );
}
