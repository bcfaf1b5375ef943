import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { useAccounts, useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker, CashPicker, useMainCash } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { inCurrency, RateInput, useCurrencyOf } from '../../ui/currency.tsx';
import { orUndefined } from '../../ui/forms.tsx';
import { AmountAndDate, ContactAndReference } from './field-pairs.tsx';
import { RecordForm } from './RecordForm.tsx';

export function MoneyForm({ direction }: { direction: 'in' | 'out' }): ReactNode {
  const cleared = { amount: '', category: '', description: '', contact: '', reference: '', rate: '' };
  const form = useForm({ initialValues: { ...cleared, date: useBook().today, account: useMainCash() } });
  const { values } = form;
  const categoryName = useAccounts().find(({ id }) => id === values.category)?.name;
  const currency = useCurrencyOf(values.account);
  const request = {
    ...values,
    rate: currency === RUPIAH ? undefined : orUndefined(values.rate),
    description: values.description || (categoryName ?? '-'),
    contact: orUndefined(values.contact),
  };
  const isIn = direction === 'in';
  return (
    <RecordForm
      form={form}
      operation={`money.${direction}`}
      request={request}
      hasInput={Boolean(values.amount || values.description)}
      isReady={Boolean(values.amount && values.category)}
      onSaved={() => form.setValues(cleared)}
    >
      <AmountAndDate form={form} currency={currency} />
      <AccountPicker
        label={t(`record.${direction}.category`)}
        placeholder={t(`record.${direction}.categoryExample`)}
        only={({ isCash }) => !isCash}
        prefer={isIn ? 'REVENUE' : 'EXPENSE'}
        creates={isIn ? null : 'OPERATING_EXPENSE'}
        {...form.getInputProps('category')}
      />
      <CashPicker label={t(`record.${direction}.account`)} {...form.getInputProps('account')} />
      {currency !== RUPIAH && <RateInput currency={currency} date={values.date} {...form.getInputProps('rate')} />}
      <TextInput
        label={t('common.description')}
        placeholder={categoryName ?? t('common.optional')}
        {...form.getInputProps('description')}
      />
      <ContactAndReference form={form} label={t(`record.${direction}.contact`)} />
    </RecordForm>
  );
}

export function TransferForm(): ReactNode {
  const cleared = { amount: '', fee: '', receivedAmount: '', description: '' };
  const form = useForm({ initialValues: { ...cleared, date: useBook().today, from: useMainCash(), to: '' } });
  const { values } = form;
  const [sent, received] = [useCurrencyOf(values.from), useCurrencyOf(values.to)];
  const isExchange = values.to !== '' && sent !== received;
  const request = {
    ...values,
    receivedAmount: isExchange ? orUndefined(values.receivedAmount) : undefined,
    fee: orUndefined(values.fee),
    description: orUndefined(values.description),
  };
  return (
    <RecordForm
      form={form}
      operation="money.transfer"
      request={request}
      hasInput={Boolean(values.amount || values.description)}
      isReady={Boolean(values.amount && values.to)}
      onSaved={() => form.setValues(cleared)}
    >
      <AmountAndDate form={form} currency={sent} />
      <SimpleGrid cols={2} spacing="sm">
        <CashPicker label={t('record.transferFrom')} {...form.getInputProps('from')} />
        <CashPicker label={t('record.transferTo')} {...form.getInputProps('to')} />
        {isExchange && (
          <AmountInput
            label={t('currency.received')}
            {...inCurrency(received)}
            {...form.getInputProps('receivedAmount')}
          />
        )}
        <AmountInput
          {...inCurrency(sent)}
          label={t('record.fee')}
          placeholder={t('common.optional')}
          {...form.getInputProps('fee')}
        />
        <TextInput
          label={t('common.description')}
          placeholder={t('common.optional')}
          {...form.getInputProps('description')}
        />
      </SimpleGrid>
    </RecordForm>
  );
}
