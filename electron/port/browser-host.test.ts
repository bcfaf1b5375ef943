import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Desk } from '#features/desk';
import { contracts } from '#shared/contracts/index';
import { codeOf, core, scratchFolder } from '#testing/books';
import { startBrowserHost } from './browser-host.ts';
import { startPort } from './index.ts';

async function startHost() {
  const home = scratchFolder();
  mkdirSync(join(home, 'site'));
  writeFileSync(join(home, 'site/index.html'), 'the app');
  writeFileSync(join(home, 'private.txt'), 'not served');
  const desk = new Desk(core, 'browser', { settings: home, books: home }, startPort);
  const host = await startBrowserHost(desk, join(home, 'site'), 0);
  onTestFinished(() => host.close().then(() => desk.close()));

  const link = host.newLink();
  const setCookie = (await fetch(link, { redirect: 'manual' })).headers.get('set-cookie');
  const request = (path, { headers, ...init } = {}) =>
    fetch(host.url + path, { ...init, headers: { cookie: setCookie.split(';')[0], ...headers } });
  const send = async (action, input) =>
    (await request(`/desk/${action}`, { method: 'POST', body: JSON.stringify(input) })).json();
  return { host, desk, link, setCookie, request, send };
}

test('the link works once, and nothing is served without its cookie', async () => {
  const { host, link, setCookie, request } = await startHost();
  expect(setCookie).toMatch(/HttpOnly; SameSite=Strict/);
  expect(await (await request('/')).text()).toBe('the app');
  const strangers = [
    fetch(link, { redirect: 'manual' }),
    fetch(host.url),
    fetch(`${host.url}/desk/state`, { method: 'POST', body: '{}' }),
  ];
  expect((await Promise.all(strangers)).map(({ status }) => status)).toEqual([401, 401, 401]);
});

test('another origin or host name is refused, cookie or not', async () => {
  const { host, request, setCookie } = await startHost();
  expect(
    (await request('/desk/state', { method: 'POST', body: '{}', headers: { origin: 'http://127.0.0.1:1' } })).status,
  ).toBe(403);
  const { statusCode } = await new Promise((resolve) =>
    get(host.url, { headers: { host: 'rebound.example', cookie: setCookie } }, resolve),
  );
  expect(statusCode).toBe(403);
});

test('only the built renderer is served, and requests are bounded', async () => {
  const { request } = await startHost();
  expect((await request('/..%2Fprivate.txt')).status).toBe(404);
  expect((await request('/desk/state', { method: 'POST', body: '{' })).status).toBe(400);
  expect((await request('/desk/state', { method: 'POST', body: ' '.repeat(6_000_000) })).status).toBe(413);
});

test('a taken port is named', async () => {
  const { host, desk } = await startHost();
  expect(await codeOf(startBrowserHost(desk, '.', Number(new URL(host.url).port)))).toBe('PORT_IN_USE');
});

test('every operation is at this door, and a stale page reaches no other book', async () => {
  const { send } = await startHost();
  await send('create', { profile: { name: 'Satu', industry: 'empty' } });
  const book = (await send('state', {})).data.book.path;
  for (const operation of Object.keys(contracts)) {
    const { error } = await send('call', { operation, book, input: { noSuchField: 1 } });
    expect(error.details.map(({ field }) => field)).toContain('noSuchField');
  }
  await send('create', { profile: { name: 'Dua', industry: 'empty' } });
  expect((await send('call', { operation: 'contacts.create', book, input: { name: 'x' } })).error.code).toBe(
    'NO_BOOK_OPEN',
  );
});
