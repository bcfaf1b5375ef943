// A server that only programs on this computer can reach, and no web page from elsewhere can use.
import type { Server } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { systemCode } from '#kernel/storage-errors';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

const ADDRESS = '127.0.0.1';

export interface Listening {
  url: string;
  close(): Promise<void>;
}

/** A foreign Host is DNS rebinding; a foreign Origin is another site's script. */
function isLocalRequest(host: string | undefined, origin: string | undefined, port: number): boolean {
  const isOurs = host === `${ADDRESS}:${port}` || host === `localhost:${port}`;
  return isOurs && (origin === undefined || origin === `http://${host}`);
}

export async function listenOnLoopback(routes: Hono, requestedPort: number): Promise<Listening> {
  let port = requestedPort;
  const app = new Hono()
    .use(async (context, next) => {
      if (isLocalRequest(context.req.header('host'), context.req.header('origin'), port)) return next();
      const error = refusal(
        'FORBIDDEN',
        text('Permintaan ini tidak berasal dari komputer ini.', 'This request does not come from this computer.'),
      );
      return context.json({ error: error.data }, 403);
    })
    .route('/', routes);

  const server = createAdaptorServer({ fetch: app.fetch }) as Server;
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, ADDRESS, resolve)).catch(
    (error: unknown) => {
      if (!/^E(ADDRINUSE|ACCES)$/.test(systemCode(error))) throw error;
      throw refusal('PORT_IN_USE', text(`Port ${port} tidak dapat dipakai.`, `Port ${port} is not available.`));
    },
  );
  const address = server.address();
  if (address && typeof address === 'object') port = address.port;

  return {
    url: `http://${ADDRESS}:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
