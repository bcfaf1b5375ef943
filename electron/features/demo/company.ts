// PT Sinar Nusa Teknik: a PKP that sells office equipment in Bandung. Every name and number is invented.
import type { NewBook } from '#shared/contracts/book';
import { addDays, formatMonth, monthNumber, yearOf, type Month } from '#shared/dates';
import { dayIn, wholeRupiah, type Story } from './story.ts';

export const company: NewBook = {
  name: 'PT Sinar Nusa Teknik',
  entity: 'pt',
  industry: 'trading',
  pkp: true,
  npwp: '0999900004428000',
  startDate: '2025-01-01',
  address: 'Jl. Industri Raya No. 27',
  city: 'Bandung',
  signerName: 'Hendra Wijaya',
  signerTitle: 'Direktur',
};

const customers = [
  {
    name: 'PT Anugerah Tekstil Priangan',
    npwp: '0999900012421000',
    address: 'Jl. Raya Rancaekek Km 21, Bandung',
    email: 'ap@anugerah.example',
  },
  { name: 'PT Bumi Sehat Farma', npwp: '0999900020423000', address: 'Jl. Pasteur No. 88, Bandung' },
  { name: 'CV Cahaya Grafika', npwp: '0999900038424000', address: 'Jl. Pagarsih No. 15, Bandung' },
  { name: 'PT Dirgantara Logistik', npwp: '0999900046431000', address: 'Kawasan Industri Blok F-2, Karawang' },
  { name: 'Koperasi Guru Sejahtera', npwp: '0999900053429000', address: 'Jl. Pendidikan No. 3, Cimahi' },
  { name: 'PT Hotel Lembah Asri', npwp: '0999900061421000', address: 'Jl. Raya Lembang No. 201, Bandung Barat' },
  { name: 'Maman Suherman & Rekan', nik: '9999011708790002', address: 'Jl. Riau No. 64, Bandung' },
];

const suppliers = [
  { name: 'PT Distribusi Prima Komputer', npwp: '0999900079038000', address: 'Jl. Mangga Dua Raya No. 9, Jakarta' },
  { name: 'PT Mebel Kantor Jaya', npwp: '0999900087411000', address: 'Jl. Raya Serpong Km 7, Tangerang' },
];

const goods = [
  ['Laptop bisnis 14 inci', 11_450_000],
  ['Printer laser multifungsi', 6_275_000],
  ['Proyektor 4.000 lumen', 8_900_000],
  ['Kursi kerja ergonomis', 1_685_000],
  ['Lemari arsip besi', 2_340_000],
  ['Mesin penghancur kertas', 3_125_000],
] as const;

/** The monthly instalment of 2024's return, which also runs into early 2026. */
const FIRST_INSTALMENT = 5_250_000;

function sale(story: Story, month: Month): void {
  const date = dayIn(month, story.between(2, 27));
  const lines = [...new Set([story.pick(goods), story.pick(goods), story.pick(goods)])].map(
    ([description, unitPrice]) => ({
      description,
      unitPrice,
      quantity: story.between(2, yearOf(month) === 2025 ? 7 : 8),
    }),
  );
  const service = {
    description: 'Pemasangan dan pengiriman',
    quantity: 1,
    unitPrice: story.between(750_000, 2_500_000, 50_000),
    kind: 'SERVICES',
    account: '4-1200',
  } as const;
  const [contact, paidOn] = [story.pick(customers).name, addDays(date, story.between(12, 44))];
  story.on(date, async () => {
    const { id, total } = await story.call('invoices.create', {
      contact,
      date,
      lines: [...lines, service],
      post: true,
    });
    story.on(paidOn, () => story.call('invoices.pay', { id, date: paidOn, amount: total }));
  });
}

