// What the desk knows about books other than the open one.

import { z } from 'zod';
import { oneOf } from './contracts/fields.ts';
import type { Day } from './dates.ts';
import type { ErrorData } from './errors.ts';
import { obligations } from './tax.ts';

export const clientGroup = z.strictObject({
  name: z.string().trim().min(1).max(100),
  paths: z.array(z.string()).min(1).max(50),
  eliminate: z.array(z.string()).max(200),
});
export type ClientGroup = z.output<typeof clientGroup>;

export const clientSummary = z.object({
  name: z.string(),
  nextDeadline: z.object({ dueDate: z.string(), obligation: oneOf(obligations), period: z.string() }).nullable(),
  unfiledMonths: z.int(),
  openLines: z.int(),
});
export type ClientSummary = z.output<typeof clientSummary>;

export interface Client {
  path: string;
  summary: ClientSummary | null;
  /** Why it has no summary. Without either, it has not been read yet. */
  error: ErrorData | null;
  lastBackup: Day | null;
}

export interface PackResult {
  path: string;
  /** Where its pack was written. */
  file: string | null;
  error: ErrorData | null;
}
