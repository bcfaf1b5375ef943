// Serves the built renderer, for the app:// protocol and the browser host alike.
import { readFile } from 'node:fs/promises';
import { extname, isAbsolute, join, relative } from 'node:path';

const mediaTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

// Mantine sets its theme through inline styles. Nothing may come from anywhere else.
const CONTENT_SECURITY_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The file under `root` that a URL's path names. Undefined for a path that would leave it. */
function assetPath(root: string, urlPath: string): string | undefined {
  try {
    const path = join(root, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    const inside = relative(root, path);
    return inside.startsWith('..') || isAbsolute(inside) ? undefined : path;
  } catch {
    return undefined;
  }
}

export async function serveAsset(root: string, urlPath: string): Promise<Response> {
  const path = assetPath(root, urlPath);
  const content = path && (await readFile(path).catch(() => undefined));
  if (!path || !content) return new Response('Not found', { status: 404 });
  return new Response(content, {
    headers: {
      'Content-Type': mediaTypes[extname(path)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
