import { describe, expect, test } from 'vitest';
import { codeOf, linesOf, newBook, refusalOf } from '#testing/books';

const FEE = { Kas: 100, 'Pendapatan Jasa': -100 };
const DRAFT = { post: false };

describe('posting', () => {
  test('numbers run by month without gaps, and only a posting takes one', async () => {
    const { post } = await newBook();
    const first = await post('2025-12-05', FEE);
    const draft = await post('2025-12-06', FEE, DRAFT);
    await refusalOf(post('2025-12-07', { Kas: 100, Bank: -99 }));
    const later = [await post('2025-12-01', FEE), await post('2026-01-01', FEE)];
    expect([first, draft, ...later].map(({ number }) => number)).toEqual([
      'JU-202512-0001',
      null,
      'JU-202512-0002',
      'JU-202601-0001',
    ]);
  });

  test('keeps every sen of the largest amounts, beyond what a float can add', async () => {
    const { call, post } = await newBook();
    for (let count = 0; count < 11; count += 1)
      await post('2025-01-10', { Kas: '9999999999999.99', 'Modal Pemilik': '-9999999999999.99' });
    expect((await call('reports.trialBalance', { asOf: '2025-01-10' })).totalDebit).toBe('109999999999999.89');
  });

  test('names each line that is wrong', async () => {
    const { call } = await newBook();
    const lines = [
      { account: 'Kas dan Bank', debit: 5 },
      { account: 'Tidak ada', credit: 5 },
      { account: 'Kas', debit: 1, credit: 1 },
      { account: 'Kas', debit: 1, contact: 'Siapa' },
    ];
    const { details } = await refusalOf(call('journal.create', { date: '2025-01-10', description: 'x', lines }));
    expect(details.map(({ field, code }) => `${field} ${code}`)).toEqual([
      'lines.0.account ACCOUNT_NOT_POSTABLE',
      'lines.1.account NOT_FOUND',
      'lines.2.debit INVALID_INPUT',
      'lines.3.contact NOT_FOUND',
    ]);
  });

  test('says by how much an entry is out', async () => {
    const { post } = await newBook();
    expect(await refusalOf(post('2025-01-10', { Kas: '1000.01', Bank: -1000 }, DRAFT))).toMatchObject({
      code: 'UNBALANCED',
      details: [{ messageEn: 'Debits of Rp1.000,01 and credits of Rp1.000 differ by Rp0,01.' }],
    });
  });

  test("warns of a date before the book's first day", async () => {
    const { post } = await newBook();
    expect((await post('2015-01-10', FEE)).warnings[0].messageEn).toContain('01/01/2025');
  });
});

describe('drafts', () => {
  test('stay out of the ledger, refuse a stale edit, and keep their id when posted', async () => {
    const { call, post, balances } = await newBook();
    const { id, version } = await post('2025-01-10', FEE, DRAFT);
    await call('journal.update', { id, version, description: 'Baru' });
    expect(await codeOf(call('journal.update', { id, version, description: 'Basi' }))).toBe('VERSION_CONFLICT');
    expect(await codeOf(call('journal.post', { id, version }))).toBe('VERSION_CONFLICT');
    expect(await balances()).toEqual({});

    expect(await call('journal.post', { id })).toMatchObject({ id, status: 'POSTED', description: 'Baru' });
    expect(await balances()).toEqual(FEE);
    for (const operation of ['journal.post', 'journal.update', 'journal.delete'])
      expect(await codeOf(call(operation, { id }))).toBe('WRONG_STATUS');
  });

  test('a deleted one stays in the audit trail', async () => {
    const { call, post } = await newBook();
    const { id } = await post('2025-01-10', FEE, DRAFT);
    await call('journal.delete', { id });
    expect(await codeOf(call('journal.get', { id }))).toBe('NOT_FOUND');
    expect((await call('audit.get', { sequence: 3 })).changes).toMatchObject([
      { before: { total: '100.00' }, after: null },
    ]);
  });

  test('many are posted in date order, all or none', async () => {
    const { call, post, balances } = await newBook();
    const drafts = [
      await post('2025-02-20', FEE, DRAFT),
      await post('2025-02-10', FEE, DRAFT),
      await post('2025-01-05', FEE, DRAFT),
    ];
    const ids = drafts.map(({ id }) => id);
    await call('periods.lock', { through: '2025-01-31' });
    expect((await refusalOf(call('journal.postMany', { ids }))).details).toMatchObject([
      { code: 'PERIOD_LOCKED', field: 'ids.2' },
    ]);
    expect(await balances()).toEqual({});
    const { items } = await call('journal.postMany', { ids: ids.slice(0, 2) });
    expect(items.map(({ date, number }) => [date, number])).toEqual([
      ['2025-02-10', 'JU-202502-0001'],
      ['2025-02-20', 'JU-202502-0002'],
    ]);
  });
});

