import { expect, test } from 'vitest';
import { codeOf } from '#testing/books';
import { readWorkbook, sheetRows } from '#testing/files';
import { line, shop } from '#testing/trade';

const november = { from: '2025-11-01', to: '2025-11-30' };

/** Sales of 1,000 in Bandung and 400 in Bogor, and rent of 300: 200 for Bandung and 100 for no branch. */
async function branches() {
  const book = await shop({ pkp: false });
  const { call, sell } = book;
  await call('classes.create', { name: 'Jawa Barat' });
  for (const name of ['Bandung', 'Bogor']) await call('classes.create', { name, parent: 'Jawa Barat' });
  const [first, second] = [await sell([line(1000)]), await sell([line(400)])];
  await call('labels.set', { records: [first.id], class: 'Bandung', tags: ['pameran'], fields: { PO: '77' } });
  await call('labels.set', { records: [second.id], class: 'Bogor', bundle: 'Renovasi' });
  const lines = [
    { account: 'Beban Sewa', debit: 200 },
    { account: 'Beban Sewa', debit: 100 },
    { account: 'Bank', credit: 300 },
  ];
  const rent = await call('journal.create', { date: '2025-11-04', description: 'Sewa', lines, post: true });
  await call('labels.set', { records: [rent.id], lineClasses: { 0: 'Bandung' } });
  const profit = async (filter) => Number((await call('reports.profitAndLoss', { ...november, ...filter })).netProfit);
  return { ...book, first, second, profit };
}

test('profit and loss narrows to a class with those below it, a tag or a bundle', async () => {
  const { call, profit, second } = await branches();
  expect(await profit({})).toBe(1100);
  expect(await profit({ class: 'Bandung' })).toBe(800);
  expect(await profit({ class: 'Jawa Barat' })).toBe(1200);
  expect(await profit({ tag: 'pameran' })).toBe(1000);
  expect(await profit({ bundle: 'Renovasi' })).toBe(400);
  await call('invoices.void', { id: second.id, reason: 'Batal' });
  expect(await profit({ class: 'Bogor' })).toBe(0);
});

test('columns by class add up to the whole', async () => {
  const { call } = await branches();
  const { columns, rows } = await call('reports.profitAndLoss', { ...november, across: 'class', language: 'en' });
  const { amounts } = rows.find(({ key }) => key === 'netProfit');
  expect(columns.map(({ label }, index) => [label, Number(amounts[index])])).toEqual([
    ['Jawa Barat', 1200],
    ['The rest', -100],
    ['Total', 1100],
  ]);
});

test('lists find records by their labels', async () => {
  const { call, first } = await branches();
  for (const query of ['class:bandung', 'tag:pameran'])
    expect((await call('invoices.list', { query })).items.map(({ id }) => id)).toEqual([first.id]);
  expect(await call('labels.get', { record: first.id })).toMatchObject({ tags: ['pameran'], fields: { PO: '77' } });
});

test('a class in use stays, and none goes below itself', async () => {
  const { call } = await branches();
  expect(await codeOf(call('classes.delete', { id: 'Bogor' }))).toBe('IN_USE');
  expect(await codeOf(call('classes.update', { id: 'Jawa Barat', parent: 'Bogor' }))).toBe('INVALID_INPUT');
});

test('a budget is compared through a month, for the book or one class', async () => {
  const { call } = await branches();
  await call('budgets.set', { year: 2025, account: 'Beban Sewa', amount: 240 });
  await call('budgets.set', { year: 2025, account: 'Beban Sewa', amount: 600, class: 'Bandung' });
  const rent = async (input) =>
    (await call('budgets.compare', { year: 2025, through: '2025-11', ...input })).items.find(
      ({ accountName }) => accountName === 'Beban Sewa',
    );
  expect(await rent({})).toMatchObject({ budget: '220.00', actual: '300.00', variance: '-80.00' });
  expect(await rent({ class: 'Bandung' })).toMatchObject({ budget: '550.00', actual: '200.00', variance: '350.00' });

  const { content } = await call('budgets.export', { year: 2025, through: '2025-11', class: 'Bandung' });
  expect(sheetRows((await readWorkbook(content)).worksheets[0]).slice(-2)).toEqual([
    ['6-2100', 'Beban Sewa', 550, 200, 350],
    [null, 'Laba', -550, 800, 1350],
  ]);
});
