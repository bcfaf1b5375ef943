import { assertPostable, openingEntry, replaceOpeningBalances, type Line } from '#features/ledger';
import { accountLabel, naturalSign } from '#shared/chart';
import { abs, formatRupiah } from '#shared/money';
import { text } from '#shared/text';
import {
  accountField,
  allRows,
  assertAmountColumns,
  contactField,
  creditField,
  debitField,
  debitLessCredit,
  currencyField,
  refuseForeignCurrency,
  type Importer,
  type ImportRun,
} from './importer.ts';
import { accountLookup, contactLookup } from './lookups.ts';

async function readLines(run: ImportRun): Promise<(Line & { row: number })[]> {
  const { table, context } = run;
  const [accountOf, contactOf] = [
    accountLookup(context.db, table, { allowHeaders: true }),
    contactLookup(context.db, table),
  ];
  const hasSides = table.has('debit');
  return (await allRows(run)).flatMap((row) => {
    const stated = hasSides ? debitLessCredit(table, row) : table.amount(row, 'balance');
    if (stated === 0n) return [];
    refuseForeignCurrency(table, row);
    const [account, contactId] = [accountOf(row), contactOf(row)];
    if (!account || stated === undefined) return [];
    // A list of accounts repeats in each header the sum of what is under it.
    if (account.isHeader && !hasSides) {
      context.warn(
        text(
          'Saldo akun induk dilewati, karena merupakan jumlah akun di bawahnya.',
          'The balances of headers were passed over, as sums of the accounts under them.',
        ),
      );
      return [];
    }
    table.problems.attempt(table.place(row.number, 'account'), () => assertPostable(account));
    return { row: row.number, account, contactId, amount: hasSides ? stated : stated * naturalSign(account.type) };
  });
}

export const openingBalanceImporter: Importer = {
  fields: [
    accountField,
    currencyField,
    debitField,
    creditField,
    { key: 'balance', label: text('Saldo', 'Balance'), type: 'amount', preferred: ['saldo awal', 'opening balance'] },
    contactField,
  ],
  templateFields: ['account', 'debit', 'credit', 'contact'],

  async run(run) {
    const { table, tally, context, input } = run;
    assertAmountColumns(table, 'balance');
    const lines = await readLines(run);
    if (lines.length === 0 && table.problems.count === 0)
      table.problems.add(
        'INVALID_INPUT',
        text('Semua saldo dalam berkas ini nol.', 'Every balance in this file is zero.'),
      );
    table.problems.throwIfAny();

    const hadBalances = openingEntry(context.db) !== undefined;
    const isNew = replaceOpeningBalances(context, lines, input.differenceTo);
    if (isNew && hadBalances)
      context.warn(
        text('Saldo awal yang lama diganti seluruhnya.', 'The earlier opening balances are replaced as a whole.'),
      );
    for (const { row, account, amount } of lines) {
      const shown = formatRupiah(abs(amount));
      tally.add(row, isNew, () => ({
        label: accountLabel(account),
        detail: amount > 0n ? text(`Debit ${shown}`, `Debit ${shown}`) : text(`Kredit ${shown}`, `Credit ${shown}`),
      }));
    }
  },
};
