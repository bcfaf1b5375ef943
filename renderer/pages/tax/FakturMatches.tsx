import { Button, Group, Paper, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay, type Month } from '#shared/dates';
import { matchStatuses, type MatchStatus } from '#shared/tax';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { pathOfRecord } from '../../app/records.ts';
import { currentLanguage, say, sayNotice, t } from '../../locales/index.ts';
import { actionsColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { TextButton, TextLink } from '../../ui/menus.tsx';
import { Empty } from '../../ui/Page.tsx';
import { StatusBadge, type Tone } from '../../ui/StatusBadge.tsx';
import { attempt } from '../../ui/toasts.tsx';

type Match = Reply<'ppn.matches'>['items'][number];

const tones: Record<MatchStatus, Tone> = {
  DIFFERENT: 'bad',
  NOT_BOOKED: 'bad',
  NOT_LISTED: 'waiting',
  DRAFTED: 'waiting',
  MATCHED: 'good',
};

export function FakturMatches({ period }: { period: Month }): ReactNode {
  const [filters, setFilters] = useFilters();
  const [side, status] = [
    filters.side === 'SALES' ? 'SALES' : 'PURCHASES',
    keyIn(matchStatuses, filters.status),
  ] as const;
  const list = usePaged('ppn.matches', { period, side, status });
  const toImport = (): void => go(paths.imports(side === 'SALES' ? 'faktur-keluaran' : 'faktur-masukan'));
  const draft = (fakturNumber: string): void =>
    attempt(async () => go(paths.editDocument('BILL', (await write('ppn.draftBill', { fakturNumber })).id)));
  const action = ({ record, number, fakturNumber }: Match): ReactNode =>
    record ? (
      <TextLink to={pathOfRecord(record)}>{number ?? t('documents.draft')}</TextLink>
    ) : (
      side === 'PURCHASES' && <TextButton onClick={() => draft(fakturNumber ?? '')}>{t('ppn.draftBill')}</TextButton>
    );
  return (
    <>
      <Group gap="xs">
        <SegmentedControl
          aria-label={t('tax.matches')}
          value={side}
          onChange={(chosen) => setFilters({ side: chosen })}
          data={[
            { value: 'PURCHASES', label: 'Pajak Masukan' },
            { value: 'SALES', label: 'Pajak Keluaran' },
          ]}
        />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          width={210}
          options={optionsOf(matchStatuses).map(({ value, label }) => ({
            value,
            label: `${label} (${list.first?.counts[value] ?? 0})`,
          }))}
        />
        <Button ml="auto" variant="default" onClick={toImport}>
          {t('ppn.importList')}
        </Button>
        <ExportButton operation="ppn.exportMatches" input={{ period, side, status, language: currentLanguage() }} />
      </Group>
      {list.first?.listedCount === 0 ? (
        <Paper>
          <Empty title={t('ppn.noList')} hint={t('ppn.noListHint')} />
        </Paper>
      ) : (
        <PagedTable<Match>
          label={t('tax.matches')}
          list={list}
          empty={emptyList({ status }, null)}
          columns={[
            {
              header: t('common.status'),
              cell: (match) => <StatusBadge tone={tones[match.status]}>{say(matchStatuses[match.status])}</StatusBadge>,
              width: 160,
            },
            {
              header: t('common.date'),
              cell: ({ booked, listed }) => formatDay((booked ?? listed)?.date ?? ''),
              width: 104,
              nowrap: true,
            },
            {
              header: t('common.contact'),
              cell: ({ contactName, fakturNumber, differences }) => (
                <>
                  {contactName}
                  <Text size="xs" c="dimmed">
                    {[fakturNumber, ...differences.map(sayNotice)].filter(Boolean).join(' · ')}
                  </Text>
                </>
              ),
            },
            { header: t('ppn.inBooks'), amount: ({ booked }) => booked?.ppn, width: 120 },
            { header: t('ppn.inCoretax'), amount: ({ listed }) => listed?.ppn, width: 120 },
            { ...actionsColumn(action, 160), nowrap: true },
          ]}
        />
      )}
    </>
  );
}
