import { Spotlight, type SpotlightActionData } from '@mantine/spotlight';
import { IconChartBar, IconFileInvoice, IconFileText, IconSearch, IconTemplate, type Icon } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { auditedEntities, type AuditedEntity } from '#shared/contracts/audit';
import { reportTitles } from '#shared/contracts/reports';
import { tradeReportTitles } from '#shared/contracts/trade-reports';
import { keysOf } from '#shared/records';
import { hasWords } from '#shared/text';
import { say, t } from '../locales/index.ts';
import { newRecords, sections } from './destinations.ts';
import { documentPaths, go, paths, paymentPaths } from './navigation.ts';
import { useOperation, useWhileTyping } from './queries.ts';
import { pathOfRecord } from './records.ts';

function action(label: string, path: string, Glyph: Icon): SpotlightActionData {
  return { id: `${label} ${path}`, label, leftSection: <Glyph size={17} stroke={1.7} />, onClick: () => go(path) };
}

export function JumpList(): ReactNode {
  const templates = useOperation('templates.list', {}).data?.items ?? [];
  const [query, setQuery] = useState('');
  const found =
    useWhileTyping('search.find', query.trim().length > 1 ? { search: query.slice(0, 200) } : null).data?.items ?? [];
  const places = [
    ...[...newRecords, ...sections.flatMap(({ items }) => items)].map(({ label, path, icon }) =>
      action(t(label), path, icon),
    ),
    ...keysOf(reportTitles).map((report) => ({
      ...action(say(reportTitles[report]), paths.report(report), IconChartBar),
      keywords: report === 'balanceSheet' ? 'neraca' : undefined,
    })),
    ...keysOf(tradeReportTitles).map((report) =>
      action(say(tradeReportTitles[report]), paths.tradeReport(report), IconChartBar),
    ),
    ...keysOf(documentPaths).map((kind) => action(t(`${kind}.list`), paths.documents(kind), IconFileInvoice)),
    ...keysOf(paymentPaths).map((side) => action(t(`${side}.newPayment`), paths.newPayment(side), IconFileInvoice)),
    ...templates.map(({ id, name }) => action(name, paths.record('template', { template: id }), IconTemplate)),
  ];
  const records = found.map((record) => ({
    ...action(record.label, pathOfRecord(record), IconFileText),
    description: [say(auditedEntities[record.entity as AuditedEntity]), record.detail].filter(Boolean).join(' · '),
  }));
  const everywhere = query.trim()
    ? [action(t('search.everywhere', { query }), paths.search({ q: query }), IconSearch)]
    : [];
  const matching = places
    .filter(({ label, keywords }: SpotlightActionData) => hasWords(`${label} ${keywords ?? ''}`, query))
    .slice(0, query ? 5 : 9);
  return (
    <Spotlight
      actions={[...matching, ...records, ...everywhere]}
      filter={(_query, actions) => actions}
      query={query}
      onQueryChange={setQuery}
      scrollable
      transitionProps={{ duration: 0 }}
      maxHeight={460}
      tagsToIgnore={[]}
      returnFocus={false}
      nothingFound={t('common.nothingFound')}
      searchProps={{
        // The dialog's own focusing comes a moment later, and would lose the first keys.
        autoFocus: true,
        leftSection: <IconSearch size={18} />,
        placeholder: t('nav.jumpHint'),
        'aria-label': t('nav.jump'),
      }}
    />
  );
}
