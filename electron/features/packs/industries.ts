// What each industry adds to the shared chart and templates.
import type { Industry } from '#shared/business';
import { REVENUE } from './everyday-templates.ts';
import {
  adjustment,
  credit,
  debit,
  leaf,
  PAID_FROM,
  payment,
  purchase,
  receipt,
  RECEIVED_IN,
  slot,
  template,
  type Business,
  type Pack,
  type TemplateSeed,
} from './pack.ts';

const MAIN_STOCK = { category: 'INVENTORY', role: 'INVENTORY' } as const;

/** Under the 0.5% regime, tax that a buyer withholds settles the final tax; otherwise it is a credit in the return. */
function withheldInto({ taxRegime }: Business, prepaidAccount: string): string {
  return taxRegime === 'UMKM' ? '9-1100' : prepaidAccount;
}

function merchandiseTemplates(business: Business): TemplateSeed[] {
  return [
    purchase(business, 'Beli barang dagangan tunai', '1-1310'),
    purchase(business, 'Beli barang dagangan dengan tempo', '1-1310', '2-1110'),
    payment('INCOME', 'Kembalikan uang atas retur', '4-9100'),
    adjustment(
      'Catat harga pokok barang terjual',
      '5-1100',
      '1-1310',
      'Harga beli barang yang terjual dalam periode ini.',
    ),
    adjustment('Catat barang rusak atau hilang', '5-1300', '1-1310', 'Selisih kurang dari hitung stok.'),
  ];
}

const merchandiseCosts = [
  leaf('5-1100', 'Harga Pokok Penjualan', '5001', { role: 'COST_OF_SALES' }),
  leaf('5-1200', 'Ongkos Angkut Pembelian', '5003'),
  leaf('5-1300', 'Selisih Persediaan', '5007', { role: 'STOCK_VARIANCE' }),
];

const services: Pack = {
  currentAssets: [leaf('1-1310', 'Perlengkapan Kerja', '1499')],
  currentLiabilities: [leaf('2-1170', 'Titipan Klien', '2228')],
  revenue: [
    leaf('4-1100', 'Pendapatan Jasa', '4021', { role: 'SALES' }),
    leaf('4-1200', 'Pendapatan Proyek', '4021'),
    leaf('4-1300', 'Pendapatan Langganan', '4021'),
  ],
  costOfSales: [
    leaf('5-1100', 'Biaya Tenaga Lepas', '5020', { role: 'COST_OF_SALES' }),
    leaf('5-1200', 'Biaya Bahan Proyek', '5020'),
    leaf('5-1300', 'Biaya Subkontraktor', '5020'),
  ],
  expenses: [
    leaf('6-4100', 'Beban Perangkat Lunak', '5322'),
    leaf('6-4200', 'Beban Perjalanan Dinas', '5313'),
    leaf('6-4300', 'Beban Pelatihan', '5399'),
  ],
  templates: (business) => [
    receipt('INCOME', 'Terima pembayaran jasa', REVENUE),
    template(
      'INCOME',
      'Terima pembayaran jasa yang dipotong PPh',
      [
        debit(RECEIVED_IN, 'amount - tax'),
        debit(withheldInto(business, '1-1430'), 'tax', { taxBase: 'amount' }),
        credit(REVENUE),
      ],
      {
        amount: 'Nilai jasa',
        tax: 'PPh menurut bukti potong',
      },
    ),
    payment('EXPENSE', 'Bayar tenaga lepas', '5-1100'),
    payment('EXPENSE', 'Bayar subkontraktor', '5-1300'),
    payment('EXPENSE', 'Bayar langganan perangkat lunak', '6-4100'),
    payment('EXPENSE', 'Bayar perjalanan dinas', '6-4200'),
    purchase(business, 'Beli bahan proyek', '5-1200'),
  ],
};

