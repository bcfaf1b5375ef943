import type { Handlers } from '#kernel/context';
import type { assetContracts } from '#shared/contracts/assets';
import { depreciate, undoDepreciation } from './depreciating.ts';
import { dispose, undoDisposal } from './disposal.ts';
import { calculateFiscalDepreciation } from './fiscal.ts';
import { exportAssets, getAsset, listAssets, reviewAssets } from './register.ts';
import { createAsset, deleteAsset, updateAsset } from './registering.ts';

export const assetHandlers: Handlers<typeof assetContracts> = {
  'assets.list': listAssets,
  'assets.export': exportAssets,
  'assets.get': getAsset,
  'assets.review': reviewAssets,
  'assets.create': createAsset,
  'assets.update': updateAsset,
  'assets.delete': deleteAsset,
  'assets.depreciate': depreciate,
  'assets.undoDepreciation': undoDepreciation,
  'assets.dispose': dispose,
  'assets.undoDisposal': undoDisposal,
  'calc.fiscalDepreciation': calculateFiscalDepreciation,
};

export { createAsset, reviewAssets };
export { unpostedCharges } from './depreciating.ts';
export { assetYears, type AssetYear } from './fiscal.ts';
export { allAssets, valuesAt } from './store.ts';
