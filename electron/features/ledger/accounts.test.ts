import { describe, expect, test } from 'vitest';
import { codeOf, newBook, refusalOf } from '#testing/books';

test('a new account takes its place in the tree and its category from its parent', async () => {
  const { call, post } = await newBook();
  expect(
    await call('accounts.create', { code: '1-1125', name: 'BCA', type: 'ASSET', parent: 'Kas dan Bank' }),
  ).toMatchObject({ isCash: true, parent: '1-1100' });
  await post('2026-02-01', { BCA: 30, Kas: 12, 'Pendapatan Jasa': -42 });
  await post('2025-02-01', { Kas: 100, 'Pendapatan Jasa': -100 });
  const { items } = await call('accounts.list', {});
  expect(items.slice(0, 5).map(({ name, depth, balance }) => [name, depth, balance])).toEqual([
    ['Aset', 0, '142.00'],
    ['Kas dan Bank', 1, '142.00'],
    ['Kas', 2, '112.00'],
    ['Bank', 2, '0.00'],
    ['BCA', 2, '30.00'],
  ]);
  expect((await call('accounts.get', { id: '4-1100' })).balance).toBe('42.00');
});

test('the list pages without gaps', async () => {
  const { call } = await newBook();
  const first = await call('accounts.list', { limit: 50 });
  const second = await call('accounts.list', { cursor: first.nextCursor });
  expect([...first.items, ...second.items]).toEqual((await call('accounts.list', {})).items);
  expect(await codeOf(call('accounts.list', { cursor: 'nonsense' }))).toBe('INVALID_INPUT');
});

test('an account is named by id, code or name; an unclear name lists the candidates', async () => {
  const { call } = await newBook();
  const { id } = await call('accounts.get', { id: '1-1110' });
  for (const name of [id, ' kas ', '1-1110 Kas']) expect((await call('accounts.get', { id: name })).id).toBe(id);
  expect((await refusalOf(call('accounts.get', { id: 'Beban Listrik' }))).details[0].candidates[0]).toBe(
    '6-2200 Beban Listrik dan Air',
  );
  await call('accounts.create', { code: '1-1111', name: 'Kas', type: 'ASSET', isCash: true });
  expect((await refusalOf(call('accounts.get', { id: 'Kas' }))).details).toMatchObject([
    { code: 'AMBIGUOUS_NAME', candidates: ['1-1110 Kas', '1-1111 Kas'] },
  ]);
});

test.each([
  [{ code: '1-1110' }, 'code'],
  [{ parent: 'Kas' }, 'parent'],
  [{ parent: '6-0000' }, 'parent'],
  [{ type: 'EXPENSE', isCash: true }, 'isCash'],
  [{ category: 'SALES' }, 'category'],
  [{ role: 'PPN_OUTPUT' }, 'role'],
  [{ sptCode: '5311' }, 'sptCode'],
  [{ taxTreatment: 'FINAL' }, 'taxTreatment'],
])('an account with %j is refused at %s', async (fields, field) => {
  const { call } = await newBook();
  expect(
    (await refusalOf(call('accounts.create', { code: 'X', name: 'X', type: 'ASSET', ...fields }))).details,
  ).toMatchObject([{ field }]);
});

test('an account with history keeps its type, stays a leaf and cannot be deleted', async () => {
  const { call, post } = await newBook();
  await post('2025-01-10', { 'Piutang Lain-lain': 5, Kas: -5 });
  const id = 'Piutang Lain-lain';
  expect(
    (await refusalOf(call('accounts.update', { id, type: 'EXPENSE', parent: null, sptCode: null }))).details,
  ).toMatchObject([{ code: 'IN_USE', field: 'type' }]);
  expect(await codeOf(call('accounts.update', { id, isHeader: true }))).toBe('IN_USE');
  expect(await codeOf(call('accounts.delete', { id }))).toBe('IN_USE');
  expect(await codeOf(call('accounts.update', { id: '1-0000', parent: '1-1100' }))).toBe('INVALID_INPUT');
  await call('accounts.delete', { id: 'Tanah' });
  expect(await codeOf(call('accounts.get', { id: 'Tanah' }))).toBe('NOT_FOUND');
});

