/** An amount in sen, a hundredth of a rupiah. In the ledger a debit is positive and a credit negative. */
export type Sen = bigint;

export const SEN_PER_RUPIAH = 100n;
export const MAX_AMOUNT: Sen = 10_000_000_000_000n * SEN_PER_RUPIAH;

const DECIMAL_AMOUNT = /^(-?)(\d{1,40})(?:\.(\d{1,2})0*)?$/;

/** Reads `1500000.5`. Undefined for anything else, a fraction of a sen included. */
export function parseSen(decimal: string): Sen | undefined {
  const match = DECIMAL_AMOUNT.exec(decimal);
  return match ? BigInt(`${match[1]}${match[2]}${(match[3] ?? '').padEnd(2, '0')}`) : undefined;
}

/** Reads a decimal that is known to be an amount, such as one from an operation's output. */
export function sen(decimal: string): Sen {
  const amount = parseSen(decimal);
  if (amount === undefined) throw new Error(`Not an amount: ${decimal}`);
  return amount;
}

/** The wire form: `1500000.00`. */
export function toDecimal(amount: Sen): string {
  const digits = abs(amount).toString().padStart(3, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** The wire form without needless zeros: `10.5`, `14500`. */
export function toShortDecimal(amount: Sen): string {
  return toDecimal(amount).replace(/\.00$|0$/, '');
}

/** Writes any plain decimal as Indonesians do: `1250000.5` becomes `1.250.000,5`. */
export function formatDecimal(decimal: string): string {
  const [whole = '', fraction] = decimal.split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, '.') + (fraction ? `,${fraction}` : '');
}

/** `1.250.000`, with sen only where there are any or where a column shows them throughout. */
export function formatAmount(amount: Sen, showSen = false): string {
  const decimal = toDecimal(amount);
  return formatDecimal(showSen ? decimal : decimal.replace(/\.00$/, ''));
}

/** As in a financial statement, where a negative stands in brackets. */
export function formatAccounting(amount: Sen, showSen = false): string {
  return amount < 0n ? `(${formatAmount(-amount, showSen)})` : formatAmount(amount, showSen);
}

export function formatRupiah(amount: Sen, showSen = false): string {
  return `${amount < 0n ? '-' : ''}Rp${formatAmount(abs(amount), showSen)}`;
}

export function hasSen(amount: Sen): boolean {
  return amount % SEN_PER_RUPIAH !== 0n;
}

export function abs(amount: Sen): Sen {
  return amount < 0n ? -amount : amount;
}

export function min(a: Sen, b: Sen): Sen {
  return a < b ? a : b;
}

export function max(a: Sen, b: Sen): Sen {
  return a > b ? a : b;
}

export function sum(amounts: Iterable<Sen>): Sen {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}

export function sumOf<T>(items: readonly T[], amountOf: (item: T) => Sen): Sen {
  return items.reduce((total, item) => total + amountOf(item), 0n);
}

/** Splits a signed ledger amount into its two columns. */
export function toSides(amount: Sen): { debit: Sen; credit: Sen } {
  return amount > 0n ? { debit: amount, credit: 0n } : { debit: 0n, credit: -amount };
}
