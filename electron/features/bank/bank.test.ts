import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeOf, newBook, openBook, refusalOf } from '#testing/books';
import { cost, line, shop, warningsOf } from '#testing/trade';

const M = 1_000_000;

/** A row is `[day of November 2025, description, amount]`. With `opening`, rows get their running balance. */
function csvOf(rows, opening) {
  let balance = opening;
  return [
    'date;description;amount;balance',
    ...rows.map(
      ([day, words, amount]) =>
        `2025-11-${String(day).padStart(2, '0')};${words};${amount};${opening === undefined ? '' : (balance += amount)}`,
    ),
  ].join('\n');
}

async function banked(opened) {
  const book = opened ?? (await shop());
  const { call } = book;
  const open = async (account = 'Bank') => (await call('bank.suggestions', { account })).items;
  return {
    ...book,
    open,
    statement: (rows, opening, account = 'Bank') =>
      call('bank.import', { account, file: { name: 'mutasi.csv', content: Buffer.from(csvOf(rows, opening)) } }),
    amounts: async () =>
      (await call('bank.lines', { account: 'Bank', limit: 1000 })).items.map(({ amount }) => Number(amount)),
    report: (input) => call('bank.reconciliation', { account: 'Bank', ...input }),
    async acceptFirst() {
      const [
        {
          suggestions: [best],
        },
      ] = await open();
      await call('bank.match', best.match);
      return best;
    },
  };
}

describe('importing', () => {
  test('again adds nothing, keeps identical rows, shows the pending one, and can be undone', async () => {
    const { call, importFile, amounts } = await banked();
    const file = readFileSync(new URL('../../../testing/bank/bca-individual-id.csv', import.meta.url));
    expect(await importFile('bank', file, { account: 'Bank' })).toMatchObject({
      created: 8,
      layout: 'KlikBCA',
      pending: [{ amount: '615000.00' }],
    });
    expect(await importFile('bank', file)).toMatchObject({ created: 0, skipped: 8 });
    expect((await amounts()).filter((amount) => amount === -45_000)).toHaveLength(2);
    const { items } = await call('bank.imports', { account: 'Bank' });
    expect([await call('bank.undoImport', { id: items[0].id }), await amounts()]).toEqual([{ removed: 8 }, []]);
  });

  test.each([0, undefined])(
    'overlapping files in any order give each line once (opening balance %s)',
    async (opening) => {
      const { statement, amounts, call } = await banked(await newBook());
      const rows = fc.array(
        fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom('a', 'b'), fc.constantFrom(-5, 5, 7)),
        { minLength: 2, maxLength: 14 },
      );
      const days = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 0, max: 4 })), { maxLength: 3 });
      await fc.assert(
        fc.asyncProperty(rows, days, async (unsorted, spans) => {
          const all = unsorted.toSorted(([a], [b]) => a - b);
          for (const [from, length] of [...spans, [1, 6]]) {
            const part = all.filter(([day]) => day >= from && day <= from + length);
            if (part.length > 0)
              await statement(
                part,
                opening === undefined
                  ? opening
                  : all.reduce((sum, [day, , amount]) => sum + (day < from ? amount : 0), 0),
              );
          }
          const imported = await amounts();
          for (const { id } of (await call('bank.imports', { account: 'Bank' })).items)
            await call('bank.undoImport', { id });
          expect([imported.toSorted(), await amounts()]).toEqual([all.map(([, , amount]) => amount).toSorted(), []]);
        }),
        { seed: 8, numRuns: 60 },
      );
    },
  );

  test('a reworded line is known, a late one is added, and so is its twin in a later file of the same day', async () => {
    const { statement, call, amounts, report } = await banked();
    const first = await statement(
      [
        [2, 'NBMB ANI', 100],
        [5, 'QR', -45],
      ],
      0,
    );
    expect(
      await statement(
        [
          [2, 'NBMB ANI WS_OB 17', 100],
          [3, 'terlambat', 9],
          [5, 'QR', -45],
        ],
        0,
      ),
    ).toMatchObject({ created: 1, skipped: 2 });
    expect((await statement([[7, 'QR', -45]], 64)).created + (await statement([[7, 'QR', -45]], 19)).created).toBe(2);
    expect((await report()).statementBalance).toBe('-26.00');
    expect(warningsOf(await statement([[20, 'x', 1]], 500))).toContain('526 away');
    await call('bank.undoImport', { id: first.id });
    expect(await amounts()).toEqual([100, 9, -45, -45, -45, 1]);
  });

  test('a mapping of columns is remembered, and another currency is refused', async () => {
    const { importFile, amounts } = await banked();
    const file = (day) => `Kapan;Apa;Berapa\n${day}/11/2025;x;1.500,50`;
    expect(await codeOf(importFile('bank', file(13)))).toBe('COLUMN_MISSING');
    await importFile('bank', file(13), { columns: { date: 'Kapan', description: 2, amount: 'Berapa' } });
    await importFile('bank', file(14));
    expect(await amounts()).toEqual([1500.5, 1500.5]);
    expect(await codeOf(importFile('bank', 'date,amount,currency\n2025-11-01,5,USD'))).toBe('CURRENCY_MISMATCH');
  });
});

