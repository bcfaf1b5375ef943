import { expect, test } from 'vitest';
import { core } from '#testing/books';
import { servedBook } from '#testing/port';
import { PortHost } from '../host.ts';
import { balakaRoutes } from './routes.ts';

async function balaka() {
  const served = await servedBook();
  let token;
  const send = async (route, body, key = token) => {
    const [method, path] = route.split(' ');
    const response = await fetch(`${served.url}/api${path}`, {
      method,
      headers: key ? { authorization: `Bearer ${key}` } : {},
      ...(body && { body: JSON.stringify(body) }),
    });
    return { status: response.status, body: response.status === 204 ? null : await response.json() };
  };
  const { deviceCode, userCode } = (await send('POST /device/code', { clientId: 'skrip' })).body;
  await served.call('access.approveDevice', { userCode });
  token = (await send('POST /device/token', { deviceCode })).body.accessToken;
  const template = async (name) =>
    (await send('GET /templates')).body.find(({ templateName }) => templateName === name);
  const account = async (name) => (await send('GET /accounts')).body.find(({ accountName }) => accountName === name).id;
  const bill = {
    templateId: (await template('Bayar listrik dan air')).id,
    description: 'Listrik',
    amount: 500_000,
    transactionDate: '2025-12-15',
  };
  return { ...served, send, template, account, bill };
}

const sides = ({ journalEntries }) =>
  journalEntries.map(({ accountName, debitAmount, creditAmount }) => [accountName, debitAmount, creditAmount]);

test('the device flow tells each state, and its token lasts 30 days', async () => {
  const { send, call, passMinutes } = await balaka();
  const ask = async () => (await send('POST /device/code', { clientId: 'lain' })).body;
  const poll = async ({ deviceCode }) => (await send('POST /device/token', { deviceCode })).body;
  const [denied, forgotten, approved] = [await ask(), await ask(), await ask()];
  await fetch(forgotten.verificationUriComplete);
  await call('access.denyDevice', { userCode: denied.userCode });
  await call('access.approveDevice', { userCode: approved.userCode, package: 'read-only' });
  expect(await poll(approved)).toMatchObject({
    tokenType: 'Bearer',
    expiresIn: 2_592_000,
    scope: 'drafts:read,analysis:read,tax-export:read,accounts:read',
  });
  const errors = [await poll(forgotten), await poll(denied), await poll(approved), await poll({})];
  passMinutes(15);
  expect([...errors, await poll(forgotten)].map(({ error }) => error)).toEqual([
    'authorization_pending',
    'access_denied',
    'invalid_request',
    'invalid_request',
    'expired_token',
  ]);
  passMinutes(30 * 24 * 60);
  expect((await send('GET /analysis/company')).status).toBe(401);
  expect((await call('access.list', {})).items[0].expiresAt).toBe(new Date(2027, 0, 19, 10).toISOString());
});

test('a draft is made, changed, previewed, posted and voided', async () => {
  const { send, account, template, bill, balances } = await balaka();
  const draft = await send('POST /drafts', { ...bill, merchant: 'PLN', userApproved: true, category: null });
  expect(draft).toMatchObject({
    status: 201,
    body: { transactionNumber: null, status: 'DRAFT', merchant: 'PLN', amount: 500_000 },
  });
  const address = `/transactions/${draft.body.transactionId}`;
  await send(`PUT ${address}`, { accountSlots: { 2: await account('Kas') } });
  const changed = await send(`PUT ${address}`, {
    amount: 800_000.5,
    templateId: (await template('Bayar telepon dan internet')).id,
  });
  expect(sides(changed.body)).toEqual([
    ['Beban Telepon dan Internet', 800_000.5, 0],
    ['Kas', 0, 800_000.5],
  ]);
  expect((await send(`GET ${address}/journal-preview`)).body).toMatchObject({
    valid: true,
    errors: [],
    totalDebit: 800_000.5,
  });
  expect((await send(`POST ${address}/post`)).body).toMatchObject({
    transactionNumber: 'JU-202512-0001',
    status: 'POSTED',
    merchant: 'PLN',
  });
  expect((await send(`DELETE ${address}`)).status).toBe(400);
  expect((await send(`POST ${address}/void`, { reason: 'DUPLICATE', notes: 'Lihat nota' })).body.status).toBe('VOID');
  expect(await balances()).toEqual({});
  expect((await send('DELETE /transactions/purge-voided?before=2026-01-01')).body.purgedCount).toBe(1);
  expect((await send(`GET /analysis${address}`)).status).toBe(404);
});

