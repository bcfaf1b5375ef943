import { z } from 'zod';
import { auditedEntities } from './audit.ts';
import { because, deleted, oneOf, pageInput, pageOf, requiredText } from './fields.ts';
import { destructive, read, write } from './operation.ts';

const instant = z.string().meta({ format: 'date-time' });

const change = z.object({
  sequence: z.int().describe('Of its audit event, which `audit.get` gives in full'),
  at: instant,
  actor: z.string(),
  operation: z.string(),
  postedEntries: z.int(),
  records: z
    .array(z.object({ entity: oneOf(auditedEntities), id: z.string(), label: z.string() }))
    .describe('The first 100'),
});
export type ChangeView = z.output<typeof change>;

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  pending: z.int().describe('Events not yet delivered'),
  nextAttemptAt: instant.nullable().describe('Set while it waits to try again'),
});

const id = requiredText(100);

export const eventContracts = {
  'changes.list': read('audit:read', {
    route: 'GET /changes',
    description: 'What was written, oldest first. Keep `resumeCursor` and send it as `cursor` to get only what is new.',
    input: z.strictObject(pageInput()),
    output: pageOf(change).extend({ resumeCursor: z.string() }),
  }),
  'webhooks.list': read('webhooks:write', {
    route: 'GET /webhooks',
    description: 'The webhooks and how far behind each is. A system user sees its own.',
    input: z.strictObject(pageInput()),
    output: pageOf(webhook),
  }),
  'webhooks.create': write('webhooks:write', {
    route: 'POST /webhooks',
    description:
      'Sends every later change to an address, signed as Standard Webhooks. The secret is shown only this once.',
    input: z.strictObject({
      url: requiredText(500).refine(
        (value) => {
          const url = URL.parse(value);
          return url !== null && /^https?:$/.test(url.protocol) && !url.username && !url.password;
        },
        because(
          'Tulis alamat http atau https, tanpa kata sandi.',
          'Write an http or https address, without a password.',
        ),
      ),
    }),
    output: webhook.extend({ secret: z.string() }),
    hasSecretReply: true,
  }),
  'webhooks.delete': destructive('webhooks:write', {
    route: 'DELETE /webhooks/{id}',
    description: 'Stops a webhook, and drops its delivery log.',
    input: z.strictObject({ id }),
    output: deleted,
  }),
  'webhooks.deliveries': read('webhooks:write', {
    route: 'GET /webhooks/{id}/deliveries',
    description: "A webhook's last 100 attempts, newest first.",
    input: z.strictObject({ id, ...pageInput() }),
    output: pageOf(
      z.object({
        sequence: z.int(),
        at: instant,
        status: z.int().nullable().describe('Null where nothing answered'),
        isDelivered: z.boolean(),
      }),
    ),
  }),
};
