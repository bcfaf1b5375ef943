import { z } from 'zod';
import { matchStatuses } from '../tax.ts';
import { documentView } from './documents.ts';
import {
  accountReference,
  day,
  fileOutput,
  language,
  money,
  month,
  notice,
  oneOf,
  pageInput,
  pageOf,
  recordLink,
  requiredText,
  search,
  sortBy,
  words,
} from './fields.ts';
import { read, write } from './operation.ts';

const side = z.enum(['SALES', 'PURCHASES']);

const returnLine = z.object({
  field: z.string(),
  label: words,
  price: money.nullable(),
  base: money.nullable(),
  ppn: money,
  ppnbm: money.nullable(),
});
export type PpnLine = z.output<typeof returnLine>;

const ppnReturn = z.object({
  period: month,
  lines: z.array(returnLine),
  output: money.describe('III.A: the PPN that we collect ourselves'),
  input: money.describe("This month's creditable input tax"),
  broughtForward: money,
  balance: money.describe('III.E: to pay, or overpaid where negative'),
  requestsRefund: z.boolean(),
  carriedForward: money,
  unsettled: money.describe('Input tax that `ppn.settle` would still set off in the ledger'),
});

const item = z.object({
  id: z.string(),
  side,
  fact: z.string().nullable().describe('For `taxFacts.update`, which moves input tax to a later month'),
  record: recordLink,
  number: z.string(),
  fakturNumber: z.string().nullable(),
  date: day,
  period: month,
  contactName: z.string().nullable(),
  npwp: z.string().nullable(),
  transactionCode: z.string(),
  field: z.string().describe('Its line of the return'),
  price: money,
  base: money,
  ppn: money,
  ppnbm: money,
});
export type PpnItemView = z.output<typeof item>;

const filter = { from: month, to: month, side: side.optional(), field: z.string().max(10).optional(), search };
const figures = z.object({ date: day, price: money, ppn: money });
const matchFilter = { period: month, side, status: oneOf(matchStatuses).optional() };

export const ppnContracts = {
  'ppn.return': read('tax:read', {
    route: 'GET /ppn/{period}',
    isJobAbove: 1000,
    description: "A month's PPN return in Coretax's lines, with the overpayment brought and carried forward.",
    input: z.strictObject({ period: month }),
    output: ppnReturn,
  }),
  'ppn.items': read('tax:read', {
    route: 'GET /ppn-items',
    isJobAbove: 1000,
    description:
      'The faktur, returns and journals behind the PPN returns of some months. What takes PPN back is negative.',
    input: z.strictObject({ ...filter, sort: sortBy('date', 'contactName', 'ppn'), ...pageInput() }),
    output: pageOf(item),
  }),
  'ppn.exportItems': read('tax:read', {
    route: 'GET /exports/ppn-items',
    description: "The faktur of `ppn.items` as XLSX, under the headers of Coretax's own lists.",
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'ppn.settle': write('tax:write', {
    route: 'POST /ppn/{period}/settlement',
    isJobAbove: 1000,
    description:
      "Posts the journal that sets a month's input tax off against its output tax. Run again, it posts only what has changed. `tax.pay` does it too.",
    input: z.strictObject({ period: month }),
    output: ppnReturn,
  }),
  'ppn.setRefund': write('tax:write', {
    route: 'PUT /ppn/{period}/refund',
    isJobAbove: 1000,
    description: "Says whether a month's overpayment is asked back instead of carried forward.",
    input: z.strictObject({ period: month, requestsRefund: z.boolean() }),
    output: ppnReturn,
  }),
  'ppn.matches': read('tax:read', {
    route: 'GET /ppn/{period}/matches',
    isJobAbove: 1000,
    description:
      "Compares the faktur dated in a month with Coretax's list, problems first. Import the list as `faktur-masukan` or `faktur-keluaran`.",
    input: z.strictObject({ ...matchFilter, ...pageInput() }),
    output: pageOf(
      z.object({
        id: z.string(),
        status: oneOf(matchStatuses),
        fakturNumber: z.string().nullable(),
        contactName: z.string().nullable(),
        number: z.string().nullable(),
        record: recordLink.nullable(),
        booked: figures.nullable(),
        listed: figures.nullable(),
        differences: z.array(notice),
      }),
    ).extend({ listedCount: z.int(), counts: z.record(oneOf(matchStatuses), z.int()) }),
  }),
  'ppn.exportMatches': read('tax:read', {
    route: 'GET /exports/ppn-matches',
    description: 'The comparison of `ppn.matches` as XLSX.',
    input: z.strictObject({ ...matchFilter, language }),
    output: fileOutput,
  }),
  'ppn.draftBill': write('purchases:write', {
    route: 'POST /listed-faktur/{fakturNumber}/bill',
    description: "Makes a draft bill from an input faktur in Coretax's list, and its supplier if that is new.",
    input: z.strictObject({
      fakturNumber: requiredText(30),
      account: accountReference.optional().describe("Defaults to that of the supplier's last bill"),
    }),
    output: documentView,
  }),
};
