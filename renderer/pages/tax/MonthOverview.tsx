import { Box, Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Month } from '#shared/dates';
import { sen } from '#shared/money';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { Findings } from '../../ui/Findings.tsx';
import { monthName } from '../../ui/months.tsx';
import { Empty } from '../../ui/Page.tsx';
import { CoretaxFiles } from './CoretaxFiles.tsx';
import { mend } from './mending.tsx';
import { ObligationCard } from './ObligationCard.tsx';

export function MonthOverview({ period }: { period: Month }): ReactNode {
  const { data: month, error } = useOperation('tax.month', { period });
  const { data: files, error: filesError } = useOperation('coretax.preflight', { period });
  if (error) return <ErrorAlert error={error} />;
  if (!month) return <Waiting />;
  const doubts = (month.warnings ?? []).map((warning) => ({ ...warning, blocks: false }));
  return (
    <>
      <ErrorAlert error={filesError} />
      <Findings
        findings={[...(files?.findings ?? []), ...month.findings, ...doubts]}
        title={t('faktur.blocked')}
        onMend={mend}
      />
      <Box
        display="grid"
        style={{ gridTemplateColumns: 'minmax(0, 3fr) minmax(0, 2fr)', gap: 14, alignItems: 'start' }}
      >
        <Stack gap={14}>
          {month.items
            .filter(({ obligation }) => obligation !== 'FAKTUR')
            .map((item) => (
              <ObligationCard key={item.obligation} period={month.period} {...item} />
            ))}
          {month.items.length === 0 && (
            <Paper>
              <Empty title={t('tax.nothing')} hint={t('tax.nothingHint')} />
            </Paper>
          )}
        </Stack>
        <Stack gap={14}>
          <Stat
            label={t(sen(month.due) > 0n ? 'tax.stillDue' : 'tax.nothingDue', { month: monthName(month.period) })}
            value={month.due}
          />
          {files && (
            <CoretaxFiles
              period={period}
              items={files.items}
              upload={month.items.find(({ obligation }) => obligation === 'FAKTUR')?.deadlines[0]}
            />
          )}
        </Stack>
      </Box>
    </>
  );
}
