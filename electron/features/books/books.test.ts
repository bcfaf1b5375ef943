import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { codeOf, newBook, newPkpBook, openBook } from '#testing/books';

async function filledBook() {
  const { path, book, call, post } = await newPkpBook();
  await post('2025-01-10', { Kas: 500, 'Modal Saham': -500 });
  await call('contacts.create', { name: 'Pembeli' });
  await call('invoices.create', {
    contact: 'Pembeli',
    date: '2025-02-01',
    lines: [{ description: 'Meja', quantity: 1, unitPrice: 1200 }],
    post: true,
  });
  await call('periods.lock', { through: '2025-01-31' });
  const { head } = await call('book.verify', {});
  await book.close();
  return { path, head };
}

function byHand(path, sql, { withoutTriggers }) {
  const db = new Database(path);
  try {
    const triggers = withoutTriggers
      ? db.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all()
      : [];
    db.pragma(`foreign_keys = ${!withoutTriggers}`);
    db.exec(`BEGIN; ${triggers.map((name) => `DROP TRIGGER ${name};`).join('')} ${sql}; COMMIT`);
  } finally {
    db.close();
  }
}

function newEntry(date, first, second) {
  return `INSERT INTO lines VALUES (9, 0, 3, '${date}', 0, ${first}, NULL, NULL, NULL, NULL), (9, 1, 4, '${date}', 0, ${second}, NULL, NULL, NULL, NULL);
    INSERT INTO entries (id, uuid, number, date, description, source, total, event) VALUES (9, 'u', 'n', '${date}', 'x', 'manual', 5, 2)`;
}

test('the database itself refuses what the ledger refuses', async () => {
  const { path } = await filledBook();
  const attempts = {
    'UPDATE lines SET amount = 1': 'append-only',
    'DELETE FROM entries': 'append-only',
    'DELETE FROM taxFacts': 'append-only',
    "UPDATE auditEvents SET actor = 'x'": 'append-only',
    "INSERT INTO lines VALUES (1, 5, 3, '2025-01-10', 0, 5, NULL, NULL, NULL, NULL)": 'no more lines',
    "INSERT INTO lines VALUES (9, 0, 3, '2025-03-01', 0, 5, NULL, NULL, NULL, NULL)": 'FOREIGN KEY',
    [newEntry('2025-03-01', 5, -4)]: 'does not balance',
    [newEntry('2025-01-31', 5, -5)]: 'locked',
  };
  for (const [sql, cause] of Object.entries(attempts))
    expect(() => byHand(path, sql, { withoutTriggers: false })).toThrow(cause);
});

