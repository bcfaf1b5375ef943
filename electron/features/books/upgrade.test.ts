// Each file in testing/formats was written by the code as it stood after the migration that it is named for.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { core, openBook, scratchFolder } from '#testing/books';
import { figuresOf, recordedFigures, releasedFormats, unpackBook } from '#testing/released-books';

const unpacked = (name) => unpackBook(name, join(scratchFolder(), 'old.neraca'));

test.each(releasedFormats)(
  '%s opens, and restores as a backup, with the figures that its release gave',
  async (name) => {
    const [path, restored] = [unpacked(name), join(scratchFolder(), 'restored.neraca')];
    await core.perform('restore', { backup: path, path: restored });
    for (const book of [path, restored])
      expect(await figuresOf((await openBook(book)).call)).toEqual(recordedFigures(name));
  },
);

test('invoices and their payments become documents, with their history, and work on', async () => {
  const { call } = await openBook(unpacked('0008-invoices'));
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
