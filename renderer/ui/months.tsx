import { ActionIcon, Group, Select } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { addMonths, earlier, formatMonth, isDay, later, makeMonth, monthOf, monthsOf, type Month } from '#shared/dates';
import { readWrittenMonth } from '#shared/written-dates';
import { useFilters } from '../app/navigation.ts';
import { useBook } from '../app/queries.ts';
import { currentLanguage, t } from '../locales/index.ts';
import { TypedInput, type ValueInputProps } from './TypedInput.tsx';

export function monthName(month: Month): string {
  return formatMonth(month, currentLanguage());
}

export function monthOptions(months: Month[]): { value: Month; label: string }[] {
  return months.map((value) => ({ value, label: monthName(value) }));
}

/** The month in the page's address, else the last one that has ended. */
export function useMonth(): Month {
  const [{ period = '' }] = useFilters();
  const { today, startDate } = useBook();
  return isDay(`${period}-01`) ? period : later(addMonths(monthOf(today), -1), monthOf(startDate));
}

export function MonthFilter(): ReactNode {
  const [, setFilters] = useFilters();
  const [month, { today, startDate, firstEntryDate, lastEntryDate }] = [useMonth(), useBook()];
  const months = monthsOf({
    from: [firstEntryDate ?? today, `${month}-01`].reduce(earlier, startDate),
    to: [lastEntryDate ?? today, `${month}-01`].reduce(later, today),
  });
  const step = (label: string, icon: ReactNode, count: number): ReactNode => (
    <ActionIcon
      variant="default"
      size={36}
      aria-label={label}
      onClick={() => setFilters({ period: addMonths(month, count) })}
    >
      {icon}
    </ActionIcon>
  );
  return (
    <Group gap={4} wrap="nowrap">
      {step(t('period.earlier'), <IconChevronLeft size={16} />, -1)}
      <Select
        w={170}
        aria-label={t('journal.taxPeriod')}
        data={monthOptions(months.toReversed())}
        value={month}
        onChange={(period) => setFilters({ period })}
      />
      {step(t('period.later'), <IconChevronRight size={16} />, 1)}
    </Group>
  );
}

function readMonth(typed: string): Month | undefined {
  const [, name = '', year] = /^\s*(\w+)[-/. ]+(\d{4})\s*$/.exec(typed) ?? [];
  const month = readWrittenMonth(name);
  return month ? makeMonth(Number(year), month) : undefined;
}

/** Takes `11/2026` or `nov 2026`. */
export function MonthInput(props: ValueInputProps): ReactNode {
  return (
    <TypedInput
      read={readMonth}
      show={(held) => (isDay(`${held}-01`) ? monthName(held) : undefined)}
      unreadable={t('common.notAMonth')}
      placeholder="11/2026"
      {...props}
    />
  );
}
