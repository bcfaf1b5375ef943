import { z } from 'zod';
import { isDay } from '../dates.ts';
import { because, day, fileOutput, finding, money, month } from './fields.ts';
import { read } from './operation.ts';

const coretaxPeriod = z.strictObject({ document: z.enum(['faktur-keluaran']), period: month });

const codeList = z.array(z.object({ code: z.string(), name: z.string() }));

export const coretaxContracts = {
  'coretax.check': read('tax:read', {
    route: 'GET /coretax/{document}/{period}/check',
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
      "A file for Coretax: XML to upload, or XLSX in the layout of DJP's template. The PPh 21 slips also need the payroll scope.",
    input: z.strictObject({
      document: z.enum(['faktur-keluaran', 'bpmp', 'bp21', 'bpa1']),
      period: z
        .string()
        .refine(
          (period) => isDay(`${period}-01`) || isDay(`${period}-01-01`),
          because(
            'Tulis bulan sebagai YYYY-MM, atau tahun sebagai YYYY.',
            'Write a month as YYYY-MM, or a year as YYYY.',
          ),
        )
        .describe('YYYY-MM. For bpa1 also YYYY, which takes all who end in that year'),
      format: z.enum(['xml', 'xlsx']).default('xml'),
      part: z.int().min(1).optional().describe('Which file, where the month has more than 1,000 faktur'),
    }),
    output: fileOutput,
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
