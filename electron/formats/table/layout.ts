// Finds the table in a file: its sheet, its header row, and the column of each field.
import { defined, Problems, refusal } from '#shared/errors';
import { limits, tooLarge } from '#shared/limits';
import { quote, text, type Text } from '#shared/text';
import { openDelimited } from './delimited.ts';
import { cellText, unreadable, type Sheet, type SheetRow } from './sheet.ts';
import { openWorkbook } from './workbook.ts';

export interface Field {
  key: string;
  label: Text;
  /** The headers that mean this field are tried in order: these, then its key and labels, then its aliases. */
  preferred?: string[];
  aliases?: string[];
  type?: 'amount' | 'date';
  required?: boolean;
}

export interface LayoutRequest {
  sheet?: string;
  /** A header or a column number from 1 for a field; null to leave it out. */
  columns?: Record<string, string | number | null>;
}

export interface Layout {
  sheet: Sheet;
  sheetNames: string[];
  /** Other sheets that hold the same kind of table. */
  alsoFitting: string[];
  headerRow: number;
  headers: string[];
  /** The column index of each field that has one. */
  columns: Map<string, number>;
  /** Fields whose header stands in more than one column. */
  repeated: string[];
  sample: string[][];
}

const SEARCHED_ROWS = 100;
const SAMPLE_ROWS = 5;

