import type { Handlers } from '#kernel/context';
import { searchObjectCodes } from '#law/object-codes';
import type { slipContracts } from '#shared/contracts/slips';
import { factView, findFact, updateFact } from './fact-notes.ts';
import { exportSlips, listSlips } from './register.ts';

export const slipHandlers: Handlers<typeof slipContracts> = {
  'slips.list': listSlips,
  'slips.export': exportSlips,
  'slips.objectCodes': ({ search }) => ({ items: searchObjectCodes(search) }),
  'taxFacts.get': ({ id }, { db }) => factView(db, findFact(db, id)),
  'taxFacts.update': updateFact,
};

export { factView } from './fact-notes.ts';
export { slipFacts } from './register.ts';
