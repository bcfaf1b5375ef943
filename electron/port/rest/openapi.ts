// The OpenAPI 3.1 document, derived from the contracts.
import { z } from 'zod';
import { notice, oneOf } from '#shared/contracts/fields';
import { contracts, type OperationName } from '#shared/contracts/index';
import { describeOperation, propertiesOf, wireSchema, type JsonSchema } from '#shared/contracts/json-schemas';
import { preview } from '#shared/contracts/preview';
import { proposed } from '#shared/contracts/proposals';
import { errorCatalog } from '#shared/error-catalog';
import { keysOf } from '#shared/records';
import { API_ROOT, API_VERSION } from './envelope.ts';
import { routeOf, successStatus } from './routes.ts';

const problem = notice.extend({
  code: oneOf(errorCatalog),
  field: z.string().optional(),
  row: z.int().optional(),
  column: z.string().optional(),
  candidates: z.array(z.string()).optional(),
});

const schemas = {
  Meta: z.object({
    requestId: z.string(),
    apiVersion: z.string(),
    audit: z
      .object({ sequence: z.int(), hash: z.string(), url: z.string() })
      .optional()
      .describe('The audit event of a write'),
  }),
  Error: notice.extend({
    code: oneOf(errorCatalog),
    details: z.array(problem),
    remedy: z.string(),
    remedyEn: z.string(),
    docsUrl: z.string(),
  }),
  Job: z.object({
    id: z.string(),
    operation: z.string(),
    status: z.enum(['RUNNING', 'DONE', 'FAILED', 'CANCELLED']),
    progress: z.number(),
    result: z.looseObject({}).optional(),
    error: problem.optional(),
  }),
  Books: z.object({
    items: z.array(z.object({ id: z.string(), name: z.string(), isDemo: z.boolean(), scopes: z.array(z.string()) })),
  }),
  AgentKit: z.object({
    system: z.string(),
    tools: z.array(z.looseObject({})),
    routes: z.record(z.string(), z.string()),
  }),
  Proposed: proposed,
  Warnings: z.array(notice),
  DryRun: preview,
};

function named(name: keyof typeof schemas): JsonSchema {
  return { $ref: `#/components/schemas/${name}` };
}

function response(description: string, key: 'data' | 'error', schema: JsonSchema): object {
  const envelope = { type: 'object', required: [key, 'meta'], properties: { [key]: schema, meta: named('Meta') } };
  return { description, content: { 'application/json': { schema: envelope } } };
}

const REFUSED = { default: { $ref: '#/components/responses/Refused' } };

function parameter(place: string, name: string, schema: JsonSchema, required = place === 'path'): object {
  return { in: place, name, required, schema, description: schema.description };
}

function words(description: string): JsonSchema {
  return { type: 'string', description };
}

const BOOK_ID = parameter('path', 'bookId', words('From `GET /books`'));

function controlsOf(name: OperationName): object[] {
  const { kind, output } = describeOperation(name);
  return [
    parameter('query', 'fields', words("Comma-separated fields to keep, of the reply or of a list's items")),
    parameter('header', 'Prefer', words('`respond-async` answers at once with a job')),
    ...('mediaType' in propertiesOf(output)
      ? [parameter('query', 'download', { type: 'boolean', description: 'Answer with the file itself' })]
      : []),
    ...(kind === 'read'
      ? []
      : [
          parameter('query', 'dry_run', {
            type: 'boolean',
            description: 'Show what would happen, and change nothing. Or the header `X-Dry-Run`',
          }),
          parameter('header', 'Idempotency-Key', words('A repeat with the same key returns the first reply')),
        ]),
  ];
}

function operationObject(name: OperationName): object {
  const { description, scope, kind, input, output } = describeOperation(name);
  const { method, path } = routeOf(name);
  const hasBody = method !== 'GET' && method !== 'DELETE';
  const { path: inPath = [], rest = [] } = Object.groupBy(Object.entries(propertiesOf(input)), ([field]) =>
    path.includes(`{${field}}`) ? 'path' : 'rest',
  );
  const required = input.required?.filter((field) => !path.includes(`{${field}}`)) ?? [];
  const body = { schema: { ...input, properties: Object.fromEntries(rest), required } };
  const extras = { warnings: named('Warnings'), ...(kind !== 'read' && { dryRun: named('DryRun') }) };
  const done = response('Done', 'data', { ...output, properties: { ...output.properties, ...extras } });
  return {
    operationId: name,
    tags: [tagOf(name)],
    summary: name,
    description,
    security: [{ key: scope === null ? [] : [scope] }],
    parameters: [
      ...(scope === null ? [] : [BOOK_ID]),
      ...inPath.map(([field, schema]) => parameter('path', field, schema)),
      ...(hasBody ? [] : rest).map(([field, schema]) => parameter('query', field, schema, required.includes(field))),
      ...controlsOf(name),
    ],
    ...(hasBody && {
      requestBody: {
        required: required.length > 0,
        content: { 'application/json': body, ...('file' in propertiesOf(input) && { 'application/octet-stream': {} }) },
      },
    }),
    responses: {
      200: done,
      [successStatus(name)]: done,
      202: response('Running as a job, or waiting for approval', 'data', { anyOf: [named('Job'), named('Proposed')] }),
      ...REFUSED,
    },
  };
}

function portOperation(
  operationId: string,
  description: string,
  schema: keyof typeof schemas,
  ...parameters: object[]
): object {
  return {
    operationId,
    tags: ['port'],
    summary: operationId,
    description,
    parameters,
    responses: { 200: response('Done', 'data', named(schema)), ...REFUSED },
  };
}

export function tagOf(name: OperationName): string {
  return name.slice(0, name.indexOf('.'));
}

/** With `tag`, only the operations of that subject, beside the port's own. */
export function openApiDocument(origin: string, tag?: string): object {
  const jobId = parameter('path', 'id', words("The job's id"));
  const paths: Record<string, Record<string, object>> = {
    '/books': { get: portOperation('port.books', 'The books that this key may act for.', 'Books') },
    '/books/{bookId}/agent-kit/{format}': {
      get: portOperation(
        'port.agentKit',
        'Tool definitions and a system prompt for this book.',
        'AgentKit',
        BOOK_ID,
        parameter('path', 'format', { enum: ['openai', 'anthropic'] }),
      ),
    },
    '/jobs/{id}': {
      get: portOperation('port.job', "A job's progress, and its result once it has ended.", 'Job', jobId),
      delete: portOperation('port.cancelJob', 'Cancels a job, which rolls it back.', 'Job', jobId),
    },
  };
  for (const name of keysOf(contracts).filter((each) => !tag || tagOf(each) === tag)) {
    const { method, path } = routeOf(name);
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationObject(name) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Neraca',
      version: API_VERSION,
      description: 'Amounts are decimal strings in rupiah. Dates are YYYY-MM-DD.',
    },
    servers: [{ url: `${origin}${API_ROOT}` }],
    security: [{ key: [] }],
    paths,
    components: {
      securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
      responses: { Refused: response('Refused, and nothing was changed', 'error', named('Error')) },
      schemas: Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, wireSchema(schema)])),
    },
  };
}
