// A statement as a PDF with text. Its lines are turned into the rows of a table.

import { text, type Text } from '#shared/text';
import { linesOfPage, usingPdf, type TextLine } from '../pdf/reading.ts';
import { unreadable } from '../table/sheet.ts';
import type { OnProgress } from '../table/table.ts';
import { readRows } from './rows.ts';
import type { Statement, StatementRequest } from './statement.ts';

interface PdfLayout {
  name: string;
  /** The line above the rows, on every page. */
  header: RegExp;
  /** The line below a page's rows. */
  footer: RegExp;
  date: RegExp;
  /** Ends a transaction's line: groups `amount` and `balance`. */
  figures: RegExp;
  /** What is no part of a description. */
  noise: RegExp;
  /** Its descriptions may end in a figure too, so only a line with a date counts. */
  datesItsFigures?: boolean;
}

const layouts: PdfLayout[] = [
  {
    name: 'BCA e-Statement',
    header: /TANGGAL\s+KETERANGAN\s+(CBG|CABANG)?\s*MUTASI/i,
    footer: /^(Bersambung ke|SALDO AWAL\s*:|MUTASI (CR|DB)\s*:)/i,
    date: /^(\d\d\/\d\d(?:\/\d{4})?|PEND)\s/,
    figures: /\s(?<amount>\d{1,3}(?:,\d{3})*\.\d\d(?:\s+(?:DB|CR))?)(?:\s+(?<balance>-?\d{1,3}(?:,\d{3})*\.\d\d))?$/,
    noise: /\s{2}\d{4}\s*$/,
    datesItsFigures: true,
  },
  {
    name: "Livin' by Mandiri",
    header: /(Tanggal|Date)\s+(Keterangan|Remarks)\s+(Nominal|Amount)/i,
    footer: /^(PT Bank Mandiri|ini adalah batas akhir|Disclaimer|Halaman \d|Page \d|\d+ (dari|of) \d+$)/i,
    date: /^(?:\d+\s+)?(\d\d? [A-Za-z]{3,9} \d{4})/,
    figures: /(?:^|\s)(?<amount>[+-]\s?\d{1,3}(?:\.\d{3})*,\d\d)\s+(?<balance>-?\d{1,3}(?:\.\d{3})*,\d\d)$/,
    noise: /^\s*\d+(\s{2}|\s*$)|\d\d:\d\d:\d\d( WIB| WITA| WIT)?/g,
  },
];

const HEADERS = ['date', 'description', 'amount', 'balance'];

/** Where a bank centres a row's cells, its date is on another line than its amount, and each line joins the nearest amount. */
function transactionsIn(lines: TextLine[], { date, figures, noise, datesItsFigures }: PdfLayout): string[][] {
  const anchors = lines.filter(({ content }) => figures.test(content) && (!datesItsFigures || date.test(content)));
  const isCentred = anchors.some(({ content }) => !date.test(content));
  const anchorOf = ({ y }: TextLine): TextLine | undefined =>
    isCentred
      ? anchors.toSorted((a, b) => Math.abs(a.y - y) - Math.abs(b.y - y))[0]
      : anchors.findLast((anchor) => anchor.y <= y);
  return Array.from(Map.groupBy(lines, anchorOf), ([anchor, group]) => {
    const dated = anchor && (isCentred ? group.find(({ content }) => date.test(content)) : anchor);
    const description = group
      .map((line) =>
        (line === anchor ? line.content.replace(figures, '') : line.content)
          .replace(line === dated ? date : '', '')
          .replace(noise, ''),
      )
      .join(' ')
      .trim();
    const { amount = '', balance = '' } = figures.exec(anchor?.content ?? '')?.groups ?? {};
    const day = date.exec(dated?.content ?? '')?.[1] ?? '';
    return /^SALDO AWAL$/i.test(description) ? [day, description, '', amount] : [day, description, amount, balance];
  });
}

/** Labels and values of a heading stand side by side, and so may two of them. */
function headingRow({ content }: TextLine): string[] {
  return ['', '', '', '', ...content.split(/\s{2,}/)];
}

export function readPdf(content: Uint8Array, request: StatementRequest, onProgress: OnProgress): Promise<Statement> {
  return usingPdf(content, request.password, async (pdf) => {
    const [rows, warnings]: [string[][], Text[]] = [[], []];
    let [layout, isClosed]: [PdfLayout | undefined, boolean] = [undefined, false];
    for (let page = 1; page <= pdf.numPages; page += 1) {
      const lines = await linesOfPage(pdf, page);
      layout ??= layouts.find(({ header }) => lines.some((line) => header.test(line.content)));
      const [top, { footer } = { footer: /^/ }] = [
        lines.findLastIndex((line) => layout?.header.test(line.content)),
        layout,
      ];
      if (!layout || top < 0) {
        if (!isClosed) rows.push(...lines.map(headingRow));
      } else if (isClosed) {
        warnings.push(
          text(
            `Rekening lain mulai halaman ${page} tidak dibaca.`,
            `A further account, from page ${page}, was not read.`,
          ),
        );
        break;
      } else {
        const end = lines.findIndex((line, index) => index > top && footer.test(line.content));
        const below = end < 0 ? [] : lines.slice(end);
        rows.push(
          ...(page === 1 ? lines.slice(0, top).map(headingRow) : []),
          ...transactionsIn(lines.slice(top + 1, end < 0 ? undefined : end), layout),
        );
        if (below.some((line) => /^SALDO A(WAL|KHIR)/i.test(line.content))) rows.push(...below.map(headingRow));
        isClosed = below.some((line) => /^SALDO AKHIR/i.test(line.content));
      }
      await onProgress(page / pdf.numPages / 2);
    }
    if (!layout)
      throw unreadable(
        text(
          "Hanya PDF berteks dari BCA dan Livin' yang dapat dibaca. Unduh mutasinya sebagai CSV atau XLSX.",
          "Only text PDFs of BCA and Livin' can be read. Download the statement as CSV or XLSX.",
        ),
      );
    const table = {
      name: layout.name,
      headers: [],
      headerRow: 0,
      columns: new Map(HEADERS.map((role, index) => [role, index])),
      rows: rows.map((cells, index) => ({ number: index + 1, cells })),
    };
    const statement = await readRows(table, request, onProgress);
    return { ...statement, warnings: [...warnings, ...statement.warnings] };
  });
}
