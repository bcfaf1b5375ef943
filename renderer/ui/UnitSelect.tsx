import { Select, type SelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useOperation } from '../app/queries.ts';
import { t } from '../locales/index.ts';

export function UnitSelect(select: SelectProps): ReactNode {
  const units = useOperation('coretax.codes', {}).data?.units ?? [];
  return (
    <Select
      label={t('documents.unit')}
      placeholder={t('documents.defaultUnit')}
      searchable
      selectFirstOptionOnChange
      data={units
        .map(({ code, name }) => ({ value: code, label: name }))
        .toSorted((a, b) => a.label.localeCompare(b.label))}
      {...select}
    />
  );
}
