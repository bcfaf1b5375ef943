import { spawnSync } from 'node:child_process';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { owner } from '#kernel/context';
import { core, newBook } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

async function traded() {
  const book = await shop();
  const { call, post, sell, buy } = book;
  await post('2025-01-02', { Bank: '1000000.55', Kas: '-1000000.55' }, { description: '=1+1; "kutip"  dua\nbaris' });
  const { id } = await sell([line(1_000_000)]);
  await call('invoices.pay', { id, date: '2025-11-10', amount: 500_000, account: 'Bank' });
  await call('bills.void', { id: (await buy([cost(300_000)])).id, reason: 'Salah' });
  await buy([cost(250_000)]);
  await call('periods.closeYear', { year: 2025 });
  await post('2026-01-05', { 'Beban Sewa': 70, Bank: -70 });
  return book;
}

test.each(['csv', 'xlsx'])('a book exported as %s imports to the same balances', async (format) => {
  const [from, to] = [await traded(), await newBook({ entity: 'pt', industry: 'empty' })];
  const zip = await JSZip.loadAsync((await from.call('book.export', { format })).content);
  for (const [name, file] of Object.entries(zip.files))
    await to.importFile(/accounts|contacts|journal/.exec(name)[0], await file.async('nodebuffer'));
  for (const asOf of ['2025-11-05', '2026-12-31']) expect(await to.balances(asOf)).toEqual(await from.balances(asOf));
});

test('a caller who may not read contacts gets the book without them', async () => {
  const call = core.runner.bind((await traded()).book, { ...owner('cli'), scopes: ['ledger:read'] });
  const { content, warnings } = await call('book.export', {});
  expect(Object.keys((await JSZip.loadAsync(content)).files)).toEqual(['1-accounts.csv', '3-journal.csv']);
  expect(warnings).toHaveLength(1);
});

test.for(['hledger', 'ledger'])('%s reads the export to the same balances', async (program, { skip }) => {
  skip(spawnSync(program, ['--version']).status !== 0, `${program} is not installed`);
  const { call, balances } = await traded();
  const { content } = await call('book.export', { format: 'ledger' });
  const { stdout } = spawnSync(program, ['-f', '-', 'bal', '--flat', '--no-total'], {
    input: content,
    encoding: 'utf8',
  });
  const theirs = Array.from(stdout.matchAll(/(\S+) IDR +\S+ (.+)/g), ([, amount, name]) => [name, Number(amount)]);
  expect(Object.fromEntries(theirs)).toEqual(await balances());
});
