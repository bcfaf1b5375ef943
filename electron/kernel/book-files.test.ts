import { existsSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { migrations } from '#migrations/index';
import { statements } from '#migrations/statements';
import { codeOf, core, newBook, openBook, scratchFolder } from '#testing/books';
import { backUpBook, openBookFile } from './book-files.ts';
import { owner } from './context.ts';
import { writeExport } from './files.ts';

const CAPITAL = { Kas: 500, 'Modal Pemilik': -500 };

async function closedBook() {
  const { path, book, post } = await newBook();
  await post('2025-01-10', CAPITAL);
  await book.close();
  return path;
}

function alter(path, sql) {
  new Database(path).exec(sql).close();
}

const restore = (backup, path) => core.perform('restore', { backup, path });

async function expectRefusedUntouched(path, open, code) {
  const [before, neighbours] = [readFileSync(path), readdirSync(dirname(path))];
  expect(await codeOf(open(path))).toBe(code);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(neighbours);
}

describe('opening', () => {
  test('a missing file is not created', async () => {
    const path = join(scratchFolder(), 'none.neraca');
    expect(await codeOf(core.open(path))).toBe('FILE_NOT_FOUND');
    expect(existsSync(path)).toBe(false);
  });

  test.each([
    ['a text file', (path) => writeFileSync(path, 'tanggal;jumlah\n'.repeat(100)), 'NOT_A_BOOK'],
    ['an empty file', (path) => writeFileSync(path, ''), 'NOT_A_BOOK'],
    ["another program's database", (path) => alter(path, 'PRAGMA application_id = 7'), 'NOT_A_BOOK'],
    [
      'a book with a changed column',
      (path) => alter(path, 'ALTER TABLE kysely_migration RENAME name TO nxme'),
      'BOOK_DAMAGED',
    ],
    ['a truncated book', (path) => truncateSync(path, 20_480), 'BOOK_DAMAGED'],
    [
      'a book from a newer version',
      (path) => alter(path, "INSERT INTO kysely_migration VALUES ('9999-later', '2030')"),
      'BOOK_TOO_NEW',
    ],
  ])('%s is refused untouched', async (_name, spoil, code) => {
    const path = await closedBook();
    spoil(path);
    await expectRefusedUntouched(path, (spoilt) => core.open(spoilt), code);
  });
});

test('verify calls a book damaged whose columns have changed', async () => {
  const path = await closedBook();
  alter(path, 'ALTER TABLE monthlyBalances RENAME debit TO dxbit');
  expect(await codeOf((await openBook(path)).call('book.verify', {}))).toBe('BOOK_DAMAGED');
});

describe('creating', () => {
  test('never overwrites, and nor does an export', async () => {
    const path = await closedBook();
    await expectRefusedUntouched(path, (taken) => core.create(taken, { name: 'Lain' }, owner('cli')), 'FILE_EXISTS');
    await expectRefusedUntouched(path, (taken) => writeExport(taken, new Uint8Array(3)), 'FILE_EXISTS');
  });

  test('leaves nothing behind when the profile is refused', async () => {
    const folder = scratchFolder();
    expect(
      await codeOf(
        core.create(join(folder, 'a.neraca'), { name: 'PT', entity: 'pt', taxRegime: 'NORMA' }, owner('cli')),
      ),
    ).toBe('INVALID_INPUT');
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('upgrading', () => {
  const upgrade = (path, sql) =>
    openBookFile(path, { ...core.format, migrations: { ...migrations, '9000-next': statements(sql) } });

  test('replaces the book and keeps the old file', async () => {
    const path = await closedBook();
    const book = await upgrade(path, 'CREATE TABLE added (x INTEGER) STRICT');
    expect(
      await book.read((db) =>
        db.prepare('SELECT (SELECT count(*) FROM added) AS added, count(*) AS lines FROM lines').get(),
      ),
    ).toEqual({ added: 0n, lines: 2n });
    await book.close();
    expect(await (await openBook(`${path}-before-upgrade`)).balances()).toEqual(CAPITAL);
  });

  test('a migration that spoils the figures never reaches the book', async () => {
    const path = await closedBook();
    expect(await codeOf(upgrade(path, 'UPDATE monthlyBalances SET debit = 1'))).toBe('BOOK_DAMAGED');
    expect(readdirSync(dirname(path))).toEqual(['test.neraca']);
    expect(await (await openBook(path)).balances()).toEqual(CAPITAL);
  });

  test('waits for no one: a book open elsewhere is refused', async () => {
    const { path, post } = await newBook();
    await post('2025-01-10', CAPITAL);
    expect(await codeOf(upgrade(path, 'CREATE TABLE added (x INTEGER) STRICT'))).toBe('BOOK_BUSY');
  });
});

describe('backup and restore', () => {
  test('an automatic backup clears away what a kill left a day ago, and nothing else', async () => {
    const path = await closedBook();
    const [old, fresh, foreign] = [`${path}.0123abcd.part`, `${path}.4567abcd.part`, `${path}.txt.0123abcd.part`];
    for (const file of [old, fresh, foreign]) writeFileSync(file, '');
    for (const file of [old, foreign]) utimesSync(file, 0, 0);
    await core.perform('backUpAutomatically', { book: path, reason: 'harian', secondFolder: null, password: null });
    expect([old, fresh, foreign].map((file) => existsSync(file))).toEqual([false, true, true]);
  });

  test('a backup of an open book is one file that holds the last write', async () => {
    const { book, post, call } = await newBook();
    await post('2025-01-10', CAPITAL);
    const folder = scratchFolder();
    const { head } = await backUpBook(book, join(folder, 'copy'));
    expect(readdirSync(folder)).toEqual(['copy']);
    expect(head).toBe((await call('book.verify', {})).head);

    await post('2025-01-11', CAPITAL);
    expect(await restore(join(folder, 'copy'), join(folder, 'new.neraca'))).toMatchObject({ head });
    expect(await (await openBook(join(folder, 'new.neraca'))).balances()).toEqual(CAPITAL);
  });

  test('restore never overwrites, and refuses a backup that was altered', async () => {
    const [backup, other] = [await closedBook(), await closedBook()];
    await expectRefusedUntouched(other, (taken) => restore(backup, taken), 'FILE_EXISTS');
    alter(backup, 'UPDATE monthlyBalances SET debit = 1');
    await expectRefusedUntouched(
      backup,
      (altered) => restore(altered, join(dirname(altered), 'new.neraca')),
      'BOOK_DAMAGED',
    );
  });
});
