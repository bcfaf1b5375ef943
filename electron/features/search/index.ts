import type { Handlers } from '#kernel/context';
import type { searchContracts } from '#shared/contracts/search';
import { findAnything } from './find.ts';
import { deleteSaved, exportQuery, listSaved, runQuery, save } from './lists.ts';

export const searchHandlers: Handlers<typeof searchContracts> = {
  'search.find': findAnything,
  'search.query': runQuery,
  'search.export': exportQuery,
  'savedFilters.list': listSaved,
  'savedFilters.set': save,
  'savedFilters.delete': deleteSaved,
};
