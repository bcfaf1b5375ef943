// The vocabulary of a chart of accounts. Logic names categories and roles, never account codes.
import { text, type Text } from './text.ts';

export const accountTypes = {
  ASSET: text('Aset', 'Asset'),
  LIABILITY: text('Liabilitas', 'Liability'),
  EQUITY: text('Ekuitas', 'Equity'),
  REVENUE: text('Pendapatan', 'Revenue'),
  EXPENSE: text('Beban', 'Expense'),
};
export type AccountType = keyof typeof accountTypes;

export const cashFlowClasses = {
  OPERATING: text('Operasi', 'Operating'),
  INVESTING: text('Investasi', 'Investing'),
  FINANCING: text('Pendanaan', 'Financing'),
};
export type CashFlowClass = keyof typeof cashFlowClasses;

interface CategoryFacts {
  type: AccountType;
  label: Text;
  /** What an account of this category gets unless it says otherwise. */
  cashFlow: CashFlowClass;
  sptCode: string;
}

function category(
  type: AccountType,
  sptCode: string,
  label: Text,
  cashFlow: CashFlowClass = 'OPERATING',
): CategoryFacts {
  return { type, label, cashFlow, sptCode };
}

/** The line of the financial statements on which an account is shown, in statement order. */
export const accountCategories = {
  CASH: category('ASSET', '1101', text('Kas dan setara kas', 'Cash and cash equivalents')),
  RECEIVABLE: category('ASSET', '1122', text('Piutang usaha', 'Trade receivables')),
  INVENTORY: category('ASSET', '1401', text('Persediaan', 'Inventory')),
  PREPAID_TAX: category('ASSET', '1423', text('Pajak dibayar di muka', 'Prepaid taxes')),
  OTHER_CURRENT_ASSET: category('ASSET', '1499', text('Aset lancar lainnya', 'Other current assets')),
  FIXED_ASSET: category('ASSET', '1529', text('Aset tetap', 'Fixed assets'), 'INVESTING'),
  ACCUMULATED_DEPRECIATION: category(
    'ASSET',
    '1530',
    text('Akumulasi penyusutan', 'Accumulated depreciation'),
    'INVESTING',
  ),
  OTHER_ASSET: category('ASSET', '1698', text('Aset tidak lancar lainnya', 'Other non-current assets'), 'INVESTING'),
  PAYABLE: category('LIABILITY', '2102', text('Utang usaha', 'Trade payables')),
  TAX_PAYABLE: category('LIABILITY', '2191', text('Utang pajak', 'Taxes payable')),
  OTHER_CURRENT_LIABILITY: category(
    'LIABILITY',
    '2228',
    text('Liabilitas jangka pendek lainnya', 'Other current liabilities'),
  ),
  SHORT_TERM_LOAN: category(
    'LIABILITY',
    '2201',
    text('Utang bank jangka pendek', 'Short-term bank loans'),
    'FINANCING',
  ),
  LONG_TERM_LOAN: category('LIABILITY', '2301', text('Utang bank jangka panjang', 'Long-term bank loans'), 'FINANCING'),
  OTHER_LONG_TERM_LIABILITY: category(
    'LIABILITY',
    '2998',
    text('Liabilitas jangka panjang lainnya', 'Other long-term liabilities'),
    'FINANCING',
  ),
  CAPITAL: category('EQUITY', '3102', text('Modal', 'Capital'), 'FINANCING'),
  RETAINED_EARNINGS: category('EQUITY', '3200', text('Saldo laba', 'Retained earnings'), 'FINANCING'),
  DRAWINGS: category('EQUITY', '3200', text('Prive dan pembagian laba', 'Drawings and distributions'), 'FINANCING'),
  SALES: category('REVENUE', '4002', text('Pendapatan usaha', 'Revenue')),
  SALES_RETURN: category('REVENUE', '4011', text('Retur penjualan', 'Sales returns')),
  SALES_DISCOUNT: category('REVENUE', '4012', text('Potongan penjualan', 'Sales discounts')),
  OTHER_INCOME: category('REVENUE', '4599', text('Pendapatan lain-lain', 'Other income')),
  COST_OF_SALES: category('EXPENSE', '5001', text('Beban pokok pendapatan', 'Cost of sales')),
  OPERATING_EXPENSE: category('EXPENSE', '5399', text('Beban usaha', 'Operating expenses')),
  FINANCE_COST: category('EXPENSE', '5316', text('Beban keuangan', 'Finance costs')),
  OTHER_EXPENSE: category('EXPENSE', '5499', text('Beban lain-lain', 'Other expenses')),
  INCOME_TAX: category('EXPENSE', '5399', text('Beban pajak penghasilan', 'Income tax expense')),
};
export type AccountCategory = keyof typeof accountCategories;

