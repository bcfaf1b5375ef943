import { Select, type SelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { currencyCodes, RUPIAH, type RateKind } from '#shared/currency';
import { formatDay, isDay } from '#shared/dates';
import { formatAmount, formatDecimal, sen } from '#shared/money';
import { memoised } from '#shared/records';
import type { Language } from '#shared/text';
import { useAccounts, useOperation } from '../app/queries.ts';
import { currentLanguage, t } from '../locales/index.ts';
import { DecimalInput } from './AmountInput.tsx';
import { Dimmed } from './columns.tsx';
import type { ValueInputProps } from './TypedInput.tsx';

const COMMON = [RUPIAH, 'USD', 'SGD', 'EUR', 'CNY', 'JPY', 'AUD', 'MYR', 'GBP', 'SAR'];

const currenciesIn = memoised((language: Language) => {
  const names = new Intl.DisplayNames(language, { type: 'currency' });
  return [...new Set([...COMMON, ...currencyCodes])].map((code) => ({
    value: code,
    label: `${code} ${names.of(code)}`,
  }));
});

export function CurrencySelect({ onlyForeign, ...select }: SelectProps & { onlyForeign?: boolean }): ReactNode {
  const data = currenciesIn(currentLanguage()).slice(onlyForeign ? 1 : 0);
  return (
    <Select
      label={t('currency.label')}
      searchable
      selectFirstOptionOnChange
      limit={30}
      data={data}
      comboboxProps={{ width: 'max-content', position: 'bottom-start' }}
      {...select}
    />
  );
}

/** Left empty, it shows the book's rate and the day that this comes from. */
export function RateInput({
  currency,
  date,
  kind = 'MARKET',
  ...input
}: ValueInputProps & { currency: string; date: string; kind?: RateKind }): ReactNode {
  const { data, error } = useOperation('exchangeRates.lookup', isDay(date) ? { currency, date, kind } : null);
  const known = error ? undefined : data;
  const source = known ? t('currency.rateOf', { day: formatDay(known.date) }) : t('currency.noRate');
  return (
    <DecimalInput
      label={t(kind === 'TAX' ? 'currency.taxRate' : 'currency.rate')}
      leftSection="Rp"
      placeholder={known && formatDecimal(known.rate)}
      description={!input.value && source}
      {...input}
    />
  );
}

export function useCurrencyOf(account: string): string {
  return useAccounts().find(({ id }) => id === account)?.currency ?? RUPIAH;
}

/** The props that make an amount field show its currency. */
export function inCurrency(currency: string): { leftSection?: string; leftSectionWidth?: number } {
  return currency === RUPIAH ? {} : { leftSection: currency, leftSectionWidth: 46 };
}

/** For a column whose other rows are in rupiah. */
export function ForeignFigure({ amount, currency }: { amount: string; currency: string }): ReactNode {
  return (
    <span className="figure">
      <Dimmed>{currency}</Dimmed> {formatAmount(sen(amount), true)}
    </span>
  );
}