describe('verify', () => {
  test.each([
    ['a line', 'UPDATE lines SET amount = amount + 1 WHERE entryId = 1 AND position = 0', 'entries'],
    [
      'an entry and its balances alike',
      'UPDATE lines SET amount = amount * 2; UPDATE monthlyBalances SET debit = debit * 2, credit = credit * 2',
      'entries',
    ],
    ['a description', "UPDATE entries SET description = 'x' WHERE id = 1", 'entries'],
    ['a removed entry', 'DELETE FROM lines WHERE entryId = 1; DELETE FROM entries WHERE id = 1', 'entries'],
    ['a smuggled entry', newEntry('2025-03-01', 5, -5), 'entries'],
    ['a tax fact', 'UPDATE taxFacts SET base = 1', 'entries'],
    ['a balance', 'UPDATE monthlyBalances SET debit = debit + 1 WHERE debit > 0', 'balances'],
    ['a cash flow', 'DELETE FROM dailyCashFlows', 'balances'],
    ['an audit event', "UPDATE auditEvents SET actor = 'x' WHERE sequence = 2", 'chain'],
    ['an audited change', "UPDATE auditChanges SET after = '{}' WHERE event = 3", 'chain'],
    [
      'a removed event',
      'DELETE FROM auditChanges WHERE event = 3; DELETE FROM auditEvents WHERE sequence = 3',
      'chain',
    ],
    [
      "an account's type",
      "UPDATE accounts SET type = 'ASSET', category = 'OTHER_CURRENT_ASSET' WHERE code = '6-1100'",
      'chain',
    ],
    ["an invoice's date", "UPDATE documents SET date = '2025-03-01'", 'chain'],
    ["a buyer's NPWP", "UPDATE contacts SET npwp = '0013121660091000'", 'chain'],
    ['the tax regime', "UPDATE profile SET taxRegime = 'UMKM'", 'chain'],
    ['the lock', 'UPDATE periodLock SET lockedThrough = NULL', 'chain'],
    ['a closed year', "INSERT INTO closedYears (year, through) VALUES (2024, '2024-12-31')", 'chain'],
    ['an amount due', 'UPDATE documents SET amountDue = 0', 'documents'],
    ['a missing account', "DELETE FROM accounts WHERE name = 'Kas'", 'file'],
  ])('finds %s altered by hand', async (_name, sql, check) => {
    const { path } = await filledBook();
    byHand(path, sql, { withoutTriggers: true });
    const { ok, faults } = await (await openBook(path)).call('book.verify', {});
    expect(ok).toBe(false);
    expect(faults.map((fault) => fault.check)).toContain(check);
  });

  test('only a head kept elsewhere shows that the end was cut off', async () => {
    const { path, head } = await filledBook();
    byHand(
      path,
      'UPDATE periodLock SET lockedThrough = NULL; DELETE FROM auditChanges WHERE event = 5; DELETE FROM auditEvents WHERE sequence = 5',
      {
        withoutTriggers: true,
      },
    );
    const { call } = await openBook(path);
    expect((await call('book.verify', {})).ok).toBe(true);
    expect((await call('book.verify', { head: head.slice(0, 32) })).faults).toMatchObject([{ check: 'chain' }]);
  });

  test('passes text of any kind, and an earlier head', async () => {
    const { call, post } = await newBook();
    const { head } = await call('book.verify', {});
    await post('2025-01-10', { Kas: 1, Bank: -1 }, { description: 'a\0b \ud800 "😀"\n=1+1' });
    expect(await call('book.verify', { head })).toMatchObject({ ok: true, entries: 1, lines: 2, events: 2 });
  });
});

describe('the profile', () => {
  test('stores an NPWP as 16 digits, and checks the NITKU against it', async () => {
    const { call } = await newBook({ npwp: '01.312.166.0-091.000' });
    expect((await call('book.get', {})).npwp).toBe('0013121660091000');
    expect(await codeOf(call('book.update', { nitku: '0999900004428000000000' }))).toBe('INVALID_INPUT');
    expect(await call('book.update', { nitku: '0013121660091000000001', city: 'Solo' })).toMatchObject({
      name: 'Usaha Uji',
      city: 'Solo',
    });
  });

  test('opening balances move with the first day', async () => {
    const { call, balances } = await newBook();
    await call('openingBalances.set', { lines: [{ account: 'Kas', debit: 70 }], differenceTo: 'Modal Pemilik' });
    await call('book.update', { startDate: '2025-07-01' });
    expect(await balances('2025-06-29')).toEqual({});
    expect(await balances('2025-06-30')).toEqual({ Kas: 70, 'Modal Pemilik': -70 });
  });

  test('the fiscal year is fixed while a year is closed', async () => {
    const { call } = await newBook();
    await call('periods.closeYear', { year: 2025 });
    expect(await codeOf(call('book.update', { fiscalYearStartMonth: 4 }))).toBe('WRONG_STATUS');
  });
});

test('a change to the profile that reaches back is told or refused', async () => {
  const { call, post } = await newBook();
  expect(await call('book.update', { ptkpStatus: 'K_1' })).not.toHaveProperty('warnings');
  await post('2025-02-01', { Kas: 5, 'Pendapatan Jasa': -5 });
  expect((await call('book.update', { taxRegime: 'GENERAL' })).warnings[0].messageEn).toContain('earlier years');
  await call('periods.lock', { through: '2025-02-28' });
  expect(await codeOf(call('book.update', { fiscalYearStartMonth: 4 }))).toBe('WRONG_STATUS');
});
