import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Call } from '#kernel/runner';
import { addDays } from '#shared/dates';
import { measureCommand, time } from './measure.ts';
import type { Workbench } from './workbench.ts';

const CONTACTS = 500;
const FIRST_DAY = '2025-01-01';

function nameOf(index: number): string {
  const letters = (number: number): string =>
    Array.from(String(number).padStart(3, '0'), (digit) => 'abcdefghij'[Number(digit)]).join('');
  return `PT Mitra${letters(index % CONTACTS)} Sentosa`;
}

function amountOf(index: number): number {
  return 100_000 + ((index * 7919) % 9000) * 500;
}

function fileOf(rows: string[]): { name: string; content: Uint8Array } {
  return { name: 'bench.csv', content: Buffer.from(rows.join('\n')) };
}

function statementRows(count: number, days: number, step: number): string[] {
  let balance = 0;
  const rows = Array.from({ length: count }, (_, line) => {
    const [index, day] = [line * step + (line % 2), addDays(FIRST_DAY, Math.floor((line * days) / count))];
    return `${day};TRSF E-BANKING CR ${line % 4 === 0 ? `F-${100_000 + index}` : ''} ${nameOf(index)};${amountOf(index)};${(balance += amountOf(index))}`;
  });
  return ['Tanggal;Keterangan;Jumlah;Saldo', ...rows];
}

/** Half are unpaid invoices, and half entries on the bank account. */
async function timeSuggestions(call: Call, items: number): Promise<number> {
  const indexes = Array.from({ length: items / 2 }, (_, index) => index * 2);
  const dayOf = (index: number): string => addDays(FIRST_DAY, Math.floor((index * 60) / items));
  const invoices = indexes.map(
    (index) => `F-${100_000 + index};${dayOf(index)};${nameOf(index)};Barang;1;${amountOf(index)}`,
  );
  const entries = indexes.flatMap((index) =>
    [`Bank;${amountOf(index + 1)};`, `Penjualan Barang;;${amountOf(index + 1)}`].map(
      (side) => `${dayOf(index)};${index};Penjualan;${side}`,
    ),
  );
  await call('book.update', { pkp: false });
  await call('imports.run', {
    kind: 'contacts',
    file: fileOf(['name', ...Array.from({ length: CONTACTS }, (_, index) => nameOf(index))]),
  });
  await call('imports.run', {
    kind: 'invoices',
    file: fileOf(['number;date;contact;description;quantity;unitPrice', ...invoices]),
  });
  await call('imports.run', {
    kind: 'journal',
    file: fileOf(['date;number;description;account;debit;credit', ...entries]),
  });
  await call('bank.import', { account: 'Bank', file: fileOf(statementRows(items / 50, 60, 50)) });
  const suggest = (): ReturnType<typeof call<'bank.suggestions'>> =>
    call('bank.suggestions', { account: 'Bank', limit: 1000 });
  if ((await suggest()).items.some(({ suggestions }) => suggestions.length === 0))
    throw new Error('A line that has its match got no suggestion');
  return time(5, suggest);
}

export async function measureBank(bench: Workbench): Promise<void> {
  const [path, file, { report }] = [await bench.copyOf('empty'), join(bench.scratch, 'statement.csv'), bench];
  writeFileSync(file, statementRows(bench.sized(100_000), 365, 1).join('\n'));
  for (const name of ['Import of 100,000 statement lines, whole process', '… again, adding nothing'])
    report({
      name,
      value: measureCommand('import', path, 'bank', file, '--account', 'Bank').milliseconds / 1000,
      unit: 's',
      atMost: 10,
    });
  const value = await bench.using('empty', (call) => timeSuggestions(call, bench.sized(50_000)));
  report({ name: 'Suggestions for 1,000 lines against 50,000 open items', value, unit: 'ms', atMost: 2000 });
}
