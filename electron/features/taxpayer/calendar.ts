import { z } from 'zod';
import { quietLawOn } from '#features/rates';
import type { Context, ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { Shelf } from '#kernel/shelf';
import { annualDeadlines, holidays, monthlyDeadlines, type MonthlyObligation, type TaxCalendar } from '#law/deadlines';
import { regimesFor } from '#shared/business';
import type { Input, Output } from '#shared/contracts/index';
import type { Deadline } from '#shared/contracts/taxpayer';
import { formatDay, monthsOf, yearOf } from '#shared/dates';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';

type Holidays = Output<'holidays.list'>;

const ownHolidays = new Shelf('holiday', 'law', z.object({ name: z.string().nullable() }));

function holidaysOf(db: Db | undefined): Holidays['items'] {
  const own = db ? ownHolidays.all(db) : new Map<string, { name: string | null }>();
  return [...new Set([...Object.keys(holidays), ...own.keys()])].toSorted().flatMap((date) => {
    const name = own.has(date) ? own.get(date)?.name : holidays[date];
    return name ? { date, name, isOwn: own.has(date) } : [];
  });
}

export function listHolidays({ year }: Input<'holidays.list'>, { db }: ReadContext): Holidays {
  return { items: holidaysOf(db).filter(({ date }) => yearOf(date) === year) };
}

export function setHoliday({ date, name }: Input<'holidays.set'>, context: WriteContext): Holidays {
  ownHolidays.put(
    context,
    date,
    `Hari libur ${formatDay(date)}`,
    name === (holidays[date] ?? null) ? undefined : { name },
  );
  return listHolidays({ year: yearOf(date) }, context);
}

export function calendarOf(context: Context & { db?: Db }): TaxCalendar {
  const days = new Set(holidaysOf(context.db).map(({ date }) => date));
  return { lawOn: (day) => quietLawOn(context, day), isHoliday: (day) => days.has(day) };
}

export function warnIfHolidaysUnknown({ db, warn }: Context & { db?: Db }, year: number): void {
  if (!holidaysOf(db).some(({ date }) => yearOf(date) === year))
    warn(
      text(
        `Hari libur ${year} belum tercatat, jadi tenggat hanya bergeser dari Sabtu dan Minggu.`,
        `The holidays of ${year} are not recorded, so deadlines move only off weekends.`,
      ),
    );
}

export function byDueDate(a: Deadline, b: Deadline): number {
  return a.dueDate.localeCompare(b.dueDate);
}

export function calculateDeadlines(
  { year, entity, pkp, employer, taxRegime }: Input<'calc.deadlines'>,
  context: Context,
): Output<'calc.deadlines'> {
  const regimes = taxRegime ? [taxRegime] : regimesFor(entity);
  const applies: Record<MonthlyObligation, boolean> = {
    UMKM: regimes[0] === 'UMKM',
    PPH25: regimes.some((regime) => regime !== 'UMKM'),
    PPH21: employer,
    UNIFIKASI: entity !== 'individual',
    FAKTUR: pkp,
    PPN: pkp,
  };
  warnIfHolidaysUnknown(context, year);
  const calendar = calendarOf(context);
  const items = [
    ...monthsOf({ from: `${year - 1}-12-01`, to: `${year}-12-31` }).flatMap((month) =>
      keysOf(applies).flatMap((obligation) =>
        applies[obligation] ? monthlyDeadlines(calendar, obligation, month) : [],
      ),
    ),
    ...[year - 1, year].flatMap((taxYear) => annualDeadlines(entity, taxYear, `${taxYear}-12-31`)),
  ];
  return { items: items.toSorted(byDueDate) };
}
