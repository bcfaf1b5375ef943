import { Button, Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import type { Month } from '#shared/dates';
import { sen } from '#shared/money';
import { paths, useFilters } from '../../app/navigation.ts';
import { useOperation, usePaged } from '../../app/queries.ts';
import { pathOfRecord } from '../../app/records.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { actionsColumn, dateColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable, PagedTable, Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { ChoiceFilter, emptyList, SearchFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { MonthInput } from '../../ui/months.tsx';
import { Empty } from '../../ui/Page.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';

type Item = Reply<'ppn.items'>['items'][number];
type Return = Reply<'ppn.return'>;

function moveCredit({ fact, period, number }: Item): void {
  openFields({
    title: `${t('ppn.move')}, ${number}`,
    intro: t('ppn.moveIntro'),
    cols: 1,
    initial: { period },
    fields: () => [{ name: 'period', label: t('ppn.creditIn'), Input: MonthInput }],
    send: (values) => write('taxFacts.update', { id: fact ?? '', ...values }),
  });
}

function Items({ period, lines }: Return): ReactNode {
  const [{ field, search }] = useFilters();
  const [filter, sort] = [{ from: period, to: period, field, search }, useSort('date', 'contactName', 'ppn')];
  const options = lines
    .filter(({ base }) => base !== null)
    .map((line) => ({ value: line.field, label: `${line.field} ${say(line.label)}` }));
  return (
    <>
      <Group gap="xs">
        <SearchFilter label={t('ppn.search')} />
        <ChoiceFilter name="field" label={t('ppn.line')} all={t('ppn.allLines')} options={options} width={260} />
        <ExportButton ml="auto" operation="ppn.exportItems" input={{ ...filter, language: currentLanguage() }} />
      </Group>
      <PagedTable<Item>
        label={t('ppn.items')}
        list={usePaged('ppn.items', { ...filter, sort })}
        empty={emptyList({ field, search }, <Empty title={t('ppn.empty')} hint={t('ppn.emptyHint')} />)}
        columns={[
          { header: t('ppn.line'), cell: (item) => <Dimmed>{item.field}</Dimmed>, width: 60, nowrap: true },
          { ...dateColumn(), sortBy: 'date' },
          {
            header: t('common.number'),
            nowrap: true,
            width: 170,
            cell: ({ record, number, fakturNumber }) => (
              <>
                <Link to={pathOfRecord(record)}>{number}</Link>
                <Text size="xs" c="dimmed" maw={170} truncate>
                  {fakturNumber}
                </Text>
              </>
            ),
          },
          { header: t('common.contact'), cell: ({ contactName }) => contactName, sortBy: 'contactName' },
          { header: t('ppn.price'), amount: ({ price }) => price, width: 130 },
          { header: 'PPN', amount: ({ ppn }) => ppn, width: 120, sortBy: 'ppn' },
          actionsColumn(
            (item) =>
              item.side === 'PURCHASES' &&
              item.fact &&
              sen(item.ppn) > 0n && (
                <TextButton size="xs" onClick={() => moveCredit(item)}>
                  {t('ppn.move')}
                </TextButton>
              ),
            110,
          ),
        ]}
      />
    </>
  );
}

export function PpnReturn({ period }: { period: Month }): ReactNode {
  const { data, error } = useOperation('ppn.return', { period });
  if (!data) return error ? <ErrorAlert error={error} /> : <Waiting />;
  const { lines, balance, requestsRefund, unsettled } = data;
  const link = ({ field, base }: Return['lines'][number]): string | undefined =>
    base === null ? undefined : paths.taxMonth({ period, tab: 'ppn', field });
  const settle = (): void => attempt(() => write('ppn.settle', { period }).then(() => showDone(t('ppn.settled'))));
  return (
    <>
      <DataTable
        label={t('tax.ppnReturn')}
        dense
        rows={lines.filter(({ price, ppn }) => price !== '0.00' || ppn !== '0.00')}
        styleOf={({ field }) => ({ 'II.G': 'subtotal', 'III.E': 'total' })[field]}
        columns={[
          { header: t('ppn.line'), cell: ({ field }) => field, width: 64, nowrap: true },
          { header: t('common.description'), cell: ({ label }) => say(label) },
          { header: t('ppn.price'), amount: ({ price }) => price, width: 130, link },
          { header: 'DPP Nilai Lain', amount: ({ base }) => base, width: 130, link },
          { header: 'PPN', amount: ({ ppn }) => ppn, width: 120, link },
          lines.some(({ ppnbm }) => Number(ppnbm)) && {
            header: 'PPnBM',
            amount: ({ ppnbm }) => ppnbm,
            width: 120,
            link,
          },
        ]}
      />
      {(sen(balance) < 0n || requestsRefund || sen(unsettled) !== 0n) && (
        <Group>
          {(sen(balance) < 0n || requestsRefund) && (
            <Checkbox
              label={t('ppn.requestsRefund')}
              checked={requestsRefund}
              onChange={() => attempt(() => write('ppn.setRefund', { period, requestsRefund: !requestsRefund }))}
            />
          )}
          {sen(unsettled) !== 0n && (
            <Group ml="auto" gap="xs">
              <Text size="xs" c="dimmed">
                {t('ppn.settleHint')}
              </Text>
              <Button variant="default" onClick={settle}>
                {t('ppn.settle')}
              </Button>
            </Group>
          )}
        </Group>
      )}
      <Items {...data} />
    </>
  );
}