const trading: Pack = {
  currentAssets: [leaf('1-1310', 'Persediaan Barang Dagangan', '1401', MAIN_STOCK)],
  currentLiabilities: [leaf('2-1170', 'Utang Konsinyasi', '2228')],
  revenue: [
    leaf('4-1100', 'Penjualan Barang', '4002', { role: 'SALES' }),
    leaf('4-1200', 'Pendapatan Jasa dan Pengiriman', '4199'),
  ],
  costOfSales: merchandiseCosts,
  expenses: [
    leaf('6-4100', 'Beban Pengiriman', '5313'),
    leaf('6-4200', 'Beban Komisi Penjualan', '5320'),
    leaf('6-4300', 'Beban Kemasan', '5399'),
  ],
  templates: (business) => [
    receipt('INCOME', 'Penjualan tunai', REVENUE),
    ...merchandiseTemplates(business),
    payment('PURCHASE', 'Bayar ongkos angkut pembelian', '5-1200'),
    payment('EXPENSE', 'Bayar ongkos kirim ke pelanggan', '6-4100'),
    payment('EXPENSE', 'Bayar komisi penjualan', '6-4200'),
  ],
};

const food: Pack = {
  currentAssets: [
    leaf('1-1310', 'Persediaan Bahan Baku', '1401', MAIN_STOCK),
    leaf('1-1320', 'Persediaan Kemasan', '1401', { category: 'INVENTORY' }),
  ],
  currentLiabilities: [
    leaf('2-1170', 'Utang Pajak Restoran (PBJT)', '2191', { category: 'TAX_PAYABLE', role: 'PBJT_PAYABLE' }),
  ],
  revenue: [
    leaf('4-1100', 'Penjualan Makanan dan Minuman', '4002', { role: 'SALES' }),
    leaf('4-1200', 'Penjualan Pesan Antar', '4002'),
    leaf('4-1300', 'Penjualan Katering', '4002'),
  ],
  costOfSales: [
    leaf('5-1100', 'Bahan Baku Terpakai', '5001', { role: 'COST_OF_SALES' }),
    leaf('5-1200', 'Kemasan Terpakai', '5001'),
    leaf('5-1300', 'Gas dan Bahan Bakar Dapur', '5007'),
  ],
  expenses: [
    leaf('6-4100', 'Beban Komisi Aplikasi', '5320'),
    leaf('6-4200', 'Beban Kebersihan', '5399'),
    leaf('6-4300', 'Beban Peralatan Makan dan Dapur', '5399'),
  ],
  templates: () => [
    template(
      'INCOME',
      'Penjualan harian',
      [
        debit('1-1110'),
        debit(slot('BANK', 'Non-tunai masuk ke', 'CASH', '1-1120'), 'cashless'),
        credit('4-1100', 'amount + cashless - pbjt'),
        credit('2-1170', 'pbjt'),
      ],
      {
        amount: 'Diterima tunai',
        cashless: 'Diterima lewat QRIS dan kartu',
        pbjt: 'Pajak restoran di dalamnya',
      },
    ),
    template(
      'INCOME',
      'Pencairan aplikasi pesan antar',
      [debit(RECEIVED_IN, 'amount - fee'), debit('6-4100', 'fee'), credit('4-1200')],
      { amount: 'Penjualan kotor', fee: 'Komisi aplikasi' },
    ),
    receipt('INCOME', 'Terima pembayaran katering', '4-1300'),
    template(
      'PURCHASE',
      'Belanja bahan baku',
      [debit('5-1100'), credit({ ...PAID_FROM, account: '1-1110' })],
      undefined,
      'Bahan yang langsung dipakai.',
    ),
    payment(
      'PURCHASE',
      'Beli stok bahan',
      '1-1310',
      'Bahan yang disimpan. Bebankan dengan "Catat pemakaian stok bahan".',
    ),
    payment('PURCHASE', 'Beli kemasan', '5-1200'),
    payment('PURCHASE', 'Beli gas', '5-1300'),
    payment('TAX', 'Setor pajak restoran', '2-1170'),
    adjustment('Catat pemakaian stok bahan', '5-1100', '1-1310', 'Nilai bahan yang keluar dari stok.'),
  ],
};

