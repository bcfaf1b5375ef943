import { contactById } from '#features/ledger';
import { sql } from 'kysely';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import { pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import {
  frequencies,
  scheduleKinds,
  scheduleStatuses,
  type ScheduleSummary,
  type ScheduleView,
} from '#shared/contracts/schedules';
import { RUPIAH } from '#shared/currency';
import { hasWords, text, translator } from '#shared/text';
import { contentsOf, type Schedule } from './contents.ts';
import { nextDue } from './occurrences.ts';

export const SCHEDULE = text('Transaksi berulang', 'Schedule');
const SHOWN_OCCURRENCES = 100;

export function allSchedules(db: Db): Schedule[] {
  return db.all(query.selectFrom('schedules').selectAll().orderBy('name'));
}

export function findSchedule(db: Db, reference: string): Schedule {
  const found = db
    .prepare<Schedule>('SELECT * FROM schedules WHERE uuid = @reference OR name = @reference')
    .get({ reference });
  if (!found)
    throw notFound(
      SCHEDULE,
      reference,
      allSchedules(db).map(({ name }) => name),
    );
  return found;
}

function summarise({ db, today }: ReadContext, schedule: Schedule): ScheduleSummary {
  const { uuid, name, kind, frequency, startDate, endDate, post, isPaused, contactId, amount } = schedule;
  const { invoice, bill, journal, spread } = contentsOf(schedule);
  const nextDate = nextDue(schedule)?.dueOn ?? null;
  return {
    id: uuid,
    name,
    kind,
    frequency,
    startDate,
    endDate,
    nextDate,
    status: nextDate === null ? 'ENDED' : isPaused ? 'PAUSED' : 'ACTIVE',
    isDue: nextDate !== null && nextDate <= today && !isPaused,
    post: post === 1n,
    contactName: contactId === null ? null : contactById(db, contactId).name,
    currency: (invoice ?? bill ?? journal)?.currency ?? RUPIAH,
    amount: spread ? (amount / BigInt(spread.months) / 100n) * 100n : amount,
  };
}

export function scheduleView(context: ReadContext, schedule: Schedule): ScheduleView {
  const occurrences = query
    .selectFrom('occurrences')
    .select(['dueOn', 'date', 'entity', 'record', 'amount'])
    .select(
      sql<
        string | null
      >`coalesce((SELECT number FROM documents WHERE uuid = record), (SELECT number FROM entries WHERE uuid = record))`.as(
        'number',
      ),
    )
    .where('scheduleId', '=', schedule.id);
  return {
    ...summarise(context, schedule),
    version: Number(schedule.version),
    contents: JSON.parse(schedule.contents) as ScheduleView['contents'],
    occurrences: context.db.all(occurrences.orderBy('id', 'desc').limit(SHOWN_OCCURRENCES)),
  };
}

export function getSchedule({ id }: Input<'schedules.get'>, context: ReadContext): ScheduleView {
  return scheduleView(context, findSchedule(context.db, id));
}

function filtered(
  { kind, status, search }: Omit<Input<'schedules.export'>, 'language'>,
  context: ReadContext,
): ScheduleSummary[] {
  return allSchedules(context.db)
    .map((schedule) => summarise(context, schedule))
    .filter(
      (schedule) =>
        (kind ?? schedule.kind) === schedule.kind &&
        (status ?? schedule.status) === schedule.status &&
        hasWords(`${schedule.name} ${schedule.contactName ?? ''}`, search),
    );
}

export function listSchedules(input: Input<'schedules.list'>, context: ReadContext): Output<'schedules.list'> {
  return pageInMemory(filtered(input, context), input);
}

export function countDueSchedules(context: ReadContext): number {
  return filtered({}, context).filter(({ isDue }) => isDue).length;
}

export function exportSchedules(
  { language, ...filter }: Input<'schedules.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Transaksi Berulang', 'Schedules'),
    columns: [
      { header: say('Nama', 'Name'), width: 34 },
      { header: say('Jenis', 'Kind'), width: 26 },
      { header: say('Kontak', 'Contact'), width: 30 },
      { header: say('Frekuensi', 'Frequency') },
      { header: say('Berikutnya', 'Next'), type: 'date' },
      { header: 'Status', width: 10 },
      { header: say('Mata uang', 'Currency'), width: 10 },
      { header: say('Jumlah', 'Amount'), type: 'amount' },
    ],
    rows: pageInMemory(filtered(filter, context), { ...filter, limit: Infinity }).items.map(
      ({ name, kind, contactName, frequency, nextDate, status, currency, amount }) => ({
        cells: [
          name,
          scheduleKinds[kind][language],
          contactName,
          frequencies[frequency][language],
          nextDate,
          scheduleStatuses[status][language],
          currency,
          amount,
        ],
      }),
    ),
  });
}