test('archiving needs a zero balance and no role, and stops postings but not voids', async () => {
  const { call, post } = await newBook();
  const { id } = await post('2025-01-10', { 'Beban Asuransi': 5, Kas: -5 });
  expect(await codeOf(call('accounts.archive', { id: 'Kas' }))).toBe('IN_USE');
  expect(await codeOf(call('accounts.archive', { id: 'Piutang Usaha' }))).toBe('IN_USE');
  await call('accounts.archive', { id: 'Beban Asuransi' });
  expect((await call('accounts.list', { search: 'asuransi' })).items).toEqual([]);
  expect(await codeOf(post('2025-01-11', { 'Beban Asuransi': 5, Kas: -5 }))).toBe('ACCOUNT_NOT_POSTABLE');
  await call('journal.void', { id, reason: 'Salah' });
  await call('accounts.unarchive', { id: 'Beban Asuransi' });
  expect((await post('2025-01-11', { 'Beban Asuransi': 5, Kas: -5 })).status).toBe('POSTED');
});

test('a role moves to the account that is given it', async () => {
  const { call } = await newBook();
  await call('accounts.update', { id: 'Kas', role: 'DEFAULT_CASH' });
  expect((await call('accounts.get', { id: 'Bank' })).role).toBeNull();
  expect(
    (await call('money.in', { date: '2025-01-10', description: 'Jasa', amount: 9, category: '4-1100' })).lines[0]
      .accountName,
  ).toBe('Kas');
});

test('marking a used account as cash corrects the cash flow of the past', async () => {
  const { call, post } = await newBook();
  await post('2025-01-10', { 'Piutang Lain-lain': 80, 'Pendapatan Jasa': -80 });
  await call('accounts.update', { id: 'Piutang Lain-lain', isCash: true });
  expect(await call('reports.cashFlow', { from: '2025-01-01', to: '2025-12-31' })).toMatchObject({
    operating: '80.00',
    closingCash: '80.00',
  });
  expect((await call('book.verify', {})).faults).toEqual([]);
});

describe('an account given only its code, name and type', () => {
  test.each([
    ['Piutang Usaha', 'ASSET', { category: 'RECEIVABLE', role: 'RECEIVABLE' }],
    ['Kas', 'ASSET', { isCash: false, role: null }],
    ['Hutang PPN', 'LIABILITY', { category: 'TAX_PAYABLE', role: 'PPN_OUTPUT' }],
    ['Saldo Laba', 'EQUITY', { role: 'RETAINED_EARNINGS' }],
    ['Penjualan Bunga Papan', 'REVENUE', { category: 'SALES', role: 'SALES' }],
    ['Pendapatan Bunga Papan', 'REVENUE', { category: 'SALES' }],
    ['Penjualan Lain-lain', 'REVENUE', { category: 'SALES' }],
    ['Pendapatan Lainnya', 'REVENUE', { category: 'OTHER_INCOME', taxTreatment: 'ORDINARY' }],
    ['Other Income', 'REVENUE', { category: 'OTHER_INCOME' }],
    ['Laba Penjualan Aset', 'REVENUE', { category: 'OTHER_INCOME' }],
    ['Sales Returns', 'REVENUE', { category: 'SALES_RETURN' }],
    ['Pendapatan Bunga Bank', 'REVENUE', { category: 'OTHER_INCOME', taxTreatment: 'FINAL' }],
    ['Beban PPh Final', 'EXPENSE', { role: 'UMKM_TAX_EXPENSE', taxTreatment: 'NON_DEDUCTIBLE' }],
  ])('%s', async (name, type, expected) => {
    const { call } = await newBook({ industry: 'empty' });
    expect(await call('accounts.create', { code: '1', name, type })).toMatchObject(expected);
  });

  test('takes no role from another', async () => {
    const { call } = await newBook();
    expect((await call('accounts.create', { code: '1', name: 'Piutang Dagang', type: 'ASSET' })).role).toBeNull();
  });
});
