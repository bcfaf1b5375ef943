import { chartOf, createGuessedAccount, guessCategory, updateAccount } from '#features/ledger';
import type { SheetRow } from '#formats/table/sheet';
import { accountLabel, accountCategories, accountRoles, accountTypes, taxTreatments } from '#shared/chart';
import { accountFields, type AccountView } from '#shared/contracts/accounts';
import type { Input } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { foldName, quote, text, type Language, type Text } from '#shared/text';
import { readCategory, readTreatment, readType } from './account-types.ts';
import { accountCodeHeaders, allRows, atCells, validateRow, type Importer, type ImportRun } from './importer.ts';

interface Listed {
  row: SheetRow;
  fields: Input<'accounts.create'>;
}

function readRow({ table }: ImportRun, row: SheetRow): Listed | undefined {
  const [code, name, word, parent, sptCode, treatment, correctionCode] = [
    'code',
    'name',
    'type',
    'parent',
    'sptCode',
    'taxTreatment',
    'correctionCode',
  ].map((field) => table.text(row, field));
  const stated = readType(word ?? '');
  if (!stated) {
    const message = word
      ? text(`Jenis akun ${quote(word)} tidak dikenal.`, `Unknown account type ${quote(word)}.`)
      : text('Wajib diisi.', 'Required.');
    table.problems.add('INVALID_INPUT', message, {
      ...table.place(row.number, 'type'),
      candidates: keysOf(accountTypes),
    });
  }
  const category = readCategory(table.text(row, 'category')) ?? (stated && guessCategory(name ?? '', stated));
  const fields = validateRow(table, row, accountFields, {
    code,
    name,
    parent,
    sptCode,
    correctionCode,
    taxTreatment: treatment ? (readTreatment(treatment) ?? treatment) : undefined,
    type: stated?.type ?? 'ASSET',
    category,
  });
  return fields && stated && { row, fields };
}

function describe({ category, role, isHeader, taxTreatment }: AccountView): Text {
  const say = (language: Language): string =>
    [
      isHeader ? text('Akun induk', 'Header')[language] : accountCategories[category].label[language],
      role && `${text('peran', 'role')[language]}: ${accountRoles[role].label[language]}`,
      taxTreatment !== 'ORDINARY' && taxTreatments[taxTreatment][language],
    ]
      .filter(Boolean)
      .join(' · ');
  return text(say('id'), say('en'));
}

function add({ context }: ImportRun, fields: Listed['fields'], isHeader: boolean): AccountView {
  const parent = fields.parent ? chartOf(context.db).findHeader(fields.parent) : undefined;
  if (parent && !parent.isHeader) updateAccount({ id: parent.uuid, isHeader: true }, context);
  return createGuessedAccount({ ...fields, isHeader }, context);
}

function importAccount(run: ImportRun, { row, fields }: Listed, isHeader: boolean): void {
  const { table, tally, context } = run;
  const chart = chartOf(context.db);
  const existing = chart.withCode(fields.code);
  const isSame = existing && existing.type === fields.type && foldName(existing.name) === foldName(fields.name);
  const account = isSame
    ? chart.view(existing)
    : table.problems.attempt(
        (problem) =>
          atCells(
            table,
            row,
          )({ ...problem, field: problem.field && table.has(problem.field) ? problem.field : 'parent' }),
        () => add(run, fields, isHeader),
      );
  if (account) tally.add(row.number, !isSame, () => ({ label: accountLabel(account), detail: describe(account) }));
}

/** Parents first, since Accurate sorts by name; then by code, so that a role goes to the same account in any order. */
function inCreationOrder({ table }: ImportRun, listed: Listed[]): { order: Listed[]; headers: Set<Listed> } {
  const byName = new Map([
    ...listed.map((item) => [foldName(item.fields.name), item] as const).toReversed(),
    ...listed.map((item) => [foldName(item.fields.code), item] as const),
  ]);
  const order = new Set<Listed>();
  const headers = new Set<Listed>();
  const visit = (item: Listed, below: Listed[]): void => {
    const parent = byName.get(foldName(item.fields.parent ?? ''));
    if (parent && (parent === item || below.includes(parent))) {
      table.problems.add(
        'INVALID_INPUT',
        text('Akun tidak dapat berada di bawah dirinya sendiri.', 'An account cannot be under itself.'),
        table.place(item.row.number, 'parent'),
      );
    } else if (parent) {
      headers.add(parent);
      if (!order.has(parent)) visit(parent, [...below, item]);
    }
    order.add(item);
  };
  for (const item of listed.toSorted((a, b) => a.fields.code.localeCompare(b.fields.code)))
    if (!order.has(item)) visit(item, []);
  return { order: [...order], headers };
}

export const accountImporter: Importer = {
  fields: [
    { key: 'code', label: text('Kode', 'Code'), required: true, aliases: [...accountCodeHeaders, 'nomor'] },
    {
      key: 'name',
      label: text('Nama', 'Name'),
      required: true,
      aliases: ['nama akun', 'account name', 'nama perkiraan', 'akun', 'account'],
    },
    {
      key: 'type',
      label: text('Jenis', 'Type'),
      required: true,
      aliases: ['tipe', 'tipe akun', 'jenis akun', 'account type', 'kelompok', 'golongan', 'kategori', 'category'],
    },
    {
      key: 'parent',
      label: text('Induk', 'Parent'),
      aliases: ['akun induk', 'kode induk', 'kode akun induk', 'parent account', 'parent code'],
    },
    { key: 'category', label: text('Kategori', 'Category') },
    { key: 'sptCode', label: text('Kode SPT', 'SPT code') },
    { key: 'taxTreatment', label: text('Perlakuan pajak', 'Tax treatment') },
    { key: 'correctionCode', label: text('Kode koreksi', 'Correction code') },
    { key: 'balance', label: text('Saldo awal', 'Opening balance'), aliases: ['saldo'] },
  ],
  templateFields: ['code', 'name', 'type', 'parent'],

  async run(run) {
    const { table, context } = run;
    const rows = await allRows(run);
    const { order, headers } = inCreationOrder(
      run,
      rows.flatMap((row) => readRow(run, row) ?? []),
    );
    table.problems.throwIfAny();
    for (const [index, item] of order.entries()) {
      importAccount(run, item, headers.has(item));
      await context.job.step(0.5 + index / order.length / 2);
    }
    if (rows.some((row) => /[1-9]/.test(table.text(row, 'balance')))) {
      context.warn(
        text(
          'Saldo dalam berkas ini belum diimpor. Impor berkas yang sama sebagai saldo awal.',
          'The balances in this file were not imported. Import the same file as opening balances.',
        ),
      );
    }
  },
};
