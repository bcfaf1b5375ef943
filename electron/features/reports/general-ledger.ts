import { z } from 'zod';
import { balancesBefore, chartOf, contactIdsOf, findContact, layers, type Account } from '#features/ledger';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { readCursor, rowIdKey, toPage, type Page, type PageRequest } from '#kernel/paging';
import { accountLabel, naturalSign } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import {
  addDays,
  addMonths,
  earlier,
  FIRST_DAY,
  later,
  monthOf,
  monthPeriod,
  type Day,
  type Period,
} from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { toSides, type Sen } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { text } from '#shared/text';
import { cashLedger } from './cash-ledger.ts';
import type { Ledger, LedgerItem, LedgerTotals } from './ledger-view.ts';

type Sides = { debit: Sen; credit: Sen };

interface StoredLine extends Omit<LedgerItem, 'debit' | 'credit' | 'balance'> {
  entryId: RowId;
  position: bigint;
  amount: Sen;
}

const lineKey = z.tuple([z.string(), rowIdKey, rowIdKey]);

const SIDES = 'coalesce(sum(max(amount, 0)), 0) AS debit, coalesce(sum(max(-amount, 0)), 0) AS credit';

/** One account's lines in a period, or only those of one contact. */
class AccountLedger implements Ledger {
  readonly #db: Db;
  readonly #account: Account;
  readonly #period: Period;
  readonly #isFiltered: boolean;
  readonly #countedFrom: Day;
  readonly #owner: string;

  constructor(db: Db, account: Account, period: Period, contactId: RowId | undefined, isActivity: boolean) {
    this.#db = db;
    this.#account = account;
    this.#period = period;
    this.#isFiltered = contactId !== undefined || isActivity;
    this.#countedFrom = isActivity ? period.from : FIRST_DAY;
    // Row ids from the book itself, so they are safe to write into the statement.
    const owner =
      contactId === undefined
        ? `accountId = ${account.id}`
        : `contactId IN (${contactIdsOf(db, contactId).join()}) AND +accountId = ${account.id}`;
    this.#owner = `${owner} AND entryId NOT IN purgedEntries${isActivity ? ` AND layer <> ${layers.closing}` : ''}`;
  }

  totals(): LedgerTotals {
    const sign = naturalSign(this.#account.type);
    const opening = this.#balanceBefore(this.#period.from);
    const { debit, credit } = this.#turnover();
    return {
      openingBalance: sign * opening,
      totalDebit: debit,
      totalCredit: credit,
      closingBalance: sign * (opening + debit - credit),
    };
  }

  page({ limit, cursor }: PageRequest): Page<LedgerItem> {
    const after = readCursor(lineKey, cursor) ?? [this.#period.from, 0n, 0n];
    const [date] = after;
    // Worked out anew for each page, so that a posting made between two pages cannot leave it stale.
    const sameDay = this.#sum('date = ? AND (entryId, position) <= (?, ?)', ...after);
    let balance = this.#balanceBefore(date) + sameDay.debit - sameDay.credit;
    const lines = this.#db
      .prepare<StoredLine>(
        `SELECT entryId, position, amount, lines.date, entries.uuid AS entry, number, contacts.name AS contactName,
           concat_ws(' – ', description, memo) AS description
         FROM lines CROSS JOIN entries ON entries.id = entryId LEFT JOIN contacts ON contacts.id = contactId
         WHERE ${this.#owner} AND (lines.date, entryId, position) > (?, ?, ?) AND lines.date <= ?
         ORDER BY lines.date, entryId, position LIMIT ?`,
      )
      .all(...after, this.#period.to, limit + 1);
    return toPage(
      lines,
      limit,
      (line) => [line.date, line.entryId, line.position],
      (line) => {
        balance += line.amount;
        return { ...line, ...toSides(line.amount), balance: naturalSign(this.#account.type) * balance };
      },
    );
  }

  #sum(condition: string, ...parameters: unknown[]): Sides {
    return defined(
      this.#db.prepare<Sides>(`SELECT ${SIDES} FROM lines WHERE ${this.#owner} AND ${condition}`).get(parameters),
    );
  }

  #between(from: Day, to: Day): Sides {
    return this.#sum('date BETWEEN ? AND ?', from, to);
  }

  #balanceBefore(day: Day): Sen {
    if (!this.#isFiltered) return balancesBefore(this.#db, day).of(this.#account);
    const { debit, credit } = this.#between(this.#countedFrom, addDays(day, -1));
    return debit - credit;
  }

  /** Lines are read only for the first and last month; the months between come from their totals. */
  #turnover(): Sides {
    const { from, to } = this.#period;
    if (this.#isFiltered || monthOf(from) === monthOf(to)) return this.#between(from, to);
    const parts = [
      this.#between(from, earlier(to, monthPeriod(monthOf(from)).to)),
      this.#between(later(from, monthPeriod(monthOf(to)).from), to),
      ...this.#db
        .prepare<Sides>(
          `SELECT debit, credit FROM monthlyBalances WHERE accountId = @id AND month BETWEEN @first AND @last
           UNION ALL SELECT -max(amount, 0), -max(-amount, 0) FROM purgedEntries CROSS JOIN lines USING (entryId)
           WHERE +accountId = @id AND substr(date, 1, 7) BETWEEN @first AND @last`,
        )
        .all({ id: this.#account.id, first: addMonths(monthOf(from), 1), last: addMonths(monthOf(to), -1) }),
    ];
    return parts.reduce((a, b) => ({ debit: a.debit + b.debit, credit: a.credit + b.credit }));
  }
}

export function ledgerOf(
  db: Db,
  account: Account,
  filter: Pick<Input<'reports.generalLedger'>, 'from' | 'to' | 'contact' | 'only'>,
): Ledger {
  const { contact, only } = filter;
  assertOrdered(filter);
  if (only !== 'inflow' && only !== 'outflow')
    return new AccountLedger(
      db,
      account,
      filter,
      contact ? findContact(db, contact).id : undefined,
      only === 'activity',
    );
  if (contact)
    throw refusal('INVALID_INPUT', text('Arus kas tidak dirinci per kontak.', 'Cash flows are not kept by contact.'), {
      field: 'contact',
    });
  return cashLedger(db, account, filter, only);
}

export function generalLedger(
  input: Input<'reports.generalLedger'>,
  { db }: ReadContext,
): Output<'reports.generalLedger'> {
  const chart = chartOf(db);
  const account = chart.find(input.account);
  if (account.isHeader) {
    const label = accountLabel(account);
    throw refusal('INVALID_INPUT', text(`${label} adalah akun induk.`, `${label} is a header.`), {
      field: 'account',
      candidates: chart.leavesUnder(account).map(accountLabel),
    });
  }
  const ledger = ledgerOf(db, account, input);
  return {
    account: account.uuid,
    accountCode: account.code,
    accountName: account.name,
    ...ledger.totals(),
    ...ledger.page(input),
  };
}