describe('voiding and correcting', () => {
  test('a void posts a reversal, once', async () => {
    const { call, post, balances } = await newBook();
    await post('2025-01-10', FEE);
    const voided = await call('journal.void', { id: 'JU-202501-0001', reason: 'Ganda' });
    expect(voided).toMatchObject({ status: 'VOID', voidReason: 'Ganda', reversedBy: { number: 'JU-202501-0002' } });
    expect(linesOf(await call('journal.get', { id: voided.reversedBy.id }))).toEqual([
      ['Kas', -100],
      ['Pendapatan Jasa', 100],
    ]);
    expect(await balances('2025-01-10')).toEqual({});
    for (const id of [voided.id, voided.reversedBy.id])
      expect(await codeOf(call('journal.void', { id, reason: 'Lagi' }))).toBe('WRONG_STATUS');
  });

  test('an entry in a locked period is reversed in an open one', async () => {
    const { call, post, balances } = await newBook();
    const { id } = await post('2025-01-10', FEE);
    await call('periods.lock', { through: '2025-01-31' });
    expect((await refusalOf(call('journal.void', { id, reason: 'x' }))).details).toMatchObject([
      { code: 'PERIOD_LOCKED', field: 'reversalDate' },
    ]);
    await call('journal.void', { id, reason: 'x', reversalDate: '2025-02-01' });
    expect([await balances('2025-01-31'), await balances('2025-02-01')]).toEqual([FEE, {}]);
  });

  test('a correction replaces in one step, or not at all', async () => {
    const { call, post, balances } = await newBook();
    const { id } = await post('2025-01-10', FEE);
    await refusalOf(
      call('journal.correct', {
        id,
        reason: 'x',
        lines: [
          { account: 'Bank', debit: 10 },
          { account: '4-1100', credit: 9 },
        ],
      }),
    );
    expect((await call('journal.get', { id })).status).toBe('POSTED');

    const replacement = await call('journal.correct', {
      id,
      reason: 'x',
      lines: [
        { account: 'Bank', debit: 10 },
        { account: '4-1100', credit: 10 },
      ],
    });
    expect(replacement).toMatchObject({ date: '2025-01-10', description: 'Uji', corrects: { id } });
    expect(await call('journal.get', { id })).toMatchObject({ status: 'VOID', correctedBy: { id: replacement.id } });
    expect(await balances()).toEqual({ Bank: 10, 'Pendapatan Jasa': -10 });
  });

  test('a tax month follows a corrected date, unless it was set apart from it', async () => {
    const { call } = await newBook();
    const lines = [
      { account: '1-1430', debit: 20 },
      { account: '1-1440', debit: 5, tax: { period: '2025-06' } },
      { account: 'Bank', credit: 25 },
    ];
    const { id } = await call('journal.create', { date: '2026-01-10', description: 'x', lines, post: true });
    const corrected = await call('journal.correct', { id, reason: 'Salah tahun', date: '2025-12-10' });
    expect(corrected.lines.map(({ tax }) => tax?.period)).toEqual(['2025-12', '2025-06', undefined]);
  });
});

test('money in, money out and transfers need no debit or credit', async () => {
  const { call } = await newBook();
  const common = { date: '2025-01-10', description: 'x', post: true };
  expect(linesOf(await call('money.in', { ...common, amount: 900, category: 'Pendapatan Jasa' }))).toEqual([
    ['Bank', 900],
    ['Pendapatan Jasa', -900],
  ]);
  expect(linesOf(await call('money.out', { ...common, amount: 40, account: 'Kas', category: 'Prive' }))).toEqual([
    ['Prive', 40],
    ['Kas', -40],
  ]);
  expect(linesOf(await call('money.transfer', { ...common, amount: 500, fee: 6.5, from: 'Bank', to: 'Kas' }))).toEqual([
    ['Kas', 500],
    ['Beban Administrasi Bank', 6.5],
    ['Bank', -506.5],
  ]);
  expect(
    (await refusalOf(call('money.in', { ...common, amount: 1, account: 'Prive', category: 'Kas' }))).details.map(
      ({ field }) => field,
    ),
  ).toEqual(['account', 'category']);
  expect(await codeOf(call('money.transfer', { ...common, amount: 1, from: 'Kas', to: '1-1110' }))).toBe(
    'INVALID_INPUT',
  );
});

