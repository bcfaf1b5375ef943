import { hash } from 'node:crypto';
import { z } from 'zod';
import { cashAccount, chartOf, currencyOf, type Account } from '#features/ledger';
import type { Statement, StatementLine } from '#formats/statement/statement';
import type { WriteContext } from '#kernel/context';
import { type Db, query, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { amountsToJson } from '#kernel/json';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { accountLabel } from '#shared/chart';
import { auditedEntities } from '#shared/contracts/audit';
import { formatChoices, tableChoices } from '#shared/contracts/imports';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, earlier, formatDay, later, type Day, type Period } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { abs, formatAmount, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { unmatch } from './matching.ts';
import { linesBefore, pairWithStored } from './overlap.ts';
import { findLine, statementBalance, statementDays, type BankLine } from './store.ts';
import { counterpartyIn } from './wording.ts';

type Asked = Input<'bank.import'>;

const SHOWN_LINES = 200;
const mappings = new Shelf('bank-mappings', 'import', z.object({ columns: tableChoices.columns, ...formatChoices }));

/** Unless it is named: the account that had this number before, else the main one. A spreadsheet drops leading zeros, so numbers compare as such. */
function accountOf(
  db: Db,
  { account: named }: Asked,
  { accountNumber, currency }: Statement,
  warn: WriteContext['warn'],
): Account {
  const known = db
    .prepare<{ accountId: RowId }>('SELECT accountId FROM bankImports WHERE accountNumber + 0 = ? + 0 ORDER BY id DESC')
    .get(accountNumber);
  const problems = new Problems();
  const account = problems.settle(
    problems.attempt({ field: 'account' }, () =>
      known && !named ? chartOf(db).get(known.accountId) : cashAccount(db, named),
    ),
  );
  const label = accountLabel(account);
  if (currency && currency !== currencyOf(account))
    throw refusal(
      'CURRENCY_MISMATCH',
      text(
        `Mutasi ini dalam ${currency}, sedangkan ${label} dalam ${currencyOf(account)}.`,
        `This statement is in ${currency}, and ${label} in ${currencyOf(account)}.`,
      ),
      { field: 'account' },
    );
  const other = db
    .prepare<{ accountNumber: string }>(
      'SELECT accountNumber FROM bankImports WHERE accountId = ? AND accountNumber + 0 <> ? + 0',
    )
    .get(account.id, accountNumber);
  if (other)
    warn(
      text(
        `Ini rekening ${accountNumber}, sedangkan ${label} sebelumnya ${other.accountNumber}.`,
        `This is account ${accountNumber}, and ${label} was ${other.accountNumber} before.`,
      ),
    );
  else if (known && known.accountId !== account.id) {
    const { name } = chartOf(db).get(known.accountId);
    warn(text(`Rekening ini sebelumnya diimpor ke ${name}.`, `This account number was imported into ${name} before.`));
  }
  return account;
}

function warnOfGaps(
  { db, warn, today }: WriteContext,
  account: Account,
  { from, to }: Period,
  startBalance: Sen | null,
): void {
  const [before, { startDate }] = [
    (statementDays(db, account)?.from ?? from) < from ? statementBalance(db, account, addDays(from, -1)) : undefined,
    profileOf(db),
  ];
  if (before !== undefined && startBalance !== null && before !== startBalance) {
    const gap = formatAmount(abs(before - startBalance));
    warn(
      text(
        `Saldo awalnya berselisih ${gap} dari mutasi sebelumnya. Mungkin ada hari yang belum diimpor.`,
        `It opens ${gap} away from the statement before. Some days may not be imported yet.`,
      ),
    );
  }
  if (from < startDate)
    warn(
      text(
        `Baris sebelum ${formatDay(startDate)} sudah termasuk saldo awal buku, jadi tidak perlu dicocokkan.`,
        `Lines before ${formatDay(startDate)} are in the book's opening balances, and need no match.`,
      ),
    );
  if (to > today)
    warn(
      text(
        `Ada baris bertanggal ${formatDay(to)}, yang belum tiba.`,
        `A line is dated ${formatDay(to)}, which has not come yet.`,
      ),
    );
}

async function storeLines(
  { db, job }: WriteContext,
  account: Account,
  importId: RowId,
  { lines }: Statement,
  pairs: Map<StatementLine, BankLine>,
): Promise<void> {
  const insert = db.prepare(
    'INSERT INTO bankLines (uuid, accountId, importId, date, amount, description, reference, counterparty, balance) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
  );
  const share = db.prepare('INSERT INTO sharedBankLines VALUES (?, ?)');
  for (const [index, line] of lines.entries()) {
    const [known, { date, amount, description, reference, counterparty, balance }] = [pairs.get(line), line];
    if (known) share.run(known.id, importId);
    else
      insert.run(
        newId(),
        account.id,
        importId,
        date,
        amount,
        description,
        reference,
        counterparty ?? counterpartyIn(description),
        balance,
      );
    if (index % 200 === 0) await job.step(0.5 + index / lines.length / 2);
  }
}

export async function importStatement(request: Asked, context: WriteContext): Promise<Output<'bank.import'>> {
  const { db, today, now, job, warn, trail } = context;
  const { file, columns, decimalMark, dateOrder } = request;
  const { readStatement } = await import('#formats/statement/read');
  const statement = await readStatement(
    file.content,
    { ...request, today, recall: (signature) => mappings.get(db, signature) },
    (fraction) => job.step(fraction / 2),
  );
  const { lines, layout, signature, accountNumber, openingBalance, closingBalance, counts } = statement;
  const account = accountOf(db, request, statement, warn);
  for (const warning of statement.warnings) warn(warning);
  if (signature && Object.keys(columns).length > 0)
    mappings.put(context, signature, file.name, { columns, decimalMark, dateOrder });

  const [from, to] = [earlier, later].map((pick) =>
    lines.reduce((day, { date }) => pick(day, date), lines[0]?.date ?? today),
  ) as [Day, Day];
  const stored = db
    .prepare<BankLine>('SELECT * FROM bankLines WHERE accountId = ? AND date BETWEEN ? AND ? ORDER BY date, id')
    .all(account.id, from, to);
  const pairs = pairWithStored(statement, stored);
  const [created, skipped] = [lines.length - pairs.size, pairs.size];
  const bringsBalance = skipped > 0 && openingBalance !== null && statementBalance(db, account, from) === undefined;
  const [id, pending] = [
    created > 0 || bringsBalance ? newId() : null,
    statement.pending.map(({ description, amount }) => ({ description, amount })),
  ];
  if (id) {
    const startBalance =
      openingBalance === null ? null : openingBalance - sumOf(linesBefore(statement, stored), ({ amount }) => amount);
    warnOfGaps(context, account, { from, to }, startBalance);
    const head = {
      uuid: id,
      accountId: account.id,
      fileName: file.name,
      layout,
      at: now.toISOString(),
      accountNumber,
      firstDate: from,
      lastDate: to,
      startBalance,
      closingBalance,
    };
    await storeLines(
      context,
      account,
      db.run(
        query
          .insertInto('bankImports')
          .values({ ...head, created: BigInt(created), skipped: BigInt(skipped), pending: amountsToJson(pending) }),
      ),
      statement,
      pairs,
    );
    trail.changed({
      entity: 'import',
      id,
      label: file.name,
      after: { kind: 'bank', accountName: account.name, created, skipped, sha256: hash('sha256', file.content) },
    });
  }
  const shown = lines.slice(0, SHOWN_LINES).map((line) => ({ ...line, isNew: !pairs.has(line) }));
  return {
    id,
    account: account.uuid,
    accountName: account.name,
    layout,
    from: lines.length > 0 ? from : null,
    to: lines.length > 0 ? to : null,
    openingBalance,
    closingBalance,
    created,
    skipped,
    rows: counts,
    isYearGuessed: statement.isYearGuessed ?? false,
    pending,
    lines: shown,
  };
}

export async function undoImport(
  { id, unmatch: mayUnmatch }: Input<'bank.undoImport'>,
  context: WriteContext,
): Promise<Output<'bank.undoImport'>> {
  const { db, trail } = context;
  const found = db.first(query.selectFrom('bankImports').selectAll().where('uuid', '=', id));
  if (!found) throw notFound(auditedEntities.import, id);
  db.prepare(
    `UPDATE bankLines SET importId = heir FROM (SELECT lineId, min(importId) AS heir FROM sharedBankLines WHERE importId <> @id GROUP BY lineId)
    WHERE id = lineId AND importId = @id`,
  ).run({ id: found.id });
  const matched = db
    .prepare<BankLine>('SELECT * FROM bankLines WHERE importId = ? AND matchId IS NOT NULL')
    .all(found.id);
  if (matched.length > 0 && !mayUnmatch)
    throw refusal(
      'ALREADY_MATCHED',
      text(`${matched.length} barisnya sudah dicocokkan.`, `Lines of it are matched: ${matched.length}.`),
      { field: 'unmatch' },
    );
  for (const { uuid } of matched)
    if (findLine(db, uuid).matchId !== null) await unmatch({ id: uuid, keepEntries: false }, context);
  const removed = db.prepare('DELETE FROM bankLines WHERE importId = ?').run(found.id).changes;
  db.run(query.deleteFrom('bankImports').where('id', '=', found.id));
  trail.changed({ entity: 'import', id, label: found.fileName, before: { kind: 'bank', created: removed } });
  return { removed };
}
