import { limits, tooLarge } from '#shared/limits';
import { text } from '#shared/text';
import { decodeText } from '../table/delimited.ts';
import { unlocked } from '../table/passwords.ts';
import { unreadable } from '../table/sheet.ts';
import type { OnProgress } from '../table/table.ts';
import { balanced } from './balancing.ts';
import { readCamt, readMt940, readOfx } from './exchange-formats.ts';
import { readPdf } from './pdf.ts';
import type { Statement, StatementRequest } from './statement.ts';
import { readTable } from './table.ts';

const KLIKBCA_ROW = /^'(\d\d\/\d\d|PEND)[^,\n]*,".*,(CR|DB),.*$/gm;

/** KlikBCA quotes nothing, so a quote that opens a description and never closes must not swallow the next row. */
function withoutStrayQuotes(bytes: Buffer, start: string): Buffer {
  if (!/^'\d\d\/\d\d/m.test(start)) return bytes;
  const [content, isStray] = [decodeText(bytes), (row: string): boolean => !row.includes('",')];
  const mended = content.replace(KLIKBCA_ROW, (row) => (isStray(row) ? row.replace('"', '”') : row));
  return mended === content ? bytes : Buffer.from(mended);
}

function readAny(
  content: Uint8Array,
  request: StatementRequest,
  onProgress: OnProgress,
): Promise<Statement> | Statement {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.subarray(0, 1024).includes('%PDF-')) return readPdf(content, request, onProgress);
  const start = decodeText(bytes.subarray(0, 4096));
  if (/<OFX>|^OFXHEADER/i.test(start)) return readOfx(decodeText(bytes));
  if (/<(\w+:)?BkToCstmr(Stmt|AcctRpt)/.test(start)) return readCamt(decodeText(bytes));
  return /^:60[FM]:/m.test(start)
    ? readMt940(decodeText(bytes))
    : readTable(withoutStrayQuotes(bytes, start), request, onProgress);
}

/** Recognises the kind of file by its content. The lines come oldest first, and agree with its balances. */
export async function readStatement(
  content: Uint8Array,
  request: StatementRequest,
  onProgress: OnProgress,
): Promise<Statement> {
  if (content.length > limits.tableBytes) throw tooLarge(limits.tableBytes);
  const statement = await readAny(await unlocked(content, request.password), request, onProgress);
  if (statement.lines.length + statement.pending.length === 0)
    throw unreadable(text('Tidak ada mutasi dalam berkas ini.', 'There are no transactions in this file.'));
  return balanced(statement, request.ignoreBalances);
}
