import { expect, test } from 'vitest';
import JSZip from 'jszip';
import { core, newBook } from '#testing/books';
import { readWorkbook } from '#testing/files';
import { servedBook } from '#testing/port';
import { PortHost } from '../host.ts';
import { balakaRoutes } from './routes.ts';

async function balaka(opened) {
  const served = await servedBook({ opened });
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
  return { ...served, token, send, template, account, bill };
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
    scope: 'drafts:read,analysis:read,bills:read,tax-export:read,accounts:read',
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
  const { send, keyFor, passMinutes } = await balaka();
  const routes = balakaRoutes(new PortHost(core, () => undefined)).routes.filter(({ method }) => method !== 'ALL');
  expect(routes.length).toBeGreaterThan(20);
  const key = await keyFor({ scopes: ['proposals:write'] });
  const expired = await keyFor({ package: 'full', expiresInDays: 1 });
  const ofAnotherBook = (await (await newBook()).call('access.grant', { name: 'lain', package: 'full' })).token;
  passMinutes(24 * 60);
  for (const { method, path } of routes) {
    const route = `${method} ${path.replace(':id', '1')}`;
    const statuses = [];
    for (const wrong of [null, expired, ofAnotherBook, key])
      statuses.push((await send(route, undefined, wrong)).status);
    expect([route, ...statuses]).toEqual([route, 401, 401, 401, 403]);
  }
});

test("what cannot be honoured is refused, in Balaka's words", async () => {
  const { send, bill, balances } = await balaka();
  expect([(await send('POST /transactions?dry_run=true', bill)).status, await balances()]).toEqual([400, {}]);
  expect((await send('POST /drafts', { ...bill, transactionDate: '15/12/2025' })).body.fieldErrors).toHaveProperty(
    'transactionDate',
  );
  expect((await send('GET /analysis/accounts?sort=colour')).status).toBe(400);
  const errorOf = async (...request) => (await send(...request)).body.error;
  expect([
    await errorOf('GET /colours'),
    await errorOf('GET /analysis/trial-balance'),
    await errorOf('POST /drafts', { ...bill, amount: 'x' }),
    await errorOf('GET /accounts', undefined, null),
  ]).toEqual(['NOT_FOUND', 'MISSING_PARAMETER', 'VALIDATION_ERROR', 'UNAUTHORIZED']);
});

test('a bill is made for a new vendor, approved, paid and listed', async () => {
  const { send, balances, call } = await balaka();
  const lines = [{ description: 'Server', quantity: 2, unitPrice: 500_000, taxRate: 11, expenseAccountCode: '6-4100' }];
  const request = {
    vendorName: 'PT Awan',
    billDate: '2025-12-01',
    dueDate: '2025-12-31',
    vendorInvoiceNumber: 'A-1',
    lines,
  };
  expect([
    (await send('POST /bills', { ...request, billDate: 'kemarin' })).status,
    (await call('contacts.list', {})).items,
  ]).toEqual([400, []]);
  const { status, body } = await send('POST /bills', request);
  expect([status, body]).toMatchObject([
    201,
    { status: 'DRAFT', vendorName: 'PT Awan', amount: 1_000_000, taxAmount: 110_000, totalAmount: 1_110_000 },
  ]);
  expect((await send(`POST /bills/${body.id}/approve`)).body.billNumber).toBe('TAG-202512-0001');
  expect((await send('GET /bills?status=overdue')).body).toMatchObject({
    totalElements: 1,
    content: [{ id: body.id }],
    items: [{ id: body.id }],
  });
  expect([(await send(`POST /bills/${body.id}/mark-paid`)).body.status, await balances()]).toEqual([
    'PAID',
    { Bank: -1_110_000, 'Beban Perangkat Lunak': 1_110_000 },
  ]);
});

test('transactions come in Spring pages, and closing counts unless it is excluded', async () => {
  const { send, bill, call } = await balaka();
  for (const amount of [3, 1, 2]) await send('POST /transactions', { ...bill, amount });
  expect((await send('GET /transactions?size=2&sort=amount,desc')).body).toMatchObject({
    totalPages: 2,
    content: [{ amount: 3, journalEntries: [{}, {}] }, { amount: 2 }],
  });
  await call('periods.closeYear', { year: 2025 });
  const expense = async (query) =>
    (await send(`GET /analysis/income-statement?startDate=2025-01-01&endDate=2025-12-31${query}`)).body.data
      .totalExpense;
  expect([await expense('&excludeClosing=true'), await expense('')]).toEqual([6, 0]);
});

