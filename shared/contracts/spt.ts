import { z } from 'zod';
import { accountTypes } from '../chart.ts';
import { depreciationMethods, fiscalGroups } from '../assets.ts';
import { taxKinds } from '../journal.ts';
import {
  amount,
  day,
  fileOutput,
  money,
  notice,
  oneOf,
  year,
  words as label,
  language,
  recordLink,
  requiredText,
} from './fields.ts';
import { asWritten } from './spt-inputs.ts';
import { destructive, read, write } from './operation.ts';

const formLine = z.object({
  field: z.string().describe("The section and number on Coretax's form, such as `D.12`"),
  label,
  amount: money,
  rule: label.describe('How the figure is reached'),
  schedule: z.string().optional().describe('The lampiran that it comes from'),
});
export type FormLine = z.output<typeof formLine>;

const source = z.object({ account: z.string(), accountCode: z.string(), accountName: z.string(), amount: money });

const formRow = z.object({ code: z.string(), name: z.string(), isTotal: z.boolean(), accounts: z.array(source) });

const reconciliationRow = formRow.extend({
  commercial: money,
  nonTaxable: money,
  final: money,
  nonFinal: money,
  positiveCorrection: money,
  negativeCorrection: money,
  correctionCodes: z.array(z.string()),
  fiscal: money,
});
export type ReconciliationRow = z.output<typeof reconciliationRow>;

const positionRow = formRow.extend({ amount: money });
export type PositionRow = z.output<typeof positionRow>;

const schedule = { name: z.string().describe("The lampiran's name in Coretax, such as `L1-D`") };

const incomeList = z.object({ ...schedule, items: z.array(source), total: money });

const spendingList = z.object({
  ...schedule,
  items: z.array(
    z.object({
      entry: z.string(),
      date: day,
      description: z.string(),
      contactName: z.string().nullable(),
      npwp: z.string().nullable(),
      address: z.string().nullable(),
      amount: money,
    }),
  ),
  total: money,
  unlisted: money.describe('What names no recipient, on an account that is deducted'),
});

const lampiran = z.object({
  reconciliation: z
    .object({ ...schedule, profitAndLoss: z.array(reconciliationRow), balanceSheet: z.array(positionRow) })
    .optional(),
  umkm: z
    .object({
      ...schedule,
      months: z.array(
        z.object({
          month: z.string(),
          turnover: money,
          cumulativeTurnover: money,
          taxableTurnover: money,
          tax: money,
          paid: money,
          withheld: money,
          difference: money,
        }),
      ),
      turnover: money,
      freeBand: money,
      taxableTurnover: money,
      tax: money,
      paid: money,
      withheld: money,
      difference: money,
    })
    .optional(),
  norma: z
    .object({
      ...schedule,
      months: z.array(z.object({ month: z.string(), turnover: money })),
      turnover: money,
      percent: z.string(),
      netIncome: money,
      activities: z.array(source.extend({ percent: z.string(), netIncome: money })),
    })
    .optional(),
  pasal31E: z
    .object({
      ...schedule,
      grossTurnover: money,
      taxableIncome: money,
      rate: z.string(),
      incomeAtHalfRate: money,
      incomeAtFullRate: money,
      tax: money,
    })
    .optional(),
  credits: z.object({
    ...schedule,
    items: z.array(
      z.object({
        entry: z.string(),
        date: day,
        kind: oneOf(taxKinds),
        contactName: z.string().nullable(),
        npwp: z.string().nullable(),
        document: z.string().nullable(),
        slipNumber: z.string().nullable(),
        slipDate: day.nullable(),
        base: money.nullable(),
        amount: money,
      }),
    ),
    total: money,
  }),
  finalIncome: incomeList,
  nonTaxableIncome: incomeList,
  assets: incomeList.optional(),
  debts: incomeList.optional(),
  otherIncome: incomeList.optional(),
  corrections: z.array(
    z.object({
      id: z.string().nullable().describe('Null for one that arises by itself'),
      row: z.string(),
      code: z.string(),
      description: z.string(),
      amount: money.describe('Negative where it lowers profit'),
      isTemporary: z.boolean(),
      record: recordLink.optional(),
    }),
  ),
  instalments: z.array(z.object({ entry: z.string(), date: day, period: z.string(), amount: money })),
  nextInstalment: z.object({ ...schedule, income: money, tax: money, withheld: money, months: z.int(), amount: money }),
  losses: z.object({
    ...schedule,
    items: z.array(
      z.object({ year: z.int(), lastYear: z.int(), amount: money, usedBefore: money, used: money, remaining: money }),
    ),
    used: money,
  }),
  depreciation: z.object({
    ...schedule,
    items: z.array(
      z.object({
        asset: z.string(),
        name: z.string(),
        djpCode: z.string(),
        group: oneOf(fiscalGroups),
        acquiredOn: day,
        method: oneOf(depreciationMethods),
        fiscalMethod: oneOf(depreciationMethods),
        cost: money,
        openingValue: money,
        charge: money,
      }),
    ),
    total: money,
  }),
  promotion: spendingList,
  entertainment: spendingList,
  spouse: z
    .object({
      ...schedule,
      ownIncome: money,
      spouseIncome: money,
      ptkp: money,
      taxableIncome: money,
      tax: money,
      ownShare: money,
    })
    .optional(),
  equalisation: z.object({
    ppn: z.object({ turnover: money, other: money, reported: money, difference: money }).optional(),
    wages: z.object({ expense: money, paid: money, reported: money, difference: money }).optional(),
  }),
  inputs: asWritten,
});
export type Lampiran = z.output<typeof lampiran>;

