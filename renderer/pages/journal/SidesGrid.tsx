import { Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { formatMoney, RUPIAH } from '#shared/currency';
import { abs, sumOf, toDecimal, type Sen } from '#shared/money';
import { useAccounts } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput, typedSen } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { inCurrency } from '../../ui/currency.tsx';
import { InputGrid, type GridColumn } from '../../ui/InputGrid.tsx';
import type { LineValues } from './entry-values.ts';

type LinesForm = Pick<UseFormReturnType<{ lines: LineValues[] }>, 'values' | 'getInputProps'>;

interface SidesGridProps {
  form: LinesForm;
  rowKeys: string[];
  onRemove(row: number): void;
  withMemo?: boolean;
  /** Of the debits and credits. */
  currency?: string;
}

export function differenceOf(lines: readonly LineValues[]): Sen {
  return sumOf(lines, ({ debit, credit }) => typedSen(debit) - typedSen(credit));
}

/** The debit and credit grid of a journal entry and of the opening balances. */
export function SidesGrid({ form, rowKeys, onRemove, withMemo, currency = RUPIAH }: SidesGridProps): ReactNode {
  const { lines } = form.values;
  const accounts = useAccounts();
  const foreignOf = (row: number): string | null | undefined =>
    accounts.find(({ id }) => id === lines[row]?.account)?.currency;
  const hasForeign = currency === RUPIAH && lines.some(({ foreignAmount }, row) => foreignAmount || foreignOf(row));
  const difference = differenceOf(lines);
  const field = (row: number, name: keyof LineValues): ReturnType<LinesForm['getInputProps']> =>
    form.getInputProps(`lines.${row}.${name}`);

  const setSide = (row: number, side: 'debit' | 'credit', value: string): void => {
    field(row, side).onChange(value);
    if (value !== '') field(row, side === 'debit' ? 'credit' : 'debit').onChange('');
  };
  const balanceOn = (row: number): void => {
    const rest = differenceOf(lines.toSpliced(row, 1));
    if (rest !== 0n) setSide(row, rest > 0n ? 'credit' : 'debit', toDecimal(abs(rest)));
  };
  const side = (name: 'debit' | 'credit'): GridColumn => ({
    header: t(`common.${name}`),
    width: hasForeign ? 135 : 160,
    right: true,
    footer: <Amount value={sumOf(lines, (line) => typedSen(line[name]))} />,
    cell: (row, label) => (
      <AmountInput
        aria-label={label}
        data-optional={name === 'credit' && lines[row]?.debit !== ''}
        {...field(row, name)}
        onChange={(value) => (value.includes('=') ? balanceOn(row) : setSide(row, name, value))}
      />
    ),
  });

  const status =
    difference === 0n ? (
      t('common.total')
    ) : (
      <Text inherit c="var(--warning)" role="status">
        {t('journal.difference', { amount: formatMoney(abs(difference), currency) })}
      </Text>
    );
  return (
    <InputGrid
      label={t('journal.lines')}
      rowKeys={rowKeys}
      onRemove={onRemove}
      columns={[
        {
          header: t('common.account'),
          footer: status,
          cell: (row, label) => <AccountPicker aria-label={label} {...field(row, 'account')} />,
        },
        side('debit'),
        side('credit'),
        hasForeign && {
          header: t('currency.foreign'),
          width: 150,
          right: true,
          cell: (row, label) =>
            (foreignOf(row) || lines[row]?.foreignAmount) && (
              <AmountInput
                aria-label={label}
                {...inCurrency(foreignOf(row) ?? RUPIAH)}
                {...field(row, 'foreignAmount')}
              />
            ),
        },
        {
          header: t('common.contact'),
          width: withMemo ? (hasForeign ? 130 : 170) : 240,
          cell: (row, label) => <ContactPicker aria-label={label} data-optional {...field(row, 'contact')} />,
        },
        Boolean(withMemo) && {
          header: t('journal.memo'),
          width: hasForeign ? 120 : 170,
          cell: (row, label) => <TextInput aria-label={label} data-optional {...field(row, 'memo')} />,
        },
      ]}
    />
  );
}
