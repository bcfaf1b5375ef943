import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test, vi } from 'vitest';
import { contracts } from '#shared/contracts/index';
import { core, openBook, scratchFolder } from '#testing/books';
import { EXPENSE, servedBook } from '#testing/port';

const BOOKED = { Kas: -250_000, 'Beban Sewa': 250_000 };

test('a write is previewed, made once, and points at its audit event', async () => {
  const { rest, balances } = await servedBook();
  const keyed = { 'idempotency-key': 'a' };
  expect((await rest('POST /money/out?dry_run=true', EXPENSE, keyed)).data.dryRun.entryCount).toBe(1);
  expect((await rest('POST /money/out', EXPENSE, { 'x-dry-run': 'true' })).meta).not.toHaveProperty('audit');
  expect((await rest('POST /money/out?dry_run=yes', EXPENSE)).status).toBe(400);
  expect(await balances()).toEqual({});

  const [first, second] = [
    await rest('POST /money/out', EXPENSE, keyed),
    await rest('POST /money/out', EXPENSE, keyed),
  ];
  expect([first, second].map(({ headers }) => headers.get('idempotent-replayed'))).toEqual([null, 'true']);
  expect([second.data, second.meta.audit]).toEqual([first.data, first.meta.audit]);
  expect((await rest('POST /money/out', { ...EXPENSE, amount: 1 }, keyed)).status).toBe(409);
  expect(await balances()).toEqual(BOOKED);
  expect((await rest(`GET ${first.meta.audit.url.replace('/api/v1', '/')}`)).data).toMatchObject({
    actor: 'agen',
    door: 'rest',
    operation: 'money.out',
  });
});

test('a refusal has its status, both languages, a remedy and a page', async () => {
  const { rest } = await servedBook();
  await rest('POST /periods/lock', { through: '2026-03-31' });
  const { status, error, meta } = await rest('POST /money/out', EXPENSE);
  expect([status, error.code, meta.apiVersion]).toEqual([423, 'PERIOD_LOCKED', '2026-12-20']);
  expect([error.message, error.messageEn]).toEqual([
    expect.stringContaining('dikunci'),
    expect.stringContaining('locked'),
  ]);
  expect((await (await fetch(error.docsUrl)).json()).data.remedyEn).toBe(error.remedyEn);
});

test.each([
  ['POST /journal', '{', 400, 'not valid JSON'],
  ['POST /journal', '[]', 400, 'JSON object'],
  ['POST /journal', `"${'x'.repeat(5_300_000)}"`, 413, '5 MB'],
  ['GET /journal?colour=red', undefined, 400, 'Unknown field'],
  ['GET /journal?limit=many', undefined, 400, 'limit'],
  ['GET /journal?fields=nope', undefined, 400, 'no nope'],
  ['PATCH /accounts/Kas', { id: 'Bank' }, 400, 'Given twice'],
  ['GET /nowhere', undefined, 404, 'no route'],
  ['GET //books/another/journal', undefined, 403, 'another book'],
])('bad request %#: %s', async (route, body, status, words) => {
  const { rest } = await servedBook();
  expect(await rest(route, body)).toMatchObject({ status, error: { messageEn: expect.stringContaining(words) } });
});

test('lists page and narrow, and files go in and out', async () => {
  const { rest, balances } = await servedBook();
  const page = (await rest('GET /accounts?isCash=true&limit=1&fields=name')).data;
  expect(page.items).toEqual([{ name: 'Kas' }]);
  expect((await rest(`GET /accounts?isCash=true&limit=1&fields=name&cursor=${page.nextCursor}`)).data.items).toEqual([
    { name: 'Bank' },
  ]);
  await rest(
    'POST /imports/journal',
    'date,account,debit,credit\n2026-03-01,Beban Sewa,250000,\n2026-03-01,Kas,,250000',
    { 'content-type': 'text/csv' },
  );
  expect(await balances()).toEqual(BOOKED);
  const { headers, bytes } = await rest('GET /statements/2026?download=true');
  expect([headers.get('content-type'), bytes.toString('latin1', 0, 4)]).toEqual(['application/pdf', '%PDF']);
});

