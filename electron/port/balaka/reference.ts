// Balaka's routes for Swagger UI, read from the router. Their fields are those of Balaka's own guide.
import type { Hono } from 'hono';

const JSON_BODY = { content: { 'application/json': { schema: { type: 'object' } } } };

export function balakaReference(origin: string, routes: Hono['routes']): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const { method, path } of routes.filter((route) => route.method !== 'ALL' && route.path.startsWith('/api/'))) {
    const named = path.replace(/:(\w+)/g, '{$1}');
    const parameters = [
      ...Array.from(path.matchAll(/:(\w+)/g), ([, name]) => ({
        in: 'path',
        name,
        required: true,
        schema: { type: 'string' },
      })),
      ...(method === 'GET'
        ? [
            {
              in: 'query',
              name: 'query',
              example: {},
              schema: { type: 'object', additionalProperties: { type: 'string' } },
            },
          ]
        : []),
    ];
    const hasBody = method === 'POST' || method === 'PUT';
    const operation = {
      tags: [path.split('/')[2]],
      parameters,
      ...(hasBody && { requestBody: JSON_BODY }),
      responses: { default: { description: "As in Balaka's API guide" } },
    };
    paths[named] = { ...paths[named], [method.toLowerCase()]: operation };
  }
  return {
    openapi: '3.1.0',
    info: { title: "Balaka's API on Neraca", version: '1', description: 'Amounts are JSON numbers.' },
    servers: [{ url: origin }],
    security: [{ key: [] }],
    paths,
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
  };
}
