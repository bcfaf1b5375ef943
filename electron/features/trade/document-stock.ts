// The stock that a document's lines move.
import { itemById, moveStock, movesOf, toMillionths, toQuantity, type NewMove } from '#features/inventory';
import { accountFor } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import { defined, refusal } from '#shared/errors';
import { abs, formatDecimal, sumOf } from '#shared/money';
import { text } from '#shared/text';
import type { Booked } from './document-entry.ts';
import { documentById, madeFrom, type Document, type DocumentLine } from './document-store.ts';

function movementOf(
  { kind, returnsGoods }: Booked,
  { quantity: written, value }: DocumentLine,
): Pick<NewMove, 'kind' | 'quantity' | 'stated'> | undefined {
  const quantity = toMillionths(written);
  if (kind === 'INVOICE') return { kind: 'SALE', quantity: -quantity };
  if (kind === 'BILL') return { kind: 'PURCHASE', quantity, stated: value };
  if (kind === 'CREDIT_NOTE') return returnsGoods ? { kind: 'SALE_RETURN', quantity } : undefined;
  return returnsGoods
    ? { kind: 'PURCHASE_RETURN', quantity: -quantity, stated: -value }
    : { kind: 'PRICE_CREDIT', quantity: 0n, stated: -value };
}

function netQuantity(moves: readonly NewMove[], itemId: RowId): bigint {
  return abs(sumOf(moves, (move) => (move.itemId === itemId ? move.quantity : 0n)));
}

function assertReturnable(db: Db, original: Document, returns: readonly NewMove[]): void {
  const standing = [original, ...madeFrom(db, original)].flatMap(({ uuid }) => movesOf(db, uuid));
  const excess = returns.find(({ itemId }) => netQuantity(returns, itemId) > netQuantity(standing, itemId));
  if (!excess) return;
  const [{ name }, left] = [
    itemById(db, excess.itemId),
    formatDecimal(toQuantity(netQuantity(standing, excess.itemId))),
  ];
  throw refusal(
    'INVALID_INPUT',
    text(
      `Dari ${original.number}, ${name} dapat diretur paling banyak ${left}.`,
      `Of ${original.number}, at most ${left} of ${name} can be returned.`,
    ),
    { field: 'lines' },
  );
}

export function moveDocumentStock(context: WriteContext, document: Booked, lines: readonly DocumentLine[]): void {
  const { db } = context;
  const { kind, uuid, date, originalId } = document;
  const original =
    originalId !== null && (kind === 'CREDIT_NOTE' || kind === 'SUPPLIER_CREDIT')
      ? documentById(db, originalId)
      : undefined;
  const originalMoves = original ? movesOf(db, original.uuid) : [];
  const moves = lines.flatMap((line): NewMove[] => {
    const item = line.itemId === null ? undefined : itemById(db, line.itemId);
    const movement = item?.costing && movementOf(document, line);
    if (!item || !movement) return [];
    const undoesId = kind === 'CREDIT_NOTE' ? originalMoves.find(({ itemId }) => itemId === item.id)?.id : undefined;
    return [
      {
        ...movement,
        itemId: item.id,
        undoesId,
        offsetAccountId: item.costAccountId ?? accountFor(context, 'COST_OF_SALES').id,
      },
    ];
  });
  if (moves.length === 0) return;
  if (original && !original.broughtForward) assertReturnable(db, original, moves);
  const number = defined(document.number);
  const purpose = kind === 'INVOICE' || kind === 'CREDIT_NOTE' ? 'Harga pokok' : 'Selisih harga pokok';
  moveStock(context, { sourceId: uuid, documentKind: kind, number, date }, moves, `${purpose} ${number}`);
}
