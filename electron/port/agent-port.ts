// The port for local agents: REST, Balaka's API, MCP, GraphQL and their guides, on the book that is open.
import { Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Core } from '#features';
import type { Book } from '#kernel/book';
import { refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import { guideRoutes } from './agents/guides.ts';
import { deviceRoutes } from './balaka/device-flow.ts';
import { balakaError } from './balaka/dialect.ts';
import { balakaReference } from './balaka/reference.ts';
import { balakaRoutes } from './balaka/routes.ts';
import { PortHost } from './host.ts';
import { listenOnLoopback, type Listening } from './loopback.ts';
import { mcpRoutes } from './mcp/transports.ts';
import { oauthRoutes } from './oauth/routes.ts';
import { API_ROOT, originOf, replyWithError } from './rest/envelope.ts';
import { Jobs } from './rest/jobs.ts';
import { readBody } from './rest/request.ts';
import { restRoutes } from './rest/routes.ts';
import { startSendingWebhooks } from './webhook-sender.ts';

export async function startAgentPort(
  core: Core,
  openBook: () => Book | undefined,
  port: number,
  requestsPerMinute?: number,
): Promise<Listening> {
  const [host, jobs] = [new PortHost(core, openBook, requestsPerMinute), new Jobs()];
  const balaka = new Hono().route('/', deviceRoutes(host)).route('/api', balakaRoutes(host));
  const routes = new Hono()
    .use(async (context, next) => {
      await next();
      if (context.error) core.log.fault(`${context.req.method} ${context.req.path}`, context.error);
    })
    .route('/', guideRoutes())
    .route('/', oauthRoutes(host))
    .route('/', mcpRoutes(host))
    .route(API_ROOT, restRoutes(host, jobs))
    .all(
      '/graphql',

      async (context) => {
        const session = await host.admit(context, 'graphql');
        const { answerGraphql } = await import('./graphql/server.ts');
        const { url, method, headers } = context.req.raw;
        const body = method === 'POST' ? (await readBody(context.req, limits.jsonBytes)).toString() : undefined;
        const response = await answerGraphql(new Request(url, { method, headers, body }), session);
        return context.body(await response.text(), response.status as ContentfulStatusCode, {
          'Content-Type': response.headers.get('content-type') ?? '',
        });
      },
    )
    .route('/', balaka)
    .get('/v3/api-docs', (context) => context.json(balakaReference(originOf(context), balaka.routes)))
    .all('*', ({ req: { method, path } }) => {
      throw refusal(
        'UNKNOWN_OPERATION',
        text(`Rute ${method} ${path} tidak ada.`, `There is no route ${method} ${path}.`),
      );
    })
    .onError((error, context) =>
      (/^\/api\/(?!v1|mcp)/.test(context.req.path) ? balakaError : replyWithError)(error, context),
    );
  const { url, close } = await listenOnLoopback(routes, port);
  const stopSending = startSendingWebhooks(host);
  return {
    url,
    async close() {
      jobs.cancelAll();
      await Promise.all([close(), stopSending()]);
    },
  };
}
