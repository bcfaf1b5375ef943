// Reads the rows of a statement's table, whether they come from a spreadsheet or from a PDF.

import { OTHER_TABLE } from '#shared/contracts/bank';
import { Problems, refusal, type Place } from '#shared/errors';
import { abs, type Sen } from '#shared/money';
import { quote, text } from '#shared/text';
import { AmountFormat, commonestMark, DateFormat, markProvenBy } from '../table/cell-formats.ts';
import type { RowCounts } from '../table/data-rows.ts';
import { cellText, type Cell, type SheetRow } from '../table/sheet.ts';
import type { OnProgress } from '../table/table.ts';
import { readYearless, settleYears } from './dating.ts';
import { lastDayOf, noteHeading, toAccountNumber, toCurrency, type Heading } from './heading.ts';
import type { Role } from './layouts.ts';
import { blankStatement, oneLine, type Statement, type StatementRequest } from './statement.ts';

export interface StatementTable {
  name: string;
  headers: string[];
  headerRow: number;
  columns: ReadonlyMap<string, number>;
  rows: SheetRow[];
}

const PENDING = /^(pend(ing)?|next|tertunda)$/i;
const ONLY_TIME = /^\d\d?[:.]\d\d([:.]\d\d)?( ?(wib|wita|wit|[ap]m))?$/i;
const MONEY_OUT = /^(db?|dr|debit|debet|keluar|out|-)\.?$/i;
const MONEY_IN = /^(cr?|kr?|kredit|credit|masuk|in|\+)\.?$/i;
const SUFFIXED = /^(.*[\d)])\s*(db?|dr|cr?|kr?)\.?$/i;
const SUMMARY = /^(total|jumlah|mutasi|kredit|credit|debet|debit|dana (masuk|keluar))\b/i;
const AMOUNT_ROLES = ['amount', 'debit', 'credit'] as const;