describe('matching', () => {
  test('sure matches take entries, invoices by number and by name, and PPh 23, down to no difference', async () => {
    const { call, post, sell, buy, statement, open, report, taxes, faults } = await banked();
    await post('2025-11-02', { 'Beban Sewa': 2 * M, Bank: -2 * M });
    const [first, second] = [await sell([line(M)]), await sell([line(10 * M)])];
    await buy([cost(3 * M)]);
    await statement(
      [
        [4, 'SEWA', -2 * M],
        [5, `TRSF CR ${first.number.replaceAll('/', ' ')}`, 1_110_000],
        [6, `DARI PT PEMBELI ${second.number}`, 10_900_000],
        [7, 'KE 002 PEMASOK', -3_330_000],
        [8, 'ENTAH', -77],
      ],
      0,
    );
    expect((await report()).difference).toBe('8679923.00');
    expect(await call('bank.acceptSure', { account: 'Bank' })).toMatchObject({ matched: 4, open: 1 });
    await call('bank.match', { lines: [(await open())[0].id], splits: [{ account: 'Beban Sewa' }] });
    expect([await report(), (await taxes()).PPH23_CREDIT, await faults()]).toMatchObject([
      { difference: '0.00', steps: [] },
      200_000,
      [],
    ]);
    expect((await call('invoices.list', {})).items.map(({ status }) => status)).toEqual(['PAID', 'PAID']);
  });

  test('one line pays several invoices, and several lines one, each on its day', async () => {
    const { call, sell, statement, open, acceptFirst } = await banked();
    const [, , last] = [await sell([line(M)]), await sell([line(2 * M)]), await sell([line(9 * M)])];
    await statement([
      [5, 'PT PEMBELI', 3_330_000],
      [10, 'a', 4 * M],
      [12, 'b', 5_990_000],
    ]);
    expect((await acceptFirst()).match.documents).toHaveLength(2);
    await call('bank.match', { lines: (await open()).map(({ id }) => id), documents: [{ document: last.id }] });
    expect(
      (await call('invoices.get', { id: last.id })).payments.map(({ date, amount }) => [date, Number(amount)]),
    ).toEqual([
      ['2025-11-10', 4 * M],
      ['2025-11-12', 5_990_000],
    ]);
  });

  test('a QRIS settlement, a bank fee, a day of takings, and a payment with its fee on a line of its own', async () => {
    const { post, sell, statement, acceptFirst, balances, open } = await banked();
    await post('2025-11-01', { Bank: 3_187_000, 'Penjualan Barang': -3_187_000 });
    await sell([line(M)]);
    for (const amount of [400_000, 250_000]) await post('2025-11-10', { Bank: amount, 'Penjualan Barang': -amount });
    await post('2025-11-20', { 'Beban Sewa': 902_500, Bank: -902_500 });
    await statement([
      [2, 'KR OTOMATIS QR : 3187000.00 DDR: 22309.00', 3_164_691],
      [6, 'PEMBELI', 1_103_500],
      [11, 'SETORAN', 650_000],
      [20, 'KE ANI', -900_000],
      [20, 'BIAYA TXN', -2500],
    ]);
    for (let count = 0; count < 4; count += 1) await acceptFirst();
    expect([await open(), await balances()]).toMatchObject([
      [],
      { Bank: 4_015_691, 'Beban Administrasi Bank': 28_809 },
    ]);
  });

  test('a transfer is booked once, and then found from the other account', async () => {
    const { call, statement, acceptFirst, balances } = await banked();
    await statement([[3, 'PINDAH', -5 * M]]);
    await statement([[3, 'MASUK', 5 * M]], undefined, 'Kas');
    await acceptFirst();
    expect([(await call('bank.acceptSure', { account: 'Kas' })).open, await balances()]).toEqual([
      0,
      { Kas: 5 * M, Bank: -5 * M },
    ]);
  });

  test('two callers at once book a line once, and a difference changes nothing', async () => {
    const { call, statement, open, balances, path } = await banked();
    await statement([[3, 'x', -500]]);
    const match = { lines: [(await open())[0].id], splits: [{ account: 'Beban Sewa' }] };
    expect(
      (await refusalOf(call('bank.match', { ...match, splits: [{ account: 'Beban Sewa', amount: 400 }] }))).messageEn,
    ).toContain('Rp100 apart');
    const other = await openBook(path);
    const outcomes = await Promise.allSettled([call, other.call, call].map((caller) => caller('bank.match', match)));
    expect(outcomes.map(({ reason }) => reason?.data.code).toSorted()).toEqual([
      'ALREADY_MATCHED',
      'ALREADY_MATCHED',
      undefined,
    ]);
    expect(await balances()).toEqual({ 'Beban Sewa': 500, Bank: -500 });
  });

  test('unmatching voids only what the match made, and voiding an entry opens its line', async () => {
    const { call, post, statement, open, balances } = await banked();
    const entry = await post('2025-11-03', { 'Beban Sewa': 400, Bank: -400 });
    await statement([[3, 'x', -500]]);
    const [{ id }] = await open();
    const match = { lines: [id], entries: [{ entry: entry.number }], fee: 100 };
    await call('bank.match', match);
    await call('bank.unmatch', { id });
    expect(await balances()).toEqual({ 'Beban Sewa': 400, Bank: -400 });
    await call('bank.match', match);
    await call('journal.void', { id: entry.id, reason: 'x' });
    expect(await open()).toHaveLength(1);
  });

  test('the reconciliation names each part of the difference', async () => {
    const { call, post, statement, open, report } = await banked();
    await post('2025-10-01', { Bank: 1000, 'Modal Saham': -1000 });
    const early = await post('2025-10-31', { 'Beban Sewa': 60, Bank: -60 });
    await post('2025-11-04', { 'Beban Sewa': 7, Bank: -7 });
    await statement(
      [
        [2, 'lama', -60],
        [3, 'terbuka', 300],
        [5, 'bukan kita', 20],
      ],
      1001,
    );
    const [late, , stray] = await open();
    await call('bank.match', { lines: [late.id], entries: [{ entry: early.id }] });
    await call('bank.ignore', { lines: [stray.id] });
    const { statementBalance, steps, ledgerBalance } = await report();
    expect([statementBalance, ...steps.map(({ amount }) => amount), ledgerBalance].map(Number)).toEqual([
      1261, -300, -7, -20, -1, 933,
    ]);
  });

  test('a foreign account is matched in its own currency', async () => {
    const { call, statement, open, balances } = await banked();
    await call('accounts.create', { code: '1-1140', name: 'Dolar', type: 'ASSET', isCash: true, currency: 'USD' });
    await call('exchangeRates.set', { currency: 'USD', date: '2025-11-01', rate: 16_000 });
    await statement([[3, 'WIRE', 90]], 0, 'Dolar');
    await call('bank.match', {
      lines: [(await open('Dolar'))[0].id],
      splits: [{ account: 'Penjualan Barang' }],
      fee: 10,
    });
    expect(await balances()).toEqual({
      Dolar: 1_440_000,
      'Beban Administrasi Bank': 160_000,
      'Penjualan Barang': -1_600_000,
    });
    expect((await call('bank.reconciliation', { account: 'Dolar' })).difference).toBe('0.00');
  });
});

