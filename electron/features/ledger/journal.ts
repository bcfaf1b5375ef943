// The life of an entry that a person or an agent writes: draft, posted, void.
import type { ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion } from '#kernel/references';
import type { Input, Output } from '#shared/contracts/index';
import type { EntryView, LineInput } from '#shared/contracts/journal';
import { RUPIAH } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { Problems, refusal, type Problem } from '#shared/errors';
import { entrySources, isOwnedBySource, statedTaxPeriod } from '#shared/journal';
import { abs } from '#shared/money';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';
import { checkControlLines } from './control-accounts.ts';
import { removeDraft, storeDraft, type Draft } from './drafts.ts';
import { ENTRY, entryView, findEntry, isDraft } from './entry-views.ts';
import type { Entry } from './entry.ts';
import { pricedOn } from './foreign.ts';
import { resolveLines } from './line-input.ts';
import { assertOpen } from './locks.ts';
import { assertBalanced, assertWithinLimit, postEntry } from './posting.ts';
import { reverseEntry } from './reversal.ts';
import type { StoredEntry } from './stored-entries.ts';

export function getEntry({ id }: Input<'journal.get'>, { db }: ReadContext): EntryView {
  return entryView(db, findEntry(db, id));
}

function audited(context: WriteContext, id: string, before?: EntryView): EntryView {
  const after = getEntry({ id }, context);
  context.trail.changed({ entity: 'entry', id, label: after.number ?? after.description, before, after });
  return after;
}

/** Posts an entry or keeps it as a draft. `draft` is the one that it replaces. */
export function recordEntry(context: WriteContext, entry: Entry, post: boolean, draft?: Draft): EntryView {
  const { db } = context;
  const before = draft && entryView(db, draft);
  const uuid = draft?.uuid ?? newId();
  if (post) {
    const problems = new Problems();
    checkControlLines(context, entry, problems);
    problems.throwIfAny();
    postEntry(context, { ...entry, uuid });
    if (draft) removeDraft(db, uuid);
  } else {
    assertBalanced(entry.lines);
    for (const { amount } of entry.lines) assertWithinLimit(amount);
    storeDraft(db, entry, { id: draft?.id, uuid, version: (draft?.version ?? 0n) + 1n });
  }
  return audited(context, uuid, before);
}

type Edits = Partial<Pick<Entry, 'date' | 'description' | 'reference'>> & {
  lines?: LineInput[];
  currency?: string;
  rate?: string;
};

function edited(
  context: WriteContext,
  base: Entry,
  { lines: inputs, currency, rate, ...fields }: Edits,
  willPost: boolean,
): Entry {
  const { db } = context;
  const problems = new Problems();
  const entry = withChanges(base, fields);
  if (!inputs && (currency ?? rate))
    problems.add(
      'INVALID_INPUT',
      text('Sertakan barisnya dalam mata uang itu.', 'Give the lines in that currency too.'),
      { field: 'lines' },
    );
  const priced = problems.attempt({}, () => pricedOn(context, currency ?? RUPIAH, entry.date, rate));
  const lines = inputs ? resolveLines(db, inputs, problems, priced) : base.lines;
  if (lines) problems.attempt({ field: 'lines' }, () => assertBalanced(lines));
  if (lines && willPost) checkControlLines(context, { ...entry, lines }, problems);
  if (willPost) problems.attempt({ field: 'date' }, () => assertOpen(db, entry.date));
  return { ...entry, lines: problems.settle(lines) };
}

export function createEntry({ post, ...fields }: Input<'journal.create'>, context: WriteContext): EntryView {
  return recordEntry(context, edited(context, { ...fields, source: 'manual', lines: [] }, fields, post), post);
}

export function draftNamed(db: Db, id: string, version?: number): Draft {
  const entry = findEntry(db, id);
  if (!isDraft(entry)) {
    throw refusal(
      'WRONG_STATUS',
      text(
        `${entry.number} sudah dibukukan. Batalkan atau koreksi bila salah.`,
        `${entry.number} is already posted. Void or correct it if it is wrong.`,
      ),
    );
  }
  assertVersion(ENTRY, entry.version, version);
  return entry;
}

