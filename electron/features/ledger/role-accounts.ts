// Accounts that only some businesses need are added when first used, so that no chart carries them idle.
import type { WriteContext } from '#kernel/context';
import { accountCategories, accountLabel, type AccountCategory, type AccountRole } from '#shared/chart';
import type { Input } from '#shared/contracts/index';
import { foldName, text } from '#shared/text';
import { createAccount, updateAccount } from './accounts.ts';
import { chartOf, type Account, type Chart } from './chart.ts';

type Seed = Pick<Input<'accounts.create'>, 'name' | 'sptCode' | 'taxTreatment' | 'correctionCode'> & {
  category: AccountCategory;
};

function seed(name: string, category: AccountCategory, sptCode: string, extras: Partial<Seed> = {}): Seed {
  return { name, category, sptCode, ...extras };
}

const seeds: Partial<Record<AccountRole, Seed>> = {
  INVENTORY: seed('Persediaan Barang Dagangan', 'INVENTORY', '1401'),
  SUPPLIER_ADVANCES: seed('Uang Muka Pembelian', 'OTHER_CURRENT_ASSET', '1422'),
  CUSTOMER_ADVANCES: seed('Uang Muka Pelanggan', 'OTHER_CURRENT_LIABILITY', '2203'),
  EMPLOYEE_LOANS: seed('Piutang Karyawan', 'OTHER_CURRENT_ASSET', '1124'),
  WAGES_PAYABLE: seed('Utang Gaji', 'OTHER_CURRENT_LIABILITY', '2195'),
  BPJS_PAYABLE: seed('Utang BPJS', 'OTHER_CURRENT_LIABILITY', '2195'),
  DEDUCTIONS_PAYABLE: seed('Utang Potongan Gaji', 'OTHER_CURRENT_LIABILITY', '2228'),
  WAGES_EXPENSE: seed('Beban Gaji dan Tunjangan', 'OPERATING_EXPENSE', '5311'),
  BPJS_EXPENSE: seed('Beban BPJS', 'OPERATING_EXPENSE', '5312'),
  PPH21_PAYABLE: seed('Utang PPh 21', 'TAX_PAYABLE', '2191'),
  PPH22_PAYABLE: seed('Utang PPh 22', 'TAX_PAYABLE', '2191'),
  PPH15_PAYABLE: seed('Utang PPh 15', 'TAX_PAYABLE', '2191'),
  INCOME_TAX_PAYABLE: seed('Utang PPh 29', 'TAX_PAYABLE', '2191'),
  PREPAID_PPH25: seed('PPh 25 Dibayar di Muka', 'PREPAID_TAX', '1423'),
  UMKM_TAX_EXPENSE: seed('Beban PPh Final UMKM', 'INCOME_TAX', '5399', {
    taxTreatment: 'NON_DEDUCTIBLE',
    correctionCode: 'FPO-06',
  }),
  UMKM_TAX_PAYABLE: seed('Utang PPh Final UMKM', 'TAX_PAYABLE', '2191'),
  INCOME_TAX_EXPENSE: seed('Beban PPh Tahunan', 'INCOME_TAX', '5399', {
    taxTreatment: 'NON_DEDUCTIBLE',
    correctionCode: 'FPO-06',
  }),
  INCOME_TAX_REFUND: seed('Lebih Bayar PPh', 'PREPAID_TAX', '1423'),
  DEPRECIATION: seed('Beban Penyusutan', 'OPERATING_EXPENSE', '5314'),
  AMORTISATION: seed('Beban Amortisasi', 'OPERATING_EXPENSE', '5314'),
  ASSET_GAIN: seed('Laba Penjualan Aset', 'OTHER_INCOME', '4503'),
  ASSET_LOSS: seed('Rugi Penjualan Aset', 'OTHER_EXPENSE', '5405'),
  PPH26_PAYABLE: seed('Utang PPh 26', 'TAX_PAYABLE', '2191'),
  PPNBM_PAYABLE: seed('Utang PPnBM', 'TAX_PAYABLE', '2191'),
  PBJT_PAYABLE: seed('Utang Pajak Restoran (PBJT)', 'TAX_PAYABLE', '2191'),
  SALES_RETURN: seed('Retur Penjualan', 'SALES_RETURN', '4011'),
  EXCHANGE_GAIN: seed('Laba Selisih Kurs', 'OTHER_INCOME', '4501'),
  OTHER_INCOME: seed('Pendapatan Lain-lain', 'OTHER_INCOME', '4599'),
  COST_OF_SALES: seed('Harga Pokok Penjualan', 'COST_OF_SALES', '5001'),
  STOCK_VARIANCE: seed('Selisih Persediaan', 'COST_OF_SALES', '5007'),
  BAD_DEBTS: seed('Beban Piutang Tak Tertagih', 'OPERATING_EXPENSE', '5318'),
  EXCHANGE_LOSS: seed('Rugi Selisih Kurs', 'OTHER_EXPENSE', '5421'),
  OTHER_EXPENSE: seed('Beban Lain-lain', 'OTHER_EXPENSE', '5499'),
  FINAL_TAX_EXPENSE: seed('Beban PPh 4(2)', 'INCOME_TAX', '5399', {
    taxTreatment: 'NON_DEDUCTIBLE',
    correctionCode: 'FPO-06',
  }),
};

