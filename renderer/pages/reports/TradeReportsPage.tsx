import { Group, Paper, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  ageingColumns,
  tradeReportColumns,
  tradeReportTitles,
  type TradeReportName,
} from '#shared/contracts/trade-reports';
import { RUPIAH } from '#shared/currency';
import { formatDay, type Period } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { intervalAround } from '#shared/periods';
import { keysOf } from '#shared/records';
import type { Text } from '#shared/text';
import { latestDay } from '../../app/calendar.ts';
import { go, keyIn, paths, useFilters, useParameter } from '../../app/navigation.ts';
import { useAccounts, useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn } from '../../ui/columns.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { ForeignFigure } from '../../ui/currency.tsx';
import { DataTable, Waiting, type Column } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButtons } from '../../ui/exports.tsx';
import { DayFilter, useAsOf } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { pathOf } from '../documents/kinds.ts';
import { ReportGroups } from './ReportGroups.tsx';

interface FiguresProps<Key extends string, Row> {
  report: TradeReportName;
  query: { data?: { items: Row[]; totals: Record<NoInfer<Key>, string> }; error: Error | null };
  figures: Record<Key, Text>;
  nameOf(row: NoInfer<Row>): string;
  pathOf(row: NoInfer<Row>, key?: NoInfer<Key>): string;
  extra?: Column<NoInfer<Row>>;
}

function Figures<Key extends string, Row extends Record<Key, string>>({
  report,
  query: { data, error },
  figures,
  nameOf,
  pathOf: linkOf,
  extra,
}: FiguresProps<Key, Row>): ReactNode {
  if (error) return <ErrorAlert error={error} />;
  if (!data) return <Waiting />;
  if (data.items.length === 0)
    return (
      <Paper>
        <Empty title={t('reports.empty')} hint={t('reports.emptyHint')} />
      </Paper>
    );
  const shown = keysOf(figures).filter((key) => key !== 'other' || data.items.some((row) => Number(row[key]) !== 0));
  return (
    <DataTable
      label={say(tradeReportTitles[report])}
      rows={data.items}
      columns={[
        {
          header: t('common.name'),
          cell: (row) => <Link to={linkOf(row)}>{nameOf(row)}</Link>,
          footer: t('common.total'),
        },
        extra ?? false,
        ...shown.map((key): Column<Row> => ({
          header: say(figures[key]),
          amount: (row) => row[key],
          link: (row) => linkOf(row, key),
          footer: data.totals[key],
          width: shown.length > 4 ? 112 : 160,
        })),
      ]}
    />
  );
}

function contactName(row: { contactName: string | null }): string {
  return row.contactName ?? t('reports.noContact');
}

function Ageing({ report }: { report: 'agedReceivables' | 'agedPayables' }): ReactNode {
  const [{ contact }, setFilters] = useFilters();
  const [asOf, { startDate }] = [useAsOf(), useBook()];
  const query = useOperation(`reports.${report}`, { asOf, contact });
  const account = useAccounts().find(({ role }) => role === (report === 'agedPayables' ? 'PAYABLE' : 'RECEIVABLE'))?.id;
  const documents = query.data?.documents ?? [];
  return (
    <>
      <Group gap="xs">
        <DayFilter />
        <ContactPicker
          isFilter
          w={240}
          aria-label={t('common.contact')}
          placeholder={t('reports.allContacts')}
          value={contact}
          onChange={(id) => setFilters({ contact: id })}
        />
      </Group>
      <Figures
        report={report}
        query={query}
        figures={ageingColumns}
        nameOf={contactName}
        pathOf={(row, key) =>
          key === 'other' || !row.contact
            ? paths.report('generalLedger', { account, contact: row.contact, from: startDate, to: asOf })
            : paths.tradeReport(report, { asOf, contact: row.contact })
        }
      />
      {documents.length > 0 && (
        <>
          <Title order={2}>{t('reports.openDocuments')}</Title>
          <DataTable
            label={t('reports.openDocuments')}
            rows={documents}
            onOpen={(document) => go(pathOf(document))}
            columns={[
              dateColumn(),
              { header: t('common.number'), cell: (document) => <Link to={pathOf(document)}>{document.number}</Link> },
              { header: t('documents.dueDate'), cell: ({ dueDate }) => formatDay(dueDate), nowrap: true, width: 120 },
              {
                header: t('reports.daysOverdue'),
                cell: ({ daysOverdue }) => daysOverdue || '',
                right: true,
                width: 120,
              },
              documents.some(({ currency }) => currency !== RUPIAH) && {
                header: t('currency.foreign'),
                cell: (document) => document.currency !== RUPIAH && <ForeignFigure {...document} />,
                right: true,
              },
              { header: t('documents.amountDue'), amount: ({ value }) => value, width: 150 },
            ]}
          />
        </>
      )}
    </>
  );
}

