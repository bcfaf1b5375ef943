import type { Handlers } from '#kernel/context';
import type { itemContracts } from '#shared/contracts/items';
import { exportAdjustments } from './adjustment-export.ts';
import { adjustStock, getAdjustment, listAdjustments, voidAdjustment } from './adjustments.ts';
import { exportItems, listItems } from './item-list.ts';
import { createItem, deleteItem, getItem, updateItem } from './items.ts';
import { exportCard, exportValuation, stockCard, stockValuation } from './stock-reports.ts';

export const inventoryHandlers: Handlers<typeof itemContracts> = {
  'items.list': listItems,
  'items.get': getItem,
  'items.create': createItem,
  'items.update': updateItem,
  'items.delete': deleteItem,
  'items.export': exportItems,
  'stock.adjust': adjustStock,
  'stock.adjustments': listAdjustments,
  'stock.exportAdjustments': exportAdjustments,
  'stock.getAdjustment': getAdjustment,
  'stock.voidAdjustment': voidAdjustment,
  'stock.card': stockCard,
  'stock.valuation': stockValuation,
  'stock.exportCard': exportCard,
  'stock.exportValuation': exportValuation,
};

export { adjustStock, createItem };
export { countShortItems } from './item-list.ts';
export { findItem, itemById, itemsNamed, unitCode, unitName, type Item } from './item-store.ts';
export { moveStock, movesOf, unmoveStock, type NewMove } from './moves.ts';
export { toMillionths, toQuantity } from './quantities.ts';
export { checkStock } from './verification.ts';
export { listItems };
