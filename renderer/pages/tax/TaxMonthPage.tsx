import type { ReactNode } from 'react';
import { useFilters } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { ExportButton } from '../../ui/exports.tsx';
import { MonthFilter, useMonth } from '../../ui/months.tsx';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { FakturMatches } from './FakturMatches.tsx';
import { MonthOverview } from './MonthOverview.tsx';
import { PpnReturn } from './PpnReturn.tsx';
import { SlipRegister } from './SlipRegister.tsx';
import { TaxCalendar } from './TaxCalendar.tsx';

export default function TaxMonthPage(): ReactNode {
  const [[{ tab }, setFilters], period, { pkp }] = [useFilters(), useMonth(), useBook()];
  const ppnTabs = [
    { key: 'ppn', label: t('tax.ppnReturn'), content: <PpnReturn period={period} /> },
    { key: 'matches', label: t('tax.matches'), content: <FakturMatches period={period} /> },
  ];
  const tabs = [
    { key: 'overview', label: t('tax.overview'), content: <MonthOverview period={period} /> },
    ...(pkp || tab === 'ppn' ? ppnTabs : []),
    { key: 'issued', label: t('slips.issued'), content: <SlipRegister direction="ISSUED" period={period} /> },
    { key: 'received', label: t('slips.received'), content: <SlipRegister direction="RECEIVED" period={period} /> },
    { key: 'calendar', label: t('tax.calendar'), content: <TaxCalendar period={period} /> },
  ];
  const actions = (
    <>
      <MonthFilter />
      <ExportButton variant="filled" isQuiet operation="tax.pack" input={{ period, language: currentLanguage() }}>
        {t('tax.pack')}
      </ExportButton>
    </>
  );
  return (
    <Page title={t('nav.taxMonth')} actions={actions}>
      <PageTabs
        tabs={tabs}
        shown={tab}
        onChange={(chosen) => setFilters({ tab: chosen, search: null, sort: null, status: null, field: null })}
      />
    </Page>
  );
}
