// Which month's wages, contributions or tax a payment belongs to.
import type { WriteContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import type { AccountRole } from '#shared/chart';
import { addMonths, monthOf, type Day, type Month } from '#shared/dates';
import { refusal } from '#shared/errors';
import type { EntrySource } from '#shared/journal';
import { formatRupiah, min, sum, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { chartOf } from './chart.ts';
import { postEntry, type PostedEntry, type Posting } from './posting.ts';

export interface PeriodPayment extends Pick<Row<'entries'>, 'date' | 'reference'> {
  id: string;
  entryId: RowId;
  source: EntrySource;
  period: string;
  amount: Sen;
  /** Input PPN that the entry sets off. It is no part of `amount`. */
  offset: Sen;
}

export const IS_STANDING =
  'entries.reversesId IS NULL AND NOT EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id)';
export const HAS_NO_FACT =
  'NOT EXISTS (SELECT 1 FROM taxFacts WHERE taxFacts.entryId = lines.entryId AND taxFacts.position = lines.position)';

function settledOn(account: string): string {
  return `(SELECT coalesce(sum(amount), 0) FROM lines WHERE entryId = entries.id AND +accountId = ${account} AND ${HAS_NO_FACT})`;
}

const PAYMENTS = `SELECT uuid AS id, entries.id AS entryId, date, reference, source, period,
    ${settledOn('@account')} AS debit, -${settledOn('@offsetAccount')} AS "offset",
    (SELECT sum(amount) < 0 FROM lines CROSS JOIN accounts ON accounts.id = accountId WHERE lines.entryId = entries.id AND category = 'CASH') AS paysCash
  FROM entries LEFT JOIN periodPayments ON duty = @duty AND periodPayments.entryId = entries.id
  WHERE entries.id IN (SELECT entryId FROM periodPayments WHERE duty = @duty
    UNION SELECT entryId FROM lines WHERE @isTax AND accountId = @account AND amount > 0 AND layer = 0) AND ${IS_STANDING}
  ORDER BY date, entries.id`;

type Found = Omit<PeriodPayment, 'period' | 'amount'> & { period: string | null; debit: Sen; paysCash: bigint | null };

function findPayments(db: Db, duty: string, role: AccountRole, isTax: boolean): Found[] {
  const chart = chartOf(db);
  return db.prepare<Found>(PAYMENTS).all({
    duty,
    isTax: Number(isTax),
    account: chart.holderOf(role)?.id ?? null,
    offsetAccount: (role === 'PPN_OUTPUT' && chart.holderOf('PPN_INPUT')?.id) || null,
  });
}

function foundPayments(): Map<string, Found[]> {
  return new Map();
}

/**
 * The payments of one duty, which `role` holds. A tax may also be paid by a journal or a template: `periodOf` then says
 * which period a payment on that day is taken for.
 */
export function periodPayments(
  db: Db,
  duty: string,
  role: AccountRole,
  periodOf?: (date: Day) => string,
): PeriodPayment[] {
  const asked = JSON.stringify([duty, role, periodOf !== undefined]);
  // Finding them walks the account's history.
  const known = db.rememberIfReading(foundPayments);
  const rows = known.get(asked) ?? findPayments(db, duty, role, periodOf !== undefined);
  known.set(asked, rows);
  return rows.flatMap(({ debit, paysCash, ...row }) => {
    const period = row.period ?? (debit > 0n && (paysCash || row.offset > 0n) && periodOf?.(row.date));
    return period ? { ...row, period, amount: debit - row.offset } : [];
  });
}

export function monthBefore(date: Day): Month {
  return addMonths(monthOf(date), -1);
}

export function assignToPeriod(db: Db, entryId: RowId, duty: string, period: string): void {
  db.prepare('REPLACE INTO periodPayments (duty, entryId, period) VALUES (?, ?, ?)').run(duty, entryId, period);
}

export function postForPeriod(context: WriteContext, duty: string, period: string, posting: Posting): PostedEntry {
  const entry = postEntry(context, { ...posting, sourceId: period });
  assignToPeriod(context.db, entry.id, duty, period);
  return entry;
}

/** With `carries`, what earlier months paid in excess lowers this one. */
export function balanceOfPeriod(
  owedByPeriod: ReadonlyMap<string, Sen>,
  payments: readonly Pick<PeriodPayment, 'period' | 'amount'>[],
  period: string,
  carries = false,
): Record<'owed' | 'carried' | 'paid' | 'due', Sen> {
  const paidIn = (wanted: string): Sen =>
    sumOf(payments, (payment) => (payment.period === wanted ? payment.amount : 0n));
  const earlier = carries
    ? [...new Set([...owedByPeriod.keys(), ...payments.map((payment) => payment.period)])].filter(
        (other) => other < period,
      )
    : [];
  const excess = earlier
    .toSorted()
    .reduce((left, other) => min(0n, left + (owedByPeriod.get(other) ?? 0n) - paidIn(other)), 0n);
  const [owed, paid] = [owedByPeriod.get(period) ?? 0n, paidIn(period)];
  return { owed, carried: -excess, paid, due: sum([owed, excess, -paid]) };
}

export function assertNotOverpaid(due: Sen, amount: Sen): void {
  if (due <= 0n)
    throw refusal(
      'OVERPAYMENT',
      text('Tidak ada yang harus dibayar untuk masa itu.', 'Nothing is due for that period.'),
    );
  if (amount > due)
    throw refusal(
      'OVERPAYMENT',
      text(`Yang harus dibayar hanya ${formatRupiah(due)}.`, `Only ${formatRupiah(due)} is due.`),
      { field: 'amount' },
    );
}
