// Setting schedules up, changing, ending and running them.
import type { WriteContext } from '#kernel/context';
import { flag, query, type Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion } from '#kernel/references';
import type { Input, Output } from '#shared/contracts/index';
import type { ScheduleContents, ScheduleView } from '#shared/contracts/schedules';
import { addDays, addMonths, earlier, formatDay, monthOf, monthPeriod } from '#shared/dates';
import { defined, NeracaError, Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';
import { occurrenceAt } from './calendar.ts';
import { assertMayRepeat, checkContents, contentsOf, type Schedule } from './contents.ts';
import { creditBeyond, makeNext, nextDue } from './occurrences.ts';
import { allSchedules, findSchedule, SCHEDULE, scheduleView } from './schedule-views.ts';

type Proposed = Omit<Schedule, 'id' | 'contents' | 'amount' | 'contactId'>;

const MAX_AT_ONCE = 5000;

function checkTiming(db: Db, { uuid, name, kind, frequency, startDate, endDate }: Proposed): void {
  const problems = new Problems();
  if (db.first(query.selectFrom('schedules').select('id').where('name', '=', name).where('uuid', '<>', uuid)))
    problems.add('DUPLICATE', text('Nama ini sudah dipakai.', 'This name is taken.'), { field: 'name' });
  if (endDate !== null && endDate < startDate)
    problems.add('INVALID_INPUT', text('Tidak boleh sebelum tanggal mulai.', 'Must not be before the start.'), {
      field: 'endDate',
    });
  if (kind === 'SPREAD' && frequency !== 'MONTHLY')
    problems.add('INVALID_INPUT', text('Jumlah ini dibagi per bulan.', 'An amount is spread by month.'), {
      field: 'frequency',
    });
  problems.throwIfAny();
}

function recorded(context: WriteContext, uuid: string, before?: ScheduleView): ScheduleView {
  const after = scheduleView(context, findSchedule(context.db, uuid));
  context.trail.changed({
    entity: 'schedule',
    id: uuid,
    label: after.name,
    before: before && { ...before, occurrences: undefined },
    after: { ...after, occurrences: undefined },
  });
  return after;
}

function save(context: WriteContext, given: Proposed, contents: ScheduleContents, existing?: Schedule): ScheduleView {
  const { db } = context;
  assertMayRepeat(context, given.kind);
  const lastMonth = contents.spread && addMonths(monthOf(given.startDate), contents.spread.months - 1);
  const proposed = lastMonth ? { ...given, endDate: monthPeriod(lastMonth).to } : given;
  checkTiming(db, proposed);
  const values = {
    ...proposed,
    ...checkContents(context, proposed.kind, contents, nextDue(proposed) ?? defined(occurrenceAt(proposed, 0))),
  };
  const before = existing && scheduleView(context, existing);
  db.run(
    existing
      ? query.updateTable('schedules').set(values).where('id', '=', existing.id)
      : query.insertInto('schedules').values(values),
  );
  return recorded(context, proposed.uuid, before);
}

export function createSchedule(
  {
    name,
    kind,
    frequency = 'MONTHLY',
    startDate,
    endDate = null,
    post = false,
    ...contents
  }: Input<'schedules.create'>,
  context: WriteContext,
): ScheduleView {
  return save(
    context,
    { uuid: newId(), version: 1n, name, kind, frequency, startDate, endDate, post: flag(post), isPaused: 0n, made: 0n },
    contents,
  );
}

/** What has been made was counted from these. */
function assertPastHolds(before: Schedule, after: Proposed, { spread }: ScheduleContents): void {
  if (before.made === 0n) return;
  const old = contentsOf(before).spread;
  const billedThrough =
    before.kind === 'SUBSCRIPTION' && after.endDate !== before.endDate
      ? occurrenceAt({ ...before, endDate: null }, Number(before.made) - 1)?.whole.to
      : undefined;
  const isChanged = {
    startDate: after.startDate !== before.startDate,
    frequency: after.frequency !== before.frequency,
    endDate:
      billedThrough !== undefined && [before.endDate, after.endDate].some((end) => end !== null && end < billedThrough),
    'spread.amount': spread?.amount !== old?.amount,
    'spread.months': spread?.months !== old?.months,
  };
  const problems = new Problems();
  for (const [field, changed] of Object.entries(isChanged))
    if (changed)
      problems.add(
        'IN_USE',
        text(
          'Tidak dapat diubah setelah berjalan. Akhiri, lalu buat yang baru.',
          'It cannot change once it has run. End it, and make a new one.',
        ),
        { field },
      );
  problems.throwIfAny();
}

export function updateSchedule(
  { id, version, name, frequency, startDate, endDate, post, isPaused, ...given }: Input<'schedules.update'>,
  context: WriteContext,
): ScheduleView {
  const existing = findSchedule(context.db, id);
  assertVersion(SCHEDULE, existing.version, version);
  const switches = {
    post: post === undefined ? undefined : flag(post),
    isPaused: isPaused === undefined ? undefined : flag(isPaused),
  };
  const { id: _id, ...proposed } = withChanges(existing, {
    name,
    frequency,
    startDate,
    endDate,
    ...switches,
    version: existing.version + 1n,
  });
  const contents = withChanges(contentsOf(existing), given);
  assertPastHolds(existing, proposed, contents);
  return save(context, proposed, contents, existing);
}

export function endSchedule({ id, date, replacement }: Input<'schedules.end'>, context: WriteContext): ScheduleView {
  const { db } = context;
  const schedule = findSchedule(db, id);
  const { uuid, name, kind, frequency, startDate, endDate, post } = schedule;
  assertMayRepeat(context, kind);
  const hasCredited =
    db.prepare("SELECT 1 FROM occurrences WHERE scheduleId = ? AND entity = 'creditNote'").get(schedule.id) !==
    undefined;
  if (endDate !== null && (date >= endDate || hasCredited))
    throw refusal(
      'WRONG_STATUS',
      text(`${name} sudah berakhir pada ${formatDay(endDate)}.`, `${name} already ends on ${formatDay(endDate)}.`),
      { field: 'date' },
    );
  checkTiming(db, { ...schedule, endDate: date });
  if (replacement && kind !== 'SUBSCRIPTION')
    throw refusal(
      'INVALID_INPUT',
      text('Hanya langganan yang berganti paket.', 'Only a subscription changes its plan.'),
      { field: 'replacement' },
    );

  const before = scheduleView(context, schedule);
  if (kind === 'SUBSCRIPTION') creditBeyond(context, schedule, date);
  const ended = {
    endDate: date,
    version: schedule.version + 1n,
    name: replacement ? `${name} (${formatDay(startDate)}–${formatDay(date)})` : name,
  };
  db.run(query.updateTable('schedules').set(ended).where('id', '=', schedule.id));
  const after = recorded(context, uuid, before);
  return replacement
    ? createSchedule(
        { name, kind, frequency, startDate: addDays(date, 1), endDate, post: post === 1n, invoice: replacement },
        context,
      )
    : after;
}

export function deleteSchedule(
  { id, version }: Input<'schedules.delete'>,
  context: WriteContext,
): Output<'schedules.delete'> {
  const schedule = findSchedule(context.db, id);
  assertVersion(SCHEDULE, schedule.version, version);
  context.trail.changed({
    entity: 'schedule',
    id: schedule.uuid,
    label: schedule.name,
    before: scheduleView(context, schedule),
  });
  context.db.run(query.deleteFrom('schedules').where('id', '=', schedule.id));
  return { id: schedule.uuid };
}

/** In date order across schedules, so that numbers and stock follow the calendar. */
export async function runSchedules(
  { id, through }: Input<'schedules.run'>,
  context: WriteContext,
): Promise<Output<'schedules.run'>> {
  const { db, today, job } = context;
  const schedules = (id === undefined ? allSchedules(db) : [findSchedule(db, id)]).filter(({ isPaused }) => !isPaused);
  const items: Output<'schedules.run'>['items'] = [];
  const dueOn = (schedule: Schedule): string => nextDue(schedule)?.dueOn ?? '9999';
  for (;;) {
    const firstDay = schedules.map(dueOn).reduce(earlier, '9999');
    const next = firstDay <= (through ?? today) && schedules.find((schedule) => dueOn(schedule) === firstDay);
    if (!next) return { items };
    if (items.length === MAX_AT_ONCE)
      throw refusal(
        'LIMIT_EXCEEDED',
        text(
          `Sekali jalan membuat paling banyak ${MAX_AT_ONCE} transaksi.`,
          `One run makes at most ${MAX_AT_ONCE} records.`,
        ),
        { field: 'through' },
      );
    try {
      items.push({ ...(await makeNext(context, next)), schedule: next.uuid });
    } catch (error) {
      if (!(error instanceof NeracaError)) throw error;
      const [problems, name] = [new Problems(), `${next.name}, ${formatDay(firstDay)}`];
      problems.absorb(error, ({ message, messageEn }) => ({
        field: undefined,
        message: `${name}: ${message}`,
        messageEn: `${name}: ${messageEn}`,
      }));
      problems.throwIfAny();
    }
    next.made += 1n;
    await job.step(0);
  }
}
