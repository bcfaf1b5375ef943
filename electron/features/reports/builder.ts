import type { Account, Chart } from '#features/ledger';
import type { AccountCategory } from '#shared/chart';
import type { LedgerViewName, Statement, StatementRow } from '#shared/contracts/reports';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import type { Language, Text } from '#shared/text';
import type { Columns } from './columns.ts';

/** One amount for each column. */
export type Amounts = Sen[];
export type Drill = StatementRow['drill'];

export interface ReportLine {
  key: string;
  label: string;
  accountCode: string | null;
  amounts: Amounts;
  drill: Drill;
}

export function accountsIn(chart: Chart, ...categories: AccountCategory[]): Account[] {
  return categories.flatMap((category) => chart.leaves.filter((account) => account.category === category));
}

export function accountLine(account: Account, amounts: Amounts, only?: LedgerViewName): ReportLine {
  const { uuid, name, code } = account;
  return {
    key: uuid,
    label: name,
    accountCode: code,
    amounts,
    drill: { report: 'generalLedger', account: uuid, only, span: 'column' },
  };
}

export function negate(amounts: Amounts): Amounts {
  return amounts.map((amount) => -amount);
}

/** Collects a statement's rows. Lines and sections that are zero in every column are left out. */
export class StatementBuilder {
  readonly #rows: StatementRow[] = [];
  readonly #columns: Columns;
  readonly #language: Language;

  constructor(columns: Columns, language: Language) {
    this.#columns = columns;
    this.#language = language;
  }

  get statement(): Statement {
    return { columns: this.#columns.columns, rows: this.#rows };
  }

  main(amounts: Amounts): Sen {
    return defined(amounts[this.#columns.main]);
  }

  add(...terms: Amounts[]): Amounts {
    return this.#columns.columns.map((_, column) => sumOf(terms, (amounts) => amounts[column] ?? 0n));
  }

  /** A line that is no account. */
  line(key: string, label: Text, amounts: Amounts, drill: Drill): ReportLine {
    return { key, label: label[this.#language], accountCode: null, amounts, drill };
  }

  lines(lines: readonly ReportLine[], depth = 0): Amounts {
    for (const line of lines) if (line.amounts.some(Boolean)) this.#rows.push({ ...line, style: 'line', depth });
    return this.add(...lines.map(({ amounts }) => amounts));
  }

  section(key: string, title: Text, lines: readonly ReportLine[], totalLabel?: Text): Amounts {
    if (!lines.some(({ amounts }) => amounts.some(Boolean))) return this.add();
    this.#rows.push({ ...this.line(`${key}Heading`, title, [], null), style: 'heading', depth: 0 });
    const total = this.lines(lines, 1);
    const label = totalLabel ?? { id: `Jumlah ${title.id.toLowerCase()}`, en: `Total ${title.en.toLowerCase()}` };
    this.#rows.push({ ...this.line(key, label, total, null), style: 'subtotal', depth: 0 });
    return total;
  }

  total(key: string, label: Text, amounts: Amounts, drill: Drill = null): Amounts {
    this.#rows.push({ ...this.line(key, label, amounts, drill), style: 'total', depth: 0 });
    return amounts;
  }
}
