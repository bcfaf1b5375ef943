// Word search over posted entries. The index's row id is the day and then the entry, so matches come in date order.
import { sql, type RawBuilder } from 'kysely';
import type { WriteContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { daysBetween, FIRST_DAY, type Day } from '#shared/dates';
import type { EntrySource } from '#shared/journal';
import { lastEntryId } from './stored-entries.ts';

const ID_BITS = 40n;
const ENTRIES_PER_SLICE = 2000n;
const MAX_COMPLETIONS = 16;

/** Filters are indexed as words too, so that any mix of them is one quick intersection. No search can type these. */
const tags = { account: '\ue000', contact: '\ue001', source: '\ue002' };

export const MAX_ENTRY_ID: RowId = (1n << ID_BITS) - 1n;

export function searchKey(date: Day, id: RowId): bigint {
  return (BigInt(daysBetween(FIRST_DAY, date)) << ID_BITS) + id;
}

/** Runs once at the end of a write: FTS5 would flush to disk after every single row if it were fed while posting. */
export async function indexNewEntries({ db, job, trail }: WriteContext): Promise<void> {
  const index = db.prepare(
    `INSERT INTO entrySearch (rowid, words)
     SELECT (CAST(julianday(date) - julianday('${FIRST_DAY}') AS INTEGER) << ${ID_BITS}) + id AS key, 
       concat_ws(' ', number, reference, description, '${tags.source}' || replace(source, '-', ''),
         (SELECT group_concat(concat_ws(' ', '${tags.account}' || accountId, '${tags.contact}' || contactId), ' ') FROM lines WHERE entryId = id))
     FROM entries WHERE id BETWEEN ? AND ? ORDER BY key`,
  );
  const lastId = lastEntryId(db);
  for (let id = lastId - trail.postedEntries + 1n; id <= lastId; id += ENTRIES_PER_SLICE) {
    index.run(id, id + ENTRIES_PER_SLICE - 1n);
    await job.step(1);
  }
}

export interface SearchFilters {
  search?: string;
  accountId?: RowId;
  contactIds?: RowId[];
  source?: EntrySource;
}

/**
 * FTS5 reads every match of a prefix before it returns the first, but walks whole words lazily. So a prefix with few
 * completions is spelled out. Only plain ASCII is, since the index folds other letters in its own way.
 */
function wordsStartingWith(db: Db, typed: string): string {
  const prefix = typed.toLowerCase();
  if (!/^[a-z\d]+$/.test(prefix)) return `"${typed}"*`;
  const firstFrom = db.prepare<{ term: string }>('SELECT term FROM entryWords WHERE term >= ? LIMIT 1');
  const words = new Set([prefix]);
  for (let next = firstFrom.get(prefix); next; next = firstFrom.get(`${next.term}!`)) {
    if (!next.term.startsWith(prefix)) break;
    if (words.add(next.term).size > MAX_COMPLETIONS) return `"${prefix}"*`;
  }
  return `(${[...words].map((word) => `"${word}"`).join(' OR ')})`;
}

/** Each word must begin a word of the entry. Undefined where one filter at most is set, for which a plain index is quicker. */
export function toMatchQuery(db: Db, { search, accountId, contactIds, source }: SearchFilters): string | undefined {
  const words = search?.match(/[\p{L}\p{N}]+/gu)?.map((word) => wordsStartingWith(db, word)) ?? [];
  // The empty phrase matches nothing, as a search of punctuation alone should.
  if (words.length === 0 && search?.trim()) return '""';
  const filters = [
    accountId && `"${tags.account}${accountId}"`,
    contactIds && `(${contactIds.map((id) => `"${tags.contact}${id}"`).join(' OR ')})`,
    source && `"${tags.source}${source.replaceAll('-', '')}"`,
  ].filter(Boolean);
  return words.length > 0 || filters.length > 1 ? [...words, ...filters].join(' AND ') : undefined;
}

export function entriesMatching(
  match: string,
  lowKey: bigint,
  highKey: bigint,
): RawBuilder<{ key: bigint; id: RowId }> {
  return sql`(SELECT rowid AS key, rowid & ${sql.lit(MAX_ENTRY_ID)} AS id FROM entrySearch
    WHERE entrySearch MATCH ${match} AND rowid > ${lowKey} AND rowid < ${highKey})`;
}
