import { expect, test, vi } from 'vitest';
import { codeOf, core, newBook, openBook, refusalOf } from '#testing/books';

const CAPITAL = { Kas: 500, 'Modal Pemilik': -500 };
const entry = {
  date: '2025-01-10',
  description: 'Modal',
  post: true,
  lines: [
    { account: 'Kas', debit: 500 },
    { account: 'Modal Pemilik', credit: '500.00' },
  ],
};

test('every problem of an input comes back at once, in both languages', async () => {
  const { call } = await newBook();
  const error = await refusalOf(
    call('journal.create', {
      date: '2025-02-30',
      colour: 'red',
      lines: [
        { account: 'Kas', debit: 0.1 + 0.2 },
        { account: 'Bank', credit: '10000000000000.01' },
      ],
    }),
  );
  expect(error.code).toBe('INVALID_INPUT');
  expect(error.details.map(({ field, messageEn }) => [field, messageEn])).toEqual([
    ['date', 'Write a date that exists, as YYYY-MM-DD.'],
    ['description', 'Required.'],
    ['lines.0.debit', 'Write a number with at most two decimals, such as 1500000.50.'],
    ['lines.1.credit', 'One amount is at most Rp 10 trillion.'],
    ['colour', 'Unknown field "colour".'],
  ]);
  expect(error.details[1].message).toBe('Wajib diisi.');
});

test('an unknown operation is refused with its neighbours', async () => {
  const { call } = await newBook();
  expect((await refusalOf(call('journal.creat', {}))).details[0].candidates[0]).toBe('journal.create');
  expect(await codeOf(call('constructor', {}))).toBe('UNKNOWN_OPERATION');
});

test('a caller needs the scope of the operation', async () => {
  const { book, balances } = await newBook();
  const reader = core.runner.bind(book, { name: 'pembaca', door: 'cli', scopes: ['ledger:read'] });
  expect((await reader('journal.list', {})).items).toEqual([]);
  expect(await codeOf(reader('journal.create', entry))).toBe('FORBIDDEN');
  expect(await balances()).toEqual({});
});

test('a dry run shows lines and balance changes, and leaves no trace', async () => {
  const { call, balances } = await newBook();
  const { dryRun } = await call('journal.create', entry, { dryRun: true, idempotencyKey: 'a' });
  const movements = [
    { accountName: 'Kas', debit: '500.00', credit: '0.00' },
    { accountName: 'Modal Pemilik', debit: '0.00', credit: '500.00' },
  ];
  expect(dryRun).toMatchObject({
    entryCount: 1,
    entries: [{ number: 'JU-202501-0001', lines: movements }],
    balanceChanges: movements,
  });
  expect(await balances()).toEqual({});
  expect((await call('audit.list', {})).items).toHaveLength(1);
  expect(await call('journal.create', entry, { idempotencyKey: 'a' })).toMatchObject({ number: 'JU-202501-0001' });
});

test('a repeated key gives the first reply, and another request with it is refused', async () => {
  const { call, balances } = await newBook();
  const [first, second] = await Promise.all([1, 2].map(() => call('journal.create', entry, { idempotencyKey: 'k' })));
  expect(second).toEqual(first);
  expect(await codeOf(call('journal.create', { ...entry, description: 'Lain' }, { idempotencyKey: 'k' }))).toBe(
    'IDEMPOTENCY_KEY_REUSE',
  );
  expect(await balances()).toEqual(CAPITAL);
});

test('a write leaves an audit event with who, where, before and after', async () => {
  const { call } = await newBook();
  const { id } = await call('accounts.update', { id: 'Kas', name: 'Kas Toko' });
  const { items } = await call('audit.list', { recordId: id });
  expect(items.map(({ operation }) => operation)).toEqual(['accounts.update', 'book.create']);
  expect(await call('audit.get', { sequence: items[0].sequence })).toMatchObject({
    actor: 'owner',
    door: 'cli',
    changes: [{ before: { name: 'Kas' }, after: { name: 'Kas Toko' } }],
  });
  expect((await call('audit.list', { from: '2026-12-21' })).items).toEqual([]);
  expect((await call('audit.list', { from: '2026-12-20', to: '2026-12-20', entity: 'template' })).items).toHaveLength(
    1,
  );
});

function longJournal(entries) {
  return `date,number,description,account,debit,credit\n${Array.from({ length: entries }, (_, index) => `2025-03-01,${index},x,Kas,1,\n2025-03-01,${index},x,Bank,,1\n`).join('')}`;
}

test('while a job runs, reads see none of it; cancelled, it leaves nothing', async () => {
  const { importFile, balances } = await newBook();
  const controller = new AbortController();
  let seenMeanwhile;
  const onProgress = (fraction) => {
    if (fraction > 0.3) seenMeanwhile ??= balances().finally(() => controller.abort());
  };
  expect(await codeOf(importFile('journal', longJournal(20_000), {}, { signal: controller.signal, onProgress }))).toBe(
    'CANCELLED',
  );
  expect(await seenMeanwhile).toEqual({});
  expect(await balances()).toEqual({});
});

test('two programs take turns at one book, and each notices the other', async () => {
  const first = await newBook();
  const second = await openBook(first.path);
  const noticed = vi.fn();
  first.book.onChange(noticed);
  await second.post('2025-03-01', CAPITAL);
  await vi.waitFor(() => expect(noticed).toHaveBeenCalled(), 10_000);

  await Promise.all([
    first.importFile('journal', longJournal(2000)),
    ...Array.from({ length: 9 }, () => second.post('2025-03-01', CAPITAL)),
  ]);
  expect(await first.balances()).toEqual({ Kas: 7000, Bank: -2000, 'Modal Pemilik': -5000 });
  expect((await first.call('journal.list', { limit: 1 })).items[0].number).toBe('JU-202503-2010');
  expect((await second.call('book.verify', {})).faults).toEqual([]);
});

test('a write sees neither what was rolled back nor a stale chart', async () => {
  const { call, post, path } = await newBook();
  await call('accounts.update', { id: 'Kas', name: 'Laci' }, { dryRun: true });
  await post('2025-01-10', CAPITAL);
  await (await openBook(path)).call('accounts.update', { id: 'Kas', name: 'Brankas' });
  expect(await codeOf(post('2025-01-10', CAPITAL))).toBe('NOT_FOUND');
});
