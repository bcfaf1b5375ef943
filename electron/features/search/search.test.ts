import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NeracaError } from '#shared/errors';
import { codeOf, refusalOf } from '#testing/books';
import { line, shop } from '#testing/trade';

/** Today is 20 December 2026. */
async function invoiced() {
  const book = await shop({ pkp: false });
  const { call, sell } = book;
  await call('contacts.create', { name: 'CV Sinar Jaya' });
  const sale = (reference, contact, date, price, extra) => sell([line(price)], { reference, contact, date, ...extra });
  await sale('A', 'CV Sinar Jaya', '2026-11-05', 3_000_000);
  await sale('B', 'CV Sinar Jaya', '2026-11-30', 2_000_000);
  await sale('C', 'PT Pembeli', '2026-11-10', 5_000_000);
  const paid = await sale('D', 'CV Sinar Jaya', '2026-11-12', 4_000_000);
  await call('invoices.pay', { id: paid.id, date: '2026-11-20', amount: 4_000_000, account: 'Bank' });
  await sale('E', 'CV Sinar Jaya', '2026-12-01', 6_000_000, { post: false });
  return book;
}

describe('a query', () => {
  test.each([
    ['sewa date:2025-03 sort:date', ['2025-03-01', '2025-03-31']],
    ['sewa date:>2025-03-01 date:<=2025-04', ['2025-04-01', '2025-03-31']],
    ['sewa (date:2025-02 OR date:2025-04)', ['2025-04-01', '2025-02-28']],
    ['sewa date:2025-06', []],
  ])('pages through the entries of %s', async (query, expected) => {
    const { call, post } = await shop();
    for (const date of ['2025-02-28', '2025-03-01', '2025-03-31', '2025-04-01'])
      await post(date, { Kas: 1, Bank: -1 }, { description: 'Sewa' });
    const first = await call('journal.list', { query, limit: 1 });
    const rest = first.nextCursor ? (await call('journal.list', { query, cursor: first.nextCursor })).items : [];
    expect([...first.items, ...rest].map(({ date }) => date)).toEqual(expected);
  });

  test('finds the same records in the list and in search', async () => {
    const { call } = await invoiced();
    for (const [query, expected] of Object.entries({
      'status:unpaid customer:sinar amount:>2jt date:"bulan lalu"': 'A',
      'status:belum-lunas pelanggan:sinar jumlah:>=2jt urut:jumlah': 'BA',
      'status:paid OR status:draft sort:amount': 'DE',
      'sinar NOT (status:paid OR amount:<2,5jt) sort:-amount': 'EA',
      '-customer:sinar': 'C',
      'amount:3jt..5jt sort:date': 'ACD',
      'date:10/11/2026..2026-11-12 sort:date': 'CD',
      'date:>2026-11': 'E',
      'status:draft OR status:paid AND amount:<1jt': 'E',
    })) {
      const found = async (operation, input) =>
        (await call(operation, { query, ...input })).items.map(({ reference }) => reference).join('');
      expect([query, await found('invoices.list'), await found('search.query', { list: 'invoices' })]).toEqual([
        query,
        expected,
        expected,
      ]);
    }
  });

  test('that cannot be understood is an error, never an empty result', async () => {
    const { call } = await invoiced();
    for (const [query, cause] of Object.entries({
      'colour:red': /"colour" is unknown/,
      'status:upaid': /"upaid" is unknown/,
      'customer:nobody': /"nobody" was not found/,
      'amount:>lots': /is no amount/,
      'date:31/02/2026': /is no date/,
      'sort:size': /"size" is unknown/,
      '(status:paid': /never closed/,
      'status:paid OR': /missing at the end/,
      'date:"bulan lalu': /never closed/,
      'tag:none': /was not found/,
    }))
      expect((await refusalOf(call('invoices.list', { query }))).messageEn).toMatch(cause);
  });

  test('of any shape gets an answer or a refusal', async () => {
    const { call } = await invoiced();
    const parts = [
      ...'()"-:>< ..\'%*;\\',
      ' ',
      ' OR ',
      ' NOT ',
      'status:',
      'amount:',
      'date:',
      'sort:',
      'tag:',
      'account:',
      'paid',
      '2jt',
      '2026',
      '9999',
      'sinar',
      'constructor',
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('journal', 'invoices', 'contacts', 'items'),
        fc.array(fc.constantFrom(...parts), { maxLength: 9 }),
        async (list, words) => {
          const outcome = await call('search.query', { list, query: words.join('') }).then(
            () => 'ANSWERED',
            (error) => (error instanceof NeracaError ? error.code : error),
          );
          expect(['ANSWERED', 'INVALID_INPUT', 'NOT_FOUND']).toContain(outcome);
        },
      ),
      { seed: 9, numRuns: 600 },
    );
  });

  test('is checked before it is saved', async () => {
    const { call } = await invoiced();
    const filter = { name: 'Lunas', list: 'invoices', query: 'status:paid' };
    expect(await codeOf(call('savedFilters.set', { ...filter, query: 'status:x' }))).toBe('INVALID_INPUT');
    await call('savedFilters.set', filter);
    expect((await call('savedFilters.list', {})).items).toEqual([filter]);
  });
});

test('plain words reach records of every kind', async () => {
  const { call } = await invoiced();
  const { items } = await call('search.find', { search: 'sinar' });
  expect(items.map(({ entity }) => entity)).toEqual(expect.arrayContaining(['contact', 'invoice']));
  expect((await call('search.find', { search: 'zzz' })).items).toEqual([]);
});
