// The life of a document: draft, submitted, posted, void.
import type { z } from 'zod';
import { contactById, type Voiding } from '#features/ledger';
import type { ReadContext, WriteContext } from '#kernel/context';
import { query, type Db, type RowId } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { assertVersion } from '#kernel/references';
import type { calculation, DocumentInput, DocumentView } from '#shared/contracts/documents';
import { addDays, daysBetween } from '#shared/dates';
import { Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { text } from '#shared/text';
import { documentKinds, type WrittenKind } from '#shared/trade';
import { checkPostingDate, postDocument, unbookDocument } from './booking.ts';
import {
  assertStatus,
  documentById,
  documentNamed,
  findDocument,
  payableOf,
  updateDocumentRow,
  type Document,
} from './document-store.ts';
import { audited, documentView, labelOf } from './document-views.ts';
import { asWritten, prepare } from './drafting.ts';
import { lacksOf } from './lacks.ts';
import type { Pricing } from './pricing.ts';
import { termDaysOf } from './terms.ts';

interface Target {
  id: string;
  version?: number;
}

interface Saving {
  /** What it becomes. Anything beyond a draft must be complete. */
  step: 'draft' | 'submit' | 'post';
  existing?: Document;
  quoteId?: RowId;
}

function storeParts(db: Db, documentId: RowId, { lines, withholdings }: Pricing): void {
  for (const table of ['documentLines', 'documentWithholdings'] as const)
    db.run(query.deleteFrom(table).where('documentId', '=', documentId));
  for (const [index, line] of lines.entries())
    db.run(query.insertInto('documentLines').values({ ...line, documentId, position: BigInt(index) }));
  for (const [index, withheld] of withholdings.entries())
    db.run(query.insertInto('documentWithholdings').values({ ...withheld, documentId, position: BigInt(index) }));
}

export function saveDocument(
  context: WriteContext,
  kind: WrittenKind,
  input: DocumentInput,
  { step, existing, quoteId }: Saving,
): DocumentView {
  const { db } = context;
  const problems = new Problems();
  const prepared = prepare(context, kind, input, problems);
  const { head, original, lines, totals } = prepared;
  const uuid = existing?.uuid ?? newId();
  if (head.number && (documentNamed(db, kind, head.number)?.uuid ?? uuid) !== uuid)
    problems.add('DUPLICATE', text('Nomor ini sudah dipakai.', 'This number is taken.'), { field: 'number' });
  if (step === 'post') checkPostingDate(db, head, problems);
  for (const { code, field, message } of step === 'draft'
    ? []
    : lacksOf(context, { ...head, ...totals, uuid }, lines)) {
    const isExplained = problems.listed.some(
      (problem) => problem.field?.startsWith(field) || problem.field === 'original',
    );
    if (!isExplained) problems.add(code, message, { field });
  }
  problems.throwIfAny();

  const before = existing && documentView(context, existing);
  const values = {
    ...head,
    ...totals,
    status: step === 'submit' ? ('SUBMITTED' as const) : ('DRAFT' as const),
    amountDue: kind === 'QUOTE' ? 0n : payableOf(totals),
    originalId: kind === 'INVOICE' ? (quoteId ?? existing?.originalId ?? null) : (original?.id ?? null),
  };
  const id = existing
    ? updateDocumentRow(db, existing, values).id
    : db.run(query.insertInto('documents').values({ ...values, uuid, version: 1n }));
  storeParts(db, id, prepared);
  if (step === 'post') postDocument(context, kind, documentById(db, id), prepared);
  return audited(context, id, before);
}

export function createDocument(
  kind: WrittenKind,
  { post, ...input }: DocumentInput & { post: boolean },
  context: WriteContext,
): DocumentView {
  return saveDocument(context, kind, input, { step: post ? 'post' : 'draft' });
}

export function calculateDocument(
  kind: WrittenKind,
  input: DocumentInput,
  context: ReadContext,
): z.output<typeof calculation> {
  const problems = new Problems();
  const { head, totals, lines, withholdings } = prepare(context, kind, input, problems);
  return problems.settle({ ...head, ...totals, amountPayable: payableOf(totals), lines, withholdings });
}

function unposted(db: Db, kind: WrittenKind, { id, version }: Target): Document {
  const document = findDocument(db, id, kind);
  assertStatus(document, 'DRAFT', 'SUBMITTED');
  assertVersion(documentKinds[kind].label, document.version, version);
  return document;
}

/** A change drops what was tied to the old value: a new date keeps the term, and a new contact brings its own. */
function rewritten(context: ReadContext, draft: Document, changes: Partial<DocumentInput>): DocumentInput {
  const { nature } = documentKinds[draft.kind];
  const written = asWritten(documentView(context, draft), nature === 'credit');
  const term = daysBetween(draft.date, draft.dueDate);
  const hasUsualTerm =
    nature === 'debt' &&
    term === termDaysOf(draft.contactId === null ? undefined : contactById(context.db, draft.contactId));
  const loosened: DocumentInput = {
    ...written,
    dueDate: changes.contact !== undefined && hasUsualTerm ? undefined : addDays(changes.date ?? draft.date, term),
    ...((changes.currency ?? draft.currency) !== draft.currency && { rate: null, taxRate: null }),
    ...((changes.discount !== undefined || changes.discountPercent) && { discount: undefined, discountPercent: null }),
  };
  return withChanges(loosened, changes);
}

/** Prices the draft again, since the law, the rates or the business's status may have changed since it was saved. */
function advance(
  kind: WrittenKind,
  step: Saving['step'],
  { id, version, ...changes }: Target & Partial<DocumentInput>,
  context: WriteContext,
): DocumentView {
  const existing = unposted(context.db, kind, { id, version });
  if (step === 'submit') assertStatus(existing, 'DRAFT');
  return saveDocument(context, kind, rewritten(context, existing, changes), { step, existing });
}

export function updateDocument(
  kind: WrittenKind,
  { post, ...input }: Target & Partial<DocumentInput> & { post: boolean },
  context: WriteContext,
): DocumentView {
  return advance(kind, post ? 'post' : 'draft', input, context);
}

export function submitDocument(kind: WrittenKind, target: Target, context: WriteContext): DocumentView {
  return advance(kind, 'submit', target, context);
}

export function approveDocument(kind: WrittenKind, target: Target, context: WriteContext): DocumentView {
  return advance(kind, 'post', target, context);
}

export function changeStatus(
  context: WriteContext,
  document: Document,
  changes: Pick<Document, 'status'> & Partial<Document>,
  remarks?: object,
): DocumentView {
  const before = documentView(context, document);
  updateDocumentRow(context.db, document, changes);
  return audited(context, document.id, before, remarks);
}

export function rejectDocument(
  kind: WrittenKind,
  { reason, ...target }: Target & { reason?: string | null },
  context: WriteContext,
): DocumentView {
  const document = unposted(context.db, kind, target);
  assertStatus(document, 'SUBMITTED');
  return changeStatus(context, document, { status: 'DRAFT' }, { reason });
}

/** A quote whose invoice is gone can be invoiced again. */
function releaseQuote(context: WriteContext, { kind, originalId }: Document): void {
  if (kind === 'INVOICE' && originalId !== null)
    changeStatus(context, documentById(context.db, originalId), { status: 'ACCEPTED' });
}

export function deleteDocument(kind: WrittenKind, target: Target, context: WriteContext): { id: string } {
  const draft = unposted(context.db, kind, target);
  const before = documentView(context, draft);
  context.db.run(query.deleteFrom('documents').where('id', '=', draft.id));
  releaseQuote(context, draft);
  context.trail.changed({ entity: documentKinds[kind].entity, id: draft.uuid, label: labelOf(before), before });
  return { id: draft.uuid };
}

export function voidDocument(
  kind: WrittenKind,
  { id, ...voiding }: Voiding & { id: string },
  context: WriteContext,
): DocumentView {
  const document = findDocument(context.db, id, kind);
  if (kind === 'QUOTE') {
    assertStatus(document, 'APPROVED', 'ACCEPTED', 'DECLINED');
    return changeStatus(context, document, { status: 'VOID', voidReason: voiding.reason });
  }
  const sold = context.db
    .prepare<{ name: string }>('SELECT name FROM assets WHERE disposalInvoice = ?')
    .get(document.uuid);
  if (sold)
    throw refusal(
      'OWNED_BY_SOURCE',
      text(
        `Ini faktur penjualan ${sold.name}. Batalkan pelepasan asetnya.`,
        `This is the sale of ${sold.name}. Undo the disposal of that asset.`,
      ),
    );
  const before = documentView(context, document);
  unbookDocument(context, document, voiding);
  releaseQuote(context, document);
  return audited(context, document.id, before);
}

export function getDocument(kind: WrittenKind, { id }: { id: string }, context: ReadContext): DocumentView {
  return documentView(context, findDocument(context.db, id, kind));
}
