import { hash } from 'node:crypto';
import { importStatement } from '#features/bank';
import { fileResult } from '#formats/file-result';
import { statementFields } from '#formats/statement/layouts';
import { findLayout } from '#formats/table/layout';
import { unlocked } from '#formats/table/passwords';
import { Table } from '#formats/table/table';
import { cellFormats, writeWorkbook } from '#formats/xlsx';
import type { WriteContext } from '#kernel/context';
import { newId } from '#kernel/identifiers';
import type { FileResult } from '#shared/contracts/fields';
import { importKinds, type ImportKind } from '#shared/contracts/imports';
import type { Input, Output } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { formatAmount } from '#shared/money';
import { text, toNotice, translator } from '#shared/text';
import { accountImporter } from './accounts.ts';
import { assetImporter } from './assets.ts';
import { contactImporter } from './contacts.ts';
import { billImporter, invoiceImporter } from './documents.ts';
import { employeeImporter } from './employees.ts';
import { rateImporter } from './exchange-rates.ts';
import { fakturListImporter } from './faktur-lists.ts';
import { Tally, type Importer } from './importer.ts';
import { itemImporter } from './items.ts';
import { journalImporter } from './journal.ts';
import { openingBalanceImporter } from './opening-balances.ts';
import { templateImporter } from './templates.ts';

const importers: Record<Exclude<ImportKind, 'bank'>, Importer> = {
  journal: journalImporter,
  accounts: accountImporter,
  contacts: contactImporter,
  'opening-balances': openingBalanceImporter,
  items: itemImporter,
  invoices: invoiceImporter,
  bills: billImporter,
  'exchange-rates': rateImporter,
  employees: employeeImporter,
  templates: templateImporter,
  assets: assetImporter,
  'faktur-masukan': fakturListImporter('PURCHASES'),
  'faktur-keluaran': fakturListImporter('SALES'),
};

function describe(kind: ImportKind): Omit<Importer, 'run'> {
  return kind === 'bank'
    ? { fields: statementFields, templateFields: ['date', 'description', 'debit', 'credit', 'balance'] }
    : importers[kind];
}

async function runStatementImport(input: Input<'imports.run'>, context: WriteContext): Promise<Output<'imports.run'>> {
  const imported = await importStatement(input, context);
  const sample = imported.lines.slice(0, 20).map(({ row, isNew, date, amount, description }) => {
    const detail = `${formatDay(date)} · ${formatAmount(amount)}`;
    return { row, isNew, label: description, detail: toNotice(text(detail, detail)) };
  });
  return { ...imported, kind: 'bank', sample, decimalMark: null, dateOrder: null };
}

export async function inspectFile(input: Input<'imports.inspect'>): Promise<Output<'imports.inspect'>> {
  const { fields } = describe(input.kind);
  const { sheet, sheetNames, headerRow, headers, sample, columns } = await findLayout(
    await unlocked(input.file.content, input.password),
    fields,
    input,
  );
  return {
    sheets: sheetNames,
    sheet: sheet.name,
    headerRow,
    headers,
    sample,
    fields: fields.map(({ key, label, required = false, type = null }) => {
      const index = columns.get(key);
      return { key, label, required, type, column: index === undefined ? null : index + 1 };
    }),
  };
}

export async function runImport(input: Input<'imports.run'>, context: WriteContext): Promise<Output<'imports.run'>> {
  const { kind, file } = input;
  if (kind === 'bank') return runStatementImport(input, context);
  const importer = importers[kind];
  const table = await Table.open(await unlocked(file.content, input.password), importer.fields, input, (fraction) =>
    context.job.step(fraction),
  );
  const tally = new Tally();
  await importer.run({ table, tally, context, input });
  table.problems.throwIfAny();

  for (const warning of table.warnings) context.warn(warning);
  const { created, skipped, sample } = tally;
  context.trail.changed({
    entity: 'import',
    id: newId(),
    label: file.name,
    after: { kind, created, skipped, sha256: hash('sha256', file.content) },
  });
  return {
    kind,
    created,
    skipped,
    sample,
    rows: table.counts,
    decimalMark: table.amounts.mark ?? null,
    dateOrder: table.has('date') ? table.dates.order : null,
  };
}

export async function blankTemplate({ kind, format, language }: Input<'imports.template'>): Promise<FileResult> {
  const { fields, templateFields } = describe(kind);
  const offered = fields.filter(({ key }) => templateFields.includes(key));
  const headers = offered.map(({ label }) => label[language]);
  const title = importKinds[kind][language];
  const name = `${translator(language)('Templat', 'Template')} ${title}`;
  // With a byte-order mark and its locale's delimiter, Excel opens a CSV in columns.
  if (format === 'csv') return fileResult(name, 'csv', `\ufeff${headers.join(language === 'id' ? ';' : ',')}\r\n`);
  const content = await writeWorkbook((workbook) => {
    const sheet = workbook.addWorksheet(title, { views: [{ state: 'frozen', ySplit: 1 }] });
    // Text columns, so that codes and NPWPs keep every digit.
    sheet.columns = offered.map(({ type }) => ({ width: 24, style: { numFmt: cellFormats[type ?? 'text'] } }));
    sheet.addRow(headers).font = { bold: true };
  });
  return fileResult(name, 'xlsx', content);
}
