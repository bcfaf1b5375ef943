import { z } from 'zod';
import { accountTypes } from '../chart.ts';
import { taxKinds } from '../journal.ts';
import { amount, day, fileOutput, money, notice, oneOf, year, words as label } from './fields.ts';
import { read } from './operation.ts';

const formLine = z.object({
  field: z.string().describe("The section and number on Coretax's form, such as `D.12`"),
  label,
  amount: money,
  rule: label.describe('How the figure is reached'),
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
});
export type Lampiran = z.output<typeof lampiran>;

const check = notice.extend({ code: z.string(), passed: z.boolean() });
export type SptCheck = z.output<typeof check>;

const input = z.strictObject({
  year,
  lossCarriedForward: amount.optional().describe('Fiscal losses of the last five years that are still unused'),
});

export const sptContracts = {
  'spt.annual': read('tax:read', {
    route: 'GET /spt/{year}',
    description:
      "The annual income tax return of a fiscal year, from the ledger, in the order of Coretax's form. Read `checks` before filing.",
    input,
    output: z.object({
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
      checks: z.array(check),
    }),
  }),
  'spt.export': read('tax:read', {
    route: 'GET /exports/spt/{year}',
    description: 'The result of `spt.annual` as a JSON file.',
    input,
    output: fileOutput,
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
