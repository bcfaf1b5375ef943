// The built command, as scripts use it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { contracts } from '#shared/contracts/index';
import { scratchFolder } from '#testing/books';
import { LAUNCHER, neraca, runNeraca } from '#testing/command';
import { render, renderStatement } from './terminal.ts';

const ENTRY = JSON.stringify({
  date: '2025-01-10',
  description: 'Modal',
  post: true,
  lines: [
    { account: 'Kas', debit: 1_500_000 },
    { account: '3-1100', credit: '1500000' },
  ],
});

function freshBook(...flags) {
  const folder = scratchFolder();
  const book = join(folder, 'a.neraca');
  neraca('new', book, '--name', 'Uji', '--start', '2025-01-01', ...flags);
  return {
    book,
    file: (name) => join(folder, name),
    total: (path = book) => neraca('call', path, 'reports.trialBalance', '{"asOf":"2025-12-31"}').totalDebit,
  };
}

function failureOf(...commandArguments) {
  const { status, stdout, stderr } = runNeraca(commandArguments);
  expect([status, stdout]).toEqual([1, '']);
  return JSON.parse(stderr).error;
}

test('ops lists every operation and describes one', () => {
  expect(neraca('ops').items.map(({ name }) => name)).toEqual(Object.keys(contracts));
  expect(neraca('ops', 'imports.run')).toMatchObject({ kind: 'write', input: { required: ['kind', 'file'] } });
  expect(neraca('ops', 'reports.trialBalance').output.properties.totalDebit.type).toBe('string');
});

test('call takes JSON in place, from a file or from standard input, and can be a dry run', () => {
  const { book, file, total } = freshBook();
  writeFileSync(file('entry.json'), `\ufeff${ENTRY}`, 'utf16le');
  expect(neraca('call', book, 'journal.create', ENTRY, '--dry-run').dryRun.entryCount).toBe(1);
  expect(neraca('call', book, 'journal.create', ENTRY)).toMatchObject({ number: 'JU-202501-0001', status: 'POSTED' });
  neraca('call', book, 'journal.create', `@${file('entry.json')}`);
  runNeraca(['call', book, 'journal.create', '-'], { input: ENTRY });
  expect(total()).toBe('4500000.00');
});

test('an import is backed up first, and goes on with a warning where that fails', () => {
  const { book, file } = freshBook();
  writeFileSync(file('names.csv'), 'name\nBudi');
  writeFileSync(`${book}.backups`, 'in the way');
  expect(neraca('import', book, 'contacts', file('names.csv')).warnings[0].messageEn).toContain('backup failed');

  rmSync(`${book}.backups`);
  writeFileSync(file('names.csv'), 'name\nSari');
  neraca('import', book, 'contacts', file('names.csv'));
  neraca('restore', join(`${book}.backups`, readdirSync(`${book}.backups`)[0]), file('before.neraca'));
  expect(neraca('call', file('before.neraca'), 'contacts.list').items).toMatchObject([{ name: 'Budi' }]);
});

test('--out receives a file, or else the JSON', () => {
  const { book, file } = freshBook('--entity', 'pt', '--pkp', '--npwp', '013121660091000');
  neraca('call', book, 'journal.create', ENTRY);
  neraca('call', book, 'statements.pdf', '{"year":2025}', '--out', file('s.pdf'));
  neraca('call', book, 'spt.annual', '{"year":2025}', '--out', file('spt.json'));
  expect(readFileSync(file('s.pdf'), 'latin1')).toMatch(/^%PDF/);
  expect(JSON.parse(readFileSync(file('spt.json'), 'utf8'))).toMatchObject({
    form: 'BADAN',
    induk: { npwp: '0013121660091000' },
  });
  expect(atob(neraca('call', book, 'statements.pdf', '{"year":2025}').content)).toMatch(/^%PDF/);
  expect(failureOf('call', book, 'journal.create', ENTRY, '--out', book).code).toBe('FILE_EXISTS');
  expect(neraca('call', book, 'journal.list').items).toHaveLength(1);
});

test('calc needs no book', () => {
  expect(neraca('calc', 'calc.ppn', '{"date":"2025-01-05","price":20000000}').ppn).toBe('2200000.00');
  expect(failureOf('calc', 'accounts.list', '{}').code).toBe('NO_BOOK_OPEN');
});

