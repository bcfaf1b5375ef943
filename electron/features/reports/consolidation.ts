import { balancesAt, chartOf, movementIn } from '#features/ledger';
import type { Context, ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import { accountTypes, type AccountType } from '#shared/chart';
import type { Input, Output } from '#shared/contracts/index';
import { defined, refusal } from '#shared/errors';
import { abs, formatRupiah, sum, sumOf } from '#shared/money';
import { assertOrdered } from '#shared/periods';
import { keysOf } from '#shared/records';
import { foldName, quote, text, translator } from '#shared/text';
import { negate, StatementBuilder, type Amounts, type ReportLine } from './builder.ts';
import { profitLabels } from './profit-and-loss.ts';

type Figures = Output<'groups.figures'>;
type Figure = 'balance' | 'movement';

interface Joined {
  code: string;
  name: string;
  type: AccountType;
  isEliminated: boolean;
  /** One for each book. */
  parts: (Figures['accounts'][number] | undefined)[];
}

export function groupFigures({ from, to }: Input<'groups.figures'>, { db }: ReadContext): Figures {
  assertOrdered({ from, to });
  const [balances, moved] = [balancesAt(db, to), movementIn(db, { from, to })];
  const accounts = chartOf(db).leaves.map((account) => ({
    ...account,
    balance: balances.beforeClosing(account),
    movement: moved.beforeClosing(account),
  }));
  return {
    name: profileOf(db).name,
    from,
    to,
    accounts: accounts.filter(({ balance, movement }) => balance !== 0n || movement !== 0n),
  };
}

function joinAccounts({ books, eliminate }: Input<'calc.consolidate'>, { warn }: Context): Joined[] {
  const all = books.flatMap(({ accounts }, book) => accounts.map((account) => ({ ...account, book })));
  const isNamed =
    (wanted: string) =>
    ({ code, name }: { code: string; name: string }): boolean =>
      [code, name].map(foldName).includes(foldName(wanted));
  for (const wanted of eliminate.filter((each) => !all.some(isNamed(each))))
    warn(text(`Tidak ada buku dengan saldo di ${quote(wanted)}.`, `No book has a balance on ${quote(wanted)}.`));
  const isEliminated = (account: (typeof all)[number]): boolean => eliminate.some((wanted) => isNamed(wanted)(account));
  return Array.from(
    Map.groupBy(all, (account) => `${account.code} ${account.type} ${isEliminated(account)}`).values(),
    (same) => {
      const first = defined(same[0]);
      const other = same.find(({ name }) => foldName(name) !== foldName(first.name));
      if (other)
        warn(
          text(
            `${first.code} adalah ${first.name} di satu buku dan ${other.name} di buku lain.`,
            `${first.code} is ${first.name} in one book and ${other.name} in another.`,
          ),
        );
      return {
        ...first,
        isEliminated: isEliminated(first),
        parts: books.map((_book, index) => same.find(({ book }) => book === index)),
      };
    },
  ).toSorted((a, b) => a.code.localeCompare(b.code));
}

export function consolidate(input: Input<'calc.consolidate'>, context: Context): Output<'calc.consolidate'> {
  const { books, language } = input;
  const { from, to } = defined(books[0]);
  if (books.some((book) => book.from !== from || book.to !== to))
    throw refusal(
      'INVALID_INPUT',
      text('Semua buku harus untuk periode yang sama.', 'All books must be for one period.'),
      { field: 'books' },
    );
  const [accounts, say] = [joinAccounts(input, context), translator(language)];
  const columns = [
    ...books.map(({ name }) => name),
    say('Eliminasi', 'Eliminations'),
    say('Gabungan', 'Consolidated'),
  ].map((label) => ({ label, from, to }));
  const sheet = (): StatementBuilder => new StatementBuilder({ columns, main: columns.length - 1 }, language);
  const [trial, result, position] = [sheet(), sheet(), sheet()];
  const amountsOf = ({ parts, isEliminated }: Joined, figure: Figure): Amounts => {
    const own = parts.map((part) => part?.[figure] ?? 0n);
    return [...own, isEliminated ? -sum(own) : 0n, isEliminated ? 0n : sum(own)];
  };
  const linesOf = (types: AccountType[], figure: Figure, sign: bigint): ReportLine[] =>
    accounts
      .filter(({ type }) => types.includes(type))
      .map((account) => ({
        key: `${account.code} ${account.type} ${account.isEliminated}`,
        label: account.name,
        accountCode: account.code,
        amounts: amountsOf(account, figure).map((amount) => sign * amount),
        drill: null,
      }));

  // What one book owes another should be what that one is owed. Any rest is shown, never hidden.
  const gap = sumOf(accounts, (account) =>
    account.isEliminated ? sumOf(account.parts, (part) => part?.balance ?? 0n) : 0n,
  );
  if (gap !== 0n)
    context.warn(
      text(
        `Akun antarperusahaan berselisih ${formatRupiah(abs(gap))}.`,
        `The intercompany accounts are ${formatRupiah(abs(gap))} apart.`,
      ),
    );
  const unmatched = (sign: bigint): ReportLine =>
    trial.line(
      'unmatched',
      text('Selisih antarperusahaan', 'Intercompany difference'),
      [...books.map(() => 0n), sign * gap, sign * gap],
      null,
    );
  trial.total(
    'difference',
    text('Debit dikurangi kredit', 'Debits less credits'),
    trial.lines([...linesOf(keysOf(accountTypes), 'balance', 1n), unmatched(1n)]),
  );

  const revenue = result.section('revenue', text('Pendapatan', 'Revenue'), linesOf(['REVENUE'], 'movement', -1n));
  const profit = result.total(
    'netProfit',
    profitLabels.net,
    result.add(
      revenue,
      negate(result.section('expenses', text('Beban', 'Expenses'), linesOf(['EXPENSE'], 'movement', 1n))),
    ),
  );

  const assets = position.section('assets', text('Aset', 'Assets'), linesOf(['ASSET'], 'balance', 1n));
  const earned = position.line(
    'earnings',
    text('Laba sampai saat ini', 'Profit to date'),
    position.add(...linesOf(['REVENUE', 'EXPENSE'], 'balance', -1n).map(({ amounts }) => amounts)),
    null,
  );
  const debts = position.section(
    'liabilities',
    text('Liabilitas', 'Liabilities'),
    linesOf(['LIABILITY'], 'balance', -1n),
  );
  const equity = position.section('equity', text('Ekuitas', 'Equity'), [
    ...linesOf(['EQUITY'], 'balance', -1n),
    earned,
    unmatched(-1n),
  ]);
  position.total(
    'liabilitiesAndEquity',
    text('Jumlah liabilitas dan ekuitas', 'Total liabilities and equity'),
    position.add(debts, equity),
  );
  return {
    trialBalance: trial.statement,
    profitAndLoss: result.statement,
    balanceSheet: position.statement,
    accounts,
    netProfit: result.main(profit),
    totalAssets: position.main(assets),
  };
}
