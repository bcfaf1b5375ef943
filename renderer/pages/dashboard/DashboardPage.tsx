import { Box, Group, Progress, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconChevronRight, IconCircleCheck } from '@tabler/icons-react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { paths, useFilters } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { sayNotice, t } from '../../locales/index.ts';
import { Amount, anyHasSen, Stat } from '../../ui/Amount.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { YearFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Card, FigureRow, Page } from '../../ui/Page.tsx';
import { BackupWarnings } from '../settings/DataSettings.tsx';
import { TaxReminders } from './TaxReminders.tsx';

type Dashboard = Reply<'reports.dashboard'>;

// The chart library is large, and the figures should not wait for it.
const MonthlyChart = lazy(() => import('./MonthlyChart.tsx'));

function ledgerOf({ from, to }: Dashboard, account: string | undefined, only?: 'activity'): string {
  return paths.report('generalLedger', { account, from, to, only });
}

function Attention({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const pathOf = ({ code, account }: Dashboard['attention'][number]): string =>
    ({
      AWAITING_APPROVAL: paths.settings('devices'),
      DRAFT_ENTRIES: paths.journal({ status: 'DRAFT' }),
      DRAFT_INVOICES: paths.documents('INVOICE', { status: 'UNPOSTED' }),
      OVERDUE_INVOICES: paths.documents('INVOICE', { status: 'OVERDUE' }),
      DRAFT_BILLS: paths.documents('BILL', { status: 'UNPOSTED' }),
      OVERDUE_BILLS: paths.documents('BILL', { status: 'OVERDUE' }),
      SCHEDULES_DUE: paths.schedules,
      DEPRECIATION_DUE: paths.assets,
      BANK_LINES_OPEN: paths.bank(),
      TASKS_OPEN: paths.tasks,
      PAYROLL_WAITING: paths.payroll(),
      NEGATIVE_STOCK: paths.items({ sort: 'onHand' }),
      NEGATIVE_CASH: ledgerOf(dashboard, account),
      YEAR_NOT_CLOSED: paths.periods,
      NPWP_MISSING: paths.settings(),
      NO_ACCOUNTS: paths.imports('accounts'),
      NO_ENTRIES: paths.openingBalances,
    })[code];
  return (
    <Card title={t('dashboard.attention')}>
      {dashboard.attention.length === 0 && (
        <Group gap="xs" fz="sm">
          <IconCircleCheck size={18} color="var(--mantine-color-anchor)" />
          {t('dashboard.allClear')}
        </Group>
      )}
      <Stack gap={2} mx={-10}>
        {dashboard.attention.map((item) => (
          <Link key={item.message} to={pathOf(item)} className="nav-link">
            <Box flex={1}>{sayNotice(item)}</Box>
            <IconChevronRight size={15} />
          </Link>
        ))}
      </Stack>
    </Card>
  );
}

function TopExpenses({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { topExpenses } = dashboard;
  const showSen = anyHasSen(topExpenses.map(({ amount }) => amount));
  if (topExpenses.length === 0)
    return (
      <Text size="sm" c="dimmed">
        {t('dashboard.noExpenses')}
      </Text>
    );
  return (
    <Stack gap={4}>
      {topExpenses.map(({ account, accountName, amount }) => (
        <Group key={account} wrap="nowrap" fz="sm">
          <Text size="sm" w={220} truncate>
            {accountName}
          </Text>
          <Progress
            flex={1}
            size="sm"
            color="orange.4"
            value={(100 * Number(amount)) / Number(topExpenses[0]?.amount)}
            aria-label={accountName}
          />
          <Box w={130} ta="right">
            <Amount value={amount} showSen={showSen} to={ledgerOf(dashboard, account, 'activity')} />
          </Box>
        </Group>
      ))}
    </Stack>
  );
}

export default function DashboardPage(): ReactNode {
  const [filters] = useFilters();
  const { data: dashboard, error } = useOperation('reports.dashboard', { year: Number(filters.year) || undefined });
  if (!dashboard) return <Page title={t('nav.home')}>{error ? <ErrorAlert error={error} /> : <Waiting />}</Page>;

  const { year, from, to, asOf } = dashboard;
  const profitAndLoss = paths.report('profitAndLoss', { from, to });
  return (
    <Page title={t('nav.home')} actions={<YearFilter shown={year} />}>
      <BackupWarnings />
      <SimpleGrid cols={4} spacing={14}>
        <Stat
          label={t('dashboard.cashOn', { day: formatDay(asOf) })}
          value={dashboard.cash}
          to={paths.report('cashFlow', { from, to })}
        />
        <Stat label={`${t('dashboard.income')} ${year}`} value={dashboard.income} to={profitAndLoss} />
        <Stat label={`${t('dashboard.expense')} ${year}`} value={dashboard.expense} to={profitAndLoss} />
        <Stat label={`${t('dashboard.profit')} ${year}`} value={dashboard.profit} to={profitAndLoss} />
      </SimpleGrid>
      <Box display="grid" style={{ gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 1fr)', gap: 14 }}>
        <Stack gap={14}>
          <Card
            title={t('dashboard.byMonth')}
            aside={
              <Text size="xs" c="dimmed">
                <Link to={paths.report('profitAndLoss', { from, to, by: 'month' })}>{t('dashboard.seeFigures')}</Link>
              </Text>
            }
          >
            <Box h={250}>
              <Suspense>
                <MonthlyChart months={dashboard.months} />
              </Suspense>
            </Box>
          </Card>
          <Card title={t('dashboard.topExpenses')}>
            <TopExpenses dashboard={dashboard} />
          </Card>
          <Card title={t('dashboard.money')}>
            <Stack gap={4}>
              {dashboard.cashAccounts.map(({ account, accountName, amount }) => (
                <FigureRow key={account} label={accountName}>
                  <Amount value={amount} to={ledgerOf(dashboard, account)} />
                </FigureRow>
              ))}
              <FigureRow label={t('dashboard.receivable')}>
                <Amount value={dashboard.receivable} to={paths.tradeReport('agedReceivables', { asOf })} />
              </FigureRow>
              <FigureRow label={t('dashboard.payable')}>
                <Amount value={dashboard.payable} to={paths.tradeReport('agedPayables', { asOf })} />
              </FigureRow>
            </Stack>
          </Card>
        </Stack>
        <Stack gap={14}>
          <TaxReminders />
          <Attention dashboard={dashboard} />
        </Stack>
      </Box>
    </Page>
  );
}
