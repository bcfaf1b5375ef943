import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTaxId } from '#shared/tax-identity';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useAccounts, useBook, usePaged } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { menuColumn, RowButton, type RowAction } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { emptyList, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editContact, type Contact } from './ContactForm.tsx';

function actionsFor(contact: Contact): RowAction[] {
  const { id, name, isArchived } = contact;
  return [
    [t('common.edit'), () => editContact(contact)],
    [t('invoices.new'), () => go(paths.newInvoice({ contact: id }))],
    [t('contacts.seeInvoices'), () => go(paths.invoices({ contact: id }))],
    [t('common.history'), () => go(paths.audit({ record: id }))],
    [
      t(isArchived ? 'common.unarchive' : 'common.archive'),
      () => attempt(() => write('contacts.update', { id, isArchived: !isArchived })),
    ],
    [t('common.delete'), () => askToDelete(name, () => write('contacts.delete', { id }))],
  ];
}

export default function ContactsPage(): ReactNode {
  const [filters] = useFilters();
  const filter = { search: filters.search, includeArchived: Boolean(filters.archived) };
  const list = usePaged('contacts.list', filter);
  const { startDate, today } = useBook();
  const receivables = useAccounts().find(({ role }) => role === 'RECEIVABLE')?.id;
  const firstSteps = (
    <Empty title={t('contacts.empty')} hint={t('contacts.emptyHint')}>
      <Button variant="default" onClick={() => go(paths.imports('contacts'))}>
        {t('contacts.import')}
      </Button>
    </Empty>
  );
  const actions = (
    <>
      <ExportButton operation="contacts.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => editContact({})}>{t('contacts.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.contacts')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('contacts.search')} />
        <TickFilter name="archived" label={t('common.showArchived')} />
      </Group>
      <PagedTable
        label={t('nav.contacts')}
        list={list}
        empty={emptyList(filter, firstSteps)}
        onOpen={(contact) => editContact(contact)}
        styleOf={({ isArchived }) => (isArchived ? 'muted' : undefined)}
        columns={[
          {
            header: t('common.name'),
            cell: (contact) => <RowButton onClick={() => editContact(contact)}>{contact.name}</RowButton>,
          },
          { header: 'NPWP / NIK', cell: ({ npwp, nik }) => formatTaxId(npwp ?? nik ?? ''), width: 190, nowrap: true },
          {
            header: t('common.address'),
            cell: ({ address }) => (
              <Text inherit c="dimmed" lineClamp={1}>
                {address}
              </Text>
            ),
          },
          {
            header: t('contacts.receivable'),
            amount: ({ receivable }) => receivable,
            link: ({ id }) =>
              paths.report('generalLedger', { account: receivables, contact: id, from: startDate, to: today }),
            width: 140,
          },
          menuColumn(actionsFor),
        ]}
      />
    </Page>
  );
}
