import { z } from 'zod';
import { entityTypes, industries, ptkpStatuses, taxRegimes } from '../business.ts';
import { day, email, nitku, notice, npwp, oneOf, optionalText, percent, requiredText } from './fields.ts';
import { read, write } from './operation.ts';

const profileFields = z.strictObject({
  name: requiredText(200),
  entity: oneOf(entityTypes).optional(),
  npwp: npwp.describe('For an individual, the NIK'),
  nitku: nitku.describe("Defaults to the head office's: the NPWP and 000000"),
  pkp: z.boolean().optional().describe('Registered to charge PPN'),
  taxRegime: oneOf(taxRegimes).optional(),
  normaPercent: percent.nullish().describe('The deemed profit under NORMA'),
  ptkpStatus: z.enum(ptkpStatuses).optional(),
  startDate: day.optional().describe('The first day kept in this book. Opening balances stand on the day before'),
  fiscalYearStartMonth: z.int().min(1).max(12).optional(),
  address: optionalText(500),
  city: optionalText(100),
  phone: optionalText(50),
  email,
  signerName: optionalText(200).describe('Who signs the statements and the SPT'),
  signerTitle: optionalText(100),
});

export const newBook = profileFields.extend({ industry: oneOf(industries).default('services') });

export type NewBook = z.input<typeof newBook>;

const profile = z.object({
  id: z.string(),
  name: z.string(),
  entity: oneOf(entityTypes),
  industry: oneOf(industries),
  npwp: z.string().nullable(),
  nitku: z.string().nullable(),
  pkp: z.boolean(),
  taxRegime: oneOf(taxRegimes),
  normaPercent: z.string().nullable(),
  ptkpStatus: z.enum(ptkpStatuses),
  startDate: day,
  fiscalYearStartMonth: z.int(),
  address: z.string().nullable(),
  city: z.string().nullable(),
  phone: z.string().nullable(),
  email: z.string().nullable(),
  signerName: z.string().nullable(),
  signerTitle: z.string().nullable(),
  isDemo: z.boolean(),
});
export type Profile = z.output<typeof profile>;

export const bookContracts = {
  'book.get': read('book:read', {
    route: 'GET /profile',
    description: "The business that this book belongs to: its identity, tax status and fiscal year, and today's date.",
    input: z.strictObject({}),
    output: profile.extend({ today: day, firstEntryDate: day.nullable(), lastEntryDate: day.nullable() }),
  }),
  'book.update': write('book:write', {
    route: 'PATCH /profile',
    description: "Changes the business's profile. Fields left out keep their value.",
    input: profileFields.partial(),
    output: profile,
  }),
  'book.verify': read('audit:read', {
    route: 'GET /verification',
    isJob: true,
    description:
      'Checks the file, recomputes all balances and the audit chain, and lists every fault. Give `head`, from a statement PDF or a backup, to prove that the history up to it was not rewritten.',
    input: z.strictObject({ head: z.string().trim().toLowerCase().min(12).max(64).optional() }),
    output: z.object({
      ok: z.boolean(),
      head: z.string(),
      events: z.int(),
      entries: z.int(),
      lines: z.int(),
      faults: z.array(notice.extend({ check: z.enum(['file', 'chain', 'entries', 'balances', 'documents']) })),
    }),
  }),
};