/** The first free code after a like account's, so that the new one sorts beside it. */
function codeAfter(chart: Chart, neighbour: Account | undefined, fallback: string): string {
  const [, stem = '', digits = '0'] = /^(.*?)(\d{1,9})?$/.exec(neighbour?.code ?? fallback) ?? [];
  const step = digits.length > 2 && digits.endsWith('0') ? 10 : 1;
  for (let count = Number(digits) + step; ; count += step) {
    const code = `${stem}${String(count).padStart(digits.length, '0')}`;
    if (!chart.withCode(code)) return code;
  }
}

function peersOf(chart: Chart, { category }: Seed): Account[] {
  return chart.leaves.filter(({ type, isArchived }) => type === accountCategories[category].type && !isArchived);
}

function namesakeOf(chart: Chart, wanted: Seed): Account | undefined {
  return peersOf(chart, wanted).find(({ role, name }) => !role && foldName(name) === foldName(wanted.name));
}

function addAccount(context: WriteContext, wanted: Seed, role?: AccountRole): Account {
  const chart = chartOf(context.db);
  const [peers, { type, sptCode }] = [peersOf(chart, wanted), accountCategories[wanted.category]];
  const neighbour = peers.findLast(({ category }) => category === wanted.category) ?? peers.at(-1);
  const parent = neighbour?.parentId ? chart.get(neighbour.parentId).uuid : undefined;
  const added = createAccount({ ...wanted, code: codeAfter(chart, neighbour, sptCode), type, parent, role }, context);
  context.warn(text(`Akun ${accountLabel(added)} ditambahkan.`, `The account ${accountLabel(added)} was added.`));
  return chartOf(context.db).find(added.id);
}

/** The account of that name, which is added if the chart lacks it. */
export function accountNamed(context: WriteContext, wanted: Seed): Account {
  return namesakeOf(chartOf(context.db), wanted) ?? addAccount(context, wanted);
}

/** The holder of a role. Where there is none, an account of the usual name takes it, or one is added. */
export function accountFor(context: WriteContext, role: AccountRole): Account {
  const chart = chartOf(context.db);
  const wanted = seeds[role];
  if (!wanted || chart.holderOf(role)) return chart.withRole(role);
  const namesake = namesakeOf(chart, wanted);
  if (!namesake) return addAccount(context, wanted, role);
  updateAccount({ id: namesake.uuid, role }, context);
  return chartOf(context.db).withRole(role);
}
