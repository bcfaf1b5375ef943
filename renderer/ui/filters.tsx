// The controls above a list or a report.
import { Checkbox, Select, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { isDay, type Day } from '#shared/dates';
import { keysOf } from '#shared/records';
import type { Text } from '#shared/text';
import { bookYears } from '../app/calendar.ts';
import { useFilters } from '../app/navigation.ts';
import { useBook } from '../app/queries.ts';
import { say, t } from '../locales/index.ts';
import { DayInput } from './DayInput.tsx';
import { Empty } from './Page.tsx';

export function optionsOf<Key extends string>(
  table: Readonly<Record<Key, Text | { label: Text }>>,
  keys: readonly Key[] = keysOf(table),
): { value: Key; label: string }[] {
  return keys.map((value) => {
    const entry: Text | { label: Text } = table[value];
    return { value, label: say('label' in entry ? entry.label : entry) };
  });
}

export function SearchFilter({ label }: { label: string }): ReactNode {
  const [filters, setFilters] = useFilters();
  const report = useDebouncedCallback((search: string) => setFilters({ search }), 120);
  return (
    <TextInput
      type="search"
      w={230}
      maxLength={200}
      leftSection={<IconSearch size={15} />}
      aria-label={label}
      placeholder={label}
      defaultValue={filters.search}
      onChange={({ currentTarget }) => report(currentTarget.value)}
    />
  );
}

interface ChoiceFilterProps {
  /** Its name in the page's address. */
  name: string;
  label: string;
  /** How "no filter" reads. */
  all: string;
  options: { value: string; label: string }[];
  width?: number;
}

export function ChoiceFilter({ name, label, all, options, width = 160 }: ChoiceFilterProps): ReactNode {
  const [filters, setFilters] = useFilters();
  return (
    <Select
      w={width}
      aria-label={label}
      data={[{ value: '', label: all }, ...options]}
      value={filters[name] ?? ''}
      onChange={(value) => setFilters({ [name]: value })}
      comboboxProps={{ width: 'max-content', position: 'bottom-start' }}
    />
  );
}

export function TickFilter({ name, label }: { name: string; label: string }): ReactNode {
  const [filters, setFilters] = useFilters();
  return (
    <Checkbox
      ml="xs"
      label={label}
      checked={Boolean(filters[name])}
      onChange={({ currentTarget }) => setFilters({ [name]: currentTarget.checked ? '1' : null })}
    />
  );
}

export function YearFilter({ shown, ahead = 0 }: { shown: number; ahead?: number }): ReactNode {
  const [[, setFilters], years] = [useFilters(), bookYears(useBook())];
  return (
    <Select
      w={100}
      aria-label={t('common.fiscalYear')}
      data={[...new Set([Math.max(...years) + ahead, ...years, shown])].map(String)}
      value={String(shown)}
      onChange={(year) => setFilters({ year })}
    />
  );
}

/** The day in the page's address, else today. */
export function useAsOf(): Day {
  const [{ asOf = '' }] = useFilters();
  const { today } = useBook();
  return isDay(asOf) ? asOf : today;
}

export function DayFilter({ fallback }: { fallback?: Day }): ReactNode {
  const [[filters, setFilters], shown] = [useFilters(), useAsOf()];
  const [typed, setTyped] = useState(filters.asOf ? shown : (fallback ?? shown));
  const change = (asOf: string): void => {
    setTyped(asOf);
    if (isDay(asOf)) setFilters({ asOf });
  };
  return <DayInput w={150} aria-label={t('common.asOf')} value={typed} onChange={change} />;
}

/** What an empty list says: that its filters match nothing, or else what to do first. */
export function emptyList(filter: object, whenUnfiltered: ReactNode): ReactNode {
  return Object.values(filter).some(Boolean) ? (
    <Empty title={t('common.nothingFound')} hint={t('common.loosenFilters')} />
  ) : (
    whenUnfiltered
  );
}
