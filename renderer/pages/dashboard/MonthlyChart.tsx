import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatShortMonth } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { currentLanguage, t } from '../../locales/index.ts';
import { Empty } from '../../ui/Page.tsx';

export default function MonthlyChart({ months }: Pick<Reply<'reports.dashboard'>, 'months'>): ReactNode {
  const language = currentLanguage();
  // Only the heights of the bars go through floats.
  const data = months.map(({ month, income, expense }) => ({
    month: formatShortMonth(month, language).slice(0, 3),
    income: Number(income),
    expense: Number(expense),
  }));
  if (data.every(({ income, expense }) => income === 0 && expense === 0))
    return <Empty title={t('dashboard.noActivity')} hint={t('dashboard.noActivityHint')} />;
  const values = data.flatMap(({ income, expense }) => [income, expense]);
  // A reversal too small to see should not give the axis a negative half.
  const floor = Math.min(...values) > -Math.max(...values) / 100 ? 0 : 'auto';
  const compact = new Intl.NumberFormat(language, { notation: 'compact' });
  return (
    <BarChart
      h="100%"
      data={data}
      dataKey="month"
      series={[
        { name: 'income', label: t('dashboard.income'), color: 'neraca.6' },
        { name: 'expense', label: t('dashboard.expense'), color: 'orange.4' },
      ]}
      valueFormatter={(value) => formatDecimal(value.toFixed(0))}
      yAxisProps={{
        tickFormatter: (value: number) => compact.format(value),
        width: 52,
        domain: [floor, 'auto'],
        allowDataOverflow: floor === 0,
      }}
      barProps={{ radius: [3, 3, 0, 0] }}
      barChartProps={{ barGap: 2, barCategoryGap: '22%', margin: { top: 8 } }}
      tickLine="none"
      withLegend
      legendProps={{ verticalAlign: 'bottom', itemSorter: null }}
    />
  );
}
