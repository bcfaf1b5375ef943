// Native REST: one route for each operation, as its contract declares it.
import { Hono, type Context } from 'hono';
import type { JobControls } from '#kernel/job';
import { notFound } from '#kernel/references';
import { authorise } from '#kernel/authorisation';
import type { Outcome } from '#kernel/runner';
import { fileOutput } from '#shared/contracts/fields';
import { contracts, type OperationName } from '#shared/contracts/index';
import type { Contract } from '#shared/contracts/operation';
import { refusal } from '#shared/errors';
import { keysOf } from '#shared/records';
import { profileOf } from '#kernel/profile';
import { text } from '#shared/text';
import { agentKit } from '../agents/kit.ts';
import type { Admitted, PortHost } from '../host.ts';
import { API_ROOT, download, reply } from './envelope.ts';
import type { Jobs } from './jobs.ts';
import { fieldPicker, readInput, readSwitch } from './request.ts';

/** The method, and the path below `/api/v1`. */
export function routeOf(name: OperationName): { method: string; path: string } {
  const { route, scope } = contracts[name];
  const [method = '', path = ''] = route.split(' ');
  return { method, path: scope === null ? path : `/books/{bookId}${path}` };
}

export function successStatus(name: OperationName): number {
  return name.endsWith('.create') ? 201 : 200;
}

async function admit(host: PortHost, context: Context): Promise<Admitted> {
  const admitted = await host.admit(context, 'rest');
  const named = context.req.param('bookId');
  if (named === undefined || named === admitted.bookId) return admitted;
  throw refusal('FORBIDDEN', text('Kunci ini untuk buku lain.', 'This key is for another book.'));
}

function auditMeta({ audit }: Outcome, bookId: string): object {
  if (!audit) return {};
  return {
    audit: {
      sequence: Number(audit.sequence),
      hash: audit.hash,
      url: `${API_ROOT}/books/${bookId}/audit/${audit.sequence}`,
    },
  };
}

function jobOwner({ bookId, caller }: Admitted): string {
  return `${bookId} ${caller.name}`;
}

async function answer(operation: OperationName, context: Context, admitted: Admitted, jobs: Jobs): Promise<Response> {
  const { req: request } = context;
  const { core, book, caller, bookId } = admitted;
  const contract: Contract = contracts[operation];
  // The runner asks again; asking first spares reading a body that will be refused.
  authorise(caller, contract.scope);
  const dryRun = readSwitch('dry_run', ...(request.queries('dry_run') ?? []), request.header('x-dry-run'));
  const wantsFile = readSwitch('download', request.query('download'));
  const narrow = fieldPicker(request.query('fields'), contract);
  const input = await readInput(request, contract);
  const idempotencyKey = request.header('idempotency-key') || undefined;
  const run = (controls?: JobControls): Promise<Outcome> =>
    core.runner.run({ book, caller, operation, input, dryRun, idempotencyKey, ...controls });

  // A kept result would show a secret more than once.
  if (/\brespond-async\b/.test(request.header('prefer') ?? '') && !contract.hasSecretReply) {
    const job = jobs.start(jobOwner(admitted), operation, async (controls) => narrow((await run(controls)).reply));
    context.header('Location', `${API_ROOT}/jobs/${job.id}`);
    return reply(context, { data: job }, 202);
  }
  const outcome = await run();
  const file = wantsFile && fileOutput.safeParse(outcome.reply).data;
  if (file) return download(context, file);
  if (outcome.replayed) context.header('Idempotent-Replayed', 'true');
  if (outcome.proposed) return reply(context, { data: outcome.reply }, 202, auditMeta(outcome, bookId));
  return reply(
    context,
    { data: narrow(outcome.reply) },
    dryRun ? 200 : successStatus(operation),
    auditMeta(outcome, bookId),
  );
}

export function restRoutes(host: PortHost, jobs: Jobs): Hono {
  const routes = new Hono();
  for (const operation of keysOf(contracts)) {
    const { method, path } = routeOf(operation);
    routes.on(method, path.replace(/\{(\w+)\}/g, ':$1'), async (context) =>
      answer(operation, context, await admit(host, context), jobs),
    );
  }
  return routes
    .get('/books', async (context) => {
      const { book, caller } = await admit(host, context);
      const { id, name, isDemo } = await book.read(profileOf);
      return reply(context, { data: { items: [{ id, name, isDemo, scopes: caller.scopes }], nextCursor: null } });
    })
    .get('/books/:bookId/agent-kit/:format', async (context) => {
      const admitted = await admit(host, context);
      const format = context.req.param('format');
      if (format !== 'openai' && format !== 'anthropic')
        throw notFound(text('Format', 'Format'), format, ['openai', 'anthropic']);
      return reply(context, { data: await agentKit(admitted, format) });
    })
    .get('/jobs/:id', async (context) =>
      reply(context, { data: jobs.get(jobOwner(await admit(host, context)), context.req.param('id')) }),
    )
    .delete('/jobs/:id', async (context) =>
      reply(context, { data: await jobs.cancel(jobOwner(await admit(host, context)), context.req.param('id')) }),
    );
}
