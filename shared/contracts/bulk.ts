import { z } from 'zod';
import { limits } from '../limits.ts';
import { text } from '../text.ts';
import { auditedEntities } from './audit.ts';
import { accountReference, manyIds, notice, oneOf, requiredText } from './fields.ts';
import { destructive, read, write } from './operation.ts';

const documents = ['journal', 'invoices', 'bills', 'quotes', 'creditNotes', 'supplierCredits'] as const;
const masters = ['contacts', 'items', 'accounts'] as const;

export const draftSteps = {
  validate: text('Periksa', 'Check'),
  submit: text('Ajukan', 'Submit'),
  approve: text('Setujui dan bukukan', 'Approve and post'),
  delete: text('Hapus', 'Delete'),
};

const allOrNothing = z.boolean().default(true).describe('False keeps the rows that succeed');
const values = z.record(z.string(), z.unknown());

const results = z.object({
  isApplied: z.boolean().describe('False if nothing was changed'),
  succeeded: z.int(),
  failed: z.int(),
  items: z.array(
    z.object({
      row: z.int().describe('From 0'),
      id: z.string().nullable(),
      label: z.string(),
      outcome: z.enum(['CREATED', 'CHANGED', 'VALID', 'FAILED']),
      error: notice.extend({ code: z.string() }).optional(),
    }),
  ),
});
export type BulkResults = z.output<typeof results>;

export const bulkContracts = {
  'bulk.upsert': write('ledger:write', {
    route: 'POST /bulk/{list}/upsert',
    isBulk: true,
    description:
      "Changes the record that has a row's code, else its NPWP or its name, and adds one where there is none. Read each row's outcome; preview with a dry run.",
    input: z.strictObject({
      list: z.enum(masters),
      rows: z.array(values).min(1).max(limits.listItems).describe("As the list's `create` takes them"),
      allOrNothing,
    }),
    output: results,
  }),
  'bulk.fix': write('ledger:write', {
    route: 'POST /bulk/{list}/fix',
    isBulk: true,
    description:
      "Makes the same change to many records or drafts. Read each row's outcome; preview with a dry run. For posted lines use `bulk.reclassify`.",
    input: z.strictObject({
      list: z.enum([...masters, ...documents]),
      ids: manyIds,
      changes: values.describe("As the list's `update` takes them"),
      allOrNothing,
    }),
    output: results,
  }),
  'bulk.advance': write('ledger:write', {
    route: 'POST /bulk/{list}/{step}',
    isBulk: true,
    description: "Checks, submits, approves or deletes many drafts. Read each row's outcome.",
    input: z.strictObject({ list: z.enum(documents), step: oneOf(draftSteps), ids: manyIds, allOrNothing }),
    output: results,
  }),
  'bulk.reclassify': write('ledger:write', {
    route: 'POST /reclassifications',
    isBulk: true,
    description: 'Moves what posted entries booked on one account to another, by a correcting entry for each.',
    input: z.strictObject({
      ids: manyIds.describe('Of entries, invoices or bills'),
      from: accountReference,
      to: accountReference,
      allOrNothing,
    }),
    output: results,
  }),
  'accounts.merge': destructive('ledger:write', {
    route: 'POST /accounts/{id}/merge',
    isBulk: true,
    description: "Moves each open month's amount of an account to another by a correcting entry, and archives it.",
    input: z.strictObject({ id: accountReference, into: accountReference }),
    output: z.object({ entries: z.int() }),
  }),
  'undo.revert': destructive('ledger:write', {
    route: 'POST /reverts',
    isBulk: true,
    description:
      'Takes back one write, or all that one actor wrote since a moment: records are restored and postings reversed. If anything is in the way it is named, and nothing changes. Preview it with a dry run.',
    input: z.strictObject({
      batch: z.int().min(1).optional().describe('The `sequence` of an audit event'),
      actor: requiredText(200).optional(),
      since: z.iso.datetime({ offset: true }).optional(),
      record: requiredText(100).optional().describe('Only this record of the batch, as to restore one deleted draft'),
    }),
    output: z.object({ batches: z.array(z.int()), steps: z.array(notice) }),
  }),
  'undo.deletedDrafts': read('audit:read', {
    route: 'GET /deleted-drafts',
    description: 'The latest drafts that were deleted and not restored. Restore one with `undo.revert`.',
    input: z.strictObject({}),
    output: z.object({
      items: z.array(
        z.object({
          batch: z.int(),
          record: z.string(),
          entity: oneOf(auditedEntities),
          label: z.string(),
          total: z.string(),
          actor: z.string(),
          at: z.string(),
        }),
      ),
    }),
  }),
};
