// The accounts that an amount is shared among, for a booking and for a rule.

import type { ReactNode } from 'react';
import type { AccountType } from '#shared/chart';
import type { MatchRequest } from '#shared/contracts/bank';
import { lineTaxes } from '#shared/line-taxes';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { DiscountInput } from '../../ui/AmountInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import type { FieldsProps } from '../../ui/form-dialog.tsx';
import { InputGrid } from '../../ui/InputGrid.tsx';
import { keyed, useGridRows, type KeyedRow } from '../../ui/useGridRows.ts';

export interface SplitRow extends KeyedRow {
  account: string;
  /** An amount, a percentage with its sign, or empty for the rest. */
  share: string;
}

type Splits = NonNullable<MatchRequest['splits']>;

export function toRows(splits: Splits = []): SplitRow[] {
  return splits.map(({ account, amount, percent }) =>
    keyed({ account, share: percent === undefined ? String(amount ?? '') : `${percent}%` }),
  );
}

function isBlank({ account, share }: SplitRow): boolean {
  return account === '' && share === '';
}

export function toSplits(rows: SplitRow[]): Splits {
  const filled = rows.filter((row, index) => index === 0 || !isBlank(row));
  return filled.map(({ account, share }) => ({
    account,
    ...(share && (share.endsWith('%') ? { percent: share.slice(0, -1) } : { amount: share })),
  }));
}

export function splitPath(field: string): string {
  return field
    .replace(/^splits\.(\d+)\.(amount|percent)/, 'lines.$1.share')
    .replace(/^splits\./, 'lines.')
    .replace(/^when\./, '');
}

export function SplitGrid<Values extends { lines: SplitRow[] }>({
  form,
  prefer,
  takesFocus,
}: FieldsProps<Values> & { prefer?: AccountType; takesFocus?: boolean }): ReactNode {
  const { rowKeys, onRemove } = useGridRows(form, () => keyed({ account: '', share: '' }), isBlank);
  return (
    <InputGrid
      label={t('bank.splits')}
      rowKeys={rowKeys}
      onRemove={onRemove}
      columns={[
        {
          header: t('common.account'),
          cell: (row, label) => (
            <AccountPicker
              aria-label={label}
              prefer={prefer}
              data-autofocus={(takesFocus && row === 0) || undefined}
              {...form.getInputProps<string>(`lines.${row}.account`)}
            />
          ),
        },
        {
          header: t('bank.share'),
          width: 180,
          right: true,
          cell: (row, label) => (
            <DiscountInput
              aria-label={label}
              placeholder={row === 0 ? t('bank.theRest') : ''}
              {...form.getInputProps<string>(`lines.${row}.share`)}
            />
          ),
        },
      ]}
    />
  );
}

export function taxOptions(): { value: string; label: string }[] {
  return optionsOf(lineTaxes, ['NONE', 'PPN', 'PPN_SPECIFIC', 'PBJT']);
}
