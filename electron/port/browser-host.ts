// The app in a browser: entered by a one-time link, which sets a same-site session cookie.
import { randomBytes } from 'node:crypto';
import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getCookie, setCookie } from 'hono/cookie';
import { streamSSE } from 'hono/streaming';
import { newSecret } from '#features/access';
import type { Desk } from '#features/desk';
import { toJson } from '#kernel/json';
import { serveAsset } from '#kernel/web-assets';
import { fileOutput } from '#shared/contracts/fields';
import type { DeskResult } from '#shared/desk';
import { refusal, type NeracaError } from '#shared/errors';
import { errorCatalog } from '#shared/error-catalog';
import { limits, tooLarge } from '#shared/limits';
import { text } from '#shared/text';
import { listenOnLoopback, type Listening } from './loopback.ts';

export interface BrowserHost extends Listening {
  newLink(): string;
}

const LINK_USED_PAGE = `<!doctype html><html lang="id"><meta charset="utf-8"><title>Neraca</title>
<body style="font: 16px system-ui; max-width: 32em; margin: 20vh auto"><h1>Tautan ini sudah dipakai</h1>
<p>Tekan Enter di terminal tempat Neraca berjalan untuk mendapat tautan baru.</p>
<p lang="en">This link has been used. Press Enter in Neraca's terminal for a new one.</p>`;

function fail({ data }: NeracaError): Response {
  return Response.json({ error: data }, { status: errorCatalog[data.code].status });
}

function limitedTo(maxSize: number): MiddlewareHandler {
  return bodyLimit({ maxSize, onError: () => fail(tooLarge(maxSize)) });
}

/** A file comes as the body itself, with the rest of the request in the query. */
async function readUpload(context: Context): Promise<unknown> {
  const request = JSON.parse(context.req.query('request') ?? '') as { input: { file: { content: Uint8Array } } };
  request.input.file.content = new Uint8Array(await context.req.arrayBuffer());
  return request;
}

/** A file follows its reply as bytes, after a line break: base64 of a large one would stall both sides. */
function respond(result: DeskResult): Response {
  const file = 'data' in result && fileOutput.safeParse(result.data).data;
  if (!file) return new Response(toJson(result), { headers: { 'Content-Type': 'application/json' } });
  const reply = toJson({ data: { ...(result.data as object), content: undefined } });
  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      for (const part of [Buffer.from(`${reply}\n`), file.content]) stream.enqueue(part);
      stream.close();
    },
  });
  return new Response(body, {
    headers: { 'Content-Type': 'application/octet-stream' },
  });
}

function deskRoutes(desk: Desk): Hono {
  const answer = async (action: string, reading: Promise<unknown>): Promise<Response> => {
    const input = await reading.catch(() => undefined);
    if (input === undefined)
      return fail(
        refusal('INVALID_INPUT', text('Isi permintaan bukan JSON yang sah.', 'The request is not valid JSON.')),
      );
    return respond(await desk.handle(action, input));
  };
  return new Hono()
    .get('/events', (context) =>
      streamSSE(context, async (stream) => {
        const stop = desk.onEvent((event) => void stream.writeSSE({ data: JSON.stringify(event) }));
        await stream.write(': open\n\n');
        await new Promise<void>((resolve) => stream.onAbort(resolve));
        stop();
      }),
    )
    .post('/upload', limitedTo(limits.tableBytes), (context) => answer('call', readUpload(context)))
    .post('/:action', limitedTo(limits.jsonBytes), (context) =>
      answer(context.req.param('action'), context.req.json()),
    );
}

export async function startBrowserHost(desk: Desk, rendererRoot: string, port: number): Promise<BrowserHost> {
  const unusedKeys = new Set<string>();
  const session = newSecret();
  // Cookies ignore the port, so each running copy needs a name of its own.
  const cookie = `neraca-${randomBytes(4).toString('hex')}`;

  const routes = new Hono()
    .use(async (context, next) => {
      const key = context.req.query('key');
      const hasSession = getCookie(context, cookie) === session;
      if (key !== undefined && (unusedKeys.delete(key) || hasSession)) {
        setCookie(context, cookie, session, { httpOnly: true, sameSite: 'Strict' });
        return context.redirect('/');
      }
      if (hasSession) return next();
      return context.req.path === '/'
        ? context.html(LINK_USED_PAGE, 401)
        : fail(refusal('DISCONNECTED', text('Sesi ini sudah berakhir.', 'This session has ended.')));
    })
    .route('/desk', deskRoutes(desk))
    .get('*', (context) => serveAsset(rendererRoot, new URL(context.req.url).pathname));

  const listening = await listenOnLoopback(routes, port);
  return {
    ...listening,
    newLink() {
      const key = newSecret();
      unusedKeys.add(key);
      return `${listening.url}/?key=${key}`;
    },
  };
}
