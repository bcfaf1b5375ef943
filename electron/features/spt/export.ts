import { z } from 'zod';
import { fileResult } from '#formats/file-result';
import type { Grid, GridRow } from '#formats/grid';
import { ink, Paper } from '#formats/pdf/paper';
import { TablePrinter } from '#formats/pdf/table';
import { gridsToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { annualReturn as returnSchema, type AnnualReturn, type Sheet } from '#shared/contracts/spt';
import { formatDay } from '#shared/dates';
import { sen } from '#shared/money';
import { formatTaxId } from '#shared/tax-identity';
import { fromNotice, translator, type Language } from '#shared/text';
import { annualReturn } from './annual.ts';
import { sheetsOf } from './sheets.ts';

function toGrid(
  { name, title, columns, rows, labelColumn }: Sheet,
  { induk, year }: AnnualReturn,
): Grid & { rows: GridRow[] } {
  return {
    business: induk.name,
    title: `${name} ${title}`,
    subtitle: String(year),
    labelColumn,
    columns: columns.map((column, index) =>
      index === labelColumn
        ? { ...column, width: columns.length > 5 ? 30 : 46 }
        : { width: column.type ? undefined : 22, ...column },
    ),
    rows: rows.map(({ cells, isTotal }) => ({
      cells: cells.map((cell, index) => (cell !== null && columns[index]?.type === 'amount' ? sen(cell) : cell)),
      style: isTotal ? 'total' : 'line',
    })),
  };
}

async function toPdf(
  spt: AnnualReturn,
  sheets: Sheet[],
  language: Language,
  { job }: ReadContext,
): Promise<Uint8Array> {
  const [say, { name, npwp }, title] = [translator(language), spt.induk, `SPT Tahunan ${spt.year}`];
  const state = spt.finalisedOn ? `Final, ${formatDay(spt.finalisedOn)}` : say('Belum final', 'Not final');
  const paper = await Paper.create({
    title,
    author: name,
    language,
    footer: `${name} · ${title} · ${state}`,
    landscape: true,
  });
  paper.titleBlock(
    name,
    title,
    [
      npwp && `NPWP ${formatTaxId(npwp)}`,
      `${formatDay(spt.from)}–${formatDay(spt.to)}`,
      say('Kertas kerja untuk diketik ke Coretax', 'A worksheet to key into Coretax'),
    ]
      .filter(Boolean)
      .join(' · '),
  );
  for (const failed of spt.checks.filter(({ passed }) => !passed))
    paper.paragraph(fromNotice(failed)[language], { color: ink.warning }, 3);
  for (const [index, sheet] of sheets.entries()) {
    const { title: heading, rows, ...table } = toGrid(sheet, spt);
    const printer = new TablePrinter(paper, { ...table, rows, size: 8.5 });
    paper.y += 10;
    paper.keepTogether(Math.min(printer.height, 200) + 24);
    paper.paragraph(heading, { size: 10.5, bold: true }, 4);
    await printer.print(() => job.step(index / sheets.length));
  }
  return paper.finish();
}

export async function exportReturn(
  { format, only = '', language, ...input }: Input<'spt.export'>,
  context: ReadContext,
): Promise<FileResult> {
  const spt = annualReturn(input, context);
  const name = `SPT Tahunan ${spt.year} ${only} ${spt.induk.name}`;
  if (format === 'json') return fileResult(name, 'json', `${JSON.stringify(z.encode(returnSchema, spt), null, 2)}\n`);
  const all = sheetsOf(spt, language);
  const wanted = all.filter((sheet) => sheet.name.startsWith(only));
  // A lampiran with nothing in it leaves the induk, which shows its zero.
  const sheets = wanted.length > 0 ? wanted : all.slice(0, 1);
  return fileResult(
    name,
    format,
    await (format === 'pdf'
      ? toPdf(spt, sheets, language, context)
      : gridsToXlsx(sheets.map((sheet) => toGrid(sheet, spt)))),
  );
}