function stock(story: Story, month: Month): void {
  const end = dayIn(month, 31);
  story.on(end, async () => {
    const cost =
      Math.round(((await story.turnover('4-1100', month)).credit * story.between(715, 745)) / 1_000_000) * 1000;
    for (const [index, { name: contact }] of suppliers.entries()) {
      const amount =
        Math.round((cost * (index === 0 ? story.between(68, 73) : story.between(28, 32))) / 100_000) * 1000;
      const ppn = (amount * 11) / 100;
      story.apply(end, 'Beli barang dagangan dengan tempo', amount, {
        variables: { ppn },
        contact,
        description: `Pembelian dari ${contact}`,
      });
      story.apply(dayIn(month, 25, 1), 'Bayar utang ke pemasok', amount + ppn, {
        contact,
        description: `Pelunasan ${contact}`,
      });
    }
    story.apply(end, 'Catat harga pokok barang terjual', cost);
  });
}

function running(story: Story, month: Month, index: number): void {
  const [end, name] = [dayIn(month, 31), formatMonth(month, 'id')];
  const [wages, pph21] = yearOf(month) === 2025 ? [58_500_000, 1_420_000] : [62_400_000, 1_610_000];
  story.apply(dayIn(month, 3), 'Bayar sewa gedung, potong PPh 4(2) (10%)', 12_000_000, {
    description: `Sewa kantor dan gudang, ${name}`,
  });
  story.apply(dayIn(month, 5), 'Bayar jasa, potong PPh 23 (2%)', 3_500_000, { description: 'Jasa konsultan pajak' });
  story.apply(dayIn(month, 8), 'Bayar iuran BPJS', (wages / 100) * 9);
  story.apply(dayIn(month, 9), 'Bayar iklan dan promosi', story.between(2_000_000, 5_500_000, 50_000));
  story.apply(dayIn(month, 15), 'Bayar angsuran pinjaman', 5_000_000, {
    variables: { interest: ((240_000_000 - index * 5_000_000) * 9) / 1000 },
  });
  story.apply(dayIn(month, 18), 'Bayar listrik dan air', story.between(3_100_000, 3_900_000, 100));
  story.apply(dayIn(month, 18), 'Bayar telepon dan internet', 1_650_000);
  story.apply(dayIn(month, 22), 'Bayar ongkos kirim ke pelanggan', story.between(4_000_000, 7_000_000, 1000));
  story.apply(dayIn(month, 25), 'Bayar gaji', wages, { variables: { pph21 }, description: `Gaji ${name}` });
  if (monthNumber(month) === 3)
    story.apply(dayIn(month, 13), 'Bayar gaji', wages, {
      variables: { pph21: pph21 * 3 },
      description: 'THR karyawan',
    });
  const [mealDay, meal] = [dayIn(month, 20), story.between(800_000, 2_400_000, 1000)];
  story.on(mealDay, () =>
    story.call('money.out', {
      date: mealDay,
      description: 'Makan siang dengan pelanggan',
      amount: meal,
      account: 'Kas',
      category: 'Beban Jamuan',
      post: true,
    }),
  );
  story.on(end, () =>
    story.call('money.transfer', {
      date: end,
      from: 'Bank',
      to: 'Kas',
      amount: meal,
      description: 'Isi ulang kas kecil',
      post: true,
    }),
  );
  const interest = story.between(420_000, 780_000, 50);
  story.apply(end, 'Terima bunga bank', interest, { variables: { tax: interest / 5 } });
  story.apply(end, 'Biaya administrasi bank', 65_000);
  story.apply(end, 'Penyusutan bulan ini', 3_000_000, {
    description: 'Penyusutan mobil boks',
    slots: { ACCUMULATED: '1-2390' },
  });
  story.apply(end, 'Penyusutan bulan ini', 2_000_000, { description: 'Penyusutan peralatan' });
}