test('a seed adds its accounts and templates, whole or not at all', async () => {
  const { url, token, call } = await balaka();
  const upload = async (templateAccount) => {
    const zip = new JSZip()
      .file(
        '02_chart_of_accounts.csv',
        'account_code,account_name,account_type,parent_code\n5.1,Operasional,EXPENSE,\n5.1.20,Beban Awan,EXPENSE,5.1',
      )
      .file(
        '05_journal_template_lines.csv',
        `template_name,line_order,account_code,account_hint,position,formula\nBayar Awan,1,${templateAccount},,DEBIT,amount\nBayar Awan,2,,BANK,CREDIT,amount\nSistem,1,,A,DEBIT,x\nSistem,2,,B,CREDIT,y`,
      );
    const body = new FormData();
    body.set('file', new File([await zip.generateAsync({ type: 'uint8array' })], 'seed.zip'));
    const response = await fetch(`${url}/api/data-import`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
      body,
    });
    return [response.status, await response.json()];
  };
  expect([(await upload('9.9'))[0], (await call('accounts.list', { search: 'beban awan' })).items]).toEqual([404, []]);
  expect(await upload('5.1.20')).toMatchObject([
    201,
    { totalRecords: 3, warnings: [expect.stringContaining('Sistem')] },
  ]);
  expect(
    (await call('templates.apply', { id: 'Bayar Awan', date: '2025-02-01', amount: 5, slots: { BANK: 'Kas' } })).total,
  ).toBe('5.00');
});

