import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dueDeliveries } from '#features/events';
import { newBook } from '#testing/books';
import { servedBook } from '#testing/port';

const soon = (check) => vi.waitFor(check, 20_000);

/** Answers with these statuses in turn, and then with 200. */
async function receiver(...statuses) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({ path: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(statuses.shift() ?? 200, { location: '/elsewhere' }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/hook`, received };
}

test('changes arrive signed and in order, across a failure and a restart', async () => {
  const [served, { url, received }] = [await servedBook(), await receiver(307)];
  const { id, secret } = (await served.rest('POST /webhooks', { url })).data;
  for (const name of ['Ani', 'Budi']) await served.call('contacts.create', { name });
  const log = async () => (await served.call('webhooks.deliveries', { id })).items.map(({ status }) => status);
  await soon(async () => expect(await log()).toEqual([307]));
  await served.close();

  (await servedBook({ opened: served })).passMinutes(1);
  await soon(async () => expect(await log()).toEqual([200, 200, 200, 307]));
  expect(received.map(({ path, body }) => `${path} ${JSON.parse(body).data.records[0].label}`)).toEqual([
    '/hook Ani',
    '/hook Ani',
    '/hook Budi',
    '/hook agen (2)',
  ]);
  expect(received[0].headers['webhook-id']).toBe(received[1].headers['webhook-id']);
  const { headers, body } = received[2];
  const signature = createHmac('sha256', Buffer.from(secret.slice(6), 'base64')).update(
    `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`,
  );
  expect(headers['webhook-signature']).toBe(`v1,${signature.digest('base64')}`);
});

test('only the owner may point beyond this computer', async () => {
  // Dry runs store nothing, so nothing is ever sent there.
  const { rest, call } = await servedBook();
  const input = { url: 'https://elsewhere.example/hook' };
  expect((await rest('POST /webhooks?dry_run=true', input)).status).toBe(403);
  expect((await call('webhooks.create', input, { dryRun: true })).url).toBe(input.url);
});

test("a webhook ends with its maker's access", async () => {
  const [{ rest, call, book, close }, { url }] = [await servedBook(), await receiver()];
  await rest('POST /webhooks', { url });
  await close();
  await call('contacts.create', { name: 'Ani' });
  const due = () => book.read((db) => dueDeliveries(db, new Date()).length);
  expect(await due()).toBe(1);
  await call('access.revoke', { id: 'agen' });
  expect(await due()).toBe(0);
});

test('the change feed resumes where it was left', async () => {
  const { call } = await newBook();
  const { resumeCursor: cursor } = await call('changes.list', {});
  expect(await call('changes.list', { cursor })).toEqual({ items: [], nextCursor: null, resumeCursor: cursor });
  const { id } = await call('contacts.create', { name: 'Ani' });
  expect((await call('changes.list', { cursor })).items).toMatchObject([
    { operation: 'contacts.create', records: [{ entity: 'contact', id }] },
  ]);
});
