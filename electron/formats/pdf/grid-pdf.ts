import type { FileResult } from '#shared/contracts/fields';
import { refusal } from '#shared/errors';
import { formatDecimal } from '#shared/money';
import { text, type Language } from '#shared/text';
import { fileResult } from '../file-result.ts';
import type { Grid, GridRow } from '../grid.ts';
import { Paper } from './paper.ts';
import { TablePrinter } from './table.ts';

const MAX_ROWS = 20_000;
const MAX_PORTRAIT_COLUMNS = 6;
const MAX_COLUMNS = 17;

function tooLarge(id: string, en: string): Error {
  return refusal(
    'LIMIT_EXCEEDED',
    text(
      `PDF memuat paling banyak ${id}. Persempit periodenya, atau pilih XLSX.`,
      `A PDF holds at most ${en}. Narrow the period, or choose XLSX.`,
    ),
  );
}

export async function gridToPdf(
  grid: Grid,
  language: Language,
  onProgress: (fraction: number) => Promise<void>,
): Promise<FileResult> {
  const { business, title, subtitle, columns, labelColumn } = grid;
  if (columns.length > MAX_COLUMNS) throw tooLarge(`${MAX_COLUMNS} kolom`, `${MAX_COLUMNS} columns`);
  const rows: GridRow[] = [];
  const rowLimit = formatDecimal(String(MAX_ROWS));
  for await (const row of grid.rows)
    if (rows.push(row) > MAX_ROWS) throw tooLarge(`${rowLimit} baris`, `${rowLimit} rows`);

  const landscape = columns.length > MAX_PORTRAIT_COLUMNS;
  const paper = await Paper.create({ title, author: business, language, footer: `${business} · ${title}`, landscape });
  paper.titleBlock(business, title, subtitle);
  await new TablePrinter(paper, { columns, rows, labelColumn, size: 9 }).print(onProgress);
  return fileResult(`${title} ${subtitle ?? ''}`, 'pdf', await paper.finish());
}
