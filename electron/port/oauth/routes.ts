// OAuth 2.1 for MCP clients: discovery, registration, the code flow with PKCE, and rotating refresh tokens.
import { Hono, type Context } from 'hono';
import { findRequest, issueCode, openRequest, redeemCode, refreshTokens, type Tokens } from '#features/access';
import { defined } from '#shared/errors';
import type { PortHost } from '../host.ts';
import { originOf } from '../rest/envelope.ts';
import { readBody } from '../rest/request.ts';
import { clientIdOf, clientMetadata, clientWithId, isRegisteredRedirect } from './clients.ts';
import { problemPage, waitingPage } from './pages.ts';

const OAUTH = '/api/mcp/oauth';
const MAX_BODY_BYTES = 1024 * 1024;
const GRANTS = ['authorization_code', 'refresh_token'];
const NO_STORE = { 'Cache-Control': 'no-store' };

function refuse(context: Context, error: string, description: string): Response {
  return context.json({ error, error_description: description }, 400, NO_STORE);
}

function backToClient(
  context: Context,
  { redirectUri, state }: { redirectUri: string | null; state: string | null },
  result: Record<string, string>,
): Response {
  const url = new URL(defined(redirectUri));
  for (const [name, value] of Object.entries({ ...result, ...(state !== null && { state }), iss: originOf(context) }))
    url.searchParams.set(name, value);
  return context.redirect(url.href);
}

async function register(context: Context): Promise<Response> {
  const body = await readBody(context.req, MAX_BODY_BYTES);
  const client = clientMetadata.safeParse(await new Response(body.toString()).json().catch(() => undefined)).data;
  if (!client)
    return refuse(
      context,
      'invalid_client_metadata',
      'Send JSON with one to five redirect_uris: HTTPS, loopback, or an app scheme.',
    );
  return context.json(
    {
      ...client,
      client_id: clientIdOf(client),
      token_endpoint_auth_method: 'none',
      grant_types: GRANTS,
      response_types: ['code'],
    },
    201,
  );
}

async function authorize(context: Context, host: PortHost): Promise<Response> {
  const {
    client_id: clientId = '',
    redirect_uri: redirectUri = '',
    code_challenge: challenge = '',
    ...query
  } = context.req.query();
  const client = clientWithId(clientId);
  if (!client || !isRegisteredRedirect(client, redirectUri))
    return problemPage(
      context,
      'Program ini tidak terdaftar',
      'This client, or its redirect address, is not registered.',
    );
  const asked = { clientId, clientName: client.client_name, redirectUri, challenge, state: query.state ?? null };
  if (query.response_type !== 'code' || query.code_challenge_method !== 'S256' || !/^[\w-]{43}$/.test(challenge))
    return problemPage(context, 'Permintaan ini tidak sah', 'Use response_type=code with an S256 code challenge.');
  const secret = await host.book.write((db) => openRequest(db, asked, host.core.clock()));
  return context.redirect(`${OAUTH}/wait?request=${secret}`);
}

async function wait(context: Context, { book, core }: PortHost): Promise<Response> {
  const secret = context.req.query('request') ?? '';
  const request = await book.read((db) => findRequest(db, secret, core.clock()));
  if (request?.stage === 'waiting') return waitingPage(context, request.clientName, request.userCode);
  if (request?.stage === 'denied' && request.redirectUri)
    return backToClient(context, request, { error: 'access_denied' });
  const code = request && (await book.write((db) => issueCode(db, secret, core.clock())));
  if (request && code) return backToClient(context, request, { code });
  return problemPage(
    context,
    'Permintaan ini sudah berakhir',
    'This request has ended. Connect again from your program.',
  );
}

async function token(context: Context, { book, core }: PortHost): Promise<Response> {
  const form = Object.fromEntries(new URLSearchParams((await readBody(context.req, MAX_BODY_BYTES)).toString()));
  const { grant_type: grant = '', client_id: clientId = '', code = '', code_verifier: verifier = '' } = form;
  if (!GRANTS.includes(grant)) return refuse(context, 'unsupported_grant_type', `Use ${GRANTS.join(' or ')}.`);
  const tokens = await book.write((db): Tokens | undefined =>
    grant === 'refresh_token'
      ? refreshTokens(db, form.refresh_token ?? '', clientId, core.clock())
      : redeemCode(db, { code, verifier, clientId, redirectUri: form.redirect_uri }, core.clock()),
  );
  if (!tokens)
    return refuse(context, 'invalid_grant', 'This grant was used, has expired, or belongs to another client.');
  return context.json(
    {
      token_type: 'Bearer',
      access_token: tokens.accessToken,
      refresh_token: tokens.refreshToken,
      expires_in: tokens.expiresInSeconds,
    },
    200,
    NO_STORE,
  );
}

export function oauthRoutes(host: PortHost): Hono {
  return new Hono()
    .get('/.well-known/oauth-protected-resource/*', (context) =>
      context.json({
        resource: `${originOf(context)}/api/mcp`,
        resource_name: 'Neraca',
        authorization_servers: [originOf(context)],
        bearer_methods_supported: ['header'],
      }),
    )
    .get('/.well-known/oauth-authorization-server/*', (context) => {
      const issuer = originOf(context);
      return context.json({
        issuer,
        authorization_endpoint: `${issuer}${OAUTH}/authorize`,
        token_endpoint: `${issuer}${OAUTH}/token`,
        registration_endpoint: `${issuer}${OAUTH}/register`,
        response_types_supported: ['code'],
        grant_types_supported: GRANTS,
        code_challenge_methods_supported: ['S256'],
        token_endpoint_auth_methods_supported: ['none'],
        authorization_response_iss_parameter_supported: true,
      });
    })
    .post(`${OAUTH}/register`, register)
    .get(`${OAUTH}/authorize`, (context) => authorize(context, host))
    .get(`${OAUTH}/wait`, (context) => wait(context, host))
    .post(`${OAUTH}/token`, (context) => token(context, host));
}
