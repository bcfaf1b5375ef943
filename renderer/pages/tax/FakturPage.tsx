import { Button, Group, Paper, Select, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { earlier, formatMonth, later, monthOf, monthsOf } from '#shared/dates';
import { formatTaxId } from '#shared/tax-identity';
import { call } from '../../app/client.ts';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { dateColumn, numberColumn } from '../../ui/columns.tsx';
import { DataTable, Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { Findings } from '../../ui/Findings.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editContact } from '../contacts/ContactForm.tsx';

type Check = Reply<'coretax.check'>;

const DOCUMENT = 'faktur-keluaran';

function mend({ entity, id }: { entity: string; id: string }): void {
  if (entity === 'contact') attempt(async () => editContact(await call('contacts.get', { id })));
  else go(entity === 'creditNote' ? paths.document('CREDIT_NOTE', id) : paths.settings());
}

function FakturTable({ items, dpp, ppnBase, ppn }: Check): ReactNode {
  if (items.length === 0) {
    return (
      <Paper>
        <Empty title={t('faktur.empty')} hint={t('faktur.emptyHint')}>
          <Button onClick={() => go(paths.newDocument('INVOICE'))}>{t('INVOICE.new')}</Button>
        </Empty>
      </Paper>
    );
  }
  return (
    <DataTable
      label={t('nav.faktur')}
      rows={items}
      onOpen={({ invoice }) => go(paths.document('INVOICE', invoice))}
      columns={[
        dateColumn(),
        numberColumn(),
        {
          header: t('faktur.buyer'),
          cell: ({ invoice, buyerName, buyerId }) => (
            <>
              <Link to={paths.document('INVOICE', invoice)}>{buyerName}</Link>
              <Text size="xs" c="dimmed">
                {formatTaxId(buyerId ?? '')}
              </Text>
            </>
          ),
          footer: t('faktur.count', { count: items.length }),
        },
        { header: t('common.code'), cell: ({ transactionCode }) => transactionCode, width: 60 },
        { header: 'DPP', amount: (item) => item.dpp, footer: dpp, width: 130 },
        { header: 'DPP Nilai Lain', amount: (item) => item.ppnBase, footer: ppnBase, width: 130 },
        { header: 'PPN', amount: (item) => item.ppn, footer: ppn, width: 120 },
      ]}
    />
  );
}

export default function FakturPage(): ReactNode {
  const { pkp, today, startDate, firstEntryDate, lastEntryDate } = useBook();
  const [filters, setFilters] = useFilters();
  const latestInvoice = useOperation('invoices.list', { limit: 1 }).data;
  const period = filters.period ?? monthOf(latestInvoice?.items[0]?.date ?? today);
  const { data: check, error } = useOperation('coretax.check', latestInvoice ? { document: DOCUMENT, period } : null);
  const months = monthsOf({
    from: earlier(startDate, firstEntryDate ?? today),
    to: later(today, lastEntryDate ?? today),
  }).toReversed();
  const parts = check?.parts || 1;
  const part = Math.min(Number(filters.part) || 1, parts);
  const cannotExport = !check?.items.length || check.findings.some(({ blocks }) => blocks);

  if (!pkp && !filters.period && check?.items.length === 0) {
    return (
      <Page title={t('nav.faktur')}>
        <Paper>
          <Empty title={t('faktur.notPkp')} hint={t('faktur.notPkpHint')}>
            <Button variant="default" onClick={() => go(paths.settings())}>
              {t('nav.settings')}
            </Button>
          </Empty>
        </Paper>
      </Page>
    );
  }
  const actions = (['xlsx', 'xml'] as const).map((format) => (
    <ExportButton
      key={format}
      variant={format === 'xml' ? 'filled' : 'default'}
      disabled={cannotExport}
      isQuiet
      operation="coretax.export"
      input={{ document: DOCUMENT, period, format, part }}
    >
      {t(`faktur.${format}`)}
    </ExportButton>
  ));
  const partOptions = Array.from({ length: parts }, (_, index) => ({
    value: String(index + 1),
    label: t('faktur.part', { part: index + 1, parts }),
  }));
  return (
    <Page title={t('nav.faktur')} intro={t('faktur.intro')} actions={actions}>
      <Group gap="xs">
        <Select
          w={200}
          aria-label={t('journal.taxPeriod')}
          data={months.map((value) => ({ value, label: formatMonth(value, currentLanguage()) }))}
          value={period}
          onChange={(chosen) => setFilters({ period: chosen })}
        />
        {parts > 1 && (
          <Select
            w={200}
            aria-label={t('book.file')}
            data={partOptions}
            value={String(part)}
            onChange={(chosen) => setFilters({ part: chosen })}
          />
        )}
      </Group>
      <ErrorAlert error={error} />
      {check ? (
        <>
          {' '}
          <Findings findings={check.findings} title={t('faktur.blocked')} onMend={mend} />
          <FakturTable {...check} />
        </>
      ) : (
        !error && <Waiting />
      )}
    </Page>
  );
}
