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
  return /^:60[FM]:/m.test(start) ? readMt940(decodeText(bytes)) : readTable(content, request, onProgress);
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