function monthlyTaxes(story: Story, month: Month): void {
  const [date, masa] = [dayIn(month, 10, 1), `masa ${formatMonth(month, 'id')}`];
  story.on(date, async () => {
    for (const [account, tax] of [
      ['2-1220', 'PPh 21'],
      ['2-1230', 'PPh 23'],
      ['2-1240', 'PPh 4(2)'],
    ] as const) {
      story.apply(date, 'Setor pajak yang terutang', (await story.turnover(account, month)).credit, {
        slots: { TAX: account },
        description: `Setor ${tax} ${masa}`,
      });
    }
    const [output, input] = [await story.turnover('2-1210', month), await story.turnover('1-1410', month)];
    story.apply(dayIn(month, 27, 1), 'Setor PPN', output.credit, {
      variables: { input: input.debit },
      description: `Setor PPN ${masa}`,
    });
    const instalment =
      month >= '2026-04' ? (await story.call('spt.annual', { year: 2025 })).induk.nextInstalment : FIRST_INSTALMENT;
    story.apply(date, 'Setor angsuran PPh 25', instalment, {
      taxPeriod: month,
      description: `Angsuran PPh 25 ${masa}`,
    });
  });
}

/** December's instalment is paid in January, so at year end it is still part of what is owed. */
async function closeFirstYear(story: Story): Promise<void> {
  const { induk } = await story.call('spt.annual', { year: 2025 });
  const [tax, paidInYear] = [wholeRupiah(induk.tax), 11 * FIRST_INSTALMENT];
  const lines = [
    { account: '9-1200', debit: tax },
    { account: '1-1440', credit: paidInYear },
    { account: '2-1260', credit: tax - paidInYear },
  ];
  await story.call('journal.create', { date: '2025-12-31', description: 'PPh badan tahun 2025', lines, post: true });
  const december = [
    { account: '2-1260', debit: FIRST_INSTALMENT },
    { account: '1-1440', credit: FIRST_INSTALMENT },
  ];
  await story.call('journal.create', {
    date: '2026-03-20',
    description: 'Angsuran PPh 25 Desember 2025 diperhitungkan',
    lines: december,
    post: true,
  });
  await story.call('periods.closeYear', { year: 2025 });
  story.apply('2026-04-24', 'Setor pajak yang terutang', induk.balance, {
    slots: { TAX: '2-1260' },
    description: 'Setor PPh 29 tahun 2025',
  });
}

export async function planCompany(story: Story): Promise<void> {
  const { call } = story;
  for (const contact of [...customers, ...suppliers]) await call('contacts.create', contact);
  await call('openingBalances.set', {
    differenceTo: 'Saldo Laba',
    lines: [
      { account: 'Kas', debit: 10_000_000 },
      { account: 'Bank', debit: 612_500_000 },
      { account: '1-1310', debit: 845_000_000 },
      { account: 'Kendaraan', debit: 288_000_000 },
      { account: '1-2390', credit: 72_000_000 },
      { account: 'Peralatan', debit: 96_000_000 },
      { account: '1-2490', credit: 24_000_000 },
      { account: '2-2100', credit: 240_000_000 },
      { account: 'Modal Saham', credit: 1_000_000_000 },
    ],
  });
  for (const [index, month] of story.months.entries()) {
    for (let order = story.between(8, 11); order > 0; order -= 1) sale(story, month);
    stock(story, month);
    running(story, month, index);
    monthlyTaxes(story, month);
  }
  story.on('2025-08-12', async () => {
    const { id } = await call('money.out', {
      date: '2025-08-12',
      description: 'Sumbangan perayaan 17 Agustus',
      amount: 25_000_000,
      category: 'Sumbangan',
      post: true,
    });
    await call('journal.correct', {
      id,
      reason: 'Kelebihan satu angka nol',
      lines: [
        { account: 'Sumbangan', debit: 2_500_000 },
        { account: 'Bank', credit: 2_500_000 },
      ],
    });
  });
  story.on('2026-03-20', () => closeFirstYear(story));
  story.apply('2026-06-15', 'Bayar dividen', 300_000_000);
  story.on('2026-11-28', () => call('periods.lock', { through: '2026-10-31' }));
  story.on('2026-11-30', () =>
    call('money.out', {
      date: '2026-11-30',
      description: 'Servis mobil boks, menunggu kuitansi',
      amount: 1_850_000,
      category: '6-2500',
    }),
  );
}
