import { getIntrospectionQuery } from 'graphql';
import { expect, test, vi } from 'vitest';
import { servedBook } from '#testing/port';

test('a mutation has a dry run and an idempotency key, and its errors keep their code', async () => {
  const { graphql, balances } = await servedBook();
  const spend = (extra) =>
    graphql(
      `mutation { moneyOut(date: "2026-03-01", description: "Sewa", amount: "250000", post: true, ${extra}) { number dryRun lines { accountName debit } } }`,
    );
  expect((await spend('category: "Beban Sewa", dryRun: true')).data.moneyOut.dryRun.entryCount).toBe(1);
  const once = 'category: "Beban Sewa", idempotencyKey: "k"';
  expect(await spend(once)).toEqual(await spend(once));
  expect((await spend('category: "Tidak Ada"')).errors[0].extensions).toMatchObject({
    code: 'NOT_FOUND',
    details: [{ field: 'category' }],
  });
  expect(await balances()).toEqual({ Bank: -250_000, 'Beban Sewa': 250_000 });
});

test('nested reads cost one operation a link, and each needs its own scope', async () => {
  const { graphql, call, core, keyFor } = await servedBook();
  for (const [index, name] of ['Ani', 'Budi', 'Citra'].entries()) {
    await call('contacts.create', { name });
    const { id } = await call('invoices.create', {
      contact: name,
      date: `2026-01-0${index + 1}`,
      lines: [{ description: `Jasa ${name}`, quantity: 1, unitPrice: 100 }],
      post: true,
    });
    await call('invoices.pay', { id, date: '2026-02-01', amount: index + 1 });
  }
  const runs = vi.spyOn(core.runner, 'run');
  const invoices = 'invoicesList { items { contact { name } lines { description } payments { amount } } }';
  const { data } = await graphql(
    `{ ${invoices} book { accounts(isCash: true) { name balance entries(limit: 2) { debit } } } }`,
  );
  expect(data.invoicesList.items).toEqual(
    ['Citra', 'Budi', 'Ani'].map((name, index) => ({
      contact: { name },
      lines: [{ description: `Jasa ${name}` }],
      payments: [{ amount: `${3 - index}.00` }],
    })),
  );
  expect(data.book.accounts.slice(0, 2)).toEqual([
    { name: 'Kas', balance: '0.00', entries: [] },
    { name: 'Bank', balance: '6.00', entries: [{ debit: '3.00' }, { debit: '2.00' }] },
  ]);
  expect(runs.mock.calls.map(([{ operation }]) => operation).toSorted()).toEqual([
    'accounts.list',
    'book.get',
    'contacts.getMany',
    'invoices.details',
    'invoices.list',
    'journal.latestLines',
  ]);

  const partial = await graphql(`{ ${invoices} }`, await keyFor({ scopes: ['sales:read'] }));
  expect([partial.data.invoicesList.items[0].contact, partial.errors[0].extensions.code]).toEqual([null, 'FORBIDDEN']);
});

test('a query that is too large is refused, and introspection is not', async () => {
  const { graphql } = await servedBook();
  const repeated = (count, field) => Array.from({ length: count }, (_, index) => `a${index}: ${field}`).join(' ');
  const refusals = {
    [`{ ${repeated(26, 'book { id }')} }`]: '25 operations',
    [`{ book { ${repeated(40, 'accounts { ...Wide }')} } } fragment Wide on Account { ${repeated(40, 'id')} }`]:
      '1000 fields',
    [`${'{ book '.repeat(9)}${'}'.repeat(9)}`]: '8 levels',
  };
  for (const [query, words] of Object.entries(refusals))
    expect(JSON.stringify((await graphql(query)).errors)).toContain(words);
  expect((await graphql(getIntrospectionQuery())).errors).toBeUndefined();
});
