import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#testing/books';
import { fillDisk, kill } from './injection.ts';
import { makeBook, scenarios } from './scenarios.ts';

test.skipIf(process.platform === 'win32')(
  'kills, a full disk and two writers lose nothing',
  async () => {
    const book = join(scratchFolder(), 'book.neraca');
    await makeBook(book);
    for (const [index, name] of Object.keys(scenarios).entries())
      await expect(kill(book, name, 15 + index * 7)).resolves.toBeUndefined();
    await expect(kill(book, 'posting', 60, 2)).resolves.toBeUndefined();
    await expect(fillDisk(book, 'import', 0.9)).resolves.toBeUndefined();
  },
  180_000,
);
