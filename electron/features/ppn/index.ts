import type { Handlers } from '#kernel/context';
import type { ppnContracts } from '#shared/contracts/ppn';
import { draftBill } from './draft-bill.ts';
import { exportItems, exportMatches } from './exports.ts';
import { listItems } from './items.ts';
import { listMatches } from './matching.ts';
import { ppnReturn, setRefund, settlePpn } from './monthly-return.ts';

export const ppnHandlers: Handlers<typeof ppnContracts> = {
  'ppn.return': ppnReturn,
  'ppn.items': listItems,
  'ppn.exportItems': exportItems,
  'ppn.settle': settlePpn,
  'ppn.setRefund': setRefund,
  'ppn.matches': listMatches,
  'ppn.exportMatches': exportMatches,
  'ppn.draftBill': draftBill,
};

export { ppnItems, type PpnItem } from './items.ts';
export { digitsOf, learnNumbers, saveListed, type Listed } from './matching.ts';
export { ppnByMonth, ppnPayments, ppnReturn, settlePpn } from './monthly-return.ts';
