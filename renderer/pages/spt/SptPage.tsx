import { Button, Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { sen } from '#shared/money';
import { lastFullYear } from '../../app/calendar.ts';
import { paths, useFilters, withQuery } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { currentLanguage, sayNotice, t } from '../../locales/index.ts';
import { Stat } from '../../ui/Amount.tsx';
import { CheckMark } from '../../ui/CheckMark.tsx';
import { Waiting } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { YearFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Card, Page } from '../../ui/Page.tsx';
import { PageTabs, type Tab } from '../../ui/PageTabs.tsx';
import { ask } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { ReturnFiling } from './ReturnFiling.tsx';
import { ReturnInputs } from './ReturnInputs.tsx';
import { SheetTable, type SptSheet } from './SheetTable.tsx';

type Spt = Reply<'spt.annual'>;

function Checks({ checks }: Pick<Spt, 'checks'>): ReactNode {
  return (
    checks.length > 0 && (
      <Card>
        <Stack gap={8}>
          {checks.map(({ code, passed, blocks, ...notice }) => (
            <Group key={code} gap="xs" wrap="nowrap" align="flex-start">
              <CheckMark passed={passed} blocks={blocks} />
              <Text size="sm" c={passed ? 'dimmed' : undefined}>
                {sayNotice(notice)}
              </Text>
            </Group>
          ))}
        </Stack>
      </Card>
    )
  );
}

function Headline({ induk, from, to }: Spt): ReactNode {
  const isFinal = induk.taxRegime === 'UMKM';
  return (
    <SimpleGrid cols={4} spacing={14}>
      <Stat
        label={t('spt.grossTurnover')}
        value={induk.grossTurnover}
        to={paths.report('profitAndLoss', { from, to })}
      />
      {isFinal ? (
        <Stat label={t('calculators.umkm')} value={induk.finalTax} />
      ) : (
        <Stat label={t('spt.taxableIncome')} value={induk.taxableIncome} />
      )}
      <Stat label={t(isFinal ? 'spt.taxOnOtherIncome' : 'spt.taxDue')} value={induk.tax} />
      <Stat
        label={t(sen(induk.balance) < 0n ? 'spt.overpaid' : 'spt.underpaid')}
        value={induk.balance.replace('-', '')}
      />
    </SimpleGrid>
  );
}

function FinaliseButton({ year, finalisedOn }: Spt): ReactNode {
  const label = t(finalisedOn ? 'spt.reopen' : 'spt.finalise');
  const question = finalisedOn
    ? {
        message: t('spt.reopenMessage'),
        isDangerous: true,
        reasons: [],
        act: ({ reason }: { reason: string }) => write('spt.reopen', { year, reason }),
      }
    : { message: t('spt.finaliseMessage'), act: () => write('spt.finalise', { year }) };
  return (
    <Button
      variant={finalisedOn ? 'default' : 'filled'}
      onClick={() => void ask({ title: label, confirmLabel: label, ...question })}
    >
      {label}
    </Button>
  );
}

/** One tab a lampiran, in the order of the form. */
function sheetTabs(spt: Spt, sheets: SptSheet[]): Tab[] {
  const groups = Map.groupBy(sheets, ({ name }) => name);
  const pathOfSheet = (name: string): string | undefined => {
    const tab =
      [...groups.keys(), 'inputs'].find((key) => key === name) ??
      [...groups.keys()].find((key) => key.startsWith(name));
    return tab && withQuery(paths.spt, { year: String(spt.year), tab });
  };
  return Array.from(groups, ([key, group], index) => ({
    key,
    label: key,
    hint: index > 0 ? group[0]?.title : undefined,
    content: (
      <>
        {index === 0 && <Checks checks={spt.checks.filter(({ passed }) => !passed)} />}
        {group.map((sheet) => (
          <Stack key={sheet.title} gap={6}>
            {index > 0 && <Title order={2}>{sheet.title}</Title>}
            <SheetTable sheet={sheet} period={spt} pathOfSheet={pathOfSheet} />
          </Stack>
        ))}
      </>
    ),
  }));
}

export default function SptPage(): ReactNode {
  const [book, [filters, setFilters]] = [useBook(), useFilters()];
  const year = Number(filters.year) || lastFullYear(book);
  const { data, error } = useOperation('spt.sheets', { year, language: currentLanguage(), withReturn: true });
  const [spt, sheets] = [error ? undefined : data?.spt, data?.items];
  const inputs = {
    key: 'inputs',
    label: t('spt.inputs'),
    content: <ReturnInputs year={year} isReadOnly={Boolean(spt?.finalisedOn)} />,
  };
  const [induk, ...lampiran] = spt && sheets ? sheetTabs(spt, sheets) : [];
  const failed = spt?.checks.filter(({ passed }) => !passed).length;
  const tabs: Tab[] =
    spt && induk
      ? [
          induk,
          inputs,
          {
            key: 'checks',
            label: failed ? `${t('spt.checks')} (${failed})` : t('spt.checks'),
            content: <Checks checks={spt.checks.toSorted((a, b) => Number(a.passed) - Number(b.passed))} />,
          },
          { key: 'filing', label: t('spt.filing'), content: <ReturnFiling {...spt} /> },
          ...lampiran,
        ]
      : [inputs];
  const actions = (
    <>
      <YearFilter shown={year} />
      <ExportButton operation="spt.export" input={{ year, format: 'pdf', language: currentLanguage() }} disabled={!spt}>
        PDF
      </ExportButton>
      <ExportButton operation="spt.export" input={{ year }} disabled={!spt}>
        {t('spt.save')}
      </ExportButton>
      {spt && <FinaliseButton {...spt} />}
    </>
  );
  return (
    <Page
      title={t(book.entity === 'individual' ? 'spt.titleIndividual' : 'spt.titleCompany')}
      intro={t('spt.intro')}
      badge={
        spt?.finalisedOn && (
          <StatusBadge tone="good">{t('spt.finalisedOn', { day: formatDay(spt.finalisedOn) })}</StatusBadge>
        )
      }
      actions={actions}
    >
      <ErrorAlert error={error} />
      {spt && <Headline {...spt} />}
      {induk || error ? (
        <PageTabs isVertical tabs={tabs} shown={filters.tab} onChange={(tab) => setFilters({ tab })} />
      ) : (
        <Waiting />
      )}
    </Page>
  );
}
