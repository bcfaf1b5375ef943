import { Box, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay, yearOf, type Month } from '#shared/dates';
import { deadlineTitle, obligations } from '#shared/tax';
import { paths, useFilters } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { TickFilter } from '../../ui/filters.tsx';
import { Findings } from '../../ui/Findings.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { Card, Empty } from '../../ui/Page.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { DeadlineBadge, pathOfPeriod } from './deadlines.tsx';
import { mend } from './mending.tsx';

export function TaxCalendar({ period }: { period: Month }): ReactNode {
  const [[{ done }], year] = [useFilters(), yearOf(period)];
  const { data: calendar, error } = useOperation('tax.calendar', { year });
  const { data: duties } = useOperation('tax.obligations', { year });
  if (error) return <ErrorAlert error={error} />;
  if (!calendar || !duties) return <Waiting />;
  const deadlines = calendar.items.filter(({ status }) => done || (status !== 'DONE' && status !== 'NOTHING'));
  return (
    <>
      <Findings
        findings={[...duties.cautions, ...(calendar.warnings ?? [])].map((caution) => ({ ...caution, blocks: false }))}
        title=""
        onMend={mend}
      />
      <Box
        display="grid"
        style={{ gridTemplateColumns: 'minmax(0, 3fr) minmax(0, 2fr)', gap: 14, alignItems: 'start' }}
      >
        <Stack gap={14}>
          <Group justify="space-between">
            <TickFilter name="done" label={t('tax.showDone')} />
            <ExportButton isQuiet operation="tax.exportCalendar" input={{ year, language: currentLanguage() }}>
              {t('tax.ics', { year })}
            </ExportButton>
          </Group>
          {deadlines.length === 0 ? (
            <Paper>
              <Empty title={t('tax.nothingOpen')} hint={t('tax.nothingOpenHint')} />
            </Paper>
          ) : (
            <DataTable
              label={t('tax.calendar')}
              rows={deadlines}
              columns={[
                { header: t('tax.dueDate'), cell: ({ dueDate }) => formatDay(dueDate), width: 104, nowrap: true },
                {
                  header: t('tax.duty'),
                  cell: (item) => (
                    <>
                      <Link to={pathOfPeriod(item.period)}>{say(deadlineTitle(item))}</Link>
                      <Text size="xs" c="dimmed">
                        {[item.adjustedFrom && t('tax.movedFrom', { day: formatDay(item.adjustedFrom) }), item.basis]
                          .filter(Boolean)
                          .join(' · ')}
                      </Text>
                    </>
                  ),
                },
                { header: t('common.amount'), amount: ({ amount }) => amount, width: 110 },
                { header: t('common.status'), cell: (item) => <DeadlineBadge {...item} />, width: 110 },
              ]}
            />
          )}
        </Stack>
        <Card
          title={t('tax.duties', { year })}
          aside={<TextLink to={paths.settings('tax')}>{t('common.change')}</TextLink>}
        >
          <Stack gap="xs">
            {duties.items.map(({ obligation, applies, reason, basis }) => (
              <div key={obligation}>
                <Group justify="space-between" fz="sm" fw={600}>
                  {say(obligations[obligation])}
                  <StatusBadge tone={applies ? 'good' : 'quiet'}>
                    {t(applies ? 'tax.applies' : 'tax.ruledOut')}
                  </StatusBadge>
                </Group>
                <Text size="xs" c="dimmed">
                  {say(reason)} ({basis})
                </Text>
              </div>
            ))}
          </Stack>
        </Card>
      </Box>
    </>
  );
}