test('free-form entries are checked, and a bulk post keeps what succeeds', async () => {
  const { send, account } = await balaka();
  const [cash, bank] = [await account('Kas'), await account('Bank')];
  const create = (first, accountId = cash) =>
    send('POST /transactions/journal-entry', {
      transactionDate: '2025-12-31',
      description: 'x',
      lines: [
        { accountId, ...first },
        { accountId: bank, debit: 0, credit: 5 },
      ],
    });
  const bad = [
    await create({ debit: 4, credit: 0 }),
    await create({ debit: 6, credit: 1 }),
    await create({ debit: 0, credit: 0 }),
    await create({ debit: 5 }, await account('Ekuitas')),
  ];
  expect(bad.map(({ status }) => status)).toEqual([400, 400, 400, 400]);
  const [kept, removed] = [
    (await create({ debit: 5, credit: 0 })).body.transactionId,
    (await create({ debit: 5 })).body.transactionId,
  ];
  expect((await send(`DELETE /transactions/${removed}`)).status).toBe(204);
  expect((await send('POST /transactions/bulk-post', { transactionIds: [removed, kept] })).body).toMatchObject({
    results: [
      { success: false, transactionNumber: null },
      { success: true, transactionNumber: 'JU-202512-0001', error: null },
    ],
    successCount: 1,
    failureCount: 1,
  });
});

test("the reports give the book's figures as numbers", async () => {
  const { send, post, bill } = await balaka();
  await post('2025-11-01', { Bank: 9_000_000, 'Modal Pemilik': -8_000_000, 'Pendapatan Jasa': -1_000_000 });
  await post('2025-12-01', { Bank: 2_220_000, 'Pendapatan Jasa': -2_000_000, 'PPN Keluaran': -220_000 });
  const { transactionId } = (await send('POST /transactions', { ...bill, merchant: 'PLN' })).body;
  const report = async (path) =>
    (
      await send(
        `GET /analysis/${path}${path.includes('?') ? '' : '?asOfDate=2025-12-31&startDate=2025-12-01&endDate=2025-12-31'}`,
      )
    ).body.data;
  expect(await report('trial-balance')).toMatchObject({ totalDebit: 11_220_000, totalCredit: 11_220_000 });
  expect(await report('income-statement')).toMatchObject({
    revenueItems: [{ accountCode: '4-1100', amount: 2_000_000 }],
    expenseItems: [{ amount: 500_000 }],
    netIncome: 1_500_000,
  });
  expect(await report('balance-sheet')).toMatchObject({
    totalAssets: 10_720_000,
    totalLiabilities: 220_000,
    totalEquity: 8_000_000,
    currentYearEarnings: 2_500_000,
    equityItems: [{ amount: 8_000_000 }],
  });
  expect(await report('cash-flow')).toMatchObject({
    operatingTotal: 1_720_000,
    financingItems: [],
    beginningCashBalance: 9_000_000,
    cashAccountBalances: [{ accountName: 'Bank', balance: 10_720_000 }],
  });
  expect(await report('snapshot?month=2025-12&year=2025')).toMatchObject({
    revenue: 2_000_000,
    revenueChange: 100,
    profitMargin: 75,
    cashBalance: 10_720_000,
    transactionCount: 2,
  });
  expect((await report('tax-summary')).items.filter(({ amount }) => amount)).toMatchObject([
    { taxType: 'PPN_OUTPUT', amount: 220_000 },
  ]);
  expect((await report('ledger')).entries).toHaveLength(5);
  expect((await report(`transactions/${transactionId}`)).merchant).toBe('PLN');
  expect((await send('GET /analysis/accounts?size=2&sort=isHeader&sort=balance,desc')).body).toMatchObject({
    content: [{ accountName: 'Bank' }, { accountName: 'Modal Pemilik' }],
    first: true,
    last: false,
    numberOfElements: 2,
  });
});

test('accounts are added, renamed and removed', async () => {
  const { send } = await balaka();
  const { status, body } = await send('POST /accounts', {
    accountCode: '6-9950',
    accountName: 'Beban Uji',
    accountType: 'EXPENSE',
  });
  expect([status, (await send(`PUT /accounts/${body.id}`, { accountName: 'Beban Baru' })).body.accountName]).toEqual([
    201,
    'Beban Baru',
  ]);
  expect([(await send(`DELETE /accounts/${body.id}`)).status, (await send(`GET /accounts/${body.id}`)).status]).toEqual(
    [204, 404],
  );
});

test('every route needs a key, and one that holds its scope outright', async () => {
  const { send, keyFor } = await balaka();
  const routes = balakaRoutes(new PortHost(core, () => undefined)).routes.filter(({ method }) => method !== 'ALL');
  expect(routes.length).toBeGreaterThan(20);
  const key = await keyFor({ scopes: ['proposals:write'] });
  for (const { method, path } of routes) {
    const route = `${method} ${path.replace(':id', '1')}`;
    expect([route, (await send(route, undefined, null)).status, (await send(route, undefined, key)).status]).toEqual([
      route,
      401,
      403,
    ]);
  }
});

test("what cannot be honoured is refused, in Balaka's words", async () => {
  const { send, bill, balances } = await balaka();
  expect([(await send('POST /transactions?dry_run=true', bill)).status, await balances()]).toEqual([400, {}]);
  expect((await send('POST /drafts', { ...bill, transactionDate: '15/12/2025' })).body.fieldErrors).toHaveProperty(
    'transactionDate',
  );
  expect((await send('GET /analysis/accounts?sort=colour')).status).toBe(400);
  expect(await send('GET /bills')).toMatchObject({ status: 404, body: { error: 'UNKNOWN_OPERATION' } });
});
