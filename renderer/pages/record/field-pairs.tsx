import { SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { t } from '../../locales/index.ts';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { inCurrency } from '../../ui/currency.tsx';
import { DayInput } from '../../ui/DayInput.tsx';

interface FormOf<Field extends string> {
  getInputProps(field: Field): ReturnType<UseFormReturnType<object>['getInputProps']>;
}

export function AmountAndDate({
  form,
  currency = RUPIAH,
}: {
  form: FormOf<'amount' | 'date'>;
  currency?: string;
}): ReactNode {
  return (
    <SimpleGrid cols={2} spacing="sm">
      <AmountInput
        label={t('common.amount')}
        placeholder={t('record.amountExample')}
        autoFocus
        {...inCurrency(currency)}
        {...form.getInputProps('amount')}
      />
      <DayInput label={t('common.date')} {...form.getInputProps('date')} />
    </SimpleGrid>
  );
}

export function ContactAndReference({
  form,
  label,
}: {
  form: FormOf<'contact' | 'reference'>;
  label: string;
}): ReactNode {
  return (
    <SimpleGrid cols={2} spacing="sm">
      <ContactPicker label={label} placeholder={t('common.optional')} {...form.getInputProps('contact')} />
      <TextInput
        label={t('common.reference')}
        placeholder={t('common.optional')}
        {...form.getInputProps('reference')}
      />
    </SimpleGrid>
  );
}
