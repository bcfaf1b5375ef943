import { hash } from 'node:crypto';
import { assertBalanced, assertOpen, lastEntryId, LedgerWriter, loadEntry, type Line } from '#features/ledger';
import type { Db, RowId } from '#kernel/db';
import { formatDay, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { formatRupiah, max, sumOf } from '#shared/money';
import { quote, text } from '#shared/text';
import {
  accountField,
  assertAmountColumns,
  contactField,
  creditField,
  currencyField,
  debitField,
  type Importer,
  type ImportRun,
} from './importer.ts';
import { forEachGroup, type Group } from './journal-grouping.ts';

function fingerprint(lines: readonly Line[]): string {
  return lines
    .map(({ account, amount }) => `${account.id} ${amount}`)
    .toSorted()
    .join();
}

/** Date and number identify an imported entry. Without a number its content does, counting identical ones apart. */
function importKey({ date, number, description, lines }: Group, occurrences: Map<string, number>): string {
  if (number) return `${date} ${number}`;
  const content = `${date} #${hash('sha256', `${description} ${fingerprint(lines)}`, 'base64url').slice(0, 22)}`;
  occurrences.set(content, (occurrences.get(content) ?? 0) + 1);
  return `${content} ${occurrences.get(content)}`;
}

type Earlier = 'same' | { conflictsWith: string } | undefined;

/** An entry that was imported and then voided stays out, but its key is free for a mended version. */
function earlierImport(db: Db, key: string, lines: readonly Line[]): Earlier {
  const earlier = db
    .prepare<{ id: RowId; number: string; isVoid: bigint }>(
      `SELECT id, number, EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id) AS isVoid
       FROM entries WHERE sourceId = ? AND +reversesId IS NULL`,
    )
    .all(key);
  if (earlier.some(({ id }) => fingerprint(loadEntry(db, id).lines) === fingerprint(lines))) return 'same';
  const standing = earlier.find(({ isVoid }) => !isVoid);
  return standing && { conflictsWith: standing.number };
}

/** A book's own export names each entry by the number that the book gave it. */
function isOwnEntry(db: Db, { number, date, lines }: Group, lastId: RowId): boolean {
  const own = db
    .prepare<{ id: RowId }>('SELECT id FROM entries WHERE number = ? AND date = ? AND id <= ?')
    .get(number, date, lastId);
  return own !== undefined && fingerprint(loadEntry(db, own.id).lines) === fingerprint(lines);
}

/** Most days of a file are new to the book, and their entries then need no lookup each. */
function earlierImports(db: Db): (group: Group, key: string) => Earlier {
  const anyOn = db.prepare('SELECT 1 FROM entries WHERE date = ?');
  const lastId = lastEntryId(db);
  const hasEntries = new Map<Day, boolean>();
  return (group, key) => {
    const date = defined(group.date);
    if (!hasEntries.has(date)) hasEntries.set(date, anyOn.get(date) !== undefined);
    if (!hasEntries.get(date)) return undefined;
    return isOwnEntry(db, group, lastId) ? 'same' : earlierImport(db, key, group.lines);
  };
}

function importEntry(
  { table, tally, context }: ImportRun,
  writer: LedgerWriter,
  group: Group,
  key: string,
  earlier: Earlier,
): void {
  const { firstRow, number, lines } = group;
  const date = defined(group.date);
  const description = group.description || (lines.find(({ memo }) => memo)?.memo ?? `Impor ${number}`.trim());
  if (typeof earlier === 'object') {
    table.problems.add(
      'DUPLICATE',
      text(
        `${quote(number)} pada tanggal ini sudah diimpor sebagai ${earlier.conflictsWith} dengan isi berbeda. Batalkan yang itu dahulu, atau pakai nomor lain.`,
        `${quote(number)} of this date was imported as ${earlier.conflictsWith} with other lines. Void that one first, or use another number.`,
      ),
      table.place(firstRow, 'number'),
    );
  } else if (!earlier) {
    table.problems.attempt(
      () => table.place(firstRow, table.has('debit') ? 'debit' : 'amount'),
      () => assertBalanced(lines),
    );
    table.problems.attempt(
      () => table.place(firstRow, 'date'),
      () => assertOpen(context.db, date),
    );
    // After the first problem all will be rolled back, so the rest is only checked.
    if (table.problems.count === 0)
      writer.post({ date, description, reference: number || null, source: 'import', sourceId: key, lines });
  }
  tally.add(firstRow, !earlier, () => {
    const summary = `${formatDay(date)} · ${formatRupiah(sumOf(lines, ({ amount }) => max(amount, 0n)))}`;
    return { label: `${number} ${description}`.trim(), detail: text(summary, summary) };
  });
}

export const journalImporter: Importer = {
  fields: [
    {
      key: 'date',
      label: text('Tanggal', 'Date'),
      type: 'date',
      required: true,
      aliases: [
        'tgl',
        'tanggal transaksi',
        'tgl transaksi',
        'tanggal jurnal',
        'transaction date',
        'posting date',
        'journal date',
      ],
    },
    {
      key: 'number',
      label: text('Nomor', 'Number'),
      preferred: [
        'no bukti',
        'nomor bukti',
        'no jurnal',
        'nomor jurnal',
        'no transaksi',
        'nomor transaksi',
        'no voucher',
        'journal no',
        'journal number',
        'voucher no',
        'entry no',
      ],
      aliases: ['bukti', 'voucher', 'no', 'no ref', 'referensi', 'reference', 'ref'],
    },
    {
      key: 'description',
      label: text('Keterangan', 'Description'),
      preferred: ['narration'],
      aliases: ['uraian', 'deskripsi', 'ket', 'details', 'particulars'],
    },
    accountField,
    debitField,
    creditField,
    {
      key: 'amount',
      label: text('Jumlah (debit positif)', 'Amount (debit positive)'),
      type: 'amount',
      aliases: ['jumlah', 'nominal'],
    },
    contactField,
    currencyField,
    { key: 'memo', label: text('Memo', 'Memo'), aliases: ['catatan', 'notes', 'description'] },
  ],
  templateFields: ['date', 'number', 'description', 'account', 'debit', 'credit', 'contact'],

  async run(run) {
    assertAmountColumns(run.table, 'amount');
    const occurrences = new Map<string, number>();
    const findEarlier = earlierImports(run.context.db);
    const writer = new LedgerWriter(run.context);
    await forEachGroup(run, (group) => {
      if (group.isFaulty || group.lines.length === 0) return;
      const key = importKey(group, occurrences);
      importEntry(run, writer, group, key, findEarlier(group, key));
    });
    writer.finish();
  },
};
