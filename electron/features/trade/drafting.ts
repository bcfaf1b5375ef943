// From what a caller wrote to a priced document, and from a stored one back to what could have been written.
import type { ReadContext } from '#kernel/context';
import type { DocumentInput, DocumentView, LineInput } from '#shared/contracts/documents';
import type { Problems } from '#shared/errors';
import { pick } from '#shared/records';
import type { WrittenKind } from '#shared/trade';
import type { Document } from './document-store.ts';
import { documentView } from './document-views.ts';
import { resolveLine } from './line-defaults.ts';
import { hasDiscount, partOf } from './part-credits.ts';
import { priceDocument, type Pricing } from './pricing.ts';
import { findOriginal, resolveTerms, type Terms } from './terms.ts';

function discountAsWritten({
  discount,
  discountPercent,
}: DocumentView | DocumentView['lines'][number]): Pick<LineInput, 'discount' | 'discountPercent'> {
  return discountPercent ? { discountPercent } : { discount };
}

/** What a copy of the document would say: without its dates, numbers and looked-up rates. */
export function contentsOf(view: DocumentView): Omit<DocumentInput, 'date'> {
  const { contact, notes, currency, pricesIncludeTax, buyerCollectsPpn, facility, finalConsumer } = view;
  return {
    contact,
    notes,
    currency,
    pricesIncludeTax,
    buyerCollectsPpn,
    facility,
    finalConsumer,
    ...discountAsWritten(view),
    lines: view.lines.map((line) => ({
      ...line,
      discount: undefined,
      description: line.description || null,
      ...discountAsWritten(line),
    })),
  };
}

export function asWritten(view: DocumentView, isCredit: boolean): DocumentInput {
  return {
    ...contentsOf(view),
    ...pick(
      view,
      'date',
      'dueDate',
      'number',
      'reference',
      'printedPpn',
      'fakturNumber',
      'isPpnCreditable',
      'allowDuplicate',
      'broughtForward',
      'returnsGoods',
    ),
    rate: view.rateDate ? null : view.rate,
    taxRate: view.taxRateDate ? null : view.taxRate,
    original: isCredit ? view.original : null,
  };
}

/** A credit without lines of its own takes back all of its original. */
function withOriginal(context: ReadContext, input: DocumentInput, original: Document | undefined): DocumentInput {
  if (!original) return input;
  const view = documentView(context, original);
  if (input.lines) return partOf(context.db, view, input, input.lines);
  const { lines, discount, discountPercent } = contentsOf(view);
  return {
    printedPpn: original.printedPpn,
    ...(!hasDiscount(input) && { discount, discountPercent }),
    ...input,
    lines,
  };
}

export function prepare(
  context: ReadContext,
  kind: WrittenKind,
  written: DocumentInput,
  problems: Problems,
): Terms & Pricing {
  const { db } = context;
  const named = written.original;
  const original = named ? problems.attempt({ field: 'original' }, () => findOriginal(db, kind, named)) : undefined;
  const input = withOriginal(context, written, original);
  const terms = resolveTerms(context, kind, input, original, problems);
  const lines = (input.lines ?? []).map((line, index) => resolveLine(db, terms, line, index, problems));
  return { ...terms, ...priceDocument(context, terms, lines, problems) };
}
