import { describe, expect, test } from 'vitest';
import { codeOf, linesOf, newBook, refusalOf } from '#testing/books';

const FEE = { Kas: 100, 'Pendapatan Jasa': -100 };

test('a lock holds through its day, and moves back only with a recorded reason', async () => {
  const { call, post } = await newBook();
  await call('periods.lock', { through: '2025-03-31' });
  expect(await codeOf(post('2025-03-31', FEE))).toBe('PERIOD_LOCKED');
  await post('2025-04-01', FEE);
  expect(await codeOf(call('periods.lock', { through: '2025-02-28' }))).toBe('WRONG_STATUS');
  expect(await codeOf(call('periods.unlock', {}))).toBe('INVALID_INPUT');

  expect((await call('periods.unlock', { from: '2025-03-01', reason: 'Nota susulan' })).lockedThrough).toBe(
    '2025-02-28',
  );
  await post('2025-03-31', FEE);
  expect((await call('audit.get', { sequence: 4 })).changes).toMatchObject([
    { before: { lockedThrough: '2025-03-31' }, after: { reason: 'Nota susulan' } },
  ]);
});

describe('closing a year', () => {
  async function tradedYear() {
    const book = await newBook();
    await book.post('2025-03-01', { Kas: 900, 'Pendapatan Jasa': -900 });
    await book.post('2025-04-01', { 'Beban Sewa': 300, Prive: 50, Kas: -350 });
    return book;
  }

  test('moves profit and drawings to retained earnings, even past a lock, and shuts the year', async () => {
    const { call, post, balances } = await tradedYear();
    await call('periods.lock', { through: '2026-02-28' });
    const { years } = await call('periods.closeYear', { year: 2025 });
    expect(years).toMatchObject([
      { year: 2026, isClosed: false },
      { year: 2025, isClosed: true, profit: '600.00' },
    ]);
    expect(await balances()).toEqual({ Kas: 550, 'Saldo Laba': -550 });
    expect((await call('reports.trialBalance', { asOf: '2025-12-31', beforeClosing: true })).totalCredit).toBe(
      '900.00',
    );
    await call('periods.unlock', { reason: 'x' });
    expect(await codeOf(post('2025-12-31', FEE))).toBe('PERIOD_LOCKED');
    expect(await codeOf(call('journal.void', { id: years[1].closingEntry, reason: 'x' }))).toBe('OWNED_BY_SOURCE');
  });

  test('can be reopened, latest first, and closed again', async () => {
    const { call, post, balances } = await tradedYear();
    const before = await balances();
    for (const year of [2025, 2026]) await call('periods.closeYear', { year });
    expect((await refusalOf(call('periods.reopenYear', { year: 2025, reason: 'x' }))).messageEn).toBe(
      'Reopen 2026 first.',
    );
    for (const year of [2026, 2025]) await call('periods.reopenYear', { year, reason: 'x' });
    expect(await balances()).toEqual(before);
    await post('2025-12-31', FEE);
    await call('periods.closeYear', { year: 2025 });
    expect(await balances()).toEqual({ Kas: 650, 'Saldo Laba': -650 });
  });

  test('waits for its drafts', async () => {
    const { call, post } = await tradedYear();
    await post('2025-06-01', FEE, { post: false });
    expect((await refusalOf(call('periods.closeYear', { year: 2025 }))).messageEn).toContain('Drafts');
  });
});

test('opening balances are replaced as a whole, and must balance or say where the rest goes', async () => {
  const { call, balances } = await newBook();
  const lines = [
    { account: 'Bank', debit: 1000 },
    { account: 'Utang Usaha', credit: 300 },
  ];
  expect(await codeOf(call('openingBalances.set', { lines }))).toBe('UNBALANCED');
  const first = await call('openingBalances.set', { lines, differenceTo: 'Modal Pemilik' });
  expect([first.date, ...linesOf(first)]).toEqual([
    '2024-12-31',
    ['Bank', 1000],
    ['Utang Usaha', -300],
    ['Modal Pemilik', -700],
  ]);
  expect((await call('openingBalances.set', { lines, differenceTo: 'Modal Pemilik' })).entry).toBe(first.entry);

  await call('openingBalances.set', { lines: [{ account: 'Kas', debit: 5 }], differenceTo: 'Modal Pemilik' });
  expect(await balances('2024-12-31')).toEqual({ Kas: 5, 'Modal Pemilik': -5 });
  expect((await call('openingBalances.set', { lines: [] })).entry).toBeNull();
  expect(await balances()).toEqual({});
});
