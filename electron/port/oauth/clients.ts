// Registration is open to any local program and grants nothing, so nothing is stored: a client's id is its metadata.
import { z } from 'zod';
import { isLoopback } from '#shared/access';

const UNSAFE_SCHEMES = /^(javascript|vbscript|data|blob|file|about|ftp|wss?):$/;

/** HTTPS, this computer, or an app's own scheme. */
function isSafeRedirect(uri: string): boolean {
  const url = URL.parse(uri);
  if (!url || url.hash || url.username || UNSAFE_SCHEMES.test(url.protocol)) return false;
  return url.protocol !== 'http:' || isLoopback(url);
}

export const clientMetadata = z.object({
  client_name: z
    .string()
    .overwrite((name) => name.replace(/\p{C}/gu, '').trim().slice(0, 80) || 'MCP client')
    .default('MCP client'),
  redirect_uris: z.array(z.string().max(500).refine(isSafeRedirect)).min(1).max(5),
});

type Client = z.output<typeof clientMetadata>;

export function clientIdOf(client: Client): string {
  return Buffer.from(JSON.stringify(client)).toString('base64url');
}

export function clientWithId(id: string): Client | undefined {
  try {
    return clientMetadata.parse(JSON.parse(Buffer.from(id, 'base64url').toString()));
  } catch {
    return undefined;
  }
}

/** A program on this computer may listen on another port each time (RFC 8252). */
function withoutLoopbackPort(uri: string): string {
  const url = new URL(uri);
  if (url.protocol === 'http:') url.port = '';
  return url.href;
}

export function isRegisteredRedirect({ redirect_uris: registered }: Client, uri: string): boolean {
  return isSafeRedirect(uri) && registered.map(withoutLoopbackPort).includes(withoutLoopbackPort(uri));
}
