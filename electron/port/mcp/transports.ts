import { createMcpHandler } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { Hono } from 'hono';
import { parseJson } from '#kernel/json';
import { limits } from '#shared/limits';
import type { PortHost, Session } from '../host.ts';
import { readBody } from '../rest/request.ts';
import { Confirmations } from './confirmations.ts';
import { mcpServer } from './server.ts';

/** Stateless, so each request's key is checked anew and a revoked one stops at once. */
export function mcpRoutes(host: PortHost): Hono {
  const confirmations = new Confirmations();
  return new Hono().all('/api/mcp', async (context) => {
    const { raw, method } = context.req;
    const session = await host.admit(context, 'mcp');
    const parsedBody =
      method === 'POST' ? parseJson((await readBody(context.req, limits.jsonBytes)).toString()) : undefined;
    const response = await createMcpHandler(() => mcpServer(session, confirmations)).fetch(raw, { parsedBody });
    return context.newResponse(response.body, response);
  });
}

/** Resolves when the client closes standard input. */
export async function serveMcpOnStdio(session: Session): Promise<void> {
  const confirmations = new Confirmations();
  const ended = new Promise((resolve) => process.stdin.once('end', resolve));
  const handle = serveStdio(() => mcpServer(session, confirmations));
  await ended;
  await handle.close();
}
