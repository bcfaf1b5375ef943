import { z } from 'zod';
import { lineTaxes } from '../line-taxes.ts';
import { text } from '../text.ts';
import { bankLine, split } from './bank.ts';
import { classReference } from './dimensions.ts';
import {
  accountReference,
  amount,
  contactReference,
  day,
  deleted,
  oneOf,
  optionalText,
  requiredText,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const directions = { IN: text('Uang masuk', 'Money in'), OUT: text('Uang keluar', 'Money out') };

const dayOfMonth = z.int().min(1).max(31).optional();

const conditions = z
  .strictObject({
    contains: z
      .array(requiredText(100))
      .max(20)
      .optional()
      .describe('The description has any one of these phrases, as whole words'),
    excludes: z.array(requiredText(100)).max(20).optional(),
    counterparty: requiredText(100).optional(),
    account: accountReference.optional().describe('The bank account'),
    direction: oneOf(directions).optional(),
    minAmount: amount.optional(),
    maxAmount: amount.optional(),
    from: day.optional(),
    to: day.optional(),
    firstDayOfMonth: dayOfMonth,
    lastDayOfMonth: dayOfMonth,
  })
  .describe('All that are given must hold');
export type Conditions = z.output<typeof conditions>;

export const ruleFields = z.strictObject({
  name: requiredText(100),
  group: optionalText(100),
  isEnabled: z.boolean().optional(),
  when: conditions,
  splits: z.array(split).min(1).max(20).describe('A cash or bank account alone makes it a transfer'),
  contact: contactReference.nullish(),
  class: classReference.nullish(),
  tax: oneOf(lineTaxes).nullish().describe('As in `bank.match`'),
  memo: optionalText(500).describe(
    'May hold {{description}}, {{counterparty}}, {{reference}}, {{date}} and {{MonthYear}}',
  ),
});
export type Rule = z.output<typeof ruleFields>;

const id = requiredText(100).describe("The rule's id or exact name");
const rules = z.object({
  items: z.array(
    z
      .custom<z.input<typeof ruleFields> & { id: string }>()
      .meta({ type: 'object', description: 'As `bankRules.create` takes it, with its id' }),
  ),
});

export const bankRuleContracts = {
  'bankRules.list': read('ledger:read', {
    route: 'GET /bank-rules',
    description: 'The rules that say how statement lines are booked, group by group. The first that fits a line wins.',
    input: z.strictObject({}),
    output: rules,
  }),
  'bankRules.preview': read('ledger:read', {
    route: 'POST /bank-rule-previews',
    description: 'The statement lines that these conditions fit, newest first.',
    input: z.strictObject({ when: conditions }),
    output: z.object({ count: z.int(), open: z.int(), items: z.array(bankLine).describe('The first 20') }),
  }),
  'bankRules.create': write('ledger:write', {
    route: 'POST /bank-rules',
    description: 'Adds a rule at the end of its group. It makes sure suggestions, and posts nothing by itself.',
    input: ruleFields,
    output: z.object({ id: z.string() }),
  }),
  'bankRules.update': write('ledger:write', {
    route: 'PATCH /bank-rules/{id}',
    description: 'Changes a rule. `when` and `splits` are replaced whole.',
    input: ruleFields.partial().extend({ id }),
    output: z.object({ id: z.string() }),
  }),
  'bankRules.move': write('ledger:write', {
    route: 'POST /bank-rules/{id}/move',
    description: 'Moves a rule within its group, or its whole group among the others.',
    input: z.strictObject({
      id,
      by: z.int().min(-1000).max(1000).describe('Places; negative is earlier'),
      wholeGroup: z.boolean().default(false),
    }),
    output: rules,
  }),
  'bankRules.delete': destructive('ledger:write', {
    route: 'DELETE /bank-rules/{id}',
    description: 'Removes a rule. What it booked stays.',
    input: z.strictObject({ id }),
    output: deleted,
  }),
};