describe('rules', () => {
  test('the first that fits wins, group by group, and splits by amount and percent', async () => {
    const { call, statement, open, acceptFirst, balances } = await banked();
    await statement([
      [3, 'BAYAR KE PLN PUSAT 123', -1001],
      [4, 'PLN refund', 50],
    ]);
    const when = { contains: ['pln'], direction: 'OUT' };
    expect(await call('bankRules.preview', { when })).toMatchObject({ count: 1, open: 1 });
    await call('bankRules.create', {
      name: 'Umum',
      when: { maxAmount: M, direction: 'OUT' },
      splits: [{ account: 'Sumbangan' }],
    });
    const splits = [
      { account: 'Beban Administrasi Bank', amount: 100 },
      { account: 'Beban Sewa', percent: 50 },
      { account: 'Beban Asuransi', percent: 50 },
    ];
    await call('bankRules.create', {
      name: 'Listrik',
      group: 'Rutin',
      when,
      splits,
      memo: '{{counterparty}}, {{MonthYear}}',
    });
    expect((await open())[0].suggestions[0].label).toBe('Sumbangan');
    await call('bankRules.move', { id: 'Listrik', by: -1, wholeGroup: true });
    expect((await acceptFirst()).match.description).toBe('PLN PUSAT, November 2025');
    expect(await balances()).toEqual({
      Bank: -1001,
      'Beban Administrasi Bank': 100,
      'Beban Sewa': 451,
      'Beban Asuransi': 450,
    });
    const { details } = await refusalOf(
      call('bankRules.create', { name: 'umum', when: {}, splits: splits.slice(0, 2), memo: '{{x}}' }),
    );
    expect(details.map(({ field }) => field)).toEqual(['name', 'when.contains', 'splits', 'memo']);
  });

  test('tax makes a paid bill, and no rule is sure of a line whose entry may exist', async () => {
    const { call, post, statement, taxes, open } = await banked();
    await call('bankRules.create', {
      name: 'Net',
      when: { counterparty: 'pemasok' },
      splits: [{ account: 'Beban Sewa' }],
      contact: 'PT Pemasok',
      tax: 'PPN',
    });
    await post('2025-11-01', { 'Beban Sewa': 999, Bank: -999 });
    await statement([
      [3, 'KE PT PEMASOK', -555_000],
      [15, 'KE PT PEMASOK', -999],
    ]);
    expect(await call('bank.acceptSure', { account: 'Bank' })).toMatchObject({ matched: 1, open: 1 });
    expect([await taxes(), (await open())[0].suggestions[0].match.entries]).toMatchObject([
      { PPN_INPUT: 55_000 },
      { length: 1 },
    ]);
    await call('bank.undoImport', { id: (await call('bank.imports', { account: 'Bank' })).items[0].id, unmatch: true });
    expect(await taxes()).toEqual({});
  });

  test("with no rule, a line is suggested as its like was booked, or by the bank's words", async () => {
    const { call, statement, open } = await banked();
    await statement([
      [3, 'KARTU DEBIT SPBU MELATI 0311', -200],
      [9, 'KARTU DEBIT SPBU MELATI 0911', -350],
      [10, 'KARTU DEBIT TOKO LAIN', -1],
      [30, 'BIAYA ADM', -17],
      [30, 'BUNGA', 5],
      [30, 'PAJAK BUNGA', -1],
    ]);
    await call('bank.match', { lines: [(await open())[0].id], splits: [{ account: 'Beban Sewa' }] });
    expect((await open()).map(({ suggestions: [best] }) => best?.label)).toEqual([
      'Beban Sewa',
      undefined,
      'Beban Administrasi Bank',
      'Pendapatan Bunga Bank',
      'Pajak atas Bunga Bank',
    ]);
  });
});

