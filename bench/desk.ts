import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Core } from '#features';
import { Desk } from '#features/desk';
import type { Call } from '#kernel/runner';
import type { Client } from '#shared/clients';
import { report, time } from './measure.ts';

const BOOKS = 200;

export async function measureSearch(call: Call): Promise<void> {
  for (const search of ['penjualan', 'JU-202303-0042', 'tidakada'])
    report({
      name: `Ctrl+K: \`${search}\``,
      value: await time(25, () => call('search.find', { search })),
      unit: 'ms',
      atMost: 50,
    });
  for (const [list, query] of [
    ['journal', 'penjualan amount:>2jt date:2024-03'],
    ['journal', 'account:bank (amount:<1jt OR amount:>9jt) NOT status:void'],
    ['journal', 'amount:1234567,89'],
    ['invoices', 'status:unpaid amount:>100rb sort:-amount'],
  ] as const)
    report({
      name: `Query on ${list}: \`${query}\``,
      value: await time(25, () => call('search.query', { list, query })),
      unit: 'ms',
      atMost: 50,
    });
}

export async function measureClients(core: Core, folder: string): Promise<void> {
  const [books, demo] = [join(folder, 'clients'), join(folder, 'demo.neraca')];
  mkdirSync(books);
  await core.createDemo(demo, 'pt', {});
  for (let index = 0; index < BOOKS; index += 1) copyFileSync(demo, join(books, `${index}.neraca`));
  const desk = new Desk(core, 'cli', { books, settings: folder }, () =>
    Promise.reject(new Error('The port stays off')),
  );
  const list = async (): Promise<void> => {
    const result = await desk.handle('clients', {});
    if (!('data' in result) || (result.data as Client[]).filter(({ summary }) => summary).length !== BOOKS)
      throw new Error('Not every book was summarised');
  };
  const started = performance.now();
  await list();
  report({ name: 'All books: 200, each opened', value: performance.now() - started, unit: 'ms', atMost: 1000 });
  report({ name: '… again on the same day', value: await time(5, list), unit: 'ms', atMost: 1000 });
  const kept = await time(5, () => desk.handle('keptClients', {}));
  report({ name: '… as last seen, shown meanwhile', value: kept, unit: 'ms', atMost: 1000 });
}
