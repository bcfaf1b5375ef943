// The vocabulary of items and stock.
import { text } from './text.ts';

export const costingMethods = {
  AVERAGE: text('Rata-rata tertimbang', 'Weighted average'),
  FIXED: text('Harga pokok tetap', 'Fixed cost'),
};
export type CostingMethod = keyof typeof costingMethods;

export const moveKinds = {
  OPENING: text('Stok awal', 'Opening stock'),
  PURCHASE: text('Pembelian', 'Purchase'),
  SALE: text('Penjualan', 'Sale'),
  SALE_RETURN: text('Retur penjualan', 'Sales return'),
  PURCHASE_RETURN: text('Retur pembelian', 'Purchase return'),
  PRICE_CREDIT: text('Potongan harga beli', 'Price reduction'),
  REVERSAL: text('Pembatalan', 'Reversal'),
  ADJUSTMENT: text('Penyesuaian', 'Adjustment'),
  COUNT: text('Stok opname', 'Stock count'),
};
export type MoveKind = keyof typeof moveKinds;
