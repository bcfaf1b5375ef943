// What an account's name says about it, for callers who give only a code, a name and a type.
import type { WriteContext } from '#kernel/context';
import {
  accountCategories,
  accountRoles,
  type AccountCategory,
  type AccountRole,
  type AccountType,
} from '#shared/chart';
import type { AccountView } from '#shared/contracts/accounts';
import type { Input } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { createAccount } from './accounts.ts';
import { chartOf } from './chart.ts';

type Fields = Input<'accounts.create'>;

export interface StatedType {
  type: AccountType;
  /** Absent where the word is too broad to tell. */
  category?: AccountCategory;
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
  ['SALES_RETURN', /^(retur|sales returns?)\b/i],
  ['SALES_DISCOUNT', /^(potongan|diskon|(sales )?discounts?)\b/i],
  // "Bunga" is also a flower, so it counts only as the whole name or before the name of a deposit.
  ['OTHER_INCOME', /^(pendapatan |penghasilan )?(bunga($| (bank|deposito|tabungan|pinjaman))|jasa giro|dividen)/i],
  [
    'OTHER_INCOME',
    /^(pendapatan|penghasilan) (lain|(di ?)?luar usaha)|^(laba|keuntungan) (penjualan|pelepasan|selisih)/i,
  ],
  ['OTHER_INCOME', /^((bank )?interest|other|dividend) (income|revenue)|^gains? on/i],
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
  PPN_OUTPUT: /ppn keluaran|^h?utang ppn$/i,
  PREPAID_PPH22: /pph\D*22/i,
  PREPAID_PPH23: /pph\D*23/i,
  PREPAID_PPH25: /pph\D*25/i,
  PPH21_PAYABLE: /pph\D*21/i,
  PPH22_PAYABLE: /pph\D*22/i,
  PPH23_PAYABLE: /pph\D*23/i,
  PPH4_2_PAYABLE: /pph\D*4\D*2/i,
  UMKM_TAX_PAYABLE: /umkm/i,
  UMKM_TAX_EXPENSE: /pph.*(umkm|0,5)|pph final$/i,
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
  SALES_DISCOUNT: 'SALES_DISCOUNT',
  SALES_RETURN: 'SALES_RETURN',
  COST_OF_SALES: 'COST_OF_SALES',
};

function guessRole(name: string, category: AccountCategory): AccountRole | undefined {
  const { type } = accountCategories[category];
  return (
    keysOf(accountRoles).find((role) => accountRoles[role].type === type && roleByName[role]?.test(name)) ??
    roleByCategory[category]
  );
}

/** Bank interest is taxed at source, and income tax is no cost of earning income. */
function guessTreatment(name: string, category: AccountCategory): Partial<Fields> {
  if (category === 'INCOME_TAX') return { taxTreatment: 'NON_DEDUCTIBLE', correctionCode: 'FPO-06' };
  const isInterest =
    category === 'OTHER_INCOME' && /bunga (bank|deposito|tabungan)|jasa giro|bank interest/i.test(name);
  return isInterest ? { taxTreatment: 'FINAL' } : {};
}

/** Fills in what was left out. A guessed role is never taken from another account, and only `isCash` makes cash. */
export function createGuessedAccount(fields: Fields, context: WriteContext): AccountView {
  const { name, type, isCash, isHeader } = fields;
  const chart = chartOf(context.db);
  const named = guessCategory(name, { type });
  const guessed = fields.parent || isCash || named === 'CASH' ? undefined : named;
  return createAccount({ ...fields, category: fields.category ?? guessed }, context, (category) => {
    const role = fields.role === undefined && !fields.currency ? guessRole(name, category) : undefined;
    return isHeader
      ? {}
      : {
          ...(role && !chart.holderOf(role) && { role }),
          ...(fields.taxTreatment === undefined && guessTreatment(name, category)),
        };
  });
}
