import { Anchor, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dimension } from '#shared/contracts/dimensions';
import {
  comparisons,
  isPositionReport,
  ledgerViews,
  type LedgerViewName,
  reportTitles,
  type ReportName,
} from '#shared/contracts/reports';
import type { Period } from '#shared/dates';
import { intervalAround, intervals, type Interval } from '#shared/periods';
import { keysOf } from '#shared/records';
import type { Language } from '#shared/text';
import { latestDay } from '../../app/calendar.ts';
import { go, keyIn, paths, useFilters, useParameter } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AccountPicker, useMainCash } from '../../ui/AccountPicker.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButtons } from '../../ui/exports.tsx';
import { ChoiceFilter, TickFilter } from '../../ui/filters.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { LabelFilters, labelLayout } from './LabelFilters.tsx';
import { LedgerView } from './LedgerView.tsx';
import { ReportGroups } from './ReportGroups.tsx';
import { StatementView } from './StatementView.tsx';

interface Layout extends Period, Partial<Record<Dimension, string>> {
  across?: Dimension;
  by?: Interval;
  compare?: (typeof comparisons)[number];
  basis?: 'cash';
  language: Language;
}

function StatementTab({
  report,
  layout,
  beforeClosing,
}: {
  report: Exclude<ReportName, 'generalLedger'>;
  layout: Layout;
  beforeClosing: boolean;
}): ReactNode {
  const { to, ...rest } = layout;
  const input = isPositionReport(report)
    ? { ...rest, asOf: to, ...(report === 'trialBalance' && { beforeClosing }) }
    : layout;
  const { data, error } = useOperation(`reports.${report}`, input);
  return (
    <>
      <Group gap="xs">
        <PeriodFilter fallback={layout} />
        <ChoiceFilter
          name="by"
          label={t('reports.columns')}
          all={t('reports.oneColumn')}
          options={intervals.map((value) => ({ value, label: t(`reports.by.${value}`) }))}
        />
        <ChoiceFilter
          name="compare"
          width={report === 'profitAndLoss' ? 190 : 280}
          label={t('reports.comparison')}
          all={t('reports.noComparison')}
          options={comparisons.map((value) => ({ value, label: t(`reports.${value}`) }))}
        />
        {report === 'profitAndLoss' && <LabelFilters />}
        {report === 'profitAndLoss' && <TickFilter name="cash" label={t('reports.cashBasis')} />}
        {report === 'trialBalance' && <TickFilter name="closed" label={t('reports.afterClosing')} />}
      </Group>
      <ErrorAlert error={error} />
      {data ? (
        <StatementView title={say(reportTitles[report])} statement={data} blankZero={report === 'trialBalance'} />
      ) : (
        !error && <Waiting />
      )}
    </>
  );
}

function LedgerTab({ period, account, only }: { period: Period; account?: string; only?: LedgerViewName }): ReactNode {
  const [{ contact }, setFilters] = useFilters();
  return (
    <>
      <Group gap="xs">
        <PeriodFilter fallback={period} />
        <AccountPicker
          isFilter
          w={300}
          aria-label={t('common.account')}
          placeholder={t('common.allAccounts')}
          value={account}
          onChange={(id) => setFilters({ account: id || 'all', only: null })}
        />
        <ContactPicker
          isFilter
          w={220}
          aria-label={t('common.contact')}
          placeholder={t('reports.allContacts')}
          value={contact}
          onChange={(id) => setFilters({ contact: id, only: null })}
        />
      </Group>
      {only && (
        <Text size="sm" c="dimmed">
          {t(`reports.only.${only}`)}{' '}
          <Anchor component="button" inherit underline="always" onClick={() => setFilters({ only: null })}>
            {t('reports.wholeLedger')}
          </Anchor>
        </Text>
      )}
      {account ? (
        <LedgerView account={account} contact={contact} only={only} {...period} />
      ) : (
        <Paper>
          <Empty title={t('reports.chooseAccount')} hint={t('reports.chooseAccountHint')} />
        </Paper>
      )}
    </>
  );
}

export default function ReportsPage(): ReactNode {
  const book = useBook();
  const mainCash = useMainCash();
  const [filters] = useFilters();
  const report = keyIn(reportTitles, useParameter('report')) ?? 'profitAndLoss';
  const period = periodIn(filters) ?? intervalAround(latestDay(book), 'year', book.fiscalYearStartMonth);
  const layout: Layout = {
    ...period,
    by: intervals.find((by) => by === filters.by),
    compare: comparisons.find((way) => way === filters.compare),
    ...(report === 'profitAndLoss' && filters.cash && { basis: 'cash' }),
    ...(report === 'profitAndLoss' && labelLayout(filters)),
    language: currentLanguage(),
  };
  const beforeClosing = !filters.closed;
  const account = filters.account === 'all' ? undefined : (filters.account ?? (mainCash || undefined));
  const only = ledgerViews.find((view) => view === filters.only);
  const exported = {
    report,
    ...layout,
    beforeClosing,
    ...(report === 'generalLedger' && { account, contact: filters.contact, only }),
  };
  const tabs = keysOf(reportTitles).map((key) => ({
    key,
    label: t(`reports.${key}`),
    content:
      key === 'generalLedger' ? (
        <LedgerTab period={period} account={account} only={only} />
      ) : (
        <StatementTab report={key} layout={layout} beforeClosing={beforeClosing} />
      ),
  }));
  return (
    <Page
      title={t('nav.reports')}
      badge={<ReportGroups shown="financial" />}
      actions={<ExportButtons operation="reports.export" input={exported} />}
    >
      <PageTabs tabs={tabs} shown={report} onChange={(chosen) => go(paths.report(chosen, filters))} />
    </Page>
  );
}
