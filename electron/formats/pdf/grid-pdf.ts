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

function tooLarge(id: string, en: string): Error {
  return refusal(
    'LIMIT_EXCEEDED',
    text(`${id} Persempit periodenya, atau pilih XLSX.`, `${en} Narrow the period, or choose XLSX.`),
  );
}

export async function gridToPdf(
  grid: Grid,
  language: Language,
  onProgress: (fraction: number) => Promise<void>,
): Promise<FileResult> {
  const { business, title, subtitle, columns, labelColumn } = grid;
  const rows: GridRow[] = [];
  const rowLimit = formatDecimal(String(MAX_ROWS));
  for await (const row of grid.rows)
    if (rows.push(row) > MAX_ROWS)
      throw tooLarge(`PDF memuat paling banyak ${rowLimit} baris.`, `A PDF holds at most ${rowLimit} rows.`);

  const landscape = columns.length > MAX_PORTRAIT_COLUMNS;
  const paper = await Paper.create({ title, author: business, language, footer: `${business} · ${title}`, landscape });
  paper.titleBlock(business, title, subtitle);
  const table = new TablePrinter(paper, { columns, rows, labelColumn, size: 9 });
  if (!table.fitsWidth)
    throw tooLarge('Kolomnya terlalu banyak untuk satu halaman.', 'There are too many columns for a page.');
  await table.print(onProgress);
  return fileResult(`${title} ${subtitle ?? ''}`, 'pdf', await paper.finish());
}
