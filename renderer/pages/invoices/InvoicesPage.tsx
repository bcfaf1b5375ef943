import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { invoiceStatuses } from '#shared/contracts/invoices';
import { formatDay } from '#shared/dates';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { usePaged } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { dateColumn, numberColumn } from '../../ui/columns.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { Link } from '../../ui/Link.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { InvoiceStatus } from './InvoiceParts.tsx';

export default function InvoicesPage(): ReactNode {
  const [filters, setFilters] = useFilters();
  const filter = {
    search: filters.search,
    contact: filters.contact,
    status: keyIn({ ...invoiceStatuses, OPEN: true, OVERDUE: true }, filters.status),
    ...periodIn(filters),
  };
  const list = usePaged('invoices.list', filter);
  const statuses = [
    { value: 'OPEN', label: t('invoices.open') },
    { value: 'OVERDUE', label: t('invoices.overdue') },
    ...optionsOf(invoiceStatuses),
  ];
  const actions = (
    <>
      <ExportButton operation="invoices.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => go(paths.newInvoice())}>{t('invoices.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.invoices')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('invoices.search')} />
        <PeriodFilter />
        <ContactPicker
          isFilter
          w={220}
          aria-label={t('invoices.customer')}
          placeholder={t('invoices.allCustomers')}
          value={filters.contact}
          onChange={(contact) => setFilters({ contact })}
        />
        <ChoiceFilter
          name="status"
          width={190}
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={statuses}
        />
      </Group>
      <PagedTable
        label={t('nav.invoices')}
        list={list}
        empty={emptyList(filter, <Empty title={t('invoices.empty')} hint={t('invoices.emptyHint')} />)}
        onOpen={({ id }) => go(paths.invoice(id))}
        styleOf={({ status }) => (status === 'VOID' ? 'muted' : undefined)}
        columns={[
          dateColumn(),
          numberColumn(),
          {
            header: t('invoices.customer'),
            cell: ({ id, contactName }) => <Link to={paths.invoice(id)}>{contactName}</Link>,
          },
          { header: t('invoices.dueDate'), cell: ({ dueDate }) => formatDay(dueDate), width: 104, nowrap: true },
          { header: t('common.status'), cell: (invoice) => <InvoiceStatus {...invoice} />, width: 140 },
          { header: t('common.total'), amount: ({ total }) => total, width: 120 },
          {
            header: t('invoices.amountDue'),
            amount: ({ amountDue, status }) => (status === 'DRAFT' ? null : amountDue),
            width: 120,
          },
        ]}
      />
    </Page>
  );
}