export const defaultCategory: Record<AccountType, AccountCategory> = {
  ASSET: 'OTHER_CURRENT_ASSET',
  LIABILITY: 'OTHER_CURRENT_LIABILITY',
  EQUITY: 'CAPITAL',
  REVENUE: 'SALES',
  EXPENSE: 'OPERATING_EXPENSE',
};

function role(type: AccountType, id: string, en: string): { type: AccountType; label: Text } {
  return { type, label: text(id, en) };
}

/** The jobs for which the code needs an account. One account holds each. */
export const accountRoles = {
  DEFAULT_CASH: role('ASSET', 'Kas atau bank utama', 'Main cash or bank'),
  RECEIVABLE: role('ASSET', 'Piutang usaha', 'Trade receivables'),
  INVENTORY: role('ASSET', 'Persediaan', 'Inventory'),
  PPN_INPUT: role('ASSET', 'PPN Masukan', 'Input PPN'),
  PREPAID_PPH22: role('ASSET', 'PPh 22 dibayar di muka', 'Prepaid PPh 22'),
  PREPAID_PPH23: role('ASSET', 'PPh 23 dibayar di muka', 'Prepaid PPh 23'),
  PREPAID_PPH25: role('ASSET', 'PPh 25 dibayar di muka', 'Prepaid PPh 25'),
  PAYABLE: role('LIABILITY', 'Utang usaha', 'Trade payables'),
  PPN_OUTPUT: role('LIABILITY', 'PPN Keluaran', 'Output PPN'),
  PPH21_PAYABLE: role('LIABILITY', 'Utang PPh 21', 'PPh 21 payable'),
  PPH23_PAYABLE: role('LIABILITY', 'Utang PPh 23', 'PPh 23 payable'),
  PPH4_2_PAYABLE: role('LIABILITY', 'Utang PPh 4(2)', 'PPh 4(2) payable'),
  UMKM_TAX_PAYABLE: role('LIABILITY', 'Utang PPh Final UMKM', 'Final UMKM tax payable'),
  CAPITAL: role('EQUITY', 'Modal', 'Capital'),
  RETAINED_EARNINGS: role('EQUITY', 'Saldo laba', 'Retained earnings'),
  SALES: role('REVENUE', 'Pendapatan utama', 'Main revenue'),
  SALES_DISCOUNT: role('REVENUE', 'Potongan penjualan', 'Sales discounts'),
  COST_OF_SALES: role('EXPENSE', 'Beban pokok utama', 'Main cost of sales'),
  BANK_FEES: role('EXPENSE', 'Beban administrasi bank', 'Bank fees'),
  UMKM_TAX_EXPENSE: role('EXPENSE', 'Beban PPh Final UMKM', 'Final UMKM tax expense'),
  SUPPLIER_ADVANCES: role('ASSET', 'Uang muka ke pemasok', 'Advances to suppliers'),
  CUSTOMER_ADVANCES: role('LIABILITY', 'Uang muka pelanggan', 'Advances from customers'),
  PPH22_PAYABLE: role('LIABILITY', 'Utang PPh 22', 'PPh 22 payable'),
  PPH15_PAYABLE: role('LIABILITY', 'Utang PPh 15', 'PPh 15 payable'),
  INCOME_TAX_PAYABLE: role('LIABILITY', 'Utang PPh 29', 'PPh 29 payable'),
  PPH26_PAYABLE: role('LIABILITY', 'Utang PPh 26', 'PPh 26 payable'),
  PPNBM_PAYABLE: role('LIABILITY', 'Utang PPnBM', 'PPnBM payable'),
  PBJT_PAYABLE: role('LIABILITY', 'Utang pajak restoran (PBJT)', 'PBJT payable'),
  SALES_RETURN: role('REVENUE', 'Retur penjualan', 'Sales returns'),
  EXCHANGE_GAIN: role('REVENUE', 'Laba selisih kurs', 'Exchange gains'),
  OTHER_INCOME: role('REVENUE', 'Pendapatan lain-lain', 'Other income'),
  STOCK_VARIANCE: role('EXPENSE', 'Selisih persediaan', 'Stock variances'),
  BAD_DEBTS: role('EXPENSE', 'Piutang tak tertagih', 'Bad debts'),
  EXCHANGE_LOSS: role('EXPENSE', 'Rugi selisih kurs', 'Exchange losses'),
  OTHER_EXPENSE: role('EXPENSE', 'Beban lain-lain', 'Other expenses'),
  FINAL_TAX_EXPENSE: role('EXPENSE', 'Beban PPh 4(2)', 'PPh 4(2) expense'),
  EMPLOYEE_LOANS: role('ASSET', 'Piutang karyawan', 'Loans to employees'),
  WAGES_PAYABLE: role('LIABILITY', 'Utang gaji', 'Wages payable'),
  BPJS_PAYABLE: role('LIABILITY', 'Utang BPJS', 'BPJS payable'),
  DEDUCTIONS_PAYABLE: role('LIABILITY', 'Utang potongan gaji', 'Payroll deductions payable'),
  WAGES_EXPENSE: role('EXPENSE', 'Beban gaji', 'Wages'),
  DEPRECIATION: role('EXPENSE', 'Beban penyusutan', 'Depreciation'),
  AMORTISATION: role('EXPENSE', 'Beban amortisasi', 'Amortisation'),
  ASSET_GAIN: role('REVENUE', 'Laba penjualan aset', 'Gains on assets'),
  ASSET_LOSS: role('EXPENSE', 'Rugi penjualan aset', 'Losses on assets'),
  INCOME_TAX_EXPENSE: role('EXPENSE', 'Beban PPh tahunan', 'Annual income tax'),
  INCOME_TAX_REFUND: role('ASSET', 'Lebih bayar PPh', 'Income tax overpaid'),
  BPJS_EXPENSE: role('EXPENSE', 'Beban BPJS', 'BPJS expense'),
};
export type AccountRole = keyof typeof accountRoles;

export const taxTreatments = {
  ORDINARY: text('Biasa', 'Ordinary'),
  FINAL: text('Dikenai PPh final', 'Taxed finally'),
  NON_TAXABLE: text('Bukan objek pajak', 'Not taxable'),
  NON_DEDUCTIBLE: text('Tidak dapat dikurangkan', 'Not deductible'),
};
export type TaxTreatment = keyof typeof taxTreatments;

export function treatmentsFor(type: AccountType): TaxTreatment[] {
  if (type === 'REVENUE') return ['ORDINARY', 'FINAL', 'NON_TAXABLE'];
  return type === 'EXPENSE' ? ['ORDINARY', 'NON_DEDUCTIBLE'] : ['ORDINARY'];
}

export function isProfitAndLoss(type: AccountType): boolean {
  return type === 'REVENUE' || type === 'EXPENSE';
}

/** Turns a debit-positive balance into the sign in which its type is read, and back. */
export function naturalSign(type: AccountType): bigint {
  return type === 'ASSET' || type === 'EXPENSE' ? 1n : -1n;
}

export function accountLabel({ code, name }: { code: string; name: string }): string {
  return `${code} ${name}`;
}
