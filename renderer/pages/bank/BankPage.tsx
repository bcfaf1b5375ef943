import { Paper, Select, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay, monthOf, monthPeriod } from '#shared/dates';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useLoaded, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { useMainCash } from '../../ui/AccountPicker.tsx';
import { Stat } from '../../ui/Amount.tsx';
import { DropArea, UploadButton } from '../../ui/files.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { Matching } from './Matching.tsx';
import { Imports, Lines, Reconciliation } from './records.tsx';
import { Rules } from './Rules.tsx';
import { importStatements, STATEMENT_TYPES } from './StatementImport.tsx';

type BankAccount = Reply<'bank.accounts'>['items'][number];

function Balances({ id, currency }: BankAccount): ReactNode {
  const { data, error } = useOperation('bank.reconciliation', { account: id });
  if (!data || error) return null;
  const day = formatDay(data.asOf);
  return (
    <SimpleGrid cols={3} spacing={14}>
      <Stat
        label={`${t(data.isAssumed ? 'bank.assumedBalance' : 'bank.statementBalance')}, ${day}`}
        value={data.statementBalance}
        currency={currency}
      />
      <Stat
        label={t('bank.ledgerBalance')}
        value={data.ledgerBalance}
        currency={currency}
        to={paths.report('generalLedger', { account: id, ...monthPeriod(monthOf(data.asOf)) })}
      />
      <Stat
        label={t('assets.difference')}
        value={data.difference}
        currency={currency}
        to={paths.bank({ account: id, tab: 'report' })}
      />
    </SimpleGrid>
  );
}

export default function BankPage(): ReactNode {
  const [[filters], { items }, main] = [useFilters(), useLoaded('bank.accounts', {}), useMainCash()];
  const shown =
    items.find(({ id }) => id === filters.account) ??
    items.find(({ open }) => open > 0) ??
    items.find(({ through }) => through) ??
    items.find(({ id }) => id === main) ??
    items[0];
  const [account = '', through] = [shown?.id, shown?.through];
  const onFiles = (files: File[]): void => importStatements(files, filters.account && !through ? account : undefined);
  const tabs = through
    ? [
        {
          key: 'match',
          label: shown?.open ? `${t('bank.match')} (${shown.open})` : t('bank.match'),
          content: <Matching key={account} account={account} />,
        },
        { key: 'lines', label: t('bank.lines'), content: <Lines account={account} /> },
        {
          key: 'report',
          label: t('bank.reconciliation'),
          content: <Reconciliation key={account} account={account} through={through} />,
        },
        { key: 'rules', label: t('bank.rules'), content: <Rules /> },
        { key: 'imports', label: t('bank.imports'), content: <Imports account={account} /> },
      ]
    : [];
  const actions = (
    <>
      <Select
        w={230}
        aria-label={t('bank.account')}
        data={items.map(({ id, name, open }) => ({ value: id, label: open > 0 ? `${name} (${open})` : name }))}
        value={account}
        onChange={(chosen) => go(paths.bank({ account: chosen, tab: filters.tab }))}
      />
      <UploadButton accept={STATEMENT_TYPES} isMultiple onFiles={onFiles} variant={through ? 'default' : 'filled'}>
        {t('bank.import')}
      </UploadButton>
    </>
  );
  return (
    <DropArea fillsPage onFiles={onFiles}>
      <Page title={t('nav.bank')} actions={actions}>
        {shown && through ? (
          <Balances {...shown} />
        ) : (
          <Paper style={{ borderStyle: 'dashed' }}>
            <Empty title={t('bank.empty')} hint={t('imports.hint.bank')} />
          </Paper>
        )}
        <PageTabs tabs={tabs} shown={filters.tab} onChange={(tab) => go(paths.bank({ account, tab }))} />
      </Page>
    </DropArea>
  );
}
