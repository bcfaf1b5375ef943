// Lays the financial statements out on paper.
import { entryDateRange } from '#features/ledger';
import { fileResult } from '#formats/file-result';
import type { GridColumn, GridRow } from '#formats/grid';
import { ink, Paper } from '#formats/pdf/paper';
import { showsSen, TablePrinter } from '#formats/pdf/table';
import { auditHead } from '#kernel/audit-chain';
import type { ReadContext } from '#kernel/context';
import { fiscalYear, profileOf } from '#kernel/profile';
import { shortHead } from '#shared/contracts/audit';
import type { Profile } from '#shared/contracts/book';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { reportTitles, type StatementRow } from '#shared/contracts/reports';
import { earlier, formatLongDay, later, type Day, type Period } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { text, translator, type Language } from '#shared/text';
import { policyDetails, tableNotes, type TableNote } from './book-notes.ts';
import { StatementContent } from './content.ts';
import { generalInformation, policies } from './wording.ts';

const AMOUNT_WIDTH = 17;
const SIGNATURE = { width: 210, height: 104 };
const BELOW_FACE_HEIGHT = SIGNATURE.height + 50;
const FACE_FONT_SIZES = [9.5, 9, 8.5, 8];
/** A longer note may break across pages. */
const SHORT_NOTE_HEIGHT = 260;

interface Printing {
  paper: Paper;
  profile: Profile;
  content: StatementContent;
  period: Period;
  language: Language;
  amountColumns: GridColumn[];
  showSen: boolean;
}

function toGridRow({ label, amounts, style, depth }: StatementRow, ...middle: (number | null)[]): GridRow {
  return { cells: [label, ...middle, ...amounts], style, depth };
}

async function printFace(
  { paper, profile, content, language, amountColumns, showSen }: Printing,
  title: string,
  subtitle: string,
  rows: StatementRow[],
): Promise<void> {
  const say = translator(language);
  paper.titleBlock(profile.name, title, `${subtitle} · ${say('dalam rupiah', 'in rupiah')}`);
  const columns = [{ header: '' }, { header: say('Catatan', 'Note'), width: 8 }, ...amountColumns];
  const table = { columns, rows: rows.map((row) => toGridRow(row, content.noteFor(row.key)?.number ?? null)) };
  // A long face takes smaller type, so that its signature stays on the same page.
  const printers = FACE_FONT_SIZES.map((size) => new TablePrinter(paper, { ...table, size }, showSen));
  await defined(printers.find(({ height }) => paper.fits(height + BELOW_FACE_HEIGHT)) ?? printers.at(-1)).print();
  paper.y += 8;
  paper.paragraph(
    say(
      'Catatan atas laporan keuangan merupakan bagian yang tidak terpisahkan dari laporan ini.',
      'The notes are an integral part of these statements.',
    ),
    { size: 8, color: ink.muted },
  );
}

async function printNotes(
  { paper, profile, content, period, language, amountColumns, showSen }: Printing,
  subtitle: string,
  details: Partial<Record<string, string>>,
  further: TableNote[],
): Promise<void> {
  const say = translator(language);
  const heading = (title: string, roomBelow: number): void => {
    paper.y += 10;
    paper.keepTogether(22 + roomBelow);
    paper.paragraph(title, { size: 10.5, bold: true }, 5);
  };

  paper.titleBlock(profile.name, say('Catatan atas Laporan Keuangan', 'Notes to the Financial Statements'), subtitle);
  heading(say('1. Umum', '1. General'), 0);
  paper.paragraph(generalInformation(profile, period, language));
  heading(say('2. Ikhtisar kebijakan akuntansi', '2. Accounting policies'), 0);
  for (const { title, body, onlyWith: category } of policies.filter(
    ({ onlyWith }) => !onlyWith || content.noteFor(onlyWith),
  )) {
    paper.paragraph(title[language], { bold: true }, 1);
    paper.paragraph(`${body[language]} ${details[category ?? ''] ?? ''}`);
  }
  for (const { number, title, rows } of content.notes) {
    const table = new TablePrinter(
      paper,
      { columns: [{ header: '' }, ...amountColumns], rows: rows.map((row) => toGridRow(row)), size: 9 },
      showSen,
    );
    heading(`${number}. ${title}`, table.height <= SHORT_NOTE_HEIGHT ? table.height + 4 : 80);
    await table.print();
  }
  for (const [index, { title, ...note }] of further.entries()) {
    const table = new TablePrinter(paper, { ...note, size: 9 });
    heading(`${(content.notes.at(-1)?.number ?? 0) + index + 1}. ${title}`, table.height + 4);
    await table.print();
  }
}

