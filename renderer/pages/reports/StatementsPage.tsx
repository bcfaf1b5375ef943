import { Anchor, Group, List, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { fiscalYearPeriod } from '#shared/periods';
import { lastFullYear } from '../../app/calendar.ts';
import { paths, useFilters } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { YearFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Card, Page } from '../../ui/Page.tsx';

export default function StatementsPage(): ReactNode {
  const book = useBook();
  const [filters] = useFilters();
  const year = Number(filters.year) || lastFullYear(book);
  const period = fiscalYearPeriod(year, book.fiscalYearStartMonth);
  const position = useOperation('reports.balanceSheet', { asOf: period.to }).data;
  const result = useOperation('reports.profitAndLoss', period).data;
  const [toPosition, toResult] = [
    paths.report('balanceSheet', { ...period }),
    paths.report('profitAndLoss', { ...period }),
  ];
  return (
    <Page title={t('nav.statements')} intro={t('statements.intro')} actions={<YearFilter shown={year} />}>
      <SimpleGrid cols={4} spacing={14} mih={74}>
        {position && <Stat label={t('statements.assets')} value={position.totalAssets} to={toPosition} />}
        {position && <Stat label={t('statements.liabilities')} value={position.totalLiabilities} to={toPosition} />}
        {position && <Stat label={t('statements.equity')} value={position.totalEquity} to={toPosition} />}
        {result && <Stat label={t('dashboard.profit')} value={result.netProfit} to={toResult} />}
      </SimpleGrid>
      <Card title={t('statements.contents')}>
        <List size="sm" spacing={4}>
          <List.Item>{t('statements.faces', { year, previous: year - 1 })}</List.Item>
          <List.Item>{t('statements.notes')}</List.Item>
          <List.Item>
            {book.signerName ? t('statements.signedBy', { name: book.signerName }) : t('statements.unsigned')}{' '}
            <Anchor component={Link} to={paths.settings()} inherit underline="always">
              {t('common.change')}
            </Anchor>
          </List.Item>
        </List>
        <Group gap="xs" mt="md">
          <ExportButton variant="filled" operation="statements.pdf" input={{ year, language: 'id' }}>
            {t('statements.save')}
          </ExportButton>
          <ExportButton operation="statements.pdf" input={{ year, language: 'en' }}>
            {t('statements.saveEnglish')}
          </ExportButton>
        </Group>
        <Text size="xs" c="dimmed" mt="sm">
          {t('statements.headHint')}
        </Text>
      </Card>
    </Page>
  );
}
