// Templates, one line to a row. The columns include those of Balaka's seed files.
import { createTemplate, templateNamed } from '#features/templates';
import { chartOf } from '#features/ledger';
import type { SheetRow } from '#formats/table/sheet';
import type { AccountType } from '#shared/chart';
import { templateFields, templateGroups, type TemplateGroup } from '#shared/contracts/templates';
import { defined, NeracaError } from '#shared/errors';
import { foldName, text } from '#shared/text';
import { accountCodeHeaders, allRows, validateRow, type Importer, type ImportRun } from './importer.ts';
import { readChoice } from './words.ts';

const sides = { DEBIT: text('Debit', 'Debit'), CREDIT: text('Kredit', 'Credit') };
const groupsByType: [AccountType, TemplateGroup][] = [
  ['REVENUE', 'INCOME'],
  ['EXPENSE', 'EXPENSE'],
  ['EQUITY', 'FINANCE'],
];

function importTemplate({ table, tally, context }: ImportRun, rows: SheetRow[]): void {
  const { db, warn } = context;
  const first = defined(rows[0]);
  const lines = rows.map((row) => {
    const [account, asked] = [table.text(row, 'account'), table.text(row, 'slot')];
    const side = readChoice(table, row, 'side', sides, { DEBIT: /^d(r|b|ebet)?$/, CREDIT: /^(k|cr?|kr)$/ });
    return {
      side,
      formula: table.text(row, 'formula') || 'amount',
      asked,
      ...(account ? { account } : { slot: asked.replace(/\W+/g, '_') }),
    };
  });
  const asked = new Map(lines.flatMap((line) => ('slot' in line ? [[line.slot, line.asked]] : [])));
  const types = lines.map((line) => ('account' in line ? chartOf(db).withCode(line.account)?.type : undefined));
  const fields = validateRow(table, first, templateFields, {
    name: table.text(first, 'name'),
    group:
      readChoice(table, first, 'group', templateGroups) ??
      groupsByType.find(([type]) => types.includes(type))?.[1] ??
      'ADJUSTMENT',
    slots: Array.from(asked, ([key, label]) => ({
      key,
      label,
      category: /^(bank|kas|cash)/i.test(key) ? 'CASH' : undefined,
    })),
    lines: lines.map(({ asked: _asked, ...line }) => line),
  });
  if (!fields) return;
  let isNew = !templateNamed(db, fields.name);
  try {
    if (isNew) createTemplate(fields, context);
  } catch (error) {
    if (!(error instanceof NeracaError)) throw error;
    // Other programs keep templates for their own postings, whose amounts balance only because the program says so.
    if (error.code !== 'UNBALANCED')
      return table.problems.absorb(error, ({ field }) => ({
        field: undefined,
        row: rows[Number(/^lines\.(\d+)/.exec(field ?? '')?.[1] ?? 0)]?.number,
      }));
    warn(
      text(
        `Templat ${fields.name} dilewati, karena rumusnya tidak selalu seimbang.`,
        `The template ${fields.name} was skipped, since its formulas do not always balance.`,
      ),
    );
    isNew = false;
  }
  tally.add(first.number, isNew, () => ({ label: fields.name, detail: templateGroups[fields.group] }));
}

export const templateImporter: Importer = {
  fields: [
    {
      key: 'name',
      label: text('Nama templat', 'Template name'),
      required: true,
      aliases: ['nama', 'templat', 'template'],
    },
    { key: 'group', label: text('Kelompok', 'Group') },
    { key: 'side', label: text('Sisi', 'Side'), required: true, aliases: ['posisi', 'position'] },
    { key: 'account', label: text('Akun', 'Account'), preferred: accountCodeHeaders },
    { key: 'slot', label: text('Akun yang ditanyakan', 'Account to ask for'), aliases: ['account hint'] },
    { key: 'formula', label: text('Rumus', 'Formula') },
  ],
  templateFields: ['name', 'group', 'side', 'account', 'slot', 'formula'],

  async run(run) {
    for (const rows of Map.groupBy(await allRows(run), (row) => foldName(run.table.text(row, 'name'))).values()) {
      importTemplate(run, rows);
      await run.context.job.step(1);
    }
  },
};