test('import, backup, restore and verify', () => {
  const { book, file, total } = freshBook('--industry', 'empty');
  writeFileSync(file('a.csv'), 'code,name,type\n1,Kas,ASSET\n3,Modal,EQUITY\n');
  writeFileSync(
    file('j.csv'),
    'date,number,description,Pos,debit,credit\n2025-01-05,A,x,1,1.500,\n2025-01-05,A,x,3,,1.500\n',
  );
  neraca('import', book, 'accounts', file('a.csv'));
  const journal = ['import', book, 'journal', file('j.csv'), '--column', 'account=Pos', '--decimal-mark', 'comma'];
  expect([neraca(...journal, '--dry-run').created, total()]).toEqual([1, '0.00']);
  neraca(...journal);

  const { head } = neraca('backup', book, file('copy'));
  neraca('restore', file('copy'), file('b.neraca'));
  expect([total(file('b.neraca')), neraca('verify', file('b.neraca'), '--head', head).ok]).toEqual(['1500.00', true]);
  expect(failureOf('restore', file('copy'), book).code).toBe('FILE_EXISTS');

  new Database(book).exec('UPDATE monthlyBalances SET debit = 1').close();
  const { status, stdout, stderr } = runNeraca(['verify', book]);
  expect([status, JSON.parse(stdout).ok, JSON.parse(stderr).error.code]).toEqual([1, false, 'BOOK_DAMAGED']);
});

test('every failure is JSON on stderr with exit 1', () => {
  const { book, file } = freshBook();
  writeFileSync(file('big.json'), `"${'x'.repeat(6_000_000)}"`);
  const failures = [
    [['call', book, 'journal.create', '{oops'], 'INVALID_INPUT'],
    [['call', book, 'journal.create', `@${file('big.json')}`], 'LIMIT_EXCEEDED'],
    [['call', book, 'nothing'], 'UNKNOWN_OPERATION'],
    [['call', file('none.neraca'), 'accounts.list'], 'FILE_NOT_FOUND'],
    [['import', book, 'journal', file('none.csv')], 'FILE_NOT_FOUND'],
    [['new', book, '--name', 'Lagi'], 'FILE_EXISTS'],
    [['new', file('c.neraca')], 'INVALID_INPUT'],
    [['new', file('c.neraca'), '--name', 'C', '--npwp', '12'], 'INVALID_INPUT'],
    [['verfy'], 'FILE_NOT_FOUND'],
  ];
  for (const [commandArguments, code] of failures)
    expect(failureOf(...commandArguments)).toMatchObject({ code, remedy: expect.any(String) });
  expect(existsSync(file('c.neraca'))).toBe(false);
});

test('a person gets aligned tables, without ids or control characters', () => {
  const lines = render({
    items: [
      { id: 'x', name: 'Kas\u001b[2J', debit: '1500000.00' },
      { id: 'y', name: 'Bank', debit: '5.50' },
    ],
    nextCursor: null,
  });
  expect(lines.slice(2)).toEqual(['  Kas [2J  1.500.000', '  Bank          5,50']);
});

test('a report is one table on a terminal', () => {
  const rows = [{ accountCode: '4-1', label: 'Jasa', depth: 1, amounts: ['1500000.00', '7.50'] }];
  const lines = renderStatement({ columns: [{ label: '2026' }, { label: '2025' }], rows });
  expect(lines[0]).toMatch(/2026 +2025/);
  expect(lines[1]).toMatch(/^ {2}4-1 Jasa +1\.500\.000 +7,50$/);
});

test('`serve` answers a key from `token`, and stops cleanly', async () => {
  const path = join(scratchFolder(), 'a.neraca');
  neraca('new', path, '--name', 'A');
  const server = spawn(process.execPath, [LAUNCHER, 'serve', path, '--port', '0']);
  onTestFinished(() => void server.kill());
  const { url } = JSON.parse((await once(createInterface({ input: server.stdout }), 'line'))[0]);
  const { token, bookId } = neraca('token', path);
  const status = async (method) =>
    (await fetch(`${url}/api/v1/books/${bookId}/journal`, { method, headers: { authorization: `Bearer ${token}` } }))
      .status;
  expect([await status('GET'), await status('POST')]).toEqual([200, 403]);
  server.kill();
  expect(await once(server, 'exit')).toEqual([0, null]);
});
