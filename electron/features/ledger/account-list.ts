import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { pageInMemory } from '#kernel/paging';
import { fiscalYearAt, profileOf } from '#kernel/profile';
import {
  accountLabel,
  accountCategories,
  accountTypes,
  isProfitAndLoss,
  naturalSign,
  taxTreatments,
} from '#shared/chart';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { formatLongDay, type Day } from '#shared/dates';
import { defined } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { hasWords, translator } from '#shared/text';
import { balancesAt, movementIn } from './balances.ts';
import { chartOf, type Account } from './chart.ts';
import { foreignBalance } from './foreign.ts';

type Listed = Output<'accounts.get'>;

function accountsWithBalances({ db }: ReadContext, asOf: Day): Listed[] {
  const chart = chartOf(db);
  const balances = balancesAt(db, asOf);
  const thisYear = movementIn(db, { from: fiscalYearAt(db, asOf).from, to: asOf });
  const balanceOf = (leaf: Account): Sen =>
    isProfitAndLoss(leaf.type) ? thisYear.beforeClosing(leaf) : balances.of(leaf);
  return chart.tree().map(({ account, depth }) => ({
    ...chart.view(account),
    depth,
    foreignBalance: account.currency ? foreignBalance(db, account, asOf).amount : null,
    balance: naturalSign(account.type) * sumOf(chart.leavesUnder(account), balanceOf),
  }));
}

function filtered(filter: Omit<Input<'accounts.export'>, 'language'>, context: ReadContext): Listed[] {
  return accountsWithBalances(context, filter.asOf ?? context.today).filter(
    (account) =>
      (filter.includeArchived || !account.isArchived) &&
      (filter.type ?? account.type) === account.type &&
      (filter.isCash ?? account.isCash) === account.isCash &&
      hasWords(accountLabel(account), filter.search),
  );
}

export function listAccounts(input: Input<'accounts.list'>, context: ReadContext): Output<'accounts.list'> {
  return pageInMemory(filtered(input, context), input);
}

export function getAccount({ id }: Input<'accounts.get'>, context: ReadContext): Listed {
  const { uuid } = chartOf(context.db).find(id);
  return defined(accountsWithBalances(context, context.today).find((account) => account.id === uuid));
}

export function exportAccounts(input: Input<'accounts.export'>, context: ReadContext): Promise<FileResult> {
  const { language } = input;
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: say('Daftar Akun', 'Chart of Accounts'),
    subtitle: formatLongDay(input.asOf ?? context.today, language),
    columns: [
      { header: say('Kode', 'Code'), width: 10 },
      { header: say('Nama', 'Name'), width: 44 },
      { header: say('Jenis', 'Type'), width: 12 },
      { header: say('Induk', 'Parent'), width: 10 },
      { header: say('Kategori', 'Category'), width: 32 },
      { header: say('Kode SPT', 'SPT code'), width: 9 },
      { header: say('Perlakuan pajak', 'Tax treatment'), width: 24 },
      { header: say('Kode koreksi', 'Correction code'), width: 14 },
      { header: say('Saldo', 'Balance'), type: 'amount' },
    ],
    labelColumn: 1,
    rows: filtered(input, context).map((account) => ({
      cells: [
        account.code,
        account.name,
        accountTypes[account.type][language],
        account.parent,
        accountCategories[account.category].label[language],
        account.sptCode,
        isProfitAndLoss(account.type) ? taxTreatments[account.taxTreatment][language] : null,
        account.correctionCode,
        account.balance,
      ],
      style: account.isHeader ? 'heading' : 'line',
      depth: account.depth,
    })),
  });
}
