import { Box, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { lastFullYear } from '../../app/calendar.ts';
import { paths, useFilters } from '../../app/navigation.ts';
import { useBook, useWhileTyping } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { AmountInput, typedSen } from '../../ui/AmountInput.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { YearFilter } from '../../ui/filters.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { scheduleTabs, type Spt } from './Schedules.tsx';

function Checks({ checks }: Spt): ReactNode {
  return (
    <Card title={t('spt.checks')}>
      <Stack gap={8}>
        {checks
          .toSorted((a, b) => Number(a.passed) - Number(b.passed))
          .map(({ code, passed, ...notice }) => (
            <Group key={code} gap="xs" wrap="nowrap" align="flex-start">
              <Box flex="none" mt={1} h={18} c={passed ? 'var(--mantine-color-anchor)' : 'var(--warning)'}>
                {passed ? (
                  <IconCircleCheck size={17} role="img" aria-label={t('spt.passed')} />
                ) : (
                  <IconAlertTriangle size={17} role="img" aria-label={t('spt.failed')} />
                )}
              </Box>
              <Text size="sm" c={passed ? 'dimmed' : undefined}>
                {sayNotice(notice)}
              </Text>
            </Group>
          ))}
      </Stack>
    </Card>
  );
}

function Induk({ spt, children }: { spt: Spt; children: ReactNode }): ReactNode {
  return (
    <Box display="grid" style={{ gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 1fr)', gap: 14, alignItems: 'start' }}>
      <DataTable
        label={t('spt.induk')}
        rows={spt.induk.lines}
        columns={[
          { header: t('spt.field'), cell: ({ field }) => field, width: 70, nowrap: true },
          {
            header: t('reports.line'),
            cell: ({ label, rule }) => (
              <>
                {say(label)}
                <Text size="xs" c="dimmed">
                  {say(rule)}
                </Text>
              </>
            ),
          },
          { header: t('common.amount'), amount: ({ amount }) => amount, width: 140 },
        ]}
      />
      <Stack gap={14}>
        <Checks {...spt} />
        {children}
      </Stack>
    </Box>
  );
}

function Headline({ induk, from, to }: Spt): ReactNode {
  const isFinal = induk.taxRegime === 'UMKM';
  const isOverpaid = typedSen(induk.balance) < 0n;
  return (
    <SimpleGrid cols={4} spacing={14}>
      <Stat
        label={t('spt.grossTurnover')}
        value={induk.grossTurnover}
        to={paths.report('profitAndLoss', { from, to })}
      />
      {isFinal ? (
        <Stat label={t('calculators.umkm')} value={induk.finalTax} />
      ) : (
        <Stat label={t('spt.taxableIncome')} value={induk.taxableIncome} />
      )}
      <Stat label={t(isFinal ? 'spt.taxOnOtherIncome' : 'spt.taxDue')} value={induk.tax} />
      <Stat label={t(isOverpaid ? 'spt.overpaid' : 'spt.underpaid')} value={induk.balance.replace('-', '')} />
    </SimpleGrid>
  );
}

export default function SptPage(): ReactNode {
  const book = useBook();
  const [filters, setFilters] = useFilters();
  const [losses, setLosses] = useState<Record<number, string>>({});
  const year = Number(filters.year) || lastFullYear(book);
  const loss = losses[year] ?? '';
  // A half-typed amount must not replace the page, and this field with it, by an error.
  const input = { year, lossCarriedForward: /^\d{1,13}(\.\d\d?)?$/.test(loss) ? loss : undefined };
  const { data: spt, error } = useWhileTyping('spt.annual', input);

  const lossField = book.taxRegime === 'GENERAL' && (
    <Card>
      <AmountInput
        label={t('spt.loss')}
        description={t('spt.lossHint')}
        value={loss}
        onChange={(value) => setLosses({ ...losses, [year]: value })}
      />
    </Card>
  );
  const tabs = spt
    ? [{ key: 'induk', label: t('spt.induk'), content: <Induk spt={spt}>{lossField}</Induk> }, ...scheduleTabs(spt)]
    : [];
  const actions = (
    <>
      <YearFilter shown={year} />
      <ExportButton variant="filled" operation="spt.export" input={input} disabled={!spt}>
        {t('spt.save')}
      </ExportButton>
    </>
  );
  return (
    <Page
      title={t(book.entity === 'individual' ? 'spt.titleIndividual' : 'spt.titleCompany')}
      intro={t('spt.intro')}
      actions={actions}
    >
      <ErrorAlert error={error} />
      {spt ? <Headline {...spt} /> : !error && <Waiting />}
      <PageTabs tabs={tabs} shown={filters.tab} onChange={(tab) => setFilters({ tab })} />
    </Page>
  );
}