test('nothing is sure that may be booked already, or that only looks alike', async () => {
  const { call, sell, post, statement, open } = await banked();
  const [paid] = [await sell([line(M)]), await sell([line(M)])];
  await call('invoices.pay', { id: paid.id, date: '2025-11-04' });
  await post('2025-11-20', { 'Beban Sewa': 100, Bank: -100 }, { description: 'Makan siang' });
  await call('bankRules.create', { name: 'Listrik', when: { contains: ['PLN'] }, splits: [{ account: 'Beban Sewa' }] });
  await statement([
    [10, 'DARI PT PEMBELI', 1_110_000],
    [20, 'TARIKAN', -100],
    [20, 'QR Makan siang', -100],
    [21, 'KE KAPLNET', -7],
  ]);
  expect((await open()).map(({ suggestions }) => suggestions[0]?.isSure ?? false)).toEqual([false, false, true, false]);
});

test('a file that starts within a day is told from one that repeats it', async () => {
  const { statement, report } = await banked();
  await statement([
    [4, 'W', 2],
    [5, 'TRF KE ANI', -150],
  ]);
  expect(
    (
      await statement([
        [5, 'MCM InhouseTrf ANI LESTARI', -150],
        [6, 'X', 1],
      ])
    ).created,
  ).toBe(1);
  await statement(
    [
      [9, 'Andi', 100],
      [9, 'Budi', -100],
    ],
    1000,
  );
  expect([
    (
      await statement(
        [
          [9, 'Citra', 100],
          [10, 'Dedi', 5],
        ],
        1000,
      )
    ).created,
    (await report()).statementBalance,
  ]).toEqual([2, '1105.00']);
});
