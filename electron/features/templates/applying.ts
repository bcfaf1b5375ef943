import {
  draftNamed,
  type Draft,
  isCash,
  postableAccount,
  recordEntry,
  resolveContact,
  type Account,
  type Line,
} from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import type { Input } from '#shared/contracts/index';
import type { EntryView } from '#shared/contracts/journal';
import type { TemplateView } from '#shared/contracts/templates';
import { defined, Problems, refusal } from '#shared/errors';
import type { Sen } from '#shared/money';
import { roundToSen } from '#shared/rounding';
import { quote, text } from '#shared/text';
import { computeLines, toVariables } from './computation.ts';
import { parseFormula } from './formula.ts';
import { getTemplate } from './store.ts';
import { saveUse, findUse } from './uses.ts';

function refuseStrays(list: 'variables' | 'slots', given: object, template: TemplateView, problems: Problems): void {
  const candidates = template[list].map(({ key }) => key);
  for (const key of Object.keys(given).filter((name) => !candidates.includes(name))) {
    problems.add(
      'INVALID_INPUT',
      text(`Templat ini tidak memiliki ${quote(key)}.`, `This template has no ${quote(key)}.`),
      { field: `${list}.${key}`, candidates },
    );
  }
}

function checkAmounts(template: TemplateView, amounts: Record<string, Sen>, problems: Problems): void {
  refuseStrays('variables', amounts, template, problems);
  for (const { key, optional } of template.variables) {
    if (!optional && !Object.hasOwn(amounts, key))
      problems.add('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field: `variables.${key}` });
  }
}

function chooseAccounts(
  db: Db,
  template: TemplateView,
  chosen: Record<string, string>,
  problems: Problems,
): (Account | undefined)[] {
  refuseStrays('slots', chosen, template, problems);
  const slotAccounts = new Map(
    template.slots.map(({ key, account }) => {
      const [reference, field] = [Object.hasOwn(chosen, key) ? chosen[key] : account, `slots.${key}`];
      if (!reference) problems.add('INVALID_INPUT', text('Pilih akunnya.', 'Choose the account.'), { field });
      return [key, reference ? problems.attempt({ field }, () => postableAccount(db, reference)) : undefined];
    }),
  );
  return template.lines.map(({ account, slot }) =>
    account ? problems.attempt({}, () => postableAccount(db, account)) : slotAccounts.get(defined(slot)),
  );
}

function isExact(account: Account): boolean {
  return isCash(account) || account.category === 'PREPAID_TAX' || account.category === 'TAX_PAYABLE';
}

/** A line below zero would be booked on the other side, which hides a mistyped deduction. */
function refuseNegatives(lines: readonly { side: string; account: Account }[], amounts: readonly Sen[]): void {
  const negative = lines.find(({ side }, index) => defined(amounts[index]) * (side === 'DEBIT' ? 1n : -1n) < 0n);
  if (!negative) return;
  const name = quote(negative.account.name);
  throw refusal(
    'INVALID_INPUT',
    text(
      `Dengan angka ini baris ${name} menjadi di bawah nol. Periksa potongannya.`,
      `These amounts take the line for ${name} below zero. Check the deductions.`,
    ),
  );
}

export function applyTemplate(input: Input<'templates.apply'>, context: WriteContext, draft?: Draft): EntryView {
  const { db } = context;
  const template = getTemplate(input, context);
  const problems = new Problems();
  const given = { ...input.variables, ...(input.amount !== undefined && { amount: input.amount }) };
  checkAmounts(template, given, problems);
  const accounts = chooseAccounts(db, template, input.slots, problems);
  const contactId = resolveContact(db, input.contact, problems);
  problems.throwIfAny();

  const variables = toVariables(given);
  const placed = template.lines.map((line, index) => ({ ...line, account: defined(accounts[index]) }));
  const amounts = computeLines(
    placed.map((line) => ({ ...line, isExact: isExact(line.account) })),
    variables,
  );
  refuseNegatives(placed, amounts);
  const lines = placed
    .map(({ account, taxBase, taxRate }, index): Line => ({
      account,
      amount: defined(amounts[index]),
      contactId: isCash(account) ? null : contactId,
      memo: isCash(account) ? null : [input.counterparty, input.memo].filter(Boolean).join(': ') || null,
      tax: {
        base: taxBase ? roundToSen(parseFormula(taxBase).compute(variables)) : null,
        rate: taxRate,
        period: input.taxPeriod,
      },
    }))
    .filter(({ amount }) => amount !== 0n);

  const { date, description = template.name, reference, post } = input;
  const entry = recordEntry(
    context,
    { date, description, reference, source: 'template', sourceId: template.id, lines },
    post,
    draft,
  );
  saveUse(db, entry.id, { ...input, template: template.id, variables: given });
  return entry;
}

export function reapplyTemplate(input: Input<'templates.reapply'>, context: WriteContext): EntryView {
  const draft = draftNamed(context.db, input.id, input.version);
  const use = findUse(context.db, draft.uuid);
  const named = input.template ?? use?.template;
  if (!named)
    throw refusal(
      'INVALID_INPUT',
      text('Draf ini bukan dari templat. Sebutkan templatnya.', 'This draft is not from a template. Name one.'),
      { field: 'template' },
    );
  const template = getTemplate({ id: named }, context);
  const kept = <Value>(list: 'variables' | 'slots', earlier: Record<string, Value> = {}): Record<string, Value> =>
    Object.fromEntries(Object.entries(earlier).filter(([name]) => template[list].some(({ key }) => key === name)));
  const filling = {
    ...use,
    id: template.id,
    date: input.date ?? draft.date,
    description: input.description ?? draft.description,
    reference: draft.reference,
    variables: { ...kept('variables', use?.variables), ...input.variables },
    slots: { ...kept('slots', use?.slots), ...input.slots },
    post: false,
  };
  return applyTemplate(filling, context, draft);
}
