// Posted lines never change. What stands on the wrong account is moved by a correcting entry.

import {
  firstOpenDay,
  isCash,
  isKeptByContact,
  postableAccount,
  postedNamed,
  recordEntry,
  type Account,
  type Entry,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { accountLabel, isProfitAndLoss } from '#shared/chart';
import type { BulkResults } from '#shared/contracts/bulk';
import type { Input, Output } from '#shared/contracts/index';
import { formatDay, monthPeriod, type Day, type Month } from '#shared/dates';
import { defined, Problems, refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { text } from '#shared/text';
import { modeOf } from './records.ts';
import { runRows, type BulkRow } from './rows.ts';

/** Cash, tax, stock and control accounts answer to records of their own, which a plain entry would leave behind. */
function assertMovable(from: Account, to: Account): void {
  const problems = new Problems();
  if (from.id === to.id)
    problems.add('INVALID_INPUT', text('Pilih dua akun yang berbeda.', 'Choose two different accounts.'));
  for (const account of [from, to].filter(
    (each) =>
      isCash(each) ||
      isKeptByContact(each) ||
      /^(INVENTORY|PREPAID_TAX|TAX_PAYABLE)$/.test(each.category) ||
      /TAX_EXPENSE/.test(each.role ?? ''),
  )) {
    const label = accountLabel(account);
    problems.add(
      'INVALID_INPUT',
      text(
        `${label} tidak dapat direklasifikasi. Koreksi transaksinya.`,
        `${label} cannot be reclassified. Correct the transaction instead.`,
      ),
    );
  }
  problems.throwIfAny();
}

function move(
  context: WriteContext,
  [from, to]: [Account, Account],
  amount: Sen,
  day: Day,
  head: Pick<Entry, 'description' | 'reference' | 'sourceId'>,
): string {
  const date = firstOpenDay(context.db, day);
  if (date !== day)
    context.warn(
      text(
        `Yang berasal dari periode terkunci dipindahkan pada ${formatDay(date)}.`,
        `What lies in a locked period was moved on ${formatDay(date)}.`,
      ),
    );
  const lines = [
    { account: to, amount },
    { account: from, amount: -amount },
  ];
  return recordEntry(
    context,
    { ...head, date, source: 'manual', lines: amount > 0n ? lines : lines.toReversed() },
    true,
  ).id;
}

export function reclassify(input: Input<'bulk.reclassify'>, context: WriteContext): Promise<BulkResults> {
  const { db } = context;
  const problems = new Problems();
  const [from, to] = (['from', 'to'] as const).map((field) =>
    problems.attempt({ field }, () => postableAccount(db, input[field])),
  );
  const accounts: [Account, Account] = [problems.settle(from), defined(to)];
  assertMovable(...accounts);
  const rows = [...new Set(input.ids)].map((id): BulkRow => ({
    name: id,
    async run(given) {
      const ofDocument = db
        .prepare<{ uuid: string }>(
          'SELECT entries.uuid FROM documents JOIN entries ON entries.id = entryId WHERE documents.uuid = ?',
        )
        .get(id);
      const { id: entryId, uuid, number, date, description, reversesId } = postedNamed(db, ofDocument?.uuid ?? id);
      // With its reversal and its earlier corrections, so that nothing is moved twice.
      const left = db
        .prepare<{ amount: Sen | null }>(
          'SELECT sum(amount) AS amount FROM entries CROSS JOIN lines ON entryId = id WHERE (id = @entryId OR reversesId = @entryId OR sourceId = @uuid) AND +accountId = @account',
        )
        .get({ entryId, uuid, account: accounts[0].id })?.amount;
      if (!left || reversesId !== null)
        throw refusal(
          'NOT_FOUND',
          text(
            `${number} tidak menyisakan apa pun di ${accounts[0].name}.`,
            `${number} leaves nothing on ${accounts[0].name}.`,
          ),
        );
      return {
        id: move(given, accounts, left, date, {
          description: `Reklasifikasi: ${description}`.slice(0, 500),
          reference: number,
          sourceId: uuid,
        }),
      };
    },
  }));
  return runRows(context, rows, modeOf(input));
}

export async function mergeAccounts(
  { id, into }: Input<'accounts.merge'>,
  context: WriteContext,
): Promise<Output<'accounts.merge'>> {
  const { db, perform, warn } = context;
  const accounts: [Account, Account] = [postableAccount(db, id), postableAccount(db, into)];
  const [from, to] = accounts;
  assertMovable(from, to);
  if (from.type !== to.type)
    throw refusal('INVALID_INPUT', text('Jenis kedua akun harus sama.', 'Both accounts must be of one type.'), {
      field: 'into',
    });
  const months = db
    .prepare<{ month: Month; amount: Sen }>(
      'SELECT month, sum(debit - credit) AS amount FROM monthlyBalances WHERE accountId = ? AND layer <> 2 GROUP BY month HAVING amount <> 0',
    )
    .all(from.id);
  // A locked month's profit stays as it was reported.
  const moving = months
    .map(({ month, amount }) => ({ day: monthPeriod(month).to, amount }))
    .filter(({ day }) => !isProfitAndLoss(from.type) || firstOpenDay(db, day) === day);
  if (moving.length < months.length)
    warn(text(`Bulan yang terkunci tetap di ${from.name}.`, `Locked months stay on ${from.name}.`));
  for (const { day, amount } of moving)
    move(context, accounts, amount, day, { description: `Penggabungan ${from.name} ke ${to.name}` });
  await perform('accounts.archive', { id: from.uuid });
  warn(
    text(
      `Templat, barang, aturan dan draf yang memakai ${from.name} perlu diarahkan ke ${to.name}.`,
      `Templates, items, rules and drafts that use ${from.name} need pointing to ${to.name}.`,
    ),
  );
  return { entries: moving.length };
}
