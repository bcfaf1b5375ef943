// Generated from the contracts, so that every list that takes `sort` is held to it.
import { expect, test } from 'vitest';
import { contracts } from '#shared/contracts/index';
import { propertiesOf, wireSchema } from '#shared/contracts/json-schemas';
import { codeOf, core } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

async function filledBook() {
  const book = await shop();
  const { call, sell, buy, post } = book;
  const proposer = core.runner.bind(book.book, {
    name: 'agen',
    door: 'rest',
    scopes: ['proposals:write', 'contacts:read'],
  });
  for (const [name, day, amount] of [
    ['beta', '15', 900],
    ['Alfa', '09', 10_000],
    ['Gama', '15', 900],
    ['delta', '21', 85],
  ]) {
    const date = `2025-03-${day}`;
    await call('bills.create', { date, lines: [cost(amount)] });
    await call('contacts.create', { name, code: name.slice(1) });
    await call('items.create', { name, code: name.slice(1), costing: 'AVERAGE' });
    await call('stock.adjust', { date, lines: [{ item: name, counted: amount, unitCost: 1 }] });
    const [invoice, bill] = [
      await sell([line(amount)], { contact: name, date }),
      await buy([cost(amount)], { contact: name, date }),
    ];
    await call('invoices.pay', { id: invoice.id, date, amount: amount / 5 });
    await call('bills.pay', { id: bill.id, date, amount: amount / 5 });
    for (const family of ['quotes', 'creditNotes', 'supplierCredits'])
      await call(`${family}.create`, { contact: name, date, lines: [cost(amount)] });
    await post(date, { Kas: amount, Bank: -amount }, { post: false, description: name });
    await call('exchangeRates.set', {
      currency: amount === 900 ? 'USD' : 'EUR',
      date,
      rate: amount,
      kind: name === 'beta' ? 'TAX' : 'MARKET',
    });
    await call('schedules.create', {
      name,
      kind: 'INVOICE',
      startDate: date,
      invoice: { contact: name, lines: [line(amount)] },
    });
    await call('employees.create', { name, code: name.slice(1), hireDate: date, salary: amount * 10_000 });
    const period = `2025-0${4 + (name.charCodeAt(0) % 6)}`;
    await call('payroll.calculate', {
      id: (
        await call('payroll.create', {
          period,
          kind: name === 'beta' ? 'REGULAR' : 'OFF_CYCLE',
          thrDate: `${period}-${day}`,
        })
      ).id,
    });
    await call('access.grant', { name, expiresInDays: Number(day) });
    await proposer('contacts.create', { name });
    await call('assets.create', { name, kind: 'TOOLS', acquiredOn: date, cost: amount });
    await call('attachments.add', { file: { name, content: Buffer.from(`%PDF-${name.repeat(Number(day))}`) } });
    await book.importFile('bank', `date,description,amount\n${date},${name},${amount}`, { account: 'Bank' });
    await sell([line(amount * 100, { withholding: 'PPH23_SERVICES' })], { contact: name, date });
  }
  await call('payroll.calculate', { id: (await call('payroll.create', { period: '2025-11' })).id });
  return book;
}

const asKey = (value) => (/^-?\d+(\.\d+)?$/.test(value) ? Number(value) : String(value ?? '').toLowerCase());

const required = {
  'payroll.payslips': { id: '2025-11' },
  'bank.lines': { account: 'Bank' },
  'ppn.items': { from: '2025-03', to: '2025-03', side: 'SALES' },
  'slips.list': { from: '2025-03', to: '2025-03', direction: 'RECEIVED' },
};

test('every order of every list is in order, and pages without a gap or a repeat', async () => {
  const { call } = await filledBook();
  const lists = Object.entries(contracts).flatMap(([name, { input }]) => {
    const { sort, cursor } = propertiesOf(wireSchema(input));
    return sort && cursor ? sort.enum.map((order) => [name, order]) : [];
  });
  expect(lists.length).toBeGreaterThan(100);
  for (const [name, sort] of lists) {
    const given = { ...required[name], sort };
    const { items } = await call(name, { ...given, limit: 1000 });
    const keys = items.map((item) => asKey(item[sort.replace('-', '')]));
    const ascending = sort.startsWith('-') ? keys.toReversed() : keys;
    expect([
      name,
      sort,
      keys.length > 3,
      ascending.every((key, index) => index === 0 || ascending[index - 1] <= key),
    ]).toEqual([name, sort, true, true]);
    const paged = [];
    for (let page = { nextCursor: undefined }; page.nextCursor !== null; paged.push(...page.items))
      page = await call(name, { ...given, limit: Math.ceil(items.length / 3), cursor: page.nextCursor });
    expect([name, sort, paged]).toEqual([name, sort, items]);
  }
  const { nextCursor: cursor } = await call('journal.list', { limit: 1 });
  expect([
    await codeOf(call('journal.list', { sort: 'date', cursor })),
    await codeOf(call('journal.list', { sort: 'colour' })),
  ]).toEqual(['INVALID_INPUT', 'INVALID_INPUT']);
}, 60_000);