const online: Pack = {
  cash: [leaf('1-1140', 'Saldo Lokapasar', '1101')],
  currentAssets: [
    leaf('1-1310', 'Persediaan Barang Dagangan', '1401', MAIN_STOCK),
    leaf('1-1320', 'Saldo Iklan', '1421'),
  ],
  currentLiabilities: [leaf('2-1170', 'Titipan Ongkos Kirim', '2228')],
  revenue: [
    leaf('4-1100', 'Penjualan Lokapasar', '4002', { role: 'SALES' }),
    leaf('4-1200', 'Penjualan Situs dan Media Sosial', '4002'),
  ],
  costOfSales: merchandiseCosts,
  expenses: [
    leaf('6-4100', 'Beban Layanan Lokapasar', '5317'),
    leaf('6-4200', 'Beban Ongkos Kirim', '5313'),
    leaf('6-4300', 'Beban Kemasan', '5399'),
    leaf('6-4400', 'Beban Afiliasi dan Endorsemen', '5320'),
  ],
  templates: (business) => [
    template(
      'INCOME',
      'Penjualan di lokapasar',
      [
        debit(slot('BANK', 'Diterima di', 'CASH', '1-1140'), 'amount - fee - shipping - tax'),
        debit('6-4100', 'fee'),
        debit('6-4200', 'shipping'),
        debit(withheldInto(business, '1-1420'), 'tax', { taxBase: 'amount' }),
        credit('4-1100'),
      ],
      {
        amount: 'Penjualan kotor',
        fee: 'Biaya layanan',
        shipping: 'Ongkos kirim yang ditanggung',
        tax: 'PPh 22 yang dipungut',
      },
    ),
    receipt('INCOME', 'Penjualan lewat situs atau media sosial', '4-1200'),
    ...merchandiseTemplates(business),
    payment('EXPENSE', 'Bayar ongkos kirim', '6-4200'),
    payment('EXPENSE', 'Beli kemasan', '6-4300'),
    payment('EXPENSE', 'Bayar afiliasi atau endorsemen', '6-4400'),
  ],
};

const education: Pack = {
  currentAssets: [leaf('1-1310', 'Persediaan Buku dan Seragam', '1401', MAIN_STOCK)],
  currentLiabilities: [leaf('2-1170', 'Uang Kursus Diterima di Muka', '2203'), leaf('2-1180', 'Titipan Siswa', '2228')],
  revenue: [
    leaf('4-1100', 'Pendapatan Kursus dan SPP', '4021', { role: 'SALES' }),
    leaf('4-1200', 'Pendapatan Pendaftaran', '4021'),
    leaf('4-1300', 'Pendapatan Ujian dan Kegiatan', '4021'),
    leaf('4-1400', 'Penjualan Buku dan Seragam', '4021'),
  ],
  costOfSales: [
    leaf('5-1100', 'Honor Pengajar', '5020', { role: 'COST_OF_SALES' }),
    leaf('5-1200', 'Bahan Ajar', '5020'),
    leaf('5-1300', 'Harga Pokok Buku dan Seragam', '5020'),
  ],
  expenses: [
    leaf('6-4100', 'Beban Kegiatan Siswa', '5399'),
    leaf('6-4200', 'Beban Pelatihan Pengajar', '5399'),
    leaf('6-4300', 'Beban Akreditasi', '5322'),
  ],
  templates: (business) => [
    template(
      'INCOME',
      'Terima uang kursus atau SPP',
      [debit(RECEIVED_IN, 'amount - discount'), debit('4-9200', 'discount'), credit('4-1100')],
      { amount: 'Tarif penuh', discount: 'Potongan atau beasiswa' },
    ),
    receipt('INCOME', 'Terima uang kursus di muka', '2-1170', 'Untuk beberapa bulan sekaligus.'),
    receipt('INCOME', 'Terima uang pendaftaran', '4-1200'),
    receipt('INCOME', 'Jual buku atau seragam', '4-1400'),
    template(
      'EXPENSE',
      'Bayar honor pengajar',
      [debit('5-1100'), credit('2-1220', 'pph21', { taxBase: 'amount' }), credit(PAID_FROM, 'amount - pph21')],
      { amount: 'Honor kotor', pph21: 'PPh 21 yang dipotong' },
    ),
    payment('EXPENSE', 'Bayar kegiatan siswa', '6-4100'),
    purchase(business, 'Beli bahan ajar', '5-1200'),
    purchase(business, 'Beli stok buku atau seragam', '1-1310'),
    adjustment(
      'Akui uang kursus bulan ini',
      '2-1170',
      '4-1100',
      'Bagian bulan ini dari uang kursus yang diterima di muka.',
    ),
    adjustment('Catat harga pokok buku dan seragam', '5-1300', '1-1310', 'Harga beli buku dan seragam yang terjual.'),
  ],
};

export const packs: Record<Exclude<Industry, 'empty'>, Pack> = { services, trading, food, online, education };
