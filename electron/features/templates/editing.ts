// Creating, replacing and deleting templates.
import { postableAccount } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion } from '#kernel/references';
import type { Input, Output } from '#shared/contracts/index';
import type { TemplateView } from '#shared/contracts/templates';
import { Problems } from '#shared/errors';
import { foldName, quote, text } from '#shared/text';
import { computeLines, toVariables } from './computation.ts';
import { parseFormula } from './formula.ts';
import { findTemplate, getTemplate, TEMPLATE, templateNamed, templateView } from './store.ts';

type Fields = Input<'templates.create'>;

function checkedVariables({ variables, lines }: Fields, problems: Problems): TemplateView['variables'] {
  const used = new Set<string>();
  for (const [index, line] of lines.entries()) {
    for (const part of ['formula', 'taxBase'] as const) {
      const [source, field] = [line[part], `lines.${index}.${part}`];
      for (const name of (source && problems.attempt({ field }, () => parseFormula(source).variables)) || []) {
        used.add(name);
        if (variables && !variables.some(({ key }) => key === name)) {
          problems.add(
            'INVALID_FORMULA',
            text(`Variabel ${quote(name)} belum didaftarkan.`, `The variable ${quote(name)} is not declared.`),
            { field },
          );
        }
      }
    }
  }
  return variables ?? Array.from(used, (key) => ({ key, label: key === 'amount' ? 'Jumlah' : key, optional: false }));
}

function checkKeys(fields: Fields, problems: Problems): void {
  for (const list of ['variables', 'slots'] as const) {
    const keys = (fields[list] ?? []).map(({ key }) => key);
    for (const [index, key] of keys.entries()) {
      if (keys.indexOf(key) < index)
        problems.add('DUPLICATE', text(`${quote(key)} dipakai dua kali.`, `${quote(key)} is used twice.`), {
          field: `${list}.${index}.key`,
        });
    }
  }
  for (const [index, { account, slot }] of fields.lines.entries()) {
    if (Boolean(account) === Boolean(slot)) {
      problems.add(
        'INVALID_INPUT',
        text('Pilih satu akun, atau satu akun yang ditanyakan.', 'Give either an account or a slot.'),
        { field: `lines.${index}.account` },
      );
    } else if (slot && !fields.slots.some(({ key }) => key === slot)) {
      problems.add(
        'INVALID_INPUT',
        text(`Isian akun ${quote(slot)} belum didaftarkan.`, `The slot ${quote(slot)} is not declared.`),
        { field: `lines.${index}.slot` },
      );
    }
  }
}

/** Tries the formulas on amounts that are large and unlike each other, so that a wrong rate cannot pass as rounding. */
function checkBalance({ lines }: Fields, variables: TemplateView['variables'], problems: Problems): void {
  const trial = Object.fromEntries(variables.map(({ key }, index) => [key, 98_765_432_100n / BigInt(3 * index + 1)]));
  problems.attempt({ field: 'lines' }, () =>
    computeLines(
      lines.map((line) => ({ ...line, isExact: false })),
      toVariables(trial),
    ),
  );
}

function remove(db: Db, id: RowId): void {
  db.run(query.deleteFrom('templates').where('id', '=', id));
}

function save(context: WriteContext, fields: Fields, existing?: Row<'templates'>): TemplateView {
  const { db } = context;
  const { name, group, hint } = fields;
  const problems = new Problems();
  const accountId = (reference: string | null | undefined, field: string): RowId | undefined =>
    reference ? problems.attempt({ field }, () => postableAccount(db, reference).id) : undefined;

  const variables = checkedVariables(fields, problems);
  if (problems.count === 0) checkBalance(fields, variables, problems);
  checkKeys(fields, problems);
  const slots = fields.slots.map(({ account, ...slot }, index) => ({
    ...slot,
    position: BigInt(index),
    accountId: accountId(account, `slots.${index}.account`),
  }));
  const lines = fields.lines.map(({ account, ...line }, index) => ({
    ...line,
    position: BigInt(index),
    accountId: accountId(account, `lines.${index}.account`),
  }));
  const namesake = templateNamed(db, name);
  if (namesake && namesake.id !== existing?.id)
    problems.add('DUPLICATE', text('Sudah ada templat dengan nama ini.', 'There is already a template of this name.'), {
      field: 'name',
    });
  problems.throwIfAny();

  const before = existing && templateView(db, existing);
  if (existing) remove(db, existing.id);
  const identity = { uuid: existing?.uuid ?? newId(), version: (existing?.version ?? 0n) + 1n };
  const templateId = db.run(
    query
      .insertInto('templates')
      .values({ ...identity, name, foldedName: foldName(name), group, hint, variables: JSON.stringify(variables) }),
  );
  for (const slot of slots) db.run(query.insertInto('templateSlots').values({ ...slot, templateId }));
  for (const line of lines) db.run(query.insertInto('templateLines').values({ ...line, templateId }));

  const after = getTemplate({ id: identity.uuid }, context);
  context.trail.changed({ entity: 'template', id: identity.uuid, label: name, before, after });
  return after;
}

export function createTemplate(input: Fields, context: WriteContext): TemplateView {
  return save(context, input);
}

export function updateTemplate(
  { id, version, ...fields }: Input<'templates.update'>,
  context: WriteContext,
): TemplateView {
  const existing = findTemplate(context.db, id);
  assertVersion(TEMPLATE, existing.version, version);
  return save(context, fields, existing);
}

export function deleteTemplate(
  { id, version }: Input<'templates.delete'>,
  { db, trail }: WriteContext,
): Output<'templates.delete'> {
  const template = findTemplate(db, id);
  assertVersion(TEMPLATE, template.version, version);
  trail.changed({ entity: 'template', id: template.uuid, label: template.name, before: templateView(db, template) });
  remove(db, template.id);
  return { id: template.uuid };
}
