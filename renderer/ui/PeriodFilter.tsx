import { ActionIcon, Button, Group, Popover, SimpleGrid, Stack } from '@mantine/core';
import { IconCalendar, IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { isDay, type Period } from '#shared/dates';
import { fiscalYearPeriod, formatPeriod, intervalAround, nextPeriod, previousPeriod } from '#shared/periods';
import { bookYears } from '../app/calendar.ts';
import { useFilters } from '../app/navigation.ts';
import { useBook } from '../app/queries.ts';
import { currentLanguage, t } from '../locales/index.ts';
import { DayInput } from './DayInput.tsx';

export function periodIn({ from, to }: Partial<Period>): Period | undefined {
  return from && to && isDay(from) && isDay(to) && from <= to ? { from, to } : undefined;
}

function CustomPeriod({ initial, onChoose }: { initial: Period; onChoose(period: Period): void }): ReactNode {
  const [period, setPeriod] = useState(initial);
  const isValid = periodIn(period) !== undefined;
  return (
    <Group
      align="flex-start"
      gap="xs"
      wrap="nowrap"
      onKeyUp={({ key }) => key === 'Enter' && isValid && onChoose(period)}
    >
      <DayInput
        w={120}
        label={t('common.from')}
        rightSection={null}
        value={period.from}
        onChange={(from) => setPeriod({ ...period, from })}
      />
      <DayInput
        w={120}
        label={t('common.to')}
        rightSection={null}
        value={period.to}
        onChange={(to) => setPeriod({ ...period, to })}
      />
      <Button mt={22} disabled={!isValid} onClick={() => onChoose(period)}>
        {t('common.apply')}
      </Button>
    </Group>
  );
}

/** Without a `fallback`, no period means all dates. */
export function PeriodFilter({ fallback }: { fallback?: Period }): ReactNode {
  const book = useBook();
  const [filters, setFilters] = useFilters();
  const value = periodIn(filters) ?? fallback;
  const [isOpen, setOpen] = useState(false);
  const { today, fiscalYearStartMonth: startMonth } = book;
  const [month, quarter] = [intervalAround(today, 'month', startMonth), intervalAround(today, 'quarter', startMonth)];
  const presets: [string, Period | undefined][] = [
    [t('period.thisMonth'), month],
    [t('period.lastMonth'), previousPeriod(month)],
    [t('period.thisQuarter'), quarter],
    [t('period.lastQuarter'), previousPeriod(quarter)],
    ...bookYears(book)
      .slice(0, 6)
      .map((year): [string, Period] => [t('period.year', { year }), fiscalYearPeriod(year, startMonth)]),
  ];
  if (!fallback) presets.push([t('period.all'), undefined]);
  const choose = (period: Period | undefined): void => {
    setFilters({ from: period?.from, to: period?.to });
    setOpen(false);
  };
  const step = (label: string, icon: ReactNode, move: (period: Period) => Period): ReactNode =>
    value && (
      <ActionIcon variant="default" size={36} aria-label={label} onClick={() => choose(move(value))}>
        {icon}
      </ActionIcon>
    );

  return (
    <Group gap={4} wrap="nowrap" role="group" aria-label={t('period.label')}>
      {step(t('period.earlier'), <IconChevronLeft size={16} />, previousPeriod)}
      <Popover opened={isOpen} onChange={setOpen} position="bottom-start" shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <Button variant="default" fw={450} leftSection={<IconCalendar size={16} />} onClick={() => setOpen(!isOpen)}>
            {value ? formatPeriod(value, currentLanguage()) : t('period.all')}
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          <Stack gap="sm">
            <SimpleGrid cols={2} spacing={2}>
              {presets.map(([label, period]) => (
                <Button key={label} variant="subtle" justify="flex-start" fw={450} onClick={() => choose(period)}>
                  {label}
                </Button>
              ))}
            </SimpleGrid>
            <CustomPeriod initial={value ?? month} onChoose={choose} />
          </Stack>
        </Popover.Dropdown>
      </Popover>
      {step(t('period.later'), <IconChevronRight size={16} />, nextPeriod)}
    </Group>
  );
}
