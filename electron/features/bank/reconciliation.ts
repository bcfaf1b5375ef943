// From the bank's balance to the ledger's.

import { balancesAt, chartOf, foreignBalance, type Account } from '#features/ledger';
import type { GridRow } from '#formats/grid';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, formatLongDay, LAST_DAY, later, type Day, type Period } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { sumOf, type Sen } from '#shared/money';
import { text, translator, type Text } from '#shared/text';
import { amountColumn, itemView, openLines, statementBalance, statementDays, unclearedItems } from './store.ts';

type Reconciliation = Output<'bank.reconciliation'>;

function ledgerBalanceAt(db: Db, account: Account, day: Day): Sen {
  return account.currency ? foreignBalance(db, account, day).amount : balancesAt(db, day).of(account);
}

/** What the books and the bank have of the matches within a period, and what was set aside. */
function matchedSums(db: Db, account: Account, period: Period): Record<'books' | 'bank' | 'ignored', Sen> {
  const ofBank = (isIgnored: number): string =>
    `(SELECT coalesce(sum(amount), 0) FROM bankLines CROSS JOIN bankMatches ON bankMatches.id = matchId WHERE accountId = @id AND date BETWEEN @from AND @to AND isIgnored = ${isIgnored})`;
  return defined(
    db
      .prepare<Record<'books' | 'bank' | 'ignored', Sen>>(
        `SELECT ${ofBank(0)} AS bank, ${ofBank(1)} AS ignored,
        (SELECT coalesce(sum(${amountColumn(account)}), 0) FROM lines CROSS JOIN clearedLines USING (entryId, position) WHERE accountId = @id AND date BETWEEN @from AND @to) AS books`,
      )
      .get({ id: account.id, ...period }),
  );
}

export function reconcile(input: Input<'bank.reconciliation'>, { db }: ReadContext): Reconciliation {
  const account = chartOf(db).find(input.account);
  const days = statementDays(db, account);
  const [from, asOf] = [later(days?.from ?? LAST_DAY, profileOf(db).startDate), input.asOf ?? days?.to ?? FIRST_DAY];
  if (!days || asOf < from)
    throw refusal(
      'NOT_FOUND',
      text(
        `Belum ada mutasi ${account.name} sampai hari itu.`,
        `There is no statement of ${account.name} up to that day.`,
      ),
      { field: 'asOf' },
    );
  const [lines, items] = [openLines(db, account, asOf), unclearedItems(db, account, { from, to: asOf }, asOf)];
  // Entries from before the first statement count only where one of its lines answers for them.
  const { books, bank, ignored } = matchedSums(db, account, { from: FIRST_DAY, to: asOf });
  const [unbooked, outstanding] = [sumOf(lines, ({ amount }) => amount), sumOf(items, ({ amount }) => amount)];
  const [stated, ledgerBalance] = [statementBalance(db, account, asOf), ledgerBalanceAt(db, account, asOf)];
  const known: [Text, Sen][] = [
    [text('Mutasi bank yang belum dibukukan', 'Statement lines that are not booked'), -unbooked],
    [text('Transaksi buku yang belum ada di bank', 'Entries that are not on the statement'), outstanding],
    [text('Cocok dengan tanggal sesudahnya', 'Matched with a later day'), books - bank],
    [text('Mutasi yang diabaikan', 'Lines that were set aside'), -ignored],
  ];
  const explained = sumOf(known, ([, amount]) => amount);
  const balance = stated ?? ledgerBalance - explained;
  const rest: [Text, Sen] = [
    text('Selisih saldo awal, atau mutasi yang belum diimpor', 'A different opening balance, or days not imported'),
    ledgerBalance - balance - explained,
  ];
  return {
    asOf,
    statementBalance: balance,
    isAssumed: stated === undefined,
    ledgerBalance,
    difference: balance - ledgerBalance,
    steps: [...known, rest].flatMap(([label, amount]) => (amount === 0n ? [] : { label, amount })),
    openLines: lines.slice(0, limits.listItems).map((line) => ({ ...line, id: line.uuid })),
    openEntries: items.slice(0, limits.listItems).map(itemView),
  };
}

export function exportReconciliation(
  { format, language, ...input }: Input<'bank.exportReconciliation'>,
  context: ReadContext,
): Promise<FileResult> {
  const [say, found] = [translator(language), reconcile(input, context)];
  const section = (title: string, items: { date: Day; description: string; amount: Sen }[]): GridRow[] =>
    items.length === 0
      ? []
      : [
          { cells: [title, null, null], style: 'heading' },
          ...items.map(({ description, date, amount }) => ({ cells: [description, date, amount] })),
        ];
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: `${say('Rekonsiliasi', 'Reconciliation of')} ${chartOf(context.db).find(input.account).name}`,
    subtitle: formatLongDay(found.asOf, language),
    columns: [
      { header: say('Uraian', 'Description'), width: 64 },
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Jumlah', 'Amount'), type: 'amount' },
    ],
    rows: [
      {
        cells: [
          found.isAssumed
            ? say('Saldo bank, dihitung dari saldo buku', "The bank's balance, worked out from the books")
            : say('Saldo menurut bank', "The bank's balance"),
          null,
          found.statementBalance,
        ],
      },
      ...found.steps.map(({ label, amount }) => ({ cells: [label[language], null, amount] })),
      { cells: [say('Saldo menurut buku', "The ledger's balance"), null, found.ledgerBalance], style: 'total' },
      ...section(say('Mutasi bank yang belum dibukukan', 'Statement lines that are not booked'), found.openLines),
      ...section(
        say('Transaksi buku yang belum ada di bank', 'Entries that are not on the statement'),
        found.openEntries,
      ),
    ],
  });
}