test('the list filters, and pages through drafts and entries together', async () => {
  const { call, post } = await newBook();
  await call('contacts.create', { name: 'Budi' });
  await post('2025-01-10', FEE, { description: 'Desain logo' });
  await post('2025-01-12', { Bank: 5, Kas: -5 }, { description: 'Setor tunai', reference: 'BKM-77' });
  await post('2025-01-10', FEE, { description: 'Desain kartu', ...DRAFT });
  const { id } = await call('money.out', {
    date: '2025-01-05',
    description: 'Kasbon',
    amount: 3,
    category: '1-1220',
    contact: 'Budi',
    post: true,
  });
  await call('journal.void', { id, reason: 'x', reversalDate: '2025-01-11' });

  const listed = async (filter) => {
    const names = [];
    for (let page = { nextCursor: undefined }; page.nextCursor !== null;) {
      page = await call('journal.list', { ...filter, limit: 1, cursor: page.nextCursor });
      names.push(...page.items.map(({ description }) => description.replace(/ JU.*/, '')));
    }
    return names;
  };
  expect(await listed({})).toEqual(['Setor tunai', 'Pembatalan', 'Desain kartu', 'Desain logo', 'Kasbon']);
  expect(await listed({ search: 'desa' })).toEqual(['Desain kartu', 'Desain logo']);
  expect(await listed({ search: 'bkm-77' })).toEqual(['Setor tunai']);
  expect(await listed({ search: 'JU-202501-0001' })).toEqual(['Desain logo']);
  expect(await listed({ search: '"*(' })).toEqual([]);
  expect(await listed({ account: 'Kas', to: '2025-01-10' })).toEqual(['Desain kartu', 'Desain logo']);
  expect(await listed({ account: 'Bank', contact: 'Budi', source: 'money-out', from: '2025-01-06' })).toEqual([
    'Pembatalan',
  ]);
  expect(await listed({ contact: 'Budi' })).toEqual(['Pembatalan', 'Kasbon']);
  expect(await listed({ status: 'VOID' })).toEqual(['Kasbon']);
  expect(await listed({ status: 'DRAFT' })).toEqual(['Desain kartu']);
});

test('a search finds every completion of a word, however many there are', async () => {
  const { call, post } = await newBook();
  for (const description of [
    'Desain',
    'Desa',
    'Desember',
    'Dessert café',
    ...Array.from({ length: 20 }, (_, index) => `Nota${index}`),
  ])
    await post('2025-01-10', FEE, { description });
  const counts = [];
  for (const search of ['des', 'DESA', 'desain', 'desak', 'cafe', 'café des', 'nota', 'nota1'])
    counts.push((await call('journal.list', { search })).items.length);
  expect(counts).toEqual([4, 2, 1, 0, 1, 1, 20, 11]);
});

test('purging hides what was voided on its own day, and changes no balance', async () => {
  const { call, post, balances } = await newBook();
  const sale = (date, amount, description) => post(date, { Kas: amount, 'Pendapatan Jasa': -amount }, { description });
  const [wrong, late, recent] = [
    await sale('2025-02-10', 900, 'Salah'),
    await sale('2025-02-11', 30, 'Terlambat'),
    await sale('2025-04-01', 1, 'Baru'),
  ];
  const lines = [
    { account: 'Kas', debit: 200 },
    { account: 'Pendapatan Jasa', credit: 200 },
  ];
  const { id } = await call('journal.correct', { id: wrong.id, reason: 'x', description: 'Benar', lines });
  await call('journal.void', { id: late.id, reason: 'x', reversalDate: '2025-04-01' });
  await call('journal.void', { id: recent.id, reason: 'x' });

  expect(await call('journal.purgeVoided', { before: '2025-04-01' })).toEqual({ purged: 1, kept: 1 });
  expect([
    await codeOf(call('journal.get', { id: wrong.number })),
    (await call('journal.get', { id })).corrects,
  ]).toEqual(['NOT_FOUND', null]);
  expect((await call('journal.list', { search: 'salah' })).items).toEqual([]);
  const ledger = await call('reports.generalLedger', { account: 'Kas', from: '2025-01-01', to: '2025-03-31' });
  expect(ledger).toMatchObject({
    totalDebit: '230.00',
    totalCredit: '0.00',
    items: [{ balance: '200.00' }, { balance: '230.00' }],
  });
  expect(await balances()).toEqual({ Kas: 200, 'Pendapatan Jasa': -200 });
  expect((await call('audit.list', { recordId: wrong.id })).items).toHaveLength(3);
  expect((await call('book.verify', {})).faults).toEqual([]);
});
