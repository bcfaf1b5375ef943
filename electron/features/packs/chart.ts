// The SAK EMKM chart of accounts that every industry shares.
import type { EntityType } from '#shared/business';
import { accountCategories, type AccountCategory } from '#shared/chart';
import { leaf, type AccountSeed, type Leaf, type Pack } from './pack.ts';

function header(
  code: string,
  name: string,
  category: AccountCategory,
  ...children: (Leaf | AccountSeed[])[]
): AccountSeed[] {
  const { type } = accountCategories[category];
  const below = children.flat().map((child): AccountSeed => ({ type, parent: code, ...child }));
  return [{ code, name, type, category, isHeader: true }, ...below];
}

function notDeductible(correctionCode: string): Pick<Leaf, 'taxTreatment' | 'correctionCode'> {
  return { taxTreatment: 'NON_DEDUCTIBLE', correctionCode };
}

function equity(capital: string, earnings: string, drawings: string | null, ...further: Leaf[]): Leaf[] {
  return [
    leaf('3-1100', capital, '3102', { role: 'CAPITAL' }),
    ...further,
    leaf('3-2100', earnings, '3200', { category: 'RETAINED_EARNINGS', role: 'RETAINED_EARNINGS' }),
    ...(drawings ? [leaf('3-3100', drawings, '3200', { category: 'DRAWINGS' })] : []),
  ];
}

const equityAccounts: Record<EntityType, Leaf[]> = {
  individual: equity('Modal Pemilik', 'Saldo Laba', 'Prive'),
  pt: equity('Modal Saham', 'Saldo Laba', 'Dividen', leaf('3-1200', 'Tambahan Modal Disetor', '3120')),
  'pt-perorangan': equity('Modal Disetor', 'Saldo Laba', 'Dividen'),
  cv: equity('Modal Sekutu Aktif', 'Saldo Laba', 'Prive Sekutu', leaf('3-1200', 'Modal Sekutu Pasif', '3102')),
  firma: equity('Modal Sekutu', 'Saldo Laba', 'Prive Sekutu'),
  koperasi: equity(
    'Simpanan Pokok',
    'SHU Belum Dibagi',
    'Pembagian SHU',
    leaf('3-1200', 'Simpanan Wajib', '3102'),
    leaf('3-1300', 'Dana Cadangan', '3298'),
  ),
  yayasan: equity('Kekayaan Awal', 'Akumulasi Surplus', null),
};

function assets(pack: Pack): AccountSeed[] {
  const depreciation = { category: 'ACCUMULATED_DEPRECIATION' } as const;
  return header(
    '1-0000',
    'Aset',
    'OTHER_CURRENT_ASSET',
    header(
      '1-1100',
      'Kas dan Bank',
      'CASH',
      leaf('1-1110', 'Kas', '1101'),
      leaf('1-1120', 'Bank', '1101', { role: 'DEFAULT_CASH' }),
      leaf('1-1130', 'Dompet Digital', '1101'),
      ...(pack.cash ?? []),
    ),
    header(
      '1-1200',
      'Piutang dan Aset Lancar Lain',
      'OTHER_CURRENT_ASSET',
      leaf('1-1210', 'Piutang Usaha', '1122', { category: 'RECEIVABLE', role: 'RECEIVABLE' }),
      leaf('1-1220', 'Piutang Karyawan', '1124', { role: 'EMPLOYEE_LOANS' }),
      leaf('1-1230', 'Piutang Lain-lain', '1124'),
      leaf('1-1240', 'Sewa Dibayar di Muka', '1421'),
      leaf('1-1250', 'Uang Muka Pembelian', '1422', { role: 'SUPPLIER_ADVANCES' }),
      ...pack.currentAssets,
    ),
    header(
      '1-1400',
      'Pajak Dibayar di Muka',
      'PREPAID_TAX',
      leaf('1-1410', 'PPN Masukan', '1423', { role: 'PPN_INPUT' }),
      leaf('1-1420', 'PPh 22 Dibayar di Muka', '1423', { role: 'PREPAID_PPH22' }),
      leaf('1-1430', 'PPh 23 Dibayar di Muka', '1423', { role: 'PREPAID_PPH23' }),
      leaf('1-1440', 'PPh 25 Dibayar di Muka', '1423', { role: 'PREPAID_PPH25' }),
    ),
    header(
      '1-2000',
      'Aset Tetap',
      'FIXED_ASSET',
      leaf('1-2100', 'Tanah', '1523'),
      leaf('1-2200', 'Bangunan', '1523'),
      leaf('1-2290', 'Akumulasi Penyusutan Bangunan', '1524', depreciation),
      leaf('1-2300', 'Kendaraan', '1529'),
      leaf('1-2390', 'Akumulasi Penyusutan Kendaraan', '1530', depreciation),
      leaf('1-2400', 'Peralatan', '1529'),
      leaf('1-2490', 'Akumulasi Penyusutan Peralatan', '1530', depreciation),
    ),
    leaf('1-3100', 'Uang Jaminan', '1698', { category: 'OTHER_ASSET' }),
  );
}

