// A credit for a part of a document takes what it does not state from the line that it reduces.
import { itemsNamed } from '#features/inventory';
import type { Db } from '#kernel/db';
import type { DocumentInput, DocumentView, LineInput } from '#shared/contracts/documents';
import { roundIn } from '#shared/currency';
import { sumOf, type Sen } from '#shared/money';
import { withChanges } from '#shared/records';
import { exact, rupiah } from '#shared/rounding';

type OriginalLine = DocumentView['lines'][number];

export function hasDiscount({ discount, discountPercent }: Pick<LineInput, 'discount' | 'discountPercent'>): boolean {
  return discount !== undefined || Boolean(discountPercent);
}

function reducedLine(
  db: Db,
  { lines }: DocumentView,
  { item, description, unitPrice }: LineInput,
): OriginalLine | undefined {
  const id = item ? itemsNamed(db, item)[0]?.uuid : undefined;
  const alike = lines.filter((line) => (item ? line.item === id : line.description === description));
  return (
    alike.find((line) => line.unitPrice === unitPrice) ??
    alike[0] ??
    (lines.length === 1 && !item ? lines[0] : undefined)
  );
}

/** At the original's price it is a return, and bears its share of the discounts. */
function isReturn(line: LineInput, from: OriginalLine | undefined): from is OriginalLine {
  return from !== undefined && (line.unitPrice ?? from.unitPrice) === from.unitPrice;
}

export function partOf(db: Db, original: DocumentView, input: DocumentInput, written: LineInput[]): DocumentInput {
  const share = (amount: Sen, { quantity }: LineInput, from: OriginalLine): Sen =>
    roundIn(original.currency, rupiah(amount).times(quantity).div(exact(from.quantity)));
  const pairs = written.map((line) => ({ line, from: reducedLine(db, original, line) }));
  const lines = pairs.map(({ line, from }) => {
    if (!from) return line;
    const { unitPrice, tax, ppnbmRate, withholding, withholdingRate, objectCode, kind, account, discountPercent } =
      from;
    const inherited: LineInput = {
      quantity: line.quantity,
      tax,
      kind,
      ...((line.item || !from.item) && { account }),
      ...((line.tax ?? tax) === tax && { ppnbmRate }),
      ...(line.withholding === undefined && { withholding, withholdingRate, objectCode }),
    };
    const discount =
      isReturn(line, from) &&
      !hasDiscount(line) &&
      (discountPercent ? { discountPercent } : { discount: share(from.discount, line, from) });
    return { ...withChanges(inherited, line), unitPrice: line.unitPrice ?? unitPrice, ...discount };
  });
  if (hasDiscount(input) || original.discount === 0n) return { ...input, lines };
  const returned = sumOf(pairs, ({ line, from }) => (isReturn(line, from) ? share(from.amount, line, from) : 0n));
  const whole = sumOf(original.lines, ({ amount }) => amount);
  return {
    ...input,
    lines,
    discount: roundIn(original.currency, rupiah(original.discount).times(String(returned)).div(String(whole))),
  };
}
