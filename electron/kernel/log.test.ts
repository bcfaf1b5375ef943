import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Core } from '#features';
import { newBook, scratchFolder } from '#testing/books';
import { owner } from './context.ts';
import { Log } from './log.ts';

const newLog = () => new Log(join(scratchFolder(), 'neraca.log'));

test('a fault is logged once, with its operation and without its input; a refusal is not', async () => {
  const [{ book }, log] = [await newBook(), newLog()];
  const call = new Core(undefined, { log }).runner.bind(book, owner('cli'));
  await expect(call('contacts.create', { name: '' })).rejects.toThrow(/name/);
  expect(existsSync(log.path)).toBe(false);

  await book.write((db) =>
    db.sqlite.exec("CREATE TRIGGER spoil BEFORE INSERT ON contacts BEGIN SELECT RAISE(ABORT, 'spoilt'); END"),
  );
  await call('contacts.create', { name: 'Ibu Rahasia' }).catch((error) => log.fault('an outer layer', error));
  const written = readFileSync(log.path, 'utf8');
  expect(written).toMatch(/^\S+ contacts\.create: SqliteError: spoilt\n +at /);
  expect(written).not.toMatch(/Rahasia|outer/);
});

test.each([
  'key neraca_live_S3CRET-x',
  'whsec_S3CRET==',
  'Authorization: Bearer S3CRET',
  'at http://127.0.0.1:1/?key=S3CRET&x=1',
  '{"password": "two S3CRET words"}',
  'refresh_token=S3CRET',
  'NIK 3273011503900001',
])('no secret is written of %s', (message) => {
  const log = newLog();
  log.fault('test', new Error(message));
  expect(readFileSync(log.path, 'utf8')).toContain('…');
  expect(readFileSync(log.path, 'utf8')).not.toMatch(/S3CRET|3273011503900001/);
});

test('it keeps two files of about a megabyte', () => {
  const log = newLog();
  for (let count = 0; count < 800; count += 1) log.fault('test', 'x '.repeat(5000));
  for (const path of [log.path, `${log.path}.old`]) expect(statSync(path).size).toBeLessThan(1_060_000);
});
