import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

test('a draft may be incomplete, says what it lacks, and moves on only when whole', async () => {
  const { call, balances } = await shop();
  const draft = await call('bills.create', { date: '2025-11-03', lines: [{ description: 'Konsultasi' }] });
  expect(draft.missing.map(({ field }) => field)).toEqual(['contact', 'lines.0.unitPrice', 'lines.0.account']);
  const { id } = draft;
  expect((await refusalOf(call('bills.submit', { id }))).details).toHaveLength(3);

  expect((await call('bills.update', { id, contact: 'PT Pemasok', lines: [cost(100)] })).missing).toEqual([]);
  expect([(await call('bills.submit', { id })).status, await balances()]).toEqual(['SUBMITTED', {}]);
  expect((await call('bills.reject', { id, reason: 'Cek harga' })).status).toBe('DRAFT');
  await call('bills.submit', { id });
  expect((await call('bills.update', { id, notes: 'Diubah' })).status).toBe('DRAFT');
  expect(await call('bills.post', { id })).toMatchObject({
    status: 'APPROVED',
    number: 'TAG-202511-0001',
    total: '111.00',
  });
  const { items } = await call('audit.list', { recordId: id, sort: 'sequence' });
  expect(items.map(({ operation }) => operation.slice(6)).join(' ')).toBe(
    'create update submit reject submit update post',
  );
  expect(await codeOf(call('invoices.get', { id }))).toBe('NOT_FOUND');
});

test("the contact's term sets the due date, also when the contact comes later", async () => {
  const { call, sell } = await shop();
  await call('contacts.update', { id: 'PT Pembeli', termDays: 7 });
  expect((await sell([line(1)])).dueDate).toBe('2025-11-10');
  const { id } = await call('invoices.create', { date: '2025-11-03' });
  expect((await call('invoices.update', { id, contact: 'PT Pembeli' })).dueDate).toBe('2025-11-10');
});

test("a supplier's repeated number is caught however it is spelled", async () => {
  const { call, buy } = await shop();
  const first = await buy([cost(100)], { reference: 'INV/2025/07' });
  expect(await refusalOf(buy([cost(200)], { reference: 'inv 2025-07' }))).toMatchObject({
    code: 'DUPLICATE',
    messageEn: expect.stringContaining(first.number),
  });
  expect((await buy([cost(200)], { reference: 'INV/2025/07', post: false })).missing).toMatchObject([
    { field: 'reference' },
  ]);
  expect((await buy([cost(200)], { reference: 'INV/2025/070' })).status).toBe('APPROVED');
  await call('bills.void', { id: first.id, reason: 'Salah' });
  await buy([cost(100)], { reference: 'INV/2025/07' });
  expect((await buy([cost(100)], { reference: 'INV/2025/07', allowDuplicate: true })).status).toBe('APPROVED');
});

test('numbering follows its pattern, goes on from an old system, and passes over typed numbers', async () => {
  const { call, sell } = await shop();
  const set = (pattern, resets, extra) =>
    call('stationery.setNumbering', { series: 'INVOICE', pattern, resets, ...extra });
  for (const pattern of ['{###}/INV', 'INV/{YYYY}', '{##}{HARI}{YY}'])
    expect(await codeOf(set(pattern, 'YEAR'))).toBe('INVALID_INPUT');
  await set('{###}/SNT/{ROMAN}/{YYYY}', 'YEAR', { next: 41, date: '2025-01-01' });
  await sell([line(1)], { number: '042/SNT/XI/2025' });
  const numbers = [];
  for (const date of ['2025-11-03', '2025-11-04', '2025-12-01', '2026-01-02'])
    numbers.push((await sell([line(1)], { date })).number);
  expect(numbers).toEqual(['041/SNT/XI/2025', '043/SNT/XI/2025', '044/SNT/XII/2025', '001/SNT/I/2026']);
  expect(await codeOf(sell([line(1)], { number: '041/snt/xi/2025' }))).toBe('DUPLICATE');
});

