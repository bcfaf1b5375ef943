import type { ReactNode } from 'react';
import { formatAmount, formatDecimal, parseSen, type Sen } from '#shared/money';
import { readTypedNumber } from '#shared/written-amounts';
import { t } from '../locales/index.ts';
import { TypedInput, type ValueInputProps } from './TypedInput.tsx';

function showNumber(value: string): string | undefined {
  return /^-?\d+(\.\d+)?$/.test(value) ? formatDecimal(value) : undefined;
}

function showAmount(value: string): string | undefined {
  const amount = parseSen(value);
  return amount === undefined ? showNumber(value) : formatAmount(amount);
}

/** A quantity or a rate. */
export function DecimalInput(props: ValueInputProps): ReactNode {
  return (
    <TypedInput
      className="figure-input"
      inputMode="decimal"
      read={readTypedNumber}
      show={showNumber}
      unreadable={t('common.notANumber')}
      {...props}
    />
  );
}

/** Takes `1.250.000,50`, `1,5jt` or `250rb`. */
export function AmountInput(props: ValueInputProps): ReactNode {
  return (
    <TypedInput
      className="figure-input"
      read={readTypedNumber}
      show={showAmount}
      unreadable={t('common.notAnAmount')}
      leftSection={props.label ? 'Rp' : undefined}
      {...props}
    />
  );
}

/** For running totals, where a field that is empty or half typed counts as nothing. */
export function typedSen(value: string): Sen {
  return parseSen(value) ?? 0n;
}

/** A stored amount as a field holds it, zero being empty. */
export function blankIfZero(amount: string): string {
  return typedSen(amount) === 0n ? '' : amount;
}

function readDiscount(typed: string): string | undefined {
  const percent = /^(.*)%\s*$/.exec(typed)?.[1];
  const number = readTypedNumber(percent ?? typed);
  return number && (percent === undefined ? number : `${number}%`);
}

function showDiscount(value: string): string | undefined {
  return value.endsWith('%') ? showNumber(value.slice(0, -1))?.concat('%') : showAmount(value);
}

/** An amount, or a percentage that is held with its sign. */
export function DiscountInput(props: ValueInputProps): ReactNode {
  return (
    <TypedInput
      className="figure-input"
      read={readDiscount}
      show={showDiscount}
      unreadable={t('common.notAnAmount')}
      {...props}
    />
  );
}
