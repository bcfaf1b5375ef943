// The fields under a document's lines. Each shows only where it applies.
import { Checkbox, Group, Select, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { isPpn, lineTaxes, type LineTax } from '#shared/line-taxes';
import { documentKinds } from '#shared/trade';
import { keyIn } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AmountInput, DiscountInput } from '../../ui/AmountInput.tsx';
import { CurrencySelect, inCurrency, RateInput } from '../../ui/currency.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { TaxSelect } from './LineDetails.tsx';
import type { DocumentDraft } from './useDocumentDraft.ts';

interface OptionsProps {
  draft: DocumentDraft;
  /** Leaves out what belongs to one document alone. */
  isScheduled?: boolean;
}

function taxesIn({ form: { values }, request, usualTax }: DocumentDraft): LineTax[] {
  return request.lines?.length
    ? request.lines.map(({ tax = usualTax }) => tax)
    : [keyIn(lineTaxes, values.tax) ?? usualTax];
}

function FacilitySelect({ draft }: OptionsProps): ReactNode {
  const tax = taxesIn(draft).find((each) => each === 'PPN_EXEMPT' || each === 'PPN_NOT_COLLECTED');
  const codes = useOperation('coretax.codes', {}).data?.facilities;
  if (!tax || !draft.isSale) return null;
  const data = codes?.[tax].map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));
  return <Select label={t('documents.facility')} searchable data={data} {...draft.form.getInputProps('facility')} />;
}

export function TaxOptions({ draft, isScheduled }: OptionsProps): ReactNode {
  const { pkp } = useBook();
  const { form, isSale, usualTax, contact, kind } = draft;
  const { values } = form;
  const taxes = taxesIn(draft);
  const hasPpn = taxes.some(isPpn);
  const tick = (name: string): object => form.getInputProps(name, { type: 'checkbox' });
  return (
    <>
      <Group gap="sm" align="flex-start" wrap="nowrap">
        <TaxSelect w={170} isSale={isSale} {...form.getInputProps('tax')} value={values.tax || usualTax} />
        <DiscountInput
          w={130}
          label={t('documents.wholeDiscount')}
          placeholder={t('documents.discountExample')}
          {...form.getInputProps('discount')}
        />
        {(taxes.some((tax) => tax !== 'NONE') || values.pricesIncludeTax) && (
          <Checkbox mt={30} miw={210} label={t('documents.pricesIncludeTax')} {...tick('pricesIncludeTax')} />
        )}
      </Group>
      <FacilitySelect draft={draft} />
      {isSale && hasPpn && (contact?.collector || values.buyerCollectsPpn === 'true') && (
        <Select
          w={342}
          label={t('documents.whoPaysPpn')}
          data={[
            { value: '', label: t('documents.byFloor') },
            { value: 'true', label: t('documents.buyerPays') },
            { value: 'false', label: t('documents.wePay') },
          ]}
          {...form.getInputProps('buyerCollectsPpn')}
        />
      )}
      {!isSale && (hasPpn || values.printedPpn) && (
        <Group gap="sm" align="flex-start" wrap="nowrap">
          {!isScheduled && (
            <TextInput
              w={190}
              label={t('documents.fakturNumber')}
              placeholder={t('common.optional')}
              {...form.getInputProps('fakturNumber')}
            />
          )}
          <AmountInput
            w={140}
            label={t('documents.printedPpn')}
            placeholder={t('documents.ifDifferent')}
            {...inCurrency(values.currency)}
            {...form.getInputProps('printedPpn')}
          />
          {pkp && <Checkbox mt={30} label={t('documents.isPpnCreditable')} {...tick('isPpnCreditable')} />}
        </Group>
      )}
      {taxes.includes('PPN_LUXURY') && isSale && values.date.startsWith('2025-01') && (
        <Checkbox label={t('documents.finalConsumer')} {...tick('finalConsumer')} />
      )}
      {documentKinds[kind].nature === 'credit' && values.lines.some(({ item }) => item) && (
        <Checkbox label={t('documents.returnsGoods')} {...tick('returnsGoods')} />
      )}
    </>
  );
}

export function DocumentOptions({ draft, isScheduled }: OptionsProps): ReactNode {
  const { form, isSale, request } = draft;
  const { currency, date, number } = form.values;
  const [isOpened, setOpened] = useState(currency !== RUPIAH || number !== '');
  if (!isOpened)
    return (
      <TextButton onClick={() => setOpened(true)}>
        {t(isSale && !isScheduled ? 'documents.moreSales' : 'documents.more')}
      </TextButton>
    );
  // An item's price is in the old currency, and must not pass for one in the new.
  const changeCurrency = (chosen: string | null): void => {
    if (chosen === currency) return;
    const prices = form.values.lines.flatMap(({ item }, row) => (item ? `lines.${row}.unitPrice` : []));
    for (const field of ['rate', 'taxRate', ...prices]) form.getInputProps(field).onChange('');
    form.getInputProps('currency').onChange(chosen);
  };
  const isTaxed = taxesIn(draft).some(isPpn) || request.lines?.some(({ withholding }) => withholding);
  return (
    <Group gap="sm" align="flex-start">
      <CurrencySelect w={230} {...form.getInputProps('currency')} onChange={changeCurrency} />
      {currency !== RUPIAH && <RateInput w={165} currency={currency} date={date} {...form.getInputProps('rate')} />}
      {currency !== RUPIAH && isTaxed && (
        <RateInput w={165} kind="TAX" currency={currency} date={date} {...form.getInputProps('taxRate')} />
      )}
      {isSale && !isScheduled && (
        <TextInput
          w={190}
          label={t('common.number')}
          placeholder={t('imports.automatic')}
          {...form.getInputProps('number')}
        />
      )}
    </Group>
  );
}
