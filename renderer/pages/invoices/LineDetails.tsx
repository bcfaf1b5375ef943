import { Group, Select, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { sellsServices } from '#shared/business';
import { lineTaxes, supplyKinds } from '#shared/contracts/invoices';
import { useAccounts, useBook, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import type { LineValues } from './invoice-values.ts';

type Field = ReturnType<UseFormReturnType<LineValues>['getInputProps']>;

/** What a line takes from the book unless it is told otherwise. */
export function LineDetails({ field }: { field(name: keyof LineValues): Field }): ReactNode {
  const { pkp, industry } = useBook();
  const units = useOperation('coretax.codes', {}).data?.units ?? [];
  const withDefault = (name: keyof LineValues, fallback: string | null): Field => ({
    ...field(name),
    value: field(name).value || fallback,
  });
  const mainRevenue = useAccounts().find(({ role }) => role === 'SALES')?.id ?? '';
  return (
    <Group gap="xs" align="flex-start" wrap="nowrap" pb="xs" pl="lg">
      <AccountPicker
        size="xs"
        flex={1}
        label={t('invoices.revenueAccount')}
        prefer="REVENUE"
        creates="SALES"
        {...withDefault('account', mainRevenue)}
      />
      <Select
        size="xs"
        w={150}
        label={t('invoices.unit')}
        placeholder={t('invoices.defaultUnit')}
        searchable
        data={units.map(({ code, name }) => ({ value: code, label: name }))}
        {...withDefault('unit', null)}
      />
      {(pkp || field('tax').value === 'PPN') && (
        <>
          <Select
            size="xs"
            w={120}
            label={t('invoices.tax')}
            data={optionsOf(lineTaxes)}
            {...withDefault('tax', 'PPN')}
          />
          <Select
            size="xs"
            w={120}
            label={t('invoices.kind')}
            data={optionsOf(supplyKinds)}
            {...withDefault('kind', sellsServices(industry) ? 'SERVICES' : 'GOODS')}
          />
          <TextInput
            size="xs"
            w={140}
            label={t('invoices.itemCode')}
            placeholder="000000"
            inputMode="numeric"
            {...field('itemCode')}
          />
        </>
      )}
    </Group>
  );
}
