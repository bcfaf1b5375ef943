// Opening balances are one entry on the day before the book's first day. Setting them again replaces it.
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, type Day } from '#shared/dates';
import { Problems } from '#shared/errors';
import { sumOf } from '#shared/money';
import { postableAccount } from './chart.ts';
import { lineViews } from './entry-views.ts';
import type { Line } from './entry.ts';
import { resolveLines } from './line-input.ts';
import { assertOpen } from './locks.ts';
import { postEntry } from './posting.ts';
import { reverseEntry } from './reversal.ts';
import { loadEntry, type StoredEntry } from './stored-entries.ts';

type OpeningBalances = Output<'openingBalances.get'>;

export function openingEntry(db: Db): StoredEntry | undefined {
  const latest = db
    .prepare<{ id: RowId; reversesId: RowId | null }>(
      "SELECT id, reversesId FROM entries WHERE source = 'opening' ORDER BY +id DESC",
    )
    .get();
  return latest && latest.reversesId === null ? loadEntry(db, latest.id) : undefined;
}

function openingDate(db: Db): Day {
  return addDays(profileOf(db).startDate, -1);
}

export function getOpeningBalances(_input: unknown, { db }: ReadContext): OpeningBalances {
  const entry = openingEntry(db);
  return { date: openingDate(db), entry: entry?.uuid ?? null, lines: lineViews(db, entry?.lines ?? [], []) };
}

function fingerprint(date: Day, lines: readonly Line[]): string {
  return [
    date,
    ...lines
      .map(({ account, amount, contactId, foreignAmount }) => [account.id, amount, contactId, foreignAmount].join(' '))
      .toSorted(),
  ].join();
}

/** Returns false, having changed nothing, if the book already starts with exactly these. */
export function replaceOpeningBalances(context: WriteContext, given: readonly Line[], differenceTo?: string): boolean {
  const { db } = context;
  const date = openingDate(db);
  const problems = new Problems();
  const counterweight =
    differenceTo === undefined
      ? undefined
      : problems.attempt({ field: 'differenceTo' }, () => postableAccount(db, differenceTo));
  problems.throwIfAny();

  const difference = sumOf(given, ({ amount }) => amount);
  const lines =
    counterweight && difference !== 0n ? [...given, { account: counterweight, amount: -difference }] : [...given];
  const current = openingEntry(db);
  if (fingerprint(date, lines) === fingerprint(current?.date ?? date, current?.lines ?? [])) return false;

  assertOpen(db, current?.date ?? date);
  const before = getOpeningBalances({}, context);
  if (current) reverseEntry(context, current.id, { reason: 'Saldo awal diubah' });
  if (lines.length > 0) postEntry(context, { date, description: 'Saldo awal', source: 'opening', lines });
  context.trail.changed({
    entity: 'period',
    id: 'opening',
    label: 'Saldo awal',
    before,
    after: getOpeningBalances({}, context),
  });
  return true;
}

export function setOpeningBalances(
  { lines, differenceTo }: Input<'openingBalances.set'>,
  context: WriteContext,
): OpeningBalances {
  const problems = new Problems();
  replaceOpeningBalances(context, problems.settle(resolveLines(context.db, lines, problems)), differenceTo);
  return getOpeningBalances({}, context);
}
