import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { accountCategories, accountTypes } from '#shared/chart';
import { intervalAround } from '#shared/periods';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useBook, usePaged, type Account } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { ForeignFigure } from '../../ui/currency.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter, TickFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import type { Action } from '../../ui/menus.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editAccount } from './AccountForm.tsx';

function merge({ id, name }: Account): void {
  openFields({
    title: `${t('bulk.merge')}: ${name}`,
    intro: t('bulk.mergeIntro'),
    cols: 1,
    initial: { into: '' },
    fields: () => [{ name: 'into', label: t('bulk.toAccount'), Input: AccountPicker }],
    send: ({ into }) => write('accounts.merge', { id, into }),
  });
}

function actionsFor(account: Account): Action[] {
  const { id, name, code, category, isArchived, isHeader } = account;
  return [
    [t('common.edit'), () => editAccount(account)],
    isHeader && [t('accounts.addUnder'), () => editAccount({ category, parent: code })],
    !isHeader && !isArchived && [t('bulk.merge'), () => merge(account)],
    [t('common.history'), () => go(paths.audit({ record: id }))],
    [
      t(isArchived ? 'common.unarchive' : 'common.archive'),
      () => attempt(() => write(isArchived ? 'accounts.unarchive' : 'accounts.archive', { id })),
    ],
    [t('common.delete'), () => askToDelete(name, () => write('accounts.delete', { id }))],
  ];
}

export default function AccountsPage(): ReactNode {
  const [filters] = useFilters();
  const filter = {
    search: filters.search,
    type: keyIn(accountTypes, filters.type),
    includeArchived: Boolean(filters.archived),
  };
  const list = usePaged('accounts.list', filter);
  const { today, fiscalYearStartMonth } = useBook();
  const { from } = intervalAround(today, 'year', fiscalYearStartMonth);
  const firstSteps = (
    <Empty title={t('accounts.empty')} hint={t('accounts.emptyHint')}>
      <Button variant="default" onClick={() => go(paths.imports('accounts'))}>
        {t('accounts.import')}
      </Button>
    </Empty>
  );
  const actions = (
    <>
      <ExportButton operation="accounts.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => editAccount({ category: 'OPERATING_EXPENSE' })}>{t('accounts.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.accounts')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('accounts.search')} />
        <ChoiceFilter
          name="type"
          label={t('accounts.type')}
          all={t('accounts.allTypes')}
          options={optionsOf(accountTypes)}
        />
        <TickFilter name="archived" label={t('common.showArchived')} />
      </Group>
      <PagedTable
        label={t('nav.accounts')}
        dense
        list={list}
        empty={emptyList(filter, firstSteps)}
        onOpen={(account) => editAccount(account)}
        styleOf={({ isHeader, isArchived, depth }) =>
          (isArchived && 'muted') || (isHeader && (depth === 0 ? 'total' : 'heading')) || undefined
        }
        columns={[
          { header: t('common.code'), cell: ({ code }) => code, width: 90, nowrap: true },
          {
            header: t('common.name'),
            cell: (account) => (
              <Group gap="xs" pl={filter.search ? 0 : account.depth * 16}>
                <RowButton onClick={() => editAccount(account)}>{account.name}</RowButton>
                {account.currency && account.foreignBalance && (
                  <ForeignFigure amount={account.foreignBalance} currency={account.currency} />
                )}
                {account.isArchived && <StatusBadge tone="quiet">{t('common.archived')}</StatusBadge>}
              </Group>
            ),
          },
          {
            header: t('accounts.category'),
            cell: ({ category, isHeader }) => !isHeader && <Dimmed>{say(accountCategories[category].label)}</Dimmed>,
          },
          { header: t('accounts.sptCode'), cell: ({ sptCode }) => <Dimmed>{sptCode}</Dimmed>, width: 90, nowrap: true },
          {
            header: t('accounts.balanceToday'),
            amount: ({ balance }) => balance,
            link: ({ id, isHeader }) =>
              isHeader ? undefined : paths.report('generalLedger', { account: id, from, to: today }),
            width: 160,
          },
          menuColumn(actionsFor),
        ]}
      />
    </Page>
  );
}
