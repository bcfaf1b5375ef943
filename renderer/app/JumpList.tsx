import { Spotlight, type SpotlightActionData } from '@mantine/spotlight';
import { IconChartBar, IconFileInvoice, IconSearch, IconTemplate, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { reportTitles } from '#shared/contracts/reports';
import { tradeReportTitles } from '#shared/contracts/trade-reports';
import { keysOf } from '#shared/records';
import { say, t } from '../locales/index.ts';
import { newRecords, sections } from './destinations.ts';
import { documentPaths, go, paths, paymentPaths } from './navigation.ts';
import { useOperation } from './queries.ts';

function action(label: string, path: string, Glyph: Icon): SpotlightActionData {
  return { id: `${label} ${path}`, label, leftSection: <Glyph size={17} stroke={1.7} />, onClick: () => go(path) };
}

export function JumpList(): ReactNode {
  const templates = useOperation('templates.list', {}).data?.items ?? [];
  const actions = [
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
  return (
    <Spotlight
      actions={actions}
      limit={9}
      tagsToIgnore={[]}
      returnFocus={false}
      nothingFound={t('common.nothingFound')}
      searchProps={{
        leftSection: <IconSearch size={18} />,
        placeholder: t('nav.jumpHint'),
        'aria-label': t('nav.jump'),
      }}
    />
  );
}
