import type { Account } from '#features/ledger';
import type { Db, Row, RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import { auditedEntities } from '#shared/contracts/audit';
import type { BankLineView } from '#shared/contracts/bank';
import { LAST_DAY, type Day, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import type { Sen } from '#shared/money';

export type BankLine = Row<'bankLines'>;

/** One line of the ledger on a bank account, in that account's currency. */
export interface LedgerItem {
  entryId: RowId;
  entry: string;
  position: bigint;
  number: string;
  date: Day;
  description: string;
  amount: Sen;
}

export function findLine(db: Db, id: string): BankLine {
  const line = db.prepare<BankLine>('SELECT * FROM bankLines WHERE uuid = ?').get(id);
  if (!line) throw notFound(auditedEntities.bankLine, id);
  return line;
}

export function lineView(db: Db, line: BankLine): BankLineView {
  const entries =
    line.matchId === null
      ? []
      : db
          .prepare<BankLineView['entries'][number]>(
            'SELECT DISTINCT uuid AS id, number, description FROM clearedLines JOIN entries ON entries.id = entryId WHERE matchId = ?',
          )
          .all(line.matchId);
  const isIgnored =
    line.matchId !== null &&
    entries.length === 0 &&
    db.prepare('SELECT 1 FROM bankMatches WHERE id = ? AND isIgnored').get(line.matchId);
  return {
    ...line,
    id: line.uuid,
    entries,
    status: line.matchId === null ? 'OPEN' : isIgnored ? 'IGNORED' : 'MATCHED',
  };
}

/** Lines from before the book are in its opening balances, and so are never open. */
export function openLines(db: Db, { id }: Account, through: Day = LAST_DAY): BankLine[] {
  return db
    .prepare<BankLine>(
      'SELECT * FROM bankLines WHERE matchId IS NULL AND accountId = ? AND date BETWEEN ? AND ? ORDER BY date, id',
    )
    .all(id, profileOf(db).startDate, through);
}

export function countOpenLines(db: Db, through: Day = LAST_DAY, account?: Account): number {
  const counted = db.prepare<{ count: bigint }>(
    'SELECT count(*) AS count FROM bankLines WHERE matchId IS NULL AND accountId = coalesce(?, accountId) AND date BETWEEN ? AND ?',
  );
  return Number(counted.get(account?.id ?? null, profileOf(db).startDate, through)?.count);
}

export function amountColumn({ currency }: Account): string {
  return currency ? 'lines.foreignAmount' : 'lines.amount';
}

/** What no statement line answers for. An entry and its reversal cancel out, once both lie on or before `voidedBy`. */
export function unclearedItems(db: Db, account: Account, { from, to }: Period, voidedBy: Day = LAST_DAY): LedgerItem[] {
  return db
    .prepare<LedgerItem>(
      `SELECT entryId, uuid AS entry, position, number, lines.date, description, ${amountColumn(account)} AS amount
      FROM lines INDEXED BY linesByAccount CROSS JOIN entries ON entries.id = entryId
      WHERE accountId = @id AND lines.date BETWEEN @from AND @to AND layer = 0 AND ${amountColumn(account)} <> 0
        AND NOT EXISTS (SELECT 1 FROM clearedLines AS cleared WHERE cleared.entryId = lines.entryId AND cleared.position = lines.position)
        AND reversesId IS NULL AND NOT EXISTS (SELECT 1 FROM entries AS reversal WHERE reversal.reversesId = entries.id AND reversal.date <= @voidedBy)
      ORDER BY lines.date, entryId, position`,
    )
    .all({ id: account.id, from, to, voidedBy });
}

export function itemView(item: LedgerItem): Omit<LedgerItem, 'position'> & { position: number } {
  return { ...item, position: Number(item.position) };
}

/** The bank's balance at the end of a day, from the latest statement that began by then. */
export function statementBalance(db: Db, { id }: Account, day: Day): Sen | undefined {
  return db
    .prepare<{ balance: Sen }>(
      `SELECT startBalance + (SELECT coalesce(sum(amount), 0) FROM bankLines WHERE accountId = @id AND date BETWEEN firstDate AND @day) AS balance
      FROM (SELECT * FROM bankImports WHERE accountId = @id AND startBalance IS NOT NULL AND firstDate <= date(@day, '+1 day') ORDER BY firstDate > @day, firstDate DESC, id DESC LIMIT 1)`,
    )
    .get({ id, day })?.balance;
}

export function statementDays(db: Db, { id }: Account): Period | undefined {
  const { from, to } = defined(
    db
      .prepare<Record<keyof Period, Day | null>>(
        'SELECT min(firstDate) AS "from", max(lastDate) AS "to" FROM bankImports WHERE accountId = ?',
      )
      .get(id),
  );
  return from && to ? { from, to } : undefined;
}
