// Gathers a journal's rows into entries. Rows that share a number form one entry, wherever they stand in the file.
import type { Line } from '#features/ledger';
import type { SheetRow } from '#formats/table/sheet';
import type { Table } from '#formats/table/table';
import { formatDay, type Day } from '#shared/dates';
import type { Sen } from '#shared/money';
import { quote, text } from '#shared/text';
import { debitLessCredit, refuseForeignCurrency, type ImportRun } from './importer.ts';
import { accountLookup, contactLookup } from './lookups.ts';

const MAX_TEXT = { number: 100, description: 500, memo: 500 };

export interface Group {
  firstRow: number;
  /** Empty in a file without numbers. */
  number: string;
  date: Day | undefined;
  description: string;
  lines: Line[];
  balance: Sen;
  /** A cell of it was bad and has been reported, so the entry as a whole is not judged. */
  isFaulty: boolean;
}

function textOf(table: Table, row: SheetRow, field: keyof typeof MAX_TEXT): string {
  const value = table.text(row, field);
  const limit = MAX_TEXT[field];
  if (value.length > limit)
    table.problems.add(
      'INVALID_INPUT',
      text(`Paling banyak ${limit} karakter.`, `At most ${limit} characters.`),
      table.place(row.number, field),
    );
  return value;
}

function readDate(table: Table, row: SheetRow, group: Group): void {
  const date = table.day(row, 'date');
  if (date === null && row.number === group.firstRow) {
    table.problems.add(
      'INVALID_INPUT',
      text('Tanggal wajib diisi pada baris pertama setiap jurnal.', "The date is required on an entry's first row."),
      table.place(row.number, 'date'),
    );
  }
  group.date ??= date ?? undefined;
  if (!date || !group.date || date === group.date) return;
  const first = formatDay(group.date);
  const message = group.number
    ? text(
        `Nomor ${quote(group.number)} sudah dipakai di baris ${group.firstRow} dengan tanggal ${first}.`,
        `The number ${quote(group.number)} was used in row ${group.firstRow} with the date ${first}.`,
      )
    : text(
        `Jurnal dari baris ${group.firstRow} (${first}) belum seimbang saat tanggalnya berganti.`,
        `The entry from row ${group.firstRow} (${first}) does not balance before the date changes.`,
      );
  table.problems.add('INVALID_INPUT', message, table.place(row.number, 'date'));
}

/** Reads the file twice, so that only entries still waiting for a later row are held in memory. */
export async function forEachGroup({ table, context }: ImportRun, finish: (group: Group) => void): Promise<void> {
  const lastRowOf = new Map<string, number>();
  if (table.has('number'))
    await table.skim(
      (fraction) => context.job.step(fraction * 0.15),
      (row) => {
        const number = table.text(row, 'number');
        // A copy, since a cell is a slice that would keep its whole piece of the file in memory.
        lastRowOf.set(lastRowOf.has(number) ? number : Buffer.from(number).toString(), row.number);
      },
    );

  const [accountOf, contactOf] = [accountLookup(context.db, table), contactLookup(context.db, table)];
  const waiting = new Map<string, Group>();
  let current: Group | undefined;
  let zeroRows = 0;

  const groupFor = (row: SheetRow): Group => {
    const number = textOf(table, row, 'number');
    // A row without a number continues the entry above, unless that one is complete and this one has its own date.
    const continues =
      number === '' ? current?.balance !== 0n || table.text(row, 'date') === '' : number === current?.number;
    if (current && continues) return current;
    if (current?.number && (lastRowOf.get(current.number) ?? 0) >= row.number) waiting.set(current.number, current);
    else if (current) finish(current);
    const group = waiting.get(number) ?? {
      firstRow: row.number,
      number,
      date: undefined,
      description: '',
      lines: [],
      balance: 0n,
      isFaulty: false,
    };
    waiting.delete(number);
    return group;
  };

  await table.forEachRow(
    (fraction) => context.job.step(0.15 + fraction * 0.85),
    (row) => {
      current = groupFor(row);
      const problemsBefore = table.problems.count;
      readDate(table, row, current);
      refuseForeignCurrency(table, row);
      const [description, memo] = [textOf(table, row, 'description'), textOf(table, row, 'memo')];
      const [account, contactId] = [accountOf(row), contactOf(row)];
      const amount = table.has('debit') ? debitLessCredit(table, row) : table.amount(row, 'amount');
      current.description ||= description;
      current.balance += amount ?? 0n;
      current.isFaulty ||= table.problems.count > problemsBefore;
      if (amount === 0n) zeroRows += 1;
      if (account && amount)
        current.lines.push({
          account,
          amount,
          contactId,
          memo: memo || (description !== current.description && description) || null,
        });
    },
  );
  for (const group of [current ?? [], ...waiting.values()].flat()) finish(group);
  if (zeroRows > 0)
    context.warn(
      text(`${zeroRows} baris bernilai nol tidak dibukukan.`, `Rows of zero, which are not posted: ${zeroRows}.`),
    );
}
