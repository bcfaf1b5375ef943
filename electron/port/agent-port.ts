// The port for local agents: REST, Balaka's API, MCP and their guides, on the book that is open.
import { Hono } from 'hono';
import type { Core } from '#features';
import type { Book } from '#kernel/book';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';
import { guideRoutes } from './agents/guides.ts';
import { deviceRoutes } from './balaka/device-flow.ts';
import { balakaRoutes } from './balaka/routes.ts';
import { PortHost } from './host.ts';
import { listenOnLoopback, type Listening } from './loopback.ts';
import { mcpRoutes } from './mcp/transports.ts';
import { oauthRoutes } from './oauth/routes.ts';
import { API_ROOT, replyWithError } from './rest/envelope.ts';
import { Jobs } from './rest/jobs.ts';
import { restRoutes } from './rest/routes.ts';

export async function startAgentPort(
  core: Core,
  openBook: () => Book | undefined,
  port: number,
  requestsPerMinute?: number,
): Promise<Listening> {
  const [host, jobs] = [new PortHost(core, openBook, requestsPerMinute), new Jobs()];
  const routes = new Hono()
    .route('/', guideRoutes())
    .route('/', oauthRoutes(host))
    .route('/', mcpRoutes(host))
    .route(API_ROOT, restRoutes(host, jobs))
    .route('/', deviceRoutes(host))
    .route('/api', balakaRoutes(host))
    .all('*', ({ req: { method, path } }) => {
      throw refusal(
        'UNKNOWN_OPERATION',
        text(`Rute ${method} ${path} tidak ada.`, `There is no route ${method} ${path}.`),
      );
    })
    .onError(replyWithError);
  const { url, close } = await listenOnLoopback(routes, port);
  return {
    url,
    close() {
      jobs.cancelAll();
      return close();
    },
  };
}
