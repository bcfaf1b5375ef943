import { sql, type SqlBool } from 'kysely';
import { chartOf, contactById, currencyOf, isCash } from '#features/ledger';
import { gridToXlsx } from '#formats/xlsx';
import type { ReadContext } from '#kernel/context';
import { flag, query, type RowId } from '#kernel/db';
import { everyRow, pageInMemory, sortedPage } from '#kernel/paging';
import { profileOf } from '#kernel/profile';
import { lineStatuses } from '#shared/contracts/bank';
import type { FileResult } from '#shared/contracts/fields';
import type { Input, Output } from '#shared/contracts/index';
import { addDays, daysBetween, FIRST_DAY, LAST_DAY, type Day } from '#shared/dates';
import { abs, toDecimal, type Sen } from '#shared/money';
import { memoised } from '#shared/records';
import { foldName, hasWords, translator } from '#shared/text';
import { countOpenLines, findLine, itemView, lineView, statementDays, unclearedItems } from './store.ts';
import { unpaidDocuments } from './suggesting/documents.ts';

const CANDIDATES = 50;
const CANDIDATE_DAYS = 90;

export function listAccounts(_input: unknown, { db }: ReadContext): Output<'bank.accounts'> {
  const items = chartOf(db)
    .leaves.filter((account) => isCash(account) && !account.isArchived)
    .map((account) => ({
      id: account.uuid,
      name: account.name,
      currency: currencyOf(account),
      through: statementDays(db, account)?.to ?? null,
      open: countOpenLines(db, LAST_DAY, account),
    }));
  return { items };
}

export function listImports({ account, ...page }: Input<'bank.imports'>, { db }: ReadContext): Output<'bank.imports'> {
  const rows = db.all(
    query
      .selectFrom('bankImports')
      .selectAll()
      .where('accountId', '=', chartOf(db).find(account).id)
      .orderBy('id', 'desc'),
  );
  return pageInMemory(
    rows.map((row) => ({
      ...row,
      id: row.uuid,
      from: row.firstDate,
      to: row.lastDate,
      created: Number(row.created),
      skipped: Number(row.skipped),
    })),
    page,
  );
}

export function listLines(
  { account, status, from = FIRST_DAY, to = LAST_DAY, search = '', sort = 'date', ...page }: Input<'bank.lines'>,
  { db }: ReadContext,
): Output<'bank.lines'> {
  let rows = query
    .selectFrom('bankLines')
    .selectAll()
    .where('accountId', '=', chartOf(db).find(account).id)
    .where('date', '>=', from)
    .where('date', '<=', to);
  if (status === 'OPEN') rows = rows.where('matchId', 'is', null);
  else if (status)
    rows = rows.where(
      sql<SqlBool>`(SELECT isIgnored FROM bankMatches WHERE id = matchId) = ${flag(status === 'IGNORED')}`,
    );
  for (const word of foldName(search).split(' ').filter(Boolean))
    rows = rows.where(sql<SqlBool>`instr(lower(description) || ' ' || (abs(amount) / 100), ${word})`);
  const columns = {
    date: { text: 'date' },
    amount: { integer: 'amount' },
    description: { text: 'lower(description)' },
  };
  return sortedPage(db, rows, { ...page, sort, columns, rowId: 'id' }, (line) => lineView(db, line));
}

export function exportLines(
  { language, ...filter }: Input<'bank.exportLines'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(context.db).name,
    title: `${say('Mutasi', 'Statement')} ${chartOf(context.db).find(filter.account).name}`,
    columns: [
      { header: say('Tanggal', 'Date'), type: 'date' },
      { header: say('Keterangan', 'Description'), width: 60 },
      { header: say('Jumlah', 'Amount'), type: 'amount' },
      { header: say('Saldo', 'Balance'), type: 'amount' },
      { header: 'Status' },
      { header: say('Jurnal', 'Entries'), width: 20 },
    ],
    rows: everyRow(
      context.job,
      (page) => listLines({ ...filter, ...page }, context),
      ({ date, description, amount, balance, status, entries }) => [
        date,
        description,
        amount,
        balance,
        lineStatuses[status][language],
        entries.map(({ number }) => number).join(', '),
      ],
    ),
  });
}

export function listCandidates(
  { id, search }: Input<'bank.candidates'>,
  { db }: ReadContext,
): Output<'bank.candidates'> {
  const { accountId, date, amount } = findLine(db, id);
  const nearest = <Item extends { date: Day }>(
    items: Item[],
    sizeOf: (item: Item) => Sen,
    wordsOf: (item: Item) => string,
  ): Item[] =>
    items
      .filter(
        (item) =>
          !search || hasWords(`${wordsOf(item)} ${toDecimal(sizeOf(item))}`, search.replace(/(?<=\d)\.(?=\d{3})/g, '')),
      )
      .map((item) => ({
        item,
        distance: Math.abs(daysBetween(item.date, date)) - (sizeOf(item) === abs(amount) ? 10_000 : 0),
      }))
      .toSorted((a, b) => a.distance - b.distance)
      .slice(0, CANDIDATES)
      .map(({ item }) => item);
  const reach = search ? 4 * CANDIDATE_DAYS : CANDIDATE_DAYS;
  const items = unclearedItems(db, chartOf(db).get(accountId), {
    from: addDays(date, -reach),
    to: addDays(date, reach),
  });
  const nameOf = memoised((contactId: RowId) => contactById(db, contactId).name);
  const documents = nearest(
    unpaidDocuments(db, amount > 0n),
    ({ amountDue }) => amountDue,
    ({ number, reference, contactId }) => `${number} ${reference ?? ''} ${nameOf(contactId)}`,
  );
  return {
    entries: nearest(
      items,
      (item) => abs(item.amount),
      ({ number, description }) => `${number} ${description}`,
    ).map(itemView),
    documents: documents.map((document) => ({
      ...document,
      document: document.uuid,
      contactName: nameOf(document.contactId),
    })),
  };
}
