// Generated from the contracts, so that a new operation is tried at every door with no further code.
import { expect, test } from 'vitest';
import { grantableScopes } from '#shared/access';
import { contracts } from '#shared/contracts/index';
import { newBook } from '#testing/books';
import { servedBook } from '#testing/port';

import { fieldName } from './graphql/schema.ts';

const operations = Object.entries(contracts);

const doors = {
  async rest({ rest }, key, name) {
    const { route, scope } = contracts[name];
    const filled = route
      .replace('{operation}', 'book.get')
      .replace(/\{\w+\}/g, '1')
      .replace(' /', scope === null ? ' //' : ' /');
    return (await rest(filled, undefined, { key })).error?.code;
  },
  async graphql({ graphql }, key, name) {
    const { error, errors } = await graphql(
      `${contracts[name].kind === 'read' ? 'query' : 'mutation'} { ${fieldName(name)} { __typename } }`,
      key,
    );
    return error?.code ?? (errors && (errors[0].path ? errors[0].extensions.code : 'UNKNOWN_OPERATION'));
  },
  async mcp({ url }, key, name) {
    const response = await fetch(`${url}/api/mcp`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/json, text/event-stream',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'run_operation', arguments: { operation: name } },
      }),
    });
    return /"error\\?":\{\\?"code\\?":\\?"(\w+)/.exec(await response.text())?.[1];
  },
};

test.each(Object.keys(doors))(
  '%s refuses every operation without the right key, and reaches it with one',
  async (door) => {
    const served = await servedBook();
    const { keyFor, call, passMinutes } = served;
    const badKeys = {
      none: null,
      expired: await keyFor({ package: 'full', expiresInDays: 1 }),
      revoked: await keyFor({ package: 'full', name: 'dicabut' }),
      ofAnotherBook: (await (await newBook()).call('access.grant', { name: 'lain', package: 'full' })).token,
    };
    await call('access.revoke', { id: 'dicabut' });
    passMinutes(24 * 60);

    const wrong = [];
    for (const [name, { scope }] of operations) {
      const expectCode = async (who, key, isRight) => {
        const code = await doors[door](served, key, name);
        if (!isRight(code)) wrong.push(`${name} with ${who}: ${code}`);
      };
      for (const [who, key] of Object.entries(badKeys))
        await expectCode(who, key, (code) => code === 'UNAUTHENTICATED');
      // A calculator needs no scope, and every key may ask about itself.
      if (scope !== null && scope !== 'access:read')
        await expectCode(
          'all other scopes',
          await keyFor({
            name,
            scopes: grantableScopes.filter((other) => other !== scope && other !== 'proposals:write'),
          }),
          (code) => code === 'FORBIDDEN',
        );
      if (scope !== 'access:consent')
        await expectCode(
          'its scope',
          await keyFor({ name, scopes: scope ? [scope] : [] }),
          (code) => !['FORBIDDEN', 'UNAUTHENTICATED', 'UNKNOWN_OPERATION', 'INTERNAL'].includes(code),
        );
    }
    expect(wrong).toEqual([]);
  },
  120_000,
);
