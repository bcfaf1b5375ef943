// A month's files in one ZIP, with a page that says what to pay and file.
import { filesOfMonth, findingViews } from '#features/coretax';
import { ppnReturn } from '#features/ppn';
import { fileResult } from '#formats/file-result';
import type { GridColumn, GridRow } from '#formats/grid';
import { ink, Paper } from '#formats/pdf/paper';
import { TablePrinter } from '#formats/pdf/table';
import { zipOf } from '#formats/zip';
import type { WriteContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { formatDay, formatMonth } from '#shared/dates';
import { deadlineActions, deadlineStatuses, obligations, taxes } from '#shared/tax';
import { formatTaxId } from '#shared/tax-identity';
import { fromNotice, translator, type Notice } from '#shared/text';
import { periodView } from './period.ts';

async function summaryPdf(
  { period, language }: Input<'tax.pack'>,
  context: WriteContext,
  files: FileResult[],
  notes: Notice[],
): Promise<FileResult> {
  const [say, { name, npwp }, month] = [translator(language), profileOf(context.db), periodView({ period }, context)];
  const title = `${say('Ringkasan pajak', 'Tax summary')} ${formatMonth(period, language)}`;
  const paper = await Paper.create({ title, author: name, language, footer: `${name} · ${title}` });
  paper.titleBlock(
    name,
    title,
    [npwp && `NPWP ${formatTaxId(npwp)}`, `${say('Dibuat', 'Made')} ${formatDay(context.today)}`]
      .filter(Boolean)
      .join(' · '),
  );
  const heading = (words: string): void => {
    paper.y += 10;
    paper.keepTogether(70);
    paper.paragraph(words, { size: 11, bold: true });
  };
  const table = async (words: string, columns: GridColumn[], rows: GridRow[], labelColumn = 0): Promise<void> => {
    if (rows.length === 0) return;
    heading(words);
    await new TablePrinter(paper, { columns, rows, labelColumn, size: 9 }).print((fraction) =>
      context.job.step(fraction),
    );
  };
  const amounts = (...headers: string[]): GridColumn[] => headers.map((header) => ({ header, type: 'amount' }));

  await table(
    say('Yang disetor', 'To pay'),
    [
      { header: say('Pajak', 'Tax') },
      { header: 'KAP-KJS', width: 13 },
      ...amounts(say('Terutang', 'Owed'), say('Disetor', 'Paid'), say('Sisa', 'Left')),
    ],
    [
      ...month.items
        .flatMap((item) => item.taxes)
        .map(({ tax, depositCode, owed, carried, paid, due }) => ({
          cells: [taxes[tax].label[language], depositCode, owed - carried, paid, due],
        })),
      { cells: [say('Masih harus disetor', 'Still to pay'), null, null, null, month.due], style: 'total' },
    ],
  );
  await table(
    say('Tenggat', 'Deadlines'),
    [
      { header: say('Kewajiban', 'Duty') },
      { header: say('Paling lambat', 'Due'), type: 'date', width: 14 },
      { header: 'Status', width: 16 },
      { header: say('Dasar hukum', 'Legal basis'), width: 34 },
    ],
    month.items
      .flatMap((item) => item.deadlines)
      .map(({ action, obligation, dueDate, status, basis }) => ({
        cells: [
          `${deadlineActions[action][language]} ${obligations[obligation][language]}`,
          dueDate,
          action === 'UPLOAD' ? null : deadlineStatuses[status][language],
          basis,
        ],
      })),
  );
  for (const { obligation, working } of month.items.filter((item) => item.obligation !== 'PPN'))
    await table(
      obligations[obligation][language],
      [{ header: say('Uraian', 'Description') }, ...amounts('Rp')],
      working.map(({ label, amount }) => ({ cells: [label[language], amount] })),
    );
  if (month.items.some(({ obligation }) => obligation === 'PPN'))
    await table(
      'SPT Masa PPN',
      [
        { header: say('Baris', 'Line'), width: 7 },
        { header: say('Uraian', 'Description') },
        ...amounts(say('Harga', 'Price'), 'DPP', 'PPN'),
      ],
      ppnReturn({ period }, context)
        .lines.filter(({ price }) => price !== 0n)
        .map(({ field, label, price, base, ppn }) => ({
          cells: [field, label[language], price, base, ppn],
          style: field === 'III.E' ? 'total' : 'line',
        })),
      1,
    );

  const uploads = files.map(({ fileName }) => fileName).filter((fileName) => !fileName.includes('/'));
  if (files.length > 0) {
    heading(say('Unggah ke Coretax', 'Upload to Coretax'));
    paper.paragraph(uploads.join(', ') || say('Tidak ada yang baru.', 'Nothing is new.'));
    paper.paragraph(
      say(
        'Berkas di dalam folder adalah arsip. Jangan diunggah lagi.',
        'The files in folders are for the record. Do not upload them again.',
      ),
      { color: ink.muted },
    );
  }
  const remarks = [...notes, ...month.findings];
  if (remarks.length > 0) heading(say('Perlu diperhatikan', 'Worth a look'));
  for (const remark of remarks) paper.paragraph(fromNotice(remark)[language], {}, 3);
  return fileResult(title, 'pdf', await paper.finish());
}

export async function writePack(input: Input<'tax.pack'>, context: WriteContext): Promise<FileResult> {
  const { files, findings } = await filesOfMonth(context, input.period);
  const name = `${translator(input.language)('Pajak', 'Tax')} ${input.period} ${profileOf(context.db).name}`;
  return zipOf(name, [await summaryPdf(input, context, files, findingViews(findings)), ...files]);
}
