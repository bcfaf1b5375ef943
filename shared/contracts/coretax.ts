import { z } from 'zod';
import { coretaxDocuments } from '../tax.ts';
import { day, fileOutput, finding, money, month, monthOrYear, oneOf, recordLink, requiredText } from './fields.ts';
import { read, write } from './operation.ts';

const coretaxPeriod = z.strictObject({ document: z.enum(['faktur-keluaran']), period: month });

const target = {
  document: oneOf(coretaxDocuments),
  period: monthOrYear.describe('YYYY-MM, and YYYY for l9. For bpa1 also YYYY, which takes all who end in that year'),
};

const sentFile = z.object({
  id: z.string(),
  name: z.string(),
  at: z.string().meta({ format: 'date-time' }),
  count: z.int(),
  isWithdrawn: z.boolean(),
});
export type SentFileView = z.output<typeof sentFile>;

const codeList = z.array(z.object({ code: z.string(), name: z.string() }));

export const coretaxContracts = {
  'coretax.check': read('tax:read', {
    route: 'GET /coretax/{document}/{period}/check',
    isJobAbove: 1000,
    description: "A month's faktur with their totals, and everything that would stop the export or deserves a look.",
    input: coretaxPeriod,
    output: z.object({
      items: z.array(
        z.object({
          invoice: z.string(),
          number: z.string(),
          date: day,
          buyerName: z.string(),
          buyerId: z.string().nullable(),
          transactionCode: z.string(),
          dpp: money,
          ppnBase: money,
          ppn: money,
        }),
      ),
      dpp: money,
      ppnBase: money,
      ppn: money,
      parts: z.int().describe('How many files the month needs'),
      findings: z.array(finding),
    }),
  }),
  'coretax.export': read('tax:read', {
    route: 'GET /coretax/{document}/{period}',
    description:
      "A whole period's file for Coretax: XML, or XLSX in the layout of DJP's template. It records nothing; to upload, use `coretax.send`. The PPh 21 slips also need the payroll scope.",
    input: z.strictObject({
      ...target,
      through: month.optional().describe('For XLSX: the last of several months, all in one workbook'),
      format: z.enum(['xml', 'xlsx']).default('xml'),
      part: z
        .union([z.int().min(1), z.literal('all')])
        .optional()
        .describe('Which file, where the month has more than 1,000 faktur. `all` gives them as a ZIP'),
    }),
    output: fileOutput,
  }),
  'coretax.preflight': read('tax:read', {
    route: 'GET /coretax-preflight/{period}',
    isJobAbove: 1000,
    description:
      'Every file that a month needs, what was sent of it already, and all that blocks it or deserves a look.',
    input: z.strictObject({ period: month }),
    output: z.object({
      items: z.array(
        z.object({
          document: oneOf(coretaxDocuments),
          count: z.int(),
          unsent: z.int(),
          isBlocked: z.boolean(),
          sent: z.array(sentFile),
        }),
      ),
      findings: z.array(finding),
    }),
  }),
  'coretax.send': write('tax:write', {
    route: 'POST /coretax/{document}/{period}/files',
    description:
      'The XML of what has not been sent yet, recorded so that nothing goes twice. Several files come as a ZIP. Neraca uploads nothing: the user does.',
    input: z.strictObject(target),
    output: fileOutput,
  }),
  'coretax.sentFile': read('tax:read', {
    route: 'GET /coretax-files/{id}',
    isJob: false,
    description: 'A file exactly as `coretax.send` made it.',
    input: z.strictObject({ id: requiredText(100) }),
    output: fileOutput,
  }),
  'coretax.withdraw': write('tax:write', {
    route: 'POST /coretax-files/{id}/withdrawal',
    description: 'Says that Coretax refused a file, or never got it. What it held can then be sent again.',
    input: z.strictObject({ id: requiredText(100) }),
    output: sentFile,
  }),
  'coretax.locate': read('tax:read', {
    route: 'GET /coretax/{document}/{period}/lines/{line}',
    isJobAbove: 1000,
    description: "Finds the record behind a line number in Coretax's error message.",
    input: z.strictObject({
      ...target,
      line: z.int().min(1),
      file: requiredText(100)
        .optional()
        .describe('The id of a sent file. Defaults to the latest, else to what `coretax.export` gives'),
      part: z.int().min(1).default(1),
    }),
    output: z.object({
      fileName: z.string(),
      content: z.string().describe('That line of the XML'),
      label: z.string().nullable(),
      record: recordLink.optional(),
    }),
  }),
  'coretax.codes': read('tax:read', {
    route: 'GET /coretax-codes',
    description: "DJP's codes for units of measure, countries, and the facilities of transaction codes 07 and 08.",
    input: z.strictObject({}),
    output: z.object({
      units: codeList,
      countries: codeList,
      facilities: z.object({ PPN_NOT_COLLECTED: codeList, PPN_EXEMPT: codeList }),
    }),
  }),
};
