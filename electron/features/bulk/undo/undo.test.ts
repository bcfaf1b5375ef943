import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { owner } from '#kernel/context';
import { core, refusalOf } from '#testing/books';
import { cost, line, shop } from '#testing/trade';

const lastBatch = async (call) => (await call('audit.list', { limit: 1 })).items[0].sequence;

/** Each report's figures. A row of zeros is left out, since reversed entries stay in the book. */
async function reportsOf({ call, balances, taxes }) {
  const [period, asOf] = [{ from: '2025-01-01', to: '2025-12-31' }, '2025-12-31'];
  const figures = ({ rows }) =>
    rows.filter(({ amounts }) => amounts?.some(Number)).map(({ label, amounts }) => [label, amounts]);
  const list = async (operation, input, ...keys) =>
    (await call(operation, input)).items.map((item) => keys.map((key) => item[key]));
  return {
    trial: [await balances('2025-11-10'), await balances()],
    profit: figures(await call('reports.profitAndLoss', period)),
    byClass: figures(await call('reports.profitAndLoss', { ...period, class: 'Bandung' })),
    sheet: figures(await call('reports.balanceSheet', { asOf })),
    cash: figures(await call('reports.cashFlow', period)),
    taxes: await taxes(),
    owed: await list('invoices.list', { query: 'status:unpaid sort:amount' }, 'total', 'amountDue'),
    owing: await list('bills.list', { query: 'status:unpaid sort:amount' }, 'total', 'amountDue'),
    contacts: await list('contacts.list', { query: 'pt' }, 'name', 'address'),
    stock: await list('stock.valuation', { asOf }, 'name', 'onHand', 'value'),
    drafts: await list('journal.list', { status: 'DRAFT' }, 'description', 'total'),
    budget: (await call('budgets.compare', { year: 2025 })).budget,
  };
}

test('reverting any of these batches restores every report', async () => {
  const book = await shop();
  const { call, post, sell, buy, importFile, faults } = book;
  await call('classes.create', { name: 'Bandung' });
  await call('items.create', { name: 'Kursi', costing: 'AVERAGE' });
  await buy([{ item: 'Kursi', quantity: 500, unitPrice: 1000 }], { date: '2025-11-01' });
  const draft = (date, n) => post(date, { 'Beban Sewa': n, Bank: -n }, { post: false });
  // Each prepares what it needs, and returns the batch to revert.
  const batches = [
    (date, n) => () => post(date, { 'Beban Sewa': n, Bank: -n }),
    (date, n) => () => sell([line(n), { item: 'Kursi', quantity: 2, unitPrice: n }], { date }),
    (date, n) => () => buy([cost(n), { item: 'Kursi', quantity: 3, unitPrice: n }], { date }),
    (date, n) => () =>
      importFile(
        'journal',
        `date,number,description,account,debit,credit\n${date},X${n},Impor,Kas,${n},\n${date},X${n},Impor,Bank,,${n}`,
      ),
    (_date, n) => () =>
      call('bulk.upsert', {
        list: 'contacts',
        rows: [{ name: 'PT Pembeli', address: `Jl. ${n}` }, { name: `PT Baru ${n}` }],
      }),
    (_date, n) => () => call('budgets.set', { year: 2025, account: 'Beban Sewa', amount: n }),
    (date, n) =>
      sell([line(n)], { date }).then(
        ({ id }) =>
          () =>
            call('invoices.pay', { id, date, amount: n - 1, account: 'Bank' }),
      ),
    (date, n) =>
      sell([line(n)], { date }).then(
        ({ id }) =>
          () =>
            call('invoices.void', { id, reason: 'Salah' }),
      ),
    (date, n) =>
      sell([line(n)], { date }).then(
        ({ id }) =>
          () =>
            call('labels.set', { records: [id], class: 'Bandung' }),
      ),
    (date, n) =>
      sell([line(n)], { date, post: false }).then(
        ({ id }) =>
          () =>
            call('bulk.advance', { list: 'invoices', step: 'approve', ids: [id] }),
      ),
    (date, n) =>
      buy([cost(n)], { date }).then(
        ({ id }) =>
          () =>
            call('bulk.reclassify', { ids: [id], from: 'Beban Jasa Profesional', to: 'Beban Sewa' }),
      ),
    (date, n) =>
      post(date, { Kas: n, Bank: -n }).then(
        ({ id }) =>
          () =>
            call('journal.void', { id, reason: 'Salah' }),
      ),
    (date, n) =>
      post(date, { Kas: n, Bank: -n }).then(
        ({ id }) =>
          () =>
            call('journal.correct', {
              id,
              reason: 'Salah',
              lines: [
                { account: 'Beban Sewa', debit: 7 },
                { account: 'Bank', credit: 7 },
              ],
            }),
      ),
    (date, n) =>
      draft(date, n).then(
        ({ id }) =>
          () =>
            call('bulk.fix', { list: 'journal', ids: [id], changes: { description: `Ubah ${n}` } }),
      ),
    (date, n) =>
      draft(date, n).then(
        ({ id }) =>
          () =>
            call('journal.post', { id }),
      ),
    (date, n) =>
      draft(date, n).then(
        ({ id }) =>
          () =>
            call('journal.delete', { id }),
      ),
  ];
  const sorted = (reports) => ({ ...reports, drafts: reports.drafts.toSorted() });
  const property = fc.asyncProperty(
    fc.nat(batches.length - 1),
    fc.integer({ min: 10, max: 25 }),
    fc.integer({ min: 100, max: 9_000_000 }),
    async (kind, day, amount) => {
      const run = await batches[kind](`2025-11-${day}`, amount);
      const before = sorted(await reportsOf(book));
      await run();
      const batch = await lastBatch(call);
      expect(sorted(await reportsOf(book))).not.toEqual(before);
      await call('undo.revert', { batch });
      expect(sorted(await reportsOf(book))).toEqual(before);
    },
  );
  await fc.assert(property, {
    seed: 9,
    numRuns: 60,
    endOnFailure: true,
    examples: batches.map((_batch, kind) => [kind, 12, 5000 + kind]),
  });
  expect(await faults()).toEqual([]);
}, 60_000);

