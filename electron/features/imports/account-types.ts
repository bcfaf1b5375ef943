// The words that files use for an account's type: ours, Accurate's and Xero's. And what a name gives away.
import type { StatedType } from '#features/ledger';
import { foldHeader } from '#formats/table/layout';
import {
  taxTreatments,
  type TaxTreatment,
  accountCategories,
  accountTypes,
  type AccountCategory,
  type AccountType,
} from '#shared/chart';
import { keysOf } from '#shared/records';

const typeWords: Record<AccountType, string[]> = {
  ASSET: ['assets', 'aktiva', 'harta', 'current asset', 'current assets', 'current', 'aset lancar', 'aktiva lancar'],
  LIABILITY: [
    'liabilities',
    'kewajiban',
    'utang',
    'hutang',
    'current liability',
    'currliab',
    'kewajiban lancar',
    'utang lancar',
  ],
  EQUITY: ['modal', 'eqty'],
  REVENUE: ['income', 'penghasilan', 'reve'],
  EXPENSE: ['expenses', 'biaya'],
};

const categoryWords: Partial<Record<AccountCategory, string[]>> = {
  CASH: ['bank', 'kas', 'cash', 'kas/bank', 'kas dan bank', 'cash/bank'],
  RECEIVABLE: ['arec', 'piutang', 'akun piutang', 'accounts receivable', 'account receivable'],
  INVENTORY: ['intr'],
  OTHER_CURRENT_ASSET: ['ocas', 'aktiva lancar lainnya', 'other current asset', 'prepayment'],
  FIXED_ASSET: ['fass', 'aktiva tetap', 'fixed', 'fixed asset'],
  ACCUMULATED_DEPRECIATION: ['depr', 'akumulasi depresiasi'],
  OTHER_ASSET: ['oass', 'aset lainnya', 'aktiva lainnya', 'other asset', 'noncurrent', 'non-current asset'],
  PAYABLE: ['apay', 'hutang usaha', 'akun hutang', 'accounts payable', 'account payable'],
  TAX_PAYABLE: ['gst', 'vat', 'sales tax', 'hutang pajak'],
  OTHER_CURRENT_LIABILITY: [
    'ocly',
    'liabilitas jangka pendek',
    'kewajiban jangka pendek',
    'kewajiban lancar lainnya',
    'hutang lancar lainnya',
    'utang lancar lainnya',
    'other current liability',
    'unpaid expense claims',
    'wages payable',
    'historical',
    'historical adjustment',
    'rounding',
    'tracking',
  ],
  OTHER_LONG_TERM_LIABILITY: [
    'ltly',
    'liabilitas jangka panjang',
    'kewajiban jangka panjang',
    'hutang jangka panjang',
    'utang jangka panjang',
    'long term liability',
    'termliab',
    'non-current liability',
  ],
  RETAINED_EARNINGS: ['laba ditahan'],
  SALES: ['penjualan'],
  OTHER_INCOME: ['oinc', 'pendapatan lainnya', 'pendapatan lain', 'pendapatan di luar usaha'],
  COST_OF_SALES: [
    'cogs',
    'hpp',
    'beban pokok penjualan',
    'harga pokok penjualan',
    'cost of goods sold',
    'direct costs',
  ],
  OPERATING_EXPENSE: ['exps', 'beban operasional', 'overhead', 'overheads', 'depreciation', 'depreciatn'],
  OTHER_EXPENSE: ['oexp', 'beban lainnya', 'beban lain', 'beban di luar usaha', 'other expense'],
};

// Later entries win, so a word that names both ("Revenue", "Modal") means the broad type.
const statedTypes = new Map<string, StatedType>([
  ...keysOf(accountCategories).flatMap((category) => {
    const { type, label } = accountCategories[category];
    return [category, label.id, label.en, ...(categoryWords[category] ?? [])].map(
      (word) => [foldHeader(word), { type, category }] as const,
    );
  }),
  ...keysOf(accountTypes).flatMap((type) =>
    [type, accountTypes[type].id, ...typeWords[type]].map((word) => [foldHeader(word), { type }] as const),
  ),
]);

export function readType(word: string): StatedType | undefined {
  return statedTypes.get(foldHeader(word));
}

export function readCategory(word: string): AccountCategory | undefined {
  return keysOf(accountCategories).find((category) =>
    [category, ...Object.values(accountCategories[category].label)].map(foldHeader).includes(foldHeader(word)),
  );
}

export function readTreatment(word: string): TaxTreatment | undefined {
  return keysOf(taxTreatments).find((treatment) =>
    [treatment, ...Object.values(taxTreatments[treatment])].map(foldHeader).includes(foldHeader(word)),
  );
}
