import { Hono, type Context } from 'hono';
import { z } from 'zod';
import type { Reply, Request } from '#shared/contracts/index';
import { bodyOf, number, queryOf, requiring, written, type BalakaEnv } from './dialect.ts';

type PortContext = Context<BalakaEnv>;

/** Balaka knows no correction codes, so its adjustments get the catch-all of their direction. */
async function requestOf(context: PortContext): Promise<Request<'fiscalCorrections.create'>> {
  const {
    adjustmentCategory,
    adjustmentDirection,
    accountCode = null,
    notes = null,
    pasal = '',
    ...fields
  } = await bodyOf(context, {
    year: z.int(),
    description: z.string(),
    amount: written,
    adjustmentCategory: z.enum(['PERMANENT', 'TEMPORARY']),
    adjustmentDirection: z.enum(['POSITIVE', 'NEGATIVE']),
    accountCode: z.string().optional(),
    pasal: z.string().optional(),
    notes: z.string().optional(),
  });
  const usual = adjustmentDirection === 'POSITIVE' ? 'FPO-12' : 'FNE-04';
  return {
    ...fields,
    notes,
    account: accountCode || null,
    code: pasal.startsWith(usual.slice(0, 4)) ? pasal : usual,
    isTemporary: adjustmentCategory === 'TEMPORARY',
  };
}

async function replyOf(
  context: PortContext,
  { id, year, description, code, amount, account, isTemporary, notes }: Reply<'fiscalCorrections.create'>,
): Promise<object> {
  return {
    id,
    year,
    description,
    notes,
    pasal: code,
    amount: number(String(amount)),
    adjustmentCategory: isTemporary ? 'TEMPORARY' : 'PERMANENT',
    adjustmentDirection: code.startsWith('FPO') ? 'POSITIVE' : 'NEGATIVE',
    accountCode: account && (await context.var.call('accounts.get', { id: account })).code,
  };
}

export const fiscalAdjustmentRoutes = new Hono<BalakaEnv>()
  .use(requiring('tax:read', 'tax:write'))
  .get('/', async (context) => {
    const { items } = await context.var.call('fiscalCorrections.list', queryOf(context, { year: z.coerce.number() }));
    return context.json(await Promise.all(items.map((item) => replyOf(context, item))));
  })
  .post('/', async (context) =>
    context.json(
      await replyOf(context, await context.var.call('fiscalCorrections.create', await requestOf(context))),
      201,
    ),
  )
  .put('/:id', async (context) =>
    context.json(
      await replyOf(
        context,
        await context.var.call('fiscalCorrections.update', {
          id: context.req.param('id'),
          ...(await requestOf(context)),
        }),
      ),
    ),
  )
  .delete('/:id', async (context) => {
    await context.var.call('fiscalCorrections.delete', { id: context.req.param('id') });
    return context.body(null, 204);
  });
