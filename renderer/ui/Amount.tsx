import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatAccounting, hasSen, sen, type Sen } from '#shared/money';
import { Link } from './Link.tsx';

interface AmountProps {
  value: string | Sen;
  /** Where the figure is explained. */
  to?: string;
  showSen?: boolean;
  /** For the unused side of a debit and credit pair. */
  blankZero?: boolean;
}

export function anyHasSen(amounts: readonly string[]): boolean {
  return amounts.some((amount) => hasSen(sen(amount)));
}

export function Amount({ value, to, showSen, blankZero }: AmountProps): ReactNode {
  const amount = typeof value === 'bigint' ? value : sen(value);
  if (amount === 0n) return blankZero ? null : <span className="dimmed">–</span>;
  // A closing bracket hangs outside the column, so that digits stay under digits.
  const figure = (
    <span className="figure" style={amount < 0n ? { marginRight: '-0.36em' } : undefined}>
      {formatAccounting(amount, showSen)}
    </span>
  );
  return to ? <Link to={to}>{figure}</Link> : figure;
}

export function Stat({
  label,
  value,
  to,
  currency = RUPIAH,
}: {
  label: string;
  value: string;
  to?: string;
  currency?: string;
}): ReactNode {
  const [figure = '', cents] = formatMoney(sen(value), currency).split(',');
  const shown = (
    <>
      {figure}
      {cents && <small>,{cents}</small>}
    </>
  );
  return (
    <Paper px="md" py="sm" role="group" aria-label={label}>
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text
        fz={figure.length > 18 ? 16 : 20}
        lh="32px"
        fw={620}
        className="figure"
        c={figure.startsWith('-') ? 'var(--mantine-color-error)' : undefined}
      >
        {to ? <Link to={to}>{shown}</Link> : shown}
      </Text>
    </Paper>
  );
}