function liabilities(pack: Pack): AccountSeed[] {
  return header(
    '2-0000',
    'Liabilitas',
    'OTHER_CURRENT_LIABILITY',
    header(
      '2-1100',
      'Utang Jangka Pendek',
      'OTHER_CURRENT_LIABILITY',
      leaf('2-1110', 'Utang Usaha', '2102', { category: 'PAYABLE', role: 'PAYABLE' }),
      leaf('2-1120', 'Utang Gaji', '2195', { role: 'WAGES_PAYABLE' }),
      leaf('2-1130', 'Utang BPJS', '2195', { role: 'BPJS_PAYABLE' }),
      leaf('2-1140', 'Beban yang Masih Harus Dibayar', '2195'),
      leaf('2-1150', 'Uang Muka Pelanggan', '2203', { role: 'CUSTOMER_ADVANCES' }),
      leaf('2-1160', 'Pinjaman Bank Jangka Pendek', '2201', { category: 'SHORT_TERM_LOAN' }),
      ...pack.currentLiabilities,
    ),
    header(
      '2-1200',
      'Utang Pajak',
      'TAX_PAYABLE',
      leaf('2-1210', 'PPN Keluaran', '2191', { role: 'PPN_OUTPUT' }),
      leaf('2-1220', 'Utang PPh 21', '2191', { role: 'PPH21_PAYABLE' }),
      leaf('2-1230', 'Utang PPh 23', '2191', { role: 'PPH23_PAYABLE' }),
      leaf('2-1240', 'Utang PPh 4(2)', '2191', { role: 'PPH4_2_PAYABLE' }),
      leaf('2-1250', 'Utang PPh Final UMKM', '2191', { role: 'UMKM_TAX_PAYABLE' }),
      leaf('2-1260', 'Utang PPh 29', '2191', { role: 'INCOME_TAX_PAYABLE' }),
    ),
    header(
      '2-2000',
      'Utang Jangka Panjang',
      'OTHER_LONG_TERM_LIABILITY',
      leaf('2-2100', 'Pinjaman Bank Jangka Panjang', '2301', { category: 'LONG_TERM_LOAN' }),
      leaf('2-2200', 'Pinjaman dari Pihak Berelasi', '2304'),
      leaf('2-2300', 'Utang Pembiayaan', '2303'),
    ),
  );
}

