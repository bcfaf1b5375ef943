// The lampiran of the annual return, each as a tab.
import { Box, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatMonth, monthPeriod, type Period } from '#shared/dates';
import { taxKinds } from '#shared/journal';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { paths } from '../../app/navigation.ts';
import { currentLanguage, say, t, type MessageKey } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { dateColumn } from '../../ui/columns.tsx';
import { DataTable, type Column } from '../../ui/DataTable.tsx';
import { Card, Empty, FigureRow } from '../../ui/Page.tsx';
import type { Tab } from '../../ui/PageTabs.tsx';
import { useLedgerPath } from '../../ui/useLedgerPath.ts';
import { PositionGrid, ReconciliationGrid } from './FormGrids.tsx';

export type Spt = Reply<'spt.annual'>;
type Schedule<Name extends keyof Spt['lampiran']> = NonNullable<Spt['lampiran'][Name]>;

function turnoverColumns<Row extends { month: string; turnover: string }>(total: string): Column<Row>[] {
  return [
    {
      header: t('spt.month'),
      cell: ({ month }) => formatMonth(month, currentLanguage()),
      footer: t('common.total'),
      nowrap: true,
    },
    {
      header: t('spt.turnover'),
      amount: ({ turnover }) => turnover,
      link: ({ month }) => paths.report('profitAndLoss', { ...monthPeriod(month) }),
      footer: total,
    },
  ];
}

function Umkm(umkm: Schedule<'umkm'>): ReactNode {
  type Row = (typeof umkm.months)[number];
  const figures = (['taxableTurnover', 'tax', 'paid', 'withheld', 'difference'] as const).map((name): Column<Row> => ({
    header: t(`spt.${name}`),
    amount: (row) => row[name],
    footer: umkm[name],
  }));
  return (
    <Stack gap="xs">
      <DataTable
        label={t('calculators.umkm')}
        dense
        rows={umkm.months}
        columns={[
          ...turnoverColumns<Row>(umkm.turnover),
          { header: t('spt.cumulative'), amount: (row) => row.cumulativeTurnover },
          ...figures,
        ]}
      />
      {sen(umkm.freeBand) > 0n && (
        <Text size="xs" c="dimmed">
          {t('spt.freeBand', { amount: formatRupiah(sen(umkm.freeBand)) })}
        </Text>
      )}
    </Stack>
  );
}

function Norma({ months, turnover, percent, netIncome }: Schedule<'norma'>): ReactNode {
  return (
    <Stack gap="xs" maw={520}>
      <DataTable label={t('spt.norma')} dense rows={months} columns={turnoverColumns(turnover)} />
      <Box px="sm">
        <FigureRow strong label={`${t('spt.norma')} ${formatDecimal(percent)}%`}>
          <Amount value={netIncome} />
        </FigureRow>
      </Box>
    </Stack>
  );
}

function Pasal31E({
  grossTurnover,
  taxableIncome,
  incomeAtHalfRate,
  incomeAtFullRate,
  tax,
}: Schedule<'pasal31E'>): ReactNode {
  const steps: [MessageKey, string][] = [
    ['spt.grossTurnover', grossTurnover],
    ['spt.taxableIncome', taxableIncome],
    ['spt.atHalfRate', incomeAtHalfRate],
    ['spt.atFullRate', incomeAtFullRate],
    ['spt.taxDue', tax],
  ];
  return (
    <Box maw={520}>
      <Card>
        <Stack gap={6}>
          {steps.map(([label, amount]) => (
            <FigureRow key={label} label={t(label)} strong={label === 'spt.taxDue'}>
              <Amount value={amount} />
            </FigureRow>
          ))}
        </Stack>
      </Card>
    </Box>
  );
}

function Credits({ items, total }: Schedule<'credits'>): ReactNode {
  if (items.length === 0)
    return (
      <Paper>
        <Empty title={t('spt.noCredits')} hint={t('spt.noCreditsHint')} />
      </Paper>
    );
  return (
    <DataTable
      label={t('spt.credits')}
      rows={items}
      columns={[
        dateColumn(),
        { header: t('spt.withholder'), cell: ({ contactName }) => contactName, footer: t('common.total') },
        { header: t('spt.taxKind'), cell: ({ kind }) => say(taxKinds[kind]) },
        { header: t('spt.slip'), cell: ({ document }) => document },
        { header: 'DPP', amount: ({ base }) => base },
        {
          header: t('spt.tax'),
          amount: ({ amount }) => amount,
          link: ({ entry }) => paths.entry(entry),
          footer: total,
        },
      ]}
    />
  );
}

function AccountList({
  title,
  list,
  period,
}: {
  title: string;
  list: Schedule<'finalIncome'>;
  period: Period;
}): ReactNode {
  const ledgerPath = useLedgerPath();
  return (
    <Box maw={640}>
      <DataTable
        label={title}
        dense
        rows={list.items}
        columns={[
          { header: `${title} (${list.name})`, cell: ({ accountName }) => accountName, footer: t('common.total') },
          {
            header: t('common.amount'),
            amount: ({ amount }) => amount,
            link: ({ account }) => ledgerPath(account, period),
            footer: list.total,
          },
        ]}
      />
    </Box>
  );
}

function tab(key: MessageKey, name: string | null, content: ReactNode): Tab {
  return { key, label: name ? `${t(key)} (${name})` : t(key), content };
}

export function scheduleTabs({ lampiran, from, to }: Spt): Tab[] {
  const period = { from, to };
  const { reconciliation, umkm, norma, pasal31E, credits, assets } = lampiran;
  const list = (name: 'finalIncome' | 'nonTaxableIncome' | 'assets' | 'debts'): ReactNode =>
    lampiran[name] && <AccountList title={t(`spt.${name}`)} list={lampiran[name]} period={period} />;
  return [
    umkm && tab('spt.turnover', umkm.name, <Umkm {...umkm} />),
    norma && tab('spt.norma', null, <Norma {...norma} />),
    reconciliation &&
      tab(
        'spt.reconciliation',
        reconciliation.name,
        <ReconciliationGrid rows={reconciliation.profitAndLoss} period={period} />,
      ),
    reconciliation &&
      tab('spt.position', reconciliation.name, <PositionGrid rows={reconciliation.balanceSheet} period={period} />),
    pasal31E && tab('spt.pasal31E', pasal31E.name, <Pasal31E {...pasal31E} />),
    tab('spt.credits', credits.name, <Credits {...credits} />),
    tab(
      'spt.otherIncome',
      null,
      <>
        {list('finalIncome')}
        {list('nonTaxableIncome')}
      </>,
    ),
    assets &&
      tab(
        'spt.holdings',
        null,
        <>
          <Text size="sm" c="dimmed">
            {t('spt.holdingsHint')}
          </Text>
          {list('assets')}
          {list('debts')}
        </>,
      ),
  ].filter((entry) => entry !== undefined);
}
