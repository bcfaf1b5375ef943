import { hash } from 'node:crypto';
import { auth } from '@modelcontextprotocol/client';
import { expect, test } from 'vitest';
import { EXPENSE, servedBook } from '#testing/port';

// Redirects are read and never followed, so nothing needs to listen here.
const CALLBACK = 'http://127.0.0.1/callback';
const VERIFIER = 'v'.repeat(50);

const visit = (address) => fetch(address, { redirect: 'manual' });
const target = (response) => new URL(response.headers.get('location'), response.url);

/** Opens the authorization link as a browser would, and returns the page that waits. */
async function ask(link) {
  const waiting = target(await visit(link));
  const [userCode] = /[A-Z]{4}-[A-Z]{4}/.exec(await (await visit(waiting)).text());
  return { userCode, again: () => visit(waiting) };
}

async function handMadeClient(served) {
  const post = async (path, body) =>
    (await fetch(`${served.url}/api/mcp/oauth/${path}`, { method: 'POST', body })).json();
  const register = (uri) => post('register', JSON.stringify({ client_name: '<b>Alat</b>', redirect_uris: [uri] }));
  const { client_id } = await register(CALLBACK);
  const link = (changes) =>
    `${served.url}/api/mcp/oauth/authorize?${new URLSearchParams({ client_id, redirect_uri: CALLBACK, response_type: 'code', state: 's', code_challenge_method: 'S256', code_challenge: hash('sha256', VERIFIER, 'base64url'), ...changes })}`;
  const token = (fields) => post('token', new URLSearchParams({ client_id, ...fields }));
  return {
    register,
    link,
    async code() {
      const { userCode, again } = await ask(link());
      await served.call('access.approveDevice', { userCode });
      return target(await again()).searchParams.get('code');
    },
    redeem: (code, changes) =>
      token({ grant_type: 'authorization_code', code, code_verifier: VERIFIER, redirect_uri: CALLBACK, ...changes }),
    refresh: ({ refresh_token }) => token({ grant_type: 'refresh_token', refresh_token }),
  };
}

test('the official client completes OAuth, books an expense, and refreshes after an hour', async () => {
  const { url, call, mcp, balances, passMinutes } = await servedBook();
  const kept = {};
  const authProvider = {
    redirectUrl: CALLBACK,
    clientMetadata: { client_name: 'Asisten', redirect_uris: [CALLBACK] },
    redirectToAuthorization: (link) => (kept.link = link),
    ...Object.fromEntries(
      ['clientInformation', 'tokens', 'codeVerifier', 'discoveryState'].flatMap((name) => [
        [name, () => kept[name]],
        [`save${name[0].toUpperCase()}${name.slice(1)}`, (value) => void (kept[name] = value)],
      ]),
    ),
  };
  await expect(mcp({ authProvider })).rejects.toThrow(/unauthorized/i);
  const { userCode, again } = await ask(kept.link);
  expect((await again()).status).toBe(200);
  await call('access.approveDevice', { userCode: userCode.toLowerCase() });
  const { searchParams } = target(await again());
  await auth(authProvider, {
    serverUrl: `${url}/api/mcp`,
    authorizationCode: searchParams.get('code'),
    iss: searchParams.get('iss'),
  });

  const { tool } = await mcp({ authProvider });
  const first = kept.tokens.access_token;
  passMinutes(60);
  const { confirmationToken } = (await tool('money_out', EXPENSE)).preview;
  await tool('money_out', { ...EXPENSE, confirmationToken });
  expect(kept.tokens.access_token).not.toBe(first);
  expect(await balances()).toEqual({ Kas: -250_000, 'Beban Sewa': 250_000 });
  expect((await call('audit.list', { limit: 1 })).items).toMatchObject([{ actor: 'Asisten', door: 'mcp' }]);
});

test('a code works once, for its own client and verifier', async () => {
  const client = await handMadeClient(await servedBook());
  for (const wrong of [{ code_verifier: 'w'.repeat(50) }, { client_id: 'other' }, { redirect_uri: `${CALLBACK}2` }])
    expect((await client.redeem(await client.code(), wrong)).error).toBe('invalid_grant');
  const code = await client.code();
  expect((await client.redeem(code)).expires_in).toBe(3600);
  expect((await client.redeem(code)).error).toBe('invalid_grant');
});

test('refresh tokens rotate, last 30 days, and all end when one is used twice', async () => {
  const served = await servedBook();
  const client = await handMadeClient(served);
  const status = async (key) => (await served.rest('GET /journal', undefined, { key })).status;
  const [first, idle] = [await client.redeem(await client.code()), await client.redeem(await client.code())];
  const second = await client.refresh(first);
  expect([await status(second.access_token), await status(second.refresh_token)]).toEqual([200, 401]);
  expect((await client.refresh(first)).error).toBe('invalid_grant');
  expect([await status(second.access_token), (await client.refresh(second)).error]).toEqual([401, 'invalid_grant']);
  served.passMinutes(30 * 24 * 60);
  expect((await client.refresh(idle)).error).toBe('invalid_grant');
});

test('bad requests go nowhere, and a denial reaches the client', async () => {
  const served = await servedBook();
  const client = await handMadeClient(served);
  for (const uri of ['javascript:void(0)', 'http://elsewhere.example/', 'x'])
    expect((await client.register(uri)).error).toBe('invalid_client_metadata');
  for (const changes of [{ redirect_uri: `${CALLBACK}2` }, { code_challenge_method: 'plain' }, { client_id: 'x' }])
    expect((await visit(client.link(changes))).status).toBe(400);

  const { userCode, again } = await ask(client.link());
  expect(await (await again()).text()).toContain('&lt;b&gt;Alat');
  await served.call('access.denyDevice', { userCode });
  expect(Object.fromEntries(target(await again()).searchParams)).toEqual({
    error: 'access_denied',
    state: 's',
    iss: served.url,
  });
});