test('all that one agent did is reverted, and the work of others stays', async () => {
  const { book, call, post, balances } = await shop();
  const agent = core.runner.bind(book, { ...owner('cli'), name: 'Agen' });
  const spend = (amount) =>
    agent('money.out', {
      date: '2025-03-01',
      description: 'Sewa',
      amount,
      account: 'Bank',
      category: 'Beban Sewa',
      post: true,
    });
  await spend(100);
  await post('2025-03-02', { Kas: 50, Bank: -50 });
  await spend(200);
  expect((await call('undo.revert', { actor: 'Agen', since: '2026-12-19T00:00:00Z' })).batches).toHaveLength(2);
  expect(await balances()).toEqual({ Kas: 50, Bank: -50 });
});

test('later work or a lock is named, and nothing changes', async () => {
  const { call, sell, post, balances } = await shop({ pkp: false });
  const { id, number } = await sell([line(100)]);
  const sale = await lastBatch(call);
  await call('invoices.pay', { id, date: '2025-11-04', amount: 40, account: 'Bank' });
  await post('2025-01-10', { Kas: 5, Bank: -5 });
  const locked = await lastBatch(call);
  await call('periods.lock', { through: '2025-01-31' });
  const before = await balances();
  expect((await refusalOf(call('undo.revert', { batch: sale }))).messageEn).toContain(number);
  expect((await refusalOf(call('undo.revert', { batch: locked }))).messageEn).toMatch(/lock/);
  expect(await balances()).toEqual(before);
});

test('one deleted draft of many is restored', async () => {
  const { call, sell } = await shop({ pkp: false });
  const ids = [(await sell([line(100)], { post: false })).id, (await sell([line(200)], { post: false })).id];
  await call('bulk.advance', { list: 'invoices', step: 'delete', ids });
  const { batch, record } = (await call('undo.deletedDrafts', {})).items.find(({ total }) => total === '200.00');
  await call('undo.revert', { batch, record });
  expect((await call('invoices.list', {})).items).toMatchObject([{ status: 'DRAFT', total: '200.00' }]);
  expect((await call('undo.deletedDrafts', {})).items).toMatchObject([{ total: '100.00' }]);
});
