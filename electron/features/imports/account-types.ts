// The words that files use for an account's type: ours, Accurate's and Xero's. And what a name gives away.
import { foldHeader } from '#formats/table/layout';
import {
  taxTreatments,
  type TaxTreatment,
  accountCategories,
  accountRoles,
  accountTypes,
  type AccountCategory,
  type AccountRole,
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

export interface StatedType {
  type: AccountType;
  /** Absent where the word is too broad to tell. */
  category?: AccountCategory;
}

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

const categoryByName: [AccountCategory, RegExp][] = [
  ['ACCUMULATED_DEPRECIATION', /\b(akum(ulasi)?|accumulated)\b/i],
  ['CASH', /^(kas(?! ?bon)|bank|cash|petty cash|giro|tabungan|bca|bni|bri|bsi|mandiri)\b/i],
  ['RECEIVABLE', /^(piutang( usaha| dagang|$)|(accounts?|trade) receivable)/i],
  ['INVENTORY', /^(persediaan|inventory)\b/i],
  ['PREPAID_TAX', /\b(ppn|pph|pajak)\b/i],
  ['FIXED_ASSET', /^(tanah|bangunan|gedung|kendaraan|peralatan|mesin|inventaris|aset tetap|aktiva tetap)\b/i],
  ['TAX_PAYABLE', /\b(ppn|pph|pajak)\b/i],
  ['PAYABLE', /^(h?utang (usaha|dagang)|(accounts?|trade) payable)/i],
  ['LONG_TERM_LOAN', /^(h?utang|pinjaman) bank/i],
  ['RETAINED_EARNINGS', /saldo laba|laba ditahan|retained earnings/i],
  ['DRAWINGS', /\b(prive|dividen|drawings)\b/i],
  ['SALES_RETURN', /^retur\b/i],
  ['SALES_DISCOUNT', /^(potongan|diskon)\b/i],
  ['OTHER_INCOME', /\b(bunga|jasa giro|lain-lain|interest)\b/i],
  ['COST_OF_SALES', /^(hpp|(harga|beban) pokok|cost of (goods|sales))/i],
  ['FINANCE_COST', /^((beban|biaya) bunga|interest expense)/i],
  ['INCOME_TAX', /^(beban |biaya )?(pajak penghasilan|pph (badan|final))|^income tax/i],
];

/** A named category is narrowed only where Accurate and Xero have no word of their own for the narrower one. */
const mayNarrow: Partial<Record<AccountCategory, AccountCategory[]>> = {
  FIXED_ASSET: ['ACCUMULATED_DEPRECIATION'],
  OTHER_CURRENT_ASSET: ['PREPAID_TAX'],
  OTHER_CURRENT_LIABILITY: ['TAX_PAYABLE'],
  OTHER_LONG_TERM_LIABILITY: ['LONG_TERM_LOAN'],
  SALES: ['SALES_RETURN', 'SALES_DISCOUNT'],
  OPERATING_EXPENSE: ['FINANCE_COST', 'INCOME_TAX'],
  OTHER_EXPENSE: ['FINANCE_COST', 'INCOME_TAX'],
};

export function guessCategory(name: string, { type, category: stated }: StatedType): AccountCategory | undefined {
  const allows = (category: AccountCategory): boolean =>
    stated ? Boolean(mayNarrow[stated]?.includes(category)) : accountCategories[category].type === type;
  return categoryByName.find(([category, pattern]) => allows(category) && pattern.test(name))?.[0] ?? stated;
}

const roleByName: Partial<Record<AccountRole, RegExp>> = {
  PPN_INPUT: /ppn masukan/i,
  PPN_OUTPUT: /ppn keluaran/i,
  PREPAID_PPH22: /pph\D*22/i,
  PREPAID_PPH23: /pph\D*23/i,
  PREPAID_PPH25: /pph\D*25/i,
  PPH21_PAYABLE: /pph\D*21/i,
  PPH23_PAYABLE: /pph\D*23/i,
  PPH4_2_PAYABLE: /pph\D*4\D*2/i,
  UMKM_TAX_PAYABLE: /umkm/i,
  UMKM_TAX_EXPENSE: /pph.*umkm/i,
  BANK_FEES: /adm.* bank|bank (fees|charges)/i,
};

const roleByCategory: Partial<Record<AccountCategory, AccountRole>> = {
  CASH: 'DEFAULT_CASH',
  RECEIVABLE: 'RECEIVABLE',
  INVENTORY: 'INVENTORY',
  PAYABLE: 'PAYABLE',
  CAPITAL: 'CAPITAL',
  RETAINED_EARNINGS: 'RETAINED_EARNINGS',
  SALES: 'SALES',
  COST_OF_SALES: 'COST_OF_SALES',
};

export function guessRole(name: string, category: AccountCategory): AccountRole | undefined {
  const { type } = accountCategories[category];
  return (
    keysOf(accountRoles).find((role) => accountRoles[role].type === type && roleByName[role]?.test(name)) ??
    roleByCategory[category]
  );
}

/** Bank interest is taxed at source, so it must not be taxed again in the return. */
export function isFinallyTaxed(name: string, category: AccountCategory): boolean {
  return category === 'OTHER_INCOME' && /bunga (bank|deposito|tabungan)|jasa giro/i.test(name);
}
