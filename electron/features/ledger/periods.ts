// The period lock and year-end closing.
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { fiscalYear, fiscalYearAt, profileOf } from '#kernel/profile';
import { isProfitAndLoss } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, earlier, FIRST_DAY, formatDay, later, type Day } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { balancesAt, movementIn, type Balances } from './balances.ts';
import { chartOf, type Account, type Chart } from './chart.ts';
import { countDrafts } from './drafts.ts';
import type { Line } from './entry.ts';
import { locksChanged, locksOf } from './locks.ts';
import { postEntry } from './posting.ts';
import { reverseEntry } from './reversal.ts';

type Periods = Output<'periods.get'>;

/** The accounts that start each year at zero. */
export function isTemporary({ type, category }: Account): boolean {
  return isProfitAndLoss(type) || category === 'DRAWINGS';
}

export function profitOf(chart: Chart, balances: Balances): Sen {
  return -sumOf(chart.accounts, (account) => (isProfitAndLoss(account.type) ? balances.beforeClosing(account) : 0n));
}

/** The first and last day of trade: opening and closing entries do not count. */
export function entryDateRange(db: Db, through = '9999'): { first: Day | null; last: Day | null } {
  const edge = (order: string): Day | null =>
    db
      .prepare<{ date: Day }>(
        `SELECT date FROM entries WHERE date <= ? AND +source NOT IN ('opening', 'closing') ORDER BY date ${order} LIMIT 1`,
      )
      .get(through)?.date ?? null;
  return { first: edge('ASC'), last: edge('DESC') };
}

export function getPeriods(_input: unknown, { db, today }: ReadContext): Periods {
  const locks = locksOf(db);
  const { startDate } = profileOf(db);
  const { first, last } = entryDateRange(db);
  const closings = db.all(
    query.selectFrom('closedYears').innerJoin('entries', 'entries.id', 'entryId').select(['year', 'uuid']),
  );
  const firstYear = fiscalYearAt(db, earlier(first ?? startDate, startDate)).year;
  const lastYear = fiscalYearAt(db, later(later(last ?? today, today), startDate)).year;
  const years = Array.from({ length: lastYear - firstYear + 1 }, (_, index) => {
    const year = lastYear - index;
    const period = fiscalYear(db, year);
    return {
      year,
      ...period,
      profit: profitOf(chartOf(db), movementIn(db, period)),
      isClosed: locks.closedThrough !== null && period.to <= locks.closedThrough,
      closingEntry: closings.find((closing) => Number(closing.year) === year)?.uuid ?? null,
    };
  });
  return { ...locks, years };
}

function moveLock(context: WriteContext, lockedThrough: Day | null, reason?: string): Periods {
  const { db, trail } = context;
  const before = { lockedThrough: locksOf(db).lockedThrough };
  db.run(query.updateTable('periodLock').set({ lockedThrough }));
  locksChanged(db);
  trail.changed({
    entity: 'period',
    id: 'lock',
    label: formatDay(defined(lockedThrough ?? before.lockedThrough)),
    before,
    after: { lockedThrough, reason },
  });
  return getPeriods({}, context);
}

export function lockPeriod({ through }: Input<'periods.lock'>, context: WriteContext): Periods {
  const { lockedThrough } = locksOf(context.db);
  if (lockedThrough !== null && through < lockedThrough) {
    const day = formatDay(lockedThrough);
    throw refusal(
      'WRONG_STATUS',
      text(
        `Buku sudah dikunci sampai ${day}. Buka kuncinya untuk mundur.`,
        `The book is already locked through ${day}. Unlock it to move back.`,
      ),
      { field: 'through' },
    );
  }
  const drafts = countDrafts(context.db, FIRST_DAY, through);
  if (drafts > 0)
    context.warn(
      text(
        `${drafts} draf berada di periode ini dan belum dibukukan.`,
        `Drafts left unposted in this period: ${drafts}.`,
      ),
    );
  return moveLock(context, through);
}

export function unlockPeriod({ from, reason }: Input<'periods.unlock'>, context: WriteContext): Periods {
  const { lockedThrough } = locksOf(context.db);
  if (lockedThrough === null || (from !== undefined && from > lockedThrough)) {
    throw refusal('WRONG_STATUS', text('Periode itu tidak sedang dikunci.', 'That period is not locked.'), {
      field: 'from',
    });
  }
  return moveLock(context, from === undefined || from === FIRST_DAY ? null : addDays(from, -1), reason);
}

function closingLines(db: Db, through: Day): Line[] {
  const chart = chartOf(db);
  const balances = balancesAt(db, through);
  const lines = chart.accounts.filter(isTemporary).map((account) => ({ account, amount: -balances.of(account) }));
  const result = -sumOf(lines, ({ amount }) => amount);
  const transfer = result === 0n ? [] : [{ account: chart.withRole('RETAINED_EARNINGS'), amount: result }];
  return [...lines.filter(({ amount }) => amount !== 0n), ...transfer];
}

/** Earlier years that were never closed are swept up with this one. */
export function closeYear({ year }: Input<'periods.closeYear'>, context: WriteContext): Periods {
  const { db, trail, today } = context;
  const { to: through } = fiscalYear(db, year);
  const { closedThrough } = locksOf(db);
  if (closedThrough !== null && through <= closedThrough)
    throw refusal('WRONG_STATUS', text(`Tahun ${year} sudah ditutup.`, `The year ${year} is already closed.`));
  if (through > today)
    context.warn(
      text(
        `Tahun ${year} baru berakhir pada ${formatDay(through)}.`,
        `The year ${year} does not end until ${formatDay(through)}.`,
      ),
    );
  const drafts = countDrafts(db, closedThrough ? addDays(closedThrough, 1) : FIRST_DAY, through);
  if (drafts > 0) {
    throw refusal(
      'WRONG_STATUS',
      text(
        `Masih ada ${drafts} draf sampai akhir ${year}. Bukukan atau hapus dahulu.`,
        `Drafts up to the end of ${year}: ${drafts}. Post or delete them first.`,
      ),
    );
  }

  const lines = closingLines(db, through);
  const entry =
    lines.length > 0
      ? postEntry(context, { date: through, description: `Jurnal penutup tahun ${year}`, source: 'closing', lines })
      : undefined;
  db.run(query.insertInto('closedYears').values({ year: BigInt(year), through, entryId: entry?.id }));
  locksChanged(db);
  trail.changed({
    entity: 'period',
    id: String(year),
    label: String(year),
    before: { isClosed: false },
    after: { isClosed: true, number: entry?.number },
  });
  return getPeriods({}, context);
}

export function reopenYear({ year, reason }: Input<'periods.reopenYear'>, context: WriteContext): Periods {
  const { db, trail } = context;
  const latest = db.first(query.selectFrom('closedYears').selectAll().orderBy('year', 'desc').limit(1));
  if (!latest || latest.year < year)
    throw refusal('WRONG_STATUS', text(`Tahun ${year} belum ditutup.`, `The year ${year} is not closed.`));
  if (latest.year > year)
    throw refusal('WRONG_STATUS', text(`Buka kembali tahun ${latest.year} dahulu.`, `Reopen ${latest.year} first.`));

  db.run(query.deleteFrom('closedYears').where('year', '=', latest.year));
  locksChanged(db);
  if (latest.entryId !== null) reverseEntry(context, latest.entryId, { reason });
  trail.changed({
    entity: 'period',
    id: String(year),
    label: String(year),
    before: { isClosed: true },
    after: { isClosed: false, reason },
  });
  return getPeriods({}, context);
}
