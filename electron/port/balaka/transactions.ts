import { Hono, type Context } from 'hono';
import { z } from 'zod';
import type { Call } from '#kernel/runner';
import { day, oneOf } from '#shared/contracts/fields';
import type { Reply, Request } from '#shared/contracts/index';
import { NeracaError } from '#shared/errors';
import { entryStatuses, voidReasons } from '#shared/journal';
import { limits } from '#shared/limits';
import { keysOf } from '#shared/records';
import { bodyOf, everyPage, number, queryOf, springPage, written, requiring, type BalakaEnv } from './dialect.ts';

type Entry = Reply<'journal.get'>;

const templated = {
  templateId: z.string(),
  amount: written,
  transactionDate: z.string(),
  description: z.string(),
  merchant: z.string().optional(),
  category: z.string().optional(),
  items: z.array(z.string()).default([]),
  accountSlots: z.record(z.string(), z.string()).optional(),
  variables: z.record(z.string(), written).optional(),
};

function linesOf({ lines }: Entry): object[] {
  return lines.map(({ accountCode, accountName, debit, credit }) => ({
    accountCode,
    accountName,
    debitAmount: number(debit),
    creditAmount: number(credit),
  }));
}

export async function transactionOf(call: Call, entry: Entry): Promise<object> {
  const { use } = await call('templates.getUse', { id: entry.id });
  return {
    transactionId: entry.id,
    transactionNumber: entry.number,
    status: entry.status,
    merchant: use?.counterparty ?? null,
    amount: number(use?.variables.amount ?? entry.total),
    transactionDate: entry.date,
    description: entry.description,
    journalEntries: linesOf(entry).map((line) => ({ journalNumber: entry.number, ...line })),
  };
}

/** A reversal is the other half of a void transaction, and is not listed. */
export async function listTransactions(context: Context<BalakaEnv>): Promise<Response> {
  const { call } = context.var;
  const {
    startDate: from,
    endDate: to,
    status,
    search,
  } = queryOf(context, {
    startDate: day.optional(),
    endDate: day.optional(),
    status: oneOf(entryStatuses).optional(),
    search: z.string().optional(),
  });
  const entries = await everyPage((page) => call('journal.list', { ...page, from, to, status, search }));
  const page = springPage(
    context,
    entries.flatMap(({ id, number: transactionNumber, date, isReversal, total, ...entry }) =>
      isReversal
        ? []
        : {
            transactionId: id,
            transactionNumber,
            transactionDate: date,
            amount: number(total),
            status: entry.status,
            description: entry.description,
          },
    ),
  );
  const content = [];
  for (const { transactionId: id } of page.content)
    content.push(await transactionOf(call, await call('journal.get', { id })));
  return context.json({ ...page, content });
}

/** Balaka names a slot by its hint or by its line's number, and always sends an amount, used or not. */
async function filling(
  call: Call,
  templateId: string,
  {
    amount,
    variables,
    accountSlots,
  }: { amount?: string | number; variables?: Record<string, string | number>; accountSlots?: Record<string, string> },
): Promise<Pick<Request<'templates.apply'>, 'variables' | 'slots'>> {
  const template = await call('templates.get', { id: templateId });
  const usesAmount = amount !== undefined && template.variables.some(({ key }) => key === 'amount');
  return {
    variables: { ...variables, ...(usesAmount && { amount }) },
    slots: Object.fromEntries(
      Object.entries(accountSlots ?? {}).map(([key, account]) => [
        template.lines[Number(key) - 1]?.slot ?? key,
        account,
      ]),
    ),
  };
}

async function fromTemplate(context: Context<BalakaEnv>, post: boolean): Promise<Response> {
  const { call } = context.var;
  const {
    templateId: id,
    transactionDate: date,
    description,
    merchant,
    category,
    items,
    ...amounts
  } = await bodyOf(context, templated);
  const memo = [category ?? [], ...items].flat().join('; ');
  const entry = await call('templates.apply', {
    id,
    date,
    description,
    counterparty: merchant,
    memo,
    post,
    ...(await filling(call, id, amounts)),
  });
  return context.json(await transactionOf(call, entry), 201);
}

