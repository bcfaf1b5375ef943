import { Button, Group, Paper, Select, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addMonths, earlier, formatDay, formatMonth, monthOf, monthPeriod, monthsOf } from '#shared/dates';
import { formatDecimal, sen } from '#shared/money';
import { paths, useFilters } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { Dimmed } from '../../ui/columns.tsx';
import { ForeignFigure } from '../../ui/currency.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { ErrorAlert, Warnings } from '../../ui/ErrorAlert.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty } from '../../ui/Page.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';
import { pathOf } from '../documents/kinds.ts';

export function Revaluation(): ReactNode {
  const { today, startDate } = useBook();
  const [filters, setFilters] = useFilters();
  const months = monthsOf({ from: earlier(startDate, today), to: today }).toReversed();
  const month = months.find((each) => each === (filters.month ?? addMonths(monthOf(today), -1))) ?? monthOf(today);
  const { data, error } = useOperation('revaluations.get', { month });
  const items = error ? undefined : data?.items;
  const isPending = items?.some(({ gain }) => sen(gain) !== 0n);
  const post = (): void =>
    attempt(() =>
      write('revaluations.post', { month }).then(() =>
        showDone(t('currency.revalued'), paths.journal({ source: 'revaluation' })),
      ),
    );
  return (
    <>
      <Group gap="sm" wrap="nowrap">
        <Select
          w={180}
          aria-label={t('schedules.month')}
          data={months.map((value) => ({ value, label: formatMonth(value, currentLanguage()) }))}
          value={month}
          onChange={(chosen) => setFilters({ month: chosen })}
        />
        <Text size="sm" c="dimmed" flex={1}>
          {t(items?.length && !isPending ? 'currency.upToDate' : 'currency.revaluationHint')}
        </Text>
        <Button variant="default" disabled={!isPending} onClick={post}>
          {t('currency.revalue')}
        </Button>
      </Group>
      <ErrorAlert error={error} />
      <Warnings warnings={items && data?.warnings} />
      {items?.length === 0 && (
        <Paper>
          <Empty title={t('currency.nothingHeld')} hint={t('currency.nothingHeldHint')} />
        </Paper>
      )}
      {items && items.length > 0 && (
        <DataTable
          label={t('currency.revaluation')}
          rows={items}
          columns={[
            {
              header: t('currency.holding'),
              footer: t('common.total'),
              cell: ({ id, kind, label }) => (
                <Link
                  to={
                    kind
                      ? pathOf({ id, kind, number: null })
                      : paths.report('generalLedger', { account: id, ...monthPeriod(month) })
                  }
                >
                  {label}
                </Link>
              ),
            },
            { header: t('currency.balance'), cell: (item) => <ForeignFigure {...item} />, right: true },
            {
              header: t('currency.rate'),
              cell: ({ rate, rateDate }) => (
                <>
                  {formatDecimal(rate)} {rateDate !== data?.date && <Dimmed>{formatDay(rateDate)}</Dimmed>}
                </>
              ),
              right: true,
              nowrap: true,
            },
            { header: t('currency.carried'), amount: ({ carried }) => carried, width: 130 },
            { header: t('currency.newValue'), amount: ({ revalued }) => revalued, width: 130 },
            { header: t('currency.gain'), amount: ({ gain }) => gain, footer: data?.gain, width: 120 },
          ]}
        />
      )}
    </>
  );
}
