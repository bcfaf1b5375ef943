// The whole book in formats that other programs read.

import { chartOf, contactById, lastEntryId, loadRange, type StoredEntry } from '#features/ledger';
import { fileResult } from '#formats/file-result';
import { gatherBytes } from '#formats/gathered-bytes';
import type { GridCell, GridColumn } from '#formats/grid';
import { gridsToXlsx } from '#formats/xlsx';
import { zipOf } from '#formats/zip';
import type { ReadContext } from '#kernel/context';
import { query, type RowId } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { decide } from '#shared/access';
import type { AccountType } from '#shared/chart';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { toDecimal } from '#shared/money';
import { memoised } from '#shared/records';
import { text } from '#shared/text';

type Table = [name: string, headers: string[], rows: Iterable<GridCell[]> | AsyncIterable<GridCell[]>];

const CONTACTS = '2-contacts';
const ENTRIES_PER_SLICE = 500n;
const FORMULA = /^[=+\-@\t\r]/;

async function* everyEntry({ db, job }: ReadContext): AsyncGenerator<StoredEntry> {
  const last = lastEntryId(db);
  for (let id = 1n; id <= last; id += ENTRIES_PER_SLICE) {
    yield* loadRange(db, id, id + ENTRIES_PER_SLICE - 1n);
    await job.step(Number(id) / Number(last));
  }
}

function tablesOf(context: ReadContext): Table[] {
  const [{ db }, chart] = [context, chartOf(context.db)];
  const contacts = db.all(query.selectFrom('contacts').selectAll().where('mergedIntoId', 'is', null));
  const namesakes = Map.groupBy(contacts, ({ foldedName }) => foldedName);
  // A name that two contacts share could not be told apart on import.
  const nameOf = memoised((id: RowId): string | null => {
    const { code, name, foldedName } = contactById(db, id);
    return code ?? (namesakes.get(foldedName)?.length === 1 && !FORMULA.test(name) ? name : null);
  });
  async function* journal(): AsyncGenerator<GridCell[]> {
    for await (const { date, number, description, lines } of everyEntry(context))
      for (const { account, amount, contactId, memo } of lines)
        yield [
          date,
          number,
          description,
          account.code,
          amount > 0n ? amount : null,
          amount < 0n ? -amount : null,
          contactId ? nameOf(contactId) : null,
          memo,
        ];
  }
  return [
    [
      '1-accounts',
      ['code', 'name', 'type', 'parent'],
      chart.accounts.map((account) => [account.code, account.name, account.type, chart.view(account).parent]),
    ],
    [
      CONTACTS,
      ['name', 'code', 'npwp', 'nik', 'address', 'email', 'phone'],
      contacts.map(({ name, code, npwp, nik, address, email, phone }) => [
        name,
        code,
        npwp,
        nik,
        address,
        email,
        phone,
      ]),
    ],
    ['3-journal', ['date', 'number', 'description', 'account', 'debit', 'credit', 'contact', 'memo'], journal()],
  ];
}

/** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
function csvCell(cell: GridCell): string {
  if (typeof cell !== 'string') return typeof cell === 'bigint' ? toDecimal(cell) : String(cell ?? '');
  return `"${FORMULA.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}

/** In pieces, since one string of a million lines would hold several times the file. */
function textFile(head: string, lines: AsyncIterable<string>): Promise<Uint8Array> {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    let pending = head;
    for await (const line of lines) {
      pending += line;
      if (pending.length < 100_000) continue;
      yield Buffer.from(pending);
      pending = '';
    }
    yield Buffer.from(pending);
  }
  return gatherBytes(pieces());
}

async function* mapped<From, To>(
  items: Iterable<From> | AsyncIterable<From>,
  convert: (item: From) => To,
): AsyncGenerator<To> {
  for await (const item of items) yield convert(item);
}

const ledgerRoots: Record<AccountType, string> = {
  ASSET: 'Assets',
  LIABILITY: 'Liabilities',
  EQUITY: 'Equity',
  REVENUE: 'Income',
  EXPENSE: 'Expenses',
};

/** Without what the format reads as syntax: line breaks, runs of spaces, colons and semicolons. */
function plain(words: string): string {
  return words.replace(/[\s:;|]+/g, ' ').trim();
}

function ledgerEntry({ date, number, description, lines }: StoredEntry): string {
  const postings = lines.map(
    ({ account, amount }) =>
      `    ${ledgerRoots[account.type]}:${plain(`${account.code} ${account.name}`)}  ${toDecimal(amount)} IDR\n`,
  );
  return `${date} (${number}) ${plain(description)}\n${postings.join('')}\n`;
}

export async function exportBook({ format }: Input<'book.export'>, context: ReadContext): Promise<FileResult> {
  const { name: business } = profileOf(context.db);
  if (format === 'ledger')
    return fileResult(
      business,
      'journal',
      await textFile(`; ${plain(business)}\n\n`, mapped(everyEntry(context), ledgerEntry)),
    );
  const withContacts = decide(context.caller, 'contacts:read').permitted;
  if (!withContacts)
    context.warn(
      text(
        'Kontak tidak ikut, karena perlu akses contacts:read.',
        'Contacts are left out, as they need the contacts:read scope.',
      ),
    );
  const files: FileResult[] = [];
  for (const [title, headers, rows] of tablesOf(context)) {
    if (title === CONTACTS && !withContacts) continue;
    const columns = headers.map((header): GridColumn => ({
      header,
      type: header === 'date' ? 'date' : /debit|credit/.test(header) ? 'amount' : undefined,
    }));
    const content =
      format === 'xlsx'
        ? await gridsToXlsx([{ business, title, columns, rows: mapped(rows, (cells) => ({ cells })) }])
        : await textFile(
            `\ufeff${headers.join()}\r\n`,
            mapped(rows, (cells) => `${cells.map(csvCell).join()}\r\n`),
          );
    files.push(fileResult(title, format, content));
  }
  return zipOf(business, files);
}
