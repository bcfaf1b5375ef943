// The one function that writes the ledger. Triggers repeat its checks.
import type { WriteContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import { newId, nextNumber } from '#kernel/identifiers';
import { profileOf } from '#kernel/profile';
import { formatDay } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { abs, formatRupiah, MAX_AMOUNT, sumOf } from '#shared/money';
import { text } from '#shared/text';
import { addToMonthlyBalance, layerOf, layers } from './balances.ts';
import { addCashFlows, cashFlowsOf } from './cash-flows.ts';
import { assertPostable } from './chart.ts';
import { totalOf, type Entry, type Line, type TaxFact } from './entry.ts';
import { assertOpen } from './locks.ts';
import { entryFields, sealOf } from './seal.ts';
import { indexNewEntries } from './search.ts';
import { lastEntryId } from './stored-entries.ts';
import { insertTaxFacts, taxFactsOf } from './tax-facts.ts';

export type PostedEntry = Row<'entries'>;

export interface Posting extends Entry {
  /** A draft keeps its id. */
  uuid?: string;
  /** Instead of the facts that the lines imply. */
  taxFacts?: TaxFact[];
  reverses?: { id: RowId; reason: string };
  correctsId?: RowId;
}

export function assertBalanced(lines: readonly Line[]): void {
  if (lines.length < 2)
    throw refusal(
      'UNBALANCED',
      text(
        'Jurnal memerlukan paling sedikit dua baris yang tidak nol.',
        'An entry needs at least two lines that are not zero.',
      ),
    );
  const difference = sumOf(lines, ({ amount }) => amount);
  if (difference === 0n) return;
  const [debit, credit, gap] = [totalOf(lines), totalOf(lines) - difference, abs(difference)].map(formatRupiah);
  throw refusal(
    'UNBALANCED',
    text(
      `Debit ${debit} dan kredit ${credit} berselisih ${gap}.`,
      `Debits of ${debit} and credits of ${credit} differ by ${gap}.`,
    ),
  );
}

export function assertWithinLimit(amount: bigint): void {
  if (abs(amount) > MAX_AMOUNT)
    throw refusal(
      'LIMIT_EXCEEDED',
      text('Satu jumlah paling besar Rp10 triliun.', 'One amount is at most Rp 10 trillion.'),
    );
}

function check(db: Db, { date, source, lines, reverses }: Posting): void {
  const problems = new Problems();
  problems.attempt({ field: 'date' }, () => assertOpen(db, date, source));
  problems.attempt({}, () => assertBalanced(lines));
  // Undoing and closing must reach accounts that were archived since.
  const mayUseArchived = reverses !== undefined || source === 'closing';
  for (const { account, amount } of lines) {
    problems.attempt({}, () => {
      if (!mayUseArchived) assertPostable(account);
      assertWithinLimit(amount);
    });
  }
  problems.throwIfAny();
}

/** Checks everything before it writes anything, so a caller may catch a refusal and go on to the next entry. */
export function postEntry(context: WriteContext, posting: Posting): PostedEntry {
  const { db, trail } = context;
  const { date, description, source, lines, reverses } = posting;
  check(db, posting);

  const layer = layerOf(source);
  const entry: PostedEntry = {
    id: lastEntryId(db) + 1n,
    uuid: posting.uuid ?? newId(),
    number: nextNumber(db, 'JU', date),
    date,
    description,
    reference: posting.reference ?? null,
    source,
    sourceId: posting.sourceId ?? null,
    total: totalOf(lines),
    reversesId: reverses?.id ?? null,
    voidReason: reverses?.reason ?? null,
    correctsId: posting.correctsId ?? null,
    event: trail.event,
  };
  const taxFacts = posting.taxFacts ?? (layer === layers.closing ? [] : taxFactsOf(posting));

  const insertLine = db.prepare(
    'INSERT INTO lines (entryId, position, accountId, date, layer, amount, contactId, memo) VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
  );
  for (const [position, { account, amount, contactId = null, memo = null }] of lines.entries()) {
    insertLine.run(entry.id, position, account.id, date, layer, amount, contactId, memo);
    addToMonthlyBalance(db, account.id, layer, date, amount);
  }
  db.prepare(
    `INSERT INTO entries (id, uuid, number, date, description, reference, source, sourceId, total, reversesId, voidReason, correctsId, event)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(entryFields(entry));
  insertTaxFacts(db, entry.id, taxFacts);
  addCashFlows(db, date, cashFlowsOf(posting, reverses !== undefined));
  trail.posted({ number: entry.number, date, description, lines }, sealOf(entry, lines, taxFacts));
  context.beforeCommit(indexNewEntries);

  const { startDate } = profileOf(db);
  if (date < startDate && layer === layers.ordinary && !reverses) {
    const start = formatDay(startDate);
    context.warn(
      text(
        `Tanggalnya sebelum hari pertama buku ini (${start}). Periksa tahunnya.`,
        `The date is before this book's first day (${start}). Check the year.`,
      ),
    );
  }
  return entry;
}
