import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backupsToDrop } from '#kernel/backups';
import { Core } from '#features';
import { scratchFolder } from '#testing/books';
import { isInSyncedFolder } from './backup-keeper.ts';
import { Desk } from './desk.ts';

function newDesk(clock = () => new Date(2025, 2, 5, 10)) {
  const home = scratchFolder();
  const books = join(home, 'books');
  mkdirSync(books);
  const desk = new Desk(new Core(clock), 'cli', { books, settings: home });
  onTestFinished(() => desk.close());
  async function ask(action, input = {}) {
    const { data, error } = await desk.handle(action, input);
    if (error) throw new Error(error.messageEn);
    return data;
  }
  const call = (operation, input = {}) => ask('call', { operation, input, book: desk.state.book.path });
  async function create(name, extra) {
    await ask('create', {
      profile: { name, entity: 'pt', npwp: '0999900004428000', startDate: '2025-01-01' },
      ...extra,
    });
    return desk.state.book.path;
  }
  const post = (debit, credit, amount) =>
    call('journal.create', {
      date: '2025-02-01',
      description: 'Uji',
      post: true,
      lines: [
        { account: debit, debit: amount },
        { account: credit, credit: amount },
      ],
    });
  return { home, books, ask, call, create, post };
}

test('a missing or damaged book is flagged, and stops neither the list nor the packs', async () => {
  const { books, ask, call, create } = newDesk();
  const gone = await create('Hilang');
  const good = await create('Baik');
  rmSync(gone);
  writeFileSync(join(books, 'Rusak.neraca'), 'not a book');
  const listed = async () =>
    Object.fromEntries(
      (await ask('clients')).map(({ path, summary, error }) => [
        basename(path, '.neraca'),
        error?.code ?? summary.openLines,
      ]),
    );
  expect(await listed()).toEqual({ Baik: 0, Hilang: 'FILE_NOT_FOUND', Rusak: 'NOT_A_BOOK' });
  expect((await ask('keptClients')).map(({ summary }) => summary?.name)).toEqual(['Baik', undefined, undefined]);

  await call('bank.import', {
    account: 'Bank',
    file: { name: 'a.csv', content: Buffer.from('date;description;amount\n2025-02-20;Setoran;5000') },
  });
  expect((await listed()).Baik).toBe(1);
  const packs = await ask('writePacks', { paths: [gone, good], period: '2025-02' });
  expect(packs).toMatchObject([
    { error: { code: 'FILE_NOT_FOUND' } },
    { error: null, file: expect.stringMatching(/\.zip$/) },
  ]);
});

test("a book starts from another's accounts and templates, without its figures", async () => {
  const { call, create, post } = newDesk();
  const setup = async () => [
    (await call('accounts.list')).items.map(({ code, name, role, parent }) => [code, name, role, parent]),
    (await call('templates.list')).items.map(({ name }) => name),
  ];
  const copyFrom = await create('Lama');
  await call('accounts.create', { code: '6-9998', name: 'Sewa Kios', type: 'EXPENSE' });
  await post('Sewa Kios', 'Bank', 100);
  const original = await setup();
  await create('Baru', { copyFrom });
  expect(await setup()).toEqual(original);
  expect((await call('reports.trialBalance', { asOf: '2025-12-31' })).items).toEqual([]);
});

test('a group is consolidated without what its books owe each other, and a gap is shown', async () => {
  const { ask, call, create, post } = newDesk();
  const parent = await create('Induk');
  await call('accounts.create', { code: '1-1998', name: 'Piutang Anak', type: 'ASSET' });
  await post('Bank', '4-1100', 1000);
  await post('Piutang Anak', 'Bank', 300);
  const child = await create('Anak');
  await call('accounts.create', { code: '2-1998', name: 'Utang Induk', type: 'LIABILITY' });
  await post('Bank', 'Utang Induk', 300);
  await post('Beban Sewa', 'Bank', 120);
  const group = { paths: [parent, child], from: '2025-01-01', to: '2025-12-31', eliminate: ['Piutang Anak', '2-1998'] };
  const whole = await ask('consolidate', group);
  expect([whole.netProfit, whole.totalAssets, whole.warnings]).toEqual(['880.00', '880.00', undefined]);

  await post('Bank', 'Utang Induk', 50);
  const { balanceSheet, warnings } = await ask('consolidate', group);
  expect(balanceSheet.rows.at(-1).amounts).toEqual(['1000.00', '230.00', '-300.00', '930.00']);
  expect(warnings[0].messageEn).toContain('Rp50 apart');
});

test('a bulk change is backed up first, and the locked copy opens only with its password', async () => {
  const { home, ask, call, create } = newDesk();
  await create('Usaha');
  const secondFolder = join(home, 'second');
  await expect(ask('setBackups', { secondFolder: 'flashdisk' })).rejects.toThrow(/full path/);
  await ask('setBackups', { secondFolder, password: 'rahasia-uji' });
  await call('contacts.create', { name: 'Sebelum' });
  await call('bulk.upsert', { list: 'contacts', rows: [{ name: 'Sesudah' }] });
  const backup = join(
    secondFolder,
    readdirSync(secondFolder, { recursive: true }).find((name) => name.endsWith('-backup')),
  );
  await ask('close');
  for (const password of [undefined, 'salah-sandi'])
    await expect(ask('restore', { backup, password })).rejects.toThrow(/password/);
  await ask('restore', { backup, password: 'rahasia-uji' });
  expect((await call('contacts.list')).items).toMatchObject([{ name: 'Sebelum' }]);
});

test('three years of daily backups thin to 14 days, 12 months and each year', () => {
  const days = Array.from({ length: 1096 }, (_, back) =>
    new Date(Date.UTC(2026, 11, 31 - back)).toISOString().slice(0, 10),
  );
  const dropped = new Set(backupsToDrop(days));
  const kept = days.filter((day) => !dropped.has(day));
  expect(kept).toHaveLength(14 + 11 + 2);
  expect([kept[13], kept[14], ...kept.slice(-3)]).toEqual([
    '2026-12-18',
    '2026-11-30',
    '2026-01-31',
    '2025-12-31',
    '2024-12-31',
  ]);
});

test('a synced folder is known by its name', () => {
  const paths = ['C:\\Users\\a\\OneDrive - PT\\b.neraca', '/a/Dropbox/b.neraca', '/a/Documents/Dropbox.neraca'];
  expect(paths.map(isInSyncedFolder)).toEqual([true, true, false]);
});

test('a summary that is kept through its month is the one that any day of it would give', async () => {
  let now = new Date(2025, 2, 1);
  const { ask, call, create } = newDesk(() => now);
  await create('Usaha');
  await call('book.update', { pkp: true });
  const summary = async () => (await ask('clients'))[0].summary;
  const onFirst = await summary();
  expect(onFirst.unfiledMonths).toBe(2);

  now = new Date(2025, 2, 31);
  await call('contacts.create', { name: 'Makes it read the book again' });
  expect(await summary()).toEqual(onFirst);
  now = new Date(2025, 3, 1);
  expect((await summary()).unfiledMonths).toBe(3);
});