test('payroll runs as the guide describes, and baseSalary is only for those without their own', async () => {
  const { send, call, url, token, keyFor } = await balaka();
  await call('book.update', { npwp: '0999900004428000' });
  const hire = async (employeeId, extra) =>
    send('POST /employees', {
      employeeId,
      name: employeeId,
      hireDate: '2025-12-01',
      nikKtp: `327301150390000${employeeId.length}`,
      ...extra,
    });
  const [own, plain] = [(await hire('Ani', { ptkpStatus: 'K_1' })).body, (await hire('Bayu')).body];
  expect((await hire('Candra', { ptkpStatus: 'K_I_0' })).body.fieldErrors.ptkpStatus).toContain('annual return');
  const basic = (await send('POST /salary-components', { code: 'GAPOK', name: 'Gaji Pokok', componentType: 'EARNING' }))
    .body;
  const assignment = { salaryComponentId: basic.id, amount: 9_000_000, effectiveDate: '2025-12-01' };
  const assigned = await send(`POST /employees/${own.id}/salary-components`, assignment);
  expect([assigned.status, (await send(`POST /employees/${own.id}/salary-components`, assignment)).status]).toEqual([
    201, 400,
  ]);
  await send(`PUT /employees/${own.id}/salary-components/${assigned.body.id}`, { ...assignment, amount: 10_000_000 });

  const created = await send('POST /payroll', { payrollPeriod: '2025-12', notes: 'Desember' });
  expect(created).toMatchObject({
    status: 201,
    body: { status: 'DRAFT', employeeCount: 0, totalNet: 0, notes: 'Desember' },
  });
  const at = `/payroll/${created.body.id}`;
  const slip = `GET /payroll/employees/${plain.id}/1721-a1?year=2025`;
  const statuses = async (...routes) =>
    Promise.all(
      routes.map(
        async (route) => (await send(route, route === 'POST /payroll' && { payrollPeriod: '2025-12' })).status,
      ),
    );
  expect(await statuses('POST /payroll', `POST ${at}/approve`, slip, 'GET /payroll/schedule')).toEqual([
    400, 400, 404, 404,
  ]);
  expect((await send(`POST ${at}/calculate`, { baseSalary: 5_000_000, jkkRiskClass: 2 })).body).toMatchObject({
    totalGross: 15_000_000,
    totalDeductions: 600_000,
  });
  expect((await send(`GET ${at}`)).body.details).toMatchObject([
    { baseSalary: 10_000_000, bpjsJkk: 54_000 },
    { baseSalary: 5_000_000, netPay: 4_800_000 },
  ]);
  expect([
    ...(await statuses(`DELETE ${at}`)),
    ...(await statuses(`POST ${at}/approve`)),
    ...(await statuses(`POST ${at}/post`)),
  ]).toEqual([400, 200, 200]);

  // 5.000.000, with 4% Kesehatan, 0.54% JKK and 0.3% JKM.
  expect((await send(slip)).body).toMatchObject({
    year: 2025,
    employee: { monthCount: 1 },
    calculation: { penghasilanBruto: 5_242_000, biayaJabatan: 262_100, pkp: 0 },
  });
  expect((await send('GET /payroll?year=2025&status=POSTED&sort=payrollPeriod,desc')).body.totalElements).toBe(1);
  expect((await send('GET /payroll/pph21/summary?year=2025')).body.totalGross).toBe(15_726_000);
  expect((await send('GET /tax-export/ebupot-pph21?year=2025')).body.items).toHaveLength(2);
  const workbook = await fetch(`${url}/api/tax-export/ebupot-pph21?year=2025&format=excel`, {
    headers: { authorization: `Bearer ${token}` },
  });
  expect(workbook.headers.get('content-disposition')).toContain('BPA1-2025.xlsx');

  const schedule = {
    dayOfMonth: 25,
    baseSalary: 5_000_000,
    jkkRiskClass: 2,
    autoCalculate: true,
    autoApprove: false,
    active: true,
  };
  await send('POST /payroll/schedule', schedule);
  expect([
    (await send('GET /payroll/schedule')).body,
    ...(await statuses('DELETE /payroll/schedule', `DELETE /salary-components/${basic.id}`)),
  ]).toMatchObject([schedule, 204, 204]);
  const changed = await send(`PUT /employees/${plain.id}`, {
    employeeId: 'Bayu',
    name: 'Bayu S',
    hireDate: '2025-12-01',
    resignDate: '2026-01-31',
    ptkpStatus: 'K_0',
  });
  expect([changed.body, (await send('GET /employees')).body]).toMatchObject([
    { employmentStatus: 'RESIGNED', ptkpStatus: 'K_0' },
    [{ name: 'Ani' }],
  ]);
  expect((await send('GET /employees', undefined, await keyFor({ package: 'bookkeeper' }))).status).toBe(403);
});

test('the monthly tax exports answer in JSON and Excel', async () => {
  const { send, call, url, token } = await balaka();
  await call('book.update', { entity: 'pt', taxRegime: 'GENERAL', pkp: true, npwp: '0999900004428000' });
  const { id: contact } = await call('contacts.create', {
    name: 'PT Mitra',
    npwp: '0999900012421000',
    address: 'Jl. Mawar',
    isPkp: true,
  });
  await call('invoices.create', {
    contact,
    date: '2025-03-10',
    lines: [{ description: 'Jasa', unitPrice: 10_000_000 }],
    post: true,
  });
  const lines = [
    {
      description: 'Audit',
      unitPrice: 2_000_000,
      account: 'Beban Sewa',
      withholding: 'PPH23_SERVICES',
      objectCode: '24-104-06',
    },
  ];
  await call('bills.create', { contact, date: '2025-04-10', lines, post: true });
  const [days, months] = ['startDate=2025-01-01&endDate=2025-12-31', 'startMonth=2025-01&endMonth=2025-12'];
  expect((await send(`GET /tax-export/ppn-detail?${days}`)).body.data).toMatchObject({
    keluaranItems: [{ dpp: 10_000_000 }],
    totals: { totalPpnKeluaran: 1_100_000, totalPpnMasukan: 220_000 },
  });
  for (const route of [`pph23-detail?${days}`, `bupot-unifikasi?${months}&format=json`])
    expect((await send(`GET /tax-export/${route}`)).body.data).toMatchObject({
      items: [{ taxObjectCode: '24-104-06' }],
      totals: { totalGross: 2_000_000, totalTax: 40_000 },
    });
  const sheets = [];
  for (const route of [
    ...['efaktur-keluaran', 'efaktur-masukan', 'bupot-unifikasi'].map((name) => `tax-export/${name}?${months}`),
    ...['tax-export/ppn-detail', 'tax-export/pph23-detail', 'analysis/tax-summary'].map(
      (name) => `${name}?${days}&format=excel`,
    ),
  ]) {
    const response = await fetch(`${url}/api/${route}`, { headers: { authorization: `Bearer ${token}` } });
    sheets.push((await readWorkbook(await response.arrayBuffer())).worksheets[0].name);
  }
  expect(sheets).toEqual(['Faktur', 'Pajak Masukan', 'DATA', 'PPN', 'PPh yang kita potong', 'Ringkasan Pajak']);
});

