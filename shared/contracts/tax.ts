import { z } from 'zod';
import { deadlineStatuses, filedObligations, obligations, taxes } from '../tax.ts';
import {
  accountReference,
  day,
  fileOutput,
  finding,
  language,
  money,
  month,
  monthOrYear,
  notice,
  oneOf,
  optionalText,
  positiveAmount,
  recordLink,
  requiredText,
  words,
  year,
} from './fields.ts';
import { voiding } from './journal.ts';
import { destructive, read, write } from './operation.ts';
import { deadline } from './taxpayer.ts';

export const filing = z.object({
  filedOn: day,
  receipt: z.string().nullable(),
  amount: money,
  amendments: z.int(),
});

const dated = deadline.extend({
  status: oneOf(deadlineStatuses),
  amount: money.nullable().describe('For a payment: what is left, or once paid what was owed'),
});
export type DatedDuty = z.output<typeof dated>;

const taxDue = z.object({
  tax: oneOf(taxes),
  depositCode: z.string().nullable().describe('KAP-KJS, as far as it is known'),
  owed: money,
  carried: money.describe('Paid in excess in earlier months'),
  paid: money,
  due: money,
  payments: z.array(
    z.object({
      id: z.string().describe('Of its entry'),
      date: day,
      amount: money,
      ntpn: z.string().nullable(),
      canVoid: z.boolean(),
    }),
  ),
});
export type TaxDue = z.output<typeof taxDue>;

const difference = z.object({
  label: z.string(),
  record: recordLink.optional(),
  filed: money.nullable(),
  now: money.nullable(),
});
export type FilingDifference = z.output<typeof difference>;

const standing = z.object({
  obligation: oneOf(obligations),
  deadlines: z.array(dated),
  taxes: z.array(taxDue),
  working: z.array(z.object({ label: words, amount: money })).describe('How the amount was reached'),
  filing: filing.nullable(),
  differences: z.array(difference).describe('What has changed since it was filed, and calls for an amendment'),
});
export type Standing = z.output<typeof standing>;

const periodView = z.object({ period: z.string(), due: money, items: z.array(standing), findings: z.array(finding) });
const filed = { obligation: z.enum(filedObligations), period: monthOrYear };

export const taxContracts = {
  'tax.month': read('tax:read', {
    route: 'GET /tax/{period}',
    description:
      'What a month owes, by when, and what is paid and filed. A year gives the same for the annual return. `coretax.preflight` says whether the files are ready.',
    input: z.strictObject({ period: monthOrYear }),
    output: periodView,
  }),
  'tax.obligations': read('tax:read', {
    route: 'GET /tax-obligations/{year}',
    description: 'Which tax duties apply to this business in a year and why, with those that are ruled out.',
    input: z.strictObject({ year }),
    output: z.object({
      items: z.array(
        z.object({ obligation: oneOf(obligations), applies: z.boolean(), reason: words, basis: z.string() }),
      ),
      cautions: z.array(notice).describe('The PKP threshold or the end of the 0.5% regime is near'),
    }),
  }),
  'tax.calendar': read('tax:read', {
    route: 'GET /tax-calendar/{year}',
    description: "This business's deadlines that fall in a calendar year, with their state.",
    input: z.strictObject({ year }),
    output: z.object({ items: z.array(dated) }),
  }),
  'tax.exportCalendar': read('tax:read', {
    route: 'GET /exports/tax-calendar/{year}',
    description: 'The deadlines of a year as an .ics file, each with a reminder three days before.',
    input: z.strictObject({ year, language }),
    output: fileOutput,
  }),
  'tax.reminders': read('tax:read', {
    route: 'GET /tax-reminders',
    description:
      'What is overdue or still to do for periods that have ended, earliest first, and the filed periods that have changed since.',
    input: z.strictObject({}),
    output: z.object({ items: z.array(dated), amendments: z.array(z.object(filed)), cautions: z.array(notice) }),
  }),
  'tax.pay': write('tax:write', {
    route: 'POST /tax/{period}/payments',
    description: "Posts the payment of a period's tax.",
    input: z.strictObject({
      tax: oneOf(taxes),
      period: monthOrYear,
      date: day,
      amount: positiveAmount.optional().describe('Defaults to what is due'),
      account: accountReference.optional().describe('The cash or bank account. Defaults to the main one'),
      ntpn: optionalText(30).describe("The state's receipt number"),
    }),
    output: periodView,
  }),
  'tax.assignPayment': write('tax:write', {
    route: 'PUT /tax/{period}/payments/{id}',
    description: "Counts an entry that was made by journal or template as this period's payment of a tax.",
    input: z.strictObject({
      tax: oneOf(taxes),
      period: monthOrYear,
      id: requiredText(100).describe("The entry's id or number"),
    }),
    output: periodView,
  }),
  'tax.voidPayment': destructive('tax:write', {
    route: 'POST /tax-payments/{id}/void',
    description: 'Reverses a payment that `tax.pay` posted.',
    input: z.strictObject({ id: requiredText(100), ...voiding }),
    output: periodView,
  }),
  'tax.markFiled': write('tax:write', {
    route: 'PUT /tax/{period}/filings/{obligation}',
    description:
      'Records that a return was filed in Coretax, with its figures as they are now. After a change, doing it again records the amendment.',
    input: z.strictObject({
      ...filed,
      filedOn: day,
      receipt: optionalText(100).describe('The number of the Bukti Penerimaan'),
    }),
    output: periodView,
  }),
  'tax.unmarkFiled': destructive('tax:write', {
    route: 'DELETE /tax/{period}/filings/{obligation}',
    description: 'Takes back a filing that was recorded by mistake.',
    input: z.strictObject(filed),
    output: periodView,
  }),
  'tax.pack': write('tax:write', {
    route: 'POST /tax/{period}/pack',
    description:
      "A ZIP of the month's XML and XLSX files and a summary PDF. The XML is recorded as sent, as by `coretax.send`. PPh 21 slips are in it only with the payroll scope.",
    input: z.strictObject({ period: month, language }),
    output: fileOutput,
  }),
};
