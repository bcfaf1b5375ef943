import { z } from 'zod';
import { text } from '../text.ts';
import { day, money, monthOrYear, notice, oneOf, year } from './fields.ts';
import { read, write } from './operation.ts';

export const closingSteps = {
  DRAFTS: text('Draf', 'Drafts'),
  SCHEDULES: text('Transaksi berulang', 'Schedules'),
  BANK: text('Bank', 'Bank'),
  STOCK: text('Stok', 'Stock'),
  PAYROLL: text('Penggajian', 'Payroll'),
  DEPRECIATION: text('Penyusutan', 'Depreciation'),
  REVALUATION: text('Revaluasi kurs', 'Revaluation'),
  TAXES: text('Pajak bulanan', 'Monthly taxes'),
  INCOME_TAX: text('Beban pajak tahunan', 'Income tax accrual'),
  CLOSING: text('Jurnal penutup', 'Closing entry'),
  LOCK: text('Kunci periode', 'Lock'),
};
export type ClosingStep = keyof typeof closingSteps;

export const closingContracts = {
  'closing.checklist': read('ledger:read', {
    route: 'GET /closing/{period}',
    description:
      'The steps that finish a month or a fiscal year, in order, each checked against the books. A step that does not apply is left out.',
    input: z.strictObject({ period: monthOrYear }),
    output: z.object({
      through: day,
      items: z.array(notice.extend({ step: oneOf(closingSteps), isDone: z.boolean() })),
    }),
  }),
  'closing.accrueTax': write('periods:write', {
    route: 'POST /years/{year}/tax-accrual',
    isJobAbove: 30_000,
    description:
      "Books the year's income tax on its last day, against what was prepaid. Run again, it replaces its earlier entries. It changes no figure of the return.",
    input: z.strictObject({ year }),
    output: z.object({ expense: money, entries: z.array(z.string()) }),
  }),
};
