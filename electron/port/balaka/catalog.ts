// Accounts and templates. Balaka's guide names these routes but not their fields, which follow its other replies.
import { Hono } from 'hono';
import { z } from 'zod';
import type { Call } from '#kernel/runner';
import { accountTypes } from '#shared/chart';
import { oneOf } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { bodyOf, everyPage, number, requiring, type BalakaEnv } from './dialect.ts';

const accountFields = {
  accountCode: z.string(),
  accountName: z.string(),
  accountType: oneOf(accountTypes),
  parentId: z.string().optional(),
  isHeader: z.boolean().optional(),
};

function accountOf({ id, code, name, type, isHeader, isArchived }: Reply<'accounts.create'>): Record<string, unknown> {
  return { id, accountCode: code, accountName: name, accountType: type, isHeader, active: !isArchived };
}

export async function accountsWithBalances(call: Call): Promise<Record<string, unknown>[]> {
  return (await everyPage((page) => call('accounts.list', page))).map((account) => ({
    ...accountOf(account),
    balance: number(account.balance),
  }));
}

function templateOf({ id, name, group, hint, variables, lines }: Reply<'templates.get'>): object {
  return {
    id,
    templateName: name,
    category: group,
    description: hint,
    variables: variables.map(({ key }) => key),
    lines: lines.map(({ side, account, slot, formula }, index) => ({
      lineOrder: index + 1,
      position: side,
      accountId: account,
      accountHint: slot,
      formula,
    })),
  };
}

export const catalogRoutes = new Hono<BalakaEnv>()
  .use('/accounts/*', requiring('ledger:read', 'ledger:write'))
  .get('/accounts', async ({ var: { call }, json }) => json(await accountsWithBalances(call)))
  .get('/accounts/:id', async ({ var: { call }, req, json }) =>
    json(accountOf(await call('accounts.get', { id: req.param('id') }))),
  )
  .post('/accounts', async (context) => {
    const {
      accountCode: code,
      accountName: name,
      accountType: type,
      parentId: parent,
      isHeader,
    } = await bodyOf(context, accountFields);
    return context.json(
      accountOf(await context.var.call('accounts.create', { code, name, type, parent, isHeader })),
      201,
    );
  })
  .put('/accounts/:id', async (context) => {
    const body = await bodyOf(context, z.object(accountFields).partial().shape);
    const changes = {
      code: body.accountCode,
      name: body.accountName,
      type: body.accountType,
      parent: body.parentId,
      isHeader: body.isHeader,
    };
    return context.json(
      accountOf(await context.var.call('accounts.update', { id: context.req.param('id'), ...changes })),
    );
  })
  .delete('/accounts/:id', async ({ var: { call }, req, body }) => {
    await call('accounts.delete', { id: req.param('id') });
    return body(null, 204);
  })
  .get('/templates', async ({ var: { call }, json }) =>
    json((await everyPage((page) => call('templates.list', page))).map(templateOf)),
  )
  .get('/templates/:id', async ({ var: { call }, req, json }) =>
    json(templateOf(await call('templates.get', { id: req.param('id') }))),
  );
