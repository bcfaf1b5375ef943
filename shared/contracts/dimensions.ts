import { z } from 'zod';
import { accountTypes } from '../chart.ts';
import { text } from '../text.ts';
import {
  accountReference,
  amount,
  day,
  deleted,
  fileOutput,
  gridFormat,
  language,
  manyIds,
  money,
  month,
  oneOf,
  optionalText,
  requiredText,
  year,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const dimensions = { class: text('Kelas', 'Class'), tag: text('Tag', 'Tag'), bundle: text('Bundel', 'Bundle') };
export type Dimension = keyof typeof dimensions;

export const classReference = requiredText(200).describe("The class's id or exact name");
const word = requiredText(60);

export const labelFilter = {
  class: classReference.optional().describe('Only lines of this class and of those below it'),
  tag: word.optional(),
  bundle: word.optional(),
};

export const labels = z.object({
  class: z.string().nullable(),
  lineClasses: z.record(z.string(), z.string()).describe("By the position of an entry's line, from 0"),
  tags: z.array(z.string()),
  bundle: z.string().nullable(),
  fields: z.record(z.string(), z.string()),
});
export type Labels = z.output<typeof labels>;

const classView = z.object({ id: z.string(), name: z.string(), parent: z.string().nullable(), depth: z.int() });
const classFields = z.strictObject({ name: word, parent: classReference.nullish() });
const budgetKey = { year, class: classReference.optional().describe('For the budget of one class') };

const comparison = z.strictObject({
  ...budgetKey,
  through: month.optional().describe("Defaults to the year's last month"),
});

export const dimensionContracts = {
  'labels.list': read('ledger:read', {
    route: 'GET /labels',
    description: 'The classes in tree order, and the tags, bundles and custom fields that are in use.',
    input: z.strictObject({}),
    output: z.object({
      classes: z.array(classView),
      tags: z.array(z.string()),
      bundles: z.array(z.string()),
      fields: z.array(z.string()),
    }),
  }),
  'labels.get': read('ledger:read', {
    route: 'GET /labels/{record}',
    description: "A record's class, tags, bundle and custom fields.",
    input: z.strictObject({ record: requiredText(100) }),
    output: labels,
  }),
  'labels.set': write('ledger:write', {
    route: 'PATCH /labels',
    description:
      "Labels records, posted or not. A document's labels hold for its entry. What is left out stays, and null clears.",
    input: z.strictObject({
      records: manyIds.describe('The ids of entries, documents, contacts or any other records'),
      class: classReference.nullish(),
      lineClasses: z.record(z.string().regex(/^\d{1,4}$/), classReference.nullable()).optional(),
      tags: z.array(word).max(20).optional().describe('Replaces the tags'),
      addTags: z.array(word).max(20).optional(),
      bundle: optionalText(60).describe('A name that groups related transactions'),
      fields: z.record(word, optionalText(500)).optional(),
    }),
    output: z.object({ changed: z.int() }),
  }),
  'classes.create': write('ledger:write', {
    route: 'POST /classes',
    description: 'Adds a class, such as a project or a branch, alone or below another.',
    input: classFields,
    output: classView.omit({ depth: true }),
  }),
  'classes.update': write('ledger:write', {
    route: 'PATCH /classes/{id}',
    description: 'Renames a class, or moves it below another.',
    input: classFields.partial().extend({ id: classReference }),
    output: classView.omit({ depth: true }),
  }),
  'classes.delete': destructive('ledger:write', {
    route: 'DELETE /classes/{id}',
    description: 'Removes a class that no record and no other class uses.',
    input: z.strictObject({ id: classReference }),
    output: deleted,
  }),
  'budgets.set': write('ledger:write', {
    route: 'PUT /budgets/{year}',
    description: "Sets a revenue or expense account's budget for a fiscal year. Zero removes it.",
    input: z.strictObject({
      ...budgetKey,
      account: accountReference,
      amount: z
        .union([amount, z.array(amount).length(12)])
        .describe('For the year, spread evenly, or for each of its twelve months'),
    }),
    output: z.object({ months: z.array(money) }),
  }),
  'budgets.compare': read('reports:read', {
    route: 'GET /budgets/{year}',
    description: "A fiscal year's budget against what was booked.",
    input: comparison,
    output: z.object({
      from: day,
      to: day,
      items: z.array(
        z.object({
          account: z.string(),
          accountCode: z.string(),
          accountName: z.string(),
          type: oneOf(accountTypes),
          months: z.array(money),
          budget: money,
          actual: money,
          variance: money.describe('Positive where it is better than the budget'),
        }),
      ),
      budget: money.describe('This and the next two are of the profit'),
      actual: money,
      variance: money,
    }),
  }),
  'budgets.export': read('reports:read', {
    route: 'GET /exports/budget',
    description: 'The same as `budgets.compare`, as XLSX or PDF.',
    input: comparison.extend({ format: gridFormat.default('xlsx'), language }),
    output: fileOutput,
  }),
};
