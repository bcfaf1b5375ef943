// Reading templates.
import { chartOf, paysMonthlyTax } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { pageInMemory } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { notFound } from '#kernel/references';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { templateGroups, type TemplateView } from '#shared/contracts/templates';
import { keysOf } from '#shared/records';
import { foldName, hasWords, text, translator } from '#shared/text';

const groups = keysOf(templateGroups);

export const TEMPLATE = text('Templat', 'Template');

function allRows(db: Db): Row<'templates'>[] {
  return db.all(query.selectFrom('templates').selectAll().orderBy('foldedName'));
}

export function findTemplate(db: Db, reference: string): Row<'templates'> {
  const row = db
    .prepare<Row<'templates'>>('SELECT * FROM templates WHERE uuid = ? OR foldedName = ?')
    .get(reference, foldName(reference));
  if (row) return row;
  throw notFound(
    TEMPLATE,
    reference,
    allRows(db).map(({ name }) => name),
  );
}

export function templateView(
  db: Db,
  { id, uuid, version, name, group, hint, variables }: Row<'templates'>,
): TemplateView {
  const chart = chartOf(db);
  const uuidOf = (accountId: RowId | null): string | null => (accountId === null ? null : chart.get(accountId).uuid);
  const slots = db
    .prepare<Row<'templateSlots'>>('SELECT * FROM templateSlots WHERE templateId = ? ORDER BY position')
    .all(id);
  const lines = db
    .prepare<Row<'templateLines'>>('SELECT * FROM templateLines WHERE templateId = ? ORDER BY position')
    .all(id);
  return {
    id: uuid,
    version: Number(version),
    name,
    group,
    hint,
    asksTaxPeriod: lines.some(
      ({ side, accountId }) => side === 'DEBIT' && accountId !== null && paysMonthlyTax(chart.get(accountId).role),
    ),
    variables: JSON.parse(variables) as TemplateView['variables'],
    slots: slots.map(({ key, label, category, accountId }) => ({ key, label, category, account: uuidOf(accountId) })),
    lines: lines.map(({ side, accountId, slot, formula, taxBase, taxRate }) => ({
      side,
      account: uuidOf(accountId),
      slot,
      formula,
      taxBase,
      taxRate,
    })),
  };
}

export function getTemplate({ id }: Input<'templates.get'>, { db }: ReadContext): TemplateView {
  return templateView(db, findTemplate(db, id));
}

function filtered(db: Db, { group, search }: Omit<Input<'templates.export'>, 'language'>): TemplateView[] {
  return allRows(db)
    .filter((row) => (group ?? row.group) === row.group && hasWords(`${row.name} ${row.hint ?? ''}`, search))
    .toSorted((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group))
    .map((row) => templateView(db, row));
}

export function listTemplates(input: Input<'templates.list'>, { db }: ReadContext): Output<'templates.list'> {
  return pageInMemory(filtered(db, input), input);
}

export function exportTemplates(input: Input<'templates.export'>, { db }: ReadContext): Promise<FileResult> {
  const say = translator(input.language);
  return gridToXlsx({
    business: profileOf(db).name,
    title: say('Templat', 'Templates'),
    columns: [
      { header: say('Templat', 'Template'), width: 40 },
      { header: say('Kelompok', 'Group'), width: 20 },
      { header: say('Akun', 'Account'), width: 36 },
      { header: 'Debit', width: 32 },
      { header: say('Kredit', 'Credit'), width: 32 },
    ],
    rows: filtered(db, input).flatMap(({ name, group, slots, lines }) =>
      lines.map(({ side, account, slot, formula }) => {
        const target = account ? chartOf(db).find(account).name : `[${slots.find(({ key }) => key === slot)?.label}]`;
        return {
          cells: [
            name,
            templateGroups[group][input.language],
            target,
            ...(side === 'DEBIT' ? [formula, null] : [null, formula]),
          ],
        };
      }),
    ),
  });
}

export function templateNamed(db: Db, name: string): Row<'templates'> | undefined {
  return db.first(query.selectFrom('templates').selectAll().where('foldedName', '=', foldName(name)));
}
