import { z } from 'zod';
import { text } from '../text.ts';
import {
  accountReference,
  day,
  deleted,
  fileOutput,
  language,
  money,
  oneOf,
  pageInput,
  pageOf,
  positiveAmount,
  requiredText,
  search,
  sortBy,
  version,
} from './fields.ts';
import { billFields, invoiceFields } from './invoices.ts';
import { description, entryFields } from './journal.ts';
import { destructive, read, write } from './operation.ts';

export const scheduleKinds = {
  INVOICE: text('Faktur berulang', 'Recurring invoice'),
  SUBSCRIPTION: text('Langganan', 'Subscription'),
  BILL: text('Tagihan berulang', 'Recurring bill'),
  JOURNAL: text('Jurnal berulang', 'Recurring journal'),
  SPREAD: text('Dibayar atau diterima di muka', 'Prepaid or deferred'),
};
export type ScheduleKind = keyof typeof scheduleKinds;

export const frequencies = {
  WEEKLY: text('Tiap minggu', 'Weekly'),
  MONTHLY: text('Tiap bulan', 'Monthly'),
  QUARTERLY: text('Tiap tiga bulan', 'Quarterly'),
  HALF_YEARLY: text('Tiap enam bulan', 'Half-yearly'),
  YEARLY: text('Tiap tahun', 'Yearly'),
};
export type Frequency = keyof typeof frequencies;

export const scheduleStatuses = {
  ACTIVE: text('Berjalan', 'Running'),
  PAUSED: text('Dijeda', 'Paused'),
  ENDED: text('Selesai', 'Ended'),
};

const undated = { date: true, dueDate: true, number: true, broughtForward: true } as const;
const termDays = z.int().min(0).max(3650).optional().describe("Defaults to the contact's");

export const scheduleContents = z.strictObject({
  invoice: invoiceFields.omit(undated).extend({ termDays }).optional().describe('For INVOICE and SUBSCRIPTION'),
  bill: billFields.omit(undated).extend({ termDays }).optional(),
  journal: entryFields.omit({ date: true }).optional(),
  spread: z
    .strictObject({
      description,
      amount: positiveAmount,
      months: z.int().min(1).max(600),
      from: accountReference.describe('Holds the amount: a prepaid asset, or revenue received in advance'),
      to: accountReference.describe('The expense or revenue that takes a share at the end of each month'),
    })
    .optional(),
});
export type ScheduleContents = z.output<typeof scheduleContents>;

const scheduleFields = scheduleContents.extend({
  name: requiredText(120),
  frequency: oneOf(frequencies).optional().describe('Defaults to MONTHLY'),
  startDate: day.describe('The first occurrence. One on the 31st falls on the last day of a shorter month'),
  endDate: day.nullish(),
  post: z.boolean().optional().describe('Post each occurrence. Otherwise it is left as a draft'),
});

const scheduleSummary = z.object({
  id: z.string(),
  name: z.string(),
  kind: oneOf(scheduleKinds),
  status: oneOf(scheduleStatuses),
  frequency: oneOf(frequencies),
  startDate: day,
  endDate: day.nullable(),
  nextDate: day.nullable(),
  isDue: z.boolean().describe('An occurrence is waiting. A dry run of `schedules.run` shows what stops it'),
  post: z.boolean(),
  contactName: z.string().nullable(),
  currency: z.string(),
  amount: money.describe('Of one whole occurrence'),
});
export type ScheduleSummary = z.output<typeof scheduleSummary>;

const occurrence = z.object({
  dueOn: day,
  date: day.describe('Later than `dueOn` where that lay in a locked period'),
  entity: z.enum(['invoice', 'bill', 'creditNote', 'entry']),
  record: z.string(),
  amount: money,
});
export type Occurrence = z.output<typeof occurrence>;

const schedule = scheduleSummary.extend({
  version: z.int(),
  contents: z
    .record(z.string(), z.unknown())
    .describe('Its `invoice`, `bill`, `journal` or `spread`, with ids for names'),
  occurrences: z.array(occurrence.extend({ number: z.string().nullable() })).describe('The last 100, newest first'),
});
export type ScheduleView = z.output<typeof schedule>;

const id = requiredText(120).describe("The schedule's id or name");
const filter = {
  kind: oneOf(scheduleKinds).optional(),
  status: oneOf(scheduleStatuses).optional(),
  search,
  sort: sortBy('name', 'nextDate', 'amount'),
};

export const scheduleContracts = {
  'schedules.list': read('schedules:read', {
    route: 'GET /schedules',
    description: 'Recurring invoices, bills and journals, subscriptions, and amounts being spread over months.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(scheduleSummary),
  }),
  'schedules.get': read('schedules:read', {
    route: 'GET /schedules/{id}',
    description: 'One schedule, with what it repeats and what it has made.',
    input: z.strictObject({ id }),
    output: schedule,
  }),
  'schedules.create': write('schedules:write', {
    route: 'POST /schedules',
    description:
      'Sets up something that repeats; `schedules.run` makes what is due. Texts take {{Date}}, {{Month}}, {{Month+1}}, {{MonthYear}}, {{Year}} and {{Period}}. A SUBSCRIPTION bills calendar periods in advance, and prorates a part by days.',
    input: scheduleFields.extend({ kind: oneOf(scheduleKinds) }),
    output: schedule,
  }),
  'schedules.update': write('schedules:write', {
    route: 'PATCH /schedules/{id}',
    description:
      'Changes what is still to come, or pauses it. Resuming catches up. Its start and frequency are fixed once it has run.',
    input: scheduleFields.partial().extend({ id, version, isPaused: z.boolean().optional() }),
    output: schedule,
  }),
  'schedules.end': write('schedules:write', {
    route: 'POST /schedules/{id}/end',
    description:
      'Ends a schedule on a day. A subscription credits the days billed beyond it, and may go on from the next day with a `replacement`.',
    input: z.strictObject({
      id,
      date: day.describe('Its last day'),
      replacement: scheduleContents.shape.invoice.describe('The new plan'),
    }),
    output: schedule,
  }),
  'schedules.run': write('schedules:write', {
    route: 'POST /schedule-runs',
    description:
      'Makes every occurrence that is due and not yet made, all or none. The app does this by itself when it opens a book.',
    input: z.strictObject({
      id: id.optional().describe('Defaults to all'),
      through: day.optional().describe('Defaults to today'),
    }),
    output: z.object({ items: z.array(occurrence.extend({ schedule: z.string() })) }),
  }),
  'schedules.delete': destructive('schedules:write', {
    route: 'DELETE /schedules/{id}',
    description: 'Removes a schedule. What it has made stays.',
    input: z.strictObject({ id, version }),
    output: deleted,
  }),
  'schedules.export': read('schedules:read', {
    route: 'GET /exports/schedules',
    description: 'The schedules as XLSX, with the filters of their list.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
