import type { WriteContext } from '#kernel/context';
import type { DocumentView } from '#shared/contracts/documents';
import type { Input } from '#shared/contracts/index';
import { assertStatus, findDocument } from './document-store.ts';
import { changeStatus, saveDocument } from './documents.ts';
import { contentsOf } from './drafting.ts';

export function answerQuote({ id, status }: Input<'quotes.answer'>, context: WriteContext): DocumentView {
  const quote = findDocument(context.db, id, 'QUOTE');
  assertStatus(quote, 'APPROVED', status === 'ACCEPTED' ? 'DECLINED' : 'ACCEPTED');
  return changeStatus(context, quote, { status });
}

/** The prices hold. Tax and exchange rates are those of the invoice's own date. */
export function convertQuote({ id, date, post }: Input<'quotes.convert'>, context: WriteContext): DocumentView {
  const quote = findDocument(context.db, id, 'QUOTE');
  assertStatus(quote, 'APPROVED', 'ACCEPTED');
  const contents = contentsOf(changeStatus(context, quote, { status: 'INVOICED' }));
  const input = { ...contents, date: date ?? context.today, reference: quote.reference };
  return saveDocument(context, 'INVOICE', input, { step: post ? 'post' : 'draft', quoteId: quote.id });
}
