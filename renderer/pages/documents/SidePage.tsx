// The frame that a side's lists share: one title, and a tab for each list.
import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Period } from '#shared/dates';
import { keysOf } from '#shared/records';
import { documentKinds, type Side } from '#shared/trade';
import { documentPaths, go, paymentPaths, useFilters, useSection, withQuery } from '../../app/navigation.ts';
import { t } from '../../locales/index.ts';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { SearchFilter } from '../../ui/filters.tsx';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';

export function useSideFilter(): { search?: string; contact?: string } & Partial<Period> {
  const [filters] = useFilters();
  return { search: filters.search, contact: filters.contact, ...periodIn(filters) };
}

export function SidePage({
  side,
  actions,
  ownFilter,
  children,
}: {
  side: Side;
  actions: ReactNode;
  ownFilter: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [{ contact }, setFilters] = useFilters();
  const content = (
    <>
      <Group gap="xs">
        <SearchFilter label={t('documents.search')} />
        <PeriodFilter />
        <ContactPicker
          isFilter
          w={220}
          aria-label={t(`${side}.contact`)}
          placeholder={t(`${side}.allContacts`)}
          value={contact}
          onChange={(id) => setFilters({ contact: id })}
        />
        {ownFilter}
      </Group>
      {children}
    </>
  );
  const tabs = [
    ...keysOf(documentPaths).flatMap((kind) =>
      documentKinds[kind].side === side ? { key: documentPaths[kind], label: t(`${kind}.list`), content } : [],
    ),
    { key: paymentPaths[side], label: t('payments.list'), content },
  ];
  return (
    <Page title={t(`${side}.title`)} actions={actions}>
      <PageTabs tabs={tabs} shown={useSection()} onChange={(path) => go(withQuery(path, { contact }))} />
    </Page>
  );
}