test("the annual exports and fiscal adjustments give the return's figures", async () => {
  const { send, post, call, url, token } = await balaka(await newBook({ entity: 'pt', npwp: '0999900004428000' }));
  await post('2025-03-01', {
    Bank: 700_000_000,
    'Beban Sewa': 290_000_000,
    Sumbangan: 10_000_000,
    'Pendapatan Jasa': -1_000_000_000,
  });
  await call('assets.create', {
    name: 'Laptop',
    kind: 'COMPUTER',
    acquiredOn: '2025-01-05',
    cost: 48_000_000,
    paidFrom: 'Bank',
  });
  await call('assets.depreciate', { through: '2025-12' });
  const adjustment = {
    year: 2025,
    description: 'Denda',
    amount: 1,
    adjustmentCategory: 'PERMANENT',
    adjustmentDirection: 'POSITIVE',
  };
  const made = await send('POST /fiscal-adjustments', adjustment);
  await send(`PUT /fiscal-adjustments/${made.body.id}`, { ...adjustment, amount: 2_000_000 });
  expect([made.status, (await send('GET /fiscal-adjustments?year=2025')).body]).toMatchObject([
    201,
    [{ amount: 2_000_000, adjustmentDirection: 'POSITIVE' }],
  ]);

  // 1.000 - 290 - 10 - 12 = 688 in the books, and 12 more for tax, all at 11%.
  const data = async (path) => (await send(`GET /tax-export/${path}?year=2025`)).body.data;
  expect(await data('rekonsiliasi-fiskal')).toMatchObject({
    commercialNetIncome: 688_000_000,
    totalPositiveAdjustment: 12_000_000,
    pkp: 700_000_000,
  });
  expect(await data('pph-badan')).toMatchObject({ pphTerutang: 77_000_000, pph29: 77_000_000 });
  expect(await data('spt-tahunan/l1')).toMatchObject({ penghasilanKenaPajak: 700_000_000 });
  expect(await data('spt-tahunan/l4')).toMatchObject({ totalGross: 0 });
  expect(await data('spt-tahunan/l9')).toMatchObject({
    totalDepreciationThisYear: 12_000_000,
    totalBookValue: 36_000_000,
  });
  expect(await data('spt-tahunan/transkrip-8a')).toMatchObject({ totalAktiva: 688_000_000, totalPasiva: 688_000_000 });
  expect(await data('spt-tahunan/lampiran')).toMatchObject({ pphBadan: { pphTerutang: 77_000_000 } });
  expect(await data('coretax/spt-badan')).toMatchObject({
    induk: { peredaranUsaha: 1_000_000_000, penghasilanNetoFiskal: 700_000_000 },
  });
  const head = async (path) =>
    (
      await (await fetch(`${url}/api/tax-export/${path}`, { headers: { authorization: `Bearer ${token}` } })).text()
    ).slice(0, 2);
  expect([
    await head('financial-statements/pdf?year=2025'),
    await head('spt-tahunan/l1?year=2025&format=excel'),
    await head('spt-tahunan/l9?year=2025&format=excel'),
  ]).toEqual(['%P', 'PK', 'PK']);

  expect((await send(`DELETE /fiscal-adjustments/${made.body.id}`)).status).toBe(204);
  expect(await data('pph-badan')).toMatchObject({ pphTerutang: 76_780_000 });
});
