// A seeded five-year journal of any size, as a CSV to import and as a file for `ledger`.
import { closeSync, openSync, writeSync } from 'node:fs';
import { addDays, daysBetween, formatDay, type Day, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { formatAmount, toDecimal, type Sen } from '#shared/money';

export const YEARS: Period = { from: '2021-01-01', to: '2025-12-31' };

export interface BenchEntry {
  date: Day;
  number: string;
  description: string;
  lines: { account: string; amount: Sen }[];
}

const cash = ['1-1110', '1-1120', '1-1120', '1-1130'];
const expenses = [
  '5-1100',
  '5-1200',
  '6-1100',
  '6-1200',
  '6-2100',
  '6-2200',
  '6-2300',
  '6-2400',
  '6-2500',
  '6-2600',
  '6-2700',
  '6-3100',
  '6-3200',
  '6-3400',
  '6-4100',
  '6-4200',
  '6-4300',
  '6-8300',
  '6-9900',
];
const towns = ['Bandung', 'Bekasi', 'Bogor', 'Cirebon', 'Depok', 'Garut', 'Serang', 'Sukabumi'];

/** Two in five entries are sales with PPN, of three lines; the rest have two. */
export function* journal(lineCount: number): Generator<BenchEntry> {
  let seed = 42;
  const below = (bound: number): number => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  const pick = (choices: string[]): string => defined(choices[below(choices.length)]);
  const days = Array.from({ length: daysBetween(YEARS.from, YEARS.to) + 1 }, (_, index) => addDays(YEARS.from, index));

  for (let written = 0, count = 1; written < lineCount; count += 1) {
    const left = lineCount - written;
    const isSale = left === 3 || (left > 4 && below(5) < 2);
    const amount = BigInt(below(50_000) + 10) * 10_000n + (isSale ? 0n : BigInt(below(100)));
    const ppn = (amount * 11n) / 100n;
    const lines = isSale
      ? [
          { account: pick([...cash, '1-1210']), amount: amount + ppn },
          { account: pick(['4-1100', '4-1200']), amount: -amount },
          { account: '2-1210', amount: -ppn },
        ]
      : [
          { account: pick(expenses), amount },
          { account: pick([...cash, '2-1110']), amount: -amount },
        ];
    const description = `${isSale ? 'Penjualan' : 'Pembayaran'} ${pick(towns)} ${below(5000)}`;
    yield {
      date: defined(days[Math.floor((written / lineCount) * days.length)]),
      number: `B${count}`,
      description,
      lines,
    };
    written += lines.length;
  }
}

function writeAll(path: string, header: string, lineCount: number, show: (entry: BenchEntry) => string): void {
  const file = openSync(path, 'w');
  let pending = header;
  for (const entry of journal(lineCount)) {
    pending += show(entry);
    if (pending.length < 1_000_000) continue;
    writeSync(file, pending);
    pending = '';
  }
  writeSync(file, pending);
  closeSync(file);
}

/** As Indonesian Excel saves it: semicolons, day first, `1.234,56`. */
export function writeCsv(path: string, lineCount: number): void {
  writeAll(path, 'Tanggal;Nomor;Keterangan;Akun;Debit;Kredit\r\n', lineCount, ({ date, number, description, lines }) =>
    lines
      .map(
        ({ account, amount }) =>
          `${formatDay(date)};${number};${description};${account};${amount > 0n ? `${formatAmount(amount)};` : `;${formatAmount(-amount)}`}\r\n`,
      )
      .join(''),
  );
}

export function writeLedgerFile(path: string, lineCount: number): void {
  writeAll(
    path,
    '',
    lineCount,
    ({ date, description, lines }) =>
      `${date} ${description}\n${lines.map(({ account, amount }) => `  A${account}  ${toDecimal(amount)} IDR\n`).join('')}\n`,
  );
}
