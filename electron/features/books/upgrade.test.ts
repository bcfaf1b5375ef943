// Each file in testing/formats was written by the code as it stood after the migration that it is named for.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openBook, scratchFolder } from '#testing/books';

function openFormat(name) {
  const path = join(scratchFolder(), 'old.neraca');
  writeFileSync(path, gunzipSync(readFileSync(new URL(`../../../testing/formats/${name}.neraca.gz`, import.meta.url))));
  return openBook(path);
}

test('invoices and their payments become documents, with their history, and work on', async () => {
  const { call } = await openFormat('0008');
  const { items } = await call('invoices.list', { sort: 'date' });
  expect(items.map(({ status, total, amountDue }) => [status, Number(total), Number(amountDue)])).toEqual([
    ['PARTLY_PAID', 1_110_500, 1_000_000],
    ['APPROVED', 555_500, 555_500],
    ['VOID', 222_500, 0],
    ['DRAFT', 1388, 1388],
  ]);
  const ageing = async (asOf) => (await call('reports.agedReceivables', { asOf })).totals;
  expect([await ageing('2025-11-30'), await ageing('2025-12-05')]).toMatchObject([
    { total: '1222500.00', other: '0.00' },
    { total: '1555500.00', other: '0.00' },
  ]);
  expect((await call('coretax.check', { document: 'faktur-keluaran', period: '2025-11' })).ppn).toBe('165000.00');

  const [partly, , , draft] = items;
  const { payments } = await call('invoices.get', { id: partly.id });
  await call('invoices.voidPayment', { id: partly.id, payment: payments[0].id, reason: 'Uji' });
  expect(
    (await call('invoices.pay', { id: partly.id, date: '2025-12-09', amount: 2_000_000, remainder: 'ADVANCE' })).status,
  ).toBe('PAID');
  expect((await call('invoices.post', { id: draft.id })).number).toBe('INV-202511-0004');
  expect((await call('book.verify', {})).faults).toEqual([]);
});
