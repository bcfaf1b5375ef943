import { Group, Select, TextInput, type SelectProps } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { sellsServices } from '#shared/business';
import { isPpn, lineTaxes, withholdingTypes } from '#shared/line-taxes';
import { keysOf } from '#shared/records';
import { supplyKinds } from '#shared/trade';
import { useAccounts, useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { DecimalInput, DiscountInput } from '../../ui/AmountInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { useItem } from '../../ui/ItemPicker.tsx';
import { UnitSelect } from '../../ui/UnitSelect.tsx';
import { ObjectCodePicker } from '../tax/mending.tsx';
import type { LineValues } from './document-values.ts';
import type { DocumentDraft } from './useDocumentDraft.ts';

export type Field = ReturnType<UseFormReturnType<LineValues>['getInputProps']>;

const WIDE_LIST = { width: 'max-content', position: 'bottom-start' } as const;

export function TaxSelect({ isSale, ...select }: SelectProps & { isSale: boolean }): ReactNode {
  const { pkp } = useBook();
  const offered = keysOf(lineTaxes).filter((tax) => pkp || !isSale || !isPpn(tax) || tax === select.value);
  return (
    <Select label={t('documents.tax')} data={optionsOf(lineTaxes, offered)} comboboxProps={WIDE_LIST} {...select} />
  );
}

export function WithholdingSelect(select: SelectProps): ReactNode {
  return (
    <Select
      label={t('documents.withholding')}
      data={[{ value: '', label: t('common.none') }, ...optionsOf(withholdingTypes)]}
      comboboxProps={WIDE_LIST}
      {...select}
    />
  );
}

/** What a line takes from its item or the book unless it is told otherwise. */
export function LineDetails({
  draft,
  field,
}: {
  draft: DocumentDraft;
  field(name: keyof LineValues): Field;
}): ReactNode {
  const { pkp, industry } = useBook();
  const { isSale, form, usualTax } = draft;
  const item = useItem(field('item').value);
  const withDefault = (name: keyof LineValues, fallback: string | null | undefined): Field => ({
    ...field(name),
    value: field(name).value || (fallback ?? null),
  });
  const mainRevenue = useAccounts().find(({ role }) => role === 'SALES')?.id;
  const tax = withDefault('tax', form.values.tax || item?.tax || usualTax);
  return (
    <Group gap="xs" align="flex-start" pb="xs" pl="lg">
      {isSale ? (
        <AccountPicker
          size="xs"
          w={200}
          label={t('documents.revenueAccount')}
          prefer="REVENUE"
          creates="SALES"
          {...withDefault('account', item?.salesAccount ?? mainRevenue ?? '')}
        />
      ) : (
        <DiscountInput size="xs" w={110} label={t('documents.discount')} {...field('discount')} />
      )}
      <UnitSelect size="xs" w={130} {...withDefault('unit', item?.unit)} />
      <TaxSelect size="xs" w={160} isSale={isSale} {...tax} />
      {tax.value === 'PPN_LUXURY' && <DecimalInput size="xs" w={80} label="PPnBM %" {...field('ppnbmRate')} />}
      {isSale && pkp && (
        <>
          <Select
            size="xs"
            w={90}
            label={t('documents.kind')}
            data={optionsOf(supplyKinds)}
            {...withDefault('kind', item?.kind ?? (sellsServices(industry) ? 'SERVICES' : 'GOODS'))}
          />
          <TextInput
            size="xs"
            w={110}
            label={t('documents.itemCode')}
            placeholder={item?.itemCode ?? '000000'}
            inputMode="numeric"
            {...field('itemCode')}
          />
        </>
      )}
      <WithholdingSelect size="xs" w={170} {...field('withholding')} />
      {field('withholding').value && (
        <>
          <DecimalInput
            size="xs"
            w={90}
            label={t('documents.withholdingRate')}
            placeholder={t('documents.byLaw')}
            {...field('withholdingRate')}
          />
          {!isSale && <ObjectCodePicker size="xs" w={200} label={t('documents.objectCode')} {...field('objectCode')} />}
        </>
      )}
    </Group>
  );
}
