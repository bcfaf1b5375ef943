import { z } from 'zod';
import { taxKinds } from '../journal.ts';
import { objectCode } from './documents.ts';
import {
  amount,
  contactReference,
  day,
  fileOutput,
  language,
  money,
  month,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  percent,
  requiredText,
  search,
  sortBy,
} from './fields.ts';
import { read, write } from './operation.ts';

const fact = z.object({
  id: z.string(),
  entry: z.string(),
  number: z.string().describe('Of the entry'),
  date: day,
  kind: oneOf(taxKinds),
  period: month,
  contact: z.string().nullable(),
  contactName: z.string().nullable(),
  npwp: z.string().nullable(),
  objectCode: z.string().nullable(),
  document: z.string().nullable(),
  base: money.nullable(),
  rate: z.string().nullable(),
  amount: money,
  slipNumber: z.string().nullable(),
  slipDate: day.nullable(),
});
export type FactView = z.output<typeof fact>;

const filter = {
  from: month,
  to: month,
  direction: z.enum(['ISSUED', 'RECEIVED']).describe('Withheld by us, or from us'),
  kind: oneOf(taxKinds).optional(),
  isMissing: z.boolean().optional().describe('Only those without a slip number'),
  search,
  sort: sortBy('date', 'contactName', 'amount'),
};

export const slipContracts = {
  'slips.list': read('tax:read', {
    route: 'GET /slips',
    description:
      'Income tax withheld, other than from pay, with the number of its bukti potong. `RECEIVED` and `isMissing` give the slips still to be chased.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(fact).extend({ total: money, missing: money }),
  }),
  'slips.export': read('tax:read', {
    route: 'GET /exports/slips',
    description: 'The slips of `slips.list` as XLSX.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'slips.objectCodes': read('tax:read', {
    route: 'GET /object-codes',
    description:
      "DJP's object codes for a BPPU. `search` takes everyday words in either language, such as `servis` or `cleaning`.",
    input: z.strictObject({ search }),
    output: z.object({
      items: z.array(z.object({ code: z.string(), name: z.string(), rate: z.string(), kind: oneOf(taxKinds) })),
    }),
  }),
  'taxFacts.get': read('tax:read', {
    route: 'GET /tax-facts/{id}',
    description: 'One tax that an entry recorded.',
    input: z.strictObject({ id: requiredText(30) }),
    output: fact,
  }),
  'taxFacts.update': write('tax:write', {
    route: 'PATCH /tax-facts/{id}',
    description:
      'Completes a posted tax without touching the ledger: its slip, object code or counterparty, or the month in which input PPN is credited. Null goes back to what was posted.',
    input: z.strictObject({
      id: requiredText(30),
      period: month.nullish(),
      contact: contactReference.nullish(),
      objectCode,
      document: optionalText(100),
      base: amount.nullish(),
      rate: percent.nullish(),
      slipNumber: optionalText(60),
      slipDate: day.nullish(),
    }),
    output: fact,
  }),
};
