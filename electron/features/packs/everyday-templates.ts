// The templates that every industry gets.
import type { EntityType } from '#shared/business';
import {
  adjustment,
  credit,
  debit,
  PAID_FROM,
  payment,
  purchase,
  receipt,
  RECEIVED_IN,
  slot,
  template,
  type Business,
  type TemplateSeed,
} from './pack.ts';

export const REVENUE = slot('REVENUE', 'Jenis pendapatan', 'SALES', '4-1100');

const drawingNames: Record<EntityType, string | null> = {
  individual: 'Ambil prive',
  pt: 'Bayar dividen',
  'pt-perorangan': 'Bayar dividen',
  cv: 'Ambil prive sekutu',
  firma: 'Ambil prive sekutu',
  koperasi: 'Bagikan SHU',
  yayasan: null,
};

function everyone(business: Business): TemplateSeed[] {
  const drawing = drawingNames[business.entity];
  return [
    receipt('INCOME', 'Terima uang muka pelanggan', '2-1150', 'Belum menjadi pendapatan sampai pesanannya diserahkan.'),
    template(
      'INCOME',
      'Terima bunga bank',
      [debit(RECEIVED_IN, 'amount - tax'), debit('8-1500', 'tax'), credit('7-1100')],
      { amount: 'Bunga', tax: 'Pajak yang dipotong bank' },
    ),
    receipt('INCOME', 'Terima pendapatan lain-lain', '7-1900'),
    template(
      'EXPENSE',
      'Bayar gaji',
      [
        debit('6-1100'),
        credit('2-1220', 'pph21', { taxBase: 'amount' }),
        credit('1-1220', 'loan'),
        credit(PAID_FROM, 'amount - pph21 - loan'),
      ],
      {
        amount: 'Gaji kotor',
        pph21: 'PPh 21 yang dipotong',
        loan: 'Potongan kasbon',
      },
    ),
    payment('EXPENSE', 'Bayar iuran BPJS', '6-1200'),
    payment('EXPENSE', 'Bayar sewa bulanan', '6-2100'),
    payment('EXPENSE', 'Bayar listrik dan air', '6-2200'),
    payment('EXPENSE', 'Bayar telepon dan internet', '6-2300'),
    payment('EXPENSE', 'Beli perlengkapan kantor', '6-2400'),
    payment('EXPENSE', 'Bayar perbaikan dan servis', '6-2500'),
    payment('EXPENSE', 'Bayar BBM, tol dan parkir', '6-3100'),
    payment('EXPENSE', 'Bayar iklan dan promosi', '6-3200'),
    payment('EXPENSE', 'Biaya administrasi bank', '6-8300'),
    payment(
      'EXPENSE',
      'Bayar sewa di muka',
      '1-1240',
      'Untuk sewa beberapa bulan sekaligus. Bebankan tiap bulan dengan "Bebankan sewa bulan ini".',
    ),
    purchase(business, 'Beli aset tetap', slot('ASSET', 'Jenis aset', 'FIXED_ASSET', '1-2400')),
    payment('PURCHASE', 'Bayar utang ke pemasok', '2-1110'),
    receipt('FINANCE', 'Setor modal', slot('CAPITAL', 'Akun modal', 'CAPITAL', '3-1100')),
    ...(drawing ? [payment('FINANCE', drawing, '3-3100', 'Uang usaha untuk pemiliknya. Bukan beban.')] : []),
    receipt('FINANCE', 'Terima pinjaman bank', '2-2100'),
    template(
      'FINANCE',
      'Bayar angsuran pinjaman',
      [debit('2-2100'), debit('8-1100', 'interest'), credit(PAID_FROM, 'amount + interest')],
      { amount: 'Pokok', interest: 'Bunga' },
    ),
    payment('FINANCE', 'Beri kasbon karyawan', '1-1220'),
    payment(
      'TAX',
      'Setor pajak yang terutang',
      slot('TAX', 'Jenis pajak', 'TAX_PAYABLE', '2-1220'),
      'PPh 21, PPh 23, PPh 4(2) atau PPh 29 yang sudah dicatat sebagai utang.',
    ),
    payment('TAX', 'Setor angsuran PPh 25', '1-1440'),
    adjustment(
      'Penyusutan bulan ini',
      '6-8100',
      slot('ACCUMULATED', 'Akumulasi penyusutan', 'ACCUMULATED_DEPRECIATION', '1-2490'),
      'Bagian harga aset yang terpakai bulan ini.',
    ),
    adjustment('Bebankan sewa bulan ini', '6-2100', '1-1240', 'Bagian bulan ini dari sewa yang dibayar di muka.'),
    adjustment('Akui uang muka sebagai pendapatan', '2-1150', REVENUE, 'Ketika pesanan yang sudah dibayar diserahkan.'),
  ];
}

function forPkp({ ppnShare }: Business): TemplateSeed[] {
  const ppn = `round(amount * ${ppnShare})`;
  return [
    template(
      'INCOME',
      'Penjualan eceran dengan PPN',
      [debit(RECEIVED_IN, `amount + ${ppn}`), credit(REVENUE), credit('2-1210', ppn)],
      { amount: 'Harga sebelum PPN' },
      'Tidak membuat faktur pajak. Untuk e-Faktur, buat faktur penjualan.',
    ),
    template('TAX', 'Setor PPN', [debit('2-1210'), credit('1-1410', 'input'), credit(PAID_FROM, 'amount - input')], {
      amount: 'PPN Keluaran',
      input: 'PPN Masukan yang dikreditkan',
    }),
  ];
}

/** Entities withhold tax from what they pay; an individual does so only when appointed. */
function forWithholders({ pkp }: Business): TemplateSeed[] {
  const withholding = (
    name: string,
    expense: Parameters<typeof debit>[0],
    payable: string,
    taxRate: string,
    share: string,
  ): TemplateSeed => {
    const tax = `round(amount * ${share})`;
    const lines = [
      debit(expense),
      ...(pkp ? [debit('1-1410', 'ppn')] : []),
      credit(payable, tax, { taxBase: 'amount', taxRate }),
      credit(PAID_FROM, `amount${pkp ? ' + ppn' : ''} - ${tax}`),
    ];
    return template(
      'EXPENSE',
      name,
      lines,
      pkp ? { amount: 'Harga sebelum PPN', ppn: 'PPN menurut faktur pajak' } : undefined,
    );
  };
  return [
    withholding(
      'Bayar jasa, potong PPh 23 (2%)',
      slot('EXPENSE', 'Jenis beban', 'OPERATING_EXPENSE', '6-3400'),
      '2-1230',
      '2',
      '0.02',
    ),
    withholding('Bayar sewa gedung, potong PPh 4(2) (10%)', '6-2100', '2-1240', '10', '0.1'),
  ];
}

export function everydayTemplates(business: Business): TemplateSeed[] {
  return [
    ...everyone(business),
    ...(business.pkp ? forPkp(business) : []),
    ...(business.entity === 'individual' ? [] : forWithholders(business)),
    ...(business.taxRegime === 'UMKM'
      ? [payment('TAX', 'Setor PPh Final 0,5%', '9-1100', 'Paling lambat tanggal 15 bulan berikutnya.')]
      : []),
  ];
}
