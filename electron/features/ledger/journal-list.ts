// The journal's list: drafts and posted entries, in one order.
import type { ReadContext } from '#kernel/context';
import { containsWords, query, type Db, type Row } from '#kernel/db';
import { compareKeys, pageQuery, readSort, toPage, type Ranked } from '#kernel/paging';
import type { Input, Output } from '#shared/contracts/index';
import { FIRST_DAY, LAST_DAY } from '#shared/dates';
import { chartOf } from './chart.ts';
import { contactIdsOf, findContact } from './counterparties.ts';
import { findEntries, hasLine, sortColumns, type Criteria, type Order } from './entry-finder.ts';
import { summarise } from './entry-views.ts';
import { queryJournal } from './journal-query.ts';
import { MAX_ENTRY_ID } from './search.ts';

/** Drafts stand above the posted entries of their day, so their ids are lifted past any entry's. */
const DRAFT_RANK = MAX_ENTRY_ID + 1n;

function findDrafts(
  db: Db,
  { source, search, accountId, contactIds, from, to, queried }: Criteria,
  order: Order,
): (Row<'drafts'> & Ranked)[] {
  let drafts = query.selectFrom('drafts').selectAll().where('date', '>=', from).where('date', '<=', to).where(queried);
  if (source) drafts = drafts.where('source', '=', source);
  if (search) drafts = drafts.where(containsWords(search, 'description', 'reference'));
  if (accountId) drafts = drafts.where(hasLine('draftLines', 'accountId', [accountId]));
  if (contactIds) drafts = drafts.where(hasLine('draftLines', 'contactId', contactIds));
  return db.all(pageQuery(drafts, { ...order, columns: sortColumns('drafts'), rowId: `id + ${DRAFT_RANK}` }));
}

export function listEntries(input: Input<'journal.list'>, context: ReadContext): Output<'journal.list'> {
  const { db } = context;
  const { status, source, account, contact, from = FIRST_DAY, to = LAST_DAY, limit, cursor } = input;
  const { where, limitsOn, search, sort = '-date' } = queryJournal(context, input, 'entries');
  const order = { sort, limit, cursor };
  const criteria: Criteria = {
    status,
    source,
    search,
    from,
    to,
    accountId: account === undefined ? undefined : chartOf(db).find(account).id,
    contactIds: contact === undefined ? undefined : contactIdsOf(db, findContact(db, contact).id),
    queried: where,
    dated: limitsOn('date'),
    totalled: limitsOn('amount'),
  };
  const drafts =
    (status ?? 'DRAFT') === 'DRAFT'
      ? findDrafts(db, { ...criteria, queried: queryJournal(context, input, 'drafts').where }, order)
      : [];
  const entries = status === 'DRAFT' ? [] : findEntries(db, criteria, order);
  const direction = readSort(sort).isDescending ? -1 : 1;
  return toPage(
    [...drafts, ...entries].toSorted(
      (a, b) => direction * (compareKeys(a.sortKey, b.sortKey) || compareKeys(a.sortId, b.sortId)),
    ),
    limit,
    ({ sortKey, sortId }) => [sortKey, sortId, sort],
    (row) => summarise(row, 'isVoid' in row ? (row.isVoid ? 'VOID' : 'POSTED') : 'DRAFT'),
  );
}
