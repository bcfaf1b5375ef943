import { z } from 'zod';
import { accessPackages, accessStatuses, grantableScopes } from '../access.ts';
import { notice, oneOf, pageInput, pageOf, requiredText, sortBy } from './fields.ts';
import { destructive, read, write } from './operation.ts';

const instant = z.string().meta({ format: 'date-time' });

const systemUser = z.object({
  id: z.string(),
  name: z.string(),
  status: oneOf(accessStatuses),
  package: oneOf(accessPackages).nullable().describe('Null where its scopes match no package'),
  scopes: z.array(z.enum(grantableScopes)),
  grantedBy: z.string().nullable().describe('The system user that passed on its access. Null for the owner'),
  createdAt: instant,
  expiresAt: instant.nullable(),
  lastUsedAt: instant.nullable().describe('To the minute'),
});
export type SystemUserView = z.output<typeof systemUser>;

const terms = {
  package: oneOf(accessPackages).optional().describe('Defaults to read-only, unless `scopes` are given'),
  scopes: z.array(z.enum(grantableScopes)).max(100).optional().describe("Added to the package's"),
  expiresInDays: z.int().min(1).max(3650).optional().describe("Defaults to the granter's own expiry"),
};

const userCode = requiredText(20).describe('The code that the program shows');

export const accessContracts = {
  'access.list': read('access:read', {
    route: 'GET /system-users',
    description: 'The programs that have access. A system user sees itself and those that it passed access on to.',
    input: z.strictObject({
      status: oneOf(accessStatuses).optional(),
      sort: sortBy('name', 'createdAt', 'lastUsedAt', 'expiresAt'),
      ...pageInput(),
    }),
    output: pageOf(systemUser),
  }),
  'access.check': read('access:read', {
    route: 'GET /permissions/{operation}',
    description: 'Whether you may run an operation, and why.',
    input: z.strictObject({ operation: requiredText(100) }),
    output: notice.extend({
      permitted: z.boolean(),
      needsApproval: z.boolean().describe('The write would wait for the owner'),
      scope: z.string().nullable(),
    }),
  }),
  'access.grant': write('access:write', {
    route: 'POST /system-users',
    description:
      'Makes a system user with no more than you hold, and returns its key. The key is shown only this once.',
    input: z.strictObject({ name: requiredText(80), ...terms }),
    output: systemUser.extend({ token: z.string(), bookId: z.string() }),
    hasSecretReply: true,
  }),
  'access.revoke': destructive('access:write', {
    route: 'POST /system-users/{id}/revoke',
    description: 'Ends the access of a system user, and of all that it passed access on to.',
    input: z.strictObject({ id: requiredText(100).describe('Its id or name') }),
    output: systemUser,
  }),
  'access.requests': read('access:consent', {
    route: 'GET /access-requests',
    description: 'The programs that wait for consent. For the owner alone.',
    input: z.strictObject(pageInput()),
    output: pageOf(
      z.object({
        userCode: z.string(),
        clientName: z.string(),
        redirectUri: z.string().nullable(),
        expiresAt: instant,
      }),
    ),
  }),
  'access.approveDevice': write('access:consent', {
    route: 'POST /access-requests/{userCode}/approve',
    description: 'Gives a waiting program access. For the owner alone.',
    input: z.strictObject({
      userCode,
      ...terms,
      package: oneOf(accessPackages)
        .optional()
        .describe('Unless `scopes` are given, defaults to bookkeeper, with payroll for a device code'),
    }),
    output: systemUser,
  }),
  'access.denyDevice': write('access:consent', {
    route: 'POST /access-requests/{userCode}/deny',
    description: 'Turns a waiting program away. For the owner alone.',
    input: z.strictObject({ userCode }),
    output: z.object({ userCode: z.string() }),
  }),
};
