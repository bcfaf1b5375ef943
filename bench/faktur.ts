import type { Call } from '#kernel/runner';
import { measureCommand, median } from './measure.ts';
import type { Workbench } from './workbench.ts';

const BUYERS = 500;
const FAKTUR = 10_000;
const RUNS = 3;
const period = '2025-11';

async function addFaktur(call: Call, count: number): Promise<void> {
  await call('book.update', { npwp: '0999900004428000' });
  for (let index = 0; index < BUYERS; index += 1)
    await call('contacts.create', {
      name: `Pembeli ${index}`,
      npwp: `1000${String(index).padStart(12, '0')}`,
      address: 'Jl. Mawar 1',
    });
  for (let index = 0; index < count; index += 1) {
    const lines = [1, 2].map((quantity) => ({
      description: `Barang ${index % 97}`,
      quantity,
      unitPrice: 125_001 + index,
    }));
    await call('invoices.create', {
      contact: `Pembeli ${index % BUYERS}`,
      date: `${period}-${10 + (index % 20)}`,
      lines,
      post: true,
    });
  }
}

export async function measureFaktur(bench: Workbench): Promise<void> {
  const { report } = bench;
  const book = await bench.fill(await bench.copyOf('empty'), (call) => addFaktur(call, bench.sized(FAKTUR)));
  for (const [format, atMost] of [
    ['xml', 3],
    ['xlsx', 10],
  ] as const) {
    const input = JSON.stringify({ document: 'faktur-keluaran', period, format, part: 'all' });
    const runs = Array.from({ length: RUNS }, (_, run) =>
      measureCommand('call', book, 'coretax.export', input, '--out', `${book}-${format}-${run}.zip`),
    );
    report({
      name: `10,000 faktur to ${format.toUpperCase()}, whole process`,
      value: median(runs.map(({ milliseconds }) => milliseconds)) / 1000,
      unit: 's',
      atMost,
    });
    report({
      name: '… peak memory',
      value: Math.max(...runs.map(({ megabytes }) => megabytes)),
      unit: 'MB',
      atMost: 400,
    });
  }
}
