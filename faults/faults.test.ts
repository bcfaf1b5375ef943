import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '#testing/books';
import { damages, spoil } from './damage.ts';
import { fillDisk, kill, makeReadOnly } from './injection.ts';
import { makeBook, scenarios } from './scenarios.ts';

async function madeBook() {
  const book = join(scratchFolder(), 'book.neraca');
  await makeBook(book);
  return book;
}

describe.skipIf(process.platform === 'win32')('in a second process', { timeout: 180_000 }, () => {
  test('kills, a full disk and two writers lose nothing', async () => {
    const book = await madeBook();
    for (const [index, name] of Object.keys(scenarios).entries())
      await expect(kill(book, name, 15 + index * 7)).resolves.toBeUndefined();
    await expect(kill(book, 'posting', 60, 2)).resolves.toBeUndefined();
    await expect(fillDisk(book, 'import', 0.9)).resolves.toBeUndefined();
  });

  test('a read-only book is left untouched, and takes writes again once it may', async () => {
    await expect(makeReadOnly(await madeBook(), false)).resolves.toBeUndefined();
  });
});

test('a damaged book is found out and left untouched, and its backup restores', async () => {
  const book = await madeBook();
  for (const damage of damages(15)) await expect(spoil(book, damage)).resolves.toBeUndefined();
});
