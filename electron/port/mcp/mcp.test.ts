import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { newBook } from '#testing/books';
import { LAUNCHER } from '#testing/command';
import { EXPENSE, servedBook, toolReply } from '#testing/port';

const BOOKED = { Kas: -250_000, 'Beban Sewa': 250_000 };

test.each([
  ['legacy', /^2025/],
  ['auto', /^2026/],
])('a %s client previews an expense and then books it', async (mode, version) => {
  const { mcp, balances } = await servedBook();
  const { client, tool } = await mcp({ mode });
  expect(client.getNegotiatedProtocolVersion()).toMatch(version);
  const { tools } = await client.listTools();
  expect(tools.length).toBeLessThanOrEqual(44);
  expect(
    tools
      .filter(({ name }) => name.startsWith('journal_') && name !== 'journal_list' && name !== 'journal_get')
      .map(({ annotations }) => annotations.readOnlyHint),
  ).toEqual([false, false, false, false]);
  expect((await tool('get_context')).accounts).toContain('1-1110 Kas (CASH)');

  const { preview } = await tool('money_out', EXPENSE);
  expect(preview.summary).toContain('debit Beban Sewa Rp250.000');
  expect(await balances()).toEqual({});
  expect((await tool('money_out', { ...EXPENSE, confirmationToken: preview.confirmationToken })).number).toBe(
    'JU-202603-0001',
  );
  expect((await tool('reports_trialBalance', { asOf: '2026-12-31' })).totalDebit).toBe('250000.00');
  expect(
    (await client.getPrompt({ name: 'month-end', arguments: { period: '2026-03' } })).messages[0].content.text,
  ).toMatch(/periods\.lock.*2026-03/s);
});

test('a confirmation is for one caller, one input, one use and five minutes', async () => {
  const { mcp, keyFor, passMinutes, balances } = await servedBook();
  const [{ tool }, other] = [await mcp(), await mcp({ key: await keyFor({ package: 'full' }) })];
  const confirmed = async () => ({
    ...EXPENSE,
    confirmationToken: (await tool('money_out', EXPENSE)).preview.confirmationToken,
  });
  const stale = await confirmed();
  passMinutes(5);
  const input = await confirmed();
  const refused = [
    await tool('money_out', stale),
    await other.tool('money_out', input),
    await tool('money_out', { ...input, amount: 1 }),
    await tool('money_in', input),
  ];
  expect(refused.map(({ error }) => error.code)).toEqual(Array(4).fill('CONFIRMATION_INVALID'));
  const twice = await Promise.all([tool('money_out', input), tool('money_out', input)]);
  expect(twice.filter(({ error }) => error)).toHaveLength(1);
  expect(await balances()).toEqual(BOOKED);
});

test('any other operation is found, described and run', async () => {
  const { mcp, keyFor } = await servedBook();
  const { client, tool } = await mcp({ key: await keyFor({ package: 'read-only' }) });
  expect((await client.listTools()).tools.map(({ name }) => name)).not.toContain('money_out');
  expect((await tool('search_operations', { query: 'calc ppn' })).items[0].name).toBe('calc.ppn');
  expect((await tool('describe_operation', { operation: 'calc.ppn' })).input.required).toEqual(['date', 'price']);
  expect(
    (await tool('run_operation', { operation: 'calc.ppn', input: { date: '2025-03-01', price: 12_000_000 } })).ppn,
  ).toBe('1320000.00');
  expect((await tool('money_out', EXPENSE)).error.code).toBe('FORBIDDEN');
});

test('`neraca mcp` serves the same over stdio', async () => {
  const { path, balances } = await newBook();
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [LAUNCHER, 'mcp', path] }));
  onTestFinished(() => client.close());
  const { confirmationToken } = (await toolReply(client, 'money_out', EXPENSE)).preview;
  await toolReply(client, 'money_out', { ...EXPENSE, confirmationToken });
  expect(await balances()).toEqual(BOOKED);
});
