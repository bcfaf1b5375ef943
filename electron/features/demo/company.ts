// PT Sinar Nusa Teknik: a PKP that sells office equipment in Bandung. Every name and number is invented.
import { planAgent } from './agent.ts';
import type { NewBook } from '#shared/contracts/book';
import type { Month } from '#shared/dates';
import { defined } from '#shared/errors';
import { planBank } from './bank.ts';
import { advertiser, customers, partners } from './company-partners.ts';
import { buy, planPurchaseEvents, openingStock, setUpPurchases } from './company-purchases.ts';
import { planSalesEvents, sell } from './company-sales.ts';
import { payCompanyStaff, setUpStaff } from './company-staff.ts';
import { planLabels } from './labels.ts';
import { dayIn, type Story } from './story.ts';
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

async function registerAssets(story: Story): Promise<void> {
  const { call } = story;
  const acquiredOn = '2023-01-09';
  await call('assets.create', {
    name: 'Mobil boks',
    kind: 'TRUCK',
    acquiredOn,
    cost: 288_000_000,
    fiscalMethod: 'DECLINING_BALANCE',
  });
  await call('assets.create', {
    name: 'Komputer dan server kantor',
    kind: 'COMPUTER',
    acquiredOn: '2024-01-15',
    cost: 72_000_000,
  });
  await call('assets.create', {
    name: 'Rak gudang',
    kind: 'METAL_FURNITURE',
    acquiredOn: '2024-01-15',
    cost: 24_000_000,
    lifeMonths: 48,
  });
  story.on('2026-04-06', () =>
    call('assets.create', {
      name: 'Sepeda motor kurir',
      kind: 'MOTORCYCLE',
      acquiredOn: '2026-04-06',
      cost: 24_000_000,
      paidFrom: 'Bank',
    }),
  );
  story.on('2026-09-14', () =>
    call('assets.dispose', { id: 'Rak gudang', date: '2026-09-14', proceeds: 9_000_000, buyer: 'CV Cahaya Grafika' }),
  );
}

function running(story: Story, month: Month, index: number): void {
  const end = dayIn(month, 31);
  story.apply(dayIn(month, 9), 'Bayar iklan dan promosi', story.between(2_000_000, 5_500_000, 50_000), {
    contact: advertiser.name,
  });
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
      contact: defined(customers[index % customers.length]).name,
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
  story.on(end, () => story.call('assets.depreciate', { through: month }));
}

async function closeFirstYear(story: Story): Promise<void> {
  await story.call('closing.accrueTax', { year: 2025 });
  await story.call('spt.finalise', { year: 2025 });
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
  await registerAssets(story);
  await call('spt.setInputs', {
    year: 2025,
    owners: [
      { name: 'Hendra Wijaya', npwp: '9999011203750001', position: 'Direktur', capital: 600_000_000, percent: 60 },
      { name: 'Maya Lestari', npwp: '9999015607790002', position: 'Komisaris', capital: 400_000_000, percent: 40 },
    ],
  });
  await call('spt.setInputs', {
    year: 2026,
    dividends: [
      { name: 'Hendra Wijaya', amount: 180_000_000 },
      { name: 'Maya Lestari', amount: 120_000_000 },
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
  planBank(story, '0470000033');
  planLabels(story);
  planAgent(story);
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
