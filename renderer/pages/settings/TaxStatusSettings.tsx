import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatPtkpStatus, regimesFor, taxRegimes, type PtkpStatus } from '#shared/business';
import type { Reply } from '#shared/contracts/index';
import { formatDay, yearOf } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { keysOf, mapValues } from '#shared/records';
import { taxes } from '#shared/tax';
import { bookYears } from '../../app/calendar.ts';
import { keyIn, useFilters } from '../../app/navigation.ts';
import { useBook, useLoaded, type Book } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput, blankIfZero, DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { optionsOf, YearFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { MonthInput, monthName } from '../../ui/months.tsx';
import { Card, Fact, FigureRow } from '../../ui/Page.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { ptkpOptions } from './profile-fields.tsx';

type Settings = Reply<'taxpayer.get'>;

function editStatus(
  { registeredOn, pkpSince, trackedFrom, isAppointedWithholder = false }: Settings,
  { pkp, entity }: Book,
): void {
  openFields({
    title: t('taxStatus.title'),
    size: 560,
    initial: {
      registeredOn: registeredOn ?? '',
      pkpSince: pkpSince ?? '',
      trackedFrom: trackedFrom ?? '',
      isAppointedWithholder,
    },
    fields: () => [
      {
        name: 'registeredOn',
        label: t('taxStatus.registeredOn'),
        Input: DayInput,
        description: t('taxStatus.registeredOnHint'),
      },
      {
        name: 'trackedFrom',
        label: t('taxStatus.trackedFrom'),
        Input: MonthInput,
        description: t('taxStatus.trackedFromHint'),
      },
      pkp && { name: 'pkpSince', label: t('taxStatus.pkpSince'), Input: MonthInput },
      entity === 'individual' && { name: 'isAppointedWithholder', label: t('taxStatus.isAppointed') },
    ],
    send: (values) =>
      write('taxpayer.update', {
        ...values,
        registeredOn: values.registeredOn || null,
        pkpSince: values.pkpSince || null,
        trackedFrom: values.trackedFrom || null,
      }),
  });
}

function editCodes({ depositCodes = {} }: Settings): void {
  openFields({
    title: 'KAP-KJS',
    intro: t('taxStatus.codesIntro'),
    cols: 3,
    size: 560,
    initial: mapValues(taxes, (_facts, tax) => depositCodes[tax] ?? ''),
    fields: () => keysOf(taxes).map((name) => ({ name, label: say(taxes[name].label) })),
    toFormPath: (field) => field.replace('depositCodes.', ''),
    send: (values) =>
      write('taxpayer.update', { depositCodes: Object.fromEntries(Object.entries(values).filter(([, code]) => code)) }),
  });
}

export function editTaxYear(year: number, { years }: Settings, { entity }: Book): void {
  const own = years.find((other) => other.year === year);
  const asProfile = { value: '', label: t('taxStatus.asProfile') };
  openFields({
    title: t('period.year', { year }),
    size: 560,
    initial: {
      taxRegime: own?.taxRegime ?? '',
      ptkpStatus: own?.ptkpStatus ?? '',
      normaPercent: own?.normaPercent ?? '',
      otherTurnover: blankIfZero(own?.otherTurnover ?? ''),
    },
    fields: ({ taxRegime }) => [
      {
        name: 'taxRegime',
        label: t('profile.taxRegime'),
        options: [asProfile, ...optionsOf(taxRegimes, regimesFor(entity))],
      },
      entity === 'individual' && { name: 'ptkpStatus', label: t('profile.ptkp'), options: [asProfile, ...ptkpOptions] },
      taxRegime === 'NORMA' && { name: 'normaPercent', label: t('profile.normaPercent'), Input: DecimalInput },
      {
        name: 'otherTurnover',
        label: t('taxStatus.otherTurnover'),
        Input: AmountInput,
        description: t('taxStatus.otherTurnoverHint'),
        isWide: true,
      },
    ],
    send: ({ taxRegime, ptkpStatus, normaPercent, otherTurnover }) =>
      write('taxpayer.setYear', {
        year,
        taxRegime: keyIn(taxRegimes, taxRegime) ?? null,
        ptkpStatus: (ptkpStatus as PtkpStatus) || null,
        normaPercent: normaPercent || null,
        otherTurnover: otherTurnover || '0',
      }),
  });
}

export function describeTaxYear(year: number, settings: Settings, book: Book): string {
  const own = settings.years.find((other) => other.year === year);
  const [regime, percent] = [own?.taxRegime ?? book.taxRegime, own?.normaPercent ?? book.normaPercent];
  return [
    say(taxRegimes[regime]),
    regime === 'NORMA' && percent && `${formatDecimal(percent)}%`,
    book.entity === 'individual' && formatPtkpStatus(own?.ptkpStatus ?? book.ptkpStatus),
  ]
    .filter(Boolean)
    .join(' · ');
}

function Years({ settings }: { settings: Settings }): ReactNode {
  const book = useBook();
  const years = bookYears(book);
  return (
    <Card title={t('taxStatus.years')}>
      {[Math.max(...years) + 1, ...years, Math.min(...years) - 1].map((year) => (
        <FigureRow key={year} label={`${year} · ${describeTaxYear(year, settings, book)}`}>
          <TextButton onClick={() => editTaxYear(year, settings, book)}>{t('common.change')}</TextButton>
        </FigureRow>
      ))}
    </Card>
  );
}

function Instalments({ instalments = [] }: Settings): ReactNode {
  const without = (from: string): typeof instalments => instalments.filter((other) => other.from !== from);
  const add = (): void =>
    openFields({
      title: t('taxStatus.instalments'),
      initial: { from: '', amount: '' },
      fields: () => [
        { name: 'from', label: t('law.from'), Input: MonthInput },
        { name: 'amount', label: t('common.amount'), Input: AmountInput },
      ],
      toFormPath: (field) => field.replace(/^instalments\.\d+\./, ''),
      send: (step) => write('taxpayer.update', { instalments: [...without(step.from), step] }),
    });
  return (
    <Card
      title={t('taxStatus.instalments')}
      aside={
        <Button size="compact-sm" variant="default" onClick={add}>
          {t('common.add')}
        </Button>
      }
    >
      <Text size="xs" c="dimmed" mb={4}>
        {t('taxStatus.instalmentsHint')}
      </Text>
      {instalments.map(({ from, amount }) => (
        <FigureRow key={from} label={monthName(from)}>
          <Group gap="sm">
            <Amount value={amount} />
            <TextButton
              size="xs"
              onClick={() => attempt(() => write('taxpayer.update', { instalments: without(from) }))}
            >
              {t('common.delete')}
            </TextButton>
          </Group>
        </FigureRow>
      ))}
    </Card>
  );
}

function Holidays(): ReactNode {
  const [[filters], { today }] = [useFilters(), useBook()];
  const year = Number(filters.year) || yearOf(today);
  const { items } = useLoaded('holidays.list', { year });
  const add = (): void =>
    openFields({
      title: t('taxStatus.holidays'),
      initial: { date: '', name: '' },
      fields: () => [
        { name: 'date', label: t('common.date'), Input: DayInput },
        { name: 'name', label: t('common.name') },
      ],
      send: (values) => write('holidays.set', values),
    });
  return (
    <Card
      title={t('taxStatus.holidays')}
      aside={
        <Group gap="xs">
          <YearFilter shown={year} ahead={1} />
          <Button variant="default" onClick={add}>
            {t('common.add')}
          </Button>
        </Group>
      }
    >
      <Text size="xs" c="dimmed" mb={4}>
        {t('taxStatus.holidaysHint')}
      </Text>
      {items.map(({ date, name }) => (
        <FigureRow
          key={date}
          label={
            <>
              <span className="figure">{formatDay(date)}</span> {name}
            </>
          }
        >
          <TextButton size="xs" onClick={() => attempt(() => write('holidays.set', { date, name: null }))}>
            {t('common.delete')}
          </TextButton>
        </FigureRow>
      ))}
    </Card>
  );
}

export function TaxStatusSettings(): ReactNode {
  const [settings, book] = [useLoaded('taxpayer.get', {}), useBook()];
  const { registeredOn, trackedFrom, pkpSince, isAppointedWithholder } = settings;
  return (
    <SimpleGrid cols={2} spacing={14} style={{ alignItems: 'start' }}>
      <Stack gap={14}>
        <Card
          title={t('taxStatus.title')}
          aside={
            <Group gap="sm">
              <TextButton onClick={() => editCodes(settings)}>KAP-KJS</TextButton>
              <Button size="compact-sm" variant="default" onClick={() => editStatus(settings, book)}>
                {t('common.change')}
              </Button>
            </Group>
          }
        >
          <SimpleGrid cols={2} spacing="sm">
            <Fact label={t('taxStatus.registeredOn')}>{registeredOn ? formatDay(registeredOn) : '–'}</Fact>
            <Fact label={t('taxStatus.trackedFrom')}>{monthName(trackedFrom ?? book.startDate)}</Fact>
            {book.pkp && <Fact label={t('taxStatus.pkpSince')}>{pkpSince ? monthName(pkpSince) : '–'}</Fact>}
            {book.entity === 'individual' && (
              <Fact label={t('taxStatus.isAppointed')}>{t(isAppointedWithholder ? 'common.yes' : 'common.no')}</Fact>
            )}
          </SimpleGrid>
        </Card>
        <Years settings={settings} />
        <Instalments {...settings} />
      </Stack>
      <Holidays />
    </SimpleGrid>
  );
}
