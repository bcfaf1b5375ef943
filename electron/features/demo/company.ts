// PT Sinar Nusa Teknik: a PKP that sells office equipment in Bandung. Every name and number is invented.
import type { NewBook } from '#shared/contracts/book';
import { type Month } from '#shared/dates';
import { partners } from './company-partners.ts';
import { buy, planPurchaseEvents, openingStock, setUpPurchases } from './company-purchases.ts';
import { planSalesEvents, sell } from './company-sales.ts';
import { payCompanyStaff, setUpStaff } from './company-staff.ts';
import { dayIn, wholeRupiah, type Story } from './story.ts';
import { doTaxes, fileYear } from './taxes.ts';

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

/** The monthly instalment of 2024's return, which also runs into early 2026. */
const FIRST_INSTALMENT = 5_250_000;

function running(story: Story, month: Month, index: number): void {
  const end = dayIn(month, 31);
  story.apply(dayIn(month, 9), 'Bayar iklan dan promosi', story.between(2_000_000, 5_500_000, 50_000));
  story.apply(dayIn(month, 15), 'Bayar angsuran pinjaman', 5_000_000, {
    variables: { interest: ((240_000_000 - index * 5_000_000) * 9) / 1000 },
  });
  story.apply(dayIn(month, 18), 'Bayar listrik dan air', story.between(3_100_000, 3_900_000, 100));
  story.apply(dayIn(month, 18), 'Bayar telepon dan internet', 1_650_000);
  story.apply(dayIn(month, 22), 'Bayar ongkos kirim ke pelanggan', story.between(4_000_000, 7_000_000, 1000));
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
  fileYear(story, 2025, '2026-04-24');
}

export async function planCompany(story: Story): Promise<void> {
  const { call } = story;
  for (const contact of partners) await call('contacts.create', contact);
  await call('openingBalances.set', {
    differenceTo: 'Saldo Laba',
    lines: [
      { account: 'Kas', debit: 10_000_000 },
      { account: 'Bank', debit: 912_500_000 },
      { account: '1-1310', debit: openingStock },
      { account: 'Kendaraan', debit: 288_000_000 },
      { account: '1-2390', credit: 72_000_000 },
      { account: 'Peralatan', debit: 96_000_000 },
      { account: '1-2490', credit: 24_000_000 },
      { account: '2-2100', credit: 240_000_000 },
      { account: 'Modal Saham', credit: 1_000_000_000 },
    ],
  });
  await setUpPurchases(story);
  await setUpStaff(story);
  await call('taxpayer.update', {
    registeredOn: '2019-03-11',
    pkpSince: '2020-01',
    instalments: [{ from: '2025-01', amount: FIRST_INSTALMENT }],
  });
  await call('stationery.update', {
    paymentInstructions: 'Bank Contoh, rekening 000-123-4567 a.n. PT Sinar Nusa Teknik',
    footer: 'Barang bergaransi satu tahun sejak tanggal faktur.',
  });
  for (const [index, month] of story.months.entries()) {
    buy(story, month, index);
    sell(story, month);
    payCompanyStaff(story, month);
    running(story, month, index);
    doTaxes(story, month);
  }
  planSalesEvents(story);
  planPurchaseEvents(story);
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
