import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { dimensions, type Dimension } from '#shared/contracts/dimensions';
import { searchColumns } from '#shared/contracts/search';
import { keysOf, mapValues } from '#shared/records';
import { keyIn, useFilters } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { classOptions } from '../labels/label-dialogs.tsx';

/** The address holds `class`, `tag` or `bundle` to narrow the report, and `across` for its columns. */
export function labelLayout(
  filters: Partial<Record<string, string>>,
): Partial<Record<Dimension, string>> & { across?: Dimension } {
  const across = keyIn(dimensions, filters.across);
  return {
    ...mapValues(dimensions, (_label, kind) => filters[kind]),
    ...(across && { across, by: undefined, compare: undefined }),
  };
}

/** Shown once the book has any label. */
export function LabelFilters(): ReactNode {
  const [known, [filters, setFilters]] = [useOperation('labels.list', {}).data, useFilters()];
  if (!known) return null;
  const plain = (names: string[]): { value: string; label: string }[] =>
    names.map((value) => ({ value, label: value }));
  const values = { class: classOptions(known), tag: plain(known.tags), bundle: plain(known.bundles) };
  const used = keysOf(dimensions).filter((kind) => values[kind].length > 0);
  const groups = used.map((kind) => ({
    group: say(dimensions[kind]),
    items: [
      { value: `across:${kind}`, label: t('labels.per', { name: say(dimensions[kind]).toLowerCase() }) },
      ...values[kind].map(({ value, label }) => ({ value: `${kind}:${value}`, label })),
    ],
  }));
  const current = ['across', ...used].find((key) => filters[key]);
  const choose = (chosen: string | null): void => {
    const [key = '', value] = (chosen ?? '').split(/:(.*)/s);
    setFilters({ ...mapValues(dimensions, () => null), across: null, [key]: value });
  };
  return (
    used.length > 0 && (
      <Select
        w={170}
        aria-label={say(searchColumns.labels)}
        data={[{ value: '', label: t('labels.any') }, ...groups]}
        value={current ? `${current}:${filters[current]}` : ''}
        onChange={choose}
      />
    )
  );
}
