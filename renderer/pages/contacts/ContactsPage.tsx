import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatTaxId } from '#shared/tax-identity';
import { contactTypes } from '#shared/trade';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useOperation, usePaged } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { menuColumn, RowButton } from '../../ui/columns.tsx';
import type { Action } from '../../ui/menus.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { useSort } from '../../ui/sorting.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { askToMerge, Duplicates, openStatement } from './contact-dialogs.tsx';
import { editContact, type Contact } from './ContactForm.tsx';

function actionsFor(contact: Contact & { receivable: string; payable: string }): Action[] {
  const { id, name, type, isArchived, receivable, payable } = contact;
  const isSupplier = type === 'SUPPLIER' || (Number(payable) !== 0 && Number(receivable) === 0);
  return [
    [t('common.edit'), () => editContact(contact)],
    type !== 'SUPPLIER' && [t('INVOICE.new'), () => go(paths.newDocument('INVOICE', { contact: id }))],
    type !== 'SUPPLIER' && [t('contacts.seeInvoices'), () => go(paths.documents('INVOICE', { contact: id }))],
    type !== 'CUSTOMER' && [t('BILL.new'), () => go(paths.newDocument('BILL', { contact: id }))],
    type !== 'CUSTOMER' && [t('contacts.seeBills'), () => go(paths.documents('BILL', { contact: id }))],
    [t('contacts.statement'), () => openStatement(contact, isSupplier ? 'PURCHASES' : 'SALES')],
    [t('contacts.merge'), () => askToMerge(contact)],
    [t('nav.attachments'), () => go(paths.attachments({ record: id }))],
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
  const filter = {
    search: filters.search,
    type: keyIn({ CUSTOMER: true, SUPPLIER: true }, filters.type),
    group: filters.group,
    includeArchived: Boolean(filters.archived),
  };
  const sort = useSort('name', 'receivable', 'payable');
  const list = usePaged('contacts.list', { ...filter, sort });
  const groups = useOperation('contacts.groups', {}).data?.items ?? [];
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
      <Duplicates />
      <Group gap="xs">
        <SearchFilter label={t('contacts.search')} />
        <ChoiceFilter
          name="type"
          label={t('documents.kind')}
          all={t('common.allKinds')}
          options={optionsOf(contactTypes, ['CUSTOMER', 'SUPPLIER'])}
        />
        {groups.length > 0 && (
          <ChoiceFilter
            name="group"
            label={t('contacts.groups')}
            all={t('contacts.allGroups')}
            options={groups.map((group) => ({ value: group, label: group }))}
          />
        )}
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
            sortBy: 'name',
            cell: (contact) => <RowButton onClick={() => editContact(contact)}>{contact.name}</RowButton>,
          },
          { header: 'NPWP / NIK', cell: ({ npwp, nik }) => formatTaxId(npwp ?? nik ?? ''), width: 190, nowrap: true },
          {
            header: t('common.address'),
            cell: ({ address }) =>
              address && (
                <Text inherit c="dimmed" lineClamp={1}>
                  {address}
                </Text>
              ),
          },
          {
            header: t('contacts.receivable'),
            amount: ({ receivable }) => receivable,
            sortBy: 'receivable',
            link: ({ id }) => paths.tradeReport('agedReceivables', { contact: id }),
            width: 130,
          },
          {
            header: t('contacts.payable'),
            amount: ({ payable }) => payable,
            sortBy: 'payable',
            link: ({ id }) => paths.tradeReport('agedPayables', { contact: id }),
            width: 130,
          },
          menuColumn(actionsFor),
        ]}
      />
    </Page>
  );
}
