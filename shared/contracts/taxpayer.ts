import { z } from 'zod';
import { entityTypes, ptkpStatuses, taxRegimes } from '../business.ts';
import { deadlineActions, obligations, taxes } from '../tax.ts';
import { amount, because, day, money, month, oneOf, percent, requiredText, words, year } from './fields.ts';
import { calculator, read, write } from './operation.ts';

export const taxSettings = z.object({
  registeredOn: day.nullable().default(null),
  pkpSince: month.nullable().default(null),
  isAppointedWithholder: z.boolean().default(false),
  trackedFrom: month.nullable().default(null),
  instalments: z.array(z.object({ from: month, amount: money })).default([]),
  depositCodes: z.partialRecord(oneOf(taxes), z.string()).default({}),
});
export type TaxSettings = z.output<typeof taxSettings>;

/** Null follows the business's profile. */
export const yearSettings = z.object({
  taxRegime: oneOf(taxRegimes).nullable().default(null),
  normaPercent: z.string().nullable().default(null),
  ptkpStatus: z.enum(ptkpStatuses).nullable().default(null),
  otherTurnover: money.default(0n),
});

const settingsView = taxSettings.extend({ years: z.array(yearSettings.extend({ year: z.int() })) });

export const deadline = z.object({
  obligation: oneOf(obligations),
  action: oneOf(deadlineActions),
  period: z.string().describe('YYYY-MM, or YYYY for the annual return'),
  dueDate: day,
  adjustedFrom: day.nullable().describe('The date before it moved off a weekend or holiday'),
  basis: z.string(),
});
export type Deadline = z.output<typeof deadline>;

const holidays = z.object({ items: z.array(z.object({ date: day, name: z.string(), isOwn: z.boolean() })) });

export const taxpayerContracts = {
  'taxpayer.get': read('tax:read', {
    route: 'GET /taxpayer',
    description: 'What the tax calendar needs beyond the profile, and the years that have a regime of their own.',
    input: z.strictObject({}),
    output: settingsView,
  }),
  'taxpayer.update': write('tax:write', {
    route: 'PATCH /taxpayer',
    description: 'Changes the tax settings. Fields left out keep their value.',
    input: z.strictObject({
      registeredOn: day.nullish().describe('When the NPWP was issued. It decides how long the 0.5% regime lasts'),
      pkpSince: month.nullish(),
      isAppointedWithholder: z.boolean().optional().describe('An individual whom DJP has appointed to withhold'),
      trackedFrom: month.nullish().describe("No reminders for earlier months. Defaults to the book's first"),
      instalments: z
        .array(z.strictObject({ from: month, amount }))
        .max(240)
        .optional()
        .describe("The monthly PPh 25, where it does not follow from this book's last return"),
      depositCodes: z
        .partialRecord(
          oneOf(taxes),
          z
            .string()
            .refine(
              (code) => /^\d{6}-\d{3}$/.test(code),
              because('Tulis seperti 411124-100.', 'Write it like 411124-100.'),
            ),
        )
        .optional()
        .describe('KAP-KJS, instead of the built-in ones'),
    }),
    output: settingsView,
  }),
  'taxpayer.setYear': write('tax:write', {
    route: 'PATCH /taxpayer/years/{year}',
    description: "Gives one fiscal year its own regime or PTKP status. Null goes back to the profile's.",
    input: z.strictObject({
      year,
      taxRegime: oneOf(taxRegimes).nullish(),
      normaPercent: percent.nullish(),
      ptkpStatus: z.enum(ptkpStatuses).nullish(),
      otherTurnover: amount
        .optional()
        .describe("That year's turnover outside this book: professional, the family's, and its PT Perorangan's"),
    }),
    output: settingsView,
  }),
  'holidays.list': read('tax:read', {
    route: 'GET /holidays/{year}',
    description: 'The days off that move a monthly deadline.',
    input: z.strictObject({ year }),
    output: holidays,
  }),
  'holidays.set': write('tax:write', {
    route: 'PUT /holidays/{date}',
    description: 'Adds a day off for this book. A null name makes the day an ordinary one.',
    input: z.strictObject({ date: day, name: requiredText(100).nullable() }),
    output: holidays,
  }),
  'calc.deadlines': calculator({
    route: 'POST /calc/deadlines',
    description: "The deadlines of a year's tax periods, and those of earlier periods that fall within it, by date.",
    input: z.strictObject({
      year,
      entity: oneOf(entityTypes),
      pkp: z.boolean().default(false),
      employer: z.boolean().default(false),
      taxRegime: oneOf(taxRegimes)
        .optional()
        .describe('Left out, both PPh 25 and the 0.5% tax are listed where the entity could owe them'),
    }),
    output: z.object({ items: z.array(deadline) }),
  }),
  'calc.umkmEligibility': calculator({
    route: 'POST /calc/umkm-eligibility',
    description:
      'Whether the 0.5% regime is open in a year, by time and by turnover. It does not judge the kind of work.',
    input: z.strictObject({
      year,
      entity: oneOf(entityTypes),
      registeredOn: day.optional(),
      turnover: amount.default(0n).describe('Business turnover of the year before'),
      otherTurnover: amount.default(0n).describe('Professional and family turnover of the year before'),
    }),
    output: z.object({
      eligible: z.boolean(),
      testedTurnover: money,
      lastYear: z.int().nullable(),
      reason: words,
      basis: z.string(),
    }),
  }),
};
