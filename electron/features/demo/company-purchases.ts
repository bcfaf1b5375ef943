// The company's stock, suppliers and dollars. The exchange rates are invented too.
import { formatMonth, type Month } from '#shared/dates';
import { defined } from '#shared/errors';
import {
  consultant,
  distributor,
  exporter,
  furnitureMaker,
  goods,
  INSTALLATION,
  landlord,
} from './company-partners.ts';
import { dayIn, type Story } from './story.ts';

/** Of each article, after a month's delivery. */
const SHELF = 60;
const OPENING_QUANTITY = 35;
const DOLLAR_ACCOUNT = 'Bank USD';
const RENT = 'Sewa kantor dan gudang';

export const openingStock = goods.reduce(
  (total, { cost, openingCost = cost }) => total + openingCost * OPENING_QUANTITY,
  0,
);

export async function setUpPurchases({ call }: Story): Promise<void> {
  for (const { code, name, price, cost, openingCost = cost } of goods) {
    await call('items.create', { code, name, salePrice: price, purchasePrice: openingCost, costing: 'AVERAGE' });
  }
  await call('items.create', { name: INSTALLATION, kind: 'SERVICES', salesAccount: '4-1200' });
  await call('stock.adjust', {
    broughtForward: true,
    notes: 'Stok awal',
    lines: goods.map(({ code, cost, openingCost = cost }) => ({
      item: code,
      counted: OPENING_QUANTITY,
      unitCost: openingCost,
    })),
  });
  await call('accounts.create', {
    code: '1-1140',
    name: DOLLAR_ACCOUNT,
    type: 'ASSET',
    isCash: true,
    currency: 'USD',
    parent: '1-1100',
  });
  await call('schedules.create', {
    kind: 'BILL',
    name: RENT,
    startDate: '2025-01-03',
    endDate: '2026-11-30',
    post: true,
    bill: {
      contact: landlord.name,
      lines: [
        {
          description: `${RENT}, {{MonthYear}}`,
          unitPrice: 12_000_000,
          account: 'Beban Sewa',
          withholding: 'PPH4_2_RENT',
        },
      ],
    },
  });
  await call('schedules.create', {
    kind: 'BILL',
    name: 'Asuransi gudang',
    startDate: '2027-01-15',
    frequency: 'YEARLY',
    bill: {
      contact: landlord.name,
      lines: [{ description: 'Asuransi gudang {{Year}}', unitPrice: 9_600_000, account: 'Beban Asuransi' }],
    },
  });
}

function fakturNumberOf(month: Month, supplier: { name: string }): string {
  return `0400${month.slice(2, 4)}999999${month.slice(5)}00${supplier === distributor ? 1 : 2}`;
}

function restock(story: Story, month: Month, supplier: { name: string }): void {
  const [date, paidOn] = [dayIn(month, 2), dayIn(month, 1, 1)];
  const isForeign = supplier === exporter;
  story.on(date, async () => {
    const { items } = await story.call('items.list', { isStocked: true });
    const lines = goods
      .filter(({ from }) => from === supplier)
      .map(({ code, cost }) => ({
        item: code,
        quantity: SHELF - Number(defined(items.find((item) => item.code === code)).onHand),
        unitPrice: story.between(cost * 0.99, cost * 1.03, isForeign ? 1 : 5000),
      }))
      .filter(({ quantity }) => quantity > 0);
    if (lines.length === 0) return;
    const { id, total } = await story.call('bills.create', {
      contact: supplier.name,
      date,
      reference: `${month.replace('-', '')}/${story.between(100, 999)}`,
      currency: isForeign ? 'USD' : undefined,
      fakturNumber: isForeign ? undefined : fakturNumberOf(month, supplier),
      lines,
      post: true,
    });
    if (isForeign) buyDollars(story, month, total);
    story.on(paidOn, () => story.call('bills.pay', { id, date: paidOn, account: isForeign ? DOLLAR_ACCOUNT : 'Bank' }));
  });
}

