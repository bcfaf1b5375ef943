// How documents look and are numbered.
import { z } from 'zod';
import { numberedSeries, numberResets } from '../trade.ts';
import { day, fileInput, fileOutput, oneOf, optionalText, requiredText } from './fields.ts';
import { read, write } from './operation.ts';

const stationery = z.object({
  logo: fileOutput.nullable(),
  paymentInstructions: z.string().nullable(),
  footer: z.string().nullable(),
  numbering: z.array(
    z.object({
      series: oneOf(numberedSeries),
      pattern: z.string(),
      resets: oneOf(numberResets),
      next: z.int(),
      example: z.string(),
    }),
  ),
});

export const stationeryContracts = {
  'stationery.get': read('book:read', {
    route: 'GET /stationery',
    description:
      "The logo, bank details and footer of the business's documents, and each series' numbering as of today.",
    input: z.strictObject({}),
    output: stationery,
  }),
  'stationery.update': write('book:write', {
    route: 'PATCH /stationery',
    description: 'Changes what is printed on invoices, quotes and receipts. Fields left out keep their value.',
    input: z.strictObject({
      logo: fileInput.nullish().describe('PNG or JPEG, at most 1 MB'),
      paymentInstructions: optionalText(500).describe('Bank, account number and name'),
      footer: optionalText(300),
    }),
    output: stationery,
  }),
  'stationery.setNumbering': write('book:write', {
    route: 'PUT /stationery/numbering/{series}',
    description: 'Sets how a kind of document is numbered from now on.',
    input: z.strictObject({
      series: oneOf(numberedSeries),
      pattern: requiredText(50).describe('With {YYYY}, {YY}, {MM}, {ROMAN} and one counter such as {####}'),
      resets: oneOf(numberResets),
      next: z.int().min(1).max(999_999_999).optional().describe('The next count, in the month or year of `date`'),
      date: day.optional().describe('Defaults to today'),
    }),
    output: stationery,
  }),
};