test('a job is polled by its owner alone, and leaves nothing when cancelled', async () => {
  const { rest, keyFor, balances } = await servedBook();
  const later = { prefer: 'respond-async' };
  const { status, data: job } = await rest('POST /money/out', EXPENSE, later);
  expect(status).toBe(202);
  await vi.waitFor(
    async () =>
      expect((await rest(`GET //jobs/${job.id}`)).data).toMatchObject({
        status: 'DONE',
        result: { number: 'JU-202603-0001' },
      }),
    10_000,
  );
  expect((await rest(`GET //jobs/${job.id}`, undefined, { key: await keyFor({ package: 'full' }) })).status).toBe(404);

  const rows = Array.from(
    { length: 60_000 },
    (_, index) => `2026-03-01,${index},Kas,1,\n2026-03-01,${index},Bank,,1\n`,
  );
  const long = await rest('POST /imports/journal', `date,number,account,debit,credit\n${rows.join('')}`, {
    ...later,
    'content-type': 'text/csv',
  });
  expect((await rest(`DELETE //jobs/${long.data.id}`)).data.status).toBe('CANCELLED');
  expect(await balances()).toEqual(BOOKED);
});

test('a runaway caller is held for the rest of the minute', async () => {
  const { rest, passMinutes } = await servedBook({ requestsPerMinute: 2 });
  const replies = [await rest('GET //books'), await rest('GET //books'), await rest('GET //books')];
  expect(
    replies.map(({ status, headers }) => [status, headers.get('x-ratelimit-remaining'), headers.get('retry-after')]),
  ).toEqual([
    [200, '1', null],
    [200, '0', null],
    [429, '0', '60'],
  ]);
  passMinutes(1);
  expect((await rest('GET //books')).status).toBe(200);
});

test('the OpenAPI document is valid and whole, and the recipes run with replies that match it', async () => {
  const path = join(scratchFolder(), 'demo.neraca');
  await core.createDemo(path, 'pt');
  const { url, rest, keyFor } = await servedBook({ opened: await openBook(path) });
  expect(await keyFor({})).toMatch(/^neraca_test_/);
  const document = await (await fetch(`${url}/api/v1/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const operations = Object.values(document.paths).flatMap(Object.values);
  expect(operations.map(({ operationId }) => operationId)).toEqual(expect.arrayContaining(Object.keys(contracts)));

  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  const mismatches = (operation, { status, data, error, meta }) => {
    const response =
      operations.find(({ operationId }) => operationId === operation).responses[status] ??
      document.components.responses.Refused;
    ajv.validate(
      { ...response.content['application/json'].schema, components: document.components },
      { data, error, meta },
    );
    return ajv.errors ?? [];
  };
  expect(mismatches('journal.create', await rest('POST /journal', {}))).toEqual([]);
  expect(mismatches('journal.list', await rest('GET /profile'))).not.toEqual([]);
  expect(mismatches('port.books', await rest('GET //books'))).toEqual([]);

  for (const { steps } of (await (await fetch(`${url}/workflows.json`)).json()).workflows) {
    const replies = [];
    for (const { operation, method, path: template, input: example } of steps) {
      const input = JSON.parse(
        JSON.stringify(example).replace(/\$(\d)\.(\w+)/g, (_match, step, field) => replies[step - 1][field]),
      );
      const route = `${method} ${template.replace('/books/{bookId}', '').replace(/\{(\w+)\}/g, (_match, field) => input[field])}`;
      const reply = await (method === 'GET' ? rest(`${route}?${new URLSearchParams(input)}`) : rest(route, input));
      expect([operation, reply.error, mismatches(operation, reply)]).toEqual([operation, undefined, []]);
      replies.push(reply.data);
    }
  }
}, 120_000);

test('the guides and the agent kit lead to the operations', async () => {
  const { url, rest, keyFor } = await servedBook();
  const read = async (path) => (await fetch(url + path)).text();
  const { skills } = JSON.parse(await read('/.well-known/skills/index.json'));
  expect(await read(`/.well-known/skills/${skills[0].name}/${skills[0].files[0]}`)).toContain('month-end');
  expect(await read('/llms.txt')).toContain(`${url}/llms-full.txt`);
  expect((await read('/llms-full.txt')).match(/^## \w+\.\w+$/gm)).toHaveLength(Object.keys(contracts).length);

  const { system, tools } = (await rest('GET /agent-kit/anthropic')).data;
  expect(system).toContain('Usaha Uji');
  expect(tools.find(({ name }) => name === 'money_out').input_schema.required).toContain('amount');
  const offered = (await rest('GET /agent-kit/openai', undefined, { key: await keyFor({ scopes: ['contacts:read'] }) }))
    .data;
  expect(offered.tools.map((tool) => tool.function.name)).toEqual(['contacts_list']);
  expect(offered.system).not.toContain('Usaha Uji');
});