async function update(context: Context<BalakaEnv>, id: string): Promise<Entry> {
  const { call } = context.var;
  const {
    templateId,
    transactionDate: date,
    description,
    ...amounts
  } = await bodyOf(context, z.object(templated).partial().shape);
  if (!templateId && amounts.amount === undefined && !amounts.accountSlots && !amounts.variables)
    return call('journal.update', { id, date, description });
  const template = templateId ?? (await call('templates.getUse', { id })).use?.template;
  return call('templates.reapply', {
    id,
    template,
    date,
    description,
    ...(template && (await filling(call, template, amounts))),
  });
}

/** The refusal's words, for the routes that report a failure instead of failing. */
async function failureOf(work: Promise<unknown>): Promise<string | null> {
  try {
    await work;
    return null;
  } catch (error) {
    if (error instanceof NeracaError) return error.data.messageEn;
    throw error;
  }
}

export const transactionRoutes = new Hono<BalakaEnv>()
  .use('/drafts', requiring('ledger:write'))
  .use('/transactions/*', requiring('ledger:read', 'ledger:write'))
  .post('/drafts', (context) => fromTemplate(context, false))
  .get('/transactions', (context) => listTransactions(context))
  .post('/transactions', (context) => fromTemplate(context, true))
  .post('/transactions/journal-entry', async (context) => {
    const { call } = context.var;
    const line = z.object({ accountId: z.string(), debit: written.nullish(), credit: written.nullish() });
    const body = await bodyOf(context, {
      transactionDate: z.string(),
      description: z.string(),
      category: z.string().optional(),
      lines: z.array(line),
    });
    const lines = body.lines.map(({ accountId, debit, credit }) => ({
      account: accountId,
      debit: debit ?? 0,
      credit: credit ?? 0,
      memo: body.category,
    }));
    return context.json(
      await transactionOf(
        call,
        await call('journal.create', { date: body.transactionDate, description: body.description, lines }),
      ),
      201,
    );
  })
  .post('/transactions/bulk-post', async (context) => {
    const { transactionIds } = await bodyOf(context, { transactionIds: z.array(z.string()).max(limits.listItems) });
    const results = [];
    for (const transactionId of transactionIds) {
      const posting = context.var.call('journal.post', { id: transactionId });
      const error = await failureOf(posting);
      results.push({
        transactionId,
        success: error === null,
        transactionNumber: error === null ? (await posting).number : null,
        error,
      });
    }
    const successCount = results.filter(({ success }) => success).length;
    return context.json({ results, successCount, failureCount: results.length - successCount });
  })
  .put('/transactions/:id', async (context) =>
    context.json(await transactionOf(context.var.call, await update(context, context.req.param('id')))),
  )
  .delete('/transactions/purge-voided', async ({ var: { call }, req, json }) => {
    const { purged, kept } = await call('journal.purgeVoided', { before: req.query('before') });
    return json({ purgedCount: purged, keptCount: kept });
  })
  .delete('/transactions/:id', async (context) => {
    await context.var.call('journal.delete', { id: context.req.param('id') });
    return context.body(null, 204);
  })
  .post('/transactions/:id/post', async ({ var: { call }, req, json }) =>
    json(await transactionOf(call, await call('journal.post', { id: req.param('id') }))),
  )
  .post('/transactions/:id/void', async (context) => {
    const { call } = context.var;
    const { reason, notes } = await bodyOf(context, {
      reason: z.enum([...keysOf(voidReasons), 'OTHER']),
      notes: z.string().optional(),
    });
    const words = [reason === 'OTHER' ? 'Lainnya' : voidReasons[reason].id, notes || []].flat().join(': ');
    return context.json(
      await transactionOf(call, await call('journal.void', { id: context.req.param('id'), reason: words })),
    );
  })
  .get('/transactions/:id/journal-preview', async ({ var: { call }, req, json }) => {
    const entry = await call('journal.get', { id: req.param('id') });
    const error = await failureOf(call('journal.post', { id: entry.id }, { dryRun: true }));
    return json({
      valid: error === null,
      errors: [error ?? []].flat(),
      entries: linesOf(entry),
      totalDebit: number(entry.total),
      totalCredit: number(entry.total),
    });
  });