export function updateDraft(
  { id, version, post, ...edits }: Input<'journal.update'>,
  context: WriteContext,
): EntryView {
  const draft = draftNamed(context.db, id, version);
  return recordEntry(context, edited(context, draft, edits, post), post, draft);
}

export function deleteDraft(
  { id, version }: Input<'journal.delete'>,
  { db, trail }: WriteContext,
): Output<'journal.delete'> {
  const draft = draftNamed(db, id, version);
  trail.changed({ entity: 'entry', id: draft.uuid, label: draft.description, before: entryView(db, draft) });
  removeDraft(db, draft.uuid);
  return { id: draft.uuid };
}

export function postDraft({ id, version }: Input<'journal.post'>, context: WriteContext): EntryView {
  const draft = draftNamed(context.db, id, version);
  return recordEntry(context, draft, true, draft);
}

export async function postDrafts(
  { ids }: Input<'journal.postMany'>,
  context: WriteContext,
): Promise<Output<'journal.postMany'>> {
  const problems = new Problems();
  const drafts = [...new Set(ids)]
    .flatMap((id) => problems.attempt({ field: `ids.${ids.indexOf(id)}` }, () => draftNamed(context.db, id)) ?? [])
    .toSorted((a, b) => a.date.localeCompare(b.date) || Number(a.id - b.id));
  const items: EntryView[] = [];
  for (const [index, draft] of drafts.entries()) {
    const name = `${formatDay(draft.date)} ${draft.description}`;
    const naming = ({ message, messageEn }: Problem): Partial<Problem> => ({
      field: `ids.${ids.indexOf(draft.uuid)}`,
      message: `${name}: ${message}`,
      messageEn: `${name}: ${messageEn}`,
    });
    problems.attempt(naming, () => items.push(recordEntry(context, draft, true, draft)));
    await context.job.step(index / drafts.length);
  }
  return problems.settle({ items });
}

export function postedNamed(db: Db, id: string): StoredEntry {
  const entry = findEntry(db, id);
  if (isDraft(entry))
    throw refusal(
      'WRONG_STATUS',
      text('Ini masih draf. Ubah atau hapus saja.', 'This is still a draft. Edit or delete it instead.'),
    );
  return entry;
}

function voidableNamed(db: Db, id: string): StoredEntry {
  const entry = postedNamed(db, id);
  if (isOwnedBySource(entry.source)) {
    const source = entrySources[entry.source];
    throw refusal(
      'OWNED_BY_SOURCE',
      text(
        `${entry.number} dibuat oleh ${source.id.toLowerCase()}.`,
        `${entry.number} belongs to its source: ${source.en.toLowerCase()}.`,
      ),
    );
  }
  return entry;
}

export function voidEntry({ id, ...voiding }: Input<'journal.void'>, context: WriteContext): EntryView {
  const entry = voidableNamed(context.db, id);
  const before = entryView(context.db, entry);
  reverseEntry(context, entry.id, voiding);
  return audited(context, entry.uuid, before);
}

export function correctEntry(
  { id, reason, reversalDate, ...edits }: Input<'journal.correct'>,
  context: WriteContext,
): EntryView {
  const original = voidableNamed(context.db, id);
  voidEntry({ id, reason, reversalDate }, context);
  const { description, reference, source, sourceId } = original;
  const lines = original.lines.map((line) => {
    const fact = original.taxFacts.find(({ position }) => position === line.position);
    return {
      ...line,
      tax: fact && { ...fact, base: fact.base && abs(fact.base), period: statedTaxPeriod(fact, original.date) },
    };
  });
  const replacement = edited(
    context,
    { date: reversalDate ?? original.date, description, reference, source, sourceId, lines },
    edits,
    true,
  );
  return audited(context, postEntry(context, { ...replacement, correctsId: original.id }).uuid);
}
