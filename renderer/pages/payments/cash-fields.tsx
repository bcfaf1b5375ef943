// The fields that every payment form has: when, through which account, and at what rate.
import { Select, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Request } from '#shared/contracts/index';
import { formatMoney, RUPIAH } from '#shared/currency';
import type { Sen } from '#shared/money';
import { remainders } from '#shared/trade';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { inCurrency, RateInput, useCurrencyOf } from '../../ui/currency.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { orUndefined } from '../../ui/forms.tsx';

export const BLANK_CASH = { fee: '', rate: '', taxRate: '', rupiahAmount: '', reference: '', remainder: '' };
export type CashValues = typeof BLANK_CASH & Record<'date' | 'account', string>;

interface CashForm {
  values: CashValues;
  getInputProps(field: keyof CashValues): ReturnType<UseFormReturnType<object>['getInputProps']>;
}

export function toCashRequest(
  { date, account, fee, rate, rupiahAmount, reference }: CashValues,
  currency: string,
): Omit<Request<'customerPayments.refund'>, 'credit'> {
  const foreign = rupiahAmount ? { rupiahAmount } : { rate: orUndefined(rate) };
  return { date, account, reference, fee: orUndefined(fee), ...(currency !== RUPIAH && foreign) };
}

export function CashFields({
  form,
  currency,
  isReceived,
  withholds,
}: {
  form: CashForm;
  currency: string;
  isReceived: boolean;
  withholds?: boolean;
}): ReactNode {
  const { date, account, rupiahAmount } = form.values;
  const accountCurrency = useCurrencyOf(account);
  const isForeign = currency !== RUPIAH;
  return (
    <>
      <DayInput label={t('common.date')} {...form.getInputProps('date')} />
      <AccountPicker
        label={t(isReceived ? 'record.in.account' : 'record.out.account')}
        only={(offered) => offered.isCash && (offered.currency ?? currency) === currency}
        creates="CASH"
        {...form.getInputProps('account')}
      />
      <TextInput
        label={t('common.reference')}
        placeholder={t('common.optional')}
        {...form.getInputProps('reference')}
      />
      <AmountInput
        label={t('payments.fee')}
        placeholder={t('common.optional')}
        {...inCurrency(accountCurrency)}
        {...form.getInputProps('fee')}
      />
      {isForeign && !rupiahAmount && <RateInput currency={currency} date={date} {...form.getInputProps('rate')} />}
      {isForeign && (accountCurrency === RUPIAH || rupiahAmount) && (
        <AmountInput
          label={t('payments.rupiahAmount')}
          placeholder={t('payments.insteadOfRate')}
          {...form.getInputProps('rupiahAmount')}
        />
      )}
      {isForeign && withholds && (
        <RateInput kind="TAX" currency={currency} date={date} {...form.getInputProps('taxRate')} />
      )}
    </>
  );
}

export function RemainderSelect({
  form,
  excess,
  currency,
}: {
  form: CashForm;
  excess: Sen;
  currency: string;
}): ReactNode {
  if (excess <= 0n) return null;
  return (
    <Select
      label={t('payments.excess', { amount: formatMoney(excess, currency) })}
      placeholder={t('payments.chooseRemainder')}
      data={optionsOf(remainders)}
      {...form.getInputProps('remainder')}
    />
  );
}
