import { z } from 'zod';
import { auditedEntities } from './audit.ts';
import { day, money, oneOf } from './fields.ts';

const movement = z.object({ accountCode: z.string(), accountName: z.string(), debit: money, credit: money });

/** What a dry run would have posted. */
export const preview = z.object({
  entryCount: z.int(),
  entries: z
    .array(z.object({ number: z.string(), date: day, description: z.string(), lines: z.array(movement) }))
    .describe('The first 100'),
  balanceChanges: z.array(movement),
  records: z
    .array(z.object({ entity: oneOf(auditedEntities), label: z.string(), isRemoved: z.boolean() }))
    .describe('The first 100 that change'),
});

export type Preview = z.input<typeof preview>;
