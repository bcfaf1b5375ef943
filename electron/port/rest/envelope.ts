// Every native reply is `{data, meta}` or `{error, meta}`.
import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { newId } from '#kernel/identifiers';
import { toJson } from '#kernel/json';
import type { FileResult } from '#shared/contracts/fields';
import { errorCatalog } from '#shared/error-catalog';
import { toErrorData } from '#shared/errors';

export const API_ROOT = '/api/v1';
export const API_VERSION = '2026-12-20';

export function originOf(context: Context): string {
  return new URL(context.req.url).origin;
}

export function download(context: Context, { fileName, mediaType, content }: FileResult): Response {
  return context.body(content as Uint8Array<ArrayBuffer>, 200, {
    'Content-Type': mediaType,
    'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(fileName)}`,
  });
}

export function reply(
  context: Context,
  body: { data: unknown } | { error: object },
  status = 200,
  meta: object = {},
): Response {
  const requestId = newId();
  return context.body(
    toJson({ ...body, meta: { requestId, apiVersion: API_VERSION, ...meta } }),
    status as ContentfulStatusCode,
    {
      'Content-Type': 'application/json',
      'Cache-Control': 'no-store',
      'X-Request-Id': requestId,
    },
  );
}

export function replyWithError(thrown: unknown, context: Context): Response {
  const error = toErrorData(thrown);
  const origin = originOf(context);
  if (error.code === 'UNAUTHENTICATED')
    context.header(
      'WWW-Authenticate',
      `Bearer resource_metadata="${origin}/.well-known/oauth-protected-resource/api/mcp"`,
    );
  return reply(
    context,
    { error: { ...error, docsUrl: `${origin}${API_ROOT}/errors/${error.code}` } },
    errorCatalog[error.code].status,
  );
}
