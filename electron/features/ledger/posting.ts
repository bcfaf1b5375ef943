// The one place that writes the ledger. Triggers repeat its checks.
import type { WriteContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import { newId, NumberSeries } from '#kernel/identifiers';
import { profileOf } from '#kernel/profile';
import { formatDay } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { abs, formatRupiah, MAX_AMOUNT, sumOf } from '#shared/money';
import { text } from '#shared/text';
import { layerOf, layers } from './balances.ts';
import { assertPostable } from './chart.ts';
import { totalOf, type Entry, type Line, type TaxFact } from './entry.ts';
import { assertCurrencyFits, warnIfRevalued } from './foreign.ts';
import { assertOpen } from './locks.ts';
import { entryFields, sealOf } from './seal.ts';
import { indexNewEntries } from './search.ts';
import { lastEntryId } from './stored-entries.ts';
import { insertTaxFacts, taxFactsOf } from './tax-facts.ts';
import { Totals } from './totals.ts';

export type PostedEntry = Row<'entries'>;

export interface Posting extends Entry {
  /** A draft keeps its id. */
  uuid?: string;
  /** Instead of the facts that the lines imply. */
  taxFacts?: TaxFact[];
  /** Beside those: tax that passes through no account. */
  unbookedFacts?: TaxFact[];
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
  const [debit, credit, gap] = [totalOf(lines), totalOf(lines) - difference, abs(difference)].map((amount) =>
    formatRupiah(amount),
  );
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
  for (const line of lines) {
    problems.attempt({}, () => {
      if (!mayUseArchived) assertPostable(line.account);
      assertWithinLimit(line.amount);
      assertCurrencyFits(line);
    });
  }
  problems.throwIfAny();
}

const INSERT_LINE =
  'INSERT INTO lines (entryId, position, accountId, date, layer, amount, contactId, memo) VALUES (?, ?, ?, ?, ?, ?, ?, ?)';
const INSERT_FOREIGN_LINE = `INSERT INTO lines (entryId, position, accountId, date, layer, amount, contactId, memo, currency, foreignAmount)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
const INSERT_ENTRY = `INSERT INTO entries (id, uuid, number, date, description, reference, source, sourceId, total, reversesId, voidReason, correctsId, event)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

function insert(db: Db, entry: PostedEntry, lines: readonly Line[]): void {
  const [insertLine, layer] = [db.prepare(INSERT_LINE), layerOf(entry.source)];
  for (const [
    position,
    { account, amount, contactId = null, memo = null, currency, foreignAmount },
  ] of lines.entries()) {
    if (currency)
      db.prepare(INSERT_FOREIGN_LINE).run(
        entry.id,
        position,
        account.id,
        entry.date,
        layer,
        amount,
        contactId,
        memo,
        currency,
        foreignAmount,
      );
    else insertLine.run(entry.id, position, account.id, entry.date, layer, amount, contactId, memo);
  }
  db.prepare(INSERT_ENTRY).run(...entryFields(entry));
}

function warnIfBeforeStart({ db, warn }: WriteContext, { date, source, reverses }: Posting): void {
  const { startDate } = profileOf(db);
  if (date >= startDate || layerOf(source) !== layers.ordinary || reverses) return;
  const start = formatDay(startDate);
  warn(
    text(
      `Tanggalnya sebelum hari pertama buku ini (${start}). Periksa tahunnya.`,
      `The date is before this book's first day (${start}). Check the year.`,
    ),
  );
}

/** Posts one or many entries. Reports see them only after `finish`, and nothing else may post in between. */
export class LedgerWriter {
  readonly #context: WriteContext;
  readonly #numbers: NumberSeries;
  readonly #totals = new Totals();
  #lastId: RowId;

  constructor(context: WriteContext) {
    this.#context = context;
    this.#numbers = new NumberSeries(context.db, 'JU');
    this.#lastId = lastEntryId(context.db);
  }

  /** Checks everything before it writes anything, so a caller may catch a refusal and go on to the next entry. */
  post(posting: Posting): PostedEntry {
    const { db, trail } = this.#context;
    const { date, description, source, lines, reverses } = posting;
    check(db, posting);

    this.#lastId += 1n;
    const entry: PostedEntry = {
      id: this.#lastId,
      uuid: posting.uuid ?? newId(),
      number: this.#numbers.next(date),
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
    const taxFacts = posting.taxFacts ?? (source === 'closing' ? [] : taxFactsOf(posting));
    if (posting.unbookedFacts) taxFacts.push(...posting.unbookedFacts);
    insert(db, entry, lines);
    insertTaxFacts(db, entry.id, taxFacts);
    this.#totals.add(posting, reverses !== undefined);
    trail.posted({ number: entry.number, date, description, lines }, sealOf(entry, lines, taxFacts));
    warnIfBeforeStart(this.#context, posting);
    warnIfRevalued(this.#context, posting);
    return entry;
  }

  finish(): void {
    this.#numbers.save();
    this.#totals.addToStored(this.#context.db);
    this.#context.beforeCommit(indexNewEntries);
  }
}

export function postEntry(context: WriteContext, posting: Posting): PostedEntry {
  const writer = new LedgerWriter(context);
  const entry = writer.post(posting);
  writer.finish();
  return entry;
}
