import { expect, test } from 'vitest';
import { newBook } from '#testing/books';

const CAPITAL = { Kas: 100, 'Modal Pemilik': -100 };

test('writes that arrive together share a commit, and one that fails takes no other with it', async () => {
  const { book, post, balances, call } = await newBook();
  let commits = 0;
  book.onChange(() => (commits += 1));
  const endings = await Promise.allSettled([
    post('2025-01-10', CAPITAL),
    book.write((db) => {
      db.sqlite.exec('DELETE FROM monthlyBalances');
      throw new Error('Halfway');
    }),
    post('2025-01-10', CAPITAL),
  ]);
  expect(endings.map(({ value, reason }) => value?.number ?? reason.message)).toEqual([
    'JU-202501-0001',
    'Halfway',
    'JU-202501-0002',
  ]);
  expect([commits, (await balances()).Kas, (await call('book.verify', {})).ok]).toEqual([1, 200, true]);
});

test('when a full disk rolls the transaction back, none of its writes is acknowledged or stored', async () => {
  const { book, post, balances } = await newBook();
  await book.write(({ sqlite }) => {
    sqlite.exec('CREATE TABLE filler (bytes BLOB)');
    sqlite.pragma(`max_page_count = ${sqlite.pragma('page_count', { simple: true }) + 20n}`);
  });
  const endings = await Promise.allSettled([
    post('2025-01-10', CAPITAL),
    book.write((db) => db.sqlite.exec('INSERT INTO filler VALUES (zeroblob(1000000))')),
    post('2025-01-10', CAPITAL),
  ]);
  expect(endings.map(({ reason }) => reason?.code)).toEqual(Array(3).fill('STORAGE_FAILED'));
  expect(await balances()).toEqual({});
  expect((await post('2025-01-10', CAPITAL)).number).toBe('JU-202501-0001');
});
