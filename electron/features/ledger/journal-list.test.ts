import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { newBook } from '#testing/books';

const KINDS = [
  { word: 'Listrik', account: '6-2200' },
  { word: 'Sewa', account: '6-2100' },
  { word: 'Zakat', account: '6-2300' },
];

/** More than the list tries before it sorts, and one kind that comes last by description. */
const entries = fc
  .sample(fc.noBias(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 4000 }), fc.nat(39))), {
    seed: 3,
    numRuns: 5600,
  })
  .map(([month, total, kind], index) => ({
    ...KINDS[kind === 0 ? 2 : kind % 2],
    date: `2025-0${month}-1${index % 3}`,
    total,
    index,
  }));

const filters = [
  [{ account: '6-2100' }, ({ word }) => word === 'Sewa'],
  [{ account: '6-2300' }, ({ word }) => word === 'Zakat'],
  [{ search: 'listrik', from: '2025-03-11' }, ({ word, date }) => word === 'Listrik' && date >= '2025-03-11'],
  [{ from: '2025-02-11', to: '2025-05-11' }, ({ date }) => date >= '2025-02-11' && date <= '2025-05-11'],
  [{ query: 'sewa date:2025-04' }, ({ word, date }) => word === 'Sewa' && date.startsWith('2025-04')],
  [{ query: 'amount:<300', account: '6-2200' }, ({ word, total }) => word === 'Listrik' && total < 300],
];

test('every filter gives, in every order, the pages that sorting all entries would', async () => {
  const { call, importFile } = await newBook();
  const rows = entries.flatMap(({ date, word, account, total, index }) =>
    [`${account},${total},`, `Kas,,${total}`].map((line) => `${date},${index},${word} ${index},${line}`),
  );
  await importFile('journal', ['date,number,description,account,debit,credit', ...rows].join('\n'));

  const keys = {
    date: ({ date }) => date,
    total: ({ total }) => total,
    description: ({ word, index }) => `${word} ${index}`,
  };
  for (const [filter, holds] of filters)
    for (const [field, keyOf] of Object.entries(keys)) {
      const ascending = entries
        .filter(holds)
        .map(keyOf)
        .toSorted((a, b) => Number(a > b) - Number(a < b));
      for (const [sort, expected] of [
        [field, ascending],
        [`-${field}`, ascending.toReversed()],
      ]) {
        const first = await call('journal.list', { ...filter, sort, limit: 40 });
        const second = await call('journal.list', { ...filter, sort, limit: 40, cursor: first.nextCursor });
        const items = [...first.items, ...second.items];
        expect([filter, sort, items.map((item) => (field === 'total' ? Number(item.total) : item[field]))]).toEqual([
          filter,
          sort,
          expected.slice(0, 80),
        ]);
        expect(new Set(items.map(({ id }) => id)).size).toBe(80);
      }
    }
});
