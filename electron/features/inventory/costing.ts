// What one move does to an item's stock. It looks only backwards, so a change never reaches into an earlier period.
import { abs, type Sen } from '#shared/money';
import { proportion, round, roundToSen, rupiah } from '#shared/rounding';
import type { CostingMethod } from '#shared/stock';
import { inUnits } from './quantities.ts';

export interface Stock {
  onHand: bigint;
  stockValue: Sen;
  /** The fixed cost, or the average. It outlasts the stock, to value what is sold short. */
  unitCost: string;
}

export interface Change {
  quantity: bigint;
  /** The value that the move itself has, such as the price paid. Without one it goes at the present cost. */
  worth?: Sen;
  statedCost: string | null;
}

function valued(onHand: bigint, unitCost: string): Stock {
  return { onHand, unitCost, stockValue: roundToSen(inUnits(onHand).times(unitCost)) };
}

function costPerUnit(value: Sen, quantity: bigint): string {
  return round(rupiah(abs(value)).div(inUnits(abs(quantity))), 12).toFixed();
}

function averaged(before: Stock, { quantity, worth: own, statedCost }: Change): Stock {
  const onHand = before.onHand + quantity;
  const worth = own ?? (statedCost !== null && quantity > 0n ? valued(quantity, statedCost).stockValue : undefined);
  // Goods that fill a shortfall were already sold, so what is left, or still short, takes their price.
  if (worth !== undefined && quantity > 0n && before.onHand < 0n)
    return { onHand, stockValue: proportion(worth, onHand, quantity), unitCost: costPerUnit(worth, quantity) };
  if (worth !== undefined && onHand > 0n && before.stockValue + worth >= 0n) {
    const stockValue = before.stockValue + worth;
    return { onHand, stockValue, unitCost: costPerUnit(stockValue, onHand) };
  }
  return before.onHand === 0n
    ? valued(onHand, before.unitCost)
    : { ...before, onHand, stockValue: proportion(before.stockValue, onHand, before.onHand) };
}

export function stockAfter(before: Stock, change: Change, method: CostingMethod): Stock {
  return method === 'FIXED'
    ? valued(before.onHand + change.quantity, change.statedCost ?? before.unitCost)
    : averaged(before, change);
}
