// What the financial statements say: two faces by category, each line with a note that lists its accounts.
import { chartOf, movementIn, type Account } from '#features/ledger';
import type { Db } from '#kernel/db';
import { accountCategories, naturalSign, type AccountCategory } from '#shared/chart';
import type { StatementRow } from '#shared/contracts/reports';
import type { Period } from '#shared/dates';
import type { Sen } from '#shared/money';
import { text, type Language, type Text } from '#shared/text';
import { accountLine, accountsIn, negate, StatementBuilder, type Amounts, type ReportLine } from '../builder.ts';
import { assetGroups, liabilityGroups, positionAt, positionLabels, type PositionGroup } from '../position.ts';
import { profitLabels } from '../profit-and-loss.ts';

/** Notes 1 and 2 are the general information and the accounting policies. */
const FIRST_DETAIL_NOTE = 3;

export interface Note {
  number: number;
  key: string;
  title: string;
  rows: StatementRow[];
}

export class StatementContent {
  readonly notes: Note[] = [];
  readonly position: StatementRow[];
  readonly profitAndLoss: StatementRow[];
  readonly #db: Db;
  readonly #periods: Period[];
  readonly #language: Language;

  constructor(db: Db, periods: Period[], language: Language) {
    this.#db = db;
    this.#periods = periods;
    this.#language = language;
    this.position = this.#buildPosition();
    this.profitAndLoss = this.#buildProfitAndLoss();
  }

  noteFor(key: string): Note | undefined {
    return this.notes.find((note) => note.key === key);
  }

  #builder(): StatementBuilder {
    return new StatementBuilder(
      { columns: this.#periods.map((period) => ({ ...period, label: '' })), main: 0 },
      this.#language,
    );
  }

  /** One line of a face. Its details become the next note, unless they are all zero. */
  #noted(
    category: AccountCategory,
    details: ReportLine[],
    label: Text = accountCategories[category].label,
  ): ReportLine {
    const note = this.#builder();
    const total = note.lines(details);
    if (note.statement.rows.length > 0) {
      note.total('total', text('Jumlah', 'Total'), total);
      this.notes.push({
        number: FIRST_DETAIL_NOTE + this.notes.length,
        key: category,
        title: label[this.#language],
        rows: note.statement.rows,
      });
    }
    return note.line(category, label, total, null);
  }

  #details(categories: AccountCategory[], readers: ((account: Account) => Sen)[]): ReportLine[] {
    return accountsIn(chartOf(this.#db), ...categories).map((account) =>
      accountLine(
        account,
        readers.map((read) => read(account)),
      ),
    );
  }

  #buildPosition(): StatementRow[] {
    const face = this.#builder();
    const positions = this.#periods.map(({ to }) => positionAt(this.#db, to));
    const details = (...categories: AccountCategory[]): ReportLine[] =>
      this.#details(
        categories,
        positions.map(({ of }) => of),
      );
    const sections = (groups: PositionGroup[]): Amounts =>
      face.add(
        ...groups.map(({ key, title, categories }) =>
          face.section(
            key,
            title,
            categories.map((category) => this.#noted(category, details(category))),
          ),
        ),
      );

    face.total('assets', positionLabels.assets, sections(assetGroups));
    const liabilities = face.total('liabilities', positionLabels.liabilities, sections(liabilityGroups));
    const equity = face.section('equity', positionLabels.equity, [
      this.#noted('CAPITAL', details('CAPITAL')),
      this.#noted('RETAINED_EARNINGS', [
        face.line(
          'earlier',
          positionLabels.retainedEarnings,
          positions.map(({ retainedEarnings }) => retainedEarnings),
          null,
        ),
        face.line(
          'profit',
          positionLabels.profitThisYear,
          positions.map(({ profitThisYear }) => profitThisYear),
          null,
        ),
        ...details('DRAWINGS'),
      ]),
    ]);
    face.total('liabilitiesAndEquity', positionLabels.liabilitiesAndEquity, face.add(liabilities, equity));
    return face.statement.rows;
  }

  #buildProfitAndLoss(): StatementRow[] {
    const face = this.#builder();
    const readers = this.#periods.map((period) => {
      const moved = movementIn(this.#db, period);
      return (account: Account): Sen => naturalSign(account.type) * moved.beforeClosing(account);
    });
    // Expenses stand in brackets on the face, and as plain amounts in their notes.
    const show = (category: AccountCategory, ...others: AccountCategory[]): Amounts => {
      const line = this.#noted(category, this.#details([category, ...others], readers));
      return face.lines([
        accountCategories[category].type === 'EXPENSE' ? { ...line, amounts: negate(line.amounts) } : line,
      ]);
    };

    const revenue = show('SALES', 'SALES_RETURN', 'SALES_DISCOUNT');
    const costOfSales = show('COST_OF_SALES');
    const gross = face.add(revenue, costOfSales);
    if (costOfSales.some(Boolean)) face.total('gross', profitLabels.gross, gross);
    const operating = face.total('operating', profitLabels.operating, face.add(gross, show('OPERATING_EXPENSE')));
    const beforeTax = face.total(
      'beforeTax',
      profitLabels.beforeTax,
      face.add(operating, show('OTHER_INCOME'), show('FINANCE_COST'), show('OTHER_EXPENSE')),
    );
    face.total('net', profitLabels.net, face.add(beforeTax, show('INCOME_TAX')));
    return face.statement.rows;
  }
}