function printSignature({ paper, profile, language }: Printing, today: Day): void {
  const say = translator(language);
  paper.y += 22;
  paper.keepTogether(SIGNATURE.height);
  const box = { x: paper.body.x + paper.body.width - SIGNATURE.width, width: SIGNATURE.width };
  const write = (words: string, bold = false): void => {
    paper.textAt(words, box, paper.y, { align: 'center', bold });
    paper.y += paper.heightOf(words, box.width, { bold });
  };
  write([profile.city, formatLongDay(today, language)].filter(Boolean).join(', '));
  write(profile.name);
  paper.y += 48;
  write(profile.signerName ?? '', true);
  paper.rule({ x: box.x + 25, width: box.width - 50 }, paper.y, ink.text);
  paper.y += 3;
  write(
    profile.signerTitle ?? (profile.entity === 'individual' ? say('Pemilik', 'Owner') : say('Pimpinan', 'Director')),
  );
}

export async function statementsPdf(
  { year, language }: Input<'statements.pdf'>,
  context: ReadContext,
): Promise<FileResult> {
  const { db, today } = context;
  const say = translator(language);
  const profile = profileOf(db);
  const wholeYear = fiscalYear(db, year);
  // A year still running is reported up to today, or to its last entry if that is later.
  const lastKnown = later(today, entryDateRange(db, wholeYear.to).last ?? today);
  const period = { from: wholeYear.from, to: earlier(wholeYear.to, lastKnown) };
  const content = new StatementContent(db, [period, fiscalYear(db, year - 1)], language);
  if (period.to < period.from || content.notes.length === 0) {
    throw refusal(
      'NOTHING_TO_EXPORT',
      text(`Belum ada yang dibukukan untuk tahun ${year}.`, `Nothing is posted for ${year}.`),
    );
  }

  const title = say(`Laporan Keuangan ${year}`, `Financial Statements ${year}`);
  const footer = `${title} · ${say('Sidik audit', 'Audit head')} ${shortHead(auditHead(db).hash)}`;
  const paper = await Paper.create({ title: `${title} ${profile.name}`, author: profile.name, language, footer });
  const amountColumns = [year, year - 1].map((header): GridColumn => ({
    header: String(header),
    type: 'amount',
    width: AMOUNT_WIDTH,
  }));
  const showSen = showsSen(content.notes.flatMap(({ rows }) => rows.map((row) => toGridRow(row))));
  const printing: Printing = { paper, profile, content, period, language, amountColumns, showSen };

  const end = formatLongDay(period.to, language);
  const span =
    period.to === wholeYear.to
      ? say(`Untuk tahun yang berakhir ${end}`, `For the year ended ${end}`)
      : say(`Untuk periode yang berakhir ${end}`, `For the period ended ${end}`);
  await printFace(
    printing,
    say('Laporan Posisi Keuangan', 'Statement of Financial Position'),
    say(`Per ${end}`, `As at ${end}`),
    content.position,
  );
  printSignature(printing, today);
  paper.newPage();
  await printFace(printing, reportTitles.profitAndLoss[language], span, content.profitAndLoss);
  printSignature(printing, today);
  paper.newPage();
  await printNotes(
    printing,
    span,
    policyDetails(context, period, language),
    tableNotes(context, year, period, language),
  );
  return fileResult(`${title} ${profile.name}`, 'pdf', await paper.finish());
}
