import { chartOf, currencyOf, postedNamed, type Account } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { type Db, flag, query, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import type { BankLineView, MatchInput } from '#shared/contracts/bank';
import type { Input, Output } from '#shared/contracts/index';
import { formatMoney } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import { abs, formatAmount, sum, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { Booking, type Made } from './booking.ts';
import { findLine, lineView, type BankLine } from './store.ts';

function linesToMatch(db: Db, ids: string[]): BankLine[] {
  const problems = new Problems();
  const lines = [...new Set(ids)].flatMap(
    (id, index) => problems.attempt({ field: `lines.${index}` }, () => findLine(db, id)) ?? [],
  );
  for (const { matchId, date, amount } of lines) {
    const name = `${formatDay(date)}, ${formatAmount(amount)}`;
    if (matchId !== null)
      problems.add(
        'ALREADY_MATCHED',
        text(`Baris ${name} sudah dicocokkan.`, `The line of ${name} is matched already.`),
        { field: 'lines' },
      );
  }
  if (new Set(lines.map(({ accountId }) => accountId)).size > 1)
    problems.add(
      'INVALID_INPUT',
      text('Baris-baris ini dari rekening yang berbeda.', 'These lines are of different accounts.'),
      { field: 'lines' },
    );
  return problems.settle(lines.toSorted((a, b) => a.date.localeCompare(b.date)));
}

/** Clears an entry's lines on the account, or one of them, and returns what they move. */
function clear(db: Db, matchId: RowId, account: Account, name: string, position?: number): Sen {
  const { id, number, lines, reversesId } = postedNamed(db, name);
  if (reversesId !== null || db.prepare('SELECT 1 FROM entries WHERE reversesId = ?').get(id))
    throw refusal('WRONG_STATUS', text(`${number} sudah dibatalkan.`, `${number} is void.`));
  const own = lines.filter(
    (line) => line.account.id === account.id && Number(line.position) === (position ?? Number(line.position)),
  );
  if (own.length === 0)
    throw refusal(
      'INVALID_INPUT',
      text(`${number} tidak menyentuh ${account.name}.`, `${number} does not touch ${account.name}.`),
    );
  const cleared = own.filter(
    (line) =>
      db.prepare('INSERT OR IGNORE INTO clearedLines VALUES (?, ?, ?)').run(id, line.position, matchId).changes > 0,
  );
  if (cleared.length === 0)
    throw refusal('ALREADY_MATCHED', text(`${number} sudah dicocokkan.`, `${number} is matched already.`));
  return sumOf(cleared, ({ amount, foreignAmount }) => (account.currency ? (foreignAmount ?? 0n) : amount));
}

/** Taken before anything is booked, so a second caller finds the lines gone. */
function claim(db: Db, lines: BankLine[], isIgnored: boolean): RowId {
  const matchId = db.run(
    query.insertInto('bankMatches').values({ uuid: newId(), isIgnored: flag(isIgnored), made: '[]' }),
  );
  for (const { id } of lines) db.prepare('UPDATE bankLines SET matchId = ? WHERE id = ?').run(matchId, id);
  return matchId;
}

function audited({ db, trail }: WriteContext, before: BankLineView[]): Output<'bank.match'> {
  const items = before.map((was) => {
    const after = lineView(db, findLine(db, was.id));
    trail.changed({ entity: 'bankLine', id: was.id, label: was.description, before: was, after });
    return after;
  });
  return { items };
}

export async function match(input: MatchInput, context: WriteContext): Promise<Output<'bank.match'>> {
  const { db } = context;
  const lines = linesToMatch(db, input.lines);
  const [last, before, problems] = [defined(lines.at(-1)), lines.map((line) => lineView(db, line)), new Problems()];
  const [account, matchId] = [chartOf(db).get(last.accountId), claim(db, lines, false)];
  const booked = (input.entries ?? []).map(
    ({ entry, position }, index) =>
      problems.attempt({ field: `entries.${index}.entry` }, () => clear(db, matchId, account, entry, position)) ?? 0n,
  );
  problems.throwIfAny();

  const booking = new Booking(context, account, input, last, sumOf(lines, ({ amount }) => amount) - sum(booked));
  await booking.payDocuments(lines);
  if (input.transfer) await booking.transfer(input.transfer);
  await booking.bookSplits();
  if (booking.rest !== 0n) {
    const gap = formatMoney(abs(booking.rest), currencyOf(account));
    throw refusal(
      'INVALID_INPUT',
      text(`Bank dan buku masih berselisih ${gap}.`, `The bank and the books are still ${gap} apart.`),
    );
  }
  for (const entry of booking.entries) clear(db, matchId, account, entry);
  if (input.class && booking.made.length > 0)
    await context.perform('labels.set', { records: booking.made.map(({ id }) => id), class: input.class });
  db.prepare('UPDATE bankMatches SET made = ? WHERE id = ?').run(JSON.stringify(booking.made), matchId);
  return audited(context, before);
}

export function ignore(input: Input<'bank.ignore'>, context: WriteContext): Output<'bank.ignore'> {
  const lines = linesToMatch(context.db, input.lines);
  const before = lines.map((line) => lineView(context.db, line));
  for (const line of lines) claim(context.db, [line], true);
  return audited(context, before);
}

export async function unmatch(
  { id, keepEntries, reversalDate }: Input<'bank.unmatch'>,
  context: WriteContext,
): Promise<Output<'bank.unmatch'>> {
  const { db } = context;
  const found = db.first(
    query
      .selectFrom('bankMatches')
      .selectAll()
      .where('id', '=', findLine(db, id).matchId ?? -1n),
  );
  if (!found) throw refusal('WRONG_STATUS', text('Baris ini belum dicocokkan.', 'This line is not matched.'));
  const before = db
    .all(query.selectFrom('bankLines').selectAll().where('matchId', '=', found.id))
    .map((line) => lineView(db, line));
  db.run(query.deleteFrom('bankMatches').where('id', '=', found.id));
  for (const made of keepEntries ? [] : (JSON.parse(found.made) as Made[]).toReversed())
    await context.perform(made.operation, { id: made.id, reason: 'Pencocokan bank dilepas', reversalDate });
  return audited(context, before);
}