/** Without the apostrophe that keeps a spreadsheet from converting it. */
function unmarked(cell: Cell | undefined): Cell {
  return typeof cell === 'string' && /^['`]/.test(cell) ? cell.slice(1) : (cell ?? '');
}

function figureAndMark(cell: Cell): [Cell, string] {
  const [, figure, mark] = (typeof cell === 'string' && SUFFIXED.exec(cell)) || [];
  return figure && mark ? [figure, mark] : [cell, ''];
}

class RowReader {
  readonly problems = new Problems();
  readonly heading: Heading = {};
  readonly statement: Statement;
  readonly dates: DateFormat;
  readonly #table: StatementTable;
  readonly #amounts: AmountFormat;
  /** The line that a row with only words goes on with. */
  #open: { description: string } | undefined;
  #hasNegatives: boolean | undefined;

  constructor(table: StatementTable, { decimalMark, dateOrder }: StatementRequest) {
    this.#table = table;
    this.statement = blankStatement(table.name);
    this.dates = new DateFormat(dateOrder);
    const proven = table.rows
      .slice(0, 5000)
      .flatMap((row) =>
        [...AMOUNT_ROLES, 'balance' as const].flatMap(
          (role) => markProvenBy(figureAndMark(this.#cell(row, role))[0]) ?? [],
        ),
      );
    this.#amounts = new AmountFormat(decimalMark ?? commonestMark(proven), decimalMark !== undefined);
  }

  #cell({ cells }: SheetRow, role: Role): Cell {
    return unmarked(cells[this.#table.columns.get(role) ?? -1]);
  }

  #at(row: SheetRow, role: Role): () => Place {
    return () => ({ row: row.number, column: this.#table.headers[this.#table.columns.get(role) ?? -1] || undefined });
  }

  #signed(cell: Cell, stated = '', format = this.#amounts): Sen {
    const [figure, suffix] = figureAndMark(cell);
    const [amount, mark] = [figure === '' ? 0n : format.read(figure), suffix || stated];
    if (mark === '') return amount;
    if (MONEY_OUT.test(mark) || MONEY_IN.test(mark)) return MONEY_OUT.test(mark) ? -abs(amount) : abs(amount);
    // A column called "type" may say something else, which a signed amount does not need.
    if (amount < 0n || this.#isSigned) return amount;
    throw refusal(
      'INVALID_INPUT',
      text(
        `${quote(mark)} tidak menyatakan uang masuk atau keluar.`,
        `${quote(mark)} says neither money in nor money out.`,
      ),
    );
  }

  get #isSigned(): boolean {
    return (this.#hasNegatives ??= this.#table.rows.some((row) => /^[-(−]/.test(cellText(this.#cell(row, 'amount')))));
  }

  /** A figure within a sentence keeps the bank's format when a spreadsheet converts the rest. */
  stated(cell: Cell | undefined): Sen | null {
    if (cell === undefined) return null;
    const format = new AmountFormat(markProvenBy(figureAndMark(cell)[0]) ?? this.#amounts.mark, true);
    return this.problems.attempt({}, () => this.#signed(cell, '', format)) ?? null;
  }

  #amount(row: SheetRow): Sen | undefined {
    const read = (role: Role, mark = ''): Sen | undefined =>
      this.problems.attempt(this.#at(row, role), () => this.#signed(this.#cell(row, role), mark));
    if (!this.#table.columns.has('debit') || !this.#table.columns.has('credit')) {
      const mark = cellText(this.#cell(row, 'direction'));
      const isUnmarked =
        this.#table.columns.has('direction') && mark === '' && figureAndMark(this.#cell(row, 'amount'))[1] === '';
      return read('amount', isUnmarked ? ' ' : mark);
    }
    const [debit, credit] = [read('debit'), read('credit')];
    if (debit && credit)
      this.problems.add(
        'INVALID_INPUT',
        text('Uang masuk dan keluar sama-sama terisi.', 'Both money in and money out are filled in.'),
        { row: row.number },
      );
    return debit === undefined || credit === undefined ? undefined : credit - abs(debit);
  }

  #line(row: SheetRow, written: string, description: string): keyof RowCounts {
    const { lines, pending } = this.statement;
    const amount = this.#amount(row);
    if (amount === 0n) return 'blank';
    if (amount === undefined) return 'data';
    if (PENDING.test(written)) this.#open = pending[pending.push({ row: row.number, amount, description }) - 1];
    else {
      const date =
        readYearless(written, this.dates.order) ??
        this.problems.attempt(this.#at(row, 'date'), () => this.dates.read(written));
      const balance =
        this.#cell(row, 'balance') === ''
          ? null
          : this.problems.attempt(this.#at(row, 'balance'), () => this.#signed(this.#cell(row, 'balance')));
      const [reference = null, counterparty = null] = (['reference', 'counterparty'] as const).map(
        (role) => cellText(this.#cell(row, role)).slice(0, 100) || null,
      );
      const line = {
        row: row.number,
        date: date ?? '',
        amount,
        description,
        reference,
        counterparty,
        balance: balance ?? null,
      };
      lines.push(line);
      this.#open = line;
      this.heading.accountNumber ??= this.#cell(row, 'accountNumber') || undefined;
      this.heading.currency ??= this.#cell(row, 'currency') || undefined;
    }
    return 'data';
  }

  /** A transfer may be called "saldo awal" too. It is the balance itself only if it moves nothing else. */
  #statesBalance(row: SheetRow, description: string): boolean {
    const [balance = '', ...amounts] = (['balance', ...AMOUNT_ROLES] as const).map((role) =>
      cellText(this.#cell(row, role)),
    );
    return (
      /^saldo (awal|akhir)$/i.test(description) &&
      balance !== '' &&
      amounts.every((amount) => !/[1-9]/.test(amount) || amount === balance)
    );
  }

  /** Returns what the row counts as. */
  read(row: SheetRow): keyof RowCounts {
    if (row.cells.every((cell) => cell === '')) return 'blank';
    const written = cellText(this.#cell(row, 'date'));
    if (row.number > this.#table.headerRow && ONLY_TIME.test(written)) return 'blank';
    const description = oneLine(`${cellText(this.#cell(row, 'description'))} ${cellText(this.#cell(row, 'details'))}`);
    const hasAmount =
      row.number > this.#table.headerRow && AMOUNT_ROLES.some((role) => /\d/.test(cellText(this.#cell(row, role))));
    const isDated = /^\d/.test(written) || PENDING.test(written);
    if (hasAmount && isDated && !this.#statesBalance(row, description)) return this.#line(row, written, description);

    // Only the balance column holds the figure of a row that opens or closes the table.
    const isLabelled =
      row.number !== this.#table.headerRow &&
      noteHeading(
        this.heading,
        /^saldo a/i.test(description) && this.#cell(row, 'balance') !== ''
          ? [description, this.#cell(row, 'balance')]
          : row.cells,
      );
    const isSummary = isLabelled || row.cells.some((cell) => SUMMARY.test(cellText(cell)));
    const isUnread =
      row.number > this.#table.headerRow &&
      isDated &&
      AMOUNT_ROLES.some((role) => /[^-\s]/.test(cellText(this.#cell(row, role))));
    if ((hasAmount || isUnread) && !isSummary) return this.#line(row, written, description);
    if (this.#open && !isSummary && written === '' && description !== '') {
      this.#open.description = oneLine(`${this.#open.description} ${description}`);
      return 'blank';
    }
    this.#open = undefined;
    return this.statement.lines.length === 0 ? 'heading' : 'footer';
  }
}

export async function readRows(
  table: StatementTable,
  request: StatementRequest,
  onProgress: OnProgress,
): Promise<Statement> {
  const reader = new RowReader(table, request);
  const { statement, heading, problems } = reader;
  for (const [index, row] of table.rows.entries()) {
    statement.counts[reader.read(row)] += 1;
    if (index % 500 === 0) await onProgress(index / table.rows.length);
  }
  statement.counts.total = table.rows.at(-1)?.number ?? 0;
  statement.counts.blank += statement.counts.total - table.rows.length;
  const [openingBalance, closingBalance] = [reader.stated(heading.opening), reader.stated(heading.closing)];
  problems.throwIfAny();
  settleYears(statement, request, lastDayOf(heading), problems);
  const doubt = reader.dates.warning;
  if (doubt && table.name === OTHER_TABLE) statement.warnings.push(doubt);
  return problems.settle({
    ...statement,
    openingBalance,
    closingBalance,
    accountNumber: toAccountNumber(heading.accountNumber),
    currency: toCurrency(heading.currency),
  });
}