function buyDollars(story: Story, month: Month, dollars: string): void {
  const date = dayIn(month, 24);
  story.on(date, async () => {
    const { rate } = await story.call('exchangeRates.lookup', { currency: 'USD', date });
    await story.call('money.transfer', {
      date,
      from: 'Bank',
      to: DOLLAR_ACCOUNT,
      amount: Number(dollars) * (Number(rate) + 25),
      receivedAmount: dollars,
      description: 'Beli dolar untuk pemasok',
      post: true,
    });
  });
}

function dollarRates(story: Story, month: Month, index: number): void {
  for (const date of [dayIn(month, 1), dayIn(month, 31)]) {
    const rate = 16_150 + index * 25 + story.between(-120, 120, 5);
    story.on(date, () => story.call('exchangeRates.set', { currency: 'USD', date, rate }));
  }
  story.on(dayIn(month, 31), () => story.call('revaluations.post', { month }));
}

function services(story: Story, month: Month): void {
  const [date, paidOn] = [dayIn(month, 5), dayIn(month, 19)];
  story.repeat(RENT, dayIn(month, 3), (id) =>
    story.on(dayIn(month, 9), () => story.call('bills.pay', { id, date: dayIn(month, 9) })),
  );
  story.on(date, async () => {
    const { id } = await story.call('bills.create', {
      contact: consultant.name,
      date,
      reference: `KPP/${month}`,
      lines: [
        {
          description: `Jasa konsultan pajak, ${formatMonth(month, 'id')}`,
          unitPrice: 3_500_000,
          account: 'Beban Jasa Profesional',
        },
      ],
      post: true,
    });
    story.on(paidOn, () =>
      story.call('bills.pay', { id, date: paidOn, withholding: { type: 'PPH23_SERVICES', objectCode: '24-104-03' } }),
    );
  });
}

export function buy(story: Story, month: Month, index: number): void {
  dollarRates(story, month, index);
  for (const supplier of [distributor, furnitureMaker, exporter]) restock(story, month, supplier);
  services(story, month);
  if (month.endsWith('-06')) {
    const date = dayIn(month, 30);
    story.on(date, () =>
      story.call('stock.adjust', { date, notes: 'Opname tengah tahun', lines: [{ item: 'KS-ER', change: -1 }] }),
    );
  }
}

/** A return to a supplier, and Coretax's list for the last month, which holds one purchase that the books lack. */
export function planPurchaseEvents(story: Story): void {
  story.on('2026-05-12', async () => {
    const { items } = await story.call('bills.list', { contact: furnitureMaker.name, item: 'KS-ER', limit: 1 });
    const lines = [{ item: 'KS-ER', quantity: 1 }];
    await story.call('supplierCredits.create', {
      original: defined(items[0]).id,
      date: '2026-05-12',
      notes: 'Sandaran retak',
      lines,
      post: true,
    });
  });
  story.on('2026-11-30', async () => {
    const { items } = await story.call('ppn.items', { from: '2026-11', to: '2026-11', side: 'PURCHASES' });
    const rows = [
      ['NPWP Penjual', 'Nama Penjual', 'Nomor Faktur Pajak', 'Tanggal Faktur Pajak', 'Harga Jual', 'PPN'],
      ...items.map(({ npwp, contactName, fakturNumber, date, price, ppn }) => [
        npwp,
        contactName,
        fakturNumber,
        date,
        price,
        ppn,
      ]),
      ['0999900111428000', 'PT Jala Data Parahyangan', '04002699999911003', '2026-11-18', '1500000.00', '165000.00'],
    ];
    const content = new TextEncoder().encode(rows.map((row) => row.join(';')).join('\n'));
    await story.call('imports.run', { kind: 'faktur-masukan', file: { name: 'Pajak Masukan November.csv', content } });
  });
}
