import type { WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { formatDay, type Day } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import type { EntrySource } from '#shared/journal';
import { text } from '#shared/text';
import { assertOpen } from './locks.ts';
import { postEntry, type PostedEntry } from './posting.ts';
import { loadEntry } from './stored-entries.ts';

export interface Voiding {
  reason: string;
  reversalDate?: Day;
}

export function reversalOf(db: Db, id: RowId): PostedEntry | undefined {
  return db.first(query.selectFrom('entries').selectAll().where('reversesId', '=', id));
}

/** The day on which something of `original`'s date is taken back. It must be open, and not before. */
export function reversalDay(db: Db, original: { date: Day; source?: EntrySource }, date: Day = original.date): Day {
  const problems = new Problems();
  problems.attempt({ field: 'reversalDate' }, () => assertOpen(db, date, original.source));
  if (date < original.date) {
    const day = formatDay(original.date);
    problems.add(
      'INVALID_INPUT',
      text(`Tidak boleh sebelum tanggal aslinya, ${day}.`, `Must not be before the original date, ${day}.`),
      { field: 'reversalDate' },
    );
  }
  return problems.settle(date);
}

/** Voids an entry by posting its mirror image, tax facts included. */
export function reverseEntry(context: WriteContext, id: RowId, { reason, reversalDate }: Voiding): PostedEntry {
  const original = loadEntry(context.db, id);
  const { number, source, sourceId, reference } = original;
  if (original.reversesId !== null) {
    throw refusal(
      'WRONG_STATUS',
      text(
        `${number} adalah jurnal pembalik, jadi tidak dapat dibatalkan.`,
        `${number} is a reversal, so it cannot be voided.`,
      ),
    );
  }
  if (reversalOf(context.db, id))
    throw refusal('WRONG_STATUS', text(`${number} sudah dibatalkan.`, `${number} is already void.`));

  return postEntry(context, {
    date: reversalDay(context.db, original, reversalDate),
    description: `Pembatalan ${number}: ${original.description}`,
    reference,
    source,
    sourceId,
    lines: original.lines.map((line) => ({
      ...line,
      amount: -line.amount,
      foreignAmount: line.foreignAmount && -line.foreignAmount,
    })),
    taxFacts: original.taxFacts.map((fact) => ({
      ...fact,
      amount: -fact.amount,
      base: fact.base === null ? null : -fact.base,
    })),
    reverses: { id, reason },
  });
}
