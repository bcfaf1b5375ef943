// Dapur Ratih: a warung and caterer in Yogyakarta, not a PKP, on the 0.5% regime. Every name and number is invented.
import type { NewBook } from '#shared/contracts/book';
import { addDays, monthNumber, yearOf, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { planBank } from './bank.ts';
import { hire, payStaff, type Worker } from './staff.ts';
import { dayIn, type Story } from './story.ts';
import { doTaxes, fileYear } from './taxes.ts';

export const proprietor: NewBook = {
  name: 'Dapur Ratih',
  entity: 'individual',
  industry: 'food',
  taxRegime: 'UMKM',
  ptkpStatus: 'K_2',
  npwp: '9999015204850001',
  startDate: '2025-01-01',
  address: 'Jl. Kenanga Raya No. 18',
  city: 'Yogyakarta',
  signerName: 'Ratih Kusumawati',
};

const customers = [
  { name: 'PT Lentera Karya Digital', address: 'Jl. Melati No. 40, Sleman', email: 'keuangan@lentera.example' },
  { name: 'Yayasan Tunas Pelita', address: 'Jl. Cempaka No. 7, Bantul' },
  { name: 'Klinik Sehat Sentosa', address: 'Jl. Flamboyan No. 112, Yogyakarta' },
  { name: 'Wulan Hapsari', address: 'Perum Griya Asri C-4, Sleman', phone: '0800-0000-0142' },
];

const menu = [
  ['Nasi kotak ayam bakar', 27_000],
  ['Nasi kotak gudeg komplet', 30_000],
  ['Prasmanan paket rumahan', 48_000],
] as const;
const snacks = ['Kudapan dan minuman', 9000] as const;

const HELPER = 'Tukiman';
const staff: Worker[] = [
  { name: 'Sri Wahyuni', nik: '9999024503800001', position: 'Juru masak', hireDate: '2021-08-01', salary: 3_400_000 },
  {
    name: 'Agus Prasetyo',
    nik: '9999021107920002',
    position: 'Pramusaji',
    ptkpStatus: 'K_1',
    hireDate: '2022-05-01',
    salary: 2_800_000,
  },
  { name: 'Lilis Handayani', nik: '9999026009010003', position: 'Kasir', hireDate: '2024-09-16', salary: 2_700_000 },
  {
    name: HELPER,
    nik: '9999020201780004',
    position: 'Pembantu katering',
    recipient: 'non-permanent-daily',
    hireDate: '2024-01-01',
    salary: 120_000,
  },
];

const RENT = 'Sewa kios';
const PACKAGING = 'Toko Plastik Sumber Rejeki';

/** Ramadan is quiet by day, and the holidays are busy. */
const seasons = [0.96, 0.93, 0.84, 1.08, 1, 1.07, 1.12, 1.02, 0.97, 1, 1.01, 1.18];

function week(story: Story, month: Month, day: number, scale: number): void {
  const date = dayIn(month, day);
  const amount = (low: number, high: number): number => story.between(low * scale, high * scale, 500);
  story.apply(date, 'Penjualan harian', amount(6_300_000, 7_400_000), {
    variables: { cashless: amount(4_200_000, 5_400_000) },
    description: 'Penjualan warung sepekan',
  });
  const delivery = amount(2_300_000, 3_200_000);
  story.apply(date, 'Pencairan aplikasi pesan antar', delivery, { variables: { fee: delivery / 5 } });
  story.apply(dayIn(month, day - 4), 'Belanja bahan baku', amount(5_700_000, 6_300_000), {
    description: 'Belanja sayur, ayam dan bumbu di pasar',
  });
  story.apply(dayIn(month, day - 3), 'Beli gas', story.between(2, 3) * 210_000, { slots: { BANK: 'Kas' } });
}

function catering(story: Story, month: Month): void {
  const date = dayIn(month, story.between(3, 27));
  const [dish] = story.pick(menu);
  const quantity = story.between(50, 120, 10);
  const lines = [
    { item: dish, quantity },
    { item: snacks[0], quantity },
  ];
  const [contact, paidOn] = [story.pick(customers).name, addDays(date, story.between(3, 28))];
  story.on(date, async () => {
    const { id, total } = await story.call('invoices.create', {
      contact,
      date,

      lines,
      post: true,
    });
    story.on(paidOn, () => story.call('invoices.pay', { id, date: paidOn, amount: total }));
  });
}

function packaging(story: Story, month: Month): void {
  const [date, paidOn] = [dayIn(month, 6), dayIn(month, 4, 1)];
  const lines = [
    {
      description: 'Kotak nasi dan kantong',
      unitPrice: story.between(1_500_000, 2_100_000, 500),
      account: '5-1200',
    },
  ];
  story.on(date, async () => {
    const { id } = await story.call('bills.create', { contact: PACKAGING, date, lines, post: true });
    story.on(paidOn, () => story.call('bills.pay', { id, date: paidOn }));
  });
}

function running(story: Story, month: Month, index: number): void {
  const end = dayIn(month, 31);
  const stock = story.between(5_200_000, 6_100_000, 5000);
  story.apply(dayIn(month, 2), 'Beli stok bahan', stock, { description: 'Beras, minyak dan gula' });
  story.apply(end, 'Catat pemakaian stok bahan', stock + story.between(-250_000, 200_000, 5000));
  packaging(story, month);
  story.apply(dayIn(month, 10), 'Bayar angsuran pinjaman', 1_250_000, {
    variables: { interest: (45_000_000 - index * 1_250_000) / 200 },
    description: 'Angsuran KUR',
  });
  story.apply(dayIn(month, 18), 'Bayar listrik dan air', story.between(1_150_000, 1_480_000, 100));
  story.apply(dayIn(month, 18), 'Bayar telepon dan internet', 385_000);
  story.apply(dayIn(month, 20), 'Bayar BBM, tol dan parkir', story.between(380_000, 560_000, 1000), {
    slots: { BANK: 'Kas' },
  });
  payStaff(story, month, { [HELPER]: { days: story.between(6, 10), lines: [] } });
  story.apply(dayIn(month, 28), 'Ambil prive', 7_500_000);
  story.apply(end, 'Biaya administrasi bank', 17_000);
  story.repeat(RENT, end);
  story.on(end, () => story.call('assets.depreciate', { through: month }));
  if (monthNumber(month) === 7)
    story.apply(dayIn(month, 1), 'Bayar sewa di muka', 36_000_000, { description: 'Sewa kios setahun' });
  story.on(end, async () => {
    const surplus = Math.floor(((await story.balance('Kas', month)) - 8_000_000) / 100_000) * 100_000;
    if (surplus > 0)
      await story.call('money.transfer', {
        date: end,
        from: 'Kas',
        to: 'Bank',
        amount: surplus,
        description: 'Setor tunai ke bank',
        post: true,
      });
  });
}

async function registerHoldings(story: Story): Promise<void> {
  const { call } = story;
  await call('assets.create', { name: 'Peralatan dapur', kind: 'TOOLS', acquiredOn: '2024-01-08', cost: 42_000_000 });
  await call('assets.create', {
    name: 'Sepeda motor antar',
    kind: 'MOTORCYCLE',
    acquiredOn: '2024-01-20',
    cost: 19_200_000,
  });
  story.on('2025-09-01', () =>
    call('assets.create', {
      name: 'Lemari pembeku dan kompor',
      kind: 'TOOLS',
      acquiredOn: '2025-09-01',
      cost: 12_000_000,
      paidFrom: 'Bank',
    }),
  );
  await call('spt.setInputs', {
    year: 2025,
    dependants: [
      {
        name: 'Bagas Pratama',
        nik: '9999011405120003',
        relation: 'Anak',
        birthDate: '2012-05-14',
        occupation: 'Pelajar',
      },
      { name: 'Sekar Ayu', nik: '9999014309160004', relation: 'Anak', birthDate: '2016-09-03', occupation: 'Pelajar' },
    ],
    assets: [
      { name: 'Rumah di Sleman', year: 2017, cost: 385_000_000, value: 540_000_000 },
      { name: 'Tabungan pribadi', year: 2025, cost: 46_500_000 },
    ],
    debts: [{ name: 'Bank Contoh', description: 'Kredit pemilikan rumah', year: 2017, balance: 142_000_000 }],
  });
}

export async function planProprietor(story: Story): Promise<void> {
  const { call } = story;
  for (const customer of customers) await call('contacts.create', { ...customer, type: 'CUSTOMER', termDays: 14 });
  await call('contacts.create', { name: PACKAGING, type: 'SUPPLIER' });
  for (const [name, salePrice] of [...menu, snacks])
    await call('items.create', { name, salePrice, unit: 'Boks', salesAccount: '4-1300' });
  await call('payroll.updateSettings', { programmes: ['KESEHATAN', 'JKK', 'JKM'], workWeek: 6 });
  await hire(story, staff);
  await call('stationery.update', { paymentInstructions: 'Bank Contoh, rekening 000-765-4321 a.n. Ratih Kusumawati' });
  await call('schedules.create', {
    kind: 'SPREAD',
    name: RENT,
    startDate: '2025-01-01',
    post: true,
    spread: {
      description: 'Sewa kios {{MonthYear}}',
      amount: 23 * 3_000_000,
      months: 23,
      from: '1-1240',
      to: 'Beban Sewa',
    },
  });
  await call('openingBalances.set', {
    differenceTo: 'Modal Pemilik',
    lines: [
      { account: 'Kas', debit: 8_000_000 },
      { account: 'Bank', debit: 58_400_000 },
      { account: '1-1310', debit: 3_600_000 },
      { account: '1-1240', debit: 18_000_000 },
      { account: 'Peralatan', debit: 42_000_000 },
      { account: '1-2490', credit: 10_500_000 },
      { account: 'Kendaraan', debit: 19_200_000 },
      { account: '1-2390', credit: 4_800_000 },
      { account: '2-2100', credit: 45_000_000 },
    ],
  });
  for (const [index, month] of story.months.entries()) {
    const scale = defined(seasons[monthNumber(month) - 1]) * (yearOf(month) === 2025 ? 1 : 1.09);
    for (const day of [7, 14, 21, 28]) week(story, month, day, scale);
    for (let order = story.between(2, 4); order > 0; order -= 1) catering(story, month);
    running(story, month, index);
    doTaxes(story, month);
  }
  await registerHoldings(story);
  planBank(story, '0470000011');
  story.on('2026-02-10', () => call('closing.accrueTax', { year: 2025 }));
  story.on('2026-03-16', () => call('spt.finalise', { year: 2025 }));
  fileYear(story, 2025, '2026-03-16');
  story.on('2026-02-10', () => call('periods.closeYear', { year: 2025 }));
  story.on('2026-10-16', () => call('periods.lock', { through: '2026-09-30' }));
  story.on('2026-11-29', () =>
    call('money.out', {
      date: '2026-11-29',
      description: 'Servis kompor, nota menyusul',
      amount: 275_000,
      account: 'Kas',
      category: '6-2500',
    }),
  );
}
