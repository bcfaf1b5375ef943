import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Core } from '#features';
import { owner } from '#kernel/context';
import { accessPackages } from '#shared/access';
import { codeOf, newBook } from '#testing/books';
import { EXPENSE, servedBook } from '#testing/port';

test('a system user passes on no more than it holds, and revoking it takes all of that back', async () => {
  const { rest, keyFor, call } = await servedBook();
  const key = await keyFor({ name: 'kantor', scopes: ['ledger:read', 'access:write'], expiresInDays: 10 });
  const grant = (terms, by = key) => rest('POST /system-users', { name: 'magang', ...terms }, { key: by });
  for (const more of [{ package: 'read-only' }, { scopes: ['ledger:write'] }, { scopes: [], expiresInDays: 11 }])
    expect((await grant(more)).status).toBe(403);

  const child = (await grant({ scopes: ['ledger:read', 'access:write'] })).data;
  const grandchild = (await grant({ scopes: ['ledger:read'] }, child.token)).data;
  expect(grandchild).toMatchObject({
    name: 'magang (2)',
    grantedBy: 'magang',
    expiresAt: new Date(2026, 11, 30, 10).toISOString(),
  });
  expect((await rest('GET /system-users', undefined, { key: child.token })).data.items.map(({ name }) => name)).toEqual(
    ['magang (2)', 'magang'],
  );
  expect((await rest('POST /system-users/kantor/revoke', {}, { key: child.token })).status).toBe(404);

  const reads = async () => (await rest('GET /journal', undefined, { key: grandchild.token })).status;
  expect(await reads()).toBe(200);
  await call('access.revoke', { id: 'kantor' });
  expect(await reads()).toBe(401);
});

test('a caller can ask what it may do, and its use is noted', async () => {
  const { rest, keyFor, call } = await servedBook();
  const key = await keyFor({ name: 'Owner' });
  expect((await rest('GET /permissions/money.out', undefined, { key })).data).toMatchObject({
    permitted: false,
    messageEn: 'Owner (2) lacks the scope ledger:write.',
  });
  expect((await rest('GET /permissions/journal.list', undefined, { key })).data.permitted).toBe(true);
  await vi.waitFor(async () =>
    expect((await call('access.list', {})).items.map(({ lastUsedAt }) => lastUsedAt)).toEqual([
      new Date(2026, 11, 20, 10).toISOString(),
      null,
    ]),
  );
});

test('no secret is stored in the book', async () => {
  const { rest, book, path } = await servedBook();
  expect((await rest('POST /system-users', { name: 'a' }, { 'idempotency-key': 'k' })).error.messageEn).toContain(
    'secret',
  );
  const { token } = (await rest('POST /system-users', { name: 'penanda' })).data;
  await book.close();
  expect(['penanda', token].map((piece) => readFileSync(path).includes(piece))).toEqual([true, false]);
});

test("a propose-only caller's write waits for the owner, at every door", async () => {
  const { rest, mcp, keyFor, call, balances } = await servedBook();
  const key = await keyFor({ name: 'pengusul', package: 'propose-only', scopes: ['access:write'] });
  const propose = (body, headers) => rest('POST /money/out', body, { key, ...headers });
  const first = await propose(EXPENSE, { 'idempotency-key': 'k' });
  expect([first.status, (await propose(EXPENSE, { 'idempotency-key': 'k' })).data]).toEqual([202, first.data]);
  expect((await propose({ ...EXPENSE, category: 'Tidak Ada' })).status).toBe(404);
  const { tool } = await mcp({ key });
  const { confirmationToken } = (await tool('money_out', EXPENSE)).preview;
  const { proposal: second } = await tool('money_out', { ...EXPENSE, confirmationToken });

  const { id } = first.data.proposal;
  const refused = [
    await rest(`POST /proposals/${id}/accept`, {}, { key }),
    await rest('POST /periods/lock', { through: '2026-01-31' }, { key }),
    await rest('POST /system-users', { name: 'x', scopes: ['ledger:write'] }, { key }),
    await rest('POST /proposals', { operation: 'access.grant', input: { name: 'x', package: 'full' } }, { key }),
  ];
  expect([refused.map(({ status }) => status), await balances()]).toEqual([[403, 403, 403, 400], {}]);

  expect((await call('proposals.accept', { id })).result.number).toBe('JU-202603-0001');
  expect(await codeOf(call('proposals.accept', { id }))).toBe('WRONG_STATUS');
  await call('proposals.reject', { id: second.id, reason: 'Ganda' });
  expect(await balances()).toEqual({ Kas: -250_000, 'Beban Sewa': 250_000 });
  expect((await rest('GET /proposals', undefined, { key })).data.items).toMatchObject([
    { status: 'REJECTED', reason: 'Ganda' },
    { status: 'ACCEPTED' },
  ]);
  expect((await rest('GET /proposals')).data.items).toEqual([]);
  expect((await call('book.verify', {})).faults).toEqual([]);
});

test('a proposed bulk change is backed up when it is accepted, and a small one is not', async () => {
  const [{ book, post }, { runner }] = [await newBook(), new Core()];
  await post('2025-01-20', { '6-2200': 5, Kas: -5 });
  runner.beforeBulk = vi.fn();
  const agent = runner.bind(book, { name: 'agen', door: 'rest', scopes: accessPackages['propose-only'].scopes });
  const accept = ({ proposal }) => runner.bind(book, owner('cli'))('proposals.accept', { id: proposal.id });
  const merge = await agent('accounts.merge', { id: '6-2200', into: '6-2300' });
  await accept(await agent('money.out', EXPENSE));
  expect(runner.beforeBulk).not.toHaveBeenCalled();
  await accept(merge);
  expect(runner.beforeBulk).toHaveBeenCalledOnce();
});

test('proposing does not let a caller preview what it may not read', async () => {
  const { rest, keyFor, call } = await servedBook();
  await call('contacts.create', { name: 'Siti' });
  const key = await keyFor({ scopes: ['proposals:write'] });
  expect((await rest('PATCH /contacts/Siti?dry_run=true', {}, { key })).status).toBe(403);
});