function SalesByCustomer({ period }: { period: Period }): ReactNode {
  const query = useOperation('reports.salesByCustomer', period);
  return (
    <Figures
      report="salesByCustomer"
      query={query}
      figures={tradeReportColumns.salesByCustomer}
      nameOf={contactName}
      pathOf={({ contact }) =>
        contact ? paths.journal({ contact, ...period }) : paths.report('profitAndLoss', { ...period })
      }
    />
  );
}

function ExpensesByVendor({ period }: { period: Period }): ReactNode {
  const query = useOperation('reports.expensesByVendor', period);
  return (
    <Figures
      report="expensesByVendor"
      query={query}
      figures={tradeReportColumns.expensesByVendor}
      nameOf={contactName}
      pathOf={({ contact }) => paths.journal({ contact, ...period })}
    />
  );
}

function SalesByItem({ period }: { period: Period }): ReactNode {
  return (
    <Figures
      report="salesByItem"
      query={useOperation('reports.salesByItem', period)}
      figures={tradeReportColumns.salesByItem}
      nameOf={({ itemName }) => itemName ?? t('reports.noItem')}
      pathOf={({ item }, key) =>
        item && key === 'cost' ? paths.stockCard(item, { ...period }) : paths.documents('INVOICE', { item, ...period })
      }
      extra={{
        header: t('documents.quantity'),
        cell: ({ quantity }) => formatDecimal(quantity ?? ''),
        right: true,
        nowrap: true,
        width: 110,
      }}
    />
  );
}

const overPeriods = { salesByCustomer: SalesByCustomer, salesByItem: SalesByItem, expensesByVendor: ExpensesByVendor };

export default function TradeReportsPage(): ReactNode {
  const book = useBook();
  const [filters] = useFilters();
  const report = keyIn(tradeReportTitles, useParameter('report')) ?? 'agedReceivables';
  const period = periodIn(filters) ?? intervalAround(latestDay(book), 'year', book.fiscalYearStartMonth);
  const asOf = useAsOf();
  const tabs = keysOf(tradeReportTitles).map((key) => {
    if (key === 'agedReceivables' || key === 'agedPayables')
      return { key, label: t(`reports.${key}`), content: <Ageing report={key} /> };
    const Report = overPeriods[key];
    return {
      key,
      label: t(`reports.${key}`),
      content: (
        <>
          <PeriodFilter fallback={period} />
          <Report period={period} />
        </>
      ),
    };
  });
  const dates = report in overPeriods ? period : { from: asOf, to: asOf };
  return (
    <Page
      title={t('nav.reports')}
      badge={<ReportGroups shown="trade" />}
      actions={
        <ExportButtons operation="reports.exportTrade" input={{ report, ...dates, language: currentLanguage() }} />
      }
    >
      <PageTabs
        tabs={tabs}
        shown={report}
        onChange={(chosen) => go(paths.tradeReport(chosen, { ...filters, contact: null }))}
      />
    </Page>
  );
}