/** `*Debit (Rp)` and `debit` are the same header. */
export function foldHeader(header: string): string {
  return header
    .toLowerCase()
    .replace(/\((rp\.?|idr)\)|\b(rp|idr)\b/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

async function openSheets(content: Uint8Array): Promise<Sheet[]> {
  if (content.length > limits.tableBytes) throw tooLarge(limits.tableBytes);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    throw unreadable(
      text(
        'Ini berkas .xls lama, atau XLSX yang berkata sandi.',
        'This is an old .xls file, or an XLSX with a password.',
      ),
    );
  }
  return signature === '504b0304' ? openWorkbook(bytes) : [await openDelimited(bytes)];
}

async function firstRows(sheet: Sheet): Promise<SheetRow[]> {
  const found: SheetRow[] = [];
  for await (const { rows } of sheet.batches()) {
    found.push(...rows.filter(({ cells }) => cells.some((cell) => cell !== '')));
    if (found.length >= SEARCHED_ROWS || (rows.at(-1)?.number ?? 0) > limits.tableRows) break;
  }
  return found.slice(0, SEARCHED_ROWS);
}

function matchColumns(
  headers: string[],
  fields: readonly Field[],
  chosen: LayoutRequest['columns'] = {},
): Pick<Layout, 'columns' | 'repeated'> {
  const folded = headers.map(foldHeader);
  const columns = new Map<string, number>();
  const repeated: string[] = [];
  for (const [key, choice] of Object.entries(chosen)) {
    const index = typeof choice === 'string' ? folded.indexOf(foldHeader(choice)) : (choice ?? 0) - 1;
    if (index >= 0 && index < headers.length) columns.set(key, index);
  }
  for (const { key, label, preferred = [], aliases = [] } of fields.filter((field) => !(field.key in chosen))) {
    const taken = new Set(columns.values());
    const name = [...preferred, key, label.id, label.en, ...aliases]
      .map(foldHeader)
      .find((candidate) => folded.includes(candidate) && !taken.has(folded.indexOf(candidate)));
    if (name === undefined) continue;
    columns.set(key, folded.indexOf(name));
    if (folded.indexOf(name) !== folded.lastIndexOf(name)) repeated.push(key);
  }
  return { columns, repeated };
}

type Candidate = Omit<Layout, 'sheetNames' | 'alsoFitting'> & { score: number };

async function bestHeader(
  sheet: Sheet,
  fields: readonly Field[],
  request: LayoutRequest,
): Promise<Candidate | undefined> {
  const rows = (await firstRows(sheet)).map(({ number, cells }) => ({ number, cells: cells.map(cellText) }));
  // Column numbers fit any row, so only headers may say which row is the header.
  const named = Object.fromEntries(
    Object.entries(request.columns ?? {}).filter(([, choice]) => typeof choice === 'string'),
  );
  const [best] = rows
    .map((row, index) => {
      const score = matchColumns(row.cells, fields, named).columns.size;
      return { ...row, index, score, width: row.cells.filter(Boolean).length };
    })
    .toSorted((a, b) => b.score - a.score || b.width - a.width || a.index - b.index);
  if (!best) return undefined;
  const sample = rows.slice(best.index + 1, best.index + 1 + SAMPLE_ROWS).map(({ cells }) => cells);
  return {
    sheet,
    score: best.score,
    headerRow: best.number,
    headers: best.cells,
    sample,
    ...matchColumns(best.cells, fields, request.columns),
  };
}

export async function findLayout(
  content: Uint8Array,
  fields: readonly Field[],
  request: LayoutRequest,
): Promise<Layout> {
  const keys = fields.map(({ key }) => key);
  const strayKey = Object.keys(request.columns ?? {}).find((key) => !keys.includes(key));
  if (strayKey !== undefined) {
    throw refusal(
      'INVALID_INPUT',
      text(`Isian ${quote(strayKey)} tidak dikenal.`, `Unknown field ${quote(strayKey)}.`),
      { field: 'columns', candidates: keys },
    );
  }
  const sheets = await openSheets(content);
  const sheetNames = sheets.flatMap(({ name }) => name ?? []);
  if (request.sheet !== undefined && !sheetNames.includes(request.sheet)) {
    throw refusal(
      'NOT_FOUND',
      text(`Lembar ${quote(request.sheet)} tidak ada.`, `There is no sheet ${quote(request.sheet)}.`),
      { field: 'sheet', candidates: sheetNames },
    );
  }

  const candidates: Candidate[] = [];
  for (const sheet of sheets.filter(({ name }) => request.sheet === undefined || name === request.sheet)) {
    const candidate = await bestHeader(sheet, fields, request);
    if (candidate) candidates.push(candidate);
  }
  const [best, ...others] = candidates.toSorted((a, b) => b.score - a.score);
  if (!best) throw unreadable(text('Berkas ini kosong.', 'This file is empty.'));
  const alsoFitting = others.filter(({ score }) => score === best.score).map(({ sheet }) => defined(sheet.name));
  return { ...best, sheetNames, alsoFitting };
}

export function reportMissing({ headers, headerRow }: Layout, { key, label }: Field, problems: Problems): void {
  const place = { field: `columns.${key}`, row: headerRow, candidates: headers.filter(Boolean) };
  problems.add(
    'COLUMN_MISSING',
    text(`Kolom "${label.id}" tidak ditemukan.`, `The column "${label.en}" was not found.`),
    place,
  );
}

export function assertColumns(layout: Layout, fields: readonly Field[], request: LayoutRequest): void {
  const { columns, repeated, headerRow } = layout;
  const problems = new Problems();
  for (const field of fields) {
    const { key, label, required } = field;
    const place = { field: `columns.${key}`, row: headerRow };
    const wasChosen = (request.columns?.[key] ?? null) !== null;
    if ((required || wasChosen) && !columns.has(key)) reportMissing(layout, field, problems);
    if (repeated.includes(key)) {
      problems.add(
        'COLUMN_MISSING',
        text(
          `Ada lebih dari satu kolom "${label.id}". Pilih salah satu.`,
          `There is more than one column "${label.en}". Choose one.`,
        ),
        place,
      );
    }
  }
  problems.throwIfAny();
}

/** What was assumed or passed over in finding the table. */
export function layoutWarnings({ sheet: { doubt }, alsoFitting }: Layout): Text[] {
  const others = alsoFitting.map(quote).join(', ');
  return [
    doubt,
    others &&
      text(
        `Lembar ${others} tidak dibaca. Impor satu per satu.`,
        `The sheets ${others} were not read. Import them one at a time.`,
      ),
  ].flatMap((warning) => warning || []);
}