test('a quote books nothing, becomes one invoice, and is free again if that goes', async () => {
  const { call, balances } = await shop();
  const quote = await call('quotes.create', {
    contact: 'PT Pembeli',
    date: '2025-10-01',
    lines: [line(1_000_000)],
    discountPercent: 10,
    post: true,
  });
  expect([quote.number, quote.total, quote.isOverdue, await balances()]).toEqual([
    'PNW-202510-0001',
    '999000.00',
    true,
    {},
  ]);
  const { id } = quote;
  await call('quotes.answer', { id, status: 'DECLINED' });
  expect(await codeOf(call('quotes.convert', { id }))).toBe('WRONG_STATUS');
  await call('quotes.answer', { id, status: 'ACCEPTED' });
  const draft = await call('quotes.convert', { id, date: '2025-11-03' });
  expect(await codeOf(call('quotes.convert', { id }))).toBe('WRONG_STATUS');
  await call('invoices.delete', { id: draft.id });

  const invoice = await call('invoices.post', { id: (await call('quotes.convert', { id, date: '2025-11-03' })).id });
  expect(invoice).toMatchObject({ total: '999000.00', original: id, related: [{ status: 'INVOICED' }] });
  await call('invoices.void', { id: invoice.id, reason: 'Batal' });
  expect((await call('quotes.get', { id })).status).toBe('ACCEPTED');
});

test('a credit note reduces its invoice by the law of that invoice, and never by more', async () => {
  const { call, sell, booked, taxes, balances, faults } = await shop();
  const invoice = await sell([line(500_000, { quantity: 4 })], { date: '2024-12-20' });
  const credit = (lines) =>
    call('creditNotes.create', { original: invoice.number, date: '2025-11-05', lines, post: true });
  const note = await credit([line(500_000)]);
  expect(note).toMatchObject({ status: 'PAID', ppnBase: '500000.00', contactName: 'PT Pembeli' });
  expect(await booked(note)).toEqual({ 'Retur Penjualan': 500_000, 'PPN Keluaran': 55_000, 'Piutang Usaha': -555_000 });
  expect([(await call('invoices.get', { id: invoice.id })).amountDue, await taxes()]).toEqual([
    '1665000.00',
    { PPN_OUTPUT: -55_000 },
  ]);
  expect((await refusalOf(credit())).messageEn).toContain('Rp1.665.000');
  expect((await refusalOf(call('invoices.void', { id: invoice.id, reason: 'x' }))).messageEn).toContain(note.number);

  await call('creditNotes.void', { id: note.id, reason: 'Salah' });
  await credit();
  expect(await balances()).toEqual({ 'Penjualan Barang': -2_000_000, 'Retur Penjualan': 2_000_000 });
  expect(await faults()).toEqual([]);
});

test("a supplier's credit mirrors the bill, with its input PPN and withholding", async () => {
  const { call, buy, balances, taxes } = await shop();
  const bill = await buy([cost(10_000_000, { withholding: 'PPH23_SERVICES' })], { printedPpn: 1_100_001 });
  await call('supplierCredits.create', { original: bill.id, date: '2025-11-04', post: true });
  expect([await balances(), await taxes(), (await call('bills.get', { id: bill.id })).status]).toEqual([
    {},
    {},
    'PAID',
  ]);
});

test('an invoice from before the book details the opening balance, and posts nothing', async () => {
  const { call, sell, balances } = await shop();
  await call('openingBalances.set', {
    lines: [{ account: 'Piutang Usaha', debit: 1_110_000, contact: 'PT Pembeli' }],
    differenceTo: 'Saldo Laba',
  });
  expect(await codeOf(sell([line(1)], { broughtForward: true }))).toBe('INVALID_INPUT');
  const { id, entry } = await sell([line(1_000_000)], { date: '2024-11-15', broughtForward: true });
  expect([entry, (await call('reports.agedReceivables', { asOf: '2025-01-31' })).totals]).toMatchObject([
    null,
    { days60: '1110000.00', other: '0.00' },
  ]);
  await call('invoices.pay', { id, date: '2025-02-01' });
  expect(await balances()).toEqual({ Bank: 1_110_000, 'Saldo Laba': -1_110_000 });
});

test('a manual entry on a control account needs its contact, and a template warns', async () => {
  const { call, balances } = await shop();
  const lines = [
    { account: 'Piutang Usaha', debit: 5 },
    { account: '4-1100', credit: 5 },
  ];
  const entry = { date: '2025-03-01', description: 'Uji', lines };
  expect(await refusalOf(call('journal.create', { ...entry, post: true }))).toMatchObject({
    code: 'CONTACT_REQUIRED',
    details: [{ field: 'lines.0.contact' }],
  });
  expect(await codeOf(call('journal.post', { id: (await call('journal.create', entry)).id }))).toBe('CONTACT_REQUIRED');
  expect(
    await codeOf(
      call('money.out', { date: '2025-03-01', description: 'Uji', amount: 5, category: 'Utang Usaha', post: true }),
    ),
  ).toBe('CONTACT_REQUIRED');
  expect(await balances()).toEqual({});
  expect(
    (await call('templates.apply', { id: 'Bayar utang ke pemasok', date: '2025-03-01', amount: 5, post: true }))
      .warnings,
  ).toHaveLength(1);
});
