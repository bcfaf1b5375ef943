// Entries and drafts as callers see them.
import { query, type Db, type Row, type RowId } from '#kernel/db';
import { notFound } from '#kernel/references';
import type { EntrySummary, EntryView } from '#shared/contracts/journal';
import type { EntryStatus } from '#shared/journal';
import { abs, toSides } from '#shared/money';
import { text } from '#shared/text';
import { contactById } from './counterparties.ts';
import { findDraft, type Draft } from './drafts.ts';
import type { Line, TaxFact } from './entry.ts';
import { reversalOf } from './reversal.ts';
import { loadEntry, type StoredEntry } from './stored-entries.ts';
import { taxFactsOf } from './tax-facts.ts';

export const ENTRY = text('Jurnal', 'Entry');

export function isDraft(entry: Draft | StoredEntry): entry is Draft {
  return !('number' in entry);
}

export function findEntry(db: Db, reference: string): Draft | StoredEntry {
  const posted = db
    .prepare<{ id: RowId }>(
      'SELECT id FROM entries WHERE (uuid = @reference OR number = upper(@reference)) AND id NOT IN purgedEntries',
    )
    .get({ reference });
  const entry = posted ? loadEntry(db, posted.id) : findDraft(db, reference);
  if (!entry) throw notFound(ENTRY, reference);
  return entry;
}

export function summarise(entry: Row<'entries'> | Row<'drafts'>, status: EntryStatus): EntrySummary {
  const { uuid, date, description, reference, source, sourceId, total } = entry;
  const posted = 'number' in entry ? entry : undefined;
  return {
    id: uuid,
    number: posted?.number ?? null,
    status,
    date,
    description,
    reference,
    source,
    sourceId,
    isReversal: Boolean(posted?.reversesId),
    total,
  };
}

export function lineViews(db: Db, lines: readonly Line[], facts: readonly TaxFact[]): EntryView['lines'] {
  const factAt = new Map(facts.map((fact) => [fact.position, fact]));
  return lines.map(({ account, amount, memo = null, contactId, currency = null, foreignAmount }, position) => {
    const contact = contactId ? contactById(db, contactId) : undefined;
    const fact = factAt.get(BigInt(position));
    return {
      account: account.uuid,
      accountCode: account.code,
      accountName: account.name,
      ...toSides(amount),
      currency,
      foreignAmount: currency ? abs(foreignAmount ?? 0n) : null,
      memo,
      contact: contact?.uuid ?? null,
      contactName: contact?.name ?? null,
      tax: fact
        ? {
            kind: fact.kind,
            base: fact.base,
            rate: fact.rate,
            objectCode: fact.objectCode,
            document: fact.document,
            period: fact.period,
          }
        : null,
    };
  });
}

function linkWhere(db: Db, column: 'id' | 'correctsId', id: RowId | null): EntryView['reverses'] {
  return (
    (id !== null &&
      db.first(
        query
          .selectFrom('entries')
          .select(['uuid as id', 'number'])
          .where(`entries.${column}`, '=', id)
          .where('entries.id', 'not in', query.selectFrom('purgedEntries').select('entryId')),
      )) ||
    null
  );
}

export function entryView(db: Db, entry: Draft | StoredEntry): EntryView {
  if (isDraft(entry)) {
    const noLinks = { voidReason: null, reverses: null, reversedBy: null, corrects: null, correctedBy: null };
    return {
      ...summarise(entry, 'DRAFT'),
      version: Number(entry.version),
      lines: lineViews(db, entry.lines, taxFactsOf(entry)),
      ...noLinks,
    };
  }
  const reversal = reversalOf(db, entry.id);
  return {
    ...summarise(entry, reversal ? 'VOID' : 'POSTED'),
    version: null,
    lines: lineViews(db, entry.lines, entry.taxFacts),
    voidReason: reversal?.voidReason ?? entry.voidReason,
    reverses: linkWhere(db, 'id', entry.reversesId),
    reversedBy: reversal ? { id: reversal.uuid, number: reversal.number } : null,
    corrects: linkWhere(db, 'id', entry.correctsId),
    correctedBy: linkWhere(db, 'correctsId', entry.id),
  };
}
