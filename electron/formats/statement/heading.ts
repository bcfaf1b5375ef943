// What a statement says about itself above and below its rows.

import { currencyCodes, RUPIAH } from '#shared/currency';
import { makeMonth, monthPeriod, type Day } from '#shared/dates';
import { keysOf } from '#shared/records';
import { readDay, readWrittenMonth } from '#shared/written-dates';
import { cellText, type Cell } from '../table/sheet.ts';

const labels = {
  opening: /^(saldo awal|(starting|initial|opening|beginning) balance)/i,
  closing: /^(saldo akhir|(ending|closing) balance)/i,
  accountNumber: /^(no\.? ?rek(ening)?|nomor rekening|account (no|number))/i,
  currency: /^((kode )?mata uang|currency)/i,
  period: /^period/i,
};

const WRITTEN_DAY = /\d{4}-\d\d-\d\d|\d\d?[/-]\d\d?[/-]\d{2,4}|\d\d? [a-z]{3,9} \d{4}/gi;

export type Heading = Partial<Record<keyof typeof labels, Cell>>;

/** A value follows its label in the same cell or in a later one. The first opening balance and the last closing one count. */
export function noteHeading(heading: Heading, cells: readonly Cell[]): boolean {
  let isLabelled = false;
  for (const [index, cell] of cells.entries()) {
    const key =
      typeof cell === 'string' && cell !== '' ? keysOf(labels).find((each) => labels[each].test(cell)) : undefined;
    if (!key) continue;
    isLabelled = true;
    const own = /^[^:=]*[:=]\s*(.+)$/s.exec(cellText(cell))?.[1] ?? /\s(-?\d.*)$/s.exec(cellText(cell))?.[1];
    const value =
      own ??
      cells
        .slice(index + 1)
        .find((other) => other !== cell && (key === 'currency' ? /^[a-z]{2}/i : /\d/).test(cellText(other)));
    if (value !== undefined && (key === 'closing' || heading[key] === undefined)) heading[key] = value;
  }
  return isLabelled;
}

export function lastDayOf({ period }: Heading): Day | undefined {
  const written = cellText(period);
  const [, name = '', year] = /([a-z]{3,}) (\d{4})\s*$/i.exec(written) ?? [];
  const [day, month] = [readDay(written.match(WRITTEN_DAY)?.at(-1) ?? '', 'day-first'), readWrittenMonth(name)];
  return day ?? (month ? monthPeriod(makeMonth(Number(year), month)).to : undefined);
}

/** Null for a number that is masked, or that a spreadsheet has ruined. */
export function toAccountNumber(cell: Cell | undefined): string | null {
  const digits = cellText(cell).replace(/^['`]|[ -]/g, '');
  return /^\d{6,}$/.test(digits) ? digits : null;
}

export function toCurrency(cell: Cell | undefined): string | null {
  const written = cellText(cell).toUpperCase();
  return /^RP\b|RUPIAH/.test(written) ? RUPIAH : (currencyCodes.find((code) => code === written.slice(0, 3)) ?? null);
}
