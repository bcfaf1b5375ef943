import { Hono } from 'hono';
import { z } from 'zod';
import { DEVICE_TOKEN_MS, findRequest, openRequest, redeemDeviceCode, REQUEST_MS } from '#features/access';
import type { Scope } from '#shared/contracts/operation';
import { defined } from '#shared/errors';
import type { PortHost } from '../host.ts';
import { clientMetadata } from '../oauth/clients.ts';
import { devicePage } from '../oauth/pages.ts';
import { originOf } from '../rest/envelope.ts';
import { balakaError, bodyOf } from './dialect.ts';

const POLL_SECONDS = 5;

/** Balaka's scopes, by the one of ours that gives the same. */
const balakaScopes: [string, Scope][] = [
  ['drafts:create,drafts:approve', 'ledger:write'],
  ['drafts:read', 'ledger:read'],
  ['analysis:read', 'reports:read'],
  ['transactions:post', 'ledger:write'],
  ['data:import', 'import:write'],
  ['bills:read', 'purchases:read'],
  ['bills:create,bills:approve', 'purchases:write'],
  ['tax-export:read', 'tax:read'],
  ['payroll:write', 'payroll:write'],
  ['accounts:read', 'ledger:read'],
  ['accounts:write', 'ledger:write'],
];

const pollErrors = {
  waiting: ['authorization_pending', 'The owner has not answered yet'],
  denied: ['access_denied', 'The owner denied this request'],
  expired: ['expired_token', 'This device code has expired'],
  unknown: ['invalid_request', 'This device code is not known'],
};

export function deviceRoutes(host: PortHost): Hono {
  return new Hono()
    .onError(balakaError)
    .post('/api/device/code', async (context) => {
      const { clientId } = await bodyOf(context, { clientId: clientMetadata.shape.client_name.unwrap() });
      const now = host.core.clock();
      const [deviceCode, { userCode }] = await host.book.write((db) => {
        const secret = openRequest(
          db,
          { clientId, clientName: clientId, redirectUri: null, challenge: null, state: null },
          now,
        );
        return [secret, defined(findRequest(db, secret, now))] as const;
      });
      const verificationUri = `${originOf(context)}/device`;
      return context.json({
        deviceCode,
        userCode,
        verificationUri,
        verificationUriComplete: `${verificationUri}?code=${userCode}`,
        expiresIn: REQUEST_MS / 1000,
        interval: POLL_SECONDS,
      });
    })
    .post('/api/device/token', async (context) => {
      const { deviceCode } = await bodyOf(context, { deviceCode: z.string().catch('') });
      const result = await host.book.write((db) => redeemDeviceCode(db, deviceCode, host.core.clock()));
      if (typeof result === 'string')
        return context.json({ error: pollErrors[result][0], errorDescription: pollErrors[result][1] }, 400);
      const scope = balakaScopes.flatMap(([theirs, ours]) => (result.scopes.includes(ours) ? theirs : [])).join();
      return context.json(
        { accessToken: result.accessToken, tokenType: 'Bearer', expiresIn: DEVICE_TOKEN_MS / 1000, scope },
        200,
        { 'Cache-Control': 'no-store' },
      );
    })
    .get('/device', (context) => devicePage(context, /^[A-Z]{4}-[A-Z]{4}$/.exec(context.req.query('code') ?? '')?.[0]));
}
