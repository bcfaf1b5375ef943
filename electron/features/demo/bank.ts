// October's statement is reconciled. November's waits for the visitor, with a few lines that the books lack.

import { formatDay, formatMonth, monthPeriod, type Day, type Month } from '#shared/dates';
import { abs, sen, toDecimal, type Sen } from '#shared/money';
import type { Story } from './story.ts';

interface Movement {
  date: Day;
  description: string;
  amount: Sen;
}

const receipt = [
  'TOKO KERTAS MEKAR SARI',
  'Jl. Anggrek No. 5',
  'No. Nota: MS-20417',
  'Tanggal: 26/11/2026',
  'Kertas A4, 5 rim      275.000',
  'Tinta printer         110.000',
  'TOTAL              Rp 385.000',
];

async function importMonth(story: Story, number: string, month: Month, unbooked: Movement[]): Promise<void> {
  const { openingBalance, items } = await story.call('reports.generalLedger', {
    account: 'Bank',
    ...monthPeriod(month),
    limit: 1000,
  });
  const booked = items.map(({ date, description, debit, credit }) => ({
    date,
    description,
    amount: sen(debit) - sen(credit),
  }));
  let balance = sen(openingBalance);
  const rows = [...booked, ...unbooked]
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .map(({ date, description, amount }) => {
      const mark = amount > 0n ? 'CR' : 'DB';
      return [
        formatDay(date),
        `TRSF E-BANKING ${mark} ${description.toUpperCase()}`,
        '0000',
        `${toDecimal(abs(amount))} ${mark}`,
        toDecimal((balance += amount)),
      ];
    });
  const table = [
    [`No. rekening : ${number}`],
    ['Tanggal Transaksi', 'Keterangan', 'Cabang', 'Jumlah', 'Saldo'],
    ...rows,
  ];
  const content = new TextEncoder().encode(table.map((cells) => cells.map((cell) => `"${cell}"`).join(',')).join('\n'));
  await story.call('bank.import', {
    account: 'Bank',
    file: { name: `Mutasi ${formatMonth(month, 'id')}.csv`, content },
  });
}

async function receiptPdf(): Promise<Uint8Array> {
  const { default: Pdf } = await import('pdfkit');
  const pdf = new Pdf({ size: [240, 170], margin: 18, info: { CreationDate: new Date(0) } });
  pdf.font('Courier', 11).text(receipt.join('\n'), { lineGap: 5 }).end();
  return Buffer.concat(await Array.fromAsync(pdf as AsyncIterable<Buffer>));
}

export function planBank(story: Story, number: string): void {
  const { call } = story;
  story.on('2026-11-30', async () => {
    await importMonth(story, number, '2026-10', []);
    await call('bank.acceptSure', { account: 'Bank' });
    await call('bankRules.create', {
      name: 'Pulsa',
      group: 'Rutin',
      when: { contains: ['pulsa'], direction: 'OUT' },
      splits: [{ account: '6-2300' }],
      memo: 'Pulsa {{MonthYear}}',
    });
    const { items } = await call('invoices.list', { status: 'APPROVED', limit: 1 });
    await importMonth(story, number, '2026-11', [
      ...items.map((invoice) => ({
        date: '2026-11-30',
        description: `${invoice.number} ${invoice.contactName}`,
        amount: sen(invoice.amountDue),
      })),
      { date: '2026-11-02', description: 'Pulsa 0800000142', amount: -102_000_00n },
      { date: '2026-11-03', description: 'Bengkel Jaya Motor', amount: -640_000_00n },
    ]);
    await call('receipts.capture', {
      file: { name: 'Nota Mekar Sari.pdf', content: await receiptPdf() },
      folder: 'Nota',
    });
  });
}
