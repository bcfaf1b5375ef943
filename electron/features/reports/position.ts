// The financial position on a day. Closing entries are ignored and their effect computed, so closing changes nothing.
import { balancesAt, balancesBefore, chartOf, isTemporary, profitOf, type Account } from '#features/ledger';
import type { Db } from '#kernel/db';
import { fiscalYearAt } from '#kernel/profile';
import { naturalSign, type AccountCategory } from '#shared/chart';
import type { Day } from '#shared/dates';
import { sumOf, type Sen } from '#shared/money';
import { text, type Text } from '#shared/text';

export interface Position {
  /** Positive on the usual side. For drawings, only this year's. */
  of(account: Account): Sen;
  /** The retained earnings accounts, with the profit less the drawings of all earlier years. */
  retainedEarnings: Sen;
  profitThisYear: Sen;
}

export function positionAt(db: Db, day: Day): Position {
  const chart = chartOf(db);
  const now = balancesAt(db, day);
  const earlierYears = balancesBefore(db, fiscalYearAt(db, day).from);
  const thisYear = now.plus(earlierYears, -1n);
  return {
    of: (account) => naturalSign(account.type) * (isTemporary(account) ? thisYear : now).beforeClosing(account),
    retainedEarnings: -sumOf(chart.accounts, (account) => {
      if (isTemporary(account)) return earlierYears.beforeClosing(account);
      return account.category === 'RETAINED_EARNINGS' ? now.beforeClosing(account) : 0n;
    }),
    profitThisYear: profitOf(chart, thisYear),
  };
}

export interface PositionGroup {
  key: string;
  title: Text;
  categories: AccountCategory[];
}

export const assetGroups: PositionGroup[] = [
  {
    key: 'currentAssets',
    title: text('Aset lancar', 'Current assets'),
    categories: ['CASH', 'RECEIVABLE', 'INVENTORY', 'PREPAID_TAX', 'OTHER_CURRENT_ASSET'],
  },
  {
    key: 'nonCurrentAssets',
    title: text('Aset tidak lancar', 'Non-current assets'),
    categories: ['FIXED_ASSET', 'ACCUMULATED_DEPRECIATION', 'OTHER_ASSET'],
  },
];

export const liabilityGroups: PositionGroup[] = [
  {
    key: 'currentLiabilities',
    title: text('Liabilitas jangka pendek', 'Current liabilities'),
    categories: ['PAYABLE', 'TAX_PAYABLE', 'OTHER_CURRENT_LIABILITY', 'SHORT_TERM_LOAN'],
  },
  {
    key: 'longTermLiabilities',
    title: text('Liabilitas jangka panjang', 'Long-term liabilities'),
    categories: ['LONG_TERM_LOAN', 'OTHER_LONG_TERM_LIABILITY'],
  },
];

export const positionLabels = {
  assets: text('Jumlah aset', 'Total assets'),
  liabilities: text('Jumlah liabilitas', 'Total liabilities'),
  equity: text('Ekuitas', 'Equity'),
  liabilitiesAndEquity: text('Jumlah liabilitas dan ekuitas', 'Total liabilities and equity'),
  retainedEarnings: text('Saldo laba tahun-tahun lalu', 'Retained earnings of earlier years'),
  profitThisYear: text('Laba (rugi) tahun berjalan', 'Profit (loss) this year'),
};