function operatingExpenses(pack: Pack): AccountSeed[] {
  return header(
    '6-0000',
    'Beban Usaha',
    'OPERATING_EXPENSE',
    leaf('6-1100', 'Beban Gaji dan Tunjangan', '5311', { role: 'WAGES_EXPENSE' }),
    leaf('6-1200', 'Beban BPJS', '5312', { role: 'BPJS_EXPENSE' }),
    leaf('6-2100', 'Beban Sewa', '5315'),
    leaf('6-2200', 'Beban Listrik dan Air', '5322'),
    leaf('6-2300', 'Beban Telepon dan Internet', '5322'),
    leaf('6-2400', 'Beban Perlengkapan Kantor', '5322'),
    leaf('6-2500', 'Beban Perbaikan dan Pemeliharaan', '5399'),
    leaf('6-2600', 'Beban Perizinan dan Retribusi', '5322'),
    leaf('6-2700', 'Beban Asuransi', '5322'),
    leaf('6-3100', 'Beban Transportasi dan BBM', '5313'),
    leaf('6-3200', 'Beban Iklan dan Promosi', '5320'),
    leaf('6-3300', 'Beban Jamuan', '5321', notDeductible('FPO-12')),
    leaf('6-3400', 'Beban Jasa Profesional', '5317'),
    ...pack.expenses,
    leaf('6-8100', 'Beban Penyusutan', '5314', { role: 'DEPRECIATION' }),
    leaf('6-8200', 'Beban Piutang Tak Tertagih', '5318', { role: 'BAD_DEBTS' }),
    leaf('6-8300', 'Beban Administrasi Bank', '5322', { role: 'BANK_FEES' }),
    leaf('6-9900', 'Beban Usaha Lainnya', '5399'),
  );
}

export function chartFor(entity: EntityType, pack: Pack): AccountSeed[] {
  return [
    ...assets(pack),
    ...liabilities(pack),
    ...header('3-0000', 'Ekuitas', 'CAPITAL', ...equityAccounts[entity]),
    ...header(
      '4-0000',
      'Pendapatan Usaha',
      'SALES',
      ...pack.revenue,
      leaf('4-9100', 'Retur Penjualan', '4011', { category: 'SALES_RETURN', role: 'SALES_RETURN' }),
      leaf('4-9200', 'Potongan Penjualan', '4012', { category: 'SALES_DISCOUNT', role: 'SALES_DISCOUNT' }),
    ),
    ...header('5-0000', 'Beban Pokok', 'COST_OF_SALES', ...pack.costOfSales),
    ...operatingExpenses(pack),
    ...header(
      '7-0000',
      'Pendapatan di Luar Usaha',
      'OTHER_INCOME',
      leaf('7-1100', 'Pendapatan Bunga Bank', '4511', { taxTreatment: 'FINAL' }),
      leaf('7-1200', 'Laba Penjualan Aset', '4503', { role: 'ASSET_GAIN', cashFlow: 'INVESTING' }),
      leaf('7-1900', 'Pendapatan Lain-lain', '4599', { role: 'OTHER_INCOME' }),
    ),
    ...header(
      '8-0000',
      'Beban di Luar Usaha',
      'OTHER_EXPENSE',
      leaf('8-1100', 'Beban Bunga Pinjaman', '5316', { category: 'FINANCE_COST' }),
      leaf('8-1200', 'Rugi Penjualan Aset', '5405', { role: 'ASSET_LOSS', cashFlow: 'INVESTING' }),
      leaf('8-1300', 'Sumbangan', '5409', notDeductible('FPO-05')),
      leaf('8-1400', 'Denda dan Sanksi Pajak', '5399', notDeductible('FPO-08')),
      leaf('8-1500', 'Pajak atas Bunga Bank', '5399', notDeductible('FPO-06')),
      leaf('8-1900', 'Beban Lain-lain', '5499', { role: 'OTHER_EXPENSE' }),
    ),
    ...header(
      '9-0000',
      'Pajak Penghasilan',
      'INCOME_TAX',
      leaf('9-1100', 'Beban PPh Final UMKM', '5399', { role: 'UMKM_TAX_EXPENSE', ...notDeductible('FPO-06') }),
      leaf('9-1200', 'Beban PPh Tahunan', '5399', { role: 'INCOME_TAX_EXPENSE', ...notDeductible('FPO-06') }),
    ),
  ];
}
