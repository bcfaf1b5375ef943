import type { Handlers } from '#kernel/context';
import type { bulkContracts } from '#shared/contracts/bulk';
import { mergeAccounts, reclassify } from './reclassifying.ts';
import { advance, fix, upsert } from './records.ts';
import { listDeletedDrafts } from './undo/history.ts';
import { revert } from './undo/revert.ts';

export const bulkHandlers: Handlers<typeof bulkContracts> = {
  'bulk.upsert': upsert,
  'bulk.fix': fix,
  'bulk.advance': advance,
  'bulk.reclassify': reclassify,
  'accounts.merge': mergeAccounts,
  'undo.revert': revert,
  'undo.deletedDrafts': listDeletedDrafts,
};