const check = notice.extend({
  code: z.string(),
  passed: z.boolean(),
  blocks: z.boolean().describe('If it fails, the return cannot be filed'),
});
export type SptCheck = z.output<typeof check>;

const input = z.strictObject({
  year,
  lossCarriedForward: amount.optional().describe('Instead of the unused losses that the book carries'),
  live: z.boolean().default(false).describe('Compute it afresh, even if it was finalised'),
});

export const annualReturn = z.object({
  form: z.enum(['OP', 'BADAN']),
  year: z.int(),
  from: day,
  to: day,
  induk: z.object({
    name: z.string(),
    npwp: z.string().nullable(),
    taxRegime: z.string(),
    ptkpStatus: z.string().nullable(),
    grossTurnover: money,
    netIncome: money,
    taxableIncome: money,
    tax: money.describe('On taxable income; the final tax stands apart'),
    credits: money,
    balance: money.describe('PPh 29 to pay; negative when overpaid'),
    finalTax: money,
    nextInstalment: money,
    lines: z.array(formLine),
  }),
  lampiran,
  fields: z
    .record(z.string(), z.string())
    .describe('Every figure by its place in Coretax: `D.12`, or form, row and column as in `L1-D.5311.10`'),
  finalisedOn: day.nullable(),
  checks: z.array(check),
});
export type AnnualReturn = z.output<typeof annualReturn>;

const sheet = z.object({
  name: z.string(),
  title: z.string(),
  columns: z.array(
    z.object({ header: z.string(), type: z.enum(['amount', 'date']).optional(), width: z.int().optional() }),
  ),
  labelColumn: z.int(),
  rows: z.array(
    z.object({
      cells: z.array(z.string().nullable()),
      isTotal: z.boolean().optional(),
      rule: z.string().optional(),
      schedule: z.string().optional(),
      sources: z.array(z.object({ label: z.string(), amount: money.optional(), record: recordLink })).optional(),
    }),
  ),
});
export type Sheet = z.output<typeof sheet>;

export const sptContracts = {
  'spt.annual': read('tax:read', {
    route: 'GET /spt/{year}',
    description:
      "The annual income tax return of a fiscal year, from the ledger, in the order of Coretax's form. Read `checks` before filing.",
    input,
    output: annualReturn,
  }),
  'spt.export': read('tax:read', {
    route: 'GET /exports/spt/{year}',
    description: 'The return as a file: the JSON of `spt.annual`, or its forms as XLSX or PDF.',
    input: input.extend({
      format: z.enum(['json', 'xlsx', 'pdf']).default('json'),
      only: z.string().max(10).optional().describe('For XLSX and PDF: the start of one lampiran name'),
      language,
    }),
    output: fileOutput,
  }),
  'spt.sheets': read('tax:read', {
    route: 'GET /spt/{year}/sheets',
    description:
      "The return laid out as the tables of Coretax's form, each row with its rule and sources. For its figures use `spt.annual`.",
    input: input.extend({
      language,
      withReturn: z.boolean().optional().describe('Adds what `spt.annual` gives, without computing it twice'),
    }),
    output: z.object({ items: z.array(sheet), spt: annualReturn.optional() }),
  }),
  'spt.finalise': write('tax:write', {
    route: 'POST /spt/{year}/final',
    isJob: true,
    description:
      'Stores the return as it is. From then on `spt.annual` gives this snapshot, and later years build on it.',
    input: z.strictObject({ year }),
    output: z.object({ finalisedOn: day }),
  }),
  'spt.reopen': destructive('tax:write', {
    route: 'POST /spt/{year}/reopening',
    description: 'Drops the stored return, for an amendment. The audit trail keeps it.',
    input: z.strictObject({ year, reason: requiredText(500) }),
    output: z.object({ year: z.int() }),
  }),
  'spt.codes': read('tax:read', {
    route: 'GET /spt-codes',
    description: "The SPT rows that an account's `sptCode` can name, and the codes for its `correctionCode`.",
    input: z.strictObject({}),
    output: z.object({
      accountCodes: z.array(z.object({ code: z.string(), name: z.string(), type: oneOf(accountTypes) })),
      correctionCodes: z.array(z.object({ code: z.string(), label })),
    }),
  }),
};
